import {isFragment} from '@coppice/analysis';
import {defineRewrite} from '@coppice/operator-rewrite';
import {callbackToLoop} from './callback-loop.ts';

export const map = defineRewrite({
  meta: {
    description: 'Loop with `for…of` in place of a `map` whose result is not used',
    why: '`map` builds an array, and suggests that the array is used.',
    fix: {safety: 'unsafe', reason: 'A loop also visits holes, and not everything that has `map` can be iterated.'},
    modern: true,
    writes: ['iteration'],
    needs: ['.map('],
    examples: [
      {
        before: `rows.map((row) => {\n  show(row);\n});`,
        after: `for (const row of rows) {\n  show(row);\n}`,
        unsafe: true,
      },
      {valid: `const names = rows.map((row) => row.name);`},
    ],
  },
  report: `Use 'for…of' in place of a 'map' whose result is not used`,
  proves: true,
  find: {
    '__a.map(__b)': (path, vars) => !isFragment(path) && callbackToLoop(path, vars),
  },
});
