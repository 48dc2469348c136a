// From a path or a package's name to a file: extensions, index files, `main`, `exports` and `imports`.
import {stringsIn} from '@coppice/json';
import {extensionOf, folderOf, pathFrom, withExtension} from '@coppice/paths';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {resolveExports, resolveImports} from '../package-map.ts';
import {splitPackageName, type Package} from '../packages.ts';
import type {Repository} from '../repository.ts';
import type {ToolResolution} from '../tools/resolution.ts';
import type {TsConfig} from '../tsconfig.ts';
import {decodePath, MISSING, namesFolder, type Mode, type Resolution, type Via} from './resolution.ts';

const REQUIRE = ['node', 'require', 'module-sync', 'node-addons'];
const IMPORT = ['node', 'import', 'module-sync', 'node-addons'];

const CONDITIONS: Record<Mode, readonly (readonly string[])[]> = {
  require: [REQUIRE],
  import: [IMPORT],
  load: [IMPORT, REQUIRE],
  loose: [
    ['node', 'import', 'module-sync'],
    ['node', 'require'],
    ['browser', 'module', 'import'],
    ['types', 'import'],
  ],
};

const NODE_EXTENSIONS = ['.js', '.json', '.node'];
const CODE_EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];
const OTHER_EXTENSIONS = ['.mjs', '.cjs', '.mts', '.cts', '.vue', '.svelte'];
const JS_FIRST = [...NODE_EXTENSIONS, '.jsx', '.ts', '.tsx', ...OTHER_EXTENSIONS, '.d.ts'];
const TS_FIRST = ['.ts', '.tsx', ...NODE_EXTENSIONS, '.jsx', ...OTHER_EXTENSIONS, '.d.ts'];

const SOURCES_OF_OUTPUT = new Map([
  ['.js', ['.ts', '.tsx', '.jsx', '.d.ts']],
  ['.jsx', ['.tsx', '.ts', '.d.ts']],
  ['.mjs', ['.mts', '.d.mts']],
  ['.cjs', ['.cts', '.d.cts']],
]);

/** React Native picks an image by the screen's density. */
const DENSITIES = ['@1x', '@1.5x', '@2x', '@3x', '@4x'];

const NO_PLATFORMS = [''];

export interface Request {
  from: string;
  mode: Mode;
  /** Only for the loose search. */
  config?: TsConfig;
  endings?: Pick<ToolResolution, 'extensions' | 'platforms'>;
}

const hasExports = (owner?: Package): owner is Package => (owner?.manifest.exports ?? undefined) !== undefined;

/** One look-up of one specifier. */
export class Search {
  /** It also tries the endings that tools add. */
  readonly hasEndings: boolean;
  readonly #repository: Repository;
  readonly #from: string;
  readonly #mode: Mode;
  readonly #prefersTs: boolean;
  readonly #conditions: readonly (readonly string[])[];
  readonly #extensions: readonly string[];
  readonly #platforms: readonly string[] = NO_PLATFORMS;
  /** Of the file that was found last. */
  #platform = '';

  constructor(repository: Repository, {from, mode, config, endings}: Request) {
    const {customConditions, moduleSuffixes} = config?.options ?? {};

    this.hasEndings = endings !== undefined;
    this.#repository = repository;
    this.#from = from;
    this.#mode = mode;
    this.#prefersTs = mode === 'loose' && isTypeScriptFile(from);
    this.#conditions = CONDITIONS[mode];
    this.#extensions = mode === 'load' ? CODE_EXTENSIONS : NODE_EXTENSIONS;

    if (mode === 'loose')
      this.#extensions = [...(this.#prefersTs ? TS_FIRST : JS_FIRST), ...(endings?.extensions ?? [])];

    // The compiler goes on to the next condition if a file is not there.
    if (customConditions)
      this.#conditions = [
        ...CONDITIONS[mode].map((names) => [...names, ...stringsIn(customConditions)]),
        ...CONDITIONS[mode],
      ];

