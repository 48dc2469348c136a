// A worker that hangs or dies sends no message, so it writes what it is doing into memory that the main thread shares.
import {parentPort} from 'node:worker_threads';
import {writeFully} from '@coppice/disk';

/** The slots: the id of its task, and the numbers of the names that it announced. 0 is none. */
export const TASK = 0;
export const RULE = 1;
export const LOADING = 2;
export const SLOTS = 3;

export interface Announcement {
  kind: 'name';
  name: string;
}

type NameWriter = (name: string | undefined) => void;

/** For the worker's side. */
export function statusWriters(status: Int32Array): {onLoad: NameWriter; onRule: NameWriter} {
  const numbers = new Map<string | undefined, number>([[undefined, 0]]);

  const writerOf =
    (slot: number): NameWriter =>
    (name) => {
      let number = numbers.get(name);

      if (number === undefined) {
        numbers.set(name, (number = numbers.size));
        parentPort!.postMessage({kind: 'name', name: name!} satisfies Announcement);
      }

      status[slot] = number;
    };

  return {onLoad: writerOf(LOADING), onRule: writerOf(RULE)};
}

/** Node relays a worker's output through the main thread, and loses the end of it. Standard output is the report's. */
export function printToStandardError(): void {
  process.stdout.write = process.stderr.write = (chunk: string | Uint8Array) => writeFully(2, Buffer.from(chunk));
}
