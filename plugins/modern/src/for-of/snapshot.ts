import {isSameTree, someNode, type Node, type types} from '@coppice/syntax';

/** Does the loop's body name what it iterates? Then a copy is there to let the body change the original. */
export function needsSnapshot({body}: types.ForOfStatement, source: Node): boolean {
  let owner = source;

  while (owner.type === 'CallExpression' && owner.callee.type === 'MemberExpression') owner = owner.callee.object;

  return someNode(body, (node) => isSameTree(node, owner));
}
