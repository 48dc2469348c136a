import {constantValueOf} from '@coppice/analysis';
import {defineRewrite, isNamed} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';
import {callbackToLoop} from './callback-loop.ts';

export const forEach = defineRewrite({
  meta: {
    description: 'Loop with `for…of` in place of `forEach`',
    why: 'A loop can `break`, `return` and `await`, and needs no function.',
    fix: {
      safety: 'unsafe',
      reason:
        'A loop also visits holes and items added during iteration, gives pairs for a `Map`, and needs an iterator.',
    },
    modern: true,
    writes: ['iteration'],
    needs: ['forEach'],
    equivalents: {eslint: ['no-array-for-each'], biome: ['complexity/noForEach', 'nursery/noArrayForEach']},
    examples: [
      {
        before: `Object.keys(map).forEach((key) => {\n  if (!key) return;\n  show(key);\n});`,
        after: `for (const key of Object.keys(map)) {\n  if (!key) continue;\n  show(key);\n}`,
      },
      {
        before: `rows.forEach((row, index) => {\n  show(index, row);\n});`,
        after: `for (const [index, row] of rows.entries()) {\n  show(index, row);\n}`,
        unsafe: true,
      },
      {valid: `rows.forEach(async (row) => {\n  await save(row);\n});`},
    ],
  },
  report: `Use 'for…of' in place of 'forEach'`,
  proves: true,
  find: {
    '__a.forEach(__b)'(path, vars) {
      const made = constantValueOf(path, vars.__a) ?? vars.__a;
      const isMap = made.type === 'NewExpression' && isNamed(made.callee, 'Map');

      return !(isMap && types.isFunction(vars.__b) && vars.__b.params.length === 1) && callbackToLoop(path, vars);
    },
  },
});
