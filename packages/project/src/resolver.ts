import {isBuiltin} from 'node:module';
import {extensionOf, folderOf, isRelative, pathFrom, pathsFor} from '@coppice/paths';
import {isTypeScriptFile, isUnknown, memo} from '@coppice/syntax/text';
import {stringsIn} from '@coppice/json';
import {resolveUrl} from './files/resolve-url.ts';
import type {Host} from './host.ts';
import type {Packages} from './packages.ts';
import type {Reference} from './references.ts';
import type {Repository} from './repository.ts';
import {explainMiss} from './resolution/explain.ts';
import {belowRoot, inOtherRoots, redirectsOf, type Redirect} from './resolution/redirects.ts';
import {decodePath, MISSING, namesFolder, splitSuffix, type Mode, type Resolution} from './resolution/resolution.ts';
import {Search, type Request} from './resolution/search.ts';
import type {Tools} from './tools/tools.ts';
import type {Ownership, TsConfigs} from './tsconfig.ts';

export {decodePath, namesFolder, splitSuffix} from './resolution/resolution.ts';
export type {Missing, Mode, Resolution, Via} from './resolution/resolution.ts';

/** The algorithm that Node uses for a kind of reference. */
export const modeOf = ({kind}: Pick<Reference, 'kind'>): Mode =>
  kind === 'require' || kind === 'require-resolve' || kind === 'mock' ? 'require' : 'import';

function firstFound<Item>(items: readonly Item[], find: (item: Item) => Resolution): Resolution | undefined {
  for (const item of items) {
    const found = find(item);

    if (found.kind !== 'missing') return found;
  }

  return undefined;
}

/** Finds the file that a specifier names. Each `Project` has one. Without `tools` it loads no parser. */
export class Resolver {
  readonly host: Host;
  readonly packages: Packages;
  readonly tsconfigs: TsConfigs;
  readonly tools: Tools | undefined;
  readonly #repository: Repository;
  readonly #explains: boolean;
  /** By what the importing files have in common, and then by specifier. */
  readonly #answers = new Map<string, Map<string, Resolution>>();
  #recent: {from: string; answers: {[Key in Mode]?: Map<string, Resolution>}} | undefined;
  /** A file's imports are asked for one after the other. */
  #last: {from: string; owners: Ownership} | undefined;

  /** To explain a miss costs more than the search. One who only tries out specifiers can do without. */
  constructor(repository: Repository, tools?: Tools, {explains = true} = {}) {
    this.#explains = explains;
    this.#repository = repository;
    this.host = repository.host;
    this.packages = repository.packages;
    this.tsconfigs = repository.tsconfigs;
    this.tools = tools;
  }

  forget(): void {
    this.#answers.clear();
    this.#last = undefined;
    this.#recent = undefined;
  }

