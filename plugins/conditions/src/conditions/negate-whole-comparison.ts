import {certainTypeOf} from '@coppice/analysis';
import {defineTraverser} from '@coppice/engine';
import {replaceWith, types, type Node, type NodePath} from '@coppice/syntax';

const OPPOSITES = new Map<string, types.BinaryExpression['operator']>([
  ['===', '!=='],
  ['!==', '==='],
  ['==', '!='],
  ['!=', '=='],
]);

const isNegation = (node: Node): node is types.UnaryExpression =>
  node.type === 'UnaryExpression' && node.operator === '!';

/** Parentheses, or a second `!`, show that a boolean is meant. */
const comparesNegation = ({operator, left}: types.BinaryExpression): boolean =>
  isNegation(left) && OPPOSITES.has(operator) && !left.extra?.parenthesized && !isNegation(left.argument);

export const negateWholeComparison = defineTraverser<NodePath<types.BinaryExpression>>({
  meta: {
    description: 'Use `!==` where `!` was meant for a whole comparison',
    why: '`!` binds more tightly, so `!a.b === c` compares a boolean with `c`.',
    fix: {
      safety: 'unsafe',
      reason: 'The result changes. There is a fix only where the right side is certainly not a boolean.',
    },
    likelyBug: true,
    equivalents: {eslint: ['no-negation-in-equality-check']},
    examples: [
      {before: `if (!user.role === 'admin') deny();`, after: `if (user.role !== 'admin') deny();`, unsafe: true},
      {before: 'if (!user.role === wanted) deny();', after: 'if (!user.role === wanted) deny();'},
      {valid: 'const agree = !left === !right;'},
    ],
  },
  report: () => `'!' negates only the left side of this comparison`,
  traverse: ({push}) => ({
    BinaryExpression: {
      when: comparesNegation,
      enter(path) {
        if (certainTypeOf(path, path.node.right) !== 'boolean') push(path);
      },
    },
  }),
  canFix: (path) => certainTypeOf(path, path.node.right) !== undefined,
  fix(path) {
    const {operator, left, right} = path.node;

    replaceWith(
      path,
      types.binaryExpression(OPPOSITES.get(operator)!, (left as types.UnaryExpression).argument, right),
    );
  },
});
