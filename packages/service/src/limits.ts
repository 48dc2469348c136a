import {type Limits, messageOf} from '@coppice/config';
import type {Place} from '@coppice/engine';
import {isStackOverflow} from '@coppice/syntax/text';
import {failurePlace, type Task} from './task.ts';

export const MEGABYTE = 2 ** 20;

/** The heap of a worker. A file that is allowed more, and needs it, gets a worker of its own. */
export const DEFAULT_HEAP_MB = 4096;

// Babel's parser takes about 2.5 kB of stack for each level of brackets, and less for the other kinds of nesting.
const STACK_PER_LEVEL = 6 * 1024;
const MAX_STACK_MB = 4000;

/** The limits of time and memory are given again for each megabyte, or part of one. */
export const megabytesOf = (text: string): number => Math.max(1, Math.ceil(text.length / MEGABYTE));

export const secondsFor = (task: Task): number => task.settings.limits.time * megabytesOf(task.text);

export const memoryFor = (task: Task): number => task.settings.limits.memory * megabytesOf(task.text);

export const stackFor = ({depth}: Limits): number =>
  Math.min(MAX_STACK_MB, 4 + Math.ceil((depth * STACK_PER_LEVEL) / MEGABYTE));

export const howToRaise = (limit: keyof Limits): string => `"limits": {"${limit}": …} in .putout.json`;

/** Short of the limit, only the stack of the main thread was too small, and the user ruled out any other. */
export function tooDeep({depth}: Limits, isPastLimit: boolean): Place {
  const message = isPastLimit
    ? `The code is nested deeper than the limit of ${depth} levels. Raise it with ${howToRaise('depth')}.`
    : 'The code is nested too deeply for the main thread. Run without --no-worker.';

  return failurePlace('limits', message, 'parse');
}

/** For the commands that read files on the main thread, whose stack no setting can raise. */
export function describeReadFailure(error: unknown): string {
  return isStackOverflow(error) ? 'The code is nested too deeply for this command.' : messageOf(error);
}
