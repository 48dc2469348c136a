import {defineTraverser} from '@coppice/engine';
import {isFragment, makesError} from '@coppice/analysis';
import {replaceWith, types, type NodePath} from '@coppice/syntax';

/** A test makes an error to see whether its constructor throws. */
function isTried(path: NodePath): boolean {
  const block = path.parentPath!;

  if (block.node.type !== 'BlockStatement' || block.node.body.length > 1) return false;

  const call = block.parentPath!.isFunction() ? block.parentPath.parent : undefined;
  const callee = call?.type === 'CallExpression' ? call.callee : undefined;
  const name = callee?.type === 'MemberExpression' ? callee.property : callee;

  return name?.type === 'Identifier' && /^expect$|throws?$/i.test(name.name);
}

export const addMissingThrow = defineTraverser<NodePath<types.ExpressionStatement>>({
  meta: {
    description: 'Add the missing `throw` before an unused `new Error()`',
    why: 'Without `throw`, the program carries on as if nothing were wrong.',
    fix: {safety: 'unsafe', reason: 'The code now throws where it used to carry on.'},
    likelyBug: true,
    needs: ['Error', 'Exception'],
    equivalents: {eslint: ['no-new', 'missing-throw'], biome: ['correctness/noUnusedInstantiation']},
    examples: [
      {before: `if (!page) new Error('No page');\n`, after: `if (!page) throw new Error('No page');\n`, unsafe: true},
      {valid: 'new ErrorReporter(app);\n'},
    ],
  },
  report: () => `This error is never thrown. Is 'throw' missing?`,
  traverse: ({push}) => ({
    ExpressionStatement: {
      when: ({expression}) => makesError(expression),
      enter(path) {
        if (!isFragment(path) && !isTried(path)) push(path);
      },
    },
  }),
  // Statements after it would never run, so the author may have meant something else.
  canFix: ({inList, container, node}) => !inList || (container as unknown[]).at(-1) === node,
  fix: (path) => void replaceWith(path, types.throwStatement(path.node.expression)),
});
