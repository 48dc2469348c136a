import {homedir} from 'node:os';
import {extname, resolve} from 'node:path';
import {chooseProcessors, Configuration, type Overrides} from '@coppice/config';
import {createHost} from '@coppice/disk';
import type {Plan, Step} from '@coppice/filesystem';
import {folderOf, isDependency, isInside, relativePath} from '@coppice/paths';
import {createProcessorFinder} from '@coppice/processors';
import {findPackageFolder, findRoot, Repository} from '@coppice/project/settings';
import {memo} from '@coppice/syntax/text';
import type {ProcessorFinder} from './lint/select.ts';
import type {TreeObserver} from './task.ts';
import {Pool} from './workers/pool.ts';

export interface VerifyOptions {
  /** For the shell, in the working folder. */
  command: string;
  /** Seconds for each run of it. */
  timeout?: number;
  /** The run on the untouched project counts too. */
  mostRuns?: number;
  /** Called as a run starts, with words such as `with 3 of 7 fixes`. What it gives is called when the run ends. */
  onRun?(number: number, subject: string): (run: {failure: string | undefined; seconds: number}) => void;
}

export interface ServiceOptions extends Overrides {
  /** False neither reads nor writes the cache. `fresh` lints every file, and renews it. */
  cache?: boolean | 'fresh';
  /** How many threads lint. 0 keeps all work on the caller's. By default the amount of work decides. */
  workers?: number;
  /** False parses even a file that no rule could match. */
  prefilter?: boolean;
  /** False keeps to Babel, even where the native parser would be faster. */
  native?: boolean;
  /** False also looks into the folders that git ignores, for the rules about the tree of files. */
  gitignore?: boolean;
  /** The move to ES modules also converts the files that tests mock. */
  convertMocked?: boolean;
  /** The process does nothing else, so V8's settings may be changed for it. */
  ownsProcess?: boolean;
  /** What the user typed. The journal keeps it, so that undo can say which run it takes back. */
  commandLine?: string;
  /** Makes this a dry run: nothing is written, and each plan that would be carried out comes here. */
  preview?(plan: Plan): void | Promise<void>;
  /** A change is kept only if this command passes with it. No settings file can set it. */
  verify?: VerifyOptions;
  /** An editor's texts, by path, which the rules about the tree read in place of the disk. */
  buffers?: ReadonlyMap<string, string>;
  /** On how many files a rule may go over a limit before it is left out. */
  mostStrikes?: number;
  /** For a worker's supervisor, which then watches the time in place of this thread. */
  treeObserver?: TreeObserver;
  /** Is told of the steps that were just carried out. */
  onWrite?(steps: readonly Step[]): void;
  /** Something that the user should know, and that is no finding. */
  onNote?(note: string): void;
}

export type FactFinder = Pick<Repository, 'factsOf'>;

/** An open project. Every command, and the API, does its work through one. It reads nothing until it is asked. */
export class Service {
  /** The working folder. Relative paths count from here. */
  readonly cwd: string;
  readonly options: ServiceOptions;
  readonly host = createHost();
  readonly repository = new Repository(this.host);
  /** How often files were said to have changed. */
  generation = 0;
  readonly #roots = new Map<string, string>();
  #configuration: Configuration | undefined;
  #processors: Promise<ProcessorFinder> | undefined;
  #pool: Pool | undefined;
  #toolFacts: Promise<FactFinder> | undefined;

  constructor(cwd: string, options: ServiceOptions = {}) {
    this.cwd = cwd;
    this.options = options;
  }

  get configuration(): Configuration {
    const {noConfig, untrusted, unsafe, unused, plugins, rulesdirs, transforms, rules, only, fixCount} = this.options;
    const overrides: Overrides = {
      noConfig,
      untrusted,
      unsafe,
      unused,
      plugins,
      rulesdirs,
      transforms,
      rules,
      only,
      fixCount,
    };

    return (this.#configuration ??= new Configuration({
      cwd: this.cwd,
      rootOf: this.rootOf,
      isFile: (path) => this.host.kindOf(path) === 'file',
      ...overrides,
    }));
  }

  /** The top of the working folder's project. */
  get root(): string {
    return this.rootOf(this.cwd);
  }

  /** The working folder's own package, which in a workspace is one of several. */
  get packageFolder(): string {
    return findPackageFolder(this.repository.host, this.cwd, this.root);
  }

  get isDryRun(): boolean {
    return this.options.preview !== undefined;
  }

  get verifies(): boolean {
    return this.options.verify !== undefined && !this.isDryRun;
  }

  get mayUseNative(): boolean {
    return this.options.native !== false && !this.options.untrusted;
  }

  /** Its threads last until `close`. */
  get pool(): Pool {
    const {prefilter = true, untrusted, workers, ownsProcess, mostStrikes} = this.options;

    return (this.#pool ??= new Pool(
      {cwd: this.cwd, prefilter, untrusted},
      {workers, native: this.mayUseNative, ownsProcess, mostStrikes, onNote: this.note},
    ));
  }

  readonly rootOf = (folder: string): string =>
    memo(this.#roots, folder, () => findRoot(this.repository.host, folder, homedir()));

  /** The root whose journal records a change to this file. */
  rootFor(path: string): string {
    return isInside(this.root, path) ? this.root : this.rootOf(folderOf(path));
  }

  /** A path as the user would type it. */
  shownName(path: string): string {
    return relativePath(this.cwd, resolve(path)) || '.';
  }

  readonly note = (note: string): void => this.options.onNote?.(note);

  processors(): Promise<ProcessorFinder> {
    return (this.#processors ??= chooseProcessors(this.configuration).then(createProcessorFinder));
  }

  /** What knows the facts of these files. It loads parsers only if tools' settings have to be read. */
  async modelFor(files: readonly string[]): Promise<FactFinder> {
    if (!files.some((path) => this.repository.toolsMayAddFacts(path))) return this.repository;

    return (this.#toolFacts ??= import('@coppice/project/tool-facts').then(
      ({ToolFacts}) => new ToolFacts(this.repository),
    ));
  }

  /** Forgets what came from these files or folders, after they were changed, created or removed. Says whether it reloads. */
  invalidate(paths: readonly string[]): boolean {
    const {host} = this.repository;

    this.repository.invalidate(paths);
    this.#roots.clear();
    this.generation++;

    // A file that is gone may have been a folder with settings in it, unless it has an extension.
    const isPlainFile = (path: string): boolean =>
      (host.kindOf(path) ?? (extname(path) ? 'file' : 'directory')) === 'file' && !isDependency(path, this.root);

    const reloads = paths.some((path) => !isPlainFile(path) || this.#configuration?.dependsOn(path));

    if (reloads) this.reload();

    return reloads;
  }

  /** Reads the settings anew, and loads the plugins anew, which takes new threads. */
  reload(): void {
    this.close();
    this.#configuration = this.#processors = undefined;
  }

  close(): void {
    this.#pool?.close();
    this.#pool = undefined;
  }
}
