// A module's imports, read from its text without parsing or running it.
const SPECIFIER = /\b(?:from|import|(?:import|require)\s*\()\s*(['"])([^'"\n]+)\1(?!\s*\+)/g;
const COMPUTED_SPECIFIER = /\b(?:import|require)\s*\(\s*(?!['"][^'"\n]+['"]\s*[,)]|\s|\))/;

export const specifiersIn = (text: string): string[] => [...text.matchAll(SPECIFIER)].map((found) => found[2]!);

export const hasComputedImport = (text: string): boolean => COMPUTED_SPECIFIER.test(text);