  resolve(specifier: string, from: string, mode: Mode): Resolution {
    if (this.#recent?.from !== from) this.#recent = {from, answers: {}};

    const answers = (this.#recent.answers[mode] ??= this.#answersOf(this.#keyOf(from, mode)));

    return memo(answers, specifier, () =>
      this.#resolve(specifier, {from, mode, config: mode === 'loose' ? this.ownersOf(from).configs[0] : undefined}),
    );
  }

  #answersOf(key: string): Map<string, Resolution> {
    return memo(this.#answers, key, () => new Map());
  }

  /** The same for the files from which every specifier leads to the same place. */
  #keyOf(from: string, mode: Mode): string {
    const key = `${mode}\0${folderOf(from)}`;

    if (mode !== 'loose') return key;

    // The files of one folder may belong to different projects.
    const {configs, isIncluded} = this.ownersOf(from);

    return `${Number(isTypeScriptFile(from))}${Number(isIncluded)}${configs[0]?.path ?? ''}\0${key}`;
  }

  /** What Node finds, or else what the project's tools would. A `url` may name a folder. */
  resolveReference(reference: Pick<Reference, 'kind' | 'specifier' | 'language'>, from: string): Resolution {
    const {kind, specifier} = reference;

    if (kind === 'style' || kind === 'asset' || kind === 'link') return resolveUrl(this, reference, from);

    // These stand for any number of files.
    if (kind === 'computed' || kind === 'glob' || kind === 'context') return MISSING;

    if (kind === 'url' || kind === 'path') {
      if (kind === 'url' && /^(?:[a-z][\w+.-]*:|\/\/)/i.test(specifier)) return {kind: 'url'};

      const path = pathFrom(folderOf(from), kind === 'url' ? decodePath(splitSuffix(specifier)[0]) : `./${specifier}`);

      return this.host.kindOf(path) ? {kind: 'file', path, via: 'path'} : MISSING;
    }

    const compiled = isTypeScriptFile(from) ? this.resolve(specifier, from, 'loose') : undefined;

    // It would win below, and most of TypeScript's imports end here.
    if (compiled?.via === 'path' || compiled?.via === 'alias') return compiled;

    const strict = this.resolve(specifier, from, modeOf(reference));

    // An alias wins over an installed package of the same name, and a source file over its output.
    if (
      strict.kind !== 'missing' &&
      !isTypeScriptFile(from) &&
      !(strict.via === 'package' && this.tools?.bundlerOf(from))
    )
      return strict;

    const loose = this.resolve(specifier, from, 'loose');

    if (strict.kind === 'missing') return loose;

    return loose.kind === 'missing' || (strict.via === loose.via && loose.via !== 'path') ? strict : loose;
  }

  /** What the imports of a file may leave out before the extension, as `.ios`. */
  platformsOf(from: string): string[] {
    return [
      ...stringsIn(this.ownersOf(from).configs[0]?.options.moduleSuffixes),
      ...(this.tools?.resolutionOf(from).platforms ?? []),
    ];
  }

  /** The files that the same import loads on other platforms, as `a.android.js` beside `a.ios.js` or `a.js`. */
  variantsOf({path, platform = ''}: Resolution, from: string): string[] {
    if (path === undefined) return [];

    const suffixes = this.platformsOf(from);

    if (suffixes.length === 0) return [];

    const extension = extensionOf(path);
    const stem = path.slice(0, path.length - platform.length - extension.length);
    const extensions = new Set(/^\.[jt]sx?$/.test(extension) ? ['.js', '.jsx', '.ts', '.tsx'] : [extension]);

    return [...new Set(['', ...suffixes])]
      .flatMap((suffix) => Array.from(extensions, (ending) => stem + suffix + ending))
      .filter((other) => other !== path && this.host.kindOf(other) === 'file');
  }

  /** As `tsconfigs.ownersOf`, and quicker when it is asked for each import of a file. */
  ownersOf(from: string): Ownership {
    if (this.#last?.from !== from) this.#last = {from, owners: this.tsconfigs.ownersOf(from)};

    return this.#last.owners;
  }

  #resolve(specifier: string, request: Request): Resolution {
    const {from, mode, config} = request;

    if (isBuiltin(specifier) || specifier.startsWith('node:')) return {kind: 'builtin'};

    const paths = pathsFor(from);
    const isUrl = mode === 'import' || mode === 'loose';
    const plain = isUrl ? splitSuffix(specifier)[0] : specifier;
    const name = paths.sep === '\\' ? plain.replaceAll('\\', '/') : plain;
    const isPath = isRelative(name) || paths.isAbsolute(name);

    if (!isPath && /^[a-z][\w+.-]*:/i.test(name)) return isUrl ? {kind: 'url'} : MISSING;

    const find = (search: Search): Resolution =>
      isPath ? this.#atPath(isUrl ? decodePath(name) : name, search, request) : this.#byName(name, search, request);

    const search = new Search(this.#repository, request);
    const found = find(search);

    if (found.kind !== 'missing' || mode !== 'loose') return found;

    // Most paths are found without the tools, whose settings then stay unread.
    const tools = this.tools?.resolutionOf(from);
    const addsEndings = tools && tools.extensions.length + tools.platforms.length > 0;
    const widened = addsEndings ? find(new Search(this.#repository, {...request, endings: tools})) : MISSING;

    return widened.kind === 'missing' && this.#explains
      ? explainMiss({
          repository: this.#repository,
          search,
          name,
          from,
          config,
          tools,
          isIncluded: this.ownersOf(from).isIncluded,
        })
      : widened;
  }

  #atPath(name: string, search: Search, {from, mode, config}: Request): Resolution {
    const path = pathFrom(folderOf(from), name);
    const found = search.atPath(path, 'path', namesFolder(name));

    if (found.kind !== 'missing') return found;

    if (mode === 'loose' && this.tools && /^\/[^/]/.test(name)) {
      const places = belowRoot(name, config, this.tools.resolutionOf(from)).filter(pathsFor(from).isAbsolute);

      return firstFound(places, (place) => search.atPath(place, 'alias', namesFolder(name))) ?? found;
    }

    if (!config) return found;

    return (
      firstFound(inOtherRoots(config, path), (other) => search.atPath(other, 'root-dirs', namesFolder(name))) ?? found
    );
  }

  #byName(name: string, search: Search, request: Request): Resolution {
    const {from, mode, config} = request;

    if (!name) return MISSING;

    const inPackages = (): Resolution =>
      name.startsWith('#') ? this.#private(name, search, request) : search.inPackage(name);

    if (mode !== 'loose') return inPackages();

    const {beforePackages, afterPackages} = redirectsOf(name, config, this.tools?.resolutionOf(from));

    const follow = ({to}: Redirect): Resolution => {
      if (isUnknown(to)) return MISSING;

      if (!pathsFor(from).isAbsolute(to)) return search.inPackage(to);

      const find = (): Resolution => search.atPath(to, 'alias');

      // An alias leads to the same file from every folder.
      return search.hasEndings
        ? find()
        : memo(this.#answersOf(`alias\0${isTypeScriptFile(from)}${config?.path}`), to, find);
    };

    const found = firstFound(beforePackages, follow) ?? inPackages();

    return found.kind === 'missing' ? (firstFound(afterPackages, follow) ?? found) : found;
  }

  #private(name: string, search: Search, {from, mode}: Request): Resolution {
    const scope = this.packages.scopeOf(from);

    if (!scope) return MISSING;

    const found = firstFound(search.privateTargets(scope, name), (target) =>
      target.startsWith('./')
        ? search.mapped(scope, target, 'imports')
        : this.resolve(target, pathFrom(scope.folder, 'package.json'), mode),
    );

    return found?.kind === 'file' ? {...found, via: 'imports'} : (found ?? MISSING);
  }
}
