// Absolute, normalised paths of the disk. Nothing here looks at the disk.
import nodePath, {posix, win32, type PlatformPath} from 'node:path';

const WINDOWS_ROOT = /^(?:[a-z]:[\\/]|\\\\)/i;

/** The path's own shape decides, not the platform: a saved tree has POSIX names on Windows too. */
export const pathsFor = (path: string): PlatformPath => (path[0] !== '/' && WINDOWS_ROOT.test(path) ? win32 : posix);

/** The slash before the name in a POSIX path below the top, or else -1. A run asks this many times for each file. */
function plainSlashOf(path: string): number {
  const slash = path[0] === '/' ? path.lastIndexOf('/') : -1;

  return slash > 1 && slash < path.length - 1 ? slash : -1;
}

export function folderOf(path: string): string {
  const slash = plainSlashOf(path);

  return slash < 0 ? pathsFor(path).dirname(path) : path.slice(0, slash);
}

export function nameOf(path: string): string {
  const slash = plainSlashOf(path);

  return slash < 0 ? pathsFor(path).basename(path) : path.slice(slash + 1);
}

export const extensionOf = (path: string): string => pathsFor(path).extname(path);

export const pathFrom = (folder: string, ...parts: string[]): string => pathsFor(folder).resolve(folder, ...parts);

export const withExtension = (path: string, extension: string): string =>
  path.slice(0, path.length - extensionOf(path).length) + extension;

function withSeparator(folder: string): string {
  const {sep} = pathsFor(folder);

  return folder.endsWith(sep) ? folder : folder + sep;
}

/** `pathFrom` for one plain name, and quicker: a walk calls it for every entry. */
export const childPath = (folder: string, name: string): string => withSeparator(folder) + name;

/** With forward slashes. A relative path has no shape to go by, so the platform decides for it. */
export const toPosix = (path: string): string =>
  nodePath.sep === '\\' || pathsFor(path) === win32 ? path.replaceAll('\\', '/') : path;

/** With forward slashes, as specifiers and manifests write it. It starts with `..`, or is absolute, if outside. */
export function relativePath(folder: string, path: string): string {
  const {relative, sep} = pathsFor(folder);
  const isPlainChild = path.startsWith(folder) && path[folder.length] === sep && !path.includes('..');
  const name = isPlainChild ? path.slice(folder.length + 1) : relative(folder, path);

  return sep === '/' ? name : name.replaceAll(sep, '/');
}

/** True for the folder itself too. */
export function isInside(folder: string, path: string): boolean {
  const platform = pathsFor(folder);

  if (platform === posix && !path.includes('..')) return path === folder || path.startsWith(withSeparator(folder));

  const name = relativePath(folder, path);

  return name !== '..' && !name.startsWith('../') && !platform.isAbsolute(name);
}

/** The path below `folder`, with slashes; undefined for the folder itself and for anything outside it. */
export const pathWithin = (folder: string, path: string): string | undefined =>
  (isInside(folder, path) && relativePath(folder, path)) || undefined;

/** A path for a message: short when it lies under the working folder. */
export const shortPath = (path: string): string => pathWithin(process.cwd(), path) ?? path;

/** The path, then each folder above it. */
export function* upFrom(path: string): Generator<string> {
  for (let current = path, previous = ''; current !== previous; previous = current, current = folderOf(current))
    yield current;
}

/** Is it in a `node_modules`? One above `root` does not count for the files of that project. */
export const isDependency = (path: string, root?: string): boolean =>
  path.includes('node_modules') && /(?:^|[\\/])node_modules[\\/]/.test((root && pathWithin(root, path)) ?? path);

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

export function relativeSpecifier(folder: string, path: string): string {
  const relative = relativePath(folder, path) || '.';

  return isRelative(relative) ? relative : `./${relative}`;
}
