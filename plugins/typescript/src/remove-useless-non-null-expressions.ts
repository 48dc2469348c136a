import {defineTraverser} from '@coppice/engine';
import type {NodePath, types} from '@coppice/syntax';

export const removeUselessNonNullExpressions = defineTraverser<NodePath<types.TSNonNullExpression>>({
  meta: {
    description: 'Remove a repeated `!`',
    why: 'One `!` already tells the compiler that the value is not `null` or `undefined`.',
    fix: {safety: 'safe'},
    runsOn: 'typescript',
    equivalents: {eslint: ['no-extra-non-null-assertion'], biome: ['suspicious/noExtraNonNullAssertion']},
    examples: [{filename: 'example.ts', before: 'use(user!!.name);\n', after: 'use(user!.name);\n'}],
  },
  report: () => `One '!' is enough`,
  traverse: ({push}) => ({
    TSNonNullExpression: {
      // Parentheses end an optional chain, so `(a?.b!)!.c` is not `a?.b!.c`.
      when: ({expression}) => expression.type === 'TSNonNullExpression' && !expression.extra?.parenthesized,
      enter: (path) => push(path),
    },
  }),
  fix({node}) {
    node.expression = (node.expression as types.TSNonNullExpression).expression;
  },
});
