import {isCertainlyArray} from '@coppice/analysis';
import {defineRewrite, forPatterns, isNamed, isOneValue, propertyNameOf} from '@coppice/operator-rewrite';

export const convertConcatToFlat = defineRewrite({
  meta: {
    description: 'Flatten an array with `flat`',
    why: '`flat` states the intent, and is not limited by the maximum number of arguments of a call.',
    fix: {safety: 'unsafe', reason: 'Only arrays have `flat`, and it drops holes.'},
    modern: true,
    writes: ['flat'],
    needs: ['concat'],
    examples: [
      {before: `const all = [].concat(...groups);`, after: `const all = groups.flat();`, unsafe: true},
      {
        before: `const all = groups.reduce((a, b) => a.concat(b), []);`,
        after: `const all = groups.flat();`,
        unsafe: true,
      },
      {valid: `const all = [].concat(...groups.values());`},
    ],
  },
  report: `Use 'flat' to flatten an array`,
  find: forPatterns(
    [
      '[].concat(...__a)',
      '[].concat.apply([], __a)',
      'Array.prototype.concat.apply([], __a)',
      '__a.reduce((__b, __c) => __b.concat(__c), [])',
    ],
    (path, {__a}) => {
      const isIterator =
        __a.type === 'CallExpression' &&
        !isCertainlyArray(path, __a) &&
        /^(?:values|keys|entries)$/.test(propertyNameOf(__a.callee) ?? '');

      return (
        isOneValue(__a) &&
        !isIterator &&
        !isNamed(__a, 'arguments') &&
        __a.type !== 'NewExpression' && {to: '__a.flat()'}
      );
    },
  ),
});
