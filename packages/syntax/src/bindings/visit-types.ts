import type * as t from '@babel/types';
import {ANY_MEANING, NAMESPACE, TYPE, VALUE, type BindingKind} from './model.ts';
import {namesIn} from './names-in.ts';
import type {Recorder} from './recorder.ts';
import {declareParameters, visitExported} from './visit-declarations.ts';
// putout-disable-next-line imports/cycles -- the walk is recursive
import {visit, visitAll, visitChildren, visitOther} from './visit.ts';

type Signature = t.Node & Pick<t.TSFunctionType, 'typeParameters' | 'params' | 'returnType'>;

function qualifierOf(name: t.Node): t.Node | undefined {
  switch (name.type) {
    case 'TSQualifiedName':
      return name.left;
    case 'MemberExpression':
      return name.object;
    case 'QualifiedTypeIdentifier':
      return name.qualification;
    default:
      return undefined;
  }
}

/** Records the first name of `A` or `A.B.C`. */
function referToRoot(recorder: Recorder, name: t.Node, parent: t.Node, alone: number, dotted: number): void {
  const qualifier = qualifierOf(name);
  const meaning = qualifier ? dotted : alone;

  if (qualifier) referToRoot(recorder, qualifier, name, meaning, meaning);
  else if (name.type !== 'Identifier') visit(recorder, name, parent);
  else if (name.name !== 'this' && name.name !== 'const') recorder.refer(name, parent, 'type', meaning);
}

/** A key such as `[Symbol.iterator]` names a value, but leaves nothing in the compiled code. */
function visitSignatureKey(recorder: Recorder, node: t.TSPropertySignature | t.TSMethodSignature): void {
  if (node.computed) referToRoot(recorder, node.key, node, VALUE, VALUE);
}

function visitSignature(recorder: Recorder, node: Signature): void {
  recorder.open('type', node);
  visit(recorder, node.typeParameters, node);
  declareParameters(recorder, node.params, node);
  visit(recorder, node.returnType, node);
  recorder.close();
}

function visitNamedType(recorder: Recorder, node: t.Node & {id: t.Identifier}, kind: BindingKind): void {
  const binding = recorder.declare(node.id, kind, node);

  binding.isAmbient ||= node.type.startsWith('Declare');
  recorder.open('type', node);
  visitChildren(recorder, node, 'id');

  // Babel has the field, but does not count it among the children.
  if (node.type === 'DeclareOpaqueType') visit(recorder, node.impltype, node);

  recorder.close();
}

function visitNamespace(recorder: Recorder, node: t.TSModuleDeclaration | t.DeclareModule): void {
  const {isAmbient} = recorder;
  const isNamed = node.type === 'TSModuleDeclaration' && node.kind !== 'global';
  const [id] = isNamed ? namesIn(node.id) : [];

  if (id) recorder.declare(id, 'namespace', node);

  recorder.isAmbient ||= !isNamed || node.declare === true;
  recorder.open('namespace', node);
  visitAll(recorder, node.body?.body, node.body ?? node);
  recorder.close();
  recorder.isAmbient = isAmbient;
}

function visitEnum(recorder: Recorder, node: t.TSEnumDeclaration): void {
  recorder.declare(node.id, 'enum', node);
  recorder.open('enum', node);

  for (const member of node.body.members) {
    visit(recorder, member.initializer, member);

    if (member.id.type === 'Identifier') recorder.declare(member.id, 'member', member);
  }

  recorder.close();
}

function visitAlias(recorder: Recorder, node: t.TSImportEqualsDeclaration): void {
  const [root] = namesIn(node.moduleReference);

  if (root) recorder.refer(root, node, 'read', ANY_MEANING);
  else visit(recorder, node.moduleReference, node);

  recorder.declare(node.id, 'import', node);
}

function visitInfer(recorder: Recorder, {typeParameter}: t.TSInferType): void {
  let home = recorder.scope;

  while (home.parent && home.node.type !== 'TSConditionalType') home = home.parent;

  recorder.declare(typeParameter.name, 'type-parameter', typeParameter, typeParameter, home.parent ? home : undefined);
  visitChildren(recorder, typeParameter, 'name');
}

