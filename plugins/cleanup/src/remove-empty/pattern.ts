import {defineTraverser} from '@coppice/engine';
import {removeDeclarator} from '@coppice/analysis';
import type {Node, NodePath, types} from '@coppice/syntax';

const isEmpty = (id: Node): boolean =>
  (id.type === 'ObjectPattern' && id.properties.length === 0) ||
  (id.type === 'ArrayPattern' && id.elements.length === 0);

export const removeEmptyPattern = defineTraverser<NodePath<types.VariableDeclarator>>({
  meta: {
    description: 'Remove an empty destructuring, such as `const {} = a`',
    why: 'It is usually what remains after its last name was deleted.',
    fix: {
      safety: 'unsafe',
      reason:
        'The destructuring threw for `null` and `undefined`. A call on the right is kept, but a property read is removed.',
    },
    equivalents: {eslint: ['no-empty-pattern'], biome: ['correctness/noEmptyPattern']},
    examples: [
      {before: 'const {} = options;\nrun();\n', after: 'run();\n', unsafe: true},
      {before: 'const [] = load();\n', after: 'load();\n', unsafe: true},
    ],
  },
  report: () => 'This pattern declares nothing',
  traverse: ({push}) => ({
    VariableDeclarator: {
      when: ({id, init}) => init && isEmpty(id),
      enter(path) {
        if (path.parentPath.key !== 'declaration') push(path);
      },
    },
  }),
  touches: ({parent}) => [parent],
  fix: (path) => removeDeclarator(path, true),
});
