import type {Node} from '@babel/types';
import type {Doc} from '@coppice/doc/part';
import {quietHardline, verbatim} from '@coppice/doc/primitives';
import {displayWidth} from '@coppice/doc/width';
import {walk} from '@coppice/syntax/walk';
import {isTypeMember} from './nodes/members.ts';
import {endsInSemicolon, needsGuard} from './nodes/semicolons.ts';
import {isLoopHead} from './nodes/statements.ts';
import type {Printer} from './printer.ts';
import {textNeedsParens} from './text-parens.ts';

const normalise = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The offsets of the line ends that are content. Equal text elsewhere is taken for content too, which does no harm. */
function contentLineEnds(node: Node, text: string): Set<number> {
  const found = new Set<number>();

  function mark(raw: unknown, isWhole: (start: number, end: number) => boolean): void {
    if (typeof raw !== 'string' || !/[\r\n]/.test(raw)) return;

    const content = normalise(raw);

    for (let start = text.indexOf(content); start >= 0; start = text.indexOf(content, start + 1)) {
      if (!isWhole(start, start + content.length)) continue;

      for (const {index} of content.matchAll(/\n/g)) found.add(start + index);
    }
  }

  const isQuasi = (start: number, end: number): boolean =>
    '`}'.includes(text[start - 1]!) && (text[end] === '`' || text.startsWith('${', end));

  walk(node, (inner) => {
    if (inner.type === 'TemplateElement') mark(inner.value.raw, isQuasi);
    else if (inner.type === 'StringLiteral' || inner.type === 'DirectiveLiteral') mark(inner.extra?.raw, () => true);
  });

  return found;
}

function shiftable(node: Node, original: string, indent: string, maxWidth: number): Doc {
  const text = normalise(original);
  const [first = '', ...rest] = text.split('\n');
  const content = rest.length > 0 ? contentLineEnds(node, text) : undefined;

  // Old text counts for little, so that a line is not wrapped merely because it was long already.
  const parts = [verbatim(first, {width: Math.min(displayWidth(first), maxWidth)})];
  let offset = first.length;

  for (const line of rest) {
    const isFixed = content!.has(offset) || line !== '' && !line.startsWith(indent);

    if (isFixed) parts.push(verbatim(`\n${line}`, {breaksParent: false}));
    else parts.push(quietHardline, verbatim(line.slice(indent.length)));

    offset += line.length + 1;
  }

  return parts;
}

/** Original text as a child of new code. */
export function embedText(node: Node, text: string, indent: string, p: Printer): Doc {
  const parent = p.stack.at(-1)!;
  const isUnterminated = isTypeMember(node) || isLoopHead(node, parent);
  const doc = shiftable(node, isUnterminated ? text.replace(/\s*[;,]$/, '') : text, indent, p.style.width / 5);

  if (textNeedsParens(node, text, p.stack)) return ['(', doc, ')'];

  if (isUnterminated) return doc;

  if (p.style.semicolons) return endsInSemicolon(node) && !text.endsWith(';') ? [doc, ';'] : doc;

  return node.type === 'ExpressionStatement' && needsGuard(node, text, parent, false) ? [';', doc] : doc;
}
