// Jest chooses files with regular expressions, and Vitest with globs.
import picomatch from 'picomatch';

const ANY = '\0';

export const testOf = (globs: readonly string[]): ((name: string) => boolean) => picomatch([...globs], {dot: true});

/** Cuts at each `|` outside groups. */
function alternativesOf(source: string): string[] {
  const parts = [''];
  let depth = 0;

  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|./gs)) {
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;

    if (token === '|' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }

  return parts;
}

/** The texts that the first piece of an expression stands for, and the piece's length. */
function firstPiece(source: string): {texts: string[] | undefined; length: number} {
  const [wild] = /^(?:\.|\[\^\\?\/\]|\\[wS])[*+]\??/.exec(source) ?? [];

  if (wild) return {texts: [wild.startsWith('.') ? ANY : '*'], length: wild.length};

  if (source.startsWith('(')) {
    let [depth, length] = [0, 0];

    for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|./gs)) {
      length += token.length;
      depth += token === '(' ? 1 : token === ')' ? -1 : 0;

      if (depth === 0) break;
    }

    return {texts: expand(source.slice(1, length - 1).replace(/^\?:/, '')), length};
  }

  const [piece] = /^(?:\\.|\[(?:\\.|[^\]])*\]|.)/s.exec(source)!;

  if (/^\[(?:\\\\|\\?\/)+\]$/.test(piece)) return {texts: ['/'], length: piece.length};

  const isPlain = /^(?:\\\W|\[\w+\]|[^\\[*+?{])$/.test(piece);

  return {texts: isPlain ? [piece.replace(/^\\/, '')] : undefined, length: piece.length};
}

/** All the texts that an expression stands for. Undefined if it uses more than groups, options and `.*`. */
function expand(source: string): string[] | undefined {
  const all: string[] = [];

  for (let rest of alternativesOf(source)) {
    let starts = [''];

    while (rest) {
      const {texts, length} = firstPiece(rest);
      const isOptional = rest[length] === '?';

      if (!texts) return undefined;

      const isSimple = texts.every((text) => /^[\w.[\]-]+$/.test(text));
      const joined = isOptional ? `?(${texts.join('|')})` : texts.length > 1 ? `{${texts.join(',')}}` : texts[0]!;
      const ends = isSimple ? [joined] : isOptional ? ['', ...texts] : texts;

      starts = starts.flatMap((start) => ends.map((end) => start + end));
      rest = rest.slice(length + Number(isOptional));
    }

    all.push(...starts);
  }

  return all;
}

/** The globs for a pattern that Jest tests absolute paths with. `<rootDir>` stays. A caller checks them against the files. */
export function globsOf(pattern: string): string[] | undefined {
  return expand(pattern)?.flatMap((text) => {
    const start = text.replace(/^\^/, '').replace(/^\.(?=\/)/, '');
    const open = start.startsWith('<rootDir>') ? start : start.startsWith('/') ? `**${start}` : `**/*${start}`;
    const glob = (open.endsWith('$') ? open.slice(0, -1) : open.replace(/\/\0?$/, '/**'))
      .replaceAll(`/${ANY}/`, '/**/')
      .replaceAll(`/${ANY}`, '/**/*')
      .replaceAll(ANY, '*')
      .replace(/^\*\*\/\*\*(?=[^/])/, '**/*')
      .replace(/^\*\*\/\*\*\//, '**/');

    if (open.endsWith('$') || /(?:\*|\.[\w{},?()[\]]+)$/.test(glob)) return glob;

    // A bare word names a folder as a rule.
    return `${glob.replace(/^\*\*\/\*(?=\w)/, '**/')}/**`;
  });
}
