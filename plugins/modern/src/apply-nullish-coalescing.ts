import {certainTypeOf, isTestPosition, localBindingOf} from '@coppice/analysis';
import {defineRewrite, isAccessPath, literalOf} from '@coppice/operator-rewrite';
import {isSameTree, types, type Node} from '@coppice/syntax';
import {nullTestOf} from './null-tests.ts';

/** A default that is itself falsy or empty, so that it hardly matters whether `0` or `''` gives way to it. */
function isEmptyValue(node: Node): boolean {
  if (node.type === 'ObjectExpression') return node.properties.length === 0;

  if (node.type === 'ArrayExpression') return node.elements.length === 0;

  return literalOf(node)?.value === '' || literalOf(node)?.value === 0;
}

export const applyNullishCoalescing = defineRewrite({
  meta: {
    description: 'Use `??` for a default value',
    why: 'It names the value once, and says that only `null` and `undefined` count as missing.',
    fix: {safety: 'unsafe', reason: 'Other values may have counted as missing before, and a getter runs only once.'},
    modern: true,
    writes: ['nullish-coalescing'],
    examples: [
      {before: `const sizeOf = (size) => size == null ? 10 : size;`, after: `const sizeOf = (size) => size ?? 10;`},
      {before: `const size = given !== undefined ? given : 10;`, after: `const size = given ?? 10;`, unsafe: true},
      {before: `const tags = post.tags || [];`, after: `const tags = post.tags ?? [];`, unsafe: true},
      {valid: `const title = post.title || 'Untitled';`},
    ],
  },
  report: `Use '??' to give a default`,
  proves: true,
  find: {
    'ConditionalExpression'(path) {
      const {test, consequent, alternate} = path.node;
      const found = nullTestOf(path, test);
      const [missing, present] = found?.isTrueIfMissing ? [consequent, alternate] : [alternate, consequent];

      // `a === undefined ? null : a` and its kin tell the two missing values apart, or do nothing.
      return (
        found &&
        isSameTree(found.value, present) &&
        (found.isExact || !/^(?:null|undefined)$/.test(certainTypeOf(path, missing) ?? '')) && {
          to: types.logicalExpression('??', present, missing),
          proven: found.isExact && Boolean(localBindingOf(path, present)),
        }
      );
    },
    // `0` also stands in for `NaN`, which arithmetic and calls may give.
    '__a || __b': (path, {__a, __b}) =>
      isEmptyValue(__b) &&
      !isTestPosition(path) &&
      path.parent.type !== 'LogicalExpression' &&
      (isAccessPath(__a) || (__a.type.endsWith('CallExpression') && __b.type !== 'NumericLiteral')) && {
        to: '__a ?? __b',
      },
  },
});
