import {isCertainlyBoolean, isTestPosition, isTypeChecked} from '@coppice/analysis';
import {canStandAt, defineRewrite, forPatterns, literalOf} from '@coppice/operator-rewrite';
import {isSameTree, someNode, types, type Node, type NodePath} from '@coppice/syntax';

/** In characters. Each finding searches by itself, so a huge function would take quadratic time. */
const WIDEST_SEARCH = 5000;

/** Where a function also asks `a === undefined` or `typeof a`, the value is more than a boolean. */
function isComparedAgain(path: NodePath, value: Node): boolean {
  const whole = path.find(
    ({node, parent}) =>
      types.isFunction(node) || parent.type === 'Program' || parent.end! - parent.start! > WIDEST_SEARCH,
  )!;

  return someNode(whole.node, (node) =>
    node.type === 'BinaryExpression'
      ? node !== path.node && isSameTree(node.left, value)
      : node.type === 'UnaryExpression' && node.operator === 'typeof' && isSameTree(node.argument, value),
  );
}

export const removeBoolean = defineRewrite({
  meta: {
    description: 'Test a value without comparing it to `true` or `false`',
    why: 'A boolean can be used as a condition directly.',
    fix: {
      safety: 'unsafe',
      reason: 'Values other than `true` can be truthy, and values other than `false` can be falsy.',
    },
    needs: ['true', 'false'],
    examples: [
      {before: `const isEven = (n % 2 === 0) === true;`, after: `const isEven = n % 2 === 0;`},
      {before: `if (isOpen === false) open();`, after: `if (!isOpen) open();`, unsafe: true},
      {valid: `const isOn = options.cache !== false;`},
    ],
  },
  report: 'Avoid comparing with a boolean',
  proves: true,
  find: forPatterns(
    [
      '__a === __bool',
      '__a !== __bool',
      '__a == __bool',
      '__a != __bool',
      '__bool === __a',
      '__bool !== __a',
      '__bool == __a',
      '__bool != __a',
    ],
    (path, {__a, __bool}) => {
      const isEqual = (path.node as types.BinaryExpression).operator.startsWith('=');
      const isBoolean = isCertainlyBoolean(path, __a);

      // `a !== false` is how an option is made to default to true.
      if (
        literalOf(__a) ||
        (!isBoolean && (!isTestPosition(path) || (!isEqual && !__bool.value) || isComparedAgain(path, __a)))
      ) {
        return false;
      }

      // `isValid(a) === false` is a common way to make a negation stand out.
      const isEmphasis = !__bool.value && __a.type === 'CallExpression';

      // A constant that holds a condition narrows types only where it is tested bare.
      const mayNarrow = isTypeChecked(path) && __a.type === 'Identifier';

      return (
        canStandAt(path, __a) && {
          to: isEqual === __bool.value ? '__a' : '!__a',
          proven: isBoolean && !isEmphasis && !mayNarrow,
        }
      );
    },
  ),
});
