import {isUnshadowed} from '@coppice/analysis';
import {defineRewrite, isOneValue} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';
import {isAsyncResult, isGuardedByTry} from './async.ts';

export const convertRejectToThrow = defineRewrite({
  meta: {
    description: 'Throw in an async function in place of returning `Promise.reject`',
    why: 'In an async function, `throw` already rejects the promise.',
    fix: {safety: 'unsafe', reason: 'The promise is rejected two ticks earlier.'},
    needs: ['Promise.reject'],
    examples: [
      {
        before: `async function load() {\n  return Promise.reject(error);\n}`,
        after: `async function load() {\n  throw error;\n}`,
        unsafe: true,
      },
      {valid: `async function load() {\n  try {\n    return Promise.reject(error);\n  } catch {}\n}`},
    ],
  },
  report: `Use 'throw' in an async function`,
  find: {
    'Promise.reject(__a)'(path, {__a}) {
      if (!isOneValue(__a) || !isAsyncResult(path) || isGuardedByTry(path) || !isUnshadowed(path, 'Promise'))
        return false;

      return {path: path.parent.type === 'ReturnStatement' ? path.parentPath! : path, to: types.throwStatement(__a)};
    },
  },
});
