import {defineTraverser} from '@coppice/engine';
import {isFragment, castRisk} from '@coppice/analysis';
import {replaceWithMultiple, types, type NodePath} from '@coppice/syntax';

export const extractSequenceExpressions = defineTraverser<NodePath<types.SequenceExpression>>({
  meta: {
    description: 'Split a comma sequence into separate statements',
    why: 'A comma in place of a semicolon is easy to miss, and usually a typo.',
    fix: {safety: 'safe', reason: 'The sequence is the whole statement, so nothing uses its value.'},
    equivalents: {eslint: ['no-sequences'], biome: ['complexity/noCommaOperator']},
    examples: [
      {before: 'open(), read();\n', after: 'open();\nread();\n'},
      {valid: 'for (let i = 0; i < end; i++, end--) swap(i, end);\n'},
    ],
  },
  report: () => 'Write these as separate statements',
  traverse: ({push}) => ({
    SequenceExpression(path) {
      const {parent, parentPath} = path;

      if (parent.type !== 'ExpressionStatement' || parentPath.parent.type === 'LabeledStatement') return;

      if (!isFragment(path)) push(path);
    },
  }),
  risk: (path) => castRisk(path),
  touches: ({parent}) => [parent],
  fix: (path) =>
    void replaceWithMultiple(
      path,
      path.node.expressions.map((part) => types.expressionStatement(part)),
    ),
});
