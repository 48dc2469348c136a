import {isCertainlyString} from '@coppice/analysis';
import {defineRewrite} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';
import {plainTextOf, readsLastMatch} from './text.ts';

export const convertReplaceToReplaceAll = defineRewrite({
  meta: {
    description: 'Use `replaceAll` in place of `replace` with a global regular expression of plain text',
    why: 'Plain text needs no regular expression, and no escapes.',
    fix: {safety: 'unsafe', reason: 'Only a string is sure to have `replaceAll`.'},
    modern: true,
    writes: ['replace-all'],
    needs: ['/g'],
    equivalents: {eslint: ['prefer-string-replace-all']},
    examples: [
      {
        before: `const slug = String(name).replace(/\\./g, '-');`,
        after: `const slug = String(name).replaceAll('.', '-');`,
      },
      {before: `const slug = name.replace(/ /g, '-');`, after: `const slug = name.replaceAll(' ', '-');`, unsafe: true},
      {valid: `const slug = name.replace(/\\s/g, '-');`},
    ],
  },
  report: `Use 'replaceAll' for a fixed text`,
  proves: true,
  find: {
    '__a.replace(/__b/, __c)'(path, {__a, __b}) {
      const call = path.node as types.CallExpression;
      const {pattern, flags} = __b as types.RegExpLiteral;

      // With `u`, half of a surrogate pair is not found on its own.
      const isPlain = flags === 'g' || (flags === 'gu' && /^[ -~]*$/.test(pattern));
      const text = isPlain ? plainTextOf(pattern) : undefined;

      return (
        text !== undefined &&
        !readsLastMatch(path) && {
          proven: isCertainlyString(path, __a),
          fix() {
            (call.callee as types.MemberExpression).property = types.identifier('replaceAll');
            call.arguments[0] = types.stringLiteral(text);
          },
        }
      );
    },
  },
});
