import {defineTraverser} from '@coppice/engine';
import {
  commentsBetween,
  holdsComments,
  isPure,
  declaresForOthers,
  isFragment,
  removalRisk,
  removeStatement,
  castRisk,
  removalTouches,
  isLostObject,
  onlyGivesValue,
} from '@coppice/analysis';
import {types, type Node, type NodePath} from '@coppice/syntax';

interface Empty {
  path: NodePath;
  /** The statement that changes. */
  owner: NodePath;
  mend(): void;
}

const isEmpty = (node: Node): boolean => node.type === 'BlockStatement' && node.body.length === 0;

/** `a.b && c` ends in a value that nothing would use, where `a.b && c()` ends in a call. */
const endsInValue = (test: Node): boolean =>
  test.type === 'LogicalExpression'
    ? endsInValue(test.right) || /^(?:Identifier|(?:Optional)?MemberExpression)$/.test(test.right.type)
    : onlyGivesValue(test);

function inIf(path: NodePath, owner: NodePath<types.IfStatement>): Empty['mend'] | undefined {
  const {node} = owner;
  const {test, alternate} = node;

  if (path.key === 'alternate') return () => void (node.alternate = null);

  // As a statement of its own, such a test would be taken for a slip.
  if (!alternate && endsInValue(test) && !isPure(owner, test)) return undefined;

  if (!alternate)
    return isPure(owner, test)
      ? () => removeStatement(owner)
      : () => void owner.replaceWith(types.expressionStatement(test));

  // An empty branch at the head of a chain rules a case out, which reads better than its negation.
  if (alternate.type === 'IfStatement' || isEmpty(alternate)) return undefined;

  // Comments before the `else` are about the branches as they stand.
  if (commentsBetween(owner, test.end!, alternate.start!).length > 0) return undefined;

  return () => {
    node.test = types.isUnaryExpression(test, {operator: '!'}) ? test.argument : types.unaryExpression('!', test);
    node.consequent = alternate;
    node.alternate = null;
  };
}

function inTry(path: NodePath, owner: NodePath<types.TryStatement>): Empty['mend'] | undefined {
  const {node} = owner;
  const {block, handler, finalizer} = node;

  if (path.key === 'finalizer')
    return handler ? () => void (node.finalizer = null) : () => void owner.replaceWith(block);

  if (handler && (declaresForOthers(handler.body) || holdsComments(owner, handler) || removalRisk(owner, [handler])))
    return undefined;

  return finalizer ? () => void owner.replaceWith(finalizer) : () => removeStatement(owner);
}

function findEmpty(path: NodePath): Empty | undefined {
  const parent = path.parentPath!;

  if (isLostObject(path)) return undefined;

  if (path.inList) return {path, owner: path, mend: () => removeStatement(path)};

  const mend = parent.isIfStatement() ? inIf(path, parent) : parent.isTryStatement() ? inTry(path, parent) : undefined;

  return mend && {path, owner: parent, mend};
}

/** The code that goes with the block. */
function droppedWith(owner: NodePath): Node[] {
  const {node} = owner;

  if (node.type === 'TryStatement')
    return isEmpty(node.block) ? [node.finalizer ? (node.handler ?? node.block) : node] : [];

  return node.type !== 'IfStatement' || (!node.alternate && isPure(owner, node.test)) ? [node] : [];
}

export const removeEmptyBlock = defineTraverser<Empty>({
  meta: {
    description: 'Remove empty blocks, and an `if` or `try` that has only empty blocks',
    why: 'An empty block looks like missing code.',
    fix: {
      safety: 'safe',
      reason: 'A condition that may have a side effect is kept. So are loops, and blocks with a comment.',
    },
    equivalents: {eslint: ['no-empty'], biome: ['suspicious/noEmptyBlockStatements']},
    examples: [
      {before: 'if (connect()) {}\n', after: 'connect();\n'},
      {before: 'if (ready) {\n  go();\n} else {}\n', after: 'if (ready) {\n  go();\n}\n'},
      {valid: 'while (step()) {}\n'},
      {valid: 'if (ready) {\n  // Nothing to do yet.\n}\n'},
    ],
  },
  report: () => 'This block is empty',
  traverse: ({push}) => ({
    BlockStatement: {
      when: isEmpty,
      enter(path) {
        const empty = !holdsComments(path) && !isFragment(path) && findEmpty(path);

        if (empty) push(empty);
      },
    },
  }),
  risk: ({owner}) =>
    (owner.isIfStatement() ? castRisk(owner, owner.node.test) : undefined) ?? removalRisk(owner, droppedWith(owner)),
  touches: ({owner}) => [owner, ...removalTouches(owner, droppedWith(owner))],
  fix: ({mend}) => mend(),
});
