import {defineTraverser} from '@coppice/engine';
import {
  bindingsOf,
  isPure,
  isReactive,
  isFragment,
  removalTouches,
  removeStatement,
  isLostObject,
  isTypeTest,
  keyOf,
  onlyGivesValue,
  hasOwnThis,
  commentBefore,
  holdsComments,
} from '@coppice/analysis';
import {types, type NodePath, type Node} from '@coppice/syntax';

// A call is written for its effect, a cast for the compiler's sake, and `void a` to say that `a` is unused on purpose.
function isCandidate({expression}: types.ExpressionStatement): boolean {
  const {type} = expression;

  return (
    type !== 'CallExpression' &&
    type !== 'AssignmentExpression' &&
    type !== 'NewExpression' &&
    !type.startsWith('TS') &&
    type !== 'TypeCastExpression' &&
    !types.isUnaryExpression(expression, {operator: 'void'})
  );
}

// Svelte reruns an effect for each name that it reads.
const isDependency = (path: NodePath): boolean => path.parent.type === 'LabeledStatement' || isReactive(path);

/** Whoever evaluates a script receives its last value. */
function isResultOfScript(path: NodePath<types.ExpressionStatement>): boolean {
  return (
    path.parent.type === 'Program' &&
    path.parent.body.at(-1) === path.node &&
    bindingsOf(path).format === 'script' &&
    !types.isLiteral(path.node.expression)
  );
}

/** `this.save;`, where `save` is a method of the class. */
function namesOwnMethod(path: NodePath, node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'ThisExpression' || !keyOf(node)) return false;

  const members = path.findParent((outer) => hasOwnThis(outer.node))?.parent;

  return (
    members?.type === 'ClassBody' &&
    members.body.some((member) => types.isClassMethod(member, {kind: 'method'}) && keyOf(member) === keyOf(node))
  );
}

const USE_THE_RESULT = new Set(
  'map flatMap filter find findIndex findLast findLastIndex some every reduce reduceRight sort toSorted then'.split(
    ' ',
  ),
);

/** All that a callback does, as in `assert.throws(() => { a.b + 1; })`, unless its caller waits for a result. */
function mayBeRunForItsError(path: NodePath): boolean {
  const callback = path.parentPath.parentPath;

  if (callback?.listKey !== 'arguments' || (path.container as Node[]).length > 1) return false;

  const {callee} = callback.parent as types.CallExpression;
  const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';

  return !isMethod || !USE_THE_RESULT.has(keyOf(callee) ?? '');
}

/** It may run a getter or throw, but was not written for that, unless a `try` or a test waits for the error. */
function isSlip(path: NodePath<types.ExpressionStatement>): boolean {
  const {expression} = path.node;

  if (!onlyGivesValue(expression) && !namesOwnMethod(path, expression)) return false;

  return path.parentPath.key !== 'block' && !mayBeRunForItsError(path) && !isTypeTest(path) && !expectsTypeError(path);
}

const expectsTypeError = (path: NodePath): boolean => commentBefore(path)?.value.includes('@ts-expect-error') === true;

export const removeUnusedExpressions = defineTraverser({
  meta: {
    description: 'Remove an expression statement whose value is not used',
    why: 'It does nothing. Often a call, an assignment or a `return` was meant.',
    fix: {
      safety: 'unsafe',
      reason:
        'It may be the only sign of a forgotten `return`, call or assignment. An expression that may run code is only reported.',
    },
    likelyBug: true,
    equivalents: {eslint: ['no-unused-expressions'], biome: ['suspicious/noUnusedExpressions']},
    examples: [
      {
        before: 'function reset(count) {\n  count === 0;\n  draw(count);\n}\n',
        after: 'function reset(count) {\n  draw(count);\n}\n',
        unsafe: true,
      },
      {valid: 'expect(done).to.be.true;\n'},
    ],
  },
  report: () => `This value is not used. Is a 'return', a call or an assignment missing?`,
  traverse: ({push}) => ({
    ExpressionStatement: {
      when: isCandidate,
      enter(path) {
        if (!(isPure(path, path.node.expression) || isSlip(path)) || isFragment(path) || isDependency(path)) return;

        if (!isResultOfScript(path)) push(path);
      },
    },
    BlockStatement: {
      when: ({body}) => body.length === 0,
      enter(path) {
        if (isLostObject(path) && !holdsComments(path) && !isFragment(path)) push(path);
      },
    },
  }),
  canFix(path) {
    const expression = path.node.type === 'ExpressionStatement' ? path.node.expression : undefined;

    // A directive in the wrong place has to be moved.
    if (expression?.type === 'StringLiteral' && expression.value.startsWith('use ')) return false;

    return expression !== undefined && isPure(path, expression);
  },
  touches: (path) => removalTouches(path),
  fix: removeStatement,
});
