// The forms in which the top level of a CommonJS file gives its exports.
import {dottedName, isMember, keyOf, stringOf, withoutCasts} from '@coppice/analysis';
import type {Node, types} from '@coppice/syntax';

const isExportsObject = (node: Node | undefined): boolean =>
  node !== undefined && /^(?:module\.)?exports$/.test(dottedName(node));

const isPlainAssignment = (node: Node | null | undefined): node is types.AssignmentExpression =>
  node?.type === 'AssignmentExpression' && node.operator === '=';

const nameGivenBy = ({left}: types.AssignmentExpression): string | undefined =>
  isMember(left) && isExportsObject(left.object) ? keyOf(left) : undefined;

/** Takes `exports.a = exports.b = value` apart. Any other expression has no names, and is its own value. */
export function splitAssignments(node: types.Expression): {names: string[]; value: types.Expression} {
  const names: string[] = [];
  let value = node;

  for (; isPlainAssignment(value) && nameGivenBy(value) !== undefined; value = value.right)
    names.push(nameGivenBy(value)!);

  return {names, value};
}

/** The same chain without the assignments to these names. */
export function withoutAssignments(node: types.Expression, names: ReadonlySet<string>): types.Expression {
  const name = isPlainAssignment(node) ? nameGivenBy(node) : undefined;

  if (!isPlainAssignment(node) || name === undefined) return node;

  const right = withoutAssignments(node.right, names);

  return names.has(name) ? right : Object.assign(node, {right});
}

/** The literal of `module.exports = {…}` or `export = {…}`. */
export function exportedObject(statement: Node): types.ObjectExpression | undefined {
  const isAssignment = statement.type === 'TSExportAssignment';

  if (!isAssignment && statement.type !== 'ExpressionStatement') return undefined;

  let value: Node = statement.expression;

  while (isPlainAssignment(value) && isExportsObject(value.left)) value = value.right;

  const object = withoutCasts(value);

  return object.type === 'ObjectExpression' && (isAssignment || value !== statement.expression) ? object : undefined;
}

/** For `Object.defineProperty(exports, 'a', descriptor)`. */
export function definedExport(node: Node): {name: string; descriptor: Node | undefined} | undefined {
  if (node.type !== 'CallExpression' || dottedName(node.callee) !== 'Object.defineProperty') return undefined;

  const [object, key, descriptor] = node.arguments;
  const name = stringOf(key);

  return isExportsObject(object) && name !== undefined ? {name, descriptor} : undefined;
}
