import {bold, color, dim, fillSep, hardline, join, layoutPretty, nest, renderAnsi, type Doc} from '@coppice/doc';
import type {Place} from '@coppice/engine';
import {applyEdits} from '@coppice/syntax/text';
import {clip, excerptOf} from './excerpt.ts';
import {hunksOf} from './line-diff.ts';
import {summarise} from './pretty-summary.ts';
import type {FileReport, Reporter, ReporterContext} from './reporter.ts';
import {byPosition, SourceText} from './source-text.ts';
import {harmless} from './text.ts';

const DEFAULT_WIDTH = 100;
const MOST_DIFF_LINES = 8;

const wordsOf = (text: string): string[] =>
  text
    .split(/[ \t\r\n]+/)
    .filter(Boolean)
    .map(harmless);
const prose = (text: string): Doc => fillSep(wordsOf(text));
const labelled = (label: string, body: Doc): Doc => ['  ', dim(`${label}:`), ' ', nest(label.length + 4, body)];

/** The finding's new text, if the fix changes nothing around it. */
function replacementOf({text, index}: SourceText, {position, end}: Place, fixed: string): string | undefined {
  const before = text.slice(0, index.offsetAt(position));
  const after = text.slice(index.offsetAt(end ?? position));
  const isLocal = fixed.length >= before.length + after.length && fixed.startsWith(before) && fixed.endsWith(after);

  return isLocal ? fixed.slice(before.length, fixed.length - after.length) : undefined;
}

function describeFix(source: SourceText, place: Place, fixed: string, width: number): Doc {
  const replacement = replacementOf(source, place, fixed)?.trim();

  if (replacement && !replacement.includes('\n')) return color('green', clip(replacement, width));

  const lines = hunksOf(source.text, fixed, 0)
    .flatMap((hunk) => hunk.lines)
    .filter((line) => line.slice(1).trim());

  if (lines.length && lines.every((line) => line.startsWith('-'))) {
    const isOwnLine = lines[0]!.slice(1).trim() === source.line(place.position.line)?.trim();

    if (isOwnLine)
      return color('green', lines.length === 1 ? 'remove this line' : `remove ${lines.length} lines from here`);
  }

  const first = lines.slice(0, MOST_DIFF_LINES);
  const margin = Math.min(...first.map((line) => line.slice(1).search(/\S/)));
  const rows: Doc[] = first.map((line) =>
    color(line[0] === '+' ? 'green' : 'red', clip(`${line[0]} ${line.slice(1 + margin).trimEnd()}`, width)),
  );

  return join(
    hardline,
    lines.length > first.length ? [...rows, dim(`… and ${lines.length - first.length} more`)] : rows,
  );
}

function diagnostic({name}: FileReport, source: SourceText, place: Place, width: number): Doc {
  const {
    position: {line, column},
    fixable,
    unsafe,
    why,
  } = place;
  const tone = place.severity ? 'yellow' : 'red';
  const number = String(line);
  // A failure of the whole file, or a finding about a path, has no line worth showing.
  const isLocated = Boolean(place.end) || line > 1 || column > 0;
  const excerpt = isLocated ? excerptOf(source, place, Math.max(10, width - number.length - 5)) : undefined;
  const where = harmless(name) + (excerpt || line > 1 ? `:${line}:${column + 1}` : '');
  const fixed = place.edit && applyEdits(source.text, [place.edit]);
  const severity = color(tone, bold(`${place.severity ?? 'error'}:`));
  const rows: Doc[] = [
    nest(2, fillSep([bold(where), severity, ...wordsOf(place.message), dim(`(${harmless(place.rule)})`)])),
  ];

  if (excerpt)
    rows.push(
      [dim(`  ${number} | `), excerpt.text],
      [dim(`  ${' '.repeat(number.length)} | `), color(tone, excerpt.marks)],
    );
  if (why) rows.push(labelled('why', prose(why)));
  if (fixed !== undefined) rows.push(labelled('fix', describeFix(source, place, fixed, Math.max(10, width - 7))));
  else if (fixable) rows.push(labelled('fix', dim('automatic')));

  if (unsafe)
    rows.push([
      '  ',
      nest(2, color('magenta', prose(`${fixable ? 'The fix is unsafe' : 'Not applied (unsafe)'}: ${unsafe}`))),
    ]);

  return [join(hardline, rows), hardline, hardline];
}

/** The default in a terminal: what, why and the fix for each finding, then what to run next. */
export function pretty(context: ReporterContext): Reporter {
  const width = context.columns ?? DEFAULT_WIDTH;

  function show(doc: Doc): string {
    const layout = layoutPretty(doc, {width});

    return context.color ? renderAnsi(layout) : layout.text;
  }

  return {
    wants: 'edits',

    file({file}) {
      if (!file.places.length) return '';

      const source = new SourceText(file.source);

      return file.places
        .toSorted(byPosition)
        .map((place) => show(diagnostic(file, source, place, width)))
        .join('');
    },

    end: (summary) => show(summarise(summary, context)),
  };
}
