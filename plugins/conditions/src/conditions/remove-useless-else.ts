import {alwaysExits} from '@coppice/operator-analysis';
import {canJoinSiblings, defineRewrite, statementsOf} from '@coppice/operator-rewrite';
import type {Node} from '@coppice/syntax';

export const removeUselessElse = defineRewrite({
  meta: {
    description: 'Remove an `else` after a branch that always exits',
    why: 'Code after the `if` runs in just the same cases, with less nesting.',
    fix: {safety: 'taste'},
    needs: ['else'],
    examples: [
      {
        before: `function load(id) {\n  if (!id) {\n    return null;\n  } else {\n    log(id);\n    return read(id);\n  }\n}`,
        after: `function load(id) {\n  if (!id) {\n    return null;\n  }\n  log(id);\n  return read(id);\n}`,
      },
      {valid: `function load(id) {\n  if (id) return id;\n  else {\n    const id = 1;\n    return id;\n  }\n}`},
    ],
  },
  report: `Avoid 'else' after a branch that always exits`,
  find: {
    IfStatement(path) {
      const {node} = path;
      const {alternate} = node;

      return alternate && alwaysExits(node.consequent) && canJoinSiblings(path, alternate) && {
        fix() {
          const siblings = path.container as Node[];

          node.alternate = null;
          siblings.splice(siblings.indexOf(node) + 1, 0, ...statementsOf(alternate));
        },
      };
    },
  },
});
