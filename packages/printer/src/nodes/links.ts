// The links of a chain: `.name`, `[key]`, and the marks before a call's arguments.
import type {Node} from '@babel/types';
import {group, lineSuffixBoundary, type Doc} from '@coppice/doc/internals';
import {fieldOf, isCall, isMember, typeArgumentsOf, type CallLike, type Member} from '../kinds.ts';
import type {Printer} from '../printer.ts';
import {softIndent} from './lists.ts';

const isInChain = (node: Node): boolean =>
  node.type.startsWith('Optional') || (node.type === 'TSNonNullExpression' && isInChain(node.expression));

/** A builder may leave `optional` out: then a node that starts an optional chain is taken to be optional. */
export function isOptional(node: Node, head: Node): boolean {
  return fieldOf<boolean>(node, 'optional') ?? (node.type.startsWith('Optional') && !isInChain(head));
}

export function printLookup(node: Member, p: Printer): Doc {
  const {property} = node;
  const optional = isOptional(node, node.object);
  const doc = p.print(property);

  if (!node.computed && (property.type === 'Identifier' || property.type === 'PrivateName'))
    return [optional ? '?.' : '.', doc];

  const open = optional ? '?.[' : '[';

  return property.type === 'NumericLiteral' || !p.fitted ? [open, doc, ']'] : group([open, softIndent(doc), ']']);
}

/** Keeps the comment after a node from drifting to the end of a longer line. */
export const endCommentLine = (node: Node, p: Printer): Doc =>
  p.fitted && p.hasCommentBelow(node) ? lineSuffixBoundary : '';

/** What a call has between its callee and its arguments. */
export function printCallMarks(node: CallLike, p: Printer): Doc {
  const mark = isCall(node) && isOptional(node, node.callee) ? '?.' : '';
  const typeArguments = typeArgumentsOf(node);

  return typeArguments ? [mark, p.print(typeArguments), endCommentLine(typeArguments, p)] : mark;
}

export const isLookup = (node: Node): boolean =>
  isMember(node) || (node.type === 'TSNonNullExpression' && isLookup(node.expression));
