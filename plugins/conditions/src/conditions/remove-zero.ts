import {isTestPosition} from '@coppice/operator-analysis';
import {defineRewrite, forPatterns, literalOf, propertyNameOf} from '@coppice/operator-rewrite';
import type {types} from '@coppice/syntax';

export const removeZero = defineRewrite({
  meta: {
    description: 'Test a number without comparing it to zero',
    why: 'Zero is falsy, so the number alone is a condition.',
    fix: {safety: 'unsafe', reason: '`NaN`, `null`, `undefined` and `\'\'` are falsy too.'},
    examples: [
      {before: `if (items.length !== 0) flush();`, after: `if (items.length) flush();`, unsafe: true},
      {before: `if (count === 0) stop();`, after: `if (!count) stop();`, unsafe: true},
      {valid: `const isEmpty = count === 0;`},
    ],
  },
  report: 'Avoid comparing with zero in a condition',
  find: forPatterns(['__a === 0', '__a !== 0', '__a == 0', '__a != 0'], (path, {__a}) => {
    // Here zero is a position or an order, not the absence of something.
    const isPosition = __a.type === 'CallExpression' && /index|search|compare/i.test(propertyNameOf(__a.callee) ?? '');

    return isTestPosition(path) && !isPosition && !literalOf(__a) && __a.type !== 'BinaryExpression'
      && {to: (path.node as types.BinaryExpression).operator.startsWith('!') ? '__a' : '!__a'};
  }),
});
