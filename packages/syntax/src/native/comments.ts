// Gives nodes their comments, as Babel does: those between two tokens go to the outermost nodes that end and start there.
import {type Comment, isExpression, type Node, type Program} from '@babel/types';
import {childKeysOf, fieldsOf} from '../walk.ts';
import {isIrregularEnd, isIrregularStart, isRegularParent, LISTS, opensItem} from './comment-places.ts';
import {type Context, uncovered} from './context.ts';
import {isSpace, nextToken} from './tokens.ts';

/** The white space between two tokens, if it has comments. */
interface Gap {
  start: number;
  end: number;
  comments: Comment[];
}

function gapsOf(comments: readonly Comment[], {text}: Context, first: number): Gap[] {
  const gaps: Gap[] = [];

  for (const comment of comments) {
    let start = comment.start!;

    if (start < (gaps.at(-1)?.end ?? 0)) {
      gaps.at(-1)!.comments.push(comment);
    } else {
      while (start > first && isSpace(text, start - 1)) start--;

      gaps.push({start, end: nextToken(text, comment.end!), comments: [comment]});
    }
  }

  return gaps;
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = node.type === 'Program' && node.interpreter ? [node.interpreter] : [];
  let isInOrder = true;

  for (const key of childKeysOf(node)) {
    const field = fieldsOf(node)[key];

    if (!field) continue;

    for (const child of Array.isArray(field) ? field : [field]) {
      if (!child) continue;

      isInOrder &&= children.length === 0 || children[children.length - 1]!.start! <= child.start!;
      children.push(child);
    }
  }

  return isInOrder ? children : children.sort((a, b) => a.start! - b.start!);
}

class Attacher {
  readonly #gaps: Gap[];
  readonly #text: string;
  readonly #openedAt = new Map<number, Node>();
  readonly #closedAt = new Map<number, Node>();
  #next = 0;

  constructor(comments: readonly Comment[], context: Context, first: number) {
    this.#gaps = gapsOf(comments, context, first);
    this.#text = context.text;

    for (const {start, end, node} of context.parentheses) {
      this.#openedAt.set(start, node as unknown as Node);
      this.#closedAt.set(end, node as unknown as Node);
    }
  }

  /** Takes all the gaps inside the node, and goes down only into children that have some. */
  attachIn(node: Node): void {
    const children = childrenOf(node);
    let index = 0;

    for (let gap; (gap = this.#gaps[this.#next]) && gap.start < node.end!;) {
      while (index < children.length && children[index]!.end! <= gap.start) index++;

      const [before, after] = [children[index - 1], children[index]];

      if (after && after.start! <= gap.start && after.type !== 'JSXEmptyExpression') {
        this.attachIn(after);
      } else {
        this.#next++;
        this.#attach(gap, after?.type === 'JSXEmptyExpression' ? after : node, before, after);
      }
    }
  }

  #parenthesized(node: Node | undefined): Node | undefined {
    return node && !isExpression(node) ? uncovered() : node;
  }

  #attach({start, end, comments}: Gap, parent: Node, before: Node | undefined, after: Node | undefined): void {
    const endsBefore = before && before.end! + (before.type === 'TemplateElement' ? '${'.length : 0) === start;
    const ending = endsBefore ? before : this.#parenthesized(this.#closedAt.get(start));
    const starting = after?.start === end ? after : this.#parenthesized(this.#openedAt.get(end));

    const isRegular =
      isRegularParent(parent, start) || (!ending && opensItem(this.#text[start - 1]!, starting, parent));

    if (!isRegular || isIrregularEnd(ending) || isIrregularStart(starting)) uncovered();

    if (ending) add(ending, 'trailingComments', comments);

    if (starting) add(starting, 'leadingComments', comments);

    if (ending || starting) return;

    if (this.#text[start - 1] !== ',') return add(parent, 'innerComments', comments);

    const last = (fieldsOf(parent)[LISTS[parent.type] ?? uncovered()] as (Node | null)[]).findLast(Boolean);

    if (last && last.start! <= start) add(last, 'trailingComments', comments);
    else add(parent, 'innerComments', comments);
  }
}

function add(node: Node, key: `${'leading' | 'inner' | 'trailing'}Comments`, comments: Comment[]): void {
  node[key] = node[key] ? [...node[key], ...comments] : comments;
}

export function attachComments(program: Program, comments: readonly Comment[], context: Context): void {
  if (comments.length > 0) new Attacher(comments, context, program.interpreter?.end ?? 0).attachIn(program);
}
