import fs from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {attempt, entryAt} from './entry.ts';
import {codeOf} from './errors.ts';
import {flushFile, flushFolders} from './flush.ts';
import {hashOf} from './hash.ts';
import {isInside, relativePath} from '@coppice/paths';
import {renameWithRetries} from './wait.ts';

/** A reason to leave a path alone. The message continues a sentence that starts with the path. */
export class Refusal extends Error {
  readonly path: string;

  constructor(path: string, reason: string) {
    super(reason);
    this.path = path;
  }
}

/** A name beside `path` that recovery can work out again, and so clear away. */
export const siblingOf = (path: string, use: 'copy' | 'rename' = 'copy'): string =>
  join(dirname(path), `.coppice-${use}-${hashOf(basename(path))}`);

/** Throws a `Refusal` if a folder between the root and the path is a link. */
export function refuseLinksAbove(root: string, path: string): void {
  for (let folder = dirname(path); folder !== root && isInside(root, folder); folder = dirname(folder)) {
    if (entryAt(folder)?.isSymbolicLink()) {
      throw new Refusal(path, `lies behind the symbolic link '${relativePath(root, folder)}'`);
    }
  }
}

/** The hash of a file's bytes or a link's target; undefined for anything else. */
export function fingerprintOf(path: string): string | undefined {
  const stats = entryAt(path);

  if (stats?.isSymbolicLink()) return `link:${hashOf(fs.readlinkSync(path))}`;

  return stats?.isFile() ? hashOf(fs.readFileSync(path)) : undefined;
}

/** Empty, or all zeros: what a power cut leaves of a file that got its name before its content reached the device. */
export const isBlank = (path: string): boolean =>
  entryAt(path)?.isFile() === true && fs.readFileSync(path).every((byte) => byte === 0);

/** Only a privileged user may give a file away, but others can often keep its group. */
export function copyOwner(path: string, {uid, gid}: fs.Stats): void {
  try {
    fs.lchownSync(path, uid, gid);
  } catch {
    attempt(() => fs.lchownSync(path, -1, gid));
  }
}

/** Copies a file or a link, with its mode, owner and times, to a name that is free. */
export function copyEntry(from: string, to: string): void {
  const stats = fs.lstatSync(from);

  if (stats.isSymbolicLink()) return fs.symlinkSync(fs.readlinkSync(from), to);
  if (!stats.isFile()) throw new Refusal(from, 'is not a regular file');

  fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL);
  copyOwner(to, stats);
  fs.chmodSync(to, stats.mode);
  fs.utimesSync(to, stats.atime, stats.mtime);
}

/** A second name for a file, or a copy where the file system has no hard links. */
export function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch {
    copyEntry(from, to);
  }
}

/** A rename that also takes a file to another device. `to` appears in one step either way. */
export function transfer(from: string, to: string): void {
  try {
    renameWithRetries(from, to);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV' || entryAt(from)?.isDirectory()) throw error;

    const copy = siblingOf(to);

    try {
      copyEntry(from, copy);
      flushFile(copy);
      renameWithRetries(copy, to);
    } finally {
      fs.rmSync(copy, {force: true});
    }

    // Two devices keep no order between them.
    flushFolders([dirname(to)]);
    fs.unlinkSync(from);
  }
}
