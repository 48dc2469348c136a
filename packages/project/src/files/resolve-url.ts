// Where the references of style sheets and markup lead.
import {extensionOf, folderOf, isRelative, pathFrom, upFrom} from '@coppice/paths';
import {isUnknown} from '@coppice/syntax/text';
import {resolveExports} from '../package-map.ts';
import {splitPackageName, type Package} from '../packages.ts';
import type {Reference} from '../references.ts';
import {decodePath, MISSING, splitSuffix} from '../resolution/resolution.ts';
import type {Resolution, Resolver, Via} from '../resolver.ts';

type UrlReference = Pick<Reference, 'kind' | 'specifier' | 'language'>;

const HAS_SCHEME = /^(?:[a-z][\w+.-]*:|\/\/|[#?])/i;
const SASS_EXTENSIONS = ['.scss', '.sass', '.css'];

/** The folders whose files a framework serves as they are. */
const PUBLIC_FOLDERS = ['public', 'static'];

/** The keys under which tools take the folders that Sass and Less search. */
const LOAD_PATHS = [
  'stylePreprocessorOptions.includePaths',
  'sassOptions.includePaths|loadPaths',
  'css.preprocessorOptions.*.includePaths|loadPaths|paths',
  'vite.css.preprocessorOptions.*.includePaths|loadPaths|paths',
  'css.loaderOptions.*.sassOptions.includePaths|loadPaths',
];

function sassNames(name: string): string[] {
  const withPartial = (path: string): string[] => [path, path.replace(/[^/]*$/, '_$&')];
  const completed = (stem: string): string[] => SASS_EXTENSIONS.flatMap((extension) => withPartial(stem + extension));

  if (SASS_EXTENSIONS.includes(extensionOf(name))) return withPartial(name);

  return [...completed(name), ...completed(`${name}.import`), ...completed(`${name.replace(/\/$/, '')}/index`)];
}

/** The names that a loader tries, in order. */
export function namesFor(name: string, {kind, language}: UrlReference): string[] {
  if (kind !== 'style') return [name];

  if (language === 'scss' || language === 'sass') return [...sassNames(name), name];

  if (language === 'stylus') return [name, `${name}.styl`, `${name}/index.styl`];

  return [name, `${name}.${language === 'less' ? 'less' : 'css'}`];
}

function firstFile({host}: Resolver, folder: string, names: readonly string[], via: Via): Resolution {
  const path = names.map((name) => pathFrom(folder, `./${name}`)).find((file) => host.kindOf(file) === 'file');

  return path === undefined ? MISSING : {kind: 'file', path: via === 'path' ? path : host.realPath(path), via};
}

/** The folders that `/` may stand for in a file. Only a page tells where the root of the sources is. */
export function webRootsOf(resolver: Resolver, from: string): string[] {
  const owner = resolver.packages.scopeOf(from)?.folder;
  const own = /\.html?$/i.test(from) ? [folderOf(from), ...(owner ? [owner] : [])] : [];

  return [...own, ...(owner ? PUBLIC_FOLDERS.map((name) => pathFrom(owner, name)) : [])];
}

function findPackage({packages}: Resolver, name: string, from: string): Package | undefined {
  for (const folder of upFrom(folderOf(from))) {
    const installed = packages.at(pathFrom(folder, 'node_modules', name));

    if (installed) return installed;
  }

  return packages.findWorkspace(name, from);
}

/** A package names its style sheets under conditions and fields of their own, and Sass does not mind `exports`. */
function inPackage(resolver: Resolver, specifier: string, reference: UrlReference, from: string): Resolution {
  const {name, subpath} = splitPackageName(specifier);
  const owner = findPackage(resolver, name, from);

  if (!owner) return MISSING;

  const fields = [reference.language === 'less' ? 'less' : 'sass', 'style'].slice(reference.language === 'css' ? 1 : 0);
  const exported = namesFor(subpath, reference).map((path) => resolveExports(owner.manifest.exports, path, fields));
  const main = subpath === '.' ? [...fields.map((field) => owner.manifest[field]), 'index'] : [subpath];
  const names = [resolveExports(owner.manifest.exports, subpath, fields), ...exported, ...main]
    .filter((path) => typeof path === 'string')
    .flatMap((path) => namesFor(path, reference));

  return firstFile(resolver, owner.folder, names, 'package');
}

/** As a bundler looks for it: behind an alias, or in a package. */
function asModule(resolver: Resolver, specifier: string, reference: UrlReference, from: string): Resolution {
  for (const name of namesFor(specifier, reference).filter(extensionOf)) {
    const found = resolver.resolve(name, from, 'loose');

    if (found.path?.endsWith(extensionOf(name))) return found;
  }

  return reference.kind === 'style' ? inPackage(resolver, specifier, reference, from) : MISSING;
}

/** Most tools also search the folder that they run in, which lets `@use 'src/theme'` work. */
function onLoadPath(resolver: Resolver, names: readonly string[], from: string): Resolution {
  const folders = (resolver.tools?.of(from) ?? [])
    .filter(({tool}) => tool.bundles)
    .flatMap((use) =>
      [...use.strings(LOAD_PATHS), '.'].flatMap((path) => (isUnknown(path) ? [] : use.locate(path, '.'))),
    );

  return folders.map((folder) => firstFile(resolver, folder, names, 'alias')).find(({path}) => path) ?? MISSING;
}

/** For a `style`, an `asset` or a `link`. Only a file counts: a folder, or a name that leads nowhere, may be a route. */
export function resolveUrl(resolver: Resolver, reference: UrlReference, from: string): Resolution {
  const {kind, specifier} = reference;

  if (specifier.startsWith('sass:')) return {kind: 'builtin'};

  if (HAS_SCHEME.test(specifier) && !specifier.startsWith('pkg:')) return {kind: 'url'};

  const name = decodePath(splitSuffix(specifier)[0]);
  const names = namesFor(name, reference);

  if (name.startsWith('/')) {
    const roots = kind === 'link' ? [] : webRootsOf(resolver, from);

    return roots.map((root) => firstFile(resolver, root, names, 'path')).find(({path}) => path) ?? MISSING;
  }

  const beside = firstFile(resolver, folderOf(from), names, 'path');

  if (beside.path || kind === 'link' || isRelative(name)) return beside;

  // webpack's `~` marks a module, but `~/` is usually an alias.
  const found = asModule(resolver, name.replace(/^(?:~(?!\/)|pkg:)/, ''), reference, from);

  return found.path || kind !== 'style' ? found : onLoadPath(resolver, names, from);
}
