import type {Node} from '@babel/types';
import {fieldOf, leftmostChild} from './kinds.ts';
import {isInForInitialiser, needsParens, openingOf, type Opening} from './parens.ts';
import {precedenceOf, PRIMARY} from './precedence.ts';

const MISREAD_STARTS: Record<Opening, RegExp> = {
  'statement': /^(?:\{|@|(?:async\s+)?function(?![\w$])|class(?![\w$])|let\s*\[)/,
  'arrow-body': /^\{/,
  'default-export': /^(?:@|(?:async\s+)?function(?![\w$])|class(?![\w$]))/,
  'for': /^let\s*\[/,
  'for-of': /^let(?![\w$])/,
};

function holdsBareIn(node: Node | undefined): boolean {
  if (!node || precedenceOf(node) === PRIMARY) return false;

  if (node.type === 'BinaryExpression' && node.operator === 'in') return true;

  return ['left', 'right', 'test', 'alternate', 'body', 'argument', 'expression', 'expressions']
    .flatMap((name) => fieldOf<Node | Node[] | boolean>(node, name) ?? [])
    .some((child) => typeof child === 'object' && !child.extra?.parenthesized && holdsBareIn(child));
}

/** `needsParens` for a node that is written as `text`: it also answers for what the text starts with or holds. */
export function textNeedsParens(node: Node, text: string, ancestors: readonly Node[]): boolean {
  if (needsParens(node, ancestors)) return true;

  if (leftmostChild(node)) {
    const opening = openingOf(node, ancestors);

    if (opening && MISREAD_STARTS[opening].test(text)) return true;
  }

  return isInForInitialiser(node, ancestors) && holdsBareIn(node);
}
