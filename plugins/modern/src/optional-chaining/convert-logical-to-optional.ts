import {isTestPosition, localBindingOf, isTypeChecked} from '@coppice/analysis';
import {
  chainOf,
  defineRewrite,
  isAccessPath,
  isCalled,
  isInnerLink,
  isTarget,
  operandsOf,
  propertyNameOf,
  type Rewrite,
} from '@coppice/operator-rewrite';
import {isSameTree, someNode, types, type Expression, type Node, type NodePath} from '@coppice/syntax';
import {isUndefined, nullTestOf} from '../null-tests.ts';

type Link =
  types.MemberExpression | types.OptionalMemberExpression | types.CallExpression | types.OptionalCallExpression;

const isLink = (node: Node): node is Link => /^(?:Optional)?(?:Member|Call)Expression$/.test(node.type);
const baseOf = (link: Link): Node => ('object' in link ? link.object : link.callee);

/** The same way through properties, whichever of its steps are optional. */
function isSameWay(a: Node, b: Node): boolean {
  if (!isLink(a) || !isLink(b)) return isSameTree(a, b);

  return (
    'object' in a &&
    'object' in b &&
    a.computed === b.computed &&
    isSameTree(a.property, b.property) &&
    isSameWay(a.object, b.object)
  );
}

/** The steps that lead from `base` to `node`, the innermost first. */
function stepsFrom(base: Node, node: Node): Link[] | undefined {
  const steps: Link[] = [];

  for (let link = node; isLink(link) && !(steps.length > 0 && link.extra?.parenthesized); link = baseOf(link)) {
    if ('property' in link && link.property.type === 'PrivateName') return undefined;

    steps.unshift(link);

    if (isSameWay(base, baseOf(link))) return steps;
  }

  return undefined;
}

function extend(base: Expression, steps: readonly Link[]): Expression {
  return steps.reduce((chain: Expression, step, index) => {
    const optional = index === 0 || ('optional' in step && step.optional === true);

    return 'object' in step
      ? types.optionalMemberExpression(chain, step.property as Expression, step.computed, optional)
      : Object.assign(types.optionalCallExpression(chain, step.arguments, optional), {
          typeArguments: step.typeArguments,
        });
  }, base);
}

/** With `a` as `0`, `''` or `false`, `a.b` must be falsy as well, and must not throw. */
function isFalsyOnPrimitives([step, ...others]: readonly Link[]): boolean {
  const name = propertyNameOf(step!);

  return others.length === 0 && name !== undefined && ['', 0, false, 0n].every((value) => !Object(value)[name]);
}

function judgeChain(path: NodePath<types.LogicalExpression>): Rewrite | false {
  const {operator} = path.node;
  const isAnd = operator === '&&';
  const operands = operandsOf(path.node, operator);

  // `!a || !a.b` is `a && a.b`, negated.
  const positiveOf = (node: Expression): Expression | undefined =>
    isAnd ? node : node.type === 'UnaryExpression' && node.operator === '!' ? node.argument : undefined;

  for (let index = 0; index + 1 < operands.length; index++) {
    const test = nullTestOf(path, operands[index]!);
    const guard = test?.isExact && test.isTrueIfMissing !== isAnd ? test.value : positiveOf(operands[index]!);
    const next = positiveOf(operands[index + 1]!);
    const steps = guard && next && isAccessPath(guard) && guard.type !== 'ThisExpression' && stepsFrom(guard, next);

    if (!steps || isCalled(path) || isTarget(path)) continue;

    const chain = extend(guard, steps);
    const isTest = !isAnd || isTestPosition(path) || path.parent.type === 'ExpressionStatement';
    const isExact = guard === test?.value || (isFalsyOnPrimitives(steps) && !isTypeChecked(path));

    // To convert only the first step of a longer chain would leave it harder to read.
    const goesOn = operands.slice(index + 2).some((later) => someNode(later, (node) => isSameWay(node, next)));

    return {
      to: chainOf(
        operands.toSpliced(index, 2, isAnd ? chain : types.unaryExpression('!', chain)),
        operator as '&&' | '||',
      ),
      proven: isTest && isExact && !goesOn && Boolean(localBindingOf(path, guard)),
    };
  }

  return false;
}

export const convertLogicalToOptional = defineRewrite({
  meta: {
    description: 'Use `a?.b` in place of `a && a.b`',
    why: 'Each part of the chain is then written once.',
    fix: {safety: 'unsafe', reason: "`?.` gives `undefined` for `null`, and does not stop at `0`, `''` or `false`."},
    modern: true,
    writes: ['optional-chaining'],
    equivalents: {eslint: ['prefer-optional-chain'], biome: ['complexity/useOptionalChain']},
    examples: [
      {
        before: `const greet = (user) => user && user.name ? 1 : 0;`,
        after: `const greet = (user) => user?.name ? 1 : 0;`,
      },
      {
        before: `const nameOf = (user) => user == null ? undefined : user.name;`,
        after: `const nameOf = (user) => user?.name;`,
      },
      {
        before: `const city = user && user.home && user.home.city;`,
        after: `const city = user?.home?.city;`,
        unsafe: true,
      },
      {before: `hooks.done && hooks.done(result);`, after: `hooks.done?.(result);`, unsafe: true},
      {valid: `const isNamed = user && user.name !== '';`},
    ],
  },
  report: 'Use optional chaining',
  proves: true,
  find: {
    LogicalExpression: (path) => path.node.operator !== '??' && !isInnerLink(path) && judgeChain(path),
    ConditionalExpression(path) {
      const {test, consequent, alternate} = path.node;
      const found = nullTestOf(path, test);
      const [missing, present] = found?.isTrueIfMissing ? [consequent, alternate] : [alternate, consequent];
      const guard = found?.value ?? test;
      const steps = isUndefined(path, missing) && isAccessPath(guard) && stepsFrom(guard, present);

      // As the start of a longer chain, its short circuit would reach further.
      const standsAlone = (!isCalled(path) && !isTarget(path) && !isLink(path.parent)) || path.inList;

      return (
        steps &&
        standsAlone && {to: extend(guard, steps), proven: found?.isExact && Boolean(localBindingOf(path, guard))}
      );
    },
  },
});
