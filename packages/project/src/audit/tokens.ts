// The pieces of any text that have the shape of a path or a glob.
export interface Token {
  /** As it stands in the text. */
  written: string;
  /** With forward slashes, and without escapes. */
  path: string;
  start: number;
  end: number;
}

const PIECES = [
  String.raw`[\p{L}\p{N}_.@~+*/-]`,
  // `$lib/a` and `#app/a` start with an alias, and `routes/$id.tsx` is a name.
  String.raw`[$#](?=[a-z][\w-]*[/.])`,
  String.raw`%[\dA-F]{2}`,
  String.raw`(?<!\$)\{[\w.*/-]*(?:,[\w.*/-]*)+\}`,
  String.raw`(?:(?<=[/@+*.])|(?<=[/.*)])[?!])\([\w|.*-]+\)`,
  String.raw`(?<=[/.*)])\[{1,2}[\w.-]+\]{1,2}`,
  String.raw`(?<=[\]/])\?|(?<=\.[jt]sx)\?`,
  String.raw`\\{1,2}[./]|\\\\(?=\w)`,
];

/** `'a', 'b'` at the end of a call such as `join(root, 'a', 'b')`. */
const SEGMENTS = /(?<=\b(?:join|resolve)\((?:[^()'"\n]|\(\)){0,80}['"])[^'"\n]+(?:['"],\s*['"][^'"\n]+)+(?=['"])/g;

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}/]/g, '\\$&');

function pathOf(written: string): string {
  const path = written.replaceAll(/\\+(?=[./])/g, '').replaceAll(/\\+/g, '/');

  try {
    return path.includes('%') ? decodeURIComponent(path) : path;
  } catch {
    return path;
  }
}

export class Tokenizer {
  readonly #pattern: RegExp;

  /** `names` are of files and folders. Those with a space or a sign in them are kept in one piece. */
  constructor(names: Iterable<string>) {
    const odd = [...names].filter((name) => /[^\p{L}\p{N}_.@~+-]/u.test(name)).sort((a, b) => b.length - a.length);

    this.#pattern = new RegExp(`(?:${[...odd.map(escaped), ...PIECES].join('|')}){1,400}`, 'gu');
  }

  tokensOf(text: string, file: string): Token[] {
    // In the scripts of Windows, a backslash is no escape.
    const plain = /\.(?:bat|cmd|ps1)$/i.test(file) ? text.replaceAll('\\', '/') : text;
    const joined = /(?:join|resolve)\(/.test(text) ? [...text.matchAll(SEGMENTS)] : [];
    const tokens = joined.map(({0: written, index}) => ({
      written,
      path: written.replaceAll(/['"],\s*['"]/g, '/'),
      start: index,
      end: index + written.length,
    }));

    let next = 0;

    for (const {0: whole, index: start} of plain.matchAll(this.#pattern)) {
      while (next < joined.length && tokens[next]!.end <= start) next++;

      if (next < joined.length && tokens[next]!.start <= start) continue;

      // A full stop ends the sentence.
      const written = whole.endsWith('.') ? whole.replace(/(?<=[^./])\.+$|(?<=\w\/)\.$/, '') : whole;

      tokens.push({
        written,
        path: /[\\%]/.test(written) ? pathOf(written) : written,
        start,
        end: start + written.length,
      });
    }

    return joined.length > 0 ? tokens.sort((a, b) => a.start - b.start) : tokens;
  }
}
