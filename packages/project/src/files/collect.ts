// The references of a file of any type. The processors say where its parts are.
import {isRelative} from '@coppice/paths';
import {hasParts, partsOf, type Part} from '@coppice/processors/parts';
import {isSourceFile} from '@coppice/syntax/text';
import {referencesInScript, type CollectOptions, type Reference} from '../references.ts';
import {referencesInStyles} from './style-references.ts';

/** Most style sheets load nothing, and need no tokens. */
const RELATIVE_STYLE =
  /(?:@(?:import|use|forward|require|reference|value)|composes|load-css|url\(|image-set\()[^;{}]*?\.\//i;

/** Is it of a type whose references can be read: a script, a component, a page, a document or a style sheet? */
export const holdsReferences = (path: string): boolean => isSourceFile(path) || hasParts(path);

/** Is it the text of a script that needs no extension, since its first line names what runs it? */
export const isNodeCommand = (text: string): boolean => /^\uFEFF?#!.*\b(?:node|tsx|bun|deno|zx)\b/.test(text);

/** With offsets from the start of the part. */
function referencesInPart(text: string, part: Part, options: CollectOptions): Reference[] {
  switch (part.kind) {
    case 'script':
      return referencesInScript(text, `part.${part.extension}`, options);
    case 'expression':
    case 'foreign':
      return /import|require/.test(text) ? referencesInScript(text, 'part.tsx', options) : [];
    case 'style':
      if (options.all) return referencesInStyles(text, part.language);

      return options.imported && RELATIVE_STYLE.test(text)
        ? referencesInStyles(text, part.language).filter(
            ({kind, specifier}) => (kind === 'style' || kind === 'asset') && isRelative(specifier),
          )
        : [];
    case 'url': {
      const kind = part.role === 'block' ? 'import' : part.role;
      const url = {specifier: text, start: 0, end: text.length, isType: false, language: 'markup'} as const;

      return options.all || kind === 'import' || (options.imported && part.isImported) ? [{kind, ...url}] : [];
    }
    case 'front-matter':
      return [];
  }
}

export function referencesInParts(text: string, parts: readonly Part[], options: CollectOptions): Reference[] {
  const references = parts.flatMap((part) =>
    referencesInPart(text.slice(part.start, part.end), part, options).map((reference) => ({
      ...reference,
      start: part.start + reference.start,
      end: part.start + reference.end,
    })),
  );

  // Parts may lie in one another, as a tag does in an expression of Astro's.
  return references
    .sort((a, b) => a.start - b.start)
    .filter(({start}, index) => start !== references[index - 1]?.start);
}

/**
 * The other files that a text names, in order. It never fails: text that does not parse gives what it can. A file of
 * no other known type counts as a script.
 */
export function collectReferences(text: string, filename: string, options: CollectOptions = {}): Reference[] {
  return hasParts(filename)
    ? referencesInParts(text, partsOf(text, filename), options)
    : referencesInScript(text, filename, options);
}
