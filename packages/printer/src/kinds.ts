import type {Node} from '@babel/types';

export type NodeOf<Type extends Node['type']> = Extract<Node, {type: Type}>;

export type Call = NodeOf<'CallExpression' | 'OptionalCallExpression'>;
export type CallLike = Call | NodeOf<'NewExpression' | 'ImportExpression'>;
export type Member = NodeOf<'MemberExpression' | 'OptionalMemberExpression'>;
export type Binary = NodeOf<'BinaryExpression' | 'LogicalExpression'>;
export type Cast = NodeOf<'TSAsExpression' | 'TSSatisfiesExpression'>;
export type Jsx = NodeOf<'JSXElement' | 'JSXFragment'>;
export type Maybe = Node | null | undefined;

export const NONE: readonly never[] = [];

export const isCall = (node: Maybe): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';

export const isCallLike = (node: Maybe): node is CallLike =>
  isCall(node) || node?.type === 'NewExpression' || node?.type === 'ImportExpression';

export const isMember = (node: Maybe): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';

export const isBinary = (node: Maybe): node is Binary =>
  node?.type === 'BinaryExpression' || node?.type === 'LogicalExpression';

export const isCast = (node: Maybe): node is Cast =>
  node?.type === 'TSAsExpression' || node?.type === 'TSSatisfiesExpression';

export const isJsx = (node: Maybe): node is Jsx => node?.type === 'JSXElement' || node?.type === 'JSXFragment';

export const isFunctionValue = (node: Maybe): node is NodeOf<'FunctionExpression' | 'ArrowFunctionExpression'> =>
  node?.type === 'FunctionExpression' || node?.type === 'ArrowFunctionExpression';

export const isUnion = (node: Maybe): node is NodeOf<'TSUnionType' | 'UnionTypeAnnotation'> =>
  node?.type === 'TSUnionType' || node?.type === 'UnionTypeAnnotation';

export const isIntersection = (node: Maybe): node is NodeOf<'TSIntersectionType' | 'IntersectionTypeAnnotation'> =>
  node?.type === 'TSIntersectionType' || node?.type === 'IntersectionTypeAnnotation';

export const isObjectType = (node: Maybe): boolean =>
  node?.type === 'TSTypeLiteral' || node?.type === 'TSMappedType' || node?.type === 'ObjectTypeAnnotation';

export const isAnnotation = (node: Maybe): node is NodeOf<'TSTypeAnnotation' | 'TypeAnnotation'> =>
  node?.type === 'TSTypeAnnotation' || node?.type === 'TypeAnnotation';

export const withoutNonNull = (node: Node): Node =>
  node.type === 'TSNonNullExpression' ? withoutNonNull(node.expression) : node;

export const isNamed = (node: Maybe, name: string): boolean => node?.type === 'Identifier' && node.name === name;

const LITERALS = new Set([
  'StringLiteral',
  'NumericLiteral',
  'BigIntLiteral',
  'BooleanLiteral',
  'NullLiteral',
  'RegExpLiteral',
]);

export const isLiteral = (node: Node): boolean => LITERALS.has(node.type);

/** A field that only some node types have, or that Babel 7 named differently. */
export const fieldOf = <Value = Node>(node: Node, name: string): Value | undefined =>
  (node as unknown as Record<string, Value | null>)[name] ?? undefined;

export const listOf = (node: Node, name: string): readonly Node[] => fieldOf<Node[]>(node, name) ?? NONE;

export const typeArgumentsOf = (node: Node): Node | undefined =>
  fieldOf(node, 'typeArguments') ?? fieldOf(node, 'typeParameters');

/** The type inside `: type`. Builders also accept a type without that wrapper. */
export const typeIn = (annotation: Maybe): Maybe => (isAnnotation(annotation) ? annotation.typeAnnotation : annotation);

export function argumentsOf(node: CallLike): readonly Node[] {
  if (node.type !== 'ImportExpression') return node.arguments ?? NONE;

  return node.options ? [node.source, node.options] : [node.source];
}

export function parametersOf(node: Node): readonly Node[] {
  if (node.type === 'FunctionTypeAnnotation')
    return [...(node.this ? [node.this] : NONE), ...node.params, ...(node.rest ? [node.rest] : NONE)];

  return fieldOf<Node[]>(node, 'params') ?? listOf(node, 'parameters');
}

/** The child whose first token is also the first token of `node`. */
export function leftmostChild(node: Node): Node | undefined {
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'BindExpression':
      return node.object ?? undefined;
    case 'CallExpression':
    case 'OptionalCallExpression':
      return node.callee;
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return node.left;
    case 'ConditionalExpression':
      return node.test;
    case 'TaggedTemplateExpression':
      return node.tag;
    case 'SequenceExpression':
      return node.expressions[0];
    case 'UpdateExpression':
      return node.prefix ? undefined : node.argument;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return node.expression;
    default:
      return undefined;
  }
}

export function leftmostLeaf(node: Node): Node {
  for (let child = leftmostChild(node); child; child = leftmostChild(node)) node = child;

  return node;
}

/** In `a || {…}`, the brackets open and the operator stays where it is. */
export function endsInBrackets(node: Node): boolean {
  if (node.type !== 'LogicalExpression') return false;

  const {right} = node;

  return (
    (right.type === 'ObjectExpression' && right.properties.length > 0) ||
    (right.type === 'ArrayExpression' && right.elements.length > 0) ||
    isJsx(right)
  );
}
