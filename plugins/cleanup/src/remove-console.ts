import {defineTraverser} from '@coppice/engine';
import {isGlobalName, isFragment, removeStatement, keyOf} from '@coppice/analysis';
import {types, type Node, type NodePath} from '@coppice/syntax';

function consoleOf({expression}: types.ExpressionStatement): Node | undefined {
  const callee = expression.type === 'CallExpression' ? expression.callee : undefined;

  return callee?.type === 'MemberExpression' && types.isIdentifier(callee.object, {name: 'console'})
    ? callee.object
    : undefined;
}

/** A declaration counts, since another rule removes it once nothing reads it. */
function onlyLogs(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'BlockStatement':
      return node.body.every(onlyLogs);
    case 'IfStatement':
      return onlyLogs(node.consequent) && onlyLogs(node.alternate);
    case 'ExpressionStatement':
      return consoleOf(node) !== undefined;
    default:
      return !node || /^(?:VariableDeclaration|EmptyStatement|DebuggerStatement)$/.test(node.type);
  }
}

function handlesRejection({parent, listKey, key}: NodePath): boolean {
  const method = listKey === 'arguments' && 'callee' in parent ? keyOf(parent.callee) : undefined;

  return method === 'catch' || (method === 'then' && key === 1);
}

/** Would the error go unnoticed without the output? */
function isOnlyHandling(path: NodePath): boolean {
  const handler = path.findParent(({node}) => node.type === 'CatchClause' || types.isFunction(node));

  if (!handler || (handler.node.type !== 'CatchClause' && !handlesRejection(handler))) return false;

  return onlyLogs((handler.node as types.CatchClause | types.Function).body);
}

export const removeConsole = defineTraverser({
  meta: {
    description: 'Remove `console` calls',
    why: 'Debugging output should not ship.',
    fix: {safety: 'unsafe', reason: 'The output is lost, and the arguments are no longer evaluated.'},
    needs: ['console'],
    equivalents: {eslint: ['no-console'], biome: ['suspicious/noConsole']},
    examples: [
      {before: 'console.log(cart);\npay();\n', after: 'pay();\n', unsafe: true},
      {valid: 'try {\n  pay();\n} catch (error) {\n  console.error(error);\n}\n'},
      {valid: 'function run(console) {\n  console.log(1);\n}\n'},
    ],
  },
  report: () => `Remove this 'console' call`,
  traverse: ({push}) => ({
    ExpressionStatement: {
      when: consoleOf,
      enter(path) {
        if (isGlobalName(path, consoleOf(path.node)) && !isFragment(path) && !isOnlyHandling(path)) push(path);
      },
    },
  }),
  fix: removeStatement,
});
