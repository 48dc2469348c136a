// Writes the code that moves into its new file.
import {TextEditor} from '@coppice/patcher/text';
import type {Span} from '@coppice/processors/parts';
import {applyEdits, type Binding, type Edit} from '@coppice/syntax';
import type {TopLevel} from '../load-order.ts';
import {quoted, Refusal} from '../sources.ts';
import type {Move} from './move.ts';
import {isOnlyType, type Selection} from './selection.ts';
import {spanWithComments} from './spans.ts';

/** The spans and the edits count in the old file. */
export interface Arrival {
  /** What a new file starts with. Undefined for one that has code already. */
  header: readonly Span[] | undefined;
  spans: readonly Span[];
  edits: readonly Edit[];
  /** The target's imports of the export, which its declaration replaces. */
  replaced: readonly Binding[];
  /** The target's own declarations that the code uses. */
  awaited: readonly Binding[];
}

function editedSlice(text: string, {start, end}: Span, edits: readonly Edit[]): string {
  const own = edits.filter((edit) => start <= edit.start && edit.end <= end);

  return applyEdits(
    text.slice(start, end),
    own.map((edit) => ({...edit, start: edit.start - start, end: edit.end - start})),
  );
}

/** At the end, or above the first statement that needs the export while the file loads. */
export function place(move: Move, from: TopLevel, to: TopLevel, {statements}: Selection, arrival: Arrival): void {
  const {header, spans, edits, replaced, awaited} = arrival;
  const editor = new TextEditor((header ? from : to).file);
  const code = spans.map((span) => editedSlice(from.text, span, edits)).join('\n\n');
  const user = to.body.findIndex((_, at) => to.usesRunBy(at).some(({binding}) => replaced.includes(binding!)));
  const write = (start: number, end: number, text: string): void =>
    move.renamerOf(move.target).add({start, end, text: text.replaceAll(/\r?\n/g, editor.eol)});

  if (header) {
    const opening = header.map((span, index) => {
      const next = header[index + 1];
      const isApart = !next || /\n\s*\n/.test(from.text.slice(span.end, next.start));

      return editedSlice(from.text, span, edits) + (isApart ? '\n\n' : '\n');
    });

    return write(0, to.text.length, `${opening.join('')}${code}\n`);
  }

  if (user < 0) return write(to.text.trimEnd().length, to.text.trimEnd().length, `\n\n${code}`);

  const {start} = spanWithComments(editor, to.file.program, user);
  const late = awaited.find(
    (each) => each.kind !== 'function' && !isOnlyType(each) && to.indexOf(each.declarations[0]!.id) >= user,
  );

  if (late && statements.some((at) => from.usesRunBy(at).length > 0))
    throw new Refusal(`${quoted(move.target)} uses it above '${late.name}', which it needs`);

  write(start, start, `${code}\n\n`);
}
