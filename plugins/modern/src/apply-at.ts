import {isCertainlyArray, isCertainlyString, isTypeScript, exportsTypes} from '@coppice/analysis';
import {defineRewrite, isAccessPath, isCalled, isNamed, isTarget, type Rewrite} from '@coppice/operator-rewrite';
import {types, type Node, type NodePath} from '@coppice/syntax';

function toAt(path: NodePath, list: Node, count: Node, isProvable: boolean): Rewrite | false {
  if (count.type !== 'NumericLiteral' || !Number.isInteger(count.value) || count.value < 1) return false;

  if (isNamed(list, 'arguments') || isTarget(path) || isCalled(path)) return false;

  // `at` admits to `undefined`, where an index does not.
  const expectsValue = isTypeScript(path) && !/^(?:Optional|TSNonNull|Logical|TSAs)/.test(path.parent.type);

  return {
    to: expectsValue ? '__a.at(-__b)!' : '__a.at(-__b)',
    vars: {__b: count},
    proven: isProvable && !exportsTypes(path) && (isCertainlyArray(path, list) || isCertainlyString(path, list)),
  };
}

export const applyAt = defineRewrite({
  meta: {
    description: 'Use `a.at(-1)` in place of `a[a.length - 1]`',
    why: 'The array is then written only once.',
    fix: {safety: 'unsafe', reason: 'Array-like objects, such as a `NodeList`, have no `at`.'},
    modern: true,
    writes: ['at'],
    needs: ['length', 'slice'],
    equivalents: {eslint: ['prefer-at'], biome: ['style/useAtIndex']},
    examples: [
      {
        before: `const last = (...items) => items[items.length - 1];`,
        after: `const last = (...items) => items.at(-1);`,
      },
      {before: `const last = readLines().slice(-1)[0];`, after: `const last = readLines().at(-1);`, unsafe: true},
      {valid: `items[items.length - 1] = last;`},
    ],
  },
  report: `Use 'at' to count from the end`,
  proves: true,
  find: {
    '__a[__a.length - __b]': (path, {__a, __b}) => isAccessPath(__a) && toAt(path, __a, __b, true),
    '__a.slice(-1)[0]': (path, {__a}) => toAt(path, __a, types.numericLiteral(1), true),
  },
});
