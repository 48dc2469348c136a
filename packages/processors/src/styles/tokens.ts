// The tokens of CSS, with what its preprocessors add: line comments, interpolation and lines that end statements.
import type {Span, StyleLanguage} from '../markup/part.ts';

export interface StyleToken extends Span {
  /** A `url` is one without quotes. A `word` may be an at-keyword, and a `function` is a word with its `(`. */
  type: 'string' | 'url' | 'word' | 'function' | 'punctuation';
  /** As written. For a string or a URL, it and the offsets leave out what encloses it. */
  text: string;
}

/** Plain characters with other things between them. In this form, megabytes of a `data:` URL take no stack. */
const run = (plain: string, other: string): string => `${plain}*(?:(?:${other})${plain}*)*`;

const inQuotes = (inside: (quote: string) => string): RegExp => new RegExp(`"${inside('"')}"|'${inside(`'`)}'`, 'y');

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}(?![\da-fA-F])[ \t]?|\r\n|[^])`;
const INTERPOLATION = String.raw`[#@]\{(?:[^{}]|\{[^{}]*\})*\}`;
const IN_WORD = String.raw`${ESCAPE}|${INTERPOLATION}|[#@](?!\{)`;
const WORD = new RegExp(run(String.raw`[^\s"'(){},;:/\\#@]`, IN_WORD), 'y');
const BARE_URL = new RegExp(String.raw`\s*(?!\s)(${run(String.raw`[^\s"'()\\#@]`, IN_WORD)})\s*\)`, 'dy');
const STRING = inQuotes((quote) => run(String.raw`[^${quote}\\\n]`, ESCAPE));
const INTERPOLATED_STRING = inQuotes((quote) =>
  run(String.raw`[^${quote}\\\n#]`, String.raw`${ESCAPE}|#\{[^{}\n]*\}|#(?!\{)`),
);
const REST_OF_LINE = /.*/y;
const SPACE = /[^\S\n]+/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;

  return pattern.exec(text);
}

const endOfLine = (text: string, offset: number): number => offset + matchAt(REST_OF_LINE, text, offset)![0].length;

/** In the indented syntax, a comment that starts a line takes in the lines that are indented further. */
function endOfIndentedComment(text: string, start: number): number | undefined {
  const indent = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const block = new RegExp(String.raw`.*(?:[\r\n]\s*?^[ \t]{${indent.length + 1}}.*)*`, 'my');

  return indent.trim() ? undefined : start + matchAt(block, text, start)![0].length;
}

function endOfComment(text: string, start: number, language: StyleLanguage): number | undefined {
  const isLine = language !== 'css' && text.startsWith('//', start);

  if (!isLine && !text.startsWith('/*', start)) return undefined;

  const indented = language === 'sass' ? endOfIndentedComment(text, start) : undefined;

  if (indented !== undefined || isLine) return indented ?? endOfLine(text, start);

  const close = text.indexOf('*/', start + 2);

  return close < 0 ? text.length : close + 2;
}

/** Without spaces and comments. Where lines end statements, a line end is the punctuation `\n`. */
export function styleTokens(text: string, language: StyleLanguage): StyleToken[] {
  const tokens: StyleToken[] = [];
  const isSass = language === 'scss' || language === 'sass';

  function add(type: StyleToken['type'], start: number, end: number): number {
    tokens.push({type, start, end, text: text.slice(start, end)});

    return end;
  }

  function word(start: number, end: number): number {
    if (text[end] !== '(' || text[start] === '@') return add('word', start, end);

    const url = text.slice(start, end).toLowerCase() === 'url' && matchAt(BARE_URL, text, end + 1);

    if (!url) return add('function', start, end + 1);

    add('url', ...url.indices![1]!);

    return end + 1 + url[0].length;
  }

  function next(start: number): number {
    const character = text[start];

    if (character === '\n' && language !== 'sass' && language !== 'stylus') return start + 1;

    if (character === '/') return endOfComment(text, start, language) ?? add('punctuation', start, start + 1);

    if (character === '"' || character === `'`) {
      const string = (isSass && matchAt(INTERPOLATED_STRING, text, start)) || matchAt(STRING, text, start);

      return string ? add('string', start + 1, start + string[0].length - 1) + 1 : endOfLine(text, start);
    }

    if (matchAt(SPACE, text, start)) return SPACE.lastIndex;

    return matchAt(WORD, text, start)![0] ? word(start, WORD.lastIndex) : add('punctuation', start, start + 1);
  }

  for (let offset = 0; offset < text.length;) offset = next(offset);

  return tokens;
}