/** TypeScript's and Flow's nodes, and any node that neither declares nor hides a name. */
export function visitTypeSyntax(recorder: Recorder, node: t.Node): void {
  switch (node.type) {
    case 'TSTypeAnnotation':
      return visit(recorder, node.typeAnnotation, node);
    case 'TSTypeReference':
      referToRoot(recorder, node.typeName, node, TYPE, NAMESPACE);

      return visit(recorder, node.typeArguments, node);
    case 'TSPropertySignature':
      visitSignatureKey(recorder, node);

      return visit(recorder, node.typeAnnotation, node);
    case 'TSTypeParameter':
      recorder.declare(node.name, 'type-parameter', node);

      return visitChildren(recorder, node, 'name');
    case 'TSMethodSignature':
      visitSignatureKey(recorder, node);

      return visitSignature(recorder, node);
    case 'TSFunctionType':
    case 'TSConstructorType':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
      return visitSignature(recorder, node);
    case 'TSIndexSignature':
      for (const parameter of node.parameters) visit(recorder, parameter.typeAnnotation, parameter);

      return visit(recorder, node.typeAnnotation, node);
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      referToRoot(recorder, node.expression, node, TYPE, NAMESPACE);

      return visit(recorder, node.typeArguments, node);
    case 'TSTypeQuery':
      referToRoot(recorder, node.exprName, node, VALUE, VALUE);

      return visit(recorder, node.typeArguments, node);
    case 'TSTypePredicate':
      referToRoot(recorder, node.parameterName, node, VALUE, VALUE);

      return visit(recorder, node.typeAnnotation, node);
    case 'TSImportType':
      visit(recorder, node.options, node);

      return visit(recorder, node.typeArguments, node);
    case 'TSNamedTupleMember':
      return visit(recorder, node.elementType, node);
    case 'TSConditionalType':
      visit(recorder, node.checkType, node);
      recorder.open('type', node);
      visit(recorder, node.extendsType, node);
      visit(recorder, node.trueType, node);
      recorder.close();

      return visit(recorder, node.falseType, node);
    case 'TSInferType':
      return visitInfer(recorder, node);
    case 'TSMappedType':
      visit(recorder, node.constraint, node);
      recorder.open('type', node);
      recorder.declare(node.key, 'type-parameter', node);
      visit(recorder, node.nameType, node);
      visit(recorder, node.typeAnnotation, node);

      return recorder.close();
    case 'TSInterfaceDeclaration':
    case 'InterfaceDeclaration':
    case 'DeclareInterface':
      return visitNamedType(recorder, node, 'interface');
    case 'TSTypeAliasDeclaration':
    case 'TypeAlias':
    case 'OpaqueType':
    case 'DeclareTypeAlias':
    case 'DeclareOpaqueType':
      return visitNamedType(recorder, node, 'type');
    case 'TSEnumDeclaration':
      return visitEnum(recorder, node);
    case 'TSModuleDeclaration':
    case 'DeclareModule':
      return visitNamespace(recorder, node);
    case 'TSImportEqualsDeclaration':
      return visitAlias(recorder, node);
    case 'TSExportAssignment':
      return visitExported(recorder, node.expression, node);
    case 'TSNamespaceExportDeclaration':
      return;
    default:
      return visitFlow(recorder, node);
  }
}

/** Flow keeps types and values in one set of names. */
function visitFlow(recorder: Recorder, node: t.Node): void {
  switch (node.type) {
    case 'GenericTypeAnnotation':
    case 'InterfaceExtends':
    case 'ClassImplements':
      referToRoot(recorder, node.id, node, ANY_MEANING, ANY_MEANING);

      return visit(recorder, node.typeParameters, node);
    case 'TypeofTypeAnnotation':
      return referToRoot(recorder, node.argument, node, ANY_MEANING, ANY_MEANING);
    case 'TypeParameter':
      recorder.declare(node, 'type-parameter', node);

      return visitChildren(recorder, node);
    case 'FunctionTypeAnnotation':
      recorder.open('type', node);
      visitChildren(recorder, node);

      return recorder.close();
    case 'FunctionTypeParam':
      return visitChildren(recorder, node, 'name');
    case 'ObjectTypeProperty':
      return visitChildren(recorder, node, 'key');
    case 'ObjectTypeIndexer':
    case 'ObjectTypeInternalSlot':
      return visitChildren(recorder, node, 'id');
    case 'DeclareClass':
      return visitNamedType(recorder, node, 'class');
    case 'DeclareVariable':
    case 'DeclareFunction':
      recorder.declare(node.id, 'var', node).isAmbient = true;

      visit(recorder, node.id.typeAnnotation, node.id);

      return visitChildren(recorder, node, 'id');
    case 'EnumDeclaration':
      recorder.declare(node.id, 'enum', node);

      return;
    default:
      return visitOther(recorder, node);
  }
}
