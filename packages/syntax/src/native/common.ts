// The commonest nodes are written out as object literals, which V8 builds several times as fast as it copies the fields
// of a shape.
import type * as Oxc from 'oxc-parser';
import {begin, convert, convertAll, convertMaybe, convertOperation, copyFields, parenthesize} from './build.ts';
import {convertCall, convertChain, convertMember} from './chains.ts';
import {type Built, type ByType, type Context, type NodeOf, uncovered} from './context.ts';
import {convertLiteral, convertTemplateElement, withTrailingComma} from './literals.ts';
import {shape} from './shapes.ts';

const ANNOTATIONS = shape('optional? typeAnnotation? decorators?');
const DECLARE = shape('declare?');

export function convertIdentifier(node: NodeOf<'Identifier'>, context: Context): Built {
  const {start, end, name} = node;
  const built: Built = {type: 'Identifier', start, end, loc: context.locator?.of(start, end, name), name};

  // Babel reads a module that has this name in a type as a script.
  if (context.isTS && name === 'await') uncovered();

  return (context.isTS && end - start !== name.length) || node.decorators?.length
    ? copyFields(built, node, ANNOTATIONS, context)
    : built;
}

function convertDeclaration(node: Oxc.VariableDeclaration, context: Context): Built {
  const {type, start, end, kind} = node;
  const loc = context.locator?.of(start, end);
  const built: Built = {type, start, end, loc, declarations: convertAll(node.declarations, context), kind};

  // Babel allows few initialisers after `declare`, and oxc any.
  if (
    (node.declare || context.ambientDepth > 0) &&
    (built.declarations as Built[]).some(({init}) => init && !(init as Built).type.endsWith('Literal'))
  )
    uncovered();

  if (kind === 'var') context.declarations.push(built);

  context.hasTopLevelAwait ||= kind === 'await using' && context.functionDepth === 0;

  return node.declare ? copyFields(built, node, DECLARE, context) : built;
}

function convertPattern(node: NodeOf<'ObjectPattern' | 'ArrayPattern'>, context: Context): Built {
  const items = node.type === 'ObjectPattern' ? node.properties : node.elements;
  const built = withTrailingComma(begin(node.type, node, context), items, context);

  built[node.type === 'ObjectPattern' ? 'properties' : 'elements'] = convertAll(items, context);

  // Babel allows the `?` only in some functions, and notes an array's comma only if it first read an expression.
  if (node.optional || (node.type === 'ArrayPattern' && built.extra)) uncovered();

  return copyFields(built, node, ANNOTATIONS, context);
}

export const COMMON: ByType<Built> = {
  ArrayExpression({type, start, end, elements}, context) {
    const built = withTrailingComma(
      {type, start, end, loc: context.locator?.of(start, end), elements},
      elements,
      context,
    );

    convertAll(elements, context);

    return built;
  },
  ArrayPattern: convertPattern,
  BinaryExpression(node, context) {
    // The parsers disagree on when `a < b > c` has type arguments.
    if (node.operator === '>' && context.isTS && node.left.type === 'BinaryExpression' && node.left.operator === '<')
      uncovered();

    return convertOperation(node, context);
  },
  CallExpression: convertCall,
  ChainExpression: convertChain,
  ExpressionStatement: ({type, start, end, expression}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    expression: convert(expression, context),
  }),
  IfStatement: ({type, start, end, test, consequent, alternate}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    test: convert(test, context),
    consequent: convert(consequent, context),
    alternate: convertMaybe(alternate, context),
  }),
  Literal: convertLiteral,
  LogicalExpression: convertOperation,
  MemberExpression: convertMember,
  ObjectExpression({type, start, end, properties}, context) {
    const built = withTrailingComma(
      {type, start, end, loc: context.locator?.of(start, end), properties},
      properties,
      context,
    );

    convertAll(properties, context);

    return built;
  },
  ObjectPattern: convertPattern,
  ParenthesizedExpression: (node, context) => parenthesize(convert(node.expression, context), node, context),
  ReturnStatement: ({type, start, end, argument}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    argument: convertMaybe(argument, context),
  }),
  TemplateElement: convertTemplateElement,
  ThisExpression: ({type, start, end}, {locator}) => ({type, start, end, loc: locator?.of(start, end)}),
  TSParenthesizedType: (node, context) => parenthesize(convert(node.typeAnnotation, context), node, context),
  TSTypeAnnotation: ({type, start, end, typeAnnotation}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    typeAnnotation: convert(typeAnnotation, context),
  }),
  VariableDeclaration: convertDeclaration,
  VariableDeclarator({type, start, end, id, init, definite}, context) {
    const loc = context.locator?.of(start, end);
    const built: Built = {type, start, end, loc, id: convert(id, context), init: convertMaybe(init, context)};

    if (definite) built.definite = true;

    return built;
  },
};
