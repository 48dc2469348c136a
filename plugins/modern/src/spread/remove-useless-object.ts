import {defineRewrite} from '@coppice/operator-rewrite';

export const removeUselessObject = defineRewrite({
  meta: {
    description: 'Remove a spread copy of an object that a call has just returned',
    why: 'The result of a call is usually new already.',
    fix: {safety: 'unsafe', reason: 'The object may be shared, may have a prototype, or may be `null` or `undefined`.'},
    needs: ['...'],
    equivalents: {eslint: ['no-useless-spread'], biome: ['nursery/noUselessSpread']},
    examples: [
      {before: `const options = {...readOptions()};`, after: `const options = readOptions();`, unsafe: true},
      {valid: `const copy = {...options};`},
    ],
  },
  report: 'Avoid a needless copy of an object',
  find: {
    '({...__a})': (path, {__a}) => path.node.type === 'ObjectExpression' && __a.type === 'CallExpression' && {to: __a},
  },
});
