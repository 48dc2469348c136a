import type * as t from '@babel/types';
import {childKeysOf, fieldsOf} from '../walk.ts';
import {ANY_MEANING, VALUE, type BindingKind} from './model.ts';
import type {Recorder} from './recorder.ts';
import {visitTypeSyntax} from './visit-types.ts';

type Maybe = t.Node | null | undefined;
type Callable = t.Function | t.TSDeclareFunction | t.TSDeclareMethod;
type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

/** What a pattern's names are: declared as this, or assigned to if undefined. */
type Target = {kind: BindingKind; node: t.Node; statement: t.Node} | undefined;

export function visitAll(recorder: Recorder, nodes: readonly Maybe[] | null | undefined, parent: t.Node): void {
  if (nodes) for (let index = 0; index < nodes.length; index++) visit(recorder, nodes[index], parent);
}

export function visitChildren(recorder: Recorder, node: t.Node, skipped?: string): void {
  for (const key of childKeysOf(node)) {
    const child = key === skipped ? undefined : fieldsOf(node)[key];

    if (Array.isArray(child)) visitAll(recorder, child, node);
    else if (child) visit(recorder, child, node);
  }
}

function visitPattern(recorder: Recorder, node: Maybe, parent: t.Node, target: Target, isUpdate = false): void {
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
      if (node.computed) visit(recorder, node.key, node);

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
      recorder.bindings.at(-1)!.isUsedImplicitly = true;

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

export function visitFunction(recorder: Recorder, node: Callable): void {
  const body = 'body' in node ? node.body : undefined;

  // A parameter's decorators run with the class, outside the method.
  if (node.type === 'ClassMethod')
    for (const param of node.params) visitAll(recorder, (param as t.Identifier).decorators, param);

  const scope = recorder.open('function', node);

  if (body?.type === 'BlockStatement' && hasUseStrict(body)) scope.isStrict = true;

  visit(recorder, node.typeParameters, node);
  declareParameters(recorder, node.params, node);
  visit(recorder, node.returnType, node);
  scope.bodyStart = ++recorder.clock;

  if (body?.type === 'BlockStatement') visitAll(recorder, body.body, body);
  else visit(recorder, body, node);

  recorder.close();
}

function visitKey(recorder: Recorder, node: t.Method | t.TSDeclareMethod | t.ObjectProperty | Field): void {
  visitAll(recorder, (node as t.ClassMethod).decorators, node);

  if ('computed' in node && node.computed) visit(recorder, node.key, node);
}

function visitField(recorder: Recorder, node: Field): void {
  visitKey(recorder, node);
  visit(recorder, node.typeAnnotation, node);

  if (!node.value) return;

  recorder.open(node.static ? 'static' : 'field', node);
  visit(recorder, node.value, node);
  recorder.close();
}

function visitClass(recorder: Recorder, node: t.Class): void {
  visitAll(recorder, node.decorators, node);
  recorder.open('class', node);
  visit(recorder, node.typeParameters, node);
  visit(recorder, node.superClass, node);
  visit(recorder, node.superTypeArguments, node);
  visitAll(recorder, node.implements, node);
  visitAll(recorder, node.body.body, node.body);

  if (node.id && node.type === 'ClassExpression') recorder.declare(node.id, 'name', node);

  recorder.close();

  if (node.id && node.type === 'ClassDeclaration') recorder.declare(node.id, 'class', node);
}

function visitVariables(recorder: Recorder, statement: t.VariableDeclaration): void {
  const kind = statement.kind === 'await using' ? 'using' : statement.kind;

  for (const node of statement.declarations) {
    visit(recorder, node.init, node);
    visitPattern(recorder, node.id, node, {kind, node, statement});
  }
}

function visitExport(recorder: Recorder, node: t.ExportNamedDeclaration | t.ExportDefaultDeclaration): void {
  const {declaration} = node;
  const {scope} = recorder;

  if (declaration?.type === 'Identifier') return recorder.refer(declaration, node, 'read', ANY_MEANING);

  visit(recorder, declaration, node);

  if (declaration) {
    const ids = declaration.type === 'VariableDeclaration'
      ? declaration.declarations.flatMap(({id}) => namesIn(id))
      : 'id' in declaration && !declaration.type.endsWith('Expression') ? namesIn(declaration.id) : [];

    for (const {name} of ids) {
      const binding = scope.bindings?.get(name);

      if (binding) binding.isExported = true;
    }
  }

  if (node.type === 'ExportDefaultDeclaration' || node.source) return;

  for (const specifier of node.specifiers) {
    if (specifier.type !== 'ExportSpecifier' || specifier.local.type !== 'Identifier') continue;

    const isType = node.exportKind === 'type' || specifier.exportKind === 'type';

    recorder.refer(specifier.local, specifier, isType ? 'type' : 'read', ANY_MEANING);
  }
}

/** The names that a pattern declares or assigns to. */
export function namesIn(node: Maybe): t.Identifier[] {
  switch (node?.type) {
    case 'Identifier': return [node];
    case 'ObjectPattern': return node.properties.flatMap(namesIn);
    case 'ObjectProperty': return namesIn(node.value);
    case 'ArrayPattern': return node.elements.flatMap(namesIn);
    case 'AssignmentPattern': case 'TSQualifiedName': return namesIn(node.left);
    case 'RestElement': return namesIn(node.argument);
    case 'TSParameterProperty': return namesIn(node.parameter);
    default: return [];
  }
}

function visitTag(recorder: Recorder, node: t.JSXElement): void {
  const {openingElement} = node;
  let parent: t.Node = openingElement;
  let {name} = openingElement;

  while (name.type === 'JSXMemberExpression') {
    parent = name;
    name = name.object;
  }

  const isComponent = name.type === 'JSXIdentifier' && name.name !== 'this'
    && (parent !== openingElement || !/^[a-z]|-/.test(name.name));

  if (isComponent) recorder.refer(name as t.JSXIdentifier, parent, 'read', VALUE);

  recorder.jsxScopes.add(recorder.scope);
  visit(recorder, openingElement.typeArguments, openingElement);
  visitAll(recorder, openingElement.attributes, openingElement);
  visitAll(recorder, node.children, node);
}

/** The cases stand roughly in order of frequency, because the engine tries them in turn. */
export function visit(recorder: Recorder, node: Maybe, parent: t.Node): void {
  if (!node) return;

  switch (node.type) {
    case 'Identifier':
      return recorder.refer(node, parent, 'read', VALUE);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      visit(recorder, node.object, node);

      return node.computed ? visit(recorder, node.property, node) : undefined;
    case 'CallExpression':
    case 'NewExpression':
    case 'OptionalCallExpression':
      visit(recorder, node.callee, node);
      visit(recorder, node.typeArguments, node);

      return visitAll(recorder, node.arguments, node);
    case 'StringLiteral': case 'ThisExpression': case 'NumericLiteral': case 'BooleanLiteral': case 'JSXText':
      return;
    case 'ExpressionStatement':
    case 'JSXExpressionContainer':
      return visit(recorder, node.expression, node);
    case 'VariableDeclaration':
      return visitVariables(recorder, node);
    case 'ObjectProperty':
      visitKey(recorder, node);

      return visit(recorder, node.value, node);
    case 'BinaryExpression':
    case 'LogicalExpression':
      visit(recorder, node.left, node);

      return visit(recorder, node.right, node);
    case 'BlockStatement':
    case 'StaticBlock':
      recorder.open(node.type === 'StaticBlock' ? 'static' : 'block', node);
      visitAll(recorder, node.body, node);

      return recorder.close();
    case 'IfStatement':
    case 'ConditionalExpression':
      visit(recorder, node.test, node);
      visit(recorder, node.consequent, node);

      return visit(recorder, node.alternate, node);
    case 'ReturnStatement':
    case 'UnaryExpression':
      return visit(recorder, node.argument, node);
    case 'AssignmentExpression':
      visitPattern(recorder, node.left, node, undefined, node.operator !== '=');

      return visit(recorder, node.right, node);
    case 'ArrowFunctionExpression':
      return visitFunction(recorder, node);
    case 'ObjectExpression':
      return visitAll(recorder, node.properties, node);
    case 'TemplateLiteral':
      return visitAll(recorder, node.expressions, node);
    case 'JSXAttribute':
      return visit(recorder, node.value, node);
    case 'JSXElement':
      return visitTag(recorder, node);
    default:
      return visitRarer(recorder, node);
  }
}

function visitRarer(recorder: Recorder, node: t.Node): void {
  switch (node.type) {
    case 'ClassMethod': case 'ObjectMethod': case 'ClassPrivateMethod': case 'TSDeclareMethod':
      visitKey(recorder, node);

      return visitFunction(recorder, node);
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) recorder.declare(specifier.local, 'import', specifier, node);

      return;
    case 'ExportNamedDeclaration': case 'ExportDefaultDeclaration':
      return visitExport(recorder, node);
    case 'FunctionDeclaration': case 'TSDeclareFunction':
      if (node.id) recorder.declare(node.id, 'function', node);

      return visitFunction(recorder, node);
    case 'FunctionExpression':
      if (!node.id) return visitFunction(recorder, node);

      recorder.open('name', node);
      recorder.declare(node.id, 'name', node);
      visitFunction(recorder, node);

      return recorder.close();
    case 'ClassDeclaration': case 'ClassExpression':
      return visitClass(recorder, node);
    case 'ClassProperty': case 'ClassPrivateProperty': case 'ClassAccessorProperty':
      return visitField(recorder, node);
    case 'UpdateExpression':
      return visitPattern(recorder, node.argument, node, undefined, true);
    case 'ForOfStatement': case 'ForInStatement':
      if (node.type === 'ForOfStatement' && node.await) noteAwait(recorder);

      recorder.open('loop', node);
      visit(recorder, node.right, node);
      visitPattern(recorder, node.left, node, undefined);
      visit(recorder, node.body, node);

      return recorder.close();
    case 'ForStatement': case 'WhileStatement': case 'DoWhileStatement':
      recorder.open('loop', node);
      visitChildren(recorder, node);

      return recorder.close();
    case 'SwitchStatement':
      visit(recorder, node.discriminant, node);
      recorder.open('switch', node);
      visitAll(recorder, node.cases, node);

      return recorder.close();
    case 'CatchClause':
      recorder.open('catch', node);
      visitPattern(recorder, node.param, node, {kind: 'catch', node, statement: node});
      visit(recorder, node.body, node);

      return recorder.close();
    case 'WithStatement':
      visit(recorder, node.object, node);
      recorder.open('with', node);
      visit(recorder, node.body, node);

      return recorder.close();
    case 'LabeledStatement':
      return visit(recorder, node.body, node);
    case 'JSXFragment':
      recorder.jsxScopes.add(recorder.scope);

      return visitAll(recorder, node.children, node);
    case 'AwaitExpression':
      noteAwait(recorder);

      return visit(recorder, node.argument, node);
    case 'MetaProperty':
      recorder.hasModuleExpression ||= node.meta.name === 'import';

      return;
    case 'BreakStatement': case 'ContinueStatement': case 'PrivateName': case 'ExportAllDeclaration':
      return;
    default:
      return visitTypeSyntax(recorder, node);
  }
}

function noteAwait(recorder: Recorder): void {
  recorder.hasModuleExpression ||= recorder.scope.owner === recorder.root;
}
