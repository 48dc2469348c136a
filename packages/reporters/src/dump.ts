import type {FileReport, Reporter, ReporterContext, Summary} from './reporter.ts';
import {harmless, painter, plural, type Paint} from './text.ts';

// One long message should not push every other row's rule off the screen.
const MAX_PADDING = 120;

function table({name, places}: FileReport, paint: Paint): string {
  const rows = places.map(
    ({position, message, rule, severity}) =>
      [`${position.line}:${position.column}`, harmless(message), harmless(rule), severity] as const,
  );
  const widthOf = (column: 0 | 1 | 2): number =>
    Math.min(
      MAX_PADDING,
      rows.reduce((most, row) => Math.max(most, row[column].length), 0),
    );
  const widths = [widthOf(0), widthOf(1), widthOf(2)] as const;

  const lines = rows.map(
    ([at, message, rule, severity]) =>
      ` ${paint('dim', at.padEnd(widths[0]))}  ${severity ? paint('yellow', 'warning') : `${paint('red', 'error')}  `} ${message.padEnd(widths[1])}  ${paint('dim', rule.padEnd(widths[2]))} \n`,
  );

  return `${paint('underline', harmless(name))}\n${lines.join('')}\n`;
}

/** Putout's closing lines. */
export function totals(
  {errorsCount, warningsCount, filesCount, fixableCount, unsafeCount}: Summary,
  context: ReporterContext,
): string {
  if (!errorsCount) return '';

  const paint = painter(context);
  const isRedlint = context.tool === 'redlint';
  const some = (count: number): string => (count === errorsCount ? '' : `${count} `);
  const fails = errorsCount > warningsCount;
  const counts = [
    fails && plural(errorsCount - warningsCount, 'error'),
    warningsCount && plural(warningsCount, 'warning'),
  ];
  const lines = [`${fails ? '✖' : '⚠'} ${counts.filter(Boolean).join(' and ')} in ${plural(filesCount, 'file')}`];

  // Without the same flags, `fix` would run other rules than those that were reported.
  const fix = (flags: string): string => harmless(`redlint fix${flags} ${context.scope ?? ''}`.trim());

  if (fixableCount)
    lines.push(`  ${some(fixableCount)}fixable with ${isRedlint ? `\`${fix('')}\`` : 'the `--fix` option'}`);
  if (unsafeCount)
    lines.push(
      `  ${some(unsafeCount)}fixable with \`${isRedlint ? fix(' --unsafe') : '--fix --unsafe'}\`, which can change behaviour`,
    );

  return lines.map((line) => `${paint('bold', paint(fails ? 'red' : 'yellow', line))}\n`).join('');
}

export const stream = (context: ReporterContext): Reporter => ({
  file: ({file}) => (file.places.length ? table(file, painter(context)) : ''),
});

export const dump = (context: ReporterContext): Reporter => ({
  ...stream(context),
  end: (summary) => totals(summary, context),
});

function memoryUse(): string {
  const {heapUsed, heapTotal, rss} = process.memoryUsage();

  return Object.entries({'heap used': heapUsed, 'heap total': heapTotal, rss})
    .map(([name, bytes]) => `${name}: ${(bytes / 2 ** 20).toFixed(2)}mb\n`)
    .join('');
}

function elapsed(): string {
  const seconds = process.uptime();

  return `time: ${String(Math.floor(seconds / 60)).padStart(2, '0')}:${(seconds % 60).toFixed(3).padStart(6, '0')}\n`;
}

export const memory = (context: ReporterContext): Reporter => ({
  ...stream(context),
  end: (summary) => `${totals(summary, context)}\n${memoryUse()}`,
});

export const time = (context: ReporterContext): Reporter => ({
  ...stream(context),
  end: (summary) => `${totals(summary, context)}\n${memoryUse()}${elapsed()}`,
});
