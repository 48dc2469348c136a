/** Where a name stands as a whole word, or after the `$` that reads a store in Svelte. */
export function placesOfWord(text: string, word: string): number[] {
  const pattern = String.raw`(?<=(?<![\p{ID_Continue}$])\$?)${word.replaceAll('$', '\\$')}(?![\p{ID_Continue}$])`;

  return Array.from(text.matchAll(new RegExp(pattern, 'gu')), ({index}) => index);
}

export const hasWord = (text: string, word: string): boolean =>
  text.includes(word) && placesOfWord(text, word).length > 0;
