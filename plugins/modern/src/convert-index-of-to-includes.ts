import {certainTypeOf, isCertainlyArray, isCertainlyString, isPrimitiveType, isTestPosition} from '@coppice/analysis';
import {defineRewrite, forPatterns, isOneValue, literalOf, type Rewrite} from '@coppice/operator-rewrite';
import type {Vars} from '@coppice/pattern';
import {types, type Node, type NodePath} from '@coppice/syntax';

const SEARCH = '__a.indexOf(__args)';

/** `indexOf` never finds `NaN` or a hole, and a string's `includes` refuses a regular expression. */
function findsTheSame(path: NodePath, list: Node, [item, ...others]: Node[]): boolean {
  const kind = certainTypeOf(path, item!);

  if (others.length > 0) return false;

  if (isCertainlyString(path, list)) return isPrimitiveType(kind);

  return (
    isCertainlyArray(path, list) &&
    (Boolean(literalOf(item!)) || (kind !== undefined && kind !== 'number' && kind !== 'undefined'))
  );
}

function toIncludes(isFound: boolean) {
  return (path: NodePath, vars: Vars): Rewrite | false => {
    const {__a, __args} = vars as {__a: Node; __args: Node[]};

    // A bare `~` gives a number.
    const needsTest = types.isUnaryExpression(path.node, {operator: '~'});

    return (
      isOneValue(__args[0]) &&
      (!needsTest || isTestPosition(path)) && {
        to: `${isFound ? '' : '!'}__a.includes(__args)`,
        proven: findsTheSame(path, __a, __args),
      }
    );
  };
}

const fill = (forms: readonly string[]): string[] => forms.map((form) => form.replace('@', SEARCH));

export const convertIndexOfToIncludes = defineRewrite({
  meta: {
    description: 'Test for presence with `includes`',
    why: '`includes` states the intent, without the special value `-1`.',
    fix: {safety: 'unsafe', reason: '`includes` also finds `NaN` and holes, and some objects have only `indexOf`.'},
    modern: true,
    writes: ['includes'],
    needs: ['indexOf'],
    equivalents: {eslint: ['prefer-includes'], biome: ['nursery/useIncludes']},
    examples: [
      {
        before: `const hasA = Object.keys(map).indexOf('a') !== -1;`,
        after: `const hasA = Object.keys(map).includes('a');`,
      },
      {before: `if (ids.indexOf(id) < 0) add(id);`, after: `if (!ids.includes(id)) add(id);`, unsafe: true},
      {before: `if (~ids.indexOf(id)) drop(id);`, after: `if (ids.includes(id)) drop(id);`, unsafe: true},
      {valid: `const isLater = ids.indexOf(id) > 0;`},
    ],
  },
  report: `Use 'includes' to test for presence`,
  proves: true,
  find: {
    ...forPatterns(
      fill(['@ !== -1', '@ != -1', '@ > -1', '@ >= 0', '-1 !== @', '-1 != @', '-1 < @', '0 <= @', '~@']),
      toIncludes(true),
    ),
    ...forPatterns(fill(['@ === -1', '@ == -1', '@ < 0', '-1 === @', '-1 == @', '0 > @']), toIncludes(false)),
  },
});
