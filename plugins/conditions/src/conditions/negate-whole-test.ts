import {defineRewrite} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';

export const negateWholeTest = defineRewrite({
  meta: {
    description: 'Negate a whole `instanceof` or `in` test, not just its left side',
    why: '`!` binds more tightly, so `!a instanceof B` tests a boolean and is always false.',
    fix: {safety: 'unsafe', reason: 'The test can now be true, so code runs that never did.'},
    likelyBug: true,
    equivalents: {eslint: ['no-unsafe-negation'], biome: ['suspicious/noUnsafeNegation']},
    examples: [
      {before: 'if (!shape instanceof Circle) skip();', after: 'if (!(shape instanceof Circle)) skip();', unsafe: true},
      {before: 'if (!key in cache) load(key);', after: 'if (!(key in cache)) load(key);', unsafe: true},
      {valid: 'const label = (!isOpen) in labels;'},
    ],
  },
  report: `'!' negates only the left side of this test`,
  when: ({operator, left}) =>
    left.type === 'UnaryExpression' &&
    left.operator === '!' &&
    (operator === 'in' || operator === 'instanceof') &&
    !left.extra?.parenthesized,
  find: {
    BinaryExpression({node: {operator, left, right}}) {
      const {argument} = left as types.UnaryExpression;

      // In `!!a in b` the two cancel.
      const isDouble = types.isUnaryExpression(argument, {operator: '!'});
      const test = types.binaryExpression(
        operator,
        isDouble ? (argument as types.UnaryExpression).argument : argument,
        right,
      );

      return {to: isDouble ? test : types.unaryExpression('!', test)};
    },
  },
});
