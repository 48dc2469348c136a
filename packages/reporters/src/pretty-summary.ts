import {bold, color, dim, group, hardline, line, nest, reflow, type Doc} from '@coppice/doc';
import type {ReporterContext, Summary} from './reporter.ts';
import {harmless, plural} from './text.ts';

const MOST_RULES = 8;
const MANY_FINDINGS = 20;

type Suggestion = [command: string, effect: string];

function suggest(
  {errorsCount, failureCount, fixableCount, unsafeCount, fixedCount}: Summary,
  context: ReporterContext,
): Suggestion[] {
  const {scope = '', dryRun} = context;
  const isRedlint = context.tool === 'redlint';
  const command = (flags: string): string =>
    harmless(`${isRedlint ? 'redlint fix' : 'putout --fix'}${flags} ${scope}`.trim());
  const suggestions: Suggestion[] = [];

  if (fixedCount)
    suggestions.push(
      dryRun
        ? [command(''), 'applies these fixes']
        : [isRedlint ? 'redlint undo' : 'putout --undo', 'takes the fixes back'],
    );
  else if (fixableCount)
    suggestions.push([command(''), `fixes ${fixableCount}`], [command(' --dry-run'), 'shows the diff first']);

  if (unsafeCount)
    suggestions.push([command(` --unsafe ${isRedlint ? '--dry-run' : '--interactive'}`), 'reviews the unsafe fixes']);

  if (!isRedlint && errorsCount - failureCount > MANY_FINDINGS) {
    suggestions.push([
      harmless(`putout --write-baseline ${scope}`.trim()),
      'accepts these, so that only new ones fail',
    ]);
  }

  return suggestions;
}

function rulesTable({byRule, errorsCount}: Summary): Doc[] {
  if (errorsCount <= MANY_FINDINGS) return [];

  const rules = [...byRule].sort((a, b) => b[1] - a[1]);
  const digits = String(rules[0]?.[1]).length;
  const rows: Doc[] = rules
    .slice(0, MOST_RULES)
    .map(([rule, count]) => `  ${String(count).padStart(digits)}  ${harmless(rule)}`);

  return rules.length > MOST_RULES ? [...rows, dim(`  and ${plural(rules.length - MOST_RULES, 'more rule')}`)] : rows;
}

export function summarise(summary: Summary, context: ReporterContext): Doc {
  const {count, errorsCount, warningsCount, filesCount, failureCount, fixedCount, fixedFilesCount} = summary;
  const rows: Doc[] = [];
  const headline = (tone: 'green' | 'yellow' | 'red', text: string): void =>
    void rows.push(bold(color(tone, nest(2, reflow(text)))));

  if (fixedCount)
    headline(
      'green',
      `✔ ${context.dryRun ? 'Would fix' : 'Fixed'} ${plural(fixedCount, 'finding')} in ${plural(fixedFilesCount, 'file')}`,
    );

  if (errorsCount) {
    const counts = {finding: errorsCount - failureCount - warningsCount, warning: warningsCount, error: failureCount};
    const parts = Object.entries(counts).flatMap(([noun, amount]) => (amount > 0 ? plural(amount, noun) : []));
    const text = `${parts.join(' and ')}${fixedCount ? ' left' : ''} in ${plural(filesCount, 'file')}`;

    if (errorsCount > warningsCount) headline('red', `✖ ${text}`);
    else headline('yellow', `⚠ ${text}`);
  } else if (!fixedCount) {
    headline(
      'green',
      `✔ No ${summary.knownCount ? 'new ' : ''}findings${context.tool === 'redlint' ? '' : ` in ${plural(count, 'file')}`}`,
    );
  }

  const suggestions = suggest(summary, context);
  const widest = Math.max(...suggestions.map(([command]) => command.length));
  const isNarrow = suggestions.some(([, effect]) => widest + effect.length + 4 > (context.columns ?? Infinity));

  rows.push(...rulesTable(summary));

  if (summary.minified.count > MANY_FINDINGS) {
    const {count: amount, example} = summary.minified;
    const advice = `${amount} are in minified code, such as ${harmless(example!)}. Put generated files under "ignore" in .putout.json.`;

    rows.push('', ['  ', color('yellow', nest(2, reflow(advice)))]);
  }

  if (suggestions.length) rows.push('');

  for (const [command, effect] of suggestions) {
    rows.push(
      group([
        '  ',
        color('cyan', command),
        isNarrow ? '' : ' '.repeat(widest - command.length + 1),
        nest(4, [line, dim(effect)]),
      ]),
    );
  }

  return rows.map((row) => [row, hardline]);
}
