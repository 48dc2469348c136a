import {constantValueOf, localBindingOf} from '@coppice/analysis';
import {defineRewrite} from '@coppice/operator-rewrite';
import {types, type Expression, type Node, type NodePath} from '@coppice/syntax';
import {isInAsyncFunction} from './async.ts';

function isAsyncFunction(path: NodePath, callee: Node): boolean {
  const binding = localBindingOf(path, callee);
  const definition = binding?.kind === 'function' ? binding.declarations.at(-1)!.node : constantValueOf(path, callee);

  return types.isFunction(definition) && definition.async && !definition.generator;
}

export const addMissingAwait = defineRewrite({
  meta: {
    description: 'Add `await` to a call of an async function whose promise is ignored',
    why:
      'Otherwise the caller goes on too early, and a failure is an unhandled rejection. Write `void` before a call ' +
      'that is meant to run alongside.',
    fix: {safety: 'unsafe', reason: 'Work that ran in the background is now waited for, perhaps for ever.'},
    optIn: true,
    needs: ['async'],
    examples: [
      {
        before: `async function save() {}\nasync function quit() {\n  save();\n}`,
        after: `async function save() {}\nasync function quit() {\n  await save();\n}`,
        unsafe: true,
      },
      {valid: `async function save() {}\nasync function quit() {\n  void save();\n}`},
    ],
  },
  report: `Await this call, or mark it with 'void'`,
  find: {
    '__identifier(__args)': (path, {__identifier}) =>
      path.parent.type === 'ExpressionStatement' &&
      isInAsyncFunction(path) &&
      isAsyncFunction(path, __identifier) && {to: types.awaitExpression(path.node as Expression)},
  },
});
