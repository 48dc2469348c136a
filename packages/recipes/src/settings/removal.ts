import {type Edit, lineStartAt} from '@coppice/syntax/text';
import type {Setting} from './tree.ts';

const COMMA = /^(?:\s|\/\*[^]*?\*\/|(?:\/\/|#).*\n)*,/;

/** The edits that take one child out of an object or a list. */
export function removalOf(text: string, parent: Setting, index: number): Edit[] {
  const {children, isBlock} = parent;
  const child = children[index]!;
  const start = isBlock && parent.kind === 'list' ? text.lastIndexOf('-', child.start) : child.start;
  const end = text.slice(0, child.setting.end).trimEnd().length;

  const commaAfter = (offset: number): number | undefined =>
    [isBlock ? null : COMMA.exec(text.slice(offset))].map((found) =>
      found ? offset + found[0].length - 1 : undefined,
    )[0];

  if (isBlock && children.length === 1) return [{start, end, text: parent.kind === 'list' ? '[]' : '{}'}];

  const own = commaAfter(end);
  const comma = own ?? (index > 0 ? commaAfter(children[index - 1]!.setting.end) : undefined);
  const last = comma === end ? end + 1 : end;
  const [space, lineEnd] = /^[ \t]*(\r?\n)?/.exec(text.slice(last))!;
  const lineStart = lineStartAt(text, start);
  const isFirstInLine = !text.slice(lineStart, start).trim();
  const takesSpaceAfter = isFirstInLine || (own !== undefined && !lineEnd);

  return [
    {
      start: isFirstInLine && lineEnd ? lineStart : takesSpaceAfter ? start : text.slice(0, start).trimEnd().length,
      end: takesSpaceAfter ? last + space.length : last,
      text: '',
    },
    ...(comma === undefined || comma === end ? [] : [{start: comma, end: comma + 1, text: ''}]),
  ];
}
