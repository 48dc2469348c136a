import {holdsComments, isPure, isFragment} from '@coppice/analysis';
import {defineRewrite, statementsOf} from '@coppice/operator-rewrite';
import {isSameTree, types, type Expression, type Statement} from '@coppice/syntax';
import {keepOnly} from './keep-only.ts';

function isSameBranch(a: Statement | Expression, b: Statement | Expression): boolean {
  if (types.isExpression(a) || types.isExpression(b)) return isSameTree(a, b);

  const [left, right] = [statementsOf(a), statementsOf(b)];

  return (
    left.length > 0 && left.length === right.length && left.every((node, index) => isSameTree(node, right[index]!))
  );
}

export const simplify = defineRewrite({
  meta: {
    description: 'Remove a condition whose branches are the same',
    why: 'It decides nothing, and often one branch was meant to differ.',
    fix: {safety: 'safe', reason: 'The condition has no side effect.'},
    likelyBug: true,
    // TypeScript narrows each branch by itself, so equal text may have different types.
    runsOn: 'javascript',
    examples: [
      {before: `function run(fast) {\n  if (fast) go();\n  else go();\n}`, after: `function run(fast) {\n  go();\n}`},
      {before: `const size = isWide() ? 2 : 2;`, after: `const size = 2;`, unsafe: true},
    ],
  },
  report: 'Both branches are the same',
  when: ({consequent, alternate}) => alternate && isSameBranch(consequent, alternate),
  find: {
    'IfStatement|ConditionalExpression'(path) {
      const {test, consequent} = path.node;

      // In a chain of `else if`, a last case that repeats the default is spelt out on purpose.
      if (path.key === 'alternate') return false;

      const rewrite = !holdsComments(path) && !isFragment(path) && keepOnly(path, consequent);

      return (
        rewrite && {
          ...rewrite,
          risk: !isPure(path, test) && 'The condition is no longer evaluated, and may have an effect.',
        }
      );
    },
  },
});
