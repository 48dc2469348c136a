// The imports that only the compiler could follow, spelled so that Node can.
import {folderOf, isDependency, isRelative, pathFrom, relativeSpecifier} from '@coppice/paths';
import {
  collectReferences,
  completeSpecifier,
  encodePath,
  modeOf,
  outputName,
  setSpecifier,
  type Reference,
} from '@coppice/project';
import {applyEdits, isDeclarationFile} from '@coppice/syntax/text';
import type {Draft} from '../draft.ts';
import {isDeclared} from '../tools/installed.ts';

/** These turn aliases into paths in the output. */
const REWRITES_ALIASES = ['tsc-alias', 'typescript-transform-paths', 'tscpaths'];

function spelledForNode({codebase}: Draft, {specifier}: Reference, from: string): string | undefined {
  const {resolver, project, root} = codebase;
  const owner = project.packages.scopeOf(from);
  const {name, exports, types, typings} = owner?.manifest ?? {};

  // `../` led through package.json, and so to the types that it names.
  if (isRelative(specifier) && pathFrom(folderOf(from), specifier) === owner?.folder && (types ?? typings))
    if (exports && typeof name === 'string') return name;

  const {path, via} = resolver.resolve(specifier, from, 'loose');

  if (via !== 'alias' || !owner || isDependency(path, root))
    return isDeclarationFile(from) ? completeSpecifier(resolver, specifier, from) : undefined;

  if (resolver.resolve(specifier, from, 'import').path || project.packages.scopeOf(path) !== owner) return undefined;

  const file = encodePath(outputName(relativeSpecifier(folderOf(from), path)));

  if (!REWRITES_ALIASES.some((tool) => isDeclared(codebase, owner, tool))) return file;

  return (
    ['.js', '/index.js']
      .map((ending) => specifier + ending)
      .find((longer) => resolver.resolve(longer, from, 'loose').path === path) ?? file
  );
}

/** Node knows neither `paths` nor `baseUrl`, and the hooks that taught them to `require` do not reach `import`. */
export function spellForNode(draft: Draft, path: string): void {
  const text = draft.textOf(path);

  const edits = collectReferences(text, path).flatMap((reference) => {
    const isImport = modeOf(reference) === 'import' && reference.kind !== 'url';
    const specifier = isImport ? spelledForNode(draft, reference, path) : undefined;

    return specifier === undefined ? [] : setSpecifier(text, reference, specifier);
  });

  draft.texts.set(path, applyEdits(text, edits));
}
