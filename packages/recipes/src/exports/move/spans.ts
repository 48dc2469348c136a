// Where statements lie in a text, with the comments that belong to them.
import type {TextEditor} from '@coppice/patcher/text';
import type {Span} from '@coppice/processors/parts';
import {isDocComment, isFileHeader, isStandalone, type Edit, type Node, type Program} from '@coppice/syntax';
import {lineStartAt} from '@coppice/syntax/text';

const ABOUT_THE_FILE = /@(?:file|fileoverview|module|packageDocumentation|license|jsx\w*|flow|ts-nocheck)\b|copyright/i;

/** With the comments right above it, its doc comment, and a comment at the end of its line. */
export function spanWithComments(editor: TextEditor, program: Program, index: number): Span {
  const statement = program.body[index]!;
  const previous = program.body[index - 1] ?? program.directives.at(-1) ?? program.interpreter;
  const from = previous ? (editor.lineEndAfter(previous) ?? previous.end!) : 0;
  let start = statement.start!;

  for (const comment of editor.commentsIn(from, start).toReversed()) {
    const isApart = /\n\s*\n/.test(editor.text.slice(comment.end!, start));
    const isItsDoc = start === statement.start && isDocComment(comment) && !ABOUT_THE_FILE.test(comment.value);

    if (
      isStandalone(comment) ||
      (isApart && !(isItsDoc && previous)) ||
      (!previous && !isItsDoc && isFileHeader(comment))
    )
      break;

    start = comment.start!;
  }

  return {start, end: editor.lineEndAfter(statement) ?? editor.endOf(statement)};
}

/** Spans with only white space between them become one. */
export function joinSpans(text: string, spans: readonly Span[]): Span[] {
  const joined: Span[] = [];

  for (const span of spans) {
    const last = joined.at(-1);

    if (last && !text.slice(last.end, span.start).trim()) last.end = span.end;
    else joined.push({...span});
  }

  return joined;
}

/** It takes the span's lines with it, and one of two gaps that would meet. */
export function removalOf(text: string, {start, end}: Span): Edit {
  const before = text.slice(0, start).trimEnd().length;
  const after = text.length - text.slice(end).trimStart().length;
  const next = Math.max(end, lineStartAt(text, after));
  const lines = (from: number, to: number): number => text.slice(from, to).split('\n').length;

  if (before === 0) return {start, end: after, text: ''};

  if (after === text.length) return {start: before, end, text: ''};

  return lines(before, start) > lines(end, after)
    ? {start, end: after, text: ''}
    : {start: before, end, text: next === end && lines(before, start) > 1 ? text.slice(before, start) : ''};
}

/** The `export` keyword for a declaration. It stands after a class's decorators, where every compiler takes it. */
export function exportKeywordFor(text: string, declaration: Node): Edit {
  const decorator = declaration.type === 'ClassDeclaration' ? declaration.decorators?.at(-1) : undefined;
  const start = decorator
    ? decorator.end! + text.slice(decorator.end!).search(/\b(?:abstract|class)\s/)
    : declaration.start!;

  return {start, end: start, text: 'export '};
}
