import {defineTraverser} from '@coppice/engine';
import {commentsOf, isAction, isGlobalName, isFragment, removeStatement, keyOf} from '@coppice/analysis';
import {isStandalone, isToolDirective, someNode, types, type Node, type NodePath} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';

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

const acts = (node: Node): boolean =>
  isAction(node) ||
  /^(?:Call|Import)Expression$/.test(node.type) ||
  types.isUnaryExpression(node, {operator: 'delete'});

function holdsOnlyCalls(node: Node | null | undefined): boolean {
  switch (node?.type) {
    case 'BlockStatement':
      return node.body.every(holdsOnlyCalls);
    case 'IfStatement':
      return !someNode(node.test, acts) && holdsOnlyCalls(node.consequent) && holdsOnlyCalls(node.alternate);
    case 'ExpressionStatement':
      return consoleOf(node) !== undefined;
    default:
      return !node;
  }
}

const mayWaiveCalls = (path: NodePath): boolean =>
  commentsOf(path).some((comment) => isToolDirective(comment) || isStandalone(comment));

/** Each call in a block asks about the whole block. */
const loggingIfs = new WeakMap<NodePath, NodePath | null>();

/** The outermost `if`, at or around the path, that is there only for `console` calls and would be left empty. */
const loggingIfAt = (path: NodePath): NodePath | null =>
  memo(loggingIfs, path, () => {
    if (!holdsOnlyCalls(path.node)) return null;

    return loggingIfAt(path.parentPath!) ?? (path.isIfStatement() && !mayWaiveCalls(path) ? path : null);
  });

const removedWith = (call: NodePath): NodePath => loggingIfAt(call.parentPath!) ?? call;

export const removeConsole = defineTraverser({
  meta: {
    description: 'Remove `console` calls',
    why: 'Debugging output should not ship.',
    fix: {
      safety: 'unsafe',
      reason:
        'The output is lost. The arguments are no longer evaluated, nor is the condition of an `if` that only logs.',
    },
    needs: ['console'],
    equivalents: {eslint: ['no-console'], biome: ['suspicious/noConsole']},
    examples: [
      {before: 'console.log(cart);\npay();\n', after: 'pay();\n', unsafe: true},
      {
        before: `if (env.mode !== 'production') {\n  console.warn('Slow');\n}\npay();\n`,
        after: 'pay();\n',
        unsafe: true,
      },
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
  touches: (path) => [removedWith(path)],
  fix: (path) => removeStatement(removedWith(path)),
});
