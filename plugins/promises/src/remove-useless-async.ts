import {defineRewrite, someOwnNode} from '@coppice/operator-rewrite';
import {bindingsOf, pathTo, type Node} from '@coppice/syntax';
import {awaits} from './async.ts';

const settles = (node: Node): boolean =>
  awaits(node) || node.type === 'ThrowStatement' || (node.type === 'ReturnStatement' && Boolean(node.argument));

export const removeUselessAsync = defineRewrite({
  meta: {
    description: 'Remove `async` from a function that neither awaits, returns a value nor throws',
    why: 'The function runs synchronously, but the keyword suggests otherwise.',
    fix: {safety: 'unsafe', reason: 'Callers no longer get a promise, and an error is thrown in place of a rejection.'},
    optIn: true,
    needs: ['async'],
    equivalents: {eslint: ['require-await'], biome: ['suspicious/useAwait']},
    examples: [
      {before: `async function start() {\n  show();\n}`, after: `function start() {\n  show();\n}`, unsafe: true},
      {valid: `async function start() {\n  show();\n}\nstart().then(stop);`},
    ],
  },
  report: `Avoid 'async' on a function that does not await`,
  find: {
    'FunctionDeclaration|FunctionExpression|ArrowFunctionExpression'(path) {
      const {node, parent} = path;

      if (!node.async || node.generator || node.returnType || node.body.type !== 'BlockStatement') return false;

      if (node.body.body.length === 0 || someOwnNode(node.body, settles)) return false;

      const name = parent.type === 'VariableDeclarator' ? parent.id : 'id' in node ? node.id : undefined;
      const uses = name
        ? (bindingsOf(path)
            .bindingOf(name)
            ?.references.map((use) => pathTo(path, use.node)) ?? [])
        : [path];
      const isChained = uses.some(({key, parentPath}) => key === 'callee' && parentPath!.key === 'object');

      return !isChained && {fix: () => void (node.async = false)};
    },
  },
});
