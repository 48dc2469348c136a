import {defineTraverser} from '@coppice/engine';
import {jumpsTo, isFragment, isLostObject} from '@coppice/analysis';
import {types, type NodePath} from '@coppice/syntax';

// Svelte gives `$:` a meaning, and bundlers drop code under labels such as `DEV:`.
function isForATool({label, body}: types.LabeledStatement): boolean {
  return label.name === '$' || (/^[A-Z_\d]+$/.test(label.name) && !types.isLoop(body));
}

export const removeUnusedLabels = defineTraverser<NodePath<types.LabeledStatement>>({
  meta: {
    description: 'Remove labels that no `break` or `continue` uses',
    why: 'An unused label suggests a jump that does not exist.',
    fix: {safety: 'safe', reason: 'Labels that Svelte or a bundler uses, such as `$:`, are kept.'},
    likelyBug: true,
    equivalents: {eslint: ['no-unused-labels'], biome: ['correctness/noUnusedLabels']},
    examples: [
      {before: 'rows: for (const row of rows) show(row);\n', after: 'for (const row of rows) show(row);\n'},
      {valid: '$: total = price * count;\n'},
    ],
  },
  report: ({node}) => `The label '${node.label.name}' is never used`,
  traverse: ({push}) => ({
    LabeledStatement(path) {
      const {node} = path;

      // In a module, `await` is an error here, and removing it would hide that.
      if (
        isForATool(node) ||
        node.label.name === 'await' ||
        (types.isDeclaration(node.body) && node.body.type !== 'VariableDeclaration') ||
        isFragment(path)
      )
        return;

      if (jumpsTo(node, node.label.name).length === 0) push(path);
    },
  }),
  risk: ({node, parentPath}) =>
    node.body.type === 'ExpressionStatement' && parentPath.parent.type === 'ArrowFunctionExpression'
      ? 'The arrow was probably meant to return an object, and needs parentheses.'
      : isLostObject(parentPath)
        ? 'The block was probably meant to be an object that is returned.'
        : undefined,
  fix: (path) => void path.replaceWith(path.node.body),
});
