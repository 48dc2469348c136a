// `node-fetch` equals Node's `fetch` for a plain request whose response is read as a whole, and goes nowhere else.
import {bindingsOf, builtinNameOf, constantValueOf, isCertainlyString, isGlobalName, pathTo} from '@coppice/analysis';
import {type Node, type NodePath, types} from '@coppice/syntax';
import {FETCH} from '../builtins.ts';
import {callOf, keyOf, memberReadFrom} from '../uses.ts';
import {argumentsOf, type Judge, whenCalled} from './judge.ts';
import {pathFactsOf} from './paths.ts';
import {renamed} from './shims.ts';

const FIELD = /^(?:ok|status|statusText|url|redirected)$/;

/** Node's `fetch` sets these itself, or refuses them. */
const OWN_HEADER = /^(?:host|connection|keep-alive|upgrade|expect|content-length|(?:transfer|accept)-encoding)$/i;

/** `node-fetch` writes every method in capitals, and the standard only these. */
const METHOD = /^(?:[A-Z]+|get|head|post|put|delete|options)$/;

const HANDED_ON = `the response is handed on, and Node's has another 'body' and no 'buffer()'`;

function isNew(path: NodePath, node: Node, name: string): boolean {
  const value = constantValueOf(path, node) ?? node;

  return value.type === 'NewExpression' && types.isIdentifier(value.callee, {name}) && isGlobalName(path, value.callee);
}

function isText(path: NodePath, node: Node): boolean {
  const value = constantValueOf(path, node) ?? node;

  return (
    isCertainlyString(path, node) ||
    pathFactsOf(path, node).isString ||
    (value.type === 'CallExpression' && builtinNameOf(path, value.callee) === 'JSON.stringify')
  );
}

const isPlainHeader = (node: Node): boolean => keyOf(node) !== undefined && !OWN_HEADER.test(keyOf(node)!);

function isEqualOption(path: NodePath, name: string, value: Node): boolean {
  switch (name) {
    case 'method':
      return value.type === 'StringLiteral' && METHOD.test(value.value);

    case 'redirect':
      return value.type === 'StringLiteral' && value.value === 'follow';

    case 'headers':
      return value.type === 'ObjectExpression' && value.properties.every(isPlainHeader);

    case 'body':
      return isText(path, value) || isNew(path, value, 'URLSearchParams');

    case 'signal':
      return (
        value.type === 'MemberExpression' && keyOf(value) === 'signal' && isNew(path, value.object, 'AbortController')
      );

    default:
      return false;
  }
}

function obstacleInRequest([url, options]: NodePath[]): string | undefined {
  const address = url && (constantValueOf(url) ?? url.node);
  const start = address?.type === 'TemplateLiteral' ? address.quasis.map(({value}) => value.raw).join('') : '';

  if (!address || /^\w+:\/\/[^/]*@/.test(address.type === 'StringLiteral' ? address.value : start))
    return `Node's 'fetch' refuses a URL with a password`;

  if (address.type === 'NewExpression' && !isNew(url, address, 'URL'))
    return `Node's 'fetch' takes only its own 'Request'`;

  if (!options) return undefined;

  if (options.node.type !== 'ObjectExpression')
    return `its options may hold what Node's 'fetch' lacks, such as 'agent'`;

  for (const property of options.node.properties) {
    const name = keyOf(property);

    if (name === undefined) return `its options may hold what Node's 'fetch' lacks, such as 'agent'`;

    if (!isEqualOption(options, name, (property as types.ObjectProperty).value))
      return `Node's 'fetch' lacks the option '${name}', or may treat this value differently`;
  }

  return undefined;
}

function isCast(path: NodePath): boolean {
  const {parent, parentPath} = path;

  return parent.type === 'AwaitExpression' ? isCast(parentPath!) : parent.type === 'TSAsExpression';
}

class ResponseCheck {
  /** Node's types give `unknown` for `json()`, where those of node-fetch 2 give `any`. */
  readonly #needsCast: boolean;

  constructor(needsCast: boolean) {
    this.#needsCast = needsCast;
  }

  obstacleInPromise(path: NodePath): string | undefined {
    const outer = path.parentPath!;
    const method = memberReadFrom(path);
    const chained = method ? callOf(outer) : undefined;
    const [handler] = chained?.node.arguments ?? [];

    if (outer.isExpressionStatement()) return undefined;

    if (outer.isAwaitExpression()) return this.#obstacleInValue(outer);

    if (chained && (method === 'catch' || method === 'finally')) return this.obstacleInPromise(chained);

    if (method !== 'then' || handler?.type !== 'ArrowFunctionExpression') return HANDED_ON;

    return handler.params[0] && this.#obstacleInTarget(path, handler.params[0]);
  }

  #obstacleInTarget(path: NodePath, target: Node): string | undefined {
    if (target.type === 'ObjectPattern')
      return target.properties.every((each) => FIELD.test(keyOf(each) ?? '')) ? undefined : HANDED_ON;

    const binding = target.type === 'Identifier' && !target.typeAnnotation && bindingsOf(path).bindingOf(target);

    if (!binding || binding.isExported || !binding.isConstant) return HANDED_ON;

    return binding.references.map(({node}) => this.#obstacleInValue(pathTo<Node>(path, node))).find(Boolean);
  }

  #obstacleInValue(path: NodePath): string | undefined {
    const outer = path.parentPath!;
    const member = memberReadFrom(path);

    if (outer.isExpressionStatement()) return undefined;

    if (outer.node.type === 'VariableDeclarator') return this.#obstacleInTarget(path, outer.node.id);

    if (member === undefined) return HANDED_ON;

    if (member === 'json' && this.#needsCast && !isCast(outer.parentPath!))
      return `'json()' would have the type 'unknown', and no longer 'any'. Give it a type with 'as', and run again`;

    const isEqual =
      member === 'headers'
        ? /^(?:get|has)$/.test(memberReadFrom(outer) ?? '')
        : FIELD.test(member) || /^(?:json|text|arrayBuffer)$/.test(member);

    return isEqual ? undefined : `'${member}' of the response is another thing in Node's 'fetch'`;
  }
}

export const fetches = (typeOfJson: 'any' | 'unknown'): Judge =>
  whenCalled(
    (call, {path}, platform) =>
      platform.obstacleTo(FETCH) ??
      obstacleInRequest(argumentsOf(call)) ??
      new ResponseCheck(platform.isTypeChecked && typeOfJson === 'any').obstacleInPromise(call) ??
      renamed(path, FETCH),
  );
