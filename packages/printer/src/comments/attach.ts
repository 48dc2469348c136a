import type {Comment, File, Node} from '@babel/types';
import {childKeysOf, fieldsOf} from '@coppice/syntax/parser';
import {isBinary, isIntersection, isUnion} from '../kinds.ts';
import {endsInSemicolon} from '../nodes/semicolons.ts';
import {endsLine, followsEmptyLine, precedesEmptyLine, skipTrivia, startsLine} from '../text.ts';
import {addNote, isBlockComment, takesLines, type Note, type NoteTable} from './notes.ts';
import {placeSpecially} from './placement.ts';
import type {Home, Placement, Site} from './site.ts';
import {isTypeCast} from './type-casts.ts';

// A comment beside one of these goes to another neighbour.
const UNCOMMENTED = new Set(['TemplateElement', 'JSXText', 'InterpreterDirective']);

/** The children that can hold comments, in source order. The two halves of a shorthand count once. */
function childrenOf(node: Node): Node[] {
  if (node.type === 'ObjectProperty' && node.shorthand) return [node.value];

  const children: Node[] = [];
  let last: Node | undefined;
  let isSorted = true;

  function add(item: Node, isInList: boolean): void {
    const {type, start} = item;
    const isTwin = start === last?.start && item.end === last?.end;
    // An empty statement is dropped from a list, but stays where it is the body of a loop or a branch.
    const isPassedOver = type === 'EmptyStatement' ? isInList : UNCOMMENTED.has(type);

    if (typeof start !== 'number' || isTwin || isPassedOver) return;

    isSorted &&= !last || last.start! <= start;
    children.push((last = item));
  }

  for (const key of node.type === 'ImportSpecifier' ? ['imported', 'local'] : childKeysOf(node)) {
    const child = fieldsOf(node)[key];

    if (Array.isArray(child)) child.forEach((item) => item && add(item, true));
    else if (child) add(child, false);
  }

  return isSorted ? children : children.sort((a, b) => a.start! - b.start!);
}

function noteOf(comment: Comment, text: string, end: number): Note {
  const start = comment.start!;
  const block = isBlockComment(comment);

  return {
    comment,
    text: block ? text.slice(start, end) : `//${comment.value}`,
    block,
    startsLine: startsLine(text, start),
    endsLine: endsLine(text, end),
    blankBefore: followsEmptyLine(text, start),
    blankAfter: precedesEmptyLine(text, end),
    printed: false,
  };
}

const isStarred = (comment: Comment): boolean =>
  isBlockComment(comment) && /^[^\n]*(?:\n\s*\*[^\n]*)*\n\s*\**$/.test(comment.value);

/** Documentation comments that touch, as in an overload's, stay together. */
function notesOf(comments: readonly Comment[], text: string): Note[] {
  const notes: Note[] = [];

  for (let index = 0; index < comments.length; index++) {
    const first = comments[index]!;

    while (comments[index + 1]?.start === comments[index]!.end && isStarred(first) && isStarred(comments[index + 1]!))
      index++;

    notes.push(noteOf(first, text, comments[index]!.end!));
  }

  return notes;
}

const startOf = (note: Note): number => note.comment.start!;

const isOnlySpaces = (text: string, from: Note, to: Note): boolean =>
  /^[ \t]*$/.test(text.slice(from.comment.end, startOf(to)));

/** Comments that share a line count as one: if the first starts the line, they all do. */
function placementOf(run: readonly Note[], index: number, text: string): Placement {
  let [first, last] = [index, index];

  while (!run[first]!.startsLine && first > 0 && isOnlySpaces(text, run[first - 1]!, run[first]!)) first--;

  if (run[first]!.startsLine) return 'own-line';

  while (!run[last]!.endsLine && last + 1 < run.length && isOnlySpaces(text, run[last]!, run[last + 1]!)) last++;

  return run[last]!.endsLine ? 'end-of-line' : 'inline';
}

