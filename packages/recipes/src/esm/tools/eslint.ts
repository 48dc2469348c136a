// ESLint must parse what the files have become.
import {folderOf, isInside, nameOf, pathFrom, relativePath} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {manifestOf, type Draft} from '../draft.ts';
import {allowAddedBuiltins} from './eslint-builtins.ts';
import {migrateFlatConfig} from './eslint-flat.ts';
import {editionNeeded} from './eslint-syntax.ts';
import {migrateEslintrc} from './eslintrc.ts';
import {eslintVersionOf, isBefore} from './installed.ts';

const LOCAL_SETTINGS = '.eslintrc.local.';

const FIRST_TO_PARSE = new Map([
  [2020, '7.5.0'],
  [2022, '8.7.0'],
]);

/** The globs of what stays CommonJS below a folder. */
function scriptGlobs(draft: Draft, folder: string, skipped: string): string[] {
  const hasScripts = draft.codebase.sources.some(
    (path) => path !== skipped && isInside(folder, path) && draft.newPathOf(path).endsWith('.cjs'),
  );
  const nested = draft.codebase.packages
    .map((other) => other.folder)
    .filter((other) => other !== folder && !draft.isModule(pathFrom(other, 'index.js')));
  const folders = [...draft.scope.keptFolders.keys(), ...nested].filter((kept) => isInside(folder, kept));

  return [...(hasScripts ? ['**/*.cjs'] : []), ...folders.map((kept) => `${relativePath(folder, kept)}/**/*.js`)];
}

/** The settings that apply to any of a package's modules, the outer ones first. */
function settingsFilesOf(draft: Draft, owner: Package): string[] {
  const {tools} = draft.codebase.project;
  const files = draft
    .modulesOf(owner)
    .flatMap((path) => tools.of(path))
    .flatMap(({tool, settingsFile}) => (tool.name === 'ESLint' && settingsFile) || []);

  return [...new Set(files)]
    .filter((path) => draft.codebase.files.has(path))
    .sort((a, b) => folderOf(a).length - folderOf(b).length);
}

/** A generated file takes in `.eslintrc.local.*`, which is for the project's own changes. */
function editableFor({codebase}: Draft, path: string): string {
  const local = codebase.host.list(folderOf(path)).find((name) => name.startsWith(LOCAL_SETTINGS));

  return local && codebase.textOf(path).includes(LOCAL_SETTINGS) ? pathFrom(folderOf(path), local) : path;
}

export function migrateEslint(draft: Draft, owner: Package): void {
  const version = eslintVersionOf(draft.codebase, owner);
  const first = version && FIRST_TO_PARSE.get(editionNeeded(draft, draft.modulesOf(owner)));
  const above: string[] = [];

  if (first && isBefore(version, first))
    draft.warn(
      manifestOf(owner),
      `ESLint ${version} cannot parse all of the new code, and ${first} or later can. Upgrade it, or the linter that brings it.`,
    );

  for (const path of settingsFilesOf(draft, owner)) {
    const own = draft.open(path, 'eslintConfig');
    const settings = draft.open(editableFor(draft, path), 'eslintConfig');
    const isFlat = nameOf(path).startsWith('eslint.config.') || settings.at([])?.kind === 'list';
    const isTop = own.valueAt(['root']) === true || !above.some((folder) => isInside(folder, path));
    const scripts = scriptGlobs(draft, folderOf(path), path);
    const isDone = isFlat
      ? migrateFlatConfig(draft, owner, settings, scripts)
      : migrateEslintrc(draft, owner, settings, {isTop, scripts, inherited: own});

    above.push(folderOf(path));
    draft.save(settings, 'ESLint parses `.js` files as ES modules.');
    allowAddedBuiltins(draft, owner, settings, isFlat);

    if (!isDone)
      draft.warn(path, `Code computes these settings. Give ESLint sourceType 'module' and ecmaVersion 'latest'.`);
  }
}
