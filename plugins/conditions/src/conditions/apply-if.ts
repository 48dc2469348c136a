import {defineRewrite, neighbourOf} from '@coppice/operator-rewrite';
import {pathTo, remove, types} from '@coppice/syntax';

export const applyIf = defineRewrite({
  meta: {
    description: 'Remove a stray semicolon after the condition of an `if`',
    why: 'The semicolon is the whole branch, so the next statement always runs.',
    fix: {safety: 'unsafe', reason: 'The fix guesses that the next statement was meant to be conditional.'},
    likelyBug: true,
    examples: [
      {before: `if (isDirty); save();`, after: `if (isDirty) save();`, unsafe: true},
      {valid: `if (isClean); else save();`},
    ],
  },
  report: `The semicolon after this 'if' leaves its branch empty`,
  when: ({consequent}) => consequent.type === 'EmptyStatement',
  find: {
    IfStatement(path) {
      const {node} = path;
      const next = neighbourOf(path, 1);

      if (node.alternate || !types.isStatement(next) || types.isDeclaration(next)) return false;

      return (
        next.type !== 'EmptyStatement' && {
          touches: [node, next],
          fix() {
            remove(pathTo(path, next));
            node.consequent = next;
          },
        }
      );
    },
  },
});
