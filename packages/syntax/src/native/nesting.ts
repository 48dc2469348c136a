// Native code cannot recover from a stack overflow: the process dies. So it gets only texts that are plainly shallow.
import {nextToken} from './tokens.ts';

/** With the 1 MB of stack that every thread has, oxc 0.165 gets through 450 brackets of any kind, and 600 other levels. */
const MOST_LEVELS = 400;

/** A string, comment or template that is longer is read as code too, in case it was none: `<p>src/*.js</p>`. */
const MOST_SKIPPED = 2000;

const SPACE = 0;
const OPERATOR = 1;
const OPENER = 2;
const CLOSER = 3;
const SEPARATOR = 4;
const QUOTE = 5;
const BACKTICK = 6;
const SLASH = 7;
const LESS_THAN = 8;

// The characters of words come last.
const WORD = 9;
const KEYWORD_START = 10;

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
  [KEYWORD_START, 'ce'],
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

function endOfWord(codes: Uint16Array, from: number): number {
  let at = from;

  while (at < codes.length && KINDS[codes[at]!]! >= WORD) at++;

  return at;
}

/** Neither can be the body of another statement, so in code without semicolons they end the one before. */
const startsStatement = (text: string, at: number, first: number): boolean =>
  text.startsWith(first === C ? 'const ' : 'export ', at) && text.charCodeAt(at - 1) <= 32;

/** After a `;` or a `}`: does a word follow that starts something new, which `else` does not? */
function isBeforeNewStart(text: string, codes: Uint16Array, from: number): boolean {
  let at = from;

  while (at < codes.length && KINDS[codes[at]!] === SPACE) at++;

  if (at < codes.length && KINDS[codes[at]!] === SLASH) at = nextToken(text, at);

  return at < codes.length && KINDS[codes[at]!]! >= WORD && !(codes[at] === E && text.startsWith('else', at));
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

/** The state of one look at a text. */
interface Scan {
  readonly text: string;
  /** V8 has several forms of strings, and reads an array of codes faster than a mix of them. */
  readonly codes: Uint16Array;
  readonly isSecondLook: boolean;
  readonly outer: Bracket[];
  inner: Bracket;
  levels: number;
}

/** Gets the offset after a character, and gives the one from which to read on. */
type Step = (scan: Scan, at: number) => number;

function endStatement(scan: Scan): void {
  scan.inner.elses = 0;
  scan.levels = scan.inner.levels;
}

function open(scan: Scan, kind: Bracket['kind']): void {
  scan.outer.push(scan.inner);
  scan.inner = {kind, levels: ++scan.levels, elses: 0};
}

function close(scan: Scan): void {
  scan.levels = scan.inner.levels - 1;
  scan.inner = scan.outer.pop()!;
}

const mayHideDepth = (skipped: string): boolean => !DATA_URL.test(skipped) && mayBeDeep(skipped, true);

function passOver(scan: Scan, from: number, to: number): number {
  if (to - from > MOST_SKIPPED && (scan.isSecondLook || mayHideDepth(scan.text.slice(from + 1, to))))
    scan.levels = 2 * MOST_LEVELS;

  return to;
}

const inTemplate: Step = (scan, at) => {
  const end = skip(TEMPLATE_TEXT, scan.text, at);

  if (scan.text[end] !== '$') return passOver(scan, at, end + 1);

  open(scan, 'template');

  return passOver(scan, at, end + 2);
};

const atTagEnd: Step = (scan, at) => {
  if (scan.inner.kind === 'element') close(scan);

  return at;
};

const STEPS: Step[] = [];

STEPS[KEYWORD_START] = (scan, at) => {
  const {text, codes} = scan;

  if (startsStatement(text, at - 1, codes[at - 1]!)) endStatement(scan);
  else if (codes[at - 1] === E && text.startsWith('else', at - 1)) scan.inner.elses++;

  return endOfWord(codes, at);
};

STEPS[OPENER] = (scan, at) => {
  open(scan, 'plain');

  return at;
};

STEPS[CLOSER] = (scan, at) => {
  // What looked like a tag was a comparison or a list of type parameters.
  while (scan.inner.kind === 'element') scan.inner = scan.outer.pop()!;

  if (scan.outer.length === 0) return at;

  const {kind} = scan.inner;

  close(scan);

  if (kind === 'template') return inTemplate(scan, at);

  if (scan.codes[at - 1] === BRACE && isBeforeNewStart(scan.text, scan.codes, at)) endStatement(scan);

  return at;
};

STEPS[SEPARATOR] = (scan, at) => {
  if (scan.codes[at - 1] === COMMA) scan.levels = scan.inner.levels + scan.inner.elses;
  else if (isBeforeNewStart(scan.text, scan.codes, at)) endStatement(scan);

  return at;
};

STEPS[QUOTE] = (scan, at) => passOver(scan, at, skip(STRING, scan.text, at - 1));
STEPS[BACKTICK] = inTemplate;

STEPS[SLASH] = (scan, at) => {
  const {text} = scan;

  if (text[at] === '/') return passOver(scan, at, orEnd(text.indexOf('\n', at), text));

  if (text[at] === '*') return passOver(scan, at, orEnd(text.indexOf('*/', at + 1), text) + 2);

  return text[at] === '>' ? atTagEnd(scan, at) : passOver(scan, at, skip(REGEXP, text, at - 1));
};

STEPS[LESS_THAN] = (scan, at) => {
  if (scan.text[at] === '/') return atTagEnd(scan, at);

  if (!' =<'.includes(scan.text[at] ?? ' ')) open(scan, 'element');

  return at;
};

/**
 * Estimates the depth from above. Each token counts as a level, and an open bracket as two, until the end of its item,
 * statement or bracket. So `a + b + c` and `else if` chains count, as brackets do. Only a parser can always tell a
 * regular expression or JSX text from code, so long stretches that were skipped get a second look.
 */
export function mayBeDeep(text: string, isSecondLook = false): boolean {
  const codes = codesOf(text, !isSecondLook);
  const scan: Scan = {text, codes, isSecondLook, outer: [], inner: {kind: 'plain', levels: 0, elses: 0}, levels: 0};

  // The loop is kept this small since V8 compiles it again for each branch that it had not yet seen taken.
  for (let at = 0; at < codes.length && scan.levels <= MOST_LEVELS;) {
    const kind = KINDS[codes[at++]!]!;

    if (kind === SPACE) continue;

    scan.levels++;

    if (kind === WORD) at = endOfWord(codes, at);
    else if (kind !== OPERATOR) at = STEPS[kind]!(scan, at);
  }

  return scan.levels > MOST_LEVELS;
}
