import {defineTraverser} from '@coppice/engine';
import {commentBefore} from '@coppice/analysis';
import {isDeclarationFile, remove, sourceOf, types, type Node} from '@coppice/syntax';
import {isExportList} from './statements.ts';

const isEmptyExport = (node: Node): boolean => isExportList(node) && node.specifiers.length === 0;

export const removeEmptyExport = defineTraverser({
  meta: {
    description: 'Remove `export {}` from a file that has other exports',
    why: 'Its only job is to make a file a module.',
    fix: {
      safety: 'safe',
      reason: 'Another export remains. A declaration file is skipped, since `export {}` keeps its other names private.',
    },
    needs: ['export'],
    equivalents: {eslint: ['no-useless-empty-export'], biome: ['complexity/noUselessEmptyExport']},
    examples: [
      {before: 'export const port = 80;\nexport {};\n', after: 'export const port = 80;\n'},
      {valid: 'start();\nexport {};\n'},
    ],
  },
  report: () => `The file is a module without this 'export {}'`,
  traverse: ({push}) => ({
    ExportNamedDeclaration: {
      when: isEmptyExport,
      enter(path) {
        const {parent} = path;

        if (parent.type !== 'Program' || isDeclarationFile(sourceOf(path)?.options.filename ?? '')) return;

        if (parent.body.some((node) => types.isExportDeclaration(node) && !isEmptyExport(node)) && !commentBefore(path))
          push(path);
      },
    },
  }),
  fix: (path) => remove(path),
});
