// Which files a migration takes on.
import {folderToKeep, isConvertible, isPlainlyCommonJs, needsConversion, type Codebase} from '@coppice/modules';
import {hasModuleStatements} from '@coppice/modules/words';
import {isInside, upFrom} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {formatOfExtension, isTypeScriptFile} from '@coppice/syntax/text';
import {isBuilt} from './built.ts';

export interface ScopeOptions {
  /** The package, or the root of the workspace, to turn into ES modules. Without it no package changes its `type`. */
  folder?: string;
  /** The files to start from; those that they load are taken on too. All, by default. */
  isSelected?(path: string): boolean;
  /** The files to leave alone even if another loads them. */
  isExempt?(path: string): boolean;
  /** What the user keeps rules away from, such as built code. A folder of it stays CommonJS as a whole. */
  isIgnored?(path: string, isFolder: boolean): boolean;
}

export interface Scope {
  /** The packages that get `"type": "module"`. */
  switched: Package[];
  /** Each of these becomes an ES module, or a `.cjs` file. */
  candidates: Set<string>;
  /** The folders that get a package.json of their own to stay CommonJS, each with the reason. */
  keptFolders: Map<string, string>;
  becomesModule(path: string): boolean;
  isInKeptFolder(path: string): boolean;
}

function switchedPackages({resolver: {packages}}: Codebase, folder: string | undefined): Package[] {
  const root = folder === undefined ? undefined : packages.at(folder);

  return root ? [root, ...packages.workspacesAt(root.folder)].filter(({manifest}) => manifest.type !== 'module') : [];
}

export function chooseScope(codebase: Codebase, options: ScopeOptions): Scope {
  const {packages} = codebase.project;
  const switched = switchedPackages(codebase, options.folder);
  const isSwitching = (path: string): boolean => switched.includes(packages.scopeOf(path)!);
  const becomesModule = (path: string): boolean =>
    formatOfExtension(path) !== 'commonjs' && (packages.formatOf(path) === 'module' || isSwitching(path));
  const keptFolders = new Map<string, string>();
  const isInKeptFolder = (path: string): boolean => [...upFrom(path)].some((folder) => keptFolders.has(folder));

  const isEligible = (path: string): boolean =>
    becomesModule(path) &&
    (options.folder === undefined || isInside(options.folder, path)) &&
    !options.isExempt?.(path) &&
    isConvertible(codebase, path) &&
    !isBuilt(codebase, path);

  const eligible = new Set(codebase.sources.filter(isEligible));
  const selected = [...eligible].filter(
    (path) => (options.isSelected?.(path) ?? true) && needsConversion(codebase, path, isSwitching(path)),
  );
  const reached = [...codebase.reachable(selected)].filter(
    (path) => eligible.has(path) && needsConversion(codebase, path, isSwitching(path)),
  );

  // A package of ES modules in which nothing plainly needs CommonJS is working as it is.
  const taken = reached.some((path) => isSwitching(path) || isPlainlyCommonJs(codebase, path)) ? reached : [];

  // Node runs a script of any extension as CommonJS, but in a package of modules only those that it knows.
  const scripts = new Set(
    [...eligible].filter(
      (path) => isSwitching(path) && isTypeScriptFile(path) && !hasModuleStatements(codebase.textOf(path)),
    ),
  );

  for (const path of [...taken, ...scripts]) {
    const kept = folderToKeep(codebase, path, scripts.has(path) ? undefined : options.isIgnored);

    if (
      kept &&
      !codebase.sources.some(
        (other) =>
          isInside(kept[0], other) &&
          other.endsWith('.js') &&
          !isSwitching(other) &&
          hasModuleStatements(codebase.textOf(other)),
      )
    )
      keptFolders.set(...kept);
  }

  const candidates = new Set(taken.filter((path) => !isInKeptFolder(path)).sort());

  return {switched, candidates, keptFolders, becomesModule, isInKeptFolder};
}
