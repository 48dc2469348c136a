import {defineRewrite, textOf} from '@coppice/operator-rewrite';
import type {Node} from '@coppice/syntax';

export const applyNumericSeparators = defineRewrite({
  meta: {
    description: 'Add numeric separators to a long number',
    why: 'Nobody can count seven zeros at a glance.',
    fix: {safety: 'taste'},
    writes: ['numeric-separators'],
    options: {minDigits: 'The minimum number of digits before the decimal point; 7 by default.'},
    examples: [
      {before: `const limit = 10000000;`, after: `const limit = 10_000_000;`},
      {options: {minDigits: 5}, before: `const price = 25000.75;`, after: `const price = 25_000.75;`},
      {valid: `const mask = 0xffffffff;`},
    ],
  },
  report: 'Group the digits of this number',
  find: {
    'NumericLiteral|BigIntLiteral'(path, _, {minDigits}) {
      const [, digits = '', rest] = /^([1-9]\d{3,})(\.\d*|n)?$/.exec(textOf(path)) ?? [];

      if (!digits || digits.length < (typeof minDigits === 'number' ? minDigits : 7) || path.key === 'key')
        return false;

      const raw = digits.replace(/\B(?=(?:\d{3})+$)/g, '_') + (rest ?? '');
      const {type, value} = path.node;

      return {to: {type, value, raw, extra: {raw, rawValue: value}} as Node};
    },
  },
});
