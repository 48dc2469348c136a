import {OK, PLACE} from '@coppice/config/exit-codes';
import {plural, type Summary} from '@coppice/reporters';
import type {Invocation} from './invocation.ts';

/** The exit code for the findings of a report. */
export function verdictOn({errorsCount, warningsCount}: Summary, {flags, terminal}: Invocation): number {
  const most = flags['max-warnings'] ?? Infinity;

  if (warningsCount > most)
    terminal.tell(
      'error',
      `There ${warningsCount === 1 ? 'is' : 'are'} ${plural(warningsCount, 'warning')}, and --max-warnings allows ${most}.`,
    );

  return errorsCount > warningsCount || warningsCount > most ? PLACE : OK;
}
