// The files that stay CommonJS get a name that says so, and what refers to them follows.
import {Codebase, mayHoldPaths, Mentions, mockingIn} from '@coppice/modules';
import {hasModuleStatements} from '@coppice/modules/words';
import {extensionOf, folderOf, nameOf, pathFrom, relativePath, withExtension} from '@coppice/paths';
import {Companions, updateReferences, withTexts, type Rename} from '@coppice/project';
import {isDeclarationFile, isTypeScriptFile, lineEndOf} from '@coppice/syntax/text';
import type {Draft} from './draft.ts';

export function commonJsName(codebase: Codebase, path: string): string | undefined {
  // Under either name, `import` beside `module.exports` would fail.
  if (
    (!isTypeScriptFile(path) &&
      (codebase.modules.get(path)?.hasModuleSyntax ?? hasModuleStatements(codebase.textOf(path)))) ||
    path.endsWith('.tsx')
  )
    return undefined;

  const extension = isTypeScriptFile(path) ? '.cts' : '.cjs';
  const isTaken = (name: string): boolean => codebase.host.kindOf(name) !== undefined;
  let name = withExtension(path, extension);

  for (let count = 2; isTaken(name); count++) name = withExtension(path, `-${count}${extension}`);

  return name;
}

/** tap keeps a test's snapshots in a tree of its own, and starts each key with the test's path. */
function moveTapSnapshot(codebase: Codebase, {from, to}: Rename, texts: Map<string, string>): Rename[] {
  const top = codebase.project.packages.scopeOf(from)?.folder ?? codebase.root;
  const fileOf = (test: string): string => pathFrom(top, 'tap-snapshots', `${relativePath(top, test)}.test.cjs`);
  const keyOf = (test: string): string => `exports[\`${relativePath(top, test)} `;

  if (!codebase.files.has(fileOf(from))) return [];

  texts.set(fileOf(from), codebase.textOf(fileOf(from)).split(keyOf(from)).join(keyOf(to)));

  return [{from: fileOf(from), to: fileOf(to)}];
}

/** Declarations and snapshots are found by the name of their file. Code is planned by itself, and a map is named. */
export function withCompanions(codebase: Codebase, moves: readonly Rename[], texts: Map<string, string>): Rename[] {
  const companions = new Companions(codebase.resolver);
  const goesAlong = ({from, to}: Rename): boolean =>
    codebase.files.has(from) &&
    !codebase.host.kindOf(to) &&
    (isDeclarationFile(from) || !/\.(?:[cm]?[jt]sx?|map)$/.test(from));

  return [
    ...moves,
    ...moves.flatMap((move) => [
      ...companions.along(move).filter(goesAlong),
      ...moveTapSnapshot(codebase, move, texts),
    ]),
  ];
}

export function followRenames(draft: Draft, mentions: Mentions, renames: readonly Rename[]): void {
  const {codebase, texts, renamed} = draft;
  const stems = [
    ...new Set(
      renames.flatMap(({from}) => [
        withExtension(nameOf(from), ''),
        ...(nameOf(from) === 'index.js' && folderOf(from) !== codebase.root ? [nameOf(folderOf(from))] : []),
      ]),
    ),
  ];
  const sources = codebase.sources.filter((path) => !extensionOf(path));
  const earlier = new Map(texts);

  for (const {path, text} of updateReferences({
    host: withTexts(codebase.host, texts),
    files: codebase.files,
    renames,
    scripts: sources,
  }))
    texts.set(path, text);

  for (const path of [...codebase.sources, ...[...codebase.files].filter(mayHoldPaths)]) {
    const text = texts.get(path) ?? codebase.textOf(path);

    if (!stems.some((stem) => text.includes(stem))) continue;

    const module = mayHoldPaths(path) || !/\brequire\b/.test(text) ? undefined : codebase.modules.get(path);
    const mocking = module && mockingIn(codebase, module, mentions);
    const usesHelper = codebase
      .linksFrom(path)
      .some(({to}) => renamed.has(to) && /\brequire\.cache\b/.test(codebase.textOf(to)));
    const isLoose =
      Boolean(mocking) || usesHelper || Boolean(module?.loads.some(({specifier}) => specifier === undefined));

    texts.set(path, mentions.update(text, path, renamed, isLoose, mocking?.targets?.map(folderOf)));
  }

  for (const [path, text] of texts)
    if (mayHoldPaths(path) && text !== (earlier.get(path) ?? codebase.textOf(path)))
      draft.toolChanges.push({
        path: draft.newPathOf(path),
        message: 'Paths and globs follow the files that were renamed.',
      });
}

/** A computed `require` still asks for the old name. */
export function standInFor(codebase: Codebase, {from, to}: Rename): string {
  const eol = lineEndOf(codebase.textOf(from));

  return [
    '// A computed `require` looks for this name.',
    `export {default, default as 'module.exports'} from './${nameOf(to)}';`,
    '',
  ].join(eol);
}
