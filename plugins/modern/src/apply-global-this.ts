import {isGlobalName, isUnshadowed} from '@coppice/analysis';
import {defineRewrite, fileMatches, forPatterns} from '@coppice/operator-rewrite';
import type {NodePath, types} from '@coppice/syntax';

// A file that probes for a host means that host.
const HOST_PROBE = /typeof (?:window|global|self)\b/;

export const applyGlobalThis = defineRewrite({
  meta: {
    description: 'Use `globalThis` for the global object',
    why: 'It has that name in browsers, in workers and in Node.',
    fix: {
      safety: 'unsafe',
      reason: 'Code that threw in another environment now keeps running, and a test may have replaced `window`.',
    },
    modern: true,
    // In TypeScript, what is declared on `Window` is missing from `globalThis`.
    runsOn: 'javascript',
    writes: ['global-this'],
    needs: ['window', 'global', 'self'],
    examples: [
      {before: `window.setTimeout(tick, 10);`, after: `globalThis.setTimeout(tick, 10);`, unsafe: true},
      {valid: `const isBrowser = typeof window !== 'undefined';`},
    ],
  },
  report: `Use 'globalThis'`,
  find: forPatterns(['window.__a', 'global.__a', 'self.__a', 'window[__a]', 'global[__a]', 'self[__a]'], (path) => {
    const object = path.get('object') as NodePath<types.Identifier>;

    return (
      !fileMatches(path, HOST_PROBE) &&
      isGlobalName(object) &&
      isUnshadowed(path, 'globalThis') && {path: object, to: 'globalThis'}
    );
  }),
});
