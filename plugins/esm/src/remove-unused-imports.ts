import {isBuiltin} from 'node:module';
import {defineTraverser} from '@coppice/engine';
import {bindingsOf, pathTo, commentRisk, isFragment, exportsTypes} from '@coppice/analysis';
import {
  isJsxFile,
  formatOfExtension,
  isNativeModule,
  isTypeScriptFile,
  sourceOf,
  types,
  type Node,
  type NodePath,
} from '@coppice/syntax';
import {importsOf, isTypeOnly, removeAll, type Import, type Program} from './statements.ts';

type Specifier = Import['specifiers'][number];

interface Unused {
  /** The first unused name. */
  path: NodePath;
  program: Program;
  statement: Import;
  unused: Specifier[];
  /** The whole statement goes, and not only these names. */
  isDropped: boolean;
  /** Nothing else would keep the file a module. */
  needsMarker?: boolean;
}

const MACRO = /[./]macro(?:\.c?js)?$/;

function isUnused(program: Program, specifier: Specifier): boolean {
  const table = bindingsOf(program);
  const binding = table.root.bindings!.get(specifier.local.name)!;

  if (binding.references.length > 0 || binding.declarations.length > 1 || binding.name.startsWith('_')) return false;

  return !table.hasHiddenUse(binding);
}

/** Nothing of the module runs, or nothing that anyone could notice. */
const neverRuns = (statement: Import): boolean =>
  isTypeOnly(statement) || Boolean(statement.phase) || isBuiltin(statement.source.value);

/** Does the compiled program run the module although none of the names is used? TypeScript by default does not. */
function runsModule(program: Program, statement: Import): boolean {
  const source = sourceOf(program);

  return !neverRuns(statement) && (!source?.isTS || source.options.keepsUnusedImports === true);
}

/** Node.js strips types and keeps every import. Where the settings do not rule that out, only `./a.ts` hints at it. */
const mayRunWithoutCompiler = (program: Program): boolean =>
  sourceOf(program)?.options.keepsUnusedImports === undefined &&
  importsOf(program).some(({source}) => isTypeScriptFile(source.value) && !isJsxFile(source.value));

/** A module's global declarations count only while something imports it, with or without a use. */
function mayTakeGlobalTypes(program: Program, {source}: Import): boolean {
  const table = bindingsOf(program);

  const isStillImported = importsOf(program).some(
    ({source: {value}, specifiers}) =>
      value === source.value &&
      (specifiers.length === 0 || specifiers.some(({local}) => table.bindingOf(local)!.references.length > 0)),
  );

  return (
    !isStillImported && exportsTypes(program) && sourceOf(program)?.options.bringsGlobalTypes?.(source.value) === true
  );
}

const keepsFileAModule = (node: Node): boolean =>
  types.isImportOrExportDeclaration(node) || node.type === 'TSExportAssignment';

function findUnused(program: Program, isSuppressed: (path: NodePath) => boolean): Unused[] {
  const found = importsOf(program).flatMap((statement): Unused[] => {
    const unused = statement.specifiers.filter(
      (specifier) => isUnused(program, specifier) && !isSuppressed(pathTo(program, specifier)),
    );

    if (!unused[0]) return [];

    const isDropped = unused.length === statement.specifiers.length && !runsModule(program, statement);

    return [{path: pathTo(program, unused[0]), program, statement, unused, isDropped}];
  });

  const dropped = found.filter(({isDropped}) => isDropped);
  const {options = {}} = sourceOf(program) ?? {};

  // Whether TypeScript heeds the package's type depends on its settings.
  const isNamedModule = formatOfExtension(options.filename ?? '') === 'module' || isNativeModule(options);

  if (dropped[0] && !isNamedModule && !options.isModule)
    dropped[0].needsMarker = program.node.body.filter(keepsFileAModule).length === dropped.length;

  return found;
}

export const removeUnusedImports = defineTraverser<Unused>({
  meta: {
    description: 'Remove imported names that nothing uses',
    why: 'They hide what a file really depends on.',
    fix: {
      safety: 'safe',
      reason: 'The same modules are loaded as before. Uses in types, JSX and JSDoc count.',
    },
    likelyBug: true,
    needs: ['import'],
    equivalents: {eslint: ['no-unused-vars', 'no-unused-imports'], biome: ['correctness/noUnusedImports']},
    examples: [
      {before: `import {add, drop} from './cart.js';\nadd();\n`, after: `import {add} from './cart.js';\nadd();\n`},
      {before: `import setup from './setup.js';\nrun();\n`, after: `import './setup.js';\nrun();\n`},
      {before: `import {join} from 'node:path';\nexport default 1;\n`, after: 'export default 1;\n'},
      {valid: `import React from 'react';\nexport default <p />;\n`},
    ],
  },
  report({unused}) {
    const names = unused.map(({local}) => `'${local.name}'`).join(', ');

    return `${names} ${unused.length > 1 ? 'are' : 'is'} imported but never used`;
  },
  traverse: ({push, isSuppressed}) => ({
    Program(program) {
      if (!isFragment(program)) for (const found of findUnused(program, isSuppressed)) push(found);
    },
  }),
  risk({program, statement, unused, isDropped}) {
    const specifier = statement.source.value;

    if (MACRO.test(specifier)) return 'A macro acts on the file when it is compiled, and may need the name.';

    if (!isDropped) return unused.map((name) => commentRisk(program, name)).find(Boolean);

    const unknown = sourceOf(program)?.options.unknown?.keepsUnusedImports;

    if (unknown && !neverRuns(statement)) return `The module may be loaded although no name is used: ${unknown}`;

    if (mayRunWithoutCompiler(program) && !neverRuns(statement))
      return 'Node.js, unlike the compiler, would have loaded the module.';

    if (mayTakeGlobalTypes(program, statement))
      return `Other code may depend on the global types that '${specifier}' brings in.`;

    return commentRisk(program, statement);
  },
  touches: ({statement}) => [statement],
  alsoReportedAt: ({statement, unused}) => (unused.length === statement.specifiers.length ? [statement] : []),
  fix({
    program: {
      node: {body},
    },
    statement,
    unused,
    isDropped,
    needsMarker,
  }) {
    if (isDropped) body.splice(body.indexOf(statement), 1, ...(needsMarker ? [types.exportNamedDeclaration()] : []));
    else removeAll(statement.specifiers, unused);
  },
});
