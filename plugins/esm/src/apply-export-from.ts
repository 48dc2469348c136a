import {defineTraverser} from '@coppice/engine';
import {bindingsOf, commentsOf, holdsComments, pathTo, targetHas} from '@coppice/analysis';
import {types, type NodePath} from '@coppice/syntax';
import {importsOf, isExportList, isTypeOnly, type Import, type Program} from './statements.ts';

interface Relay {
  path: NodePath<Import>;
  list: types.ExportNamedDeclaration;
}

/** The `export {…}` that lists the import's names and no others, if nothing else uses them. */
function listFor(program: Program, statement: Import): types.ExportNamedDeclaration | undefined {
  const table = bindingsOf(program);
  const bindings = statement.specifiers.map(({local}) => table.root.bindings!.get(local.name)!);

  const isOnlyExported =
    bindings.length > 0 &&
    bindings.every(
      (binding) => binding.isExported && binding.declarations.length === 1 && !table.hasHiddenLocalUse(binding),
    );

  if (!isOnlyExported || statement.phase || statement.importKind === 'typeof') return undefined;

  if (statement.specifiers.at(-1)!.type === 'ImportNamespaceSpecifier' && !targetHas(program, 'export-namespace'))
    return undefined;

  const uses = bindings.flatMap(({references}) => references.map(({parent}) => parent));

  return program.node.body
    .filter(isExportList)
    .find(
      ({specifiers}) => specifiers.length === uses.length && specifiers.every((specifier) => uses.includes(specifier)),
    );
}

const copyOf = (name: types.Identifier | types.StringLiteral): typeof name =>
  name.type === 'Identifier' ? types.identifier(name.name) : name;

function relayed(
  statement: Import,
  {local, exported, exportKind}: types.ExportSpecifier,
  isType: boolean,
): types.ExportNamedDeclaration['specifiers'][number] {
  const origin = statement.specifiers.find((specifier) => types.isIdentifier(local, {name: specifier.local.name}))!;

  if (origin.type === 'ImportNamespaceSpecifier') return types.exportNamespaceSpecifier(exported);

  const isNamed = origin.type === 'ImportSpecifier';
  const specifier = types.exportSpecifier(
    isNamed ? copyOf(origin.imported) : types.identifier('default'),
    copyOf(exported),
  );

  return {
    ...specifier,
    exportKind: !isType && (exportKind === 'type' || (isNamed && isTypeOnly(origin))) ? 'type' : 'value',
  };
}

export const applyExportFrom = defineTraverser<Relay>({
  meta: {
    description: 'Re-export with `export … from` in place of an import and an export',
    why: 'It says in one statement that this file does not use them.',
    fix: {safety: 'safe', reason: 'The names have no other use, and the module is loaded at the same point.'},
    needs: ['export'],
    examples: [
      {before: `import {add} from './cart.js';\nexport {add};\n`, after: `export {add} from './cart.js';\n`},
      {valid: `import {add} from './cart.js';\nadd();\nexport {add};\n`},
    ],
  },
  report: () => `Use 'export … from'`,
  traverse: ({push}) => ({
    Program(program) {
      if (!program.node.body.some(isExportList)) return;

      for (const statement of importsOf(program)) {
        const list = listFor(program, statement);

        if (!list || commentsOf(program, list).length > 0 || holdsComments(program, statement)) continue;

        // `export * as a` stands alone.
        if (list.specifiers.length === 1 || statement.specifiers.at(-1)!.type !== 'ImportNamespaceSpecifier')
          push({path: pathTo(program, statement), list});
      }
    },
  }),
  risk({path, list}) {
    if (list.exportKind === 'type' && !isTypeOnly(path.node)) return 'The module may no longer be loaded.';

    return (path.parent as types.Program).directives.some(({value}) => value.value === 'use server')
      ? 'The compiler of server actions may refuse `export … from`.'
      : undefined;
  },
  touches: ({path, list}) => [path, list],
  fix({path: {node, container}, list}) {
    const body = container as types.Statement[];
    const isType = isTypeOnly(node) || list.exportKind === 'type';
    const specifiers = list.specifiers.map((specifier) => relayed(node, specifier as types.ExportSpecifier, isType));

    body[body.indexOf(node)] = {
      ...types.exportNamedDeclaration(null, specifiers, node.source),
      attributes: node.attributes,
      exportKind: isType ? 'type' : 'value',
    };

    body.splice(body.indexOf(list), 1);
  },
});
