// Whether a file that the loose search did not find is known to be missing.
import {isJsonObject, stringsIn} from '@coppice/json';
import {
  extensionOf,
  folderOf,
  isInside,
  isRelative,
  nameOf,
  pathFrom,
  pathsFor,
  relativePath,
  upFrom,
} from '@coppice/paths';
import {isUnknown} from '@coppice/syntax/text';
import {sourceOfBuilt} from '../builds.ts';
import {namesStartingWith} from '../listing.ts';
import {matchingKeys} from '../package-map.ts';
import {dependenciesOf, isPackageName, splitPackageName, type Packages} from '../packages.ts';
import type {Repository} from '../repository.ts';
import {isInstalled} from '../root.ts';
import {applyAlias} from '../tools/aliases.ts';
import type {ToolResolution} from '../tools/resolution.ts';
import {doubtAbout, type TsConfig} from '../tsconfig.ts';
import {inOtherRoots, redirectsOf} from './redirects.ts';
import {decodePath, type Missing} from './resolution.ts';
import type {Search} from './search.ts';

export interface Miss {
  repository: Repository;
  search: Search;
  /** The specifier without its query. */
  name: string;
  from: string;
  config: TsConfig | undefined;
  /** Do the lists of `config` take the file? */
  isIncluded: boolean;
  tools: ToolResolution | undefined;
}

type Doubt = Pick<Missing, 'unknown' | 'isForSettings' | 'source'> | undefined;

const UNINSTALLED = {unknown: 'It may be a package that is not installed.'};

const aboutSettings = (unknown: string | undefined): Doubt => (unknown ? {unknown, isForSettings: true} : undefined);

function unbuilt(repository: Repository, paths: readonly string[]): Doubt {
  for (const path of paths) {
    for (const built of extensionOf(path) ? [path] : [`${path}.js`, pathFrom(path, 'index.js')]) {
      const source = sourceOfBuilt(repository, built)?.path;

      if (source) return {unknown: 'It is not built yet.', source};
    }
  }

  return undefined;
}

function isInSubmodule({host}: Repository, path: string): boolean {
  const empty = [...upFrom(path)].find((folder) => host.kindOf(folder));

  if (!empty || host.list(empty).length > 0) return false;

  return [...upFrom(empty)].some((top) =>
    host
      .readText(pathFrom(top, '.gitmodules'))
      ?.split('\n')
      .some((line) => line.split('=')[1]?.trim() === relativePath(top, empty)),
  );
}

/** Is there a file that an extension or a platform, which the settings may hold, would make of this path? */
function hasLongerName({host}: Repository, path: string): boolean {
  const stem = nameOf(path).replace(/\.[cm]?jsx?$/, '');
  const fits = (start: string) => (name: string) => name.startsWith(start) && /^[._-]/.test(name.slice(start.length));

  return namesStartingWith(host.list(folderOf(path)), stem).some(fits(stem)) || host.list(path).some(fits('index'));
}

function doubtAboutPlaces({repository, from, config, tools}: Miss, sought: readonly string[]): Doubt {
  const {host} = repository;
  const endings =
    tools?.unknownEndings[0]?.unknown ?? (config && !tools?.bundler ? doubtAbout(config, 'moduleSuffixes') : undefined);

  if (endings && sought.some((path) => hasLongerName(repository, path))) return aboutSettings(endings);

  if (sought.length > 0 && sought.every((path) => isInstalled(host, path, from)))
    return {unknown: 'It lies in a dependency.'};

  if (sought.some((path) => isInSubmodule(repository, path))) return aboutSettings('Its submodule is not checked out.');

  const outDir = config?.outDir && !isInside(config.outDir, config.path) ? config.outDir : undefined;
  const outputs = outDir ? sought.filter((path) => isInside(outDir, path)) : [];
  const built = unbuilt(repository, sought);

  if (built || !outDir || outputs.length === 0) return built;

  if (outputs.length === sought.length) return {unknown: 'It is not built yet.'};

  // As one place among others, the output would excuse every import.
  return host.kindOf(outDir) ? undefined : aboutSettings(`It may be in '${nameOf(outDir)}', which is not built yet.`);
}

function explainPath(miss: Miss): Missing {
  const {name, from, config, tools} = miss;
  const path = pathFrom(folderOf(from), decodePath(name));
  const others = (config ? inOtherRoots(config, path) : []).filter(
    (other) => !tools?.virtualRoots.some((root) => isInside(root, other)),
  );
  const sought = [path, ...others];
  const rewriting = tools?.aliases.find(
    (alias) => (alias.match !== 'pattern' || alias.replaces === 'match') && applyAlias(alias, name),
  );

  // A bundler knows no `rootDirs`, so what it loads has to be where it is said to be.
  const roots = config && !tools?.bundler ? doubtAbout(config, 'rootDirs') : undefined;

  if (rewriting) return {kind: 'missing', ...aboutSettings(`An alias of ${rewriting.tool} rewrites it.`)};

  return {kind: 'missing', sought, ...(doubtAboutPlaces(miss, sought) ?? aboutSettings(roots))};
}

