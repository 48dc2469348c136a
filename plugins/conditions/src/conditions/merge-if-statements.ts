import {commentsInside} from '@coppice/analysis';
import {chainOf, defineRewrite, isOneLine, operandsOf, statementsOf} from '@coppice/operator-rewrite';

export const mergeIfStatements = defineRewrite({
  meta: {
    description: 'Merge an `if` that contains only another `if`',
    why: 'One condition with `&&` says the same with less nesting.',
    fix: {safety: 'taste'},
    examples: [
      {
        before: `if (user) {\n  if (user.isAdmin) {\n    allow();\n  }\n}`,
        after: `if (user && user.isAdmin) {\n  allow();\n}`,
      },
      {valid: `if (user) {\n  if (user.isAdmin) allow();\n} else {\n  deny();\n}`},
    ],
  },
  report: `Merge these 'if' statements`,
  find: {
    IfStatement(path) {
      const {node} = path;
      const [inner, ...others] = statementsOf(node.consequent);

      if (node.alternate || others.length > 0 || inner?.type !== 'IfStatement' || inner.alternate) return false;

      // A comment on either condition would no longer say which one it means.
      if (commentsInside(path).length > commentsInside(path, inner.consequent).length) return false;

      return (
        inner.consequent.type !== 'FunctionDeclaration' &&
        isOneLine(path, node.test) &&
        isOneLine(path, inner.test) && {
          edits: [node.test, inner.test],
          fix() {
            node.test = chainOf([node.test, ...operandsOf(inner.test, '&&')], '&&');
            node.consequent = inner.consequent;
          },
        }
      );
    },
  },
});
