import {existsSync} from 'node:fs';
import {homedir} from 'node:os';
import {basename, join, resolve} from 'node:path';
import {UserError} from './errors.ts';
import {withBases} from './extends.ts';
import {createIgnoreList, type IgnoreList, isIgnoredByDefault} from './ignore.ts';
import {type MergeContext, mergeSettings} from './merge.ts';
import {searchFolders} from './modules/resolve.ts';
import {describeMissing} from './names.ts';
import {folderOf, isInside, pathWithin} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {readConfig, readPackage} from './read-config.ts';
import {isFile as isFileOnDisk} from './read-json.ts';
import type {Config, ConfigFile, Overrides, Settings} from './settings.ts';

export const CONFIG_NAME = '.putout.json';

const SETTINGS_NAME = /^(?:\.putout\.json|package\.json|\.editorconfig|\.prettier.*|prettier\.config\..*)$/;

export interface ConfigurationOptions extends Overrides {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** The top of the project that a folder belongs to. */
  rootOf?(folder: string): string;
  /** Asked twice for each folder, so a caller that has listed them can answer sooner than the disk. */
  isFile?(path: string): boolean;
}

/** The configuration files that apply, and what follows from them. Every folder below shares it until another file. */
interface Scope {
  files: ConfigFile[];
  /** Nearest first. */
  ignoreLists: IgnoreList[];
  settings?: Settings;
}

interface Folder {
  /** Each `.putout.json` from the root of the disk down to here. */
  chain: ConfigFile[];
  scope: Scope;
}

/** The configuration of one run. Each file is read once, and each folder is looked at once. */
export class Configuration {
  readonly cwd: string;
  readonly overrides: Overrides;
  readonly searchFolders: readonly string[];
  readonly #isFile: (path: string) => boolean;
  readonly #context: MergeContext;
  readonly #folders = new Map<string, Folder>();
  readonly #ignoredFolders = new Map<string, boolean>();
  /** The files that `extends` has named so far. */
  readonly #bases = new Map<string, ConfigFile>();
  readonly #notes = new Set<string>();
  readonly #home: ConfigFile | undefined;
  readonly #forced: ConfigFile | undefined;

  constructor({
    cwd,
    env = process.env,
    rootOf = (folder) => folder,
    isFile = isFileOnDisk,
    ...overrides
  }: ConfigurationOptions) {
    const home = env.HOME ?? env.USERPROFILE ?? homedir();
    const homeConfig = join(home, CONFIG_NAME);
    const homeRules = join(home, '.putout');

    this.cwd = cwd;
    this.#isFile = isFile;
    this.overrides = overrides;
    this.searchFolders = searchFolders(cwd, env);
    this.#context = {cwd, rootOf, overrides, searchFolders: this.searchFolders, missing: new Set(), skipped: new Set()};

    if (overrides.noConfig) return;

    if (!overrides.untrusted && existsSync(homeRules)) this.#context.homeRules = homeRules;

    if (isFile(homeConfig)) this.#home = readConfig(homeConfig);

    if (env.PUTOUT_CONFIG_FILE) {
      const path = resolve(cwd, env.PUTOUT_CONFIG_FILE);

      if (!isFile(path))
        throw new UserError(`PUTOUT_CONFIG_FILE names ${env.PUTOUT_CONFIG_FILE}, which is not a file.`);

      this.#forced = readConfig(path);
    }
  }

  /** Files in one scope get the same object. */
  settingsFor(path: string): Settings {
    return this.settingsIn(folderOf(path));
  }

