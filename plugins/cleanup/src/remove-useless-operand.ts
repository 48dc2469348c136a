import {defineTraverser} from '@coppice/engine';
import {types, type NodePath} from '@coppice/syntax';

const operatorFor = ({operator}: types.AssignmentExpression): '++' | '--' => (operator === '+=' ? '++' : '--');

export const removeUselessOperand = defineTraverser<NodePath<types.AssignmentExpression>>({
  meta: {
    description: 'Use `++` and `--` in place of `+= 1` and `-= 1`',
    why: 'It is the shorter and more familiar form.',
    fix: {safety: 'unsafe', reason: '`+= 1` appends to a string and throws for a BigInt, while `++` increments both.'},
    needs: ['+=', '-='],
    examples: [{before: 'count += 1;\n', after: '++count;\n', unsafe: true}, {valid: 'count += 2;\n'}],
  },
  report: ({node}) => `Use '${operatorFor(node)}'`,
  traverse: ({push}) => ({
    AssignmentExpression: {
      when: ({operator, left, right}) =>
        (operator === '+=' || operator === '-=') &&
        types.isNumericLiteral(right, {value: 1}) &&
        (left.type === 'Identifier' || left.type === 'MemberExpression'),
      enter: (path) => push(path),
    },
  }),
  fix: (path) =>
    void path.replaceWith(types.updateExpression(operatorFor(path.node), path.node.left as types.Identifier, true)),
});
