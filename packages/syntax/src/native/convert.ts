// oxc's ESTree nodes in Babel's shapes. The commonest nodes are written out as object literals, which V8 builds several
// times as fast as it copies the fields of a shape.
import type * as Oxc from 'oxc-parser';
import {begin, convertAll, convertMaybe, convertOperation, copyFields, type Maybe, parenthesize} from './build.ts';
import {convertChain, convertCall, convertMember} from './chains.ts';
import {type Built, type Context, uncovered} from './context.ts';
import {convertBlock, convertClassMember, convertFunction, convertProperty} from './functions.ts';
import {convertJSXText, convertLiteral, convertTemplateElement, withTrailingComma} from './literals.ts';
import {convertOther} from './special-cases.ts';
import {shape} from './shapes.ts';

const ANNOTATIONS = shape('optional? typeAnnotation? decorators?');
const DECLARE = shape('declare?');

export function convert(node: Oxc.Node, context: Context): Built {
  const {type} = node;

  switch (type) {
    case 'Identifier': {
      const {start, end, name} = node;
      const built: Built = {type, start, end, loc: context.locator?.of(node, name), name};

      // Babel reads a module that has this name in a type as a script.
      if (context.isTS && name === 'await') uncovered();

      return (context.isTS && end - start !== name.length) || node.decorators?.length
        ? copyFields(built, node, ANNOTATIONS, context)
        : built;
    }
    case 'MemberExpression':
      return convertMember(node, context);
    case 'Literal':
      return convertLiteral(node, context);
    case 'CallExpression':
      return convertCall(node, context);
    case 'ExpressionStatement':
      return {
        type,
        start: node.start,
        end: node.end,
        loc: context.locator?.of(node),
        expression: convert(node.expression, context),
      };
    case 'BlockStatement':
      return convertBlock(node, context);
    case 'Property':
      return convertProperty(node, context);
    case 'VariableDeclaration': {
      const {start, end, kind} = node;
      const loc = context.locator?.of(node);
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
    case 'VariableDeclarator': {
      const {start, end} = node;
      const loc = context.locator?.of(node);
      const built: Built = {
        type,
        start,
        end,
        loc,
        id: convert(node.id, context),
        init: convertMaybe(node.init, context),
      };

      if (node.definite) built.definite = true;

      return built;
    }
    case 'ThisExpression':
      return begin(type, node, context);
    case 'BinaryExpression':
      // The parsers disagree on when `a < b > c` has type arguments.
      if (node.operator === '>' && context.isTS && node.left.type === 'BinaryExpression' && node.left.operator === '<')
        uncovered();

      return convertOperation(node, context);
    case 'LogicalExpression':
      return convertOperation(node, context);
    case 'IfStatement':
      return {
        type,
        start: node.start,
        end: node.end,
        loc: context.locator?.of(node),
        test: convert(node.test, context),
        consequent: convert(node.consequent, context),
        alternate: convertMaybe(node.alternate, context),
      };
    case 'ReturnStatement':
      return {
        type,
        start: node.start,
        end: node.end,
        loc: context.locator?.of(node),
        argument: convertMaybe(node.argument, context),
      };
    default:
      return convertRarer(node, context);
  }
}

function convertList(node: Oxc.Node, key: string, items: readonly Maybe[], context: Context): Built {
  const built = withTrailingComma(begin(node.type as Built['type'], node, context), items, context);

  built[key] = convertAll(items, context);

  return built;
}

function convertPattern(node: Extract<Oxc.Node, {type: 'ObjectPattern' | 'ArrayPattern'}>, context: Context): Built {
  const built =
    node.type === 'ObjectPattern'
      ? convertList(node, 'properties', node.properties, context)
      : convertList(node, 'elements', node.elements, context);

  // Babel allows the `?` only in some functions, and notes an array's comma only if it first read an expression.
  if (node.optional || (node.type === 'ArrayPattern' && built.extra)) uncovered();

  return copyFields(built, node, ANNOTATIONS, context);
}

function declared(built: Built, {declarations}: Context): Built {
  declarations.push(built);

  return built;
}

function convertRarer(node: Oxc.Node, context: Context): Built {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return convertFunction(begin(node.type, node, context), node, context);
    case 'FunctionDeclaration':
      return declared(convertFunction(begin(node.type, node, context), node, context), context);
    case 'ClassDeclaration':
      return declared(convertOther(node, context), context);
    case 'ParenthesizedExpression':
      return parenthesize(convert(node.expression, context), node, context);
    case 'TSParenthesizedType':
      return parenthesize(convert(node.typeAnnotation, context), node, context);
    case 'TemplateElement':
      return convertTemplateElement(node, context);
    case 'ObjectExpression':
      return convertList(node, 'properties', node.properties, context);
    case 'ArrayExpression':
      return convertList(node, 'elements', node.elements, context);
    case 'ObjectPattern':
    case 'ArrayPattern':
      return convertPattern(node, context);
    case 'JSXText':
      return convertJSXText(node, context);
    case 'ChainExpression':
      return convertChain(node, context);
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
    case 'TSAbstractMethodDefinition':
    case 'TSAbstractPropertyDefinition':
    case 'TSAbstractAccessorProperty':
      return convertClassMember(node, context);
    default:
      return convertOther(node, context);
  }
}
