import type {NodePath} from '@babel/traverse';
import type {Node} from '@babel/types';
import {someNode} from './walk.ts';

const FIXED = /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w\s])+$/;

/** The one text that the source of a regular expression matches, if it is that simple. */
export const fixedTextOf = (pattern: string): string | undefined =>
  FIXED.test(pattern) ? pattern.replaceAll(/\\(.)/g, '$1') : undefined;

/** The parts of a replacement that are searched for, or compared, as plain text. */
function textsIn({node: old, parent}: NodePath, replacement: Node): Node[] {
  if (replacement.type === 'BinaryExpression' && /^[=!]==?$/.test(replacement.operator))
    return [replacement.left, replacement.right];

  const callee = old.type === 'RegExpLiteral' && 'callee' in parent ? parent.callee : undefined;
  const method = callee && 'property' in callee && callee.property.type === 'Identifier' ? callee.property.name : '';

  return /^(?:replace|replaceAll|split)$/.test(method) ? [replacement] : [];
}

/** Putout prints a new string's value as it stands, so plugins put the source of `/a\.b/` there to get 'a.b'. */
export function unescapeRegExpSource(replaced: NodePath, replacement: Node): void {
  for (const text of replaced.node ? textsIn(replaced, replacement) : []) {
    if (text.type !== 'StringLiteral' || !text.value.includes('\\') || 'raw' in text || text.extra) continue;

    if (someNode(replaced.node, (node) => node.type === 'RegExpLiteral' && node.pattern.includes(text.value)))
      text.value = fixedTextOf(text.value) ?? text.value;
  }
}
