import {chainOf, defineRewrite, operandsOf} from '@coppice/operator-rewrite';
import {types, type Node} from '@coppice/syntax';

export const simplify = defineRewrite({
  meta: {
    description: 'Simplify double negations in logical expressions',
    why: 'A double negative is hard to read.',
    fix: {safety: 'unsafe', reason: 'Outside a condition, the result may no longer be a boolean.'},
    needs: ['!('],
    examples: [
      {before: `if (!(isOpen && !isSaved)) close();`, after: `if (!isOpen || isSaved) close();`, unsafe: true},
      {before: `const hasBoth = !(!left || !right);`, after: `const hasBoth = left && right;`, unsafe: true},
      {valid: `if (!(isOpen && isSaved)) close();`},
    ],
  },
  report: 'Avoid a double negative',
  find: {
    '!__a'(path, {__a}) {
      if (
        __a.type !== 'LogicalExpression' ||
        __a.operator === '??' ||
        types.isUnaryExpression(path.parent, {operator: '!'})
      ) {
        return false;
      }

      const operands = operandsOf(__a, __a.operator);
      const isNegated = (node: Node): node is types.UnaryExpression => types.isUnaryExpression(node, {operator: '!'});
      const isSimple = (node: Node): boolean => node.type !== 'LogicalExpression' && node.type !== 'BinaryExpression';

      return (
        operands.filter(isNegated).length * 2 >= operands.length &&
        operands.every(isSimple) && {
          to: chainOf(
            operands.map((node) => (isNegated(node) ? node.argument : types.unaryExpression('!', node))),
            __a.operator === '&&' ? '||' : '&&',
          ),
        }
      );
    },
  },
});
