import {defineTraverser} from '@coppice/engine';
import {commentsInside} from '@coppice/analysis';
import type {NodePath, types} from '@coppice/syntax';

function valueOf({body}: types.ArrowFunctionExpression): types.Expression | null | undefined {
  const only =
    body.type === 'BlockStatement' && body.body.length === 1 && body.directives.length === 0 ? body.body[0] : undefined;

  return only?.type === 'ReturnStatement' ? only.argument : undefined;
}

export const removeUselessReturn = defineTraverser<NodePath<types.ArrowFunctionExpression>>({
  meta: {
    description: 'Use an expression body for an arrow function that only returns',
    why: 'The braces and the keyword add nothing.',
    fix: {safety: 'taste'},
    equivalents: {eslint: ['arrow-body-style'], biome: ['style/useConsistentArrowReturn']},
    examples: [
      {before: 'use(() => {\n  return load();\n});\n', after: 'use(() => load());\n'},
      {before: 'use(() => {\n  return {id};\n});\n', after: 'use(() => ({id}));\n'},
    ],
  },
  report: () => `This arrow needs no 'return'`,
  traverse: ({push}) => ({
    ArrowFunctionExpression: {
      when: valueOf,
      enter(path) {
        if (commentsInside(path, path.node.body).length === commentsInside(path, valueOf(path.node)!).length)
          push(path);
      },
    },
  }),
  fix({node}) {
    node.body = valueOf(node)!;
  },
});
