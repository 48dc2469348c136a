// What the watch modes of both commands share.
import {shortPath} from '@coppice/paths';
import {plural} from '@coppice/reporters';
import {invalidOption} from '@coppice/service';
import type {Invocation} from './invocation.ts';

const ONE_TIME_FLAGS = [
  'interactive',
  'verify',
  'staged',
  'shard',
  'write-baseline',
  'prune-baseline',
  'output-file',
  'no-worker',
] as const;

export function refuseOneTimeFlags({flags}: Invocation): void {
  const rival = ONE_TIME_FLAGS.find((name) => flags[name]);

  if (rival) throw invalidOption(`--watch cannot go with --${rival}.`);
}

/** In a terminal, the last round's output makes room for the next. It stays in the scrollback. */
export function announce({terminal}: Invocation, [first, ...others]: readonly string[]): void {
  if (first === undefined) return;

  if (terminal.out.isTerminal && process.env.TERM !== 'dumb') terminal.out.write('\x1b[2J\x1b[H');

  terminal.tell(
    'note',
    `${shortPath(first)}${others.length > 0 ? ` and ${plural(others.length, 'more file')}` : ''} changed.`,
  );
}

export const WAITING = 'Watching for changes. Ctrl-C stops.';
