// Types in comments, which TypeScript reads by the rules of the file's new format.
import {collectReferences, completeSpecifier, setSpecifier, type Reference} from '@coppice/project';
import type {Statement} from '@coppice/syntax';
import {applyEdits} from '@coppice/syntax/text';
import type {Codebase} from './codebase.ts';
import type {Module} from './module.ts';

/** An `import('./a')` in a JSDoc comment. */
export interface TypeImport {
  reference: Reference;
  target: string | undefined;
  /** The name after it. Undefined if it stands for the whole of the exports. */
  member: string | undefined;
  /** Where the closing parenthesis ends. Undefined for an `@import` tag. */
  end: number | undefined;
}

export function typeImportsIn({resolver}: Codebase, path: string, text: string): TypeImport[] {
  if (!text.includes('/**') || !/\bimport\s*\(|@import\b/.test(text)) return [];

  const plain = new Set(collectReferences(text, path).map(({start}) => start));

  return collectReferences(text, path, {all: true})
    .filter(({isType, kind, start}) => isType && kind !== 'path' && !plain.has(start))
    .map((reference) => {
      const [, closing, member] =
        /^(['"]\s*\))(?:\.([\w$]+))?/.exec(text.slice(reference.end, reference.end + 200)) ?? [];

      return {
        reference,
        target: resolver.resolve(reference.specifier, path, 'loose').path,
        member,
        end: closing === undefined ? undefined : reference.end + closing.length,
      };
    });
}

/** Gives each its file's full name, and `.default` if it meant a value that is now the default export. */
export function updateTypeImports(
  codebase: Codebase,
  path: string,
  text: string,
  isDefaultNow: (target: string) => boolean,
): string {
  return applyEdits(
    text,
    typeImportsIn(codebase, path, text).flatMap(({reference, target, member, end}) => {
      const full = completeSpecifier(codebase.resolver, reference.specifier, path);
      const isWhole = end !== undefined && member === undefined && target !== undefined && isDefaultNow(target);

      return [
        ...(full === undefined ? [] : [setSpecifier(text, reference, full)].flat()),
        ...(isWhole ? [{start: end, end, text: '.default'}] : []),
      ];
    }),
  );
}

/** A comment above the statement gives a type to all that it assigns. */
export function hasTypeComment({unit}: Module, {start}: Statement): boolean {
  const comment = unit.file.comments!.findLast(({end}) => end! <= start!);

  return (
    comment !== undefined &&
    unit.text.slice(comment.end!, start!).trim() === '' &&
    /^\*[^]*@(?:type|satisfies|enum)\b/.test(comment.value)
  );
}
