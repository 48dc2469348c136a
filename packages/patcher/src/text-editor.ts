// Edits by offset, for a change that reshapes statements: what is inside them keeps its bytes, with no tree to compare.
import type {Comment, File, Node, Program, Statement} from '@babel/types';
import {firstFrom, quoteString} from '@coppice/printer/fragments';
import {isFileHeader, walk} from '@coppice/syntax/parser';
import {applyEdits, indentAt, lineStartAt, memo, type Edit} from '@coppice/syntax/text';
import type {OriginalText} from './original.ts';
import {habitOf, originalTextOf, type HabitName, type SharedHabits} from './parsed-text.ts';
import {CONTINUES} from './statements.ts';
import {detectLineEnd, type Habits} from './style.ts';

export {SharedHabits} from './parsed-text.ts';

const REST_OF_LINE = /[ \t]*(?:\r?\n|$)/y;
const WIDEST_BRACES = 70;

/** Would the statement continue a line above it that has no semicolon? */
export const continuesLine = (text: string, {start}: Node): boolean =>
  CONTINUES.statement.test(text.slice(start!, start! + 2));

/** Collects edits to a file's text, and writes new code the way that the file does. */
export class TextEditor {
  /** The text before the edits. All offsets count in it. */
  readonly text: string;
  readonly eol: string;
  readonly #file: File;
  readonly #program: Program;
  readonly #original: OriginalText;
  readonly #shared: SharedHabits | undefined;
  readonly #habits = new Map<HabitName, Habits[HabitName] | undefined>();
  readonly #edits: Edit[] = [];
  readonly #shifts: Edit[] = [];
  /** For each run of removed lines, its start by its end. */
  readonly #removals = new Map<number, number>();
  readonly #ending: string[] = [];

  constructor(file: File, shared?: SharedHabits) {
    this.#file = file;
    this.#program = file.program;
    this.#original = originalTextOf(file);
    this.#shared = shared;
    this.text = this.#original.text;
    this.eol = detectLineEnd(this.text);
  }

  #habit<Name extends HabitName>(name: Name): Habits[Name] | undefined {
    const habit = memo(this.#habits, name, () => habitOf(this.#file, name, this.#original) ?? this.#shared?.get(name));

    return habit as Habits[Name] | undefined;
  }

  /** A semicolon, unless the file does without. */
  get semicolon(): string {
    return this.#habit('semicolons') === false ? '' : ';';
  }

  get indentUnit(): string {
    return this.#habit('indentUnit') ?? '  ';
  }

  /** A string that takes the place of another keeps that one's quotes. */
  string(value: string, replaced?: Node): string {
    const quote = replaced?.type === 'StringLiteral' ? this.text[replaced.start!] : this.#habit('quote');

    return quoteString(value, quote ?? `'`);
  }

