// The `ignore` library judges a path's parents by the same file, which is wrong once a deeper .gitignore has brought
// one of them back. So each pattern is compiled here, and the tests compare the verdicts with git's.

/** Matches names whose characters are UTF-8 bytes, because `?` and `[…]` match one byte in git. */
export interface IgnorePattern {
  regexp: RegExp;
  negated: boolean;
  onlyFolders: boolean;
  /** It is tested on the path from its file's folder, and not on the last name. */
  anchored: boolean;
}

const CLASSES = new Map(
  Object.entries({
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@\\[-`{-~',
    space: ' \\t\\n\\r',
    upper: 'A-Z',
    xdigit: '0-9a-fA-F',
  }),
);

const literal = (char: string): string =>
  /\w/.test(char) ? char : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;

/** Reads the bracket expression whose `[` is before `start`; undefined if it is malformed. */
function readBracket(glob: string, start: number): {source: string; end: number} | undefined {
  const negated = glob[start] === '!' || glob[start] === '^';
  const first = negated ? start + 1 : start;
  let members = '';
  let previous = '';

  for (let i = first; i < glob.length; i++) {
    if (glob[i] === ']' && i > first) return {source: `(?!/)[${negated ? '^' : ''}${members}]`, end: i};

    const named = /^\[:([^\]]*):\]/.exec(glob.slice(i));

    if (named) {
      if (!CLASSES.has(named[1]!)) return undefined;

      members += CLASSES.get(named[1]!);
      previous = '';
      i += named[0].length - 1;
      continue;
    }

    const isRange = glob[i] === '-' && previous !== '' && glob[i + 1] !== ']';

    if (isRange) i++;
    if (glob[i] === '\\') i++;

    const char = glob[i];

    if (char === undefined) return undefined;

    if (!isRange) members += literal(char);
    else if (previous <= char) members += `-${literal(char)}`;

    previous = isRange ? '' : char;
  }

  return undefined;
}

/** For each name in the pattern, the fixed-length pieces between its stars. */
function split(glob: string): string[][] | undefined {
  const names = [['']];

  for (let i = 0; i < glob.length; i++) {
    const pieces = names.at(-1)!;
    const escaped = glob[i] === '\\';
    const char = glob[escaped ? ++i : i];

    if (char === undefined) return undefined;

    if (char === '/') {
      names.push(['']);
    } else if (char === '*' && !escaped) {
      pieces.push('');
    } else if (char === '[' && !escaped) {
      const bracket = readBracket(glob, i + 1);

      if (!bracket) return undefined;

      pieces[pieces.length - 1] += bracket.source;
      i = bracket.end;
    } else {
      pieces[pieces.length - 1] += char === '?' && !escaped ? '[^/]' : literal(char);
    }
  }

  return names;
}

const isGlobstar = (pieces: string[] | undefined): boolean =>
  pieces !== undefined && pieces.length > 2 && pieces.join('') === '';

function toSource(names: string[][]): string {
  let groups = 0;

  return names
    .map((pieces, index) => {
      const isLast = index === names.length - 1;

      if (isGlobstar(pieces)) {
        if (isLast) return '.+';

        return isGlobstar(names[index + 1]) ? '' : '(?:[^/]+/)*';
      }

      // The first place where a middle piece fits is as good as any; never going back keeps `*a*a*a*…` linear.
      const middle = pieces
        .slice(1, -1)
        .map((piece) => `(?=([^/]*?${piece}))(?:\\${++groups})`)
        .join('');

      return `${pieces[0]}${middle}${pieces.length > 1 ? `[^/]*${pieces.at(-1)}` : ''}${isLast ? '' : '/'}`;
    })
    .join('');
}

function trimUnescapedSpaces(line: string): string {
  let end = 0;

  for (let i = 0; i < line.length; i++) {
    if (line[i] === ' ') continue;
    if (line[i] === '\\') i++;

    end = i + 1;
  }

  return line.slice(0, end);
}

/** One line of a .gitignore; undefined for a comment, a blank line or a pattern that can match nothing. */
export function compileIgnorePattern(line: string, ignoreCase: boolean): IgnorePattern | undefined {
  if (line.startsWith('#')) return undefined;

  const negated = line.startsWith('!');
  const trimmed = trimUnescapedSpaces(line).slice(negated ? 1 : 0);
  const onlyFolders = trimmed.endsWith('/');
  const glob = onlyFolders ? trimmed.slice(0, -1) : trimmed;
  const names = glob ? split(glob.replace(/^\//, '')) : undefined;

  return (
    names && {
      regexp: new RegExp(`^${toSource(names)}$`, ignoreCase ? 'si' : 's'),
      negated,
      onlyFolders,
      anchored: glob.includes('/'),
    }
  );
}