  settingsIn(folder: string): Settings {
    const {scope} = this.#folder(folder);

    return (scope.settings ??= mergeSettings(scope.files, this.#context));
  }

  /** The files that configure a folder, outermost first. */
  filesIn(folder: string): readonly ConfigFile[] {
    return this.#folder(folder).scope.files;
  }

  /** By the default list and by `ignore`. Takes an absolute path. */
  isIgnored(path: string, isDirectory: boolean): boolean {
    return this.#verdictOn(path, isDirectory) ?? (path !== this.cwd && isIgnoredByDefault(path, this.cwd));
  }

  /** Might a change to this file change any settings? What a plugin imports is not counted. */
  dependsOn(path: string): boolean {
    const {rulesdirs = []} = this.overrides;
    const folders = [...rulesdirs.map((folder) => resolve(this.cwd, folder)), this.#context.homeRules ?? []].flat();

    return (
      SETTINGS_NAME.test(basename(path)) ||
      path === this.#forced?.path ||
      this.#bases.has(path) ||
      folders.some((folder) => isInside(folder, path))
    );
  }

  /** False under `untrusted`, which then mentions the name in a note. */
  mayLoad(name: string): boolean {
    if (this.overrides.untrusted) this.#context.skipped.add(name);

    return !this.overrides.untrusted;
  }

  note(text: string): void {
    this.#notes.add(text);
  }

  /** What the user should know about the settings that were read so far. */
  notes(): string[] {
    const {missing, skipped} = this.#context;

    return [
      ...(missing.size > 0 ? [describeMissing([...missing])] : []),
      ...this.#notes,
      ...(skipped.size > 0 ? [`Not loaded, because of --untrusted: ${[...skipped].join(', ')}.`] : []),
    ];
  }

  /** Undefined when it is left to the default list. */
  #verdictOn(path: string, isDirectory: boolean): boolean | undefined {
    const parent = folderOf(path);

    if (parent === path) return false;

    if (this.#isIgnoredFolder(parent)) return true;

    for (const list of this.#folder(parent).scope.ignoreLists) {
      const verdict = list(path, isDirectory);

      if (verdict !== undefined) return verdict;
    }

    return undefined;
  }

  /** The default list counts only below the working folder: a project may well live in one called `build`. */
  #isIgnoredFolder(path: string): boolean {
    let ignored = this.#ignoredFolders.get(path);

    if (ignored === undefined) {
      ignored =
        this.#verdictOn(path, true) ?? (pathWithin(this.cwd, path) !== undefined && isIgnoredByDefault(path, this.cwd));
      this.#ignoredFolders.set(path, ignored);
    }

    return ignored;
  }

  #folder(path: string): Folder {
    let folder = this.#folders.get(path);

    if (!folder) {
      const parent = folderOf(path);

      folder = this.#readFolder(path, parent === path ? {chain: [], scope: this.#scopeOf([])} : this.#folder(parent));
      this.#folders.set(path, folder);
    }

    return folder;
  }

  #readFolder(path: string, parent: Folder): Folder {
    const {noConfig} = this.overrides;
    const configPath = join(path, CONFIG_NAME);
    const manifestPath = join(path, 'package.json');
    const hasConfig = !noConfig && configPath !== this.#home?.path && this.#isFile(configPath);
    const chain = hasConfig ? [...parent.chain, readConfig(configPath)] : parent.chain;
    let {scope} = parent;

    if (hasConfig) scope = this.#scopeOf(chain);

    if (this.#isFile(manifestPath)) {
      const {settings, fault} = readPackage(manifestPath, !noConfig && chain.length === 0);

      if (fault) this.note(`${fault} Nothing was read from it, not even its "type".`);

      if (settings) scope = this.#scopeOf([settings]);
    }

    return {chain, scope};
  }

  #scopeOf(own: ConfigFile[]): Scope {
    const forced = this.#forced;
    const isKept = ([key]: [string, unknown]): boolean =>
      key === 'plugins' || !Object.hasOwn(forced?.config ?? {}, key);

    const expand = (file: ConfigFile): ConfigFile[] =>
      withBases(file, (path) => memo(this.#bases, path, () => readConfig(path)));

    const files = [...(this.#home ? [this.#home] : []), ...own]
      .flatMap(expand)
      .map((file) => ({...file, config: Object.fromEntries(Object.entries(file.config).filter(isKept)) as Config}))
      .concat(forced ? expand(forced) : []);

    const ignoreLists = files.toReversed().flatMap(({path, extendedBy = path, folder, config: {ignore}}) => {
      const isElsewhere = extendedBy === this.#home?.path || extendedBy === forced?.path;

      return ignore?.length ? [createIgnoreList(isElsewhere ? (own.at(-1)?.folder ?? this.cwd) : folder, ignore)] : [];
    });

    return {files, ignoreLists};
  }
}
