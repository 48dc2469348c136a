import {defineRewrite} from '@coppice/operator-rewrite';
import {indexLoopOf} from './index-loop.ts';

export const forN = defineRewrite({
  meta: {
    description: 'Loop with `for…of` in place of an index and a saved length',
    why: 'There is then no counter and no limit to get wrong.',
    fix: {
      safety: 'unsafe',
      reason: 'Items added during iteration are visited too, and an array-like object may have no iterator.',
    },
    modern: true,
    writes: ['iteration'],
    needs: ['length'],
    examples: [
      {
        before: `for (let i = 0, n = rows.length; i < n; i++) {\n  const row = rows[i];\n  show(row);\n}`,
        after: `for (const row of rows) {\n  show(row);\n}`,
        unsafe: true,
      },
      {valid: `for (let i = 0, n = rows.length; i < n; i++) {\n  const row = rows[i];\n  rows.push(row);\n}`},
    ],
  },
  report: `Use 'for…of' in place of an index`,
  find: {
    ForStatement(path) {
      const loop = indexLoopOf(path);

      return loop?.hasFixedLength && !loop.usesIndex && loop.rewrite;
    },
  },
});
