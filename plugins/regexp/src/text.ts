import {fileMatches} from '@coppice/operator-rewrite';
import type {NodePath, types} from '@coppice/syntax';

const PLAIN_TEXT = /^(?:[^\\^$.*+?()[\]{}|]|\\[\\^$.*+?()[\]{}|/\-tnr])+$/;
const CONTROLS: Record<string, string> = {t: '\t', n: '\n', r: '\r'};

/** The one text that a pattern matches, if it holds no operator. */
export function plainTextOf(pattern: string): string | undefined {
  return PLAIN_TEXT.test(pattern)
    ? pattern.replace(/\\(.)/g, (_, character: string) => CONTROLS[character] ?? character)
    : undefined;
}

const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|[up]\{[^}]*\}|k<[^>]*>|\d+|[^])/;
const CLASS = /\[(?:\\[^]|[^\]\\])*\]/;
const COUNT = /\{\d+(?:,\d*)?\}/;
const OPENING = /\(\?(?:<?[=!]|<[^>]*>|[a-z-]*:)/;
const TOKEN = new RegExp([ESCAPE, CLASS, COUNT, OPENING, /[^]/].map(({source}) => source).join('|'), 'gi');

/**
 * A pattern's escapes, classes, counts, group openings and single characters. Undefined if it uses the `v` flag or
 * relies on the lenient reading of a half-written token, where an edit could complete that token.
 */
export function tokensOf({pattern, flags}: types.RegExpLiteral): string[] | undefined {
  const tokens = pattern.match(TOKEN) ?? [];

  return flags.includes('v') || tokens.some((token) => /^(?:\\[xuck]|\{)$/.test(token)) ? undefined : tokens;
}

const LAST_MATCH = /RegExp\s*(?:\[|\.\s*(?:\$|last|input|(?:left|right)Context))/;

/** `RegExp.$1` and its kin show the last match of any expression. */
export const readsLastMatch = (path: NodePath): boolean => fileMatches(path, LAST_MATCH);
