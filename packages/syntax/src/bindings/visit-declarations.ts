import type * as t from '@babel/types';
import {decoratorsOf, isDecorated} from './decorators.ts';
import {ANY_MEANING, VALUE, type BindingKind} from './model.ts';
import {namesIn} from './names-in.ts';
import type {Recorder} from './recorder.ts';
// putout-disable-next-line imports/cycles -- the walk is recursive
import {visit, visitAll, visitChildren, type Maybe} from './visit.ts';

type Callable = t.Function | t.TSDeclareFunction | t.TSDeclareMethod;
type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

/** What a pattern's names are: declared as this, or assigned to if undefined. */
type Target = {kind: BindingKind; node: t.Node; statement: t.Node} | undefined;

export function visitPattern(recorder: Recorder, node: Maybe, parent: t.Node, target: Target, isUpdate = false): void {
  if (!node) return;

  switch (node.type) {
    case 'Identifier':
      if (!target) recorder.refer(node, parent, isUpdate ? 'update' : 'write', VALUE);
      else if (node.name !== 'this') recorder.declare(node, target.kind, target.node, target.statement);

      return visit(recorder, node.typeAnnotation, node);
    case 'ObjectPattern':
      for (const property of node.properties) visitPattern(recorder, property, node, target);

      return visit(recorder, node.typeAnnotation, node);
    case 'ObjectProperty':
      visitKey(recorder, node);

      return visitPattern(recorder, node.value, node, target);
    case 'ArrayPattern':
      for (const element of node.elements) visitPattern(recorder, element, node, target);

      return visit(recorder, node.typeAnnotation, node);
    case 'AssignmentPattern':
      visit(recorder, node.right, node);

      return visitPattern(recorder, node.left, node, target);
    case 'RestElement':
      visitPattern(recorder, node.argument, node, target);

      return visit(recorder, node.typeAnnotation, node);
    case 'TSParameterProperty':
      visitPattern(recorder, node.parameter, node, target);

      for (const {name} of namesIn(node)) recorder.scope.lookup(name)!.isUsedImplicitly = true;

      return;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TypeCastExpression':
    case 'ParenthesizedExpression':
      visitPattern(recorder, node.expression, node, target, isUpdate);

      return visitChildren(recorder, node, 'expression');
    default:
      return visit(recorder, node, parent);
  }
}

export function declareParameters(recorder: Recorder, params: readonly t.Node[], node: t.Node): void {
  const target: Target = {kind: 'parameter', node, statement: node};

  for (const param of params) visitPattern(recorder, param, node, target);
}

export const hasUseStrict = ({directives}: t.BlockStatement | t.Program): boolean =>
  directives?.some(({value}) => value.value === 'use strict') ?? false;

/** A class's own decorators get the types of its constructor's parameters. */
const hasMetadata = ({scope}: Recorder, member: t.Node): boolean =>
  isDecorated(member) || ('kind' in member && member.kind === 'constructor' && decoratorsOf(scope.node).length > 0);

export function visitFunction(recorder: Recorder, node: Callable): void {
  const body = 'body' in node ? node.body : undefined;

  const {isInDecoratedSignature} = recorder;

  // A parameter's decorators run with the class, outside the method.
  for (const param of node.params) visitAll(recorder, decoratorsOf(param), param);

  recorder.isInDecoratedSignature = 'key' in node && hasMetadata(recorder, node);

  const scope = recorder.open('function', node);

  if (body?.type === 'BlockStatement' && hasUseStrict(body)) scope.isStrict = true;

  visit(recorder, node.typeParameters, node);
  declareParameters(recorder, node.params, node);
  visit(recorder, node.returnType, node);

  if ('predicate' in node) visit(recorder, node.predicate, node);

  recorder.isInDecoratedSignature = false;
  scope.bodyStart = ++recorder.clock;

  if (body?.type === 'BlockStatement') visitAll(recorder, body.body, body);
  else visit(recorder, body, node);

  recorder.close();
  recorder.isInDecoratedSignature = isInDecoratedSignature;
}

export function visitKey(recorder: Recorder, node: t.Method | t.TSDeclareMethod | t.ObjectProperty | Field): void {
  visitAll(recorder, (node as t.ClassMethod).decorators, node);

  if ('computed' in node && node.computed) visit(recorder, node.key, node);
}

export function visitField(recorder: Recorder, node: Field): void {
  visitKey(recorder, node);
  recorder.isInDecoratedSignature = isDecorated(node);
  visit(recorder, node.typeAnnotation, node);
  recorder.isInDecoratedSignature = false;

  if (!node.value) return;

  recorder.open(node.static ? 'static' : 'field', node);
  visit(recorder, node.value, node);
  recorder.close();
}

export function visitClass(recorder: Recorder, node: t.Class): void {
  visitAll(recorder, node.decorators, node);
  recorder.open('class', node);
  visit(recorder, node.typeParameters, node);
  visit(recorder, node.superClass, node);
  visit(recorder, node.superTypeArguments, node);
  visitAll(recorder, [node.mixins].flat(), node);
  visitAll(recorder, node.implements, node);
  visitAll(recorder, node.body.body, node.body);

  if (node.id && node.type === 'ClassExpression') recorder.declare(node.id, 'name', node);

  recorder.close();

  // A decorator receives the class, and may register it anywhere.
  if (node.id && node.type === 'ClassDeclaration')
    recorder.declare(node.id, 'class', node).isUsedImplicitly ||= isDecorated(node);
}

export function visitVariables(recorder: Recorder, statement: t.VariableDeclaration): void {
  const kind = statement.kind === 'await using' ? 'using' : statement.kind;

  for (const node of statement.declarations) {
    visit(recorder, node.init, node);
    visitPattern(recorder, node.id, node, {kind, node, statement});

    if (node.id.type === 'Identifier' && node.init?.type === 'ClassExpression' && isDecorated(node.init))
      recorder.scope.lookup(node.id.name)!.isUsedImplicitly = true;
  }
}

/** A bare name exports a type as well as a value. */
export function visitExported(recorder: Recorder, node: Maybe, parent: t.Node): void {
  if (node?.type === 'Identifier') recorder.refer(node, parent, 'read', ANY_MEANING);
  else visit(recorder, node, parent);
}

export function visitExport(recorder: Recorder, node: t.ExportNamedDeclaration | t.ExportDefaultDeclaration): void {
  const {declaration} = node;
  const {scope} = recorder;

  visitExported(recorder, declaration, node);

  if (declaration) {
    const ids =
      declaration.type === 'VariableDeclaration'
        ? declaration.declarations.flatMap(({id}) => namesIn(id))
        : 'id' in declaration && !declaration.type.endsWith('Expression')
          ? namesIn(declaration.id)
          : [];

    for (const {name} of ids) {
      const binding = scope.bindings?.get(name);

      if (binding) binding.isExported = true;
    }
  }

  if (node.type === 'ExportDefaultDeclaration' || node.source) return;

  for (const specifier of node.specifiers) {
    if (specifier.type !== 'ExportSpecifier' || specifier.local.type !== 'Identifier') {
      visit(recorder, specifier, node);
      continue;
    }

    const isType = node.exportKind === 'type' || specifier.exportKind === 'type';

    recorder.refer(specifier.local, specifier, isType ? 'type' : 'read', ANY_MEANING);
  }
}
