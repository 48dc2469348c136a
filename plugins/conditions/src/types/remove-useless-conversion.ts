import {isTestPosition, isUnshadowed, isTypeChecked} from '@coppice/analysis';
import {defineRewrite, isOneValue} from '@coppice/operator-rewrite';

export const removeUselessConversion = defineRewrite({
  meta: {
    description: 'Remove `Boolean()` in a condition',
    why: 'A condition already converts its value to a boolean.',
    fix: {safety: 'safe', reason: 'Only truthiness matters there.'},
    needs: ['Boolean('],
    equivalents: {eslint: ['no-extra-boolean-cast'], biome: ['complexity/noExtraBooleanCast']},
    examples: [
      {before: `if (Boolean(user)) greet();`, after: `if (user) greet();`},
      {valid: `const hasUser = Boolean(user);`},
    ],
  },
  report: `Avoid 'Boolean()' in a condition`,
  find: {
    'Boolean(__a)': (path, {__a}) =>
      isOneValue(__a) &&
      isTestPosition(path) &&
      isUnshadowed(path, 'Boolean') && {
        to: __a,
        risk: isTypeChecked(path) && 'A bare test narrows types, and the call does not.',
      },
  },
});
