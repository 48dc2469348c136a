import fs from 'node:fs';
import {codeOf} from './errors.ts';

const FIRST_PAUSE_MS = 5;

export const sleep = (ms: number): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** On Windows and its shares, a rename fails while a virus scanner or an indexer has the file open. That soon passes. */
export function renameWithRetries(from: string, to: string): void {
  const isWindows = process.platform === 'win32';
  const passing = isWindows ? ['EPERM', 'EBUSY', 'EACCES'] : ['EPERM', 'EBUSY'];
  const longestPause = isWindows ? 1280 : 320;

  for (let pause = FIRST_PAUSE_MS; ; pause *= 2) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (pause > longestPause || !passing.includes(codeOf(error) ?? '')) throw error;

      sleep(pause);
    }
  }
}
