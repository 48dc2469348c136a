import {defineTraverser} from '@coppice/engine';
import {isCertainlyArray} from '@coppice/analysis';
import {types, type NodePath} from '@coppice/syntax';

interface Parts {
  declarator: types.VariableDeclarator;
  item: types.Identifier | types.ObjectPattern | types.ArrayPattern;
  list: types.Expression;
}

function partsOf({left, right}: types.ForOfStatement): Parts | undefined {
  const declarator = left.type === 'VariableDeclaration' ? left.declarations[0]! : undefined;

  if (declarator?.id.type !== 'ArrayPattern' || right.type !== 'CallExpression' || right.arguments.length > 0)
    return undefined;

  const [index, item, more] = declarator.id.elements;
  const {callee} = right;

  if (index || more || (item?.type !== 'Identifier' && item?.type !== 'ObjectPattern' && item?.type !== 'ArrayPattern'))
    return undefined;

  if (callee.type !== 'MemberExpression' || callee.computed || callee.object.type === 'Super') return undefined;

  return types.isIdentifier(callee.property, {name: 'entries'}) ? {declarator, item, list: callee.object} : undefined;
}

const NOT_AN_ARRAY = 'A `Map` gives pairs, not values, without `entries()`.';

export const removeUselessArrayEntries = defineTraverser<NodePath<types.ForOfStatement>>({
  meta: {
    description: 'Remove `entries()` from a loop that ignores the index',
    why: '`entries()` builds a pair for each item only to have half of it dropped.',
    fix: {safety: 'unsafe', reason: NOT_AN_ARRAY},
    needs: ['entries'],
    examples: [
      {
        before: 'for (const [, item] of items.entries()) show(item);\n',
        after: 'for (const item of items) show(item);\n',
        unsafe: true,
      },
    ],
  },
  report: () => `The index from 'entries()' is never used`,
  traverse: ({push}) => ({ForOfStatement: {when: (node) => !node.await && partsOf(node), enter: (path) => push(path)}}),
  risk: (path) => (isCertainlyArray(path, partsOf(path.node)!.list) ? undefined : NOT_AN_ARRAY),
  touches: ({node}) => [node.left, node.right],
  fix({node}) {
    const {declarator, item, list} = partsOf(node)!;

    declarator.id = item;
    node.right = list;
  },
});
