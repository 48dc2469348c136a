import {defineTraverser} from '@coppice/engine';
import {bindingsOf, commentsOf, pathTo, isFragment} from '@coppice/analysis';
import {sourceOf, type Node, type NodePath} from '@coppice/syntax';
import {importsOf, isTypeOnly, nameOf, removeAll, type Import} from './statements.ts';

interface Group {
  /** The second import. */
  path: NodePath;
  first: Import;
  later: Import[];
}

const kindOf = ({source, importKind, attributes}: Import): string =>
  JSON.stringify([
    source.value,
    importKind ?? 'value',
    attributes?.map(({key, value}) => [nameOf(key), value.value]) ?? [],
  ]);

const isDefault = ({type}: Node): boolean => type === 'ImportDefaultSpecifier';

const canJoin = (statement: Import): boolean =>
  statement.specifiers.length > 0 &&
  !statement.phase &&
  statement.specifiers.at(-1)!.type !== 'ImportNamespaceSpecifier' &&
  !(isTypeOnly(statement) && isDefault(statement.specifiers[0]!));

/** Is the module certainly loaded by the first import, or is there nothing in between to be overtaken? */
function keepsLoadOrder({path, first, later}: Group): boolean {
  const source = sourceOf(path);
  const body = path.container as Node[];

  if (!source?.isTS || source.options.keepsUnusedImports || isTypeOnly(first)) return true;

  if (body.indexOf(later.at(-1)!) - body.indexOf(first) === later.length) return true;

  return first.specifiers.some(({local}) =>
    bindingsOf(path)
      .bindingOf(local)!
      .reads.some(({parent}) => parent.type !== 'ExportSpecifier'),
  );
}

export const mergeDuplicateImports = defineTraverser<Group>({
  meta: {
    description: 'Merge duplicate imports of a module',
    why: 'A reader who has found one import does not look for a second.',
    fix: {
      safety: 'safe',
      reason: 'The imports are of the same kind, and are merged into the one that loads the module.',
    },
    needs: ['import'],
    equivalents: {eslint: ['no-duplicate-imports', 'no-duplicates']},
    examples: [
      {
        before: `import cart from './cart.js';\nimport {add} from './cart.js';\n`,
        after: `import cart, {add} from './cart.js';\n`,
      },
      {valid: `import * as React from 'react';\nimport {useState} from 'react';\n`},
    ],
  },
  report: ({first}) => `'${first.source.value}' is already imported above`,
  traverse: ({push}) => ({
    Program(program) {
      const groups = new Map<string, Import[]>();
      const imports = importsOf(program);

      if (new Set(imports.map(({source}) => source.value)).size === imports.length || isFragment(program)) return;

      for (const statement of imports.filter(canJoin)) {
        const group = groups.get(kindOf(statement));
        const isSecondDefault =
          isDefault(statement.specifiers[0]!) && group?.some(({specifiers}) => isDefault(specifiers[0]!));

        if (!group) groups.set(kindOf(statement), [statement]);
        else if (!isSecondDefault && commentsOf(program, statement).length === 0) group.push(statement);
      }

      for (const [first, ...later] of groups.values())
        if (later[0]) push({path: pathTo(program, later[0]), first: first!, later});
    },
  }),
  risk: (group) =>
    keepsLoadOrder(group) ? undefined : 'TypeScript drops the first import, so the module would load earlier.',
  touches: ({first, later}) => [first, ...later],
  alsoReportedAt: ({first, later}) => [first, ...later].flatMap((statement) => [statement, statement.source]),
  fix({path, first, later}) {
    const specifiers = [first, ...later].flatMap((statement) => statement.specifiers);

    first.specifiers = [...specifiers.filter(isDefault), ...specifiers.filter((specifier) => !isDefault(specifier))];
    removeAll(path.container as Node[], later);
  },
});
