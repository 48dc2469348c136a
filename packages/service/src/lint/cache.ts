import {createLayerMatcher, moduleIdentity, type Settings} from '@coppice/config';
import {BUILD_ID} from '@coppice/config/build';
import {type Cache, fingerprintOf, hashOf, openCache} from '@coppice/disk';
import type {Place} from '@coppice/engine';
import {relativePath} from '@coppice/paths';
import type {SourceFacts} from '@coppice/project/settings';
import {memo} from '@coppice/syntax/text';
import type {FactFinder, Service} from '../service.ts';
import type {Outcome, Task} from '../task.ts';
import {chooseForEdits, countEdits} from './edits.ts';
import {storedFacts} from './stored-facts.ts';

type Subject = Omit<Task, 'text'>;

/** Each package has its own caches, so that runs in several at once neither read nor overwrite all of one. */
const cacheName = ({root, packageFolder}: Service, kind: string): string =>
  packageFolder === root ? kind : `${kind}-${fingerprintOf(relativePath(root, packageFolder))}`;

/** Findings by file. A key holds no absolute path, so the cache stays valid in a clone somewhere else. */
export class FindingsCache {
  readonly #service: Service;
  readonly #fixes: boolean;
  readonly #store: Cache<Place[]>;
  readonly #keyMakers = new Map<Settings, ((path: string) => string) | undefined>();
  readonly #factKeys = new Map<SourceFacts, string>();
  readonly #identities = new Map<string, string | undefined>();

  constructor(service: Service, fixes: boolean) {
    this.#service = service;
    this.#fixes = fixes;
    this.#store = openCache(service.root, {name: cacheName(service, 'lint'), fresh: service.options.cache === 'fresh'});
  }

  /** What knows the facts of these files, which a key covers. */
  modelFor(files: readonly string[]): Promise<FactFinder> {
    return storedFacts(this.#service, files, cacheName(this.#service, 'facts'));
  }

  get(task: Subject): Place[] | undefined {
    const key = this.#keyOf(task);
    const places = key === undefined ? undefined : this.#store.get(task.path, key);

    if (!places || !this.#holdsWithAndWithoutFix(task, places)) return undefined;

    const lacksEdits = task.edits && countEdits(places) === 0 && chooseForEdits(places, task.edits).length > 0;

    return lacksEdits ? undefined : places;
  }

  set(task: Subject, bytes: Uint8Array, {places, fixed, code, transient}: Outcome): void {
    const key = this.#keyOf(task);
    const isReusable =
      !transient && code === undefined && fixed.length === 0 && this.#holdsWithAndWithoutFix(task, places);

    if (key !== undefined && isReusable) this.#store.set(task.path, key, hashOf(bytes), places);
  }

  save(): void {
    if (!this.#service.isDryRun) this.#store.save();
  }

  /** A user's processor may fix what it does not report. */
  #holdsWithAndWithoutFix({processors}: Subject, places: readonly Place[]): boolean {
    return !this.#fixes || (!places.some(({fixable}) => fixable) && !processors.some(({file}) => file));
  }

  #keyOf({path, settings, processors, facts}: Subject): string | undefined {
    if (!this.#keyMakers.has(settings)) this.#keyMakers.set(settings, this.#createKeyMaker(settings));

    const key = this.#keyMakers.get(settings)?.(path);
    const names = processors.map(({name, file}) => (file ? this.#identityOf(file) : name));

    return key === undefined || names.includes(undefined)
      ? undefined
      : `${key} ${memo(this.#factKeys, facts, () => fingerprintOf(JSON.stringify(facts)))} ${names.join()}`;
  }

  #createKeyMaker(settings: Settings): ((path: string) => string) | undefined {
    const plugins = settings.plugins.map((plugin) => ({...plugin, file: this.#identityOf(plugin.file)}));

    if (plugins.some(({file}) => file === undefined)) return undefined;

    const hash = fingerprintOf(
      JSON.stringify([
        BUILD_ID,
        // Without the prefilter, a file that no rule could match still gets its syntax error.
        this.#service.options.prefilter ?? true,
        // The native parser accepts a few texts that Babel refuses.
        this.#service.mayUseNative,
        {
          ...settings,
          plugins,
          layers: settings.layers.map(({glob, rules}) => [glob, rules]),
          transforms: settings.transforms.map((transform) => ({...transform, origin: undefined, folder: undefined})),
        },
      ]),
    );

    // Settings above the root can name the folders above it, which the file's name in the cache does not show.
    const marksOf = createLayerMatcher(settings.layers);

    return (path) => hash + marksOf(path);
  }

  #identityOf(file: string): string | undefined {
    if (!this.#identities.has(file)) this.#identities.set(file, moduleIdentity(file));

    return this.#identities.get(file);
  }
}
