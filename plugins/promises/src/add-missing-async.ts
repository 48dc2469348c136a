import {defineRewrite, someOwnNode} from '@coppice/operator-rewrite';
import {awaits, functionAround} from './async.ts';

export const addMissingAsync = defineRewrite({
  meta: {
    description: 'Add `async` to a function that awaits',
    why: '`await` is a syntax error in any other function.',
    fix: {safety: 'unsafe', reason: 'The function now returns a promise, which its callers may not expect.'},
    likelyBug: true,
    repairs: 'AwaitNotInAsyncContext',
    writes: ['async-functions'],
    needs: ['await'],
    examples: [
      {
        before: `function load() {\n  return await read();\n}`,
        after: `async function load() {\n  return await read();\n}`,
        unsafe: true,
      },
      {valid: `const text = await read();`},
    ],
  },
  report: `Add 'async' to this function, since it awaits`,
  find: {
    AwaitExpression(path) {
      const owner = functionAround(path);

      if (!owner || owner.node.async || ('kind' in owner.node && owner.node.kind !== 'method')) return false;

      // One finding for the function, from its first `await`.
      const isFirst = !someOwnNode(owner.node.body, (node) => awaits(node) && node.start! < path.node.start!);

      return isFirst && {path: owner, touches: [path.node], fix: () => void (owner.node.async = true)};
    },
  },
});