  /** `{a, b}`, on several lines if it is long. */
  braces(items: readonly string[], room = WIDEST_BRACES): string {
    if (items.length === 0) return '{}';

    const padding = this.#habit('bracketSpacing') === false ? '' : ' ';
    const line = `{${padding}${items.join(', ')}${padding}}`;

    if (line.length <= room) return line;

    const comma = (this.#habit('trailingComma') ?? 'none') === 'none' ? '' : ',';

    return `{${items.map((item) => this.eol + this.indentUnit + item).join(',')}${comma}${this.eol}}`;
  }

  slice({start, end}: Node): string {
    return this.text.slice(start!, end!);
  }

  commentsIn(start: number, end: number): Comment[] {
    return this.#original.commentsIn({start, end});
  }

  insert(offset: number, text: string): void {
    this.#edits.push({start: offset, end: offset, text});
  }

  /** Like `insert`, but ahead of what is already inserted there. */
  insertFirst(offset: number, text: string): void {
    this.#edits.unshift({start: offset, end: offset, text});
  }

  /** Comments in the range survive, in front of the new text. */
  replace(start: number, end: number, text: string): void {
    const kept = this.commentsIn(start, end).map(
      (comment) => this.text.slice(comment.start!, comment.end!) + (comment.type === 'CommentLine' ? this.eol : ' '),
    );

    this.#edits.push({start, end, text: kept.join('') + text});
  }

  replaceNode(node: Node, text: string): void {
    this.replace(node.start!, node.end!, text);
  }

  /** Where a statement ends. A semicolon that opens a later line guards that line, and stays. */
  endOf(statement: Node): number {
    return this.#original.rangeOf(statement).end;
  }

  /** The end of the line on which a statement ends, if only comments follow it there. */
  lineEndAfter(statement: Node): number | undefined {
    const end = this.endOf(statement);
    const rest = /^(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=\r?\n|$)/.exec(this.text.slice(end, end + 1000));

    return rest ? end + rest[0].length : undefined;
  }

  /** Adds lines after a statement, below any comment that trails it. */
  addAfter(statement: Node, lines: readonly string[]): void {
    const lineEnd = this.lineEndAfter(statement);
    const text = lines.map((line) => this.eol + line + (line && this.semicolon)).join('');

    if (lines.length > 0) this.insert(lineEnd ?? this.endOf(statement), lineEnd === undefined ? text + this.eol : text);
  }

  /** Adds lines at the end of the file. */
  append(lines: readonly string[]): void {
    this.#ending.push(...lines);
  }

  /** Takes the statement's line with it, and one of two blank lines that would meet. */
  remove(statement: Node): void {
    const text = this.text;
    const lineEndAt = (offset: number): number | undefined =>
      ((REST_OF_LINE.lastIndex = offset), REST_OF_LINE.test(text)) ? REST_OF_LINE.lastIndex : undefined;

    const before = text.slice(lineStartAt(text, statement.start!), statement.start!).replace('\uFEFF', '');
    const start = statement.start! - before.length;
    const end = this.endOf(statement);
    const lineEnd = lineEndAt(end);

    if (lineEnd === undefined || before.trim())
      return this.replace(statement.start!, end + /^[ \t]*/.exec(text.slice(end, end + 40))![0].length, '');

    const from = this.#removals.get(start) ?? start;
    const followsBlank = /(?:^\uFEFF?|\n[ \t]*\r?\n)$/.test(text.slice(Math.max(0, from - 40), from));
    const stop = (followsBlank && lineEndAt(lineEnd)) || lineEnd;

    this.#removals.set(stop, from);
    this.replace(start, stop, '');
  }

  /**
   * Makes a statement boundary of the gap between two list items. Its comments stay: one that trailed an item still
   * does, and the others get lines of their own.
   */
  split(
    start: number,
    end: number,
    {close, open, isSpaced = false}: {close?: string; open?: string; isSpaced?: boolean},
  ): void {
    const text = this.text;
    const comments = this.commentsIn(start, end);
    const trailing =
      close === undefined ? [] : comments.filter((comment) => !text.slice(start, comment.start!).includes('\n'));

    const lines = comments
      .slice(trailing.length)
      .map((comment) =>
        text.slice(comment.start!, comment.end!).replaceAll(`\n${indentAt(text, comment.start!)}`, '\n'),
      );

    const hasBlank = open !== undefined && (isSpaced || /\n[ \t]*\r?\n/.test(text.slice(start, end)));
    const closing =
      close === undefined
        ? []
        : [[close, ...trailing.map((comment) => text.slice(comment.start!, comment.end!))].join(' ')];
    const parts = [
      ...closing,
      ...(hasBlank && close !== undefined ? [''] : []),
      ...lines,
      ...(open === undefined ? [] : [open]),
    ];
    const needsBreak =
      open === undefined && comments.at(-1)?.type === 'CommentLine' && /^[ \t]*\S/.test(text.slice(end, end + 40));

    this.#edits.push({start, end, text: parts.join(this.eol) + (needsBreak ? this.eol : '')});
  }

  /** Changes the indentation of the lines that start inside some nodes, but not of those inside a string. */
  shift(nodes: readonly Node[], start: number, {add = '', remove = ''}: {add?: string; remove?: string}): void {
    const literals: Node[] = [];

    for (const root of nodes) {
      walk(root, (node) => {
        if (/^(?:TemplateElement|StringLiteral|JSXText)$/.test(node.type) && this.slice(node).includes('\n'))
          literals.push(node);
      });
    }

    for (const {index} of this.text.slice(start, nodes.at(-1)!.end!).matchAll(/\n(?![\r\n])/g)) {
      const offset = start + index + 1;

      if (this.text.startsWith(remove, offset) && !literals.some((node) => node.start! < offset && offset <= node.end!))
        this.#shifts.push({start: offset, end: offset + remove.length, text: add});
    }
  }

  #previous(topLevel: Node): Statement | undefined {
    return this.#program.body[firstFrom(this.#program.body, topLevel.start!) - 1];
  }

  /** Where lines can go before a statement: above its comments, but below those that are about the whole file. */
  startWithComments(statement: Node | undefined): number {
    const program = this.#program;
    const text = this.text;
    const previous = (statement && this.#previous(statement)) ?? program.directives.at(-1) ?? program.interpreter;
    let top = statement?.start ?? text.length;

    for (const comment of this.commentsIn(
      previous ? (this.lineEndAfter(previous) ?? previous.end!) : 0,
      top,
    ).reverse()) {
      if (/\n\s*\n/.test(text.slice(comment.end!, top)) || isFileHeader(comment)) break;

      top = comment.start!;
    }

    return top - (/^[ \t]*$/.exec(text.slice(lineStartAt(text, top), top))?.[0].length ?? 0);
  }

  /** Is there a comment on the line above a statement, or after it on its own? */
  isCommented(statement: Statement): boolean {
    const previous = this.#previous(statement);

    return this.commentsIn(previous?.end ?? 0, this.lineEndAfter(statement) ?? statement.end!).length > 0;
  }

  finish(): string {
    // Without semicolons, a line that starts with a bracket would continue whatever now stands above it.
    for (const {start} of this.semicolon
      ? []
      : this.#program.body.filter((statement) => continuesLine(this.text, statement)))
      if (this.text[start! - 1] !== ';' && this.#edits.length > 0) this.insert(start!, ';');

    const isFree = (shift: Edit): boolean =>
      !this.#edits.some(({start, end}) => start < shift.end && shift.start < end);
    const edited = applyEdits(this.text, [...this.#shifts.filter(isFree), ...this.#edits]);
    const body = edited.trimEnd();
    const originalEnd = this.text.slice(this.text.trimEnd().length);
    const isAfterExport = /(?:^|\n)export (?:default [\w$]+|\{.*\});?$/.test(body.slice(-200));
    const lines = this.#ending.map((line) => line + this.semicolon).join(this.eol);

    return body + (lines && body ? this.eol.repeat(isAfterExport ? 1 : 2) : '') + lines + originalEnd;
  }
}
