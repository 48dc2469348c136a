import {
  bindingsOf,
  holdsComments,
  isUnshadowed,
  isTypeScript,
  pathTo,
  usesArguments,
  usesNewTarget,
  usesThis,
} from '@coppice/analysis';
import {defineRewrite, isOneValue, resultOf, statementsOf, textOf} from '@coppice/operator-rewrite';
import {replaceWith, someNode, types, type Node, type NodePath} from '@coppice/syntax';

type Executor = types.ArrowFunctionExpression | types.FunctionExpression;

/** A call of `resolve` or `reject`, with the statement or the arrow's body that it is. */
interface Settling {
  path: NodePath;
  call: types.CallExpression;
  rejects: boolean;
}

/** The function that does nothing but return the path's value, if it can become async. */
function ownerOf(path: NodePath): NodePath<types.Function> | undefined {
  const owner = path.getFunctionParent();

  if (!owner || resultOf(owner.node) !== path.node || owner.node.generator) return undefined;

  const {node} = owner;
  const isMethodOrFunction = !('kind' in node) || node.kind === 'method';

  // An async function turns an error in its parameters into a rejection.
  return isMethodOrFunction && node.params.every(({type}) => type === 'Identifier' || type === 'RestElement')
    ? owner
    : undefined;
}

/** Does the executor end once this statement has run? */
function isLast(path: NodePath, executor: Executor): boolean {
  const {node, parent, parentPath, container, key} = path;

  if (parent === executor) return true;

  if (parent.type === 'IfStatement') return isLast(parentPath!, executor);

  if (parent.type !== 'BlockStatement') return false;

  const next = (container as Node[])[(key as number) + 1];

  return parent.body.at(-1) === node
    ? isLast(parentPath!, executor)
    : next?.type === 'ReturnStatement' && !next.argument;
}

function settlingAt(name: NodePath, executor: Executor, rejects: boolean): Settling | undefined {
  const {parent: call, parentPath, key} = name;

  if (call.type !== 'CallExpression' || key !== 'callee' || name.getFunctionParent()?.node !== executor)
    return undefined;

  if (call.arguments.length > 1 || !call.arguments.every(isOneValue) || (rejects && call.arguments.length === 0))
    return undefined;

  if (executor.body === call) return {path: parentPath!, call, rejects};

  const statement = parentPath!.parentPath!;

  // A `catch` would see the `throw`, and a `finally` could replace the result.
  if (statement.findParent(({node}) => node === executor || node.type === 'TryStatement')!.node !== executor)
    return undefined;

  const ends = statement.isReturnStatement() || (statement.isExpressionStatement() && isLast(statement, executor));

  return ends ? {path: statement, call, rejects} : undefined;
}

/** Does every way through the statements end in one of `exits`, or throw? Else the promise may stay pending. */
function alwaysSettles(node: Node | null | undefined, exits: ReadonlySet<Node>): boolean {
  if (!node) return false;

  if (node.type === 'BlockStatement') return node.body.some((statement) => alwaysSettles(statement, exits));

  if (node.type === 'IfStatement') return alwaysSettles(node.consequent, exits) && alwaysSettles(node.alternate, exits);

  return exits.has(node) || node.type === 'ThrowStatement';
}

/** The `return;` after `resolve(a);`, which goes with it. */
const returnAfter = ({path}: Settling): Node | undefined =>
  path.inList && path.isExpressionStatement() ? (path.container as Node[])[(path.key as number) + 1] : undefined;

function settlingsOf(path: NodePath, executor: Executor): Settling[] | undefined {
  const table = bindingsOf(path);
  const bindings = executor.params.map((param) => (param.type === 'Identifier' ? table.bindingOf(param) : undefined));

  if (bindings.length > 2 || bindings.some((binding) => !binding?.isConstant || table.hasHiddenUse(binding)))
    return undefined;

  const found = bindings.flatMap((binding, index) =>
    binding!.references.map(({node}) => settlingAt(pathTo(path, node), executor, index === 1)),
  );

  if (!found.every((each) => each !== undefined)) return undefined;

  const exits = new Set<Node>(found.flatMap((each) => [each.path.node, returnAfter(each) ?? each.path.node]));
  const returnsOtherwise = someNode(
    executor.body,
    (node) =>
      node.type === 'ReturnStatement' && !exits.has(node) && pathTo(path, node).getFunctionParent()?.node === executor,
  );

  return !returnsOtherwise && alwaysSettles(executor.body, exits) ? found : undefined;
}

