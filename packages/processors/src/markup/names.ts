const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;
const DASHED = /[\p{ID_Start}_$][\p{ID_Continue}$]*(?:-[\p{ID_Continue}$]+)*/gu;

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/**
 * Every name that markup could mean. Any word counts, in any template language: to keep an unused name costs
 * little, and to remove a used one breaks the page.
 */
export function namesInMarkup(text: string): Set<string> {
  const names = new Set(wordsIn(text));

  for (const word of new Set(text.match(DASHED))) {
    // `<my-list>` is `MyList` or `myList`, and `v-focus` is `vFocus`.
    const camel = word.replace(/-(.)/gu, (_, letter: string) => letter.toUpperCase());

    names.add(camel).add(camel[0]!.toUpperCase() + camel.slice(1));
  }

  return names;
}
