// What an ES module exports.
import {dottedName} from '@coppice/analysis';
import {namesIn, type Binding, type Node, type types} from '@coppice/syntax';
import {importedNameOf, isExporting, isMarkedType, spanOf, startOfSpecifier} from './imports.ts';
import type {Export, ExportAll} from './model.ts';
import {nameIn, type Uses} from './uses.ts';

function namesDeclaredBy(declaration: Node): Node[] {
  if (declaration.type === 'VariableDeclaration') return declaration.declarations.flatMap(({id}) => namesIn(id));

  let id: Node | null | undefined = 'id' in declaration ? declaration.id : undefined;

  // `namespace A.B` declares `A`.
  while (id?.type === 'TSQualifiedName') id = id.left;

  return id?.type === 'Identifier' ? [id] : [];
}

const TYPE_DECLARATION = /^(?:TS(?:Interface|TypeAlias)Declaration|(?:Declare)?(?:TypeAlias|OpaqueType|Interface\w*))$/;

/** A namespace of types alone leaves nothing behind. */
function declaresOnlyTypes(node: Node): boolean {
  if (node.type === 'ExportNamedDeclaration') return Boolean(node.declaration && declaresOnlyTypes(node.declaration));

  return node.type === 'TSModuleDeclaration'
    ? node.body?.type === 'TSModuleBlock' && node.body.body.every(declaresOnlyTypes)
    : TYPE_DECLARATION.test(node.type);
}

const isNominal = (node: Node): boolean =>
  /^(?:Class|TS(?:Interface|TypeAlias|Enum|Module))Declaration$/.test(node.type) ||
  (node.type === 'VariableDeclarator' &&
    node.init?.type === 'CallExpression' &&
    /^Symbol\b/.test(dottedName(node.init.callee)));

/** A function that only calls itself is not used by that. */
function isUsedInFile(uses: Uses, binding: Binding): boolean {
  const isOutside = ({start}: Node): boolean =>
    binding.declarations.every(({node}) => start! < node.start! || start! >= node.end!);

  return (
    binding.isShared ||
    binding.isUsedImplicitly ||
    binding.scope.hasEval ||
    uses.table.isMentioned(binding.name) ||
    binding.references.some((use) => !isExporting(use) && isOutside(use.node))
  );
}

function exportOf(uses: Uses, name: string, written: Node, local: Node | undefined, isType: boolean): Export {
  const binding = local && uses.table.bindingOf(local);

  if (!binding) return {name, ...spanOf(written), isType, isUsedInFile: false};

  const {declarations} = binding;
  const {node, statement} = declarations[0]!;
  const isImported = statement.type === 'ImportDeclaration' && declarations.length === 1;

  return {
    name,
    ...spanOf(written),
    isType:
      isType ||
      (isImported ? [statement, node].some(isMarkedType) : declarations.every((one) => declaresOnlyTypes(one.node))),
    local: binding.name,
    isUsedInFile: isUsedInFile(uses, binding),
    ...(declarations.some((one) => isNominal(one.node)) && {isNominal: true}),
    ...(isImported && {from: {start: startOfSpecifier(statement.source), name: importedNameOf(node)}}),
  };
}

const declaredBy = (uses: Uses, declaration: Node): Export[] =>
  namesDeclaredBy(declaration).map((id) => exportOf(uses, nameIn(id)!, id, id, declaresOnlyTypes(declaration)));

function exportsIn(uses: Uses, statement: Node): Export[] {
  if (statement.type === 'ExportDefaultDeclaration') {
    const {declaration} = statement;
    const local = declaration.type === 'Identifier' ? declaration : namesDeclaredBy(declaration)[0];

    return [exportOf(uses, 'default', local ?? statement, local, declaresOnlyTypes(declaration))];
  }

  if (statement.type !== 'ExportNamedDeclaration') return [];

  const {declaration, specifiers, source} = statement;

  if (declaration) return declaredBy(uses, declaration);

  return specifiers.map((specifier) => {
    const {exported} = specifier;
    const local = !source && specifier.type === 'ExportSpecifier' ? specifier.local : undefined;
    const own = exportOf(uses, nameIn(exported)!, exported, local, isMarkedType(statement) || isMarkedType(specifier));

    return source ? {...own, from: {start: startOfSpecifier(source), name: importedNameOf(specifier)}} : own;
  });
}

/** A declaration file exports all that it declares, unless it has a list of exports or an export assignment. */
function exportsEverything(body: readonly Node[]): boolean {
  const isExplicit = (node: Node): boolean =>
    node.type === 'TSExportAssignment' ||
    node.type === 'ExportAllDeclaration' ||
    (node.type === 'ExportNamedDeclaration' && !node.declaration) ||
    (node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'Identifier');

  return body.some(({type}) => /^(?:Import|Export)/.test(type)) && !body.some(isExplicit);
}

export function exportsOf(uses: Uses, body: readonly types.Statement[], isDeclarationFile: boolean): Export[] {
  const isImplied = isDeclarationFile && exportsEverything(body);
  const isOwn = (node: Node): boolean =>
    node.type !== 'TSImportEqualsDeclaration' && !(node.type === 'TSModuleDeclaration' && node.kind === 'global');

  const byName = new Map<string, Export>();

  // Overloads, and a value and a type of one name, are one export.
  for (const statement of body) {
    const implied = isImplied && isOwn(statement) ? declaredBy(uses, statement) : [];

    for (const found of [...implied, ...exportsIn(uses, statement)]) {
      const known = byName.get(found.name);

      if (known) known.isType &&= found.isType;
      else byName.set(found.name, found);
    }
  }

  return [...byName.values()];
}

export const exportsAllOf = (body: readonly types.Statement[]): ExportAll[] =>
  body.flatMap((statement) =>
    statement.type === 'ExportAllDeclaration'
      ? {start: startOfSpecifier(statement.source), isType: isMarkedType(statement)}
      : [],
  );
