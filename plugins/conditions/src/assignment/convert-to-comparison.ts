import {defineRewrite, literalOf} from '@coppice/operator-rewrite';
import {types, type NodePath} from '@coppice/syntax';

export const convertToComparison = defineRewrite({
  meta: {
    description: 'Replace an assignment of a name or a literal in a condition with a comparison',
    why: '`=` in a condition is usually a mistyped `===`. Put it in a second pair of parentheses if it is meant.',
    fix: {safety: 'unsafe', reason: 'The fix guesses that a comparison was meant, and removes the assignment.'},
    likelyBug: true,
    equivalents: {eslint: ['no-cond-assign'], biome: ['suspicious/noAssignInExpressions']},
    examples: [
      {before: `if (mode = 'edit') unlock();`, after: `if (mode === 'edit') unlock();`, unsafe: true},
      {valid: `if ((node = next)) visit(node);`},
      {valid: `while (match = pattern.exec(text)) count++;`},
    ],
  },
  report: `This condition assigns: use '===' to compare`,
  when: ({test}) => test.type === 'AssignmentExpression',
  find: {
    'IfStatement|WhileStatement|DoWhileStatement'(path) {
      const {test} = path.node;

      if (test.type !== 'AssignmentExpression' || test.operator !== '=' || test.extra?.parenthesized) {
        return false;
      }

      const {left, right} = test;

      // A loop may well step with `while (node = next)`.
      const isSuspect = literalOf(right) || (right.type === 'Identifier' && path.node.type === 'IfStatement');

      return (
        isSuspect &&
        types.isExpression(left) && {path: path.get('test') as NodePath, to: types.binaryExpression('===', left, right)}
      );
    },
  },
});
