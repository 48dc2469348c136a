import {defineRewrite} from '@coppice/operator-rewrite';
import {types, type NodePath} from '@coppice/syntax';
import {plainTextOf, readsLastMatch, tokensOf} from './text.ts';

/** The pattern without each group that holds plain text and has no count. */
function withoutPlainGroups(tokens: readonly string[]): string {
  const kept = [...tokens];

  for (const [open, token] of tokens.entries()) {
    const close = tokens.indexOf(')', open);
    const isCounted = /^[?*+{]/.test(tokens[close + 1] ?? '');

    if ((token === '(' || token === '(?:') && !isCounted && plainTextOf(tokens.slice(open + 1, close).join('')))
      kept[open] = kept[close] = '';
  }

  return kept.join('');
}

export const removeUselessGroup = defineRewrite({
  meta: {
    description: 'Remove a group around plain text from a regular expression that is only used with `test`',
    why: '`test` gives no captures, so the group does nothing.',
    fix: {safety: 'safe', reason: 'The expression has no backreference, and the file does not read `RegExp.$1`.'},
    needs: ['.test('],
    examples: [
      {before: `const isNode = /^(node):/.test(name);`, after: `const isNode = /^node:/.test(name);`},
      {valid: `const isScript = /\\.(js|ts)$/.test(name);`},
    ],
  },
  report: 'This group does nothing',
  find: {
    '/__a/.test(__b)'(path, {__a}) {
      const literal = __a as types.RegExpLiteral;
      const tokens = literal.pattern.includes('(') ? tokensOf(literal) : undefined;

      if (!tokens || tokens.some((token) => /^\\[\dk]/.test(token))) return false;

      const pattern = withoutPlainGroups(tokens);

      return (
        pattern !== literal.pattern &&
        !readsLastMatch(path) && {
          path: path.get('callee.object') as NodePath,
          to: types.regExpLiteral(pattern, literal.flags),
        }
      );
    },
  },
});