    if (endings?.platforms.length) this.#platforms = ['', ...endings.platforms, ...DENSITIES];
    else if (moduleSuffixes) this.#platforms = [...new Set([...stringsIn(moduleSuffixes), ''])];
  }

  /** The file at an absolute path, or the one that stands for the folder there. */
  atPath(path: string, via: Via, isFolder = false): Resolution {
    return this.#found(this.#load(path, isFolder), via);
  }

  /** What `imports` offers for `#name`: relative paths, and names of packages. */
  privateTargets({manifest}: Package, name: string): string[] {
    return this.#conditions
      .flatMap((conditions) => resolveImports(manifest.imports, name, conditions) ?? [])
      .filter((target) => !target.startsWith('#'));
  }

  exportTargets({manifest}: Package, subpath: string): string[] {
    return this.#conditions.flatMap((conditions) => resolveExports(manifest.exports, subpath, conditions) ?? []);
  }

  /** A relative target of `imports` or `exports`. */
  mapped(owner: Package, target: string, via: Via): Resolution {
    return this.#found(this.#loadMapped(owner, target), via);
  }

  inPackage(specifier: string): Resolution {
    const {host, packages} = this.#repository;
    const mode = this.#mode;
    const {name, subpath} = splitPackageName(specifier);
    const scope = packages.scopeOf(this.#from);

    if (hasExports(scope) && scope.manifest.name === name) {
      const own = this.#loadExport(scope, subpath);

      if (own || mode !== 'load') return this.#found(own, 'self');
    }

    for (const folder of this.placesOf(name)) {
      // Only a bare name can be a file, as `node_modules/a.js`.
      if (subpath !== '.' && host.kindOf(folder) !== 'directory') continue;

      const owner = packages.at(folder);
      const exported = hasExports(owner) ? this.#loadExport(owner, subpath) : undefined;

      // A plugin is loaded by its path, so it may be a file that its package does not export.
      if (exported || (hasExports(owner) && mode !== 'load')) return this.#found(exported, 'package');

      const found =
        mode === 'import' && subpath === '.'
          ? this.#loadFolder(folder)
          : this.#load(pathFrom(folder, subpath), namesFolder(specifier));

      // Only `require` looks further up for a file that the nearest copy of a package lacks.
      if (found || (mode === 'import' && host.kindOf(folder) === 'directory')) return this.#found(found, 'package');
    }

    return MISSING;
  }

  *placesOf(name: string): Generator<string> {
    const {packages} = this.#repository;

    for (const modules of packages.moduleFoldersOf(folderOf(this.#from))) yield pathFrom(modules, name);

    const member = this.#mode === 'loose' && packages.findWorkspace(name, this.#from);

    if (member) yield member.folder;
  }

  #found(path: string | undefined, via: Via): Resolution {
    if (path === undefined) return MISSING;

    const real = this.#repository.host.realPath(path);

    return this.#platform ? {kind: 'file', path: real, via, platform: this.#platform} : {kind: 'file', path: real, via};
  }

  #asItIs(path: string): string | undefined {
    this.#platform = '';

    return this.#repository.host.kindOf(path) === 'file' ? path : undefined;
  }

  #firstFile(stem: string, extensions: readonly string[]): string | undefined {
    for (const extension of extensions) {
      for (const platform of this.#platforms) {
        const path = stem + platform + extension;

        this.#platform = platform;

        if (this.#repository.host.kindOf(path) === 'file') return path;
      }
    }

    return undefined;
  }

  #load(path: string, isFolder: boolean): string | undefined {
    if (this.#mode === 'import') return isFolder ? undefined : this.#asItIs(path);

    return (isFolder ? undefined : this.#loadFile(path)) ?? this.#loadFolder(path);
  }

  #loadExact(path: string): string | undefined {
    if (this.#mode === 'require' || this.#mode === 'import') return this.#asItIs(path);

    const extension = extensionOf(path);
    const sources = SOURCES_OF_OUTPUT.get(extension) ?? (extension ? [`.d${extension}.ts`] : []);
    const runnable = sources.filter((source) => !/^\.d\.|\.jsx$/.test(source));
    const others = this.#mode === 'load' ? runnable.filter((source) => source !== '.tsx') : sources;

    if (!extension) return this.#asItIs(path);

    return this.#firstFile(withExtension(path, ''), [...(this.#prefersTs ? runnable : []), extension, ...others]);
  }

  #loadFile(path: string): string | undefined {
    return this.#loadExact(path) ?? this.#firstFile(path, this.#extensions);
  }

  #loadFolder(folder: string): string | undefined {
    const {host, packages} = this.#repository;

    if (host.kindOf(folder) !== 'directory') return undefined;

    const owner = packages.at(folder);
    const exported = this.#mode === 'load' && hasExports(owner) && this.#loadExport(owner, '.');
    const loadIndex = (path: string): string | undefined => this.#firstFile(pathFrom(path, 'index'), this.#extensions);

    if (exported) return exported;

    for (const field of this.#mode === 'loose' ? ['main', 'module', 'types', 'typings'] : ['main']) {
      const entry = owner?.manifest[field];
      const path = typeof entry === 'string' && entry && pathFrom(folder, entry);
      const found = path && (this.#loadFile(path) ?? loadIndex(path));

      if (found) return found;
    }

    return loadIndex(folder);
  }

  #loadMapped({folder}: Package, target: string): string | undefined {
    const path = pathFrom(folder, decodePath(target));

    if (this.#mode === 'loose')
      return (isTypeScriptFile(path) ? this.#asItIs(path) : undefined) ?? this.#load(path, false);

    return this.#mode === 'load' ? this.#loadFile(path) : this.#loadExact(path);
  }

  #loadExport(owner: Package, subpath: string): string | undefined {
    for (const target of this.exportTargets(owner, subpath)) {
      const found = this.#loadMapped(owner, target);

      if (found) return found;
    }

    return undefined;
  }
}
