import type {Node} from '@babel/types';
import {shiftSpace} from './copy.ts';
import {countBreaks, spaceBefore, type Entry, type ListLayout} from './list-layout.ts';
import {hasBreak} from './original.ts';
import type {PatchPass, Shift} from './pass.ts';

/** The white space that a list uses where the source has none to offer. */
export interface Spacing {
  opening: string;
  closing: string;
  /** Between two items, near the entry with this index. */
  between(index: number): string;
  /** The list is laid out anew, one item to a line. */
  isExpanded: boolean;
}

const STANDS_APART = /^(?:(?:Function|Class|TSInterface|TSEnum)Declaration|Class(?:Private)?Method)$/;

const withoutBlankLines = (space: string): string => /(?:\r\n?|\n)[ \t]*$/.exec(space)?.[0] ?? space;

/** Of two spaces that meet when the item between them goes, the one that parts more. */
export const widerSpace = (first: string, second: string): string =>
  countBreaks(first) > countBreaks(second) ? first : second;

function standsApart(node: Node): boolean {
  return STANDS_APART.test((('declaration' in node && node.declaration) || node).type);
}

/** Would a person leave a blank line between these two statements? */
export function wantsBlankLine(previous: Node, next: Node): boolean {
  const endsGroup =
    previous.type !== next.type && (previous.type === 'Directive' || previous.type === 'ImportDeclaration');

  return endsGroup || standsApart(previous) || standsApart(next);
}

/** The space in `<a b />` belongs to the slash. */
export const losesSlash = ({original}: PatchPass, parent: Node, layout: ListLayout): boolean =>
  parent.type === 'JSXOpeningElement' && !parent.selfClosing && original.text.startsWith(' /', layout.end - 1);

export function spacingOf(
  pass: PatchPass,
  parent: Node,
  count: number,
  layout: ListLayout | undefined,
  shift: Shift,
): Spacing {
  const {original, out, style} = pass;
  const {lineEnd} = style;

  if (!layout) {
    const between = out.isAtLineStart ? lineEnd + out.indent : ' ';

    return {opening: '', closing: '', between: () => between, isExpanded: false};
  }

  const {entries, kind} = layout;
  const first = entries[0]!;
  const oldCount = entries.length - 1;
  const isProgram = parent.type === 'Program';
  const opening = shiftSpace(first.detached[0]?.space ?? spaceBefore(first), shift);
  const lastSpace = entries.at(-1)!.space;
  const closing = losesSlash(pass, parent, layout) && !hasBreak(lastSpace) ? '' : shiftSpace(lastSpace, shift);
  const isCase = parent.type === 'SwitchCase';
  const isOutgrown =
    count > oldCount && opening !== '' && !original.spansLines(layout) && parent.type !== 'TSTypeLiteral';

  if (kind.isBody && !isProgram && ((oldCount === 0 && count > 0) || (isOutgrown && !isCase))) {
    const line = lineEnd + out.indent + style.indentUnit;

    return {opening: line, closing: isCase ? '' : lineEnd + out.indent, between: () => line, isExpanded: true};
  }

  if (isProgram && oldCount === 0)
    return {
      opening: first.detached[0]?.space ?? '',
      closing: count ? lineEnd : closing,
      between: () => lineEnd,
      isExpanded: count > 0,
    };

  const lineOf = ({start}: Entry): string => shiftSpace(lineEnd + original.indentAt(start), shift);
  const isOnLines =
    isProgram || hasBreak(spaceBefore(first)) || (first.detached.length > 0 && original.spansLines(layout));

  function between(index: number): string {
    if (oldCount === 0)
      return hasBreak(opening) ? withoutBlankLines(opening) : isOnLines ? lineOf(first) + style.indentUnit : ' ';

    const neighbour = entries[Math.max(0, Math.min(Math.max(index, 1), oldCount - 1))]!;
    const space = withoutBlankLines(shiftSpace(spaceBefore(neighbour), shift));

    if (hasBreak(space)) return space;

    if (isOnLines && (kind.isBody || oldCount === 1)) return lineOf(neighbour);

    if (oldCount > 1) return kind.separator || kind.isBody ? space : ' ';

    // One decorator shows its habit by what follows it.
    return first.node?.type === 'Decorator' &&
      original.spansLines({start: first.end, end: original.nextToken(first.end)})
      ? lineOf(first)
      : ' ';
  }

  return {opening, closing, between, isExpanded: false};
}
