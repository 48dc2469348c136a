import {isUnshadowed} from '@coppice/analysis';
import {defineRewrite, isOneValue} from '@coppice/operator-rewrite';
import {needsSnapshot} from './snapshot.ts';

export const removeUselessArrayFrom = defineRewrite({
  meta: {
    description: 'Loop over a value without `Array.from`',
    why: '`for…of` takes any iterable, so the copy is wasted.',
    fix: {
      safety: 'unsafe',
      reason: 'The loop then sees changes made during iteration, and an array-like object may have no iterator.',
    },
    writes: ['iteration'],
    needs: ['Array.from'],
    examples: [
      {before: `for (const id of Array.from(ids)) show(id);`, after: `for (const id of ids) show(id);`, unsafe: true},
      {valid: `for (const id of Array.from(ids)) ids.delete(id);`},
    ],
  },
  report: `Avoid 'Array.from' in 'for…of'`,
  find: {
    'Array.from(__a)': (path, {__a}) =>
      path.parent.type === 'ForOfStatement' &&
      isOneValue(__a) &&
      __a.type !== 'ObjectExpression' &&
      isUnshadowed(path, 'Array') &&
      !needsSnapshot(path.parent, __a) && {to: __a},
  },
});