/** Can the executor's statements stand in the owner's body and mean the same? */
function canMoveOut(path: NodePath, executor: Executor, owner: types.Function): boolean {
  const table = bindingsOf(path);
  const ownNames = [...(table.scopeOpenedBy(executor)?.bindings?.keys() ?? [])];
  const hasOwnCall =
    executor.type === 'FunctionExpression' &&
    (Boolean(executor.id) || usesThis(executor) || usesArguments(executor) || usesNewTarget(executor));

  return (
    !hasOwnCall &&
    !executor.async &&
    !executor.generator &&
    !(executor.body.type === 'BlockStatement' && executor.body.directives.length > 0) &&
    !ownNames.some((name) => table.scopeOpenedBy(owner)?.bindings?.has(name)) &&
    !someNode(owner, (node) => types.isIdentifier(node, {name: 'await'}))
  );
}

function exitOf({call, rejects}: Settling): types.Statement {
  const value = call.arguments[0] as types.Expression | undefined;

  return rejects ? types.throwStatement(value!) : types.returnStatement(value);
}

export const convertNewPromiseToAsync = defineRewrite({
  meta: {
    description: 'Convert a function that returns an immediately settled `new Promise` to an async function',
    why: '`return` and `throw` say the same without the wrapper.',
    fix: {safety: 'unsafe', reason: 'The function can no longer be called with `new`, and it has no `prototype`.'},
    writes: ['async-functions'],
    needs: ['new Promise'],
    examples: [
      {
        before:
          'function find(id) {\n  return new Promise((resolve, reject) => {\n    if (!id) return reject(missing);\n    resolve(users[id]);\n  });\n}\n',
        after: 'async function find(id) {\n  if (!id) throw missing;\n  return users[id];\n}\n',
        unsafe: true,
      },
      {valid: 'const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));\n'},
    ],
  },
  report: `Use an async function in place of 'new Promise'`,
  find: {
    NewExpression(path) {
      const {
        callee,
        typeArguments,
        arguments: [executor, extra],
      } = path.node;
      const isExecutor = executor?.type === 'ArrowFunctionExpression' || executor?.type === 'FunctionExpression';

      if (!isExecutor || extra || !types.isIdentifier(callee, {name: 'Promise'}) || !isUnshadowed(path, 'Promise'))
        return false;

      const owner = ownerOf(path);

      if (!owner || holdsComments(owner, owner.node.body) || !canMoveOut(path, executor, owner.node)) return false;

      // The result's type would be inferred anew, and only `Promise` may be that of an async function.
      const declared = owner.node.returnType ? textOf(path, owner.node.returnType) : undefined;

      if (isTypeScript(path) && (declared ? !/^:\s*Promise</.test(declared) : typeArguments)) return false;

      const settlings = settlingsOf(path, executor);

      return (
        settlings && {
          touches: [owner.node],
          fix() {
            const [first] = settlings;
            const isExpression = executor.body.type !== 'BlockStatement';

            for (const settling of isExpression ? [] : settlings.toReversed()) {
              const siblings = settling.path.container as Node[];
              const spare = returnAfter(settling);

              if (spare) siblings.splice(siblings.indexOf(spare), 1);

              replaceWith(settling.path, exitOf(settling));
            }

            const statements = isExpression ? [exitOf(first!)] : statementsOf(executor.body as types.BlockStatement);

            if (owner.node.body.type === 'BlockStatement') owner.node.body.body = statements;
            else owner.node.body = types.blockStatement(statements);

            owner.node.async = true;
          },
        }
      );
    },
  },
});
