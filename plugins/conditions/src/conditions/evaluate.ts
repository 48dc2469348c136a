import {
  commentBefore,
  constantValueOf,
  holdsComments,
  localBindingOf,
  mayBeInDeadZone,
  isFragment,
  removeStatement,
} from '@coppice/analysis';
import {defineRewrite, isNamed, literalOf} from '@coppice/operator-rewrite';
import {someNode, types, type Node, type NodePath} from '@coppice/syntax';
import {keepOnly} from './keep-only.ts';

// A switch that a developer flips by hand.
const SWITCH_NAME =
  /^[A-Z\d_]+$|[dD]ebug|[vV]erbose|[tT]race|[eE]nable|[dD]isable|^(?:is|use|allow|should|show|log|dev)/;

// Hoisting, bundlers and Node's search for named exports all read dead code.
const mattersWhenDead = (node: Node): boolean =>
  types.isVariableDeclaration(node, {kind: 'var'}) ||
  node.type === 'FunctionDeclaration' ||
  node.type === 'ImportExpression' ||
  types.isImportOrExportDeclaration(node) ||
  node.type === 'MetaProperty' ||
  node.type === 'AwaitExpression' ||
  isNamed(node, 'require') ||
  isNamed(node, 'exports');

function truthOf(path: NodePath, test: Node): boolean | undefined {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const inner = truthOf(path, test.argument);

    return inner === undefined ? undefined : !inner;
  }

  let literal = literalOf(test);

  if (test.type === 'Identifier' && !SWITCH_NAME.test(test.name)) {
    const binding = localBindingOf(path, test);
    const value = binding?.kind === 'const' && !binding.isExported ? constantValueOf(path, test) : undefined;

    literal = value && literalOf(value);

    if (literal && (mayBeInDeadZone(path, test) || commentBefore(path, binding!.declarations[0]!.statement)))
      return undefined;
  }

  return literal && Boolean(literal.value);
}

export const evaluate = defineRewrite({
  meta: {
    description: 'Keep only the branch that a constant condition takes',
    why: 'The other branch can never run.',
    fix: {
      safety: 'safe',
      reason:
        'The condition is a literal or a constant with a literal value, and the dead branch has no hoisted declaration.',
    },
    runsOn: 'javascript',
    equivalents: {eslint: ['no-constant-condition'], biome: ['correctness/noConstantCondition']},
    examples: [
      {before: `const old = false;\nif (old) migrate();\nelse start();`, after: `const old = false;\nstart();`},
      {before: `const size = true ? 1 : 2;`, after: `const size = 1;`},
      {valid: `const DEBUG = false;\nif (DEBUG) dump();`},
    ],
  },
  report: 'This condition always has the same result',
  when: ({test}) => test.type === 'Identifier' || test.type === 'UnaryExpression' || literalOf(test),
  find: {
    'IfStatement|ConditionalExpression'(path) {
      const {test, consequent, alternate} = path.node;
      const truth = truthOf(path, test);

      if (truth === undefined || isFragment(path) || holdsComments(path)) return false;

      const [live, dead] = truth ? [consequent, alternate] : [alternate, consequent];

      if (dead && someNode(dead, mattersWhenDead)) return false;

      if (!live) return {fix: () => removeStatement(path)};

      return keepOnly(path, live);
    },
  },
});
