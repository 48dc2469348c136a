import path, {type PlatformPath} from 'node:path';

export const STORE = '.coppice';

export const toPosix = (name: string, {sep}: PlatformPath = path): string =>
  sep === '/' ? name : name.replaceAll(sep, '/');

/** The name of `file` as seen from `root`, with forward slashes. It starts with `..`, or is absolute, if outside. */
export function relativeName(root: string, file: string, platform: PlatformPath = path): string {
  const isPlainChild = file.startsWith(root) && file[root.length] === platform.sep && !file.includes('..');

  return toPosix(isPlainChild ? file.slice(root.length + 1) : platform.relative(root, file), platform);
}

/** Whether `file` is `root` or lies below it, going by the names alone. */
export function isInside(root: string, file: string, platform: PlatformPath = path): boolean {
  const name = relativeName(root, file, platform);

  return name !== '..' && !name.startsWith('../') && !platform.isAbsolute(name);
}

// Other spellings reach the same folder: any case, HFS+'s invisible characters, and NTFS's 8.3 names and streams.
const INVISIBLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const GIT_FOLDER = /^(\.git|git~\d)[. ]*(:.*)?$/i;
const STORE_FOLDER = /^(\.coppice|coppic~\d)[. ]*(:.*)?$/i;
const NOT_ON_WINDOWS = /[<>:"|?*\\\0-\x1f]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Why nothing may be written at this project-relative name, or undefined if it is fine. */
export function objectionTo(name: string, platform: PlatformPath = path): string | undefined {
  if (name === '') return 'is the project folder itself';
  if (platform.isAbsolute(name)) return 'is outside the project';

  for (const part of name.split('/')) {
    const visible = part.replace(INVISIBLE, '');

    if (part === '..') return 'is outside the project';
    if (part === '' || part === '.' || part.includes('\0')) return 'is not a valid path';
    if (GIT_FOLDER.test(visible)) return `belongs to git's own folder`;
    if (STORE_FOLDER.test(visible)) return `belongs to ${STORE}, which holds the journal`;
    if (platform.sep === '\\' && NOT_ON_WINDOWS.test(part)) return 'is not a valid name on Windows';
  }

  return undefined;
}

/** `join` for a normalised folder and one plain name; the walk calls it for every entry. */
export const childOf = (folder: string, name: string): string =>
  folder.endsWith(path.sep) ? folder + name : folder + path.sep + name;

/** By code unit, so that the order is the same in every locale. */
export const byName = (a: {name: string}, b: {name: string}): number =>
  a.name < b.name ? -1 : Number(a.name > b.name);
