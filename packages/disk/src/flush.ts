// What is only written is in the system's memory, and a power cut may keep any part of it.
import fs from 'node:fs';
import {codeOf} from './errors.ts';

/** The entry is gone or is a link, or the system cannot flush it: Windows has no way to flush a folder. */
const NOTHING_TO_FLUSH = new Set([
  'ENOENT',
  'ENOTDIR',
  'ELOOP',
  'EACCES',
  'EPERM',
  'EISDIR',
  'EINVAL',
  'ENOTSUP',
  'ENOSYS',
  'EBADF',
]);

function flushOne(path: string, flags: number): void {
  try {
    const descriptor = fs.openSync(path, flags);

    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    if (!NOTHING_TO_FLUSH.has(codeOf(error) ?? '')) throw error;
  }
}

/** Puts a file's content on the device. Its name gets there with its folder. */
export function flushFile(path: string): void {
  const {O_NOFOLLOW, O_NONBLOCK, O_RDONLY, O_RDWR} = fs.constants;

  // Windows flushes only what is open for writing.
  flushOne(path, process.platform === 'win32' ? O_RDWR : O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
}

/** Puts the names in these folders on the device. */
export function flushFolders(folders: Iterable<string>): void {
  for (const folder of new Set(folders)) flushOne(folder, fs.constants.O_RDONLY | fs.constants.O_DIRECTORY);
}
