// A full heap on the main thread ends the process with V8's own error, so a text is measured before it is parsed there.
import {isAbsolute} from 'node:path';
import type {UserError} from '@coppice/config';
import {isStackOverflow, screenParses} from '@coppice/syntax';
import {failure} from './errors.ts';
import {estimateTreeMb, HOW_TO_RAISE_HEAP, mainHeapMb} from './heap.ts';
import type {Service} from './service.ts';

/** Runs work that writes nothing, and turns a file that is too much for this thread into a plain error. */
export async function withinHeap<Result>(service: Service, work: () => Promise<Result>): Promise<Result> {
  let refusal: UserError | undefined;

  const stopScreening = screenParses((text, {filename}) => {
    const room = mainHeapMb() / 2;

    if (estimateTreeMb(text, room) <= room) return;

    const name = filename && isAbsolute(filename) ? service.shownName(filename) : (filename ?? 'A script');

    throw (refusal ??= failure(
      `${name} would not fit into Node's heap of ${mainHeapMb()} MB. Nothing was changed. ` +
        `Raise the heap with ${HOW_TO_RAISE_HEAP}.`,
    ));
  });

  try {
    const result = await work();

    // A reader may have taken the refusal for a syntax error, and gone on without the file.
    if (refusal) throw refusal;

    return result;
  } catch (error) {
    if (refusal) throw refusal;

    throw isStackOverflow(error)
      ? failure(`A file of the project is nested too deeply for this command. Nothing was changed.`, error)
      : error;
  } finally {
    stopScreening();
  }
}
