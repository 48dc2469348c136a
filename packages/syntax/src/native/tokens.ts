const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The first offset from this one that is in neither white space nor a comment. */
export function nextToken(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(text);

  return TRIVIA.lastIndex;
}
