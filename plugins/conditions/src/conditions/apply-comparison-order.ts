import {isGlobalName} from '@coppice/analysis';
import {defineRewrite, isNamed, literalOf} from '@coppice/operator-rewrite';
import {isSameTree, types, type Expression, type Node, type NodePath} from '@coppice/syntax';

const MIRRORED = new Map<string, types.BinaryExpression['operator']>([
  ['===', '==='],
  ['!==', '!=='],
  ['==', '=='],
  ['!=', '!='],
  ['<', '>'],
  ['>', '<'],
  ['<=', '>='],
  ['>=', '<='],
]);

/** `0 <= a && a < 9` reads like a number line. */
function isRange({node, parent}: NodePath<types.BinaryExpression>): boolean {
  return (
    /[<>]/.test(node.operator) &&
    parent.type === 'LogicalExpression' &&
    parent.right !== node &&
    parent.right.type === 'BinaryExpression' &&
    isSameTree(node.right, parent.right.left)
  );
}

const isConstant = (path: NodePath, node: Node): boolean =>
  Boolean(literalOf(node)) || (isNamed(node, 'undefined') && isGlobalName(path, node));

export const applyComparisonOrder = defineRewrite({
  meta: {
    description: 'Put the constant on the right of a comparison',
    why: 'A condition is easier to read when it starts with the value that it tests.',
    fix: {safety: 'taste'},
    equivalents: {eslint: ['yoda'], biome: ['style/noYodaExpression']},
    examples: [
      {before: `if (404 === status) retry();`, after: `if (status === 404) retry();`},
      {before: `const isLarge = 10 < size;`, after: `const isLarge = size > 10;`},
      {valid: `const isDigit = 0 <= n && n < 10;`},
    ],
  },
  report: 'Put the constant on the right',
  find: {
    BinaryExpression(path) {
      const {left, operator, right} = path.node;
      const mirrored = MIRRORED.get(operator);

      return (
        mirrored &&
        isConstant(path, left) &&
        !isConstant(path, right) &&
        !isRange(path) && {to: types.binaryExpression(mirrored, right, left as Expression)}
      );
    },
  },
});
