import {isCertainlyString} from '@coppice/analysis';
import {defineRewrite} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';

const OPPOSITES = new Map<string, types.BinaryExpression['operator']>([
  ['===', '!=='],
  ['!==', '==='],
  ['==', '!='],
  ['!=', '=='],
  ['<', '>='],
  ['>', '<='],
  ['<=', '>'],
  ['>=', '<'],
]);

export const reverseCondition = defineRewrite({
  meta: {
    description: 'Use the opposite operator in place of a negated comparison',
    why: 'A direct comparison is easier to read than a negated one.',
    fix: {safety: 'unsafe', reason: 'With `NaN` or `undefined`, both `a > b` and `a <= b` are false.'},
    needs: ['!('],
    examples: [
      {before: `const isOther = !(id === wanted);`, after: `const isOther = id !== wanted;`},
      {before: `const fits = !(size > limit);`, after: `const fits = size <= limit;`, unsafe: true},
    ],
  },
  report: 'Use the opposite comparison in place of a negation',
  proves: true,
  find: {
    '!__a'(path, {__a}) {
      if (__a.type !== 'BinaryExpression') return false;

      const opposite = OPPOSITES.get(__a.operator);

      return (
        opposite && {
          to: types.binaryExpression(opposite, __a.left, __a.right),
          proven: !/[<>]/.test(opposite) || (isCertainlyString(path, __a.left) && isCertainlyString(path, __a.right)),
        }
      );
    },
  },
});
