// The functions that tests and hooks are given.
import {bindingsOf, usesArguments, usesThis, withoutCasts} from '@coppice/analysis';
import {fileInfoOf, replaceWith} from '@coppice/operator-ast';
import {type Expression, type Node, type NodePath, pathTo, types} from '@coppice/syntax';
import {
  call,
  type Callback,
  type CallPath,
  chainOf,
  constant,
  declarationOf,
  defineEdit,
  freeName,
  functionOf,
  id,
  isCallback,
  jestCallOf,
  keyOf,
  resultOf,
} from './syntax.ts';

/** The function of a test or a hook, if Jest would wait for it to call its last parameter. */
export function waitingFunctionOf(path: CallPath): types.Function | undefined {
  const kind = declarationOf(path);
  const fn = kind && kind !== 'suite' ? functionOf(path, path.node.arguments[kind === 'test' ? 1 : 0]) : undefined;
  const last = fn?.params.at(-1);

  if (!types.isIdentifier(last) || last.name === 'this') return undefined;

  // The other parameters are the columns of a table, whose width may not be written out.
  return !chainOf(path, path.node).includes('each') || last.name === 'done' ? fn : undefined;
}

/** `const done = (error) => (error ? reject(error) : resolve())` */
function settler(name: string, resolve: string, reject: string, isTypeScript: boolean): types.Statement {
  const error = id('error');

  if (isTypeScript)
    Object.assign(error, {optional: true, typeAnnotation: types.tsTypeAnnotation(types.tsUnknownKeyword())});

  const choice = types.conditionalExpression(id('error'), call(reject, id('error')), call(resolve));

  return constant(name, types.arrowFunctionExpression([error], choice));
}

function wrapInPromise(path: NodePath, fn: Callback): () => void {
  const {isTypeScript} = fileInfoOf(path);
  const done = fn.params.at(-1) as types.Identifier;
  const uses = bindingsOf(path).bindingOf(done)?.references ?? [];
  const failures = uses.filter(({parent}) => keyOf(parent) === 'fail').map(({parent}) => pathTo(path, parent));
  const isBare = ({parent, node}: {parent: Node; node: Node}): boolean =>
    types.isCallExpression(parent) &&
    (parent.callee === node ? parent.arguments.length === 0 : isTimeoutWithoutArguments(parent));
  const isPlain = uses.every(isBare);
  const [resolve, reject] = [freeName(path, 'resolve', 'finish'), freeName(path, 'reject', 'failWith')];
  const needsFunction = types.isFunctionExpression(fn) && usesThis(fn);

  return () => {
    for (const failure of failures) replaceWith(failure, id(reject));

    const executor = types.arrowFunctionExpression(isPlain ? [id(done.name)] : [id(resolve), id(reject)], fn.body);

    if (!isPlain) {
      const {body} = fn;
      const block = types.isBlockStatement(body) ? body : types.blockStatement([types.expressionStatement(body)]);

      block.body.unshift(settler(done.name, resolve, reject, isTypeScript));
      executor.body = block;
    }

    const promise = types.newExpression(id('Promise'), [executor]);
    const params = fn.params.slice(0, -1);

    if (isTypeScript) promise.typeArguments = types.tsTypeParameterInstantiation([types.tsVoidKeyword()]) as never;

    replaceWith(
      path,
      needsFunction
        ? types.functionExpression(null, params, types.blockStatement([types.returnStatement(promise)]))
        : types.arrowFunctionExpression(params, promise),
    );
  };
}

const isTimeoutWithoutArguments = ({callee, arguments: args}: types.CallExpression): boolean =>
  types.isIdentifier(callee, {name: 'setTimeout'}) && args.length <= 2;

export const doneCallbacks = defineEdit(`Replace 'done' with a promise`, {
  CallExpression(path) {
    const fn = waitingFunctionOf(path);

    // What an async executor throws would be lost.
    if (!isCallback(fn) || !path.node.arguments.includes(fn) || fn.async || fn.generator || usesArguments(fn)) return;

    const fnPath = pathTo(path, fn);

    return {path: fnPath, fix: wrapInPromise(fnPath, fn)};
  },
});

/** Is it certainly no promise, so that Jest makes nothing of it? */
function isIgnoredByJest(path: NodePath, node: Node): boolean {
  if (types.isAssignmentExpression(node)) return isIgnoredByJest(path, node.right) || types.isLiteral(node.right);

  const method = types.isCallExpression(node) ? (jestCallOf(path, node) ?? keyOf(node.callee)) : undefined;

  return method !== undefined && (jestCallOf(path, node) ? !method.endsWith('Async') : /^mock[A-Z]/.test(method));
}

const mayGiveFunction = (node: Node): boolean =>
  !types.isLiteral(node) &&
  !types.isUnaryExpression(node) &&
  !types.isUpdateExpression(node) &&
  !(types.isNewExpression(node) && types.isIdentifier(node.callee, {name: 'Promise'}));

/** Vitest calls what a `before…` hook gives, to clean up. Its types refuse `vi` itself as the result of any hook. */
export const hookResults = defineEdit('Keep the hook from returning a value', {
  CallExpression(path) {
    const [fn] = path.node.arguments;

    if (declarationOf(path) !== 'hook' || !isCallback(fn) || fn.params.length > 0) return;

    const result = resultOf(fn);

    if (!result || !mayGiveFunction(withoutCasts(result))) return;

    const isIgnored = isIgnoredByJest(path, withoutCasts(result));

    if (!isIgnored && chainOf(path, path.node)[0]!.startsWith('after')) return;

    const needsAwait = !isIgnored && !types.isAwaitExpression(result);
    const statementOf = (value: Expression): types.Statement =>
      types.expressionStatement(needsAwait ? types.awaitExpression(value) : value);

    return {
      fix() {
        fn.async ||= needsAwait;

        if (types.isBlockStatement(fn.body)) replaceWith(pathTo(path, fn.body.body.at(-1)!), statementOf(result));
        else fn.body = types.blockStatement([statementOf(result)]);
      },
    };
  },
});
