import {defineReplacer} from '@coppice/engine';
import {isPure, isUnshadowed, castRisk} from '@coppice/analysis';

export const applyJsonParse = defineReplacer({
  meta: {
    description: 'Remove arguments of `JSON.parse` that belong to `JSON.stringify`',
    why: '`JSON.parse` ignores them.',
    fix: {safety: 'safe', reason: 'The reviver is `null`, and the last argument has no side effect.'},
    examples: [
      {before: 'use(JSON.parse(text, null, 2));\n', after: 'use(JSON.parse(text));\n'},
      {valid: 'use(JSON.parse(text, revive));\n'},
    ],
  },
  report: () => `'JSON.parse' ignores these arguments`,
  risk: (path) => castRisk(path),
  match: () => ({
    'JSON.parse(__a, null, __b)': ({__a, __b}, path) =>
      __a.type !== 'SpreadElement' && isPure(path, __b) && isUnshadowed(path, 'JSON'),
  }),
  replace: () => ({'JSON.parse(__a, null, __b)': 'JSON.parse(__a)'}),
});
