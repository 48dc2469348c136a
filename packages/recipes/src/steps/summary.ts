import type {Advice} from '../plan.ts';
import {groupedAdvice, section} from '../summary.ts';

export interface RecipeOutcome {
  /** How many files each happens to. */
  counts: Readonly<Record<'changed' | 'created' | 'moved' | 'removed', number>>;
  advice: readonly Advice[];
  /** The commands that bring the installed packages up to date. */
  installs: readonly string[];
}

function headline({counts}: RecipeOutcome, isDryRun: boolean): string {
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([done, count]) => `${isDryRun ? done.slice(0, -1) : done} ${count} ${count === 1 ? 'file' : 'files'}`);
  const text = parts.join(', ');

  if (!text) return 'There is nothing to change.';

  return isDryRun ? `Would ${text}.` : `${text[0]!.toUpperCase()}${text.slice(1)}.`;
}

export function summaryOfRecipe(outcome: RecipeOutcome, isDryRun: boolean): string {
  const {counts, advice, installs} = outcome;
  const isWritten = !isDryRun && Object.values(counts).some(Boolean);

  return [
    headline(outcome, isDryRun),
    ...section('Left to do by hand', groupedAdvice(advice.filter(({mayBreak}) => mayBreak))),
    ...section('Notes', groupedAdvice(advice.filter(({mayBreak}) => !mayBreak))),
    ...(isWritten ? ['', ...installs, `Run the tests now. 'putout --undo' takes all of it back.`] : []),
  ].join('\n');
}
