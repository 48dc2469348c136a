import {holdsComments} from '@coppice/analysis';
import {defineRewrite, isOneLine, statementsOf, textOf} from '@coppice/operator-rewrite';
import {types, type NodePath, type Statement} from '@coppice/syntax';

/** The characters of a condition and its branch that still make a short line. */
const LONGEST_BARE = 72;

type Branch = {owner: types.IfStatement; key: 'consequent' | 'alternate'; node: Statement};

function branchesOf(owner: types.IfStatement): Branch[] {
  const {consequent, alternate} = owner;
  const first: Branch = {owner, key: 'consequent', node: consequent};

  if (!alternate) return [first];

  return [
    first,
    ...(alternate.type === 'IfStatement'
      ? branchesOf(alternate)
      : [{owner, key: 'alternate', node: alternate} as const]),
  ];
}

function needsNoBraces(path: NodePath, {owner, node}: Branch): boolean {
  const [only, ...others] = statementsOf(node);

  return (
    only !== undefined &&
    others.length === 0 &&
    /^(?:Expression|Return|Throw|Break|Continue)Statement$/.test(only.type) &&
    isOneLine(path, only) &&
    isOneLine(path, owner.test) &&
    !holdsComments(path, node) &&
    textOf(path, owner.test).length + textOf(path, only).length <= LONGEST_BARE
  );
}

export const applyConsistentBlocks = defineRewrite({
  meta: {
    description: 'Use braces on every branch of an `if`, or on none',
    why: 'Consistent branches are easier to compare, and a single short statement needs no braces.',
    fix: {safety: 'taste'},
    equivalents: {eslint: ['curly'], biome: ['style/useBlockStatements']},
    examples: [
      {before: `if (ready) { start(); }`, after: `if (ready) start();`},
      {
        before: `if (ready) {\n  load();\n  start();\n} else wait();`,
        after: `if (ready) {\n  load();\n  start();\n} else {\n  wait();\n}`,
      },
      {valid: `if (ready) {\n  // Only once.\n  start();\n}`},
    ],
  },
  report: 'Use braces on every branch, or on none',
  find: {
    IfStatement(path) {
      if (path.key === 'alternate') return false;

      const branches = branchesOf(path.node);
      const blocks = branches.filter(({node}) => node.type === 'BlockStatement');
      const isBare = branches.every((branch) => needsNoBraces(path, branch));
      const odd = isBare ? blocks : branches.filter((branch) => !blocks.includes(branch));

      return (
        blocks.length > 0 &&
        odd.length > 0 &&
        !odd.some(({node}) => node.type === 'EmptyStatement') && {
          edits: [],
          fix() {
            for (const {owner, key, node} of odd)
              owner[key] = isBare ? statementsOf(node)[0]! : types.blockStatement([node]);
          },
        }
      );
    },
  },
});
