// Questions about a test's code that the rules share, and short ways to build nodes.
import {bindingsOf, withoutCasts} from '@coppice/analysis';
import {originOf} from '@coppice/operator-ast';
import {defineRewrite} from '@coppice/operator-rewrite';
import {type Expression, type Node, type NodePath, types} from '@coppice/syntax';

export type CallPath = NodePath<types.CallExpression>;
export type Callback = types.ArrowFunctionExpression | types.FunctionExpression;

export const JEST_GLOBALS = '@jest/globals';
const HOOK = /^(?:before|after)(?:Each|All)$/;
export const TEST = /^(?:[fx]?it|x?test)$/;
const SUITE = /^[fx]?describe$/;

/** A rule of this recipe. It reports only what it goes on to fix. */
export const defineEdit = <Key extends string>(
  description: string,
  find: Parameters<typeof defineRewrite<Key>>[0]['find'],
): object =>
  defineRewrite<Key>({
    meta: {description, why: 'Vitest differs from Jest here.', fix: {safety: 'safe'}, examples: []},
    report: `${description} by hand.`,
    find,
  });

export const isCallback = (node: Node | null | undefined): node is Callback =>
  types.isArrowFunctionExpression(node) || types.isFunctionExpression(node);

export function textOf(node: Node | null | undefined): string | undefined {
  if (types.isTemplateLiteral(node) && node.expressions.length === 0) return node.quasis[0]!.value.cooked ?? undefined;

  return types.isStringLiteral(node) ? node.value : undefined;
}

/** The name of a member that is read, or of an object's property. */
export function keyOf(node: Node | null | undefined): string | undefined {
  const isMember = types.isMemberExpression(node) || types.isOptionalMemberExpression(node);

  if (!isMember && !types.isObjectMember(node) && !types.isClassProperty(node)) return undefined;

  const key = isMember ? node.property : node.key;

  return !node.computed && types.isIdentifier(key) ? key.name : textOf(key);
}

/** `b` for `b` and for `a.b`. */
export function lastNameOf(outer: Node): string | undefined {
  const node = withoutCasts(outer);

  return types.isIdentifier(node) ? node.name : keyOf(node);
}

export const isGlobal = (path: NodePath, node: Node): boolean => {
  const binding = bindingsOf(path).referenceOf(node as types.Identifier)?.binding;

  return types.isIdentifier(node) && (!binding || binding.isAmbient);
};

/** The name of a global, or of what comes from `@jest/globals`. */
export function globalNameOf(path: NodePath, node: Node): string | undefined {
  if (!types.isIdentifier(node)) return undefined;

  if (isGlobal(path, node)) return node.name;

  const origin = originOf(path, node);

  return origin?.module === JEST_GLOBALS && origin.names.length === 1 ? origin.names[0] : undefined;
}

/** `fn` for `jest.fn`. */
export const jestMemberOf = (path: NodePath, node: Node): string | undefined =>
  types.isMemberExpression(node) && globalNameOf(path, node.object) === 'jest' ? keyOf(node) : undefined;

/** `fn` for `jest.fn()`. */
export const jestCallOf = (path: NodePath, node: Node = path.node): string | undefined =>
  types.isCallExpression(node) ? jestMemberOf(path, node.callee) : undefined;

/** `['it', 'only', 'each']` for `it.only.each(table)(…)`. Empty unless it starts with a global. */
export function chainOf(path: NodePath, node: Node): string[] {
  if (types.isCallExpression(node)) return chainOf(path, node.callee);

  if (types.isTaggedTemplateExpression(node)) return chainOf(path, node.tag);

  if (!types.isMemberExpression(node)) return [globalNameOf(path, node) ?? []].flat();

  const start = chainOf(path, node.object);

  return start.length > 0 ? [...start, keyOf(node) ?? ''] : [];
}

/** What a call declares. `it.each(table)` declares nothing yet. */
export function declarationOf(path: NodePath): 'test' | 'hook' | 'suite' | undefined {
  const {node} = path;

  if (!types.isCallExpression(node) || keyOf(node.callee) === 'each') return undefined;

  const [name = ''] = chainOf(path, node);

  return TEST.test(name) ? 'test' : HOOK.test(name) ? 'hook' : SUITE.test(name) ? 'suite' : undefined;
}

/** The specifier of `require('a')`. */
export const requiredBy = (path: NodePath, node: Node = path.node): string | undefined =>
  types.isCallExpression(node) && globalNameOf(path, node.callee) === 'require' ? textOf(node.arguments[0]) : undefined;

export const isTopLevelStatement = ({parentPath}: NodePath): boolean =>
  types.isExpressionStatement(parentPath?.node) && types.isProgram(parentPath.parent);

/** The path with the casts around it. */
export function outermost(path: NodePath): NodePath {
  const {parentPath} = path;

  return parentPath && withoutCasts(parentPath.node) === withoutCasts(path.node) ? outermost(parentPath) : path;
}

/** What a function gives, if that is its body or the last statement of it. */
export function resultOf({body}: Callback): Expression | undefined {
  if (!types.isBlockStatement(body)) return body;

  const last = body.body.at(-1);

  return (types.isReturnStatement(last) && last.argument) || undefined;
}

/** The function itself, or the one that a name is declared with. */
export function functionOf(path: NodePath, node: Node | undefined): types.Function | undefined {
  if (!types.isIdentifier(node)) return isCallback(node) ? node : undefined;

  const declaration = bindingsOf(path).bindingOf(node)?.declarations[0]?.node;
  const value = types.isVariableDeclarator(declaration) ? declaration.init : declaration;

  return types.isFunction(value) ? value : undefined;
}

export const id = (name: string): types.Identifier => types.identifier(name);

export const member = (object: Expression, name: string): types.MemberExpression =>
  types.memberExpression(object, id(name));

/** `call('vi.fn', a)` is `vi.fn(a)`. */
export function call(name: string, ...args: types.CallExpression['arguments']): types.CallExpression {
  const [first, ...rest] = name.split('.');

  return types.callExpression(rest.reduce<Expression>(member, id(first!)), args);
}

export const constant = (name: string, value: Expression): types.VariableDeclaration =>
  types.variableDeclaration('const', [types.variableDeclarator(id(name), value)]);

export const property = (name: string, value: Expression): types.ObjectProperty =>
  types.objectProperty(id(name), value);

export const importOf = (specifier: Expression): Expression => types.importExpression(specifier);

/** Gives a call of `jest.a` the name `jest.b`. */
export function renameMethod({callee}: types.CallExpression, name: string): void {
  Object.assign(callee, {property: id(name), computed: false});
}

/** The first of these names that the file does not use. */
export function freeName(path: NodePath, ...names: string[]): string {
  const {bindings, globals} = bindingsOf(path);
  const taken = new Set([...bindings.map(({name}) => name), ...globals.map(({node}) => node.name)]);
  let name = names.find((each) => !taken.has(each));

  for (let count = 2; name === undefined; count++) if (!taken.has(`${names[0]}${count}`)) name = `${names[0]}${count}`;

  return name;
}
