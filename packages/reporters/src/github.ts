import {posix} from 'node:path';
import type {Place} from '@coppice/engine';
import {totals} from './dump.ts';
import type {Reporter, ReporterContext} from './reporter.ts';
import {harmless} from './text.ts';

const encode = (text: string, special: RegExp): string => harmless(text.replace(special, encodeURIComponent));

function annotation(file: string, {position, end, rule, message, why, unsafe, severity}: Place): string {
  // GitHub takes columns only for an annotation on one line.
  const range =
    end && end.line > position.line
      ? {endLine: end.line}
      : {col: position.column + 1, endColumn: Math.max(end?.column ?? 0, position.column + 1)};

  const properties = Object.entries({file, line: position.line, ...range, title: rule}).map(
    ([key, value]) => `${key}=${encode(String(value), /[%\r\n:,]/g)}`,
  );

  // The job's log shows only the message.
  const headline = `${file}:${position.line}:${position.column + 1}: ${message} (${rule})`;
  const text = [headline, why, unsafe && `The fix is unsafe: ${unsafe}`].filter(Boolean).join('\n');

  return `::${severity ?? 'error'} ${properties.join(',')}::${encode(text, /[%\r\n]/g)}\n`;
}

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export const github = (context: ReporterContext): Reporter => ({
  file: ({file}) =>
    file.places.map((place) => annotation(posix.join(context.repositoryPrefix ?? '', file.name), place)).join(''),
  end: (summary) => totals(summary, {...context, color: false}),
});
