import fs, {type Dirent, type Stats} from 'node:fs';
import {codeOf} from './errors.ts';

/** `other` is a pipe, a socket or a device: reading one could block for ever. */
export type EntryKind = 'file' | 'directory' | 'link' | 'other';

export function kindOfEntry(entry: Dirent | Stats): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'directory';

  return entry.isSymbolicLink() ? 'link' : 'other';
}

/** What is at the path itself, without following a link there; undefined if nothing is. */
export function entryAt(path: string): Stats | undefined {
  try {
    return fs.lstatSync(path, {throwIfNoEntry: false});
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR') return undefined;

    throw error;
  }
}

/** The result of a system call whose failure changes nothing for the caller. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
