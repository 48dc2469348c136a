import {defineTraverser} from '@coppice/engine';
import type {NodePath, types} from '@coppice/syntax';

export const convertModuleToNamespace = defineTraverser<NodePath<types.TSModuleDeclaration>>({
  meta: {
    description: 'Declare a namespace with `namespace` in place of `module`',
    why: 'TypeScript 6 deprecates `module Name {}`, which looks like an ES module but is not one.',
    fix: {
      safety: 'safe',
      reason: 'Both keywords mean the same before an identifier. `declare module "name"` is not changed.',
    },
    modern: true,
    needs: ['module'],
    runsOn: 'typescript',
    equivalents: {eslint: ['prefer-namespace-keyword'], biome: ['suspicious/useNamespaceKeyword']},
    examples: [
      {
        filename: 'example.ts',
        before: 'export module Shapes {\n  export const sides = 4;\n}\n',
        after: 'export namespace Shapes {\n  export const sides = 4;\n}\n',
      },
      {filename: 'example.d.ts', valid: `declare module 'shapes' {}\n`},
    ],
  },
  report: () => `Use 'namespace' in place of 'module'`,
  traverse: ({push}) => ({
    TSModuleDeclaration: {
      when: ({kind, id}) => kind === 'module' && id.type !== 'StringLiteral',
      enter: (path) => push(path),
    },
  }),
  touches: ({node}) => [node.id],
  fix: ({node}) => void (node.kind = 'namespace'),
});
