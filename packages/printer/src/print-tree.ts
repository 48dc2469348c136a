import type {Node} from '@babel/types';
import type {Doc, Writer} from '@coppice/doc/internals';
import {hardline} from '@coppice/doc/internals';
import {sourceOf, isNode} from '@coppice/syntax/parser';
import {attachComments, type Attached} from './comments/attach.ts';
import {canAttach, readCarried} from './comments/carried.ts';
import {printNote} from './comments/print.ts';
import {keepTypeCasts} from './comments/type-casts.ts';
import {Printer, type PrinterOptions} from './printer.ts';
import type {Style} from './style.ts';

export interface TreeOptions extends Pick<PrinterOptions, 'decorate'> {
  writer?: Writer;
  withComments?: boolean;
  /** May drop, move and respell comments before they are printed. */
  editNotes?: (attached: Attached) => void;
}

export function checkTree(ast: unknown, caller: string): asserts ast is Node {
  if (!isNode(ast)) throw new TypeError(`'${caller}' takes a syntax tree, such as the one that 'parse' returns.`);
}

/** A tree from another parser has no text here, but its lines tell where the empty ones were. */
function wasParted(previous: Node, next: Node): boolean {
  const end = previous.loc?.end.line;
  const above = next.leadingComments?.find(({loc}) => loc && end !== undefined && loc.start.line > end);

  return end !== undefined && ((above ?? next).loc?.start.line ?? 0) > end + 1;
}

function withoutLastLineEnds(text: string): string {
  let end = text.length;

  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;

  return text.slice(0, end);
}

/** Prints a whole tree, whoever built it, without the last line end. */
export function printTree(
  root: Node,
  style: Style,
  {writer, withComments = true, editNotes, decorate}: TreeOptions,
): string {
  const text = (root.type === 'File' && sourceOf(root)?.text) || '';
  const isAttached = withComments && canAttach(root);
  const restore = isAttached ? keepTypeCasts(root, text) : undefined;

  try {
    const attached = isAttached
      ? attachComments(root, text, {isPlain: style.layout === 'plain'})
      : withComments
        ? readCarried(root)
        : {table: new Map(), notes: []};

    editNotes?.(attached);

    const blankBetween: Style['blankBetween'] = (previous, next, printer) =>
      style.blankBetween?.(previous, next, printer) ?? (text ? undefined : wasParted(previous, next));

    const p = new Printer({...style, blankBetween, decoratorsFirst: true}, {text, notes: attached.table, decorate});
    const parts: Doc[] = [p.print(root)];

    // A custom visitor may pass over the node that holds a comment.
    for (const note of attached.notes)
      if (!note.printed) parts.push(/^(?:File|Program)$/.test(root.type) ? '' : hardline, printNote(note), hardline);

    return withoutLastLineEnds(p.layOut(parts, {}, writer).text);
  } finally {
    restore?.();
  }
}
