import type {Node} from '@babel/types';

export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const RELATION = 10;
export const UNARY = 15;
export const UPDATE = 16;
export const PRIMARY = 17;

const LEVELS = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];

const OPERATORS = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((name) => [name, index + 3] as const)));

/** The pipeline operator, the only one not listed, binds loosest. */
export const operatorPrecedence = (operator: string): number => OPERATORS.get(operator) ?? CONDITIONAL + 0.5;

/** How tightly an expression holds together. Anything else counts as `PRIMARY`. */
export function precedenceOf(node: Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return SEQUENCE;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return ASSIGNMENT;
    case 'ConditionalExpression':
      return CONDITIONAL;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operatorPrecedence(node.operator);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return RELATION;
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return UNARY;
    case 'UpdateExpression':
    case 'BindExpression':
      return UPDATE;
    // Only a builder makes a negative literal.
    case 'NumericLiteral':
    case 'BigIntLiteral':
      return node.value < 0 || Object.is(node.value, -0) ? UNARY : PRIMARY;
    default:
      return PRIMARY;
  }
}

export const FUNCTION_TYPE = 0;
export const UNION_TYPE = 1;
export const INTERSECTION_TYPE = 2;
export const PREFIX_TYPE = 3;
export const PRIMARY_TYPE = 4;

export function typePrecedenceOf(node: Node): number {
  switch (node.type) {
    case 'TSFunctionType':
    case 'TSConstructorType':
    case 'TSConditionalType':
    case 'FunctionTypeAnnotation':
      return FUNCTION_TYPE;
    case 'TSUnionType':
    case 'UnionTypeAnnotation':
      return UNION_TYPE;
    case 'TSIntersectionType':
    case 'IntersectionTypeAnnotation':
      return INTERSECTION_TYPE;
    case 'TSTypeOperator':
    case 'TSInferType':
    case 'NullableTypeAnnotation':
    case 'TypeofTypeAnnotation':
      return PREFIX_TYPE;
    default:
      return PRIMARY_TYPE;
  }
}
