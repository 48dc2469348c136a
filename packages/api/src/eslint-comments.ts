// The comments that switch off all of ESLint's rules, and so ours.
import type {Place} from '@coppice/engine';

type Position = Place['position'];

export interface EslintComment {
  type: string;
  value: string;
  range: [number, number];
  loc: {start: Position; end: Position};
}

const BLANKET = /^\s*eslint-disable(-line|-next-line)?\s*(?:\s--+\s[^]*)?$/;

const formOf = ({value}: EslintComment): string | undefined => BLANKET.exec(value)?.[1];

/** ESLint takes a range only from a block comment. */
export const isBlanket = (comment: EslintComment): boolean =>
  BLANKET.test(comment.value) && (comment.type === 'Block' || formOf(comment) !== undefined);

const keyOf = ({rule, position}: Place): string => `${rule} ${position.line} ${position.column}`;

function coveredLines(comment: EslintComment): number[] {
  const form = formOf(comment);

  return form ? [form === '-line' ? comment.loc.start.line : comment.loc.end.line + 1] : [];
}

/**
 * The findings that Coppice leaves out because of these comments, each where ESLint will hide it. Unless it is told of
 * them, ESLint takes the comments for unused, and `--fix` removes first them and then the code that they protected.
 */
export function hiddenBy(comments: readonly EslintComment[], text: string, lint: (text: string) => Place[]): Place[] {
  if (comments.length === 0) return [];

  let disarmed = text;

  for (const {
    range: [start, end],
  } of comments)
    disarmed =
      disarmed.slice(0, start) + disarmed.slice(start, end).replace('eslint-', 'eslint_') + disarmed.slice(end);

  const shown = new Set(lint(text).map(keyOf));
  const lines = comments.flatMap(coveredLines);
  const firstRangeLine = comments.find((comment) => !formOf(comment))?.loc.start.line ?? Infinity;

  return lint(disarmed)
    .filter((place) => !shown.has(keyOf(place)))
    .map(({rule, message, severity, position}) => {
      // A comment also counts on the line that ESLint's own rule would report, which may be another than ours.
      const line =
        position.line >= firstRangeLine ? position.line : (lines.find((each) => each >= position.line) ?? lines.at(-1));

      return {rule, message, severity, position: line && line !== position.line ? {line, column: 0} : position};
    });
}
