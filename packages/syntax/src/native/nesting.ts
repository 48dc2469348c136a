// Native code cannot recover from a stack overflow: the process dies. So it gets only texts that are plainly shallow.
import {nextToken} from './tokens.ts';

/** With the 1 MB of stack that every thread has, oxc 0.165 gets through 450 brackets of any kind, and 600 other levels. */
const MOST_LEVELS = 400;

/** A string, comment or template that is longer is read as code too, in case it was none: `<p>src/*.js</p>`. */
const MOST_SKIPPED = 2000;

const SPACE = 0;
const WORD = 1;
const OPERATOR = 2;
const OPENER = 3;
const CLOSER = 4;
const SEPARATOR = 5;
const QUOTE = 6;
const BACKTICK = 7;
const SLASH = 8;
const LESS_THAN = 9;

const MEMBERS: [kind: number, chars: string][] = [
  [SPACE, ' \t\r\n'],
  [OPERATOR, '!%&*+-.:=>?@^|~'],
  [OPENER, '([{'],
  [CLOSER, ')]}'],
  [SEPARATOR, ',;'],
  [QUOTE, `'"`],
  [BACKTICK, '`'],
  [SLASH, '/'],
  [LESS_THAN, '<'],
];

/** By character code. A table and one loop, since this reads every character of a run. */
const KINDS = new Uint8Array(0x1_0000).fill(WORD);

for (const [kind, chars] of MEMBERS) for (const char of chars) KINDS[char.charCodeAt(0)] = kind;

const [COMMA, BRACE, C, E] = [',', '}', 'c', 'e'].map((char) => char.charCodeAt(0));

const STRING = /'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/y;
const REGEXP = /(?<=(?:^|[(,=:[!&|?;{]|=>|\breturn)\s*)\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//y;
const DATA_URL = /^[\w:/+.-]*;base64,[\w+/=]*['"`]$/;
const TEMPLATE_TEXT = /(?:[^`\\$]+|\\[^]|\$(?!\{))*/y;

/** Where the match at `from` ends. Without one, `from + 1`. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;

  return pattern.test(text) ? pattern.lastIndex : from + 1;
}

const orEnd = (index: number, text: string): number => (index < 0 ? text.length : index);

/** Neither can be the body of another statement, so in code without semicolons they end the one before. */
const startsStatement = (text: string, at: number, first: number): boolean =>
  (first === C || first === E) &&
  text.startsWith(first === C ? 'const ' : 'export ', at) &&
  text.charCodeAt(at - 1) <= 32;

/** After a `;` or a `}`: does a word follow that starts something new, which `else` does not? */
function isBeforeNewStart(text: string, codes: Uint16Array, from: number): boolean {
  let at = from;

  while (at < codes.length && KINDS[codes[at]!] === SPACE) at++;

  if (at < codes.length && KINDS[codes[at]!] === SLASH) at = nextToken(text, at);

  return at < codes.length && KINDS[codes[at]!] === WORD && !(codes[at] === E && text.startsWith('else', at));
}

/** Most texts fit, and allocating for each would cost a quarter of the scan. */
const shared = Buffer.allocUnsafeSlow(2 ** 18);

function codesOf(text: string, mayShare: boolean): Uint16Array {
  const bytes = mayShare && text.length * 2 <= shared.length ? shared : Buffer.allocUnsafeSlow(text.length * 2);

  bytes.write(text, 'utf16le');

  return new Uint16Array(bytes.buffer, 0, text.length);
}

interface Bracket {
  kind: 'plain' | 'template' | 'element';
  /** The estimate just inside it. */
  levels: number;
  /** Those of its current statement. A comma does not end them: `if (a) b, c; else if …`. */
  elses: number;
}

function endStatement(bracket: Bracket): number {
  bracket.elses = 0;

  return bracket.levels;
}

const mayHideDepth = (skipped: string): boolean => !DATA_URL.test(skipped) && mayBeDeep(skipped, true);

/**
 * Estimates the depth from above. Each token counts as a level, and an open bracket as two, until the end of its item,
 * statement or bracket. So `a + b + c` and `else if` chains count, as brackets do. Only a parser can always tell a
 * regular expression or JSX text from code, so long stretches that were skipped get a second look.
 */
export function mayBeDeep(text: string, isSecondLook = false): boolean {
  // V8 has several forms of strings, and reads an array of codes faster than a mix of them.
  const codes = codesOf(text, !isSecondLook);
  const outer: Bracket[] = [];
  let inner: Bracket = {kind: 'plain', levels: 0, elses: 0};
  let levels = 0;
  let at = 0;

  while (at < codes.length && levels <= MOST_LEVELS) {
    const kind = KINDS[codes[at++]!];

    if (kind === SPACE) continue;

    const from = at;
    let opened: Bracket['kind'] | undefined;
    let isInTemplate = kind === BACKTICK;
    let closesElement = false;

    levels++;

    switch (kind) {
      case WORD:
        if (startsStatement(text, at - 1, codes[at - 1]!)) levels = endStatement(inner);
        else if (codes[at - 1] === E && text.startsWith('else', at - 1)) inner.elses++;

        while (at < codes.length && KINDS[codes[at]!] === WORD) at++;
        continue;
      case OPENER:
        opened = 'plain';
        break;
      case CLOSER:
        // What looked like a tag was a comparison or a list of type parameters.
        while (inner.kind === 'element') inner = outer.pop()!;

        if (outer.length === 0) break;

        isInTemplate = inner.kind === 'template';
        levels = inner.levels - 1;
        inner = outer.pop()!;

        if (codes[at - 1] === BRACE && !isInTemplate && isBeforeNewStart(text, codes, at)) levels = endStatement(inner);
        break;
      case SEPARATOR:
        if (codes[at - 1] === COMMA) levels = inner.levels + inner.elses;
        else if (isBeforeNewStart(text, codes, at)) levels = endStatement(inner);
        break;
      case QUOTE:
        at = skip(STRING, text, at - 1);
        break;
      case SLASH:
        if (text[at] === '/') at = orEnd(text.indexOf('\n', at), text);
        else if (text[at] === '*') at = orEnd(text.indexOf('*/', at + 1), text) + 2;
        else if (text[at] === '>') closesElement = true;
        else at = skip(REGEXP, text, at - 1);
        break;
      case LESS_THAN:
        if (text[at] === '/') closesElement = true;
        else if (!' =<'.includes(text[at] ?? ' ')) opened = 'element';
        break;
    }

    if (isInTemplate) {
      at = skip(TEMPLATE_TEXT, text, at);
      opened = text[at] === '$' ? 'template' : undefined;
      at += opened ? 2 : 1;
    }

    if (at - from > MOST_SKIPPED && (isSecondLook || mayHideDepth(text.slice(from + 1, at)))) return true;

    if (opened) {
      outer.push(inner);
      inner = {kind: opened, levels: ++levels, elses: 0};
    } else if (closesElement && inner.kind === 'element') {
      levels = inner.levels - 1;
      inner = outer.pop()!;
    }
  }

  return levels > MOST_LEVELS;
}
