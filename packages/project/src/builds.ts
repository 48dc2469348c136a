// Which source a built file comes from.
import {folderOf, isInside, nameOf, pathFrom, pathWithin, upFrom} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import type {Package} from './packages.ts';
import type {Repository} from './repository.ts';
import {isTsConfigFile, listedFolders, type TsConfig} from './tsconfig.ts';

export interface BuildSource {
  path: string;
  /** The compiler's settings or package.json say so. Otherwise it is the usual layout, as `dist/a.js` for `src/a.ts`. */
  isDeclared: boolean;
}

export const OUTPUT_FOLDER = /^(?:dist(?:-\w+)?|build|out|output|lib|esm?|cjs|mjs|umd|commonjs|module|types|typings)$/;
const SOURCE_FOLDERS = ['src', 'source', 'src/lib', 'lib', '.'];
const OUTPUT_ENDING = /(?:\.d\.([cm]?)ts|\.([cm]?)jsx?)(?:\.map)?$/;
const FORMAT_MARK = /(?:\.(?:esm?|cjs|umd|module|modern|min))+$/;
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.vue', '.svelte'];

/** The names that `tsc` would have compiled to this one. */
export function compiledNames(name: string): string[] {
  const match = OUTPUT_ENDING.exec(name);

  if (!match) return [name];

  const format = match[1] ?? match[2];
  const endings = format ? [`.${format}ts`, `.${format}js`] : ['.ts', '.tsx', '.js', '.jsx'];

  return endings.map((ending) => name.slice(0, match.index) + ending);
}

/** Without `rootDir`, it is the deepest folder that holds all sources: one above what a list names, or `src`. */
export function sourceRoots(config: TsConfig): string[] {
  const {path, rootDir, options} = config;

  if (rootDir ?? options.composite) return [rootDir ?? folderOf(path)];

  const starts = listedFolders(config);
  const common = [...upFrom(starts[0] ?? folderOf(path))].find((top) => starts.every((start) => isInside(top, start)));

  return [...new Set([common ?? folderOf(path), ...starts, pathFrom(folderOf(path), 'src')])];
}

/** The projects that may build a package: those of all its settings files, such as tsconfig.build.json. */
export function projectsOf({host, tsconfigs}: Repository, folder: string): TsConfig[] {
  const named = host
    .list(folder)
    .filter(isTsConfigFile)
    .flatMap((name) => tsconfigs.read(pathFrom(folder, name)) ?? []);

  return [...new Set([...tsconfigs.projectsAt(folder), ...named])];
}

function declaredSources(repository: Repository, built: string, owner: Package | undefined): string[] {
  const configs = new Set([
    ...repository.tsconfigs.ownersOf(built).configs,
    ...(owner ? projectsOf(repository, owner.folder) : []),
  ]);

  const compiled = [...configs].flatMap((config) =>
    [config.outDir, config.declarationDir].flatMap((output) => {
      const name = output && pathWithin(output, built);

      return name ? sourceRoots(config).flatMap((root) => compiledNames(pathFrom(root, name))) : [];
    }),
  );

  const {source, main, module, types} = owner?.manifest ?? {};
  const isMain = [main, module, types].some(
    (entry) => typeof entry === 'string' && pathFrom(owner!.folder, entry) === built,
  );

  return isMain && typeof source === 'string' ? [...compiled, pathFrom(owner!.folder, source)] : compiled;
}

function usualSources(built: string, {folder}: Package): string[] {
  const segments = pathWithin(folder, built)!.split('/');
  const depth = segments.findIndex((segment, index) => index === segments.length - 1 || !OUTPUT_FOLDER.test(segment));
  const names = Array.from({length: depth}, (_, index) => segments.slice(index + 1).join('/'));

  return SOURCE_FOLDERS.filter((top) => top !== segments[0]).flatMap((top) =>
    names.flatMap((name) => {
      const path = pathFrom(folder, top, name);
      const stem = path.replace(OUTPUT_ENDING, '').replace(FORMAT_MARK, '');

      if (!OUTPUT_ENDING.test(name) && nameOf(path).includes('.')) return [path];

      return [stem, pathFrom(stem, 'index')].flatMap((start) => SOURCE_ENDINGS.map((ending) => start + ending));
    }),
  );
}

/** A quick test before `sourceOfBuilt`: is it in a folder that builds write to? */
export function mayBeBuilt({packages, tsconfigs}: Repository, path: string): boolean {
  const folder = packages.scopeOf(path)?.folder;
  const outDir = tsconfigs.ownerOf(path)?.outDir;

  if (outDir && isInside(outDir, path)) return true;

  return (
    folder !== undefined &&
    [nameOf(folder), pathWithin(folder, path)!.split('/', 1)[0]!].some((name) => OUTPUT_FOLDER.test(name))
  );
}

/** The source of a file that a build writes. The built file need not exist. */
export function sourceOfBuilt(repository: Repository, built: string): BuildSource | undefined {
  const {host, packages} = repository;

  // A build may put a package.json that only sets `type` among its output.
  const owner =
    [...upFrom(folderOf(built))].map((folder) => packages.at(folder)).find((found) => found?.manifest.name) ??
    packages.scopeOf(built);

  // Most of the places to try are in folders that do not exist.
  const folders = new Map<string, boolean>();
  const isThere = (path: string): boolean =>
    memo(folders, folderOf(path), () => host.kindOf(folderOf(path)) === 'directory') && host.kindOf(path) === 'file';

  const find = (paths: string[]): string | undefined => paths.find((path) => path !== built && isThere(path));

  const declared = find(declaredSources(repository, built, owner));

  if (declared) return {path: declared, isDeclared: true};

  const beside = compiledNames(built).filter((path) => /\.[cm]?tsx?$/.test(path));
  const usual = find([...beside, ...(owner ? usualSources(built, owner) : [])]);

  return usual === undefined ? undefined : {path: usual, isDeclared: false};
}
