import {alwaysExits, isLeftOutOfCoverage} from '@coppice/analysis';
import {canJoinSiblings, defineRewrite, statementsOf} from '@coppice/operator-rewrite';
import type {Node, Statement, types} from '@coppice/syntax';

export const removeUselessElse = defineRewrite({
  meta: {
    description: 'Remove an `else` after a branch that always exits',
    why: 'Code after the `if` runs in the same cases, with less nesting.',
    fix: {safety: 'taste'},
    needs: ['else'],
    equivalents: {eslint: ['no-else-return'], biome: ['style/noUselessElse']},
    examples: [
      {
        before:
          `function load(id) {\n  if (!id) {\n    return null;\n  } else {\n    log(id);\n    return read(id);\n` +
          `  }\n}`,
        after: `function load(id) {\n  if (!id) {\n    return null;\n  }\n  log(id);\n  return read(id);\n}`,
      },
      {valid: `function load(id) {\n  if (id) return id;\n  else {\n    const id = 1;\n    return id;\n  }\n}`},
    ],
  },
  report: `Avoid 'else' after a branch that always exits`,
  find: {
    IfStatement(path) {
      // A whole chain of `else if` at once: link by link, a long one would use up the passes.
      const chain: types.IfStatement[] = [];
      let link: Statement = path.node;

      while (
        link.type === 'IfStatement' &&
        link.alternate &&
        alwaysExits(link.consequent) &&
        ![link, link.alternate].some((part) => isLeftOutOfCoverage(path, part)) &&
        canJoinSiblings(path, link.alternate)
      ) {
        chain.push(link);
        link = link.alternate;
      }

      return (
        chain.length > 0 && {
          edits: [],
          fix() {
            const siblings = path.container as Node[];

            siblings.splice(
              siblings.indexOf(path.node) + 1,
              0,
              ...chain.flatMap(({alternate}) => statementsOf(alternate!)),
            );

            for (const each of chain) each.alternate = null;
          },
        }
      );
    },
  },
});
