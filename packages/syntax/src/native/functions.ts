// ESTree gives a method a function as its value, and counts directives among the statements. Babel does neither.
import type * as Oxc from 'oxc-parser';
import type {Built, ByType, Context} from './context.ts';
import {begin, convert, convertAll, convertByShape, convertMaybe, copyFields} from './build.ts';
import {convertDirective} from './literals.ts';
import {shape} from './shapes.ts';

type ClassMember = Oxc.MethodDefinition | Oxc.PropertyDefinition | Oxc.AccessorProperty;

const SIGNATURE = shape('typeParameters? returnType?');
const MEMBER = shape('decorators? accessibility? declare? override? readonly? static key optional? definite?');
const FIELD = shape('typeAnnotation? value');

const isDirective = (node: Oxc.Node | undefined): node is Oxc.Directive =>
  node?.type === 'ExpressionStatement' && typeof node.directive === 'string';

/** Takes them off the list. */
export function takeDirectives(body: Oxc.Node[], context: Context): Built[] {
  const directives: Built[] = [];

  while (isDirective(body[0])) directives.push(convertDirective(body.shift() as Oxc.Directive, context));

  return directives;
}

function convertBlock(node: Oxc.BlockStatement | Oxc.FunctionBody, context: Context): Built {
  const {start, end} = node;
  const loc = context.locator?.of(start, end);
  const directives = takeDirectives(node.body, context);

  return {type: 'BlockStatement', start, end, loc, body: convertAll(node.body, context), directives};
}

function convertFunction(built: Built, node: Oxc.Function | Oxc.ArrowFunctionExpression, context: Context): Built {
  context.functionDepth++;
  built.id = convertMaybe(node.id, context);
  built.generator = node.generator;
  built.async = node.async;
  built.params = convertAll(node.params, context);

  if (context.isTS) copyFields(built, node, SIGNATURE, context);

  if (node.body) built.body = convert(node.body, context);

  context.functionDepth--;

  return built;
}

function convertProperty(node: Extract<Oxc.Node, {type: 'Property'}>, context: Context): Built {
  const {start, end, method, computed, kind, shorthand} = node;
  const loc = context.locator?.of(start, end);
  const key = convert(node.key, context);

  if (kind === 'init' && !method)
    return {
      type: 'ObjectProperty',
      start,
      end,
      loc,
      method,
      key,
      computed,
      shorthand,
      value: convert(node.value, context),
    };

  const built: Built = {type: 'ObjectMethod', start, end, loc, method, key, computed, kind: method ? 'method' : kind};

  return convertFunction(built, node.value as Oxc.Function, context);
}

function typeOfMember(node: ClassMember): Built['type'] {
  const isPrivate = node.key.type === 'PrivateIdentifier';

  if ('kind' in node) return node.value.body ? (isPrivate ? 'ClassPrivateMethod' : 'ClassMethod') : 'TSDeclareMethod';

  if (node.type.endsWith('AccessorProperty')) return 'ClassAccessorProperty';

  return isPrivate ? 'ClassPrivateProperty' : 'ClassProperty';
}

/** Babel gives a private member `computed` only if it first took the word before the name for the key. */
const hasPrivateComputed = (node: ClassMember): boolean =>
  'kind' in node ? node.kind !== 'method' || node.value.async : node.type.endsWith('AccessorProperty');

function convertClassMember(node: ClassMember, context: Context): Built {
  const built = copyFields(begin(typeOfMember(node), node, context), node, MEMBER, context);

  if (node.type.startsWith('TSAbstract')) built.abstract = true;

  if (node.key.type !== 'PrivateIdentifier' || hasPrivateComputed(node)) built.computed = node.computed;

  if (!('kind' in node)) return copyFields(built, node, FIELD, context);

  built.kind = node.kind;

  return convertFunction(built, node.value, context);
}

function declared(built: Built, {declarations}: Context): Built {
  declarations.push(built);

  return built;
}

const convertPlainFunction = (node: Oxc.Function | Oxc.ArrowFunctionExpression, context: Context): Built =>
  convertFunction(begin(node.type as Built['type'], node, context), node, context);

export const FUNCTIONS: ByType<Built> = {
  AccessorProperty: convertClassMember,
  ArrowFunctionExpression: convertPlainFunction,
  BlockStatement: convertBlock,
  ClassDeclaration: (node, context) => declared(convertByShape(node, context), context),
  FunctionDeclaration: (node, context) => declared(convertPlainFunction(node, context), context),
  FunctionExpression: convertPlainFunction,
  MethodDefinition: convertClassMember,
  Property: convertProperty,
  PropertyDefinition: convertClassMember,
  TSAbstractAccessorProperty: convertClassMember,
  TSAbstractMethodDefinition: convertClassMember,
  TSAbstractPropertyDefinition: convertClassMember,
};
