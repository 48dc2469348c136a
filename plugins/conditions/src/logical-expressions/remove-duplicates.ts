import {isPure, isTestPosition, localBindingOf, isFragment} from '@coppice/analysis';
import {canStandAt, chainOf, defineRewrite, isInnerLink, operandsOf} from '@coppice/operator-rewrite';
import {isSameTree, someNode, types, type Node} from '@coppice/syntax';

/** How far back a repeat is looked for, so that a generated chain does not take quadratic time. */
const FARTHEST = 16;

const READS_ONLY =
  /^(?:Identifier|PrivateName|\w+Literal|(?:This|(?:Optional)?Member|Binary|Logical|Unary)Expression)$/;

const onlyReads = (root: Node): boolean =>
  !someNode(root, (node) => !READS_ONLY.test(node.type) || types.isUnaryExpression(node, {operator: 'delete'}));

export const removeDuplicates = defineRewrite({
  meta: {
    description: 'Remove a repeated operand of `&&`, `||` or `??`',
    why: 'The repeat decides nothing, and often another name was meant.',
    fix: {safety: 'safe', reason: 'Nothing from the first operand to its duplicate has a side effect.'},
    likelyBug: true,
    examples: [
      {before: `const both = (a) => a && a;`, after: `const both = (a) => a;`},
      {before: `const any = (a, b) => !(a || b || a);`, after: `const any = (a, b) => !(a || b);`},
      {before: `const isSet = box.top && box.top;`, after: `const isSet = box.top;`, unsafe: true},
      {valid: `const hasTwo = next() && next();`},
    ],
  },
  report: 'This operand is repeated',
  when: ({left, operator, right}) =>
    (left.type === 'LogicalExpression' && left.operator === operator) || isSameTree(left, right),
  find: {
    LogicalExpression(path) {
      if (isInnerLink(path)) return false;

      const {operator} = path.node;
      const operands = operandsOf(path.node, operator);

      for (let last = 1; last < operands.length; last++) {
        const near = operands.slice(Math.max(0, last - FARTHEST), last);
        const first = near.findLastIndex((operand) => isSameTree(operand, operands[last]!));

        if (first < 0) continue;

        const run = [...near.slice(first), operands[last]!];

        // The last operand is also the result: `a && b && a` gives `a`, not `b`.
        const isResult = last === operands.length - 1 && run.length > 2 && !isTestPosition(path);

        if (isResult || !run.every(onlyReads) || isFragment(path)) continue;

        const rest = chainOf(operands.toSpliced(last, 1), operator);

        if (!canStandAt(path, rest)) continue;

        const isStable = run.every((operand) => isPure(path, operand) || localBindingOf(path, operand));

        return {to: rest, risk: !isStable && 'A getter may give another value the second time.'};
      }

      return false;
    },
  },
});
