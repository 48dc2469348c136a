const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

const [TAB, RETURN, SPACE, SLASH, TILDE] = [9, 13, 32, 47, 126];

export function isSpace(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);

  return code > TILDE ? /\s/.test(text[offset]!) : code === SPACE || (code >= TAB && code <= RETURN);
}

/** The first offset from this one that is in neither white space nor a comment. */
export function nextToken(text: string, offset: number): number {
  let at = offset;

  while (at < text.length && isSpace(text, at)) at++;

  // Most gaps have no comment, and a regular expression is slow to start.
  if (at >= text.length || text.charCodeAt(at) !== SLASH) return at;

  TRIVIA.lastIndex = at;
  TRIVIA.test(text);

  return TRIVIA.lastIndex;
}
