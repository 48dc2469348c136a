import {plural} from '@coppice/reporters';
import {invalidOption, type LintRequest} from '@coppice/service';
import type {Invocation} from './invocation.ts';

export const BASELINE_WRITERS = ['write-baseline', 'prune-baseline'] as const;

export function baselineMode({flags}: Invocation): NonNullable<LintRequest['baseline']> {
  const writer = BASELINE_WRITERS.find((name) => flags[name]);
  const rival = (['no-baseline', 'dry-run', 'staged', 'shard'] as const).find((name) => flags[name]);

  if (writer && rival) throw invalidOption(`--${writer} cannot go with --${rival}.`);

  if (writer) return writer === 'write-baseline' ? 'record' : 'prune';

  return flags['no-baseline'] ? 'off' : 'hide';
}

export function noteHidden({flags, terminal, note}: Invocation, hidden: number): void {
  if (hidden > 0 && !flags['write-baseline'] && terminal.err.isTerminal)
    note(`${plural(hidden, 'known finding')} not shown; --no-baseline shows them.`);
}
