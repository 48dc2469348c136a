import {defineRewrite} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';
import {tokensOf} from './text.ts';

const COUNTS = new Map([
  ['{0,1}', '?'],
  ['{1,}', '+'],
  ['{0,}', '*'],
]);
const WORD_PARTS = ['0-9', 'A-Z', '_', 'a-z'].join();

function shortenClass(token: string, flags: string): string {
  const isNegated = token[1] === '^';
  const parts = token.slice(isNegated ? 2 : 1, -1).match(/\\?[^](?:-\\?[^])?/g) ?? [];
  const content = [...new Set(parts.map((part) => (part === '\\d' ? '0-9' : part)))].sort().join();

  // With both flags, `\w` and `\W` also take in two letters from outside ASCII.
  const isWord = content === WORD_PARTS && !(flags.includes('i') && flags.includes('u'));
  const letter = content === '0-9' ? 'd' : isWord ? 'w' : /^\\([sw])$/.exec(content)?.[1];

  return letter ? `\\${isNegated ? letter.toUpperCase() : letter}` : token;
}

function shorten(token: string, index: number, tokens: readonly string[], flags: string): string {
  if (token.startsWith('[')) return shortenClass(token, flags);

  // Without its count, `\1` would run into a digit, and a `?` would no longer mean "lazy".
  if (token === '{1}') return /^\\\d/.test(tokens[index - 1]!) || tokens[index + 1] === '?' ? token : '';

  return COUNTS.get(token) ?? token.replace(/^\{(\d+),\1\}$/, '{$1}');
}

export const optimize = defineRewrite({
  meta: {
    description: 'Use the short forms of character classes and quantifiers',
    why: 'They match the same, and are quicker to read.',
    fix: {safety: 'unsafe', reason: "The expression's `source` changes, and other code may read or show it."},
    examples: [
      {before: `const id = /[0-9]{1,}-[a-zA-Z0-9_]{0,1}/;`, after: `const id = /\\d+-\\w?/;`, unsafe: true},
      {valid: `const hex = /[0-9a-f]+/;`},
    ],
  },
  report: 'This regular expression has a shorter form',
  find: {
    RegExpLiteral({node}) {
      const pattern = tokensOf(node)
        ?.map((token, index, tokens) => shorten(token, index, tokens, node.flags))
        .join('');

      return pattern !== undefined && pattern !== node.pattern && {to: types.regExpLiteral(pattern, node.flags)};
    },
  },
});
