// Babel attaches a comment while it parses, so in some places the order in which it finishes nodes decides, and not
// their ranges. A detailed tree with a comment in any place but those that are known to be regular is left to Babel.
import type {Node} from '@babel/types';

/** In these, a comment after the last comma trails the last item. */
export const LISTS: Partial<Record<Node['type'], string>> = {
  ArrayExpression: 'elements',
  CallExpression: 'arguments',
  ImportDeclaration: 'specifiers',
  ObjectExpression: 'properties',
  ObjectPattern: 'properties',
  OptionalCallExpression: 'arguments',
  TSEnumBody: 'members',
  TSInterfaceBody: 'body',
};

const REGULAR = new Set<Node['type']>([
  'ArrayExpression',
  'AssignmentExpression',
  'AwaitExpression',
  'BinaryExpression',
  'BlockStatement',
  'CallExpression',
  'CatchClause',
  'ClassBody',
  'ConditionalExpression',
  'ExportDefaultDeclaration',
  'ExpressionStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'IfStatement',
  'ImportDeclaration',
  'ImportExpression',
  'JSXEmptyExpression',
  'JSXExpressionContainer',
  'JSXOpeningElement',
  'LogicalExpression',
  'MemberExpression',
  'ObjectExpression',
  'OptionalCallExpression',
  'OptionalMemberExpression',
  'Program',
  'ReturnStatement',
  'SpreadElement',
  'StaticBlock',
  'SwitchCase',
  'SwitchStatement',
  'TemplateLiteral',
  'ThrowStatement',
  'TryStatement',
  'TSConditionalType',
  'TSEnumBody',
  'TSInterfaceBody',
  'TSIntersectionType',
  'TSModuleBlock',
  'TSTypeLiteral',
  'TSUnionType',
  'UnaryExpression',
  'VariableDeclaration',
  'VariableDeclarator',
  'WhileStatement',
]);

const TARGETS = new Set<Node['type']>(['Identifier', 'RestElement', 'ObjectPattern', 'ArrayPattern']);

const isAnnotated = (node: Node): boolean =>
  TARGETS.has(node.type) && ('typeAnnotation' in node || 'optional' in node || 'decorators' in node);

const isPlainParameter = (node: Node): boolean =>
  node.type !== 'TSParameterProperty' && !isAnnotated(node) && !('decorators' in node);

/** Is a comment at this offset, between its children, regular? */
export function isRegularParent(node: Node, offset: number): boolean {
  switch (node.type) {
    case 'ObjectProperty':
      return !node.shorthand;
    case 'ExportNamedDeclaration':
      return !node.declaration;
    case 'NewExpression':
      return !node.typeArguments;
    case 'ObjectPattern':
      return !isAnnotated(node);
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return !node.typeParameters && node.params.every(isPlainParameter);
    case 'ClassMethod':
    case 'ObjectMethod':
      return offset > node.key.end! && !node.typeParameters && node.params.every(isPlainParameter);
    default:
      return REGULAR.has(node.type);
  }
}

/** A comment between one of these marks and a node leads that node. Babel drops it from an arrow's typed parameter. */
export function opensItem(mark: string, starting: Node | undefined, parent: Node): boolean {
  if (!starting || !'(,=<'.includes(mark) || 'decorators' in starting || starting.type === 'RestElement') return false;

  return parent.type !== 'ArrowFunctionExpression' || !isAnnotated(starting);
}

export const isIrregularEnd = (node: Node | undefined): boolean =>
  node !== undefined && (node.type === 'SequenceExpression' || isAnnotated(node));

export function isIrregularStart(node: Node | undefined): boolean {
  if (node?.type === 'ArrowFunctionExpression') return Boolean(node.typeParameters);

  return node?.type === 'ClassDeclaration' && Boolean(node.abstract && node.decorators);
}