/** The first of the comments that only spaces, opening parentheses and leading bars separate from what follows. */
function firstTouching(run: readonly Note[], following: Node, enclosing: Node, text: string): number {
  const gap = isBinary(enclosing) || isUnion(enclosing) || isIntersection(enclosing) ? /^[\s(]*$/ : /^[\s(|&]*$/;
  let index = run.length;

  for (let end = following.start!; index > 0 && gap.test(text.slice(run[index - 1]!.comment.end, end));)
    end = startOf(run[--index]!);

  return index;
}

/** Places the comments between two neighbouring children. */
function placeRun(run: readonly Note[], gap: Omit<Site, 'note' | 'placement'>, table: NoteTable): void {
  const {enclosing, preceding, following, text} = gap;
  const touching = following ? firstTouching(run, following, enclosing, text) : run.length;
  let hasLed = false;
  let cast: Home | undefined;

  run.forEach((note, index) => {
    const placement = placementOf(run, index, text);
    const special = cast ?? placeSpecially({...gap, note, placement});

    // The comments between a cast and its parenthesis go where it goes, to stay in order.
    if (special?.side === 'leading' && isTypeCast(note.comment)) cast = special;

    if (special) return addNote(table, special.node, special.side, note);

    hasLed ||= placement === 'own-line' || (placement === 'inline' && index >= touching) || !preceding;

    if (following && hasLed) addNote(table, following, 'leading', note);
    else if (preceding) addNote(table, preceding, 'trailing', note);
    else addNote(table, enclosing, 'dangling', note);
  });
}

/** Comments in one hole of a template cannot move to another. */
function holesOf(node: Node): readonly Node[] | undefined {
  return node.type === 'TemplateLiteral' || node.type === 'TSTemplateLiteralType' ? node.quasis : undefined;
}

export interface Attached {
  table: NoteTable;
  /** Every comment, in source order. */
  notes: Note[];
  /** The types of the nodes in which a comment ends a line between two children. */
  brokenTypes?: Set<string>;
}

interface AttachOptions {
  /** Those of the file, unless given. */
  comments?: readonly Comment[] | undefined;
  /** For the plain layout, in which a comment inside a chain stays above the name that follows it. */
  isPlain?: boolean;
}

/** Gives each comment of a parsed text to a node, by positions alone. It visits only nodes with comments inside. */
export function attachComments(root: Node, text: string, {comments, isPlain = false}: AttachOptions = {}): Attached {
  const notes = notesOf(comments ?? (root as File).comments ?? [], text);
  const table: NoteTable = new Map();
  const brokenTypes = new Set<string>();
  let next = 0;

  /** Comments between a statement and its semicolon are outside of it: the semicolon may be the next line's guard. */
  function beforeSemicolon(semicolon: number): number {
    let index = next;

    while (index < notes.length && skipTrivia(text, startOf(notes[index]!)) < semicolon) index++;

    return Math.min(semicolon, index < notes.length ? startOf(notes[index]!) : Infinity);
  }

  function visit(enclosing: Node, end: number): void {
    const quasis = holesOf(enclosing);
    let preceding: Node | undefined;

    function placeUpTo(limit: number, following: Node | undefined): void {
      const first = next;

      while (next < notes.length && startOf(notes[next]!) < limit) next++;

      if (next === first) return;

      const run = notes.slice(first, next);

      if (run.some(takesLines)) brokenTypes.add(enclosing.type);

      placeRun(run, {enclosing, preceding, following, text, isPlain}, table);
    }

    childrenOf(enclosing).forEach((child, index) => {
      placeUpTo(child.start!, child);

      if (next < notes.length && startOf(notes[next]!) < child.end!) visit(child, child.end!);

      preceding = child;

      if (!quasis) return;

      placeUpTo(quasis[index + 1]!.start!, undefined);
      preceding = undefined;
    });

    placeUpTo(text[end - 1] === ';' && endsInSemicolon(enclosing) ? beforeSemicolon(end - 1) : end, undefined);
  }

  if (notes.length > 0) visit(root.type === 'File' ? root.program : root, Infinity);

  return {table, notes, brokenTypes};
}
