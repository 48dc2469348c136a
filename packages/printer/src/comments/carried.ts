import type {Comment, File, Node} from '@babel/types';
import {sourceOf, childKeysOf, fieldsOf, isNode} from '@coppice/syntax/parser';
import {isJsx} from '../kinds.ts';
import {firstFrom} from '../text.ts';
import type {Attached} from './attach.ts';
import {addNote, bareNote, type Note, type NoteTable, type Side} from './notes.ts';

const STANDS_ALONE = /Statement$|Declaration$|^Class(?:Private|Accessor)?(?:Method|Property)$|^Directive$|^SwitchCase$/;

const BABEL_7_KEYS = [
  'parameters',
  'typeAnnotation',
  'typeParameter',
  'typeParameters',
  'superTypeParameters',
  'members',
  'argument',
  'assertions',
];

const carries = (node: Node): boolean => Boolean(node.leadingComments ?? node.innerComments ?? node.trailingComments);

/** Like `walk`, but it also enters node types that Babel does not know. */
export function walkWithAncestors(
  node: Node,
  stack: Node[],
  visit: (node: Node, stack: readonly Node[]) => void,
): void {
  const known = childKeysOf(node);
  const keys =
    known.length > 0
      ? [...known, ...BABEL_7_KEYS.filter((key) => key in node && !known.includes(key))]
      : Object.keys(node).filter((name) => !name.endsWith('omments'));

  visit(node, stack);
  stack.push(node);

  for (const key of keys) {
    const field = fieldsOf(node)[key];

    for (const child of Array.isArray(field) ? field : [field])
      if (isNode(child)) walkWithAncestors(child, stack, visit);
  }

  stack.pop();
}

/** Is the tree still laid out like its text, with the very comments that the parser gave its nodes? */
function followsText(file: File): boolean {
  const unseen = new Set(file.comments);
  const all = new Set(unseen);

  const areKnown = (comments: Comment[] | null | undefined): boolean =>
    !comments || comments.every((comment) => unseen.delete(comment) || all.has(comment));

  // It sees every node of every printed file, so it reads each field once.
  function isOrderly(node: Node, parentEnd: number): boolean {
    const {start, end} = node;

    if (typeof start !== 'number' || !(end! <= parentEnd)) return false;

    if (!areKnown(node.leadingComments) || !areKnown(node.trailingComments) || !areKnown(node.innerComments))
      return false;

    const keys = childKeysOf(node);

    for (let position = 0; position < keys.length; position++) {
      const key = keys[position]!;
      const child = fieldsOf(node)[key];

      if (child && !(Array.isArray(child) ? areOrderly(child, key === 'body', end!) : isOrderly(child, end!)))
        return false;
    }

    return true;
  }

  function areOrderly(items: readonly (Node | null)[], isBody: boolean, parentEnd: number): boolean {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];

      if (item && !isOrderly(item, parentEnd)) return false;

      if (isBody && index > 0 && !(item!.start! > items[index - 1]!.start!)) return false;
    }

    return true;
  }

  return isOrderly(file.program, Infinity) && unseen.size === 0;
}

/** The node that is to print a comment. A shorthand's key is not printed, and among JSX children a comment is text. */
function holderOf(node: Node, stack: readonly Node[]): Node {
  let holder = node;

  for (let index = stack.length - 1; index >= 0; index--) {
    const parent = stack[index]!;
    const isSilent =
      isJsx(parent) ||
      holder.type === 'TemplateElement' ||
      holder.type === 'JSXText' ||
      (parent.type === 'ObjectProperty' && parent.shorthand) ||
      /^(?:Im|Ex)portSpecifier$|^PrivateName$/.test(parent.type);

    if (!isSilent) break;

    holder = parent;
  }

  return holder;
}

function noteFor(comment: Comment, node: Node, side: Side, next: Comment | Node): Note {
  const note = bareNote(comment, side === 'leading' && STANDS_ALONE.test(node.type));

  if (!comment.loc || !node.loc) return note;

  if (side === 'trailing') return {...note, startsLine: comment.loc.start.line > node.loc.end.line};

  const gap = (next.loc?.start.line ?? 0) - comment.loc.end.line;

  return gap < 0 || side !== 'leading'
    ? note
    : {...note, startsLine: gap > 0, endsLine: gap > 0 || !note.block, blankAfter: gap > 1};
}

function commentsBetween(comments: Comment[], start: number | undefined, end: number | undefined): Comment[] {
  if (start === undefined || end === undefined) return [];

  const startOf = (comment: Comment): number => comment.loc?.start.index ?? 0;

  return comments.slice(firstFrom(comments, start, startOf), firstFrom(comments, end, startOf));
}

/** Reads the comments from Babel's own fields, where one between two nodes is on both. */
export function readCarried(root: Node): Attached {
  const table: NoteTable = new Map();
  const notes: Note[] = [];
  const seen = new Set<unknown>();
  const deferred: (() => void)[] = [];
  const dropped: (() => void)[] = [];

  function add(node: Node, holder: Node, side: Side, comments: Comment[], index: number): void {
    const comment = comments[index]!;

    // A clone of a comment has the same `loc` object.
    if (seen.has(comment) || (comment.loc && seen.has(comment.loc))) return;

    seen.add(comment).add(comment.loc);
    notes.push(noteFor(comment, node, side, comments[index + 1] ?? node));
    addNote(table, holder, holder === node || side !== 'dangling' ? side : 'leading', notes.at(-1)!);
  }

  const parsed = root.type === 'File' ? (root.comments ?? []) : [];

  walkWithAncestors(root, [], (node, stack) => {
    // The parser reads typed parameters as expressions first, and drops their comments when it turns them into patterns.
    if (node.type === 'ArrowFunctionExpression' && node.params?.some((parameter) => 'typeAnnotation' in parameter)) {
      const among = commentsBetween(parsed, node.loc?.start.index, node.body.loc?.start.index);

      among.forEach((_, index) => dropped.push(() => add(node, node, 'leading', among, index)));
    }

    if (!carries(node)) return;

    const sides = [
      ['leading', node.leadingComments],
      ['dangling', node.innerComments],
      ['trailing', node.trailingComments],
    ] as const;

    for (const [carried, comments] of sides) {
      // No line may end between a return type and its arrow.
      const arrow =
        carried !== 'leading' &&
        stack.findLast(
          (outer, at) => outer.type === 'ArrowFunctionExpression' && outer.returnType === (stack[at + 1] ?? node),
        );
      const side = arrow ? 'leading' : carried;
      const holder = arrow || holderOf(node, stack);

      comments?.forEach(({loc}, index) => {
        const isOnNextLine = carried === 'trailing' && loc && loc.start.line !== node.loc?.end.line;

        // It belongs to the node that follows, if there is one.
        if (isOnNextLine) deferred.push(() => add(node, holder, side, comments, index));
        else add(node, holder, side, comments, index);
      });
    }
  });

  for (const run of [...deferred, ...dropped]) run();

  return {table, notes};
}

/** Can the comments be placed by their positions? That is so for a tree from our parser, unless edits moved them. */
export function canAttach(root: Node): root is File {
  const source = root.type === 'File' && sourceOf(root);

  return Boolean(source && (!source.options.detailed || followsText(root)));
}
