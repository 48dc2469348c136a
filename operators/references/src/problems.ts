// The imports that do not work as they are written.
import {askContent, peekContent, visitEntries, type Entry, type FileTree} from '@coppice/filesystem';
import {nameWithin} from '@coppice/paths';
import {collectReferences, type Project, type Reference} from '@coppice/project';
import {isSourceFile, isUnknown, LineIndex, type Position} from '@coppice/syntax/text';
import {Judge, type Verdict} from './judge.ts';
import {orUnreadable, toName, toPath} from './tree-view.ts';
import {bundlerOfPage} from './urls.ts';

export type ImportProblem = Verdict & {entry: Entry; specifier: string; start: number; position: Position};

export type Progress = (state: {i: number; n: number}) => void;

/** The code in Markdown is only shown. */
const COMPONENT = /\.(?:vue|svelte|astro|mdx)$/i;

const STYLE_SHEET = /\.(?:css|pcss|scss|sass|less|styl)$/i;
const PAGE = /\.html?$/i;

const IN_TRY = /\btry\s*\{[^{}]*$/;
const LEFT_TO_RUNTIME = /(?:@vite-ignore|(?:webpack|turbopack)Ignore:\s*true)\s*\*\/\s*['"`]$/;
const OPTIONAL_STYLE = /@import\s*\([^)]*\boptional\b[^;\n]*$/;
const LOOK_BACK = 300;

/** As in a bundle or a test's loader. What such a function takes need not be a file. */
const OWN_REQUIRE = /\bfunction\s+require\s*\(/;

function mayBeMissing(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - LOOK_BACK), start);

  return IN_TRY.test(before) || LEFT_TO_RUNTIME.test(before) || OPTIONAL_STYLE.test(before);
}

function referencesToCheck({resolver}: Project, text: string, from: string): Reference[] {
  // With front matter, a style sheet is a template for a site generator.
  if (STYLE_SHEET.test(from) && text.startsWith('---')) return [];

  if (!PAGE.test(from)) return collectReferences(text, from, {imported: true});

  // A browser resolves the imports of any other page against its server.
  if (!/type=["']?module/.test(text) || !bundlerOfPage(resolver, from)) return [];

  return collectReferences(text, from, {imported: true}).filter(({kind}) => kind === 'asset' || kind === 'import');
}

/** `notes` has a sentence for each reason, in the settings, why imports could not be checked. */
export function findImportProblems(
  tree: FileTree,
  project: Project,
  progress?: Progress,
): {problems: ImportProblem[]; notes: Map<string, string>} {
  const judge = new Judge(project.resolver, (path) => tree.host?.isIgnored(toName(path)) ?? false);
  const notes = new Map<string, string>();
  const sources: Entry[] = [];

  function problemsOf(entry: Entry): ImportProblem[] {
    const from = toPath(entry.name);
    let content: string | undefined;
    let lines: LineIndex | undefined;

    const text = (): string => (content ??= peekContent(entry));
    const read = (): Reference[] => referencesToCheck(project, text(), from);

    // What counts in a page depends on the project's tools.
    const references = orUnreadable(() =>
      PAGE.test(from) ? read() : (project.files.knownImportsOf(from) ?? askContent(entry, 'imports', read)),
    );

    return (references ?? []).flatMap((reference) => {
      const verdict = judge.verdictOn(reference, from);
      const {specifier, start} = reference;

      if (!verdict) return [];

      const {isOwnRequire, isOptional, position} = askContent(entry, `import at ${start}`, () => ({
        isOwnRequire: reference.kind === 'require' && OWN_REQUIRE.test(text()),
        isOptional: mayBeMissing(text(), start),
        position: (lines ??= new LineIndex(text())).positionAt(start - 1),
      }));

      if (isOwnRequire) return [];

      if (isUnknown(verdict)) {
        if (isOptional) return [];

        const place = nameWithin(tree.root.name, entry.name);

        if (!notes.has(verdict.unknown))
          notes.set(verdict.unknown, `Cannot check imports such as '${specifier}' in ${place}: ${verdict.unknown}`);

        return [];
      }

      if (verdict.kind === 'missing' && isOptional) return [];

      return {...verdict, entry, specifier, start, position};
    });
  }

  visitEntries(tree.root, (entry) => {
    const {isDirectory, origin, name} = entry;

    if (isDirectory || origin?.isGitIgnored) return;

    const mayBeBundled = PAGE.test(name) && project.tools.bundlerOf(toPath(name)) !== undefined;

    if (isSourceFile(name) || COMPONENT.test(name) || STYLE_SHEET.test(name) || mayBeBundled) sources.push(entry);
  });

  const problems = sources.flatMap((entry, i) => {
    progress?.({i, n: sources.length});

    return problemsOf(entry);
  });

  return {problems, notes};
}
