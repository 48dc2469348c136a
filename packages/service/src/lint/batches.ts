// The fixes of a batch share their flushes to the disk.
import {MEGABYTE} from '../limits.ts';
import type {FileResult} from './result.ts';

interface Batch {
  batch: FileResult[];
  isLast: boolean;
}

const MOST_FILES = 1000;
const MOST_BYTES = 4 * MEGABYTE;

/** A fix must not wait long for its batch: the run may be stopped, or the file edited. */
const MOST_MS = 2000;

/** With `mayForget`, a file without findings gives up its text and takes no room, so a short run writes only once. */
export async function* inBatches(results: AsyncIterable<FileResult>, mayForget: boolean): AsyncGenerator<Batch> {
  const open = (): {batch: FileResult[]; files: number; bytes: number; since: number} => ({
    batch: [],
    files: 0,
    bytes: 0,
    since: Date.now(),
  });
  let current = open();

  for await (const result of results) {
    current.batch.push(result);

    if (mayForget && result.code === undefined && result.places.length === 0) {
      result.original = undefined;
    } else {
      current.files++;
      current.bytes += result.original?.bytes.length ?? 0;
    }

    if (current.files < MOST_FILES && current.bytes < MOST_BYTES && Date.now() - current.since < MOST_MS) continue;

    yield {batch: current.batch, isLast: false};
    current = open();
  }

  yield {batch: current.batch, isLast: true};
}

/** For a run that writes nothing. */
export async function* oneByOne(results: AsyncIterable<FileResult>): AsyncGenerator<Batch> {
  for await (const result of results) yield {batch: [result], isLast: false};
}
