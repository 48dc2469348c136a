// Where the value of a name comes from.
import {stringOf} from '@coppice/analysis';
import type {Binding, Node, Program} from '@coppice/syntax';
import {nameIn, splitMember} from '../../files/names/uses.ts';

/** An expression or a module, and perhaps one member of it. */
export type Origin = ({node: Node} | {specifier: string}) & {member?: string};

export function originOf(binding: Binding): Origin | undefined {
  if (binding.declarations.length > 1) return undefined;

  const {id, node, statement, kind} = binding.declarations[0] ?? {};

  if (statement?.type === 'ImportDeclaration') {
    const specifier = statement.source.value;

    if (node!.type === 'ImportSpecifier') return {specifier, member: nameIn(node.imported)};

    return node!.type === 'ImportDefaultSpecifier' ? {specifier, member: 'default'} : {specifier};
  }

  if (binding.writes.length > 0 || kind === 'parameter') return undefined;

  if (node?.type === 'FunctionDeclaration') return {node};

  if (node?.type !== 'VariableDeclarator' || !node.init) return undefined;

  if (node.id === id) return {node: node.init};

  for (const property of node.id.type === 'ObjectPattern' ? node.id.properties : []) {
    const member =
      property.type === 'ObjectProperty' && property.value === id && nameIn(property.key, property.computed);

    if (member) return {node: node.init, member};
  }

  return undefined;
}

/** The specifier in `require('./a')`. */
export const requiredBy = (node: Node): string | undefined =>
  node.type === 'CallExpression' && nameIn(node.callee) === 'require' && node.arguments[0]
    ? stringOf(node.arguments[0])
    : undefined;

function isExports(node: Node): boolean {
  const member = splitMember(node);

  return member ? nameIn(member.object) === 'module' && member.name === 'exports' : nameIn(node) === 'exports';
}

function exportIn(statement: Node, name: string): Origin | undefined {
  if (statement.type === 'ExportDefaultDeclaration')
    return name === 'default' ? {node: statement.declaration} : undefined;

  if (statement.type === 'ExportNamedDeclaration') {
    const {declaration, specifiers, source} = statement;
    const listed = specifiers.find(({exported}) => nameIn(exported) === name);

    if (listed?.type === 'ExportSpecifier')
      return source ? {specifier: source.value, member: nameIn(listed.local)} : {node: listed.local};

    if (declaration?.type === 'FunctionDeclaration' && declaration.id?.name === name) return {node: declaration};

    const declarators = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];
    const node = declarators.find(({id}) => nameIn(id) === name)?.id;

    return node && {node};
  }

  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return undefined;

  const {left, right} = statement.expression;
  const member = splitMember(left);

  if (isExports(left)) return name === 'default' ? {node: right} : {node: right, member: name};

  return member?.name === name && isExports(member.object) ? {node: right} : undefined;
}

/** For an ES module and for CommonJS, whose `module.exports` is `default`. */
export const exportOf = ({body}: Program, name: string): Origin | undefined =>
  body.map((statement) => exportIn(statement, name)).findLast(Boolean);
