import fs from 'node:fs';
import {entryAt} from './entry.ts';
import {listFolder, type FolderEntry} from './list-folder.ts';

const filesOf = (entries: FolderEntry[] = []): string[] =>
  entries.flatMap((entry) => (entry.kind === 'file' || entry.kind === 'link' ? entry.path : filesOf(entry.entries)));

/** What the diff of a plan needs to know about the files that it removes, moves and copies. */
export const diffHost = {
  filesAt(path: string): string[] {
    const stats = entryAt(path);

    if (!stats) return [];

    return stats.isDirectory() ? filesOf(listFolder(path).entries) : [path];
  },
  modeOf: (path: string): number => entryAt(path)?.mode ?? 0o644,
  read: (path: string): Uint8Array =>
    entryAt(path)?.isSymbolicLink() ? fs.readlinkSync(path, 'buffer') : fs.readFileSync(path),
};
