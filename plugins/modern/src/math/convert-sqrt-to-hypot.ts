import {isUnshadowed} from '@coppice/analysis';
import {defineRewrite, isOneValue, operandsOf} from '@coppice/operator-rewrite';
import {matchPattern} from '@coppice/pattern';
import {someNode, type Node} from '@coppice/syntax';

function rootOf(square: Node): Node | undefined {
  const product = matchPattern('__a * __a', square)?.__a as Node | undefined;

  if (product) return someNode(product, ({type}) => /Call|Update|Assignment/.test(type)) ? undefined : product;

  return (matchPattern('__a ** 2', square) ?? matchPattern('Math.pow(__a, 2)', square))?.__a as Node | undefined;
}

export const convertSqrtToHypot = defineRewrite({
  meta: {
    description: 'Use `Math.hypot` for the root of a sum of squares',
    why: 'It names the formula, and avoids overflow in the intermediate squares.',
    fix: {safety: 'unsafe', reason: 'The last digits of the result may differ.'},
    modern: true,
    writes: ['es2015-builtins'],
    needs: ['sqrt'],
    examples: [
      {before: `const length = Math.sqrt(x ** 2 + y * y);`, after: `const length = Math.hypot(x, y);`, unsafe: true},
      {valid: `const leg = Math.sqrt(c ** 2 - a ** 2);`},
    ],
  },
  report: `Use 'Math.hypot'`,
  find: {
    'Math.sqrt(__a + __b)'(path, {__a, __b}) {
      const roots = [...operandsOf(__a, '+'), __b].map(rootOf);

      return roots.every(isOneValue) && isUnshadowed(path, 'Math') && {to: 'Math.hypot(__args)', vars: {__args: roots}};
    },
  },
});