/** For a package that is there, in the workspace or behind a link, but has no such file. */
function unbuiltPackage({repository, search, name: specifier, from}: Miss): Doubt {
  const {host, packages} = repository;
  const {name, subpath} = splitPackageName(specifier);
  const scope = packages.scopeOf(from);
  const folder =
    scope?.manifest.name === name ? scope.folder : [...search.placesOf(name)].find((place) => packages.at(place));
  const owner = folder === undefined ? undefined : packages.at(host.realPath(folder));

  if (!owner) return undefined;

  const {exports, main, module, types} = owner.manifest;
  const plain = subpath === '.' ? stringsIn([main, module, types]) : [subpath];
  const targets = (exports ? search.exportTargets(owner, subpath) : plain).map((path) => pathFrom(owner.folder, path));

  const unknown = 'Its package has no such file, but may once it is built.';

  return (
    unbuilt(repository, targets) ?? {
      unknown,
      isForSettings: !isInstalled(host, pathFrom(owner.folder, 'package.json'), from),
    }
  );
}

function explainPrivate(miss: Miss): Missing | undefined {
  const {repository, search, name, from} = miss;
  const scope = repository.packages.scopeOf(from);
  const imports = scope?.manifest.imports;
  const key = isJsonObject(imports) ? matchingKeys(imports, name)[0]?.key : undefined;

  if (scope?.unknown) return {kind: 'missing', ...aboutSettings(scope.unknown)};

  if (!scope || !isJsonObject(imports) || key === undefined) return undefined;

  const sought = search
    .privateTargets(scope, name)
    .flatMap((target) => (isRelative(target) ? pathFrom(scope.folder, target) : []));
  const isPlain = typeof imports[key] === 'string' && sought.length > 0;
  const otherwise = isPlain
    ? undefined
    : aboutSettings('It may stand for a package, or for a file under another condition.');

  return {kind: 'missing', sought, ...(doubtAboutPlaces(miss, sought) ?? otherwise)};
}

/** Does a package.json above the file depend on the package that the specifier names? */
export function isDeclared(packages: Packages, specifier: string, from: string): boolean {
  const {name} = splitPackageName(specifier);

  return [...upFrom(folderOf(from))].some((folder) => {
    const owner = packages.at(folder);

    return owner !== undefined && dependenciesOf(owner).includes(name);
  });
}

/** For a name that no known alias is meant for, and that leads to no package. */
function doubtAboutName({repository, name, from}: Miss, settings: Doubt): Doubt {
  if (isDeclared(repository.packages, name, from)) return UNINSTALLED;

  if (settings) return settings;

  return isPackageName(splitPackageName(name).name) ? UNINSTALLED : aboutSettings('No alias that is known fits it.');
}

function explainBare(miss: Miss): Missing {
  const {repository, name, from, config, isIncluded, tools} = miss;
  const isDependency = isDeclared(repository.packages, name, from);
  const {beforePackages, afterPackages} = redirectsOf(name, config, tools);
  const redirects = [...beforePackages, ...afterPackages];
  const isPath = (to: unknown): to is string => typeof to === 'string' && pathsFor(from).isAbsolute(to);
  const meant = redirects.filter(({isMeant}) => isMeant);
  const sought = (meant.length > 0 ? meant : redirects).map(({to}) => to).filter(isPath);
  const isCompilersAlone = meant.every(({isCompilers}) => isCompilers);

  // A tool's alias that fits decides. The compiler's does too, unless a tool has settings that may overrule it.
  const overruling = meant.length === 0 ? tools?.unknown : isCompilersAlone ? tools?.unread : [];

  const settings = aboutSettings(
    meant.map(({to}) => to).find(isUnknown)?.unknown ??
      overruling?.[0]?.unknown ??
      (config && isCompilersAlone ? doubtAbout(config, 'paths', 'baseUrl') : undefined),
  );

  if (meant.length === 0 && name.startsWith('#')) {
    const unmapped = settings ?? aboutSettings(tools?.bundler && 'A plugin of the bundler may provide it.');

    return explainPrivate(miss) ?? {kind: 'missing', sought, ...unmapped};
  }

  const mayBePackage =
    meant.length === 0 || meant.some(({to}) => !isUnknown(to) && !isPath(to)) || (isCompilersAlone && isDependency);

  const outside =
    isCompilersAlone && !isIncluded ? aboutSettings('The project with this alias leaves the file out.') : undefined;

  const doubt = mayBePackage
    ? (unbuiltPackage(miss) ?? (meant.length === 0 ? doubtAboutName(miss, settings) : UNINSTALLED))
    : (doubtAboutPlaces(miss, sought) ?? settings ?? outside);

  // `history` is a package sooner than a misspelt `History.js`.
  const isPackage = mayBePackage && (splitPackageName(name).subpath === '.' || isDependency);

  return {kind: 'missing', sought: isPackage ? [] : sought, ...doubt};
}

export function explainMiss(miss: Miss): Missing {
  const {name, from, tools} = miss;

  if (tools?.isVirtual(name)) return {kind: 'missing', unknown: 'A tool generates it.'};

  if (name.includes('!')) return {kind: 'missing', ...aboutSettings('It names a loader of the bundler.')};

  if (isRelative(name)) return explainPath(miss);

  if (pathsFor(from).isAbsolute(name))
    return {kind: 'missing', ...aboutSettings('It may count from the root of a server.')};

  return explainBare(miss);
}
