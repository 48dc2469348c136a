// A file that was edited after a move was written for its new place: its imports may not work at the old one.
import {join} from 'node:path';
import {attempt, entryAt} from './entry.ts';
import type {Problem} from './errors.ts';
import {type FolderEntry, listFolder} from './list-folder.ts';
import {childrenOf, contentOf, type OverlayEntry} from './overlay.ts';
import {fingerprintOf} from './transfer.ts';

/** Each file's name below the moved path, and its hash. The hash is empty for a file or folder that is not compared. */
export type MovedFiles = [name: string, hash: string][];

/** A larger file is data, and not worth reading. */
const LARGEST = 16 * 2 ** 20;

const below = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** What git would list in a folder, without installed packages. `isCompared` is false for the rest. */
function listMoved(folder: string): {name: string; path: string; isCompared: boolean}[] {
  const flatten = (entries: FolderEntry[], parent: string): ReturnType<typeof listMoved> =>
    entries.flatMap(({name, path, kind, entries: inner, gitIgnored}) =>
      inner
        ? flatten(inner, below(parent, name))
        : {name: below(parent, name), path, isCompared: kind !== 'directory' && !gitIgnored},
    );

  const {entries} = listFolder(folder, {
    gitignore: 'mark',
    ignore: (_path, _isFolder, name) => name === 'node_modules' && 'shallow',
  });

  return flatten(entries, '');
}

const hashIfSmall = (path: string): string =>
  attempt(() => (entryAt(path)!.size > LARGEST ? '' : fingerprintOf(path))) ?? '';

export const recordMoved = (path: string): MovedFiles =>
  entryAt(path)?.isDirectory()
    ? listMoved(path).map((file) => [file.name, file.isCompared ? hashIfSmall(file.path) : ''])
    : [['', hashIfSmall(path)]];

/** The files at `path` that differ from the record, or are new. */
export function editsSinceMove(path: string, moved: OverlayEntry, record: MovedFiles): Problem[] {
  const hashes = new Map(record);
  const listed = moved.kind === 'directory' && moved.origin !== undefined ? listMoved(moved.origin) : [];
  const passedOver = new Set(listed.filter(({isCompared}) => !isCompared).map(({name}) => name));

  function compare(entry: OverlayEntry, name: string): Problem[] {
    const hash = hashes.get(name);

    if (hash === '' || passedOver.has(name)) return [];

    if (entry.kind === 'directory') {
      return [...childrenOf(entry)].flatMap(([child, inner]) =>
        child === '.git' || child === '.coppice' ? [] : compare(inner, below(name, child)),
      );
    }

    if (hash === undefined) return [{path: join(path, name), reason: 'was added to a moved folder since'}];

    return contentOf(entry) === hash ? [] : [{path: join(path, name), reason: 'was edited since it was moved'}];
  }

  return compare(moved, '');
}
