import type {Comment, Node} from '@babel/types';
import {noteCarried} from './comments/carried.ts';
import {embedText} from './embed.ts';
import {isAnnotation} from './kinds.ts';
import {isTypeMember} from './nodes/members.ts';
import {Printer} from './printer.ts';
import {PLAIN_STYLE, type SourceStyle, type Style} from './style.ts';

export type {SourceStyle} from './style.ts';

export interface FragmentOptions {
  style: SourceStyle;
  /** The node's parents, outermost first. The last one should hold the node. */
  ancestors?: readonly Node[];
  /** The indentation of the line that the fragment starts on. */
  indent?: string;
  /** The column where it starts. However far right that is, half of the width stays free for new code. */
  column?: number;
  /**
   * The text of a descendant that has original source, or undefined to have it printed.
   *
   * - The text has no outer parentheses: those that its new place needs are added.
   * - Its later lines are indented as if it started on a line indented by `indent`. Where it lands deeper they are
   *   shifted, except inside template literals and strings.
   * - A statement gains the semicolon that it needs, and a member of a type may end in its separator.
   * - It is not asked about template elements, the `: type` wrapper (only the type in it) or the key of a shorthand.
   * - `ancestors` is reused: copy it to keep it.
   */
  embed?: (child: Node, ancestors: readonly Node[]) => string | undefined;
  /**
   * Which of the comments attached to printed nodes to print. By default those without a position, since the
   * others still stand in the original text. Comments attached to embedded nodes are never printed.
   */
  keepComment?: (comment: Comment) => boolean;
  /** Whether an empty line separates two statements, members or items. By default only class methods get one. */
  blankBetween?: (previous: Node, next: Node) => boolean | undefined;
}

const isNew = (comment: Comment): boolean => typeof comment.start !== 'number';

const isMethod = ({type}: Node): boolean => type === 'ClassMethod' || type === 'ClassPrivateMethod';

/**
 * Prints a new node for a place in existing text. The result covers what the node's range would: a statement or
 * a member of a type ends in its semicolon, an annotation starts with its colon, and the root has neither
 * parentheses nor a leading semicolon. The first line is not indented, and no line end follows the last one,
 * unless an expression ends in a line comment.
 */
export function printFragment(root: Node, options: FragmentOptions): string {
  const {ancestors, indent = '', column = indent.length, embed, keepComment = isNew, blankBetween} = options;
  const seen = new Set<Comment>();

  const style: Style = {
    ...PLAIN_STYLE,
    ...options.style,
    ...options.style.json && {quote: '"', trailingComma: 'none'},
    blankBetween: (previous, next) => blankBetween?.(previous, next) ?? (isMethod(previous) || isMethod(next)),
  };

  const printer = new Printer(style, {
    ancestors,
    intercept(node) {
      const text = node === root || isAnnotation(node) ? undefined : embed?.(node, printer.stack);

      if (text !== undefined) return embedText(node, text, indent, printer);

      noteCarried(printer.notes, node, seen, keepComment);

      return undefined;
    },
  });

  const doc = [printer.print(root), isTypeMember(root) ? printer.semicolon : ''];
  const {text} = printer.layOut(doc, {indent, column: Math.min(column, style.width / 2)});
  const endsInComment = [...seen].some(({value}) => text.endsWith(`//${value}`.trimEnd()));

  return endsInComment && !/Statement$|Declaration$/.test(root.type) ? text + style.lineEnd + indent : text;
}
