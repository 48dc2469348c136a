// What a package offers to those who install it.
import {isJsonObject, stringsIn} from '@coppice/json';
import {childPath, folderOf, pathFrom, relativePath, relativeSpecifier} from '@coppice/paths';
import {isDeclarationFile, type Answer} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {sourceOfBuilt} from './builds.ts';
import type {Host} from './host.ts';
import {matchingKeys, matchStar} from './package-map.ts';
import type {Package} from './packages.ts';
import type {Repository} from './repository.ts';
import {Resolver} from './resolver.ts';

export interface EntryPoint {
  /** The field of package.json. It is `main` for an index.js that no field names. */
  field: string;
  /** `.` or `./subpath`, or the name of a command. It keeps its `*` where nothing is there to fill it. */
  name: string;
  /** It need not exist: it may not be built yet. */
  path: string;
  /** What it is built from. */
  source?: string;
}

type Declared = Omit<EntryPoint, 'source'>;

const MAIN_FIELDS = [
  'main',
  'module',
  'browser',
  'types',
  'typings',
  'react-native',
  'svelte',
  'style',
  'sass',
  'unpkg',
  'jsdelivr',
];

/** The most folders that lie between a package and the root of its sources, plus one. */
const DEEPEST_ROOT = 4;

/** So many files of a folder that no build takes stand for the rest. */
const MOST_TRIES = 3;

const isCompiled = (path: string): boolean =>
  /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/.test(path) && !isDeclarationFile(path);

function filesBelow(host: Host, folder: string): string[] {
  return host.list(folder).flatMap((name) => {
    const path = childPath(folder, name);

    if (host.kindOf(path) === 'file') return path;

    // A link may lead back up.
    return name === 'node_modules' || name === '.git' || folderOf(host.realPath(path)) !== host.realPath(folder)
      ? []
      : filesBelow(host, path);
  });
}

/** What the `*` of a target can stand for: the files that fit it, and the sources of those that are not built yet. */
function starsOf(repository: Repository, folder: string, target: string): string[] {
  const {host} = repository;
  const [head = '', tail = ''] = target.split('*');
  const top = pathFrom(folder, head.replace(/[^/]*$/, ''));

  if (host.kindOf(top))
    return filesBelow(host, top).flatMap((path) => matchStar(target, relativeSpecifier(folder, path)) || []);

  // A source keeps its name when it is built, and the files of one folder lose the same folders.
  const depths = new Map<string, {depth: number; tries: number}>();
  const below = tail.split('/').length - 1;

  const stars = filesBelow(host, folder).flatMap((source) => {
    if (tail && /\.[cm]?[jt]sx?$/.test(tail) !== isCompiled(source)) return [];

    const name = tail ? source.replace(/\.\w+$/, '') : source.replace(/\.([cm]?)tsx?$/, '.$1js');
    const segments = relativeSpecifier(folder, name).split('/');
    const starAt = (depth: number): string => segments.slice(depth, segments.length - below).join('/');

    const fits = (depth: number): boolean =>
      Boolean(starAt(depth)) &&
      sourceOfBuilt(repository, pathFrom(folder, head + starAt(depth) + tail))?.path === source;

    const {depth = -1, tries = 0} = depths.get(folderOf(source)) ?? {};

    if (depth > 0 || tries >= MOST_TRIES) return depth > 0 ? starAt(depth) : [];

    const found = segments.findIndex((_, index) => index > 0 && index <= DEEPEST_ROOT && fits(index));

    // Where the target ends in a name of its own, each file has to be tried.
    if (below === 0 && /^(?:\.d)?\.\w+$|^$/.test(tail)) depths.set(folderOf(source), {depth: found, tries: tries + 1});

    return found > 0 ? starAt(found) : [];
  });

  return [...new Set(stars)];
}

/** Those of the paths that "files" lets into the published package. */
export function packedAmong({folder, manifest}: Package, paths: readonly string[]): string[] {
  if (!Array.isArray(manifest.files)) return [...paths];

  const globs = stringsIn(manifest.files)
    .filter((glob) => !glob.startsWith('!'))
    .map((glob) => glob.replace(/^\.?\/|\/$/g, '') || '**');

  const isPacked = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    {dot: true},
  );

  return paths.filter((path) => isPacked(relativePath(folder, path)));
}

function exported(repository: Repository, {folder, manifest: {exports}}: Package): Declared[] {
  const hasSubpaths = isJsonObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const map = hasSubpaths ? exports : {'.': exports};

  return Object.entries(map).flatMap(([key, value]) =>
    stringsIn(value).flatMap((target) => {
      const stars = key.includes('*') && target.includes('*') ? starsOf(repository, folder, target) : [];

      return (
        (stars.length > 0 ? stars : ['*'])
          .map((star) => ({
            field: 'exports',
            name: key.replace('*', () => star),
            path: pathFrom(
              folder,
              target.replaceAll('*', () => star),
            ),
          }))
          // A more specific key may lead elsewhere, or nowhere.
          .filter(({name}) => name === key || matchingKeys(map, name)[0]?.key === key)
      );
    }),
  );
}

function commands({host}: Repository, {folder, manifest: {name, bin, directories}}: Package): Declared[] {
  const binFolder = isJsonObject(directories) && !bin ? stringsIn(directories.bin)[0] : undefined;

  const pairs = binFolder
    ? host.list(pathFrom(folder, binFolder)).map((file) => [file, `${binFolder}/${file}`] as const)
    : Object.entries(isJsonObject(bin) ? bin : {[String(name ?? '').replace(/^@.*\//, '')]: bin});

  return pairs.flatMap(([command, path]) =>
    typeof path === 'string' ? {field: 'bin', name: command, path: pathFrom(folder, path)} : [],
  );
}

function mainFiles(repository: Repository, {folder, manifest}: Package): Declared[] {
  const resolver = new Resolver(repository);
  const find = (path: string): string | undefined =>
    resolver.resolve(path, childPath(folder, 'package.json'), 'require').path;
  const index = manifest.main || manifest.exports ? undefined : find('./index');

  return MAIN_FIELDS.flatMap((field) => {
    const value = manifest[field];

    // As a table, `browser` names replacements for files and for other packages.
    const written = isJsonObject(value) ? stringsIn(value).filter((path) => path.startsWith('.')) : stringsIn(value);
    const paths = written.filter(Boolean).map((path) => find(pathFrom(folder, path)) ?? pathFrom(folder, path));

    return (field === 'main' && index ? [index] : paths).map((path) => ({field, name: '.', path}));
  });
}

/** Under every condition. Without `exports`, a user can also import any other file that is published. */
export function entryPointsOf(repository: Repository, owner: Package): Answer<EntryPoint[]> {
  if (owner.unknown) return {unknown: owner.unknown};

  const declared = [...exported(repository, owner), ...mainFiles(repository, owner), ...commands(repository, owner)];

  return [...new Map(declared.map((entry) => [[entry.field, entry.name, entry.path].join('\0'), entry])).values()].map(
    (entry) => {
      const source = sourceOfBuilt(repository, entry.path)?.path;

      return source ? {...entry, source} : entry;
    },
  );
}
