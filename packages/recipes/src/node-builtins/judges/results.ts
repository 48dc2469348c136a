// Whether anything looks at what a call gives.
import {constantValueOf, isGlobalName, localBindingOf, usesArguments, pathTo} from '@coppice/analysis';
import {type Node, type NodePath, types} from '@coppice/syntax';
import {callOf, keyOf, memberReadFrom} from '../uses.ts';

/** Test runners wait for what these give, and drop its value. */
const HOOK = /^(?:before|after)(?:Each|All)?$|^tear[dD]own$/;

const calleeNameOf = ({callee}: types.CallExpression): string =>
  callee.type === 'Identifier' ? callee.name : (keyOf(callee) ?? '');

/** Is it a function that cannot see more than its first `count` arguments? */
export function takesAtMost(path: NodePath, node: Node, count: number): boolean {
  const binding = localBindingOf(path, node);
  const declared = binding?.kind === 'function' && binding.isConstant ? binding.declarations[0]!.node : undefined;
  const value = declared ?? constantValueOf(path, node) ?? node;

  return (
    types.isFunction(value) &&
    value.params.length <= count &&
    value.params.every(({type}) => type !== 'RestElement') &&
    (value.type === 'ArrowFunctionExpression' || !usesArguments(pathTo(path, value)))
  );
}

function isReturnIgnored(fn: NodePath | null, isPromise: boolean): boolean {
  const call = fn?.listKey === 'arguments' ? fn.parentPath : undefined;

  if (call?.node.type !== 'CallExpression') return false;

  const name = calleeNameOf(call.node);

  if (HOOK.test(name) || name === 'forEach' || name === 'finally') return true;

  if (name === 'then' || name === 'catch') return isResultIgnored(call, true);

  return name === 'map' && isListIgnored(call, isPromise);
}

function isListIgnored(list: NodePath, isPromise: boolean): boolean {
  const {parent, parentPath} = list;
  const callee = parent.type === 'CallExpression' ? parent.callee : undefined;
  const isAll =
    callee?.type === 'MemberExpression' &&
    keyOf(callee) === 'all' &&
    types.isIdentifier(callee.object, {name: 'Promise'}) &&
    isGlobalName(list, callee.object);

  return parent.type === 'ExpressionStatement' || (isAll && isResultIgnored(parentPath!, isPromise));
}

/** Of a promise, the value counts, and not whether something waits for it. */
export function isResultIgnored(path: NodePath, isPromise: boolean): boolean {
  const outer = path.parentPath!;
  const {node} = outer;
  const method = isPromise ? memberReadFrom(path) : undefined;
  const chained = method ? callOf(outer) : undefined;

  if (chained && method === 'then') return chained.node.arguments.slice(0, 1).some((fn) => takesAtMost(path, fn, 0));

  if (chained) return (method === 'catch' || method === 'finally') && isResultIgnored(chained, true);

  switch (node.type) {
    case 'ExpressionStatement':
      return true;

    case 'UnaryExpression':
      return node.operator === 'void';

    case 'AwaitExpression':
      return isResultIgnored(outer, false);

    case 'LogicalExpression':
      return path.key === 'right' && isResultIgnored(outer, isPromise);

    case 'ArrayExpression':
      return isListIgnored(outer, isPromise);

    case 'ArrowFunctionExpression':
      return isReturnIgnored(outer, isPromise || node.async);

    case 'ReturnStatement':
      return isReturnIgnored(outer.getFunctionParent(), isPromise);

    default:
      return false;
  }
}
