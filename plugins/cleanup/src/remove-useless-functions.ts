import {defineTraverser} from '@coppice/engine';
import {localBindingOf, mayBeInDeadZone} from '@coppice/analysis';
import {types, type NodePath} from '@coppice/syntax';

function targetOf({params: [rest], body, async}: types.ArrowFunctionExpression): types.Identifier | undefined {
  if (rest?.type !== 'RestElement' || rest.argument.type !== 'Identifier' || async || body.type !== 'CallExpression')
    return undefined;

  const {name} = rest.argument;
  const {
    callee,
    arguments: [spread, more],
  } = body;
  const passesAll = !more && spread?.type === 'SpreadElement' && types.isIdentifier(spread.argument, {name});

  return passesAll && callee.type === 'Identifier' && callee.name !== name ? callee : undefined;
}

/** The wrapper may exist to put off reading a name that changes, or that has no value yet. */
function isSettled(path: NodePath, target: types.Identifier): boolean {
  const binding = localBindingOf(path, target);

  if (!binding || binding.kind === 'import' || binding.kind === 'function') return true;

  const isDeclaredAbove = binding.declarations.every(({statement}) => statement.start! < path.node.start!);

  return (
    binding.isConstant &&
    isDeclaredAbove &&
    !mayBeInDeadZone(path, target) &&
    !path.findParent(({node}) => node.type === 'VariableDeclarator' && node === binding.declarations[0]?.node)
  );
}

export const removeUselessFunctions = defineTraverser<NodePath<types.ArrowFunctionExpression>>({
  meta: {
    description: 'Replace `(a) => f(a)` with `f`',
    why: 'The wrapper adds a call and hides the name.',
    fix: {
      safety: 'unsafe',
      reason: 'The function is looked up earlier, receives `this`, and has a different identity and `length`.',
    },
    examples: [
      {before: 'on((...args) => save(...args));\n', after: 'on(save);\n', unsafe: true},
      {valid: 'texts.map((text) => parseInt(text));\n'},
    ],
  },
  report: ({node}) => `Pass '${targetOf(node)!.name}' itself`,
  traverse: ({push}) => ({
    ArrowFunctionExpression: {
      when: targetOf,
      enter(path) {
        if (isSettled(path, targetOf(path.node)!)) push(path);
      },
    },
  }),
  fix: (path) => void path.replaceWith(targetOf(path.node)!),
});
