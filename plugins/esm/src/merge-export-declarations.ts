import {defineTraverser} from '@coppice/engine';
import {commentsOf, pathTo} from '@coppice/analysis';
import type {Node, NodePath, types} from '@coppice/syntax';
import {isExportList, removeAll} from './statements.ts';

export const mergeExportDeclarations = defineTraverser<{path: NodePath; lists: types.ExportNamedDeclaration[]}>({
  meta: {
    description: "List a module's exported names in one statement",
    why: 'All its exports can then be read in one place.',
    fix: {safety: 'taste'},
    needs: ['export'],
    examples: [
      {
        before: 'let add, drop;\nexport {add};\nexport {drop};\n',
        after: 'let add, drop;\nexport {add, drop};\n',
      },
    ],
  },
  report: () => 'Merge these exports into one statement',
  traverse: ({push}) => ({
    Program(program) {
      const all = program.node.body
        .filter(isExportList)
        .filter((list) => list.specifiers.length > 0 && commentsOf(program, list).length === 0);

      for (const isType of [false, true]) {
        const lists = all.filter(({exportKind}) => (exportKind === 'type') === isType);

        if (lists[1]) push({path: pathTo(program, lists[1]), lists});
      }
    },
  }),
  touches: ({lists}) => lists,
  // Into the last, because code that is compiled to CommonJS may read a name where it is exported.
  fix({path, lists}) {
    lists.at(-1)!.specifiers = lists.flatMap(({specifiers}) => specifiers);
    removeAll(path.container as Node[], lists.slice(0, -1));
  },
});
