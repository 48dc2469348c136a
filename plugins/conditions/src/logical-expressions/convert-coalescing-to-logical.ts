import {defineRewrite} from '@coppice/operator-rewrite';

export const convertCoalescingToLogical = defineRewrite({
  meta: {
    description: 'Use `||` in place of `??`',
    why: 'For engines older than ES2020, and for code that treats every falsy value as missing.',
    fix: {safety: 'unsafe', reason: "`0`, `''` and `false` are then replaced by the default too."},
    optIn: true,
    needs: ['??'],
    examples: [
      {before: `const name = given ?? 'guest';`, after: `const name = given || 'guest';`, unsafe: true},
      {before: `name ??= 'guest';`, after: `name ||= 'guest';`, unsafe: true},
    ],
  },
  report: `Use '||' in place of '??'`,
  find: {
    '__a ?? __b': () => ({to: '__a || __b'}),
    '__a ??= __b': () => ({to: '__a ||= __b'}),
  },
});
