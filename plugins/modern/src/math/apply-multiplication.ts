import {isUnshadowed} from '@coppice/analysis';
import {defineRewrite, isOneValue} from '@coppice/operator-rewrite';

export const applyMultiplication = defineRewrite({
  meta: {
    description: 'Use `*` in place of `Math.imul`',
    why: 'For small integers the result is the same, and the operator is easier to read.',
    fix: {safety: 'unsafe', reason: '`Math.imul` wraps at 32 bits, which hashes rely on.'},
    optIn: true,
    needs: ['imul'],
    examples: [{before: `const area = Math.imul(width, height);`, after: `const area = width * height;`, unsafe: true}],
  },
  report: `Use '*' in place of 'Math.imul'`,
  find: {
    'Math.imul(__a, __b)': (path, {__a, __b}) =>
      isOneValue(__a) && isOneValue(__b) && isUnshadowed(path, 'Math') && {to: '__a * __b'},
  },
});
