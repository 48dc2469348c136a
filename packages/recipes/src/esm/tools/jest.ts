// Jest: its flag, its settings, and the tests that it must still find.
import {isRelative, pathFrom, relativePath} from '@coppice/paths';
import type {Command, Package, ToolUse} from '@coppice/project';
import {isDeclarationFile, isTypeScriptFile, type Edit} from '@coppice/syntax/text';
import {manifestOf, type Draft} from '../draft.ts';
import {installedAt, isBefore, isDeclared, usesOf, versionOf} from './installed.ts';
import {importJest} from './jest-globals.ts';
import {chooseJestMode, JEST_FLAG, mockLineIn, type JestMode} from './jest-mode.ts';
import {keepJestTestsFound} from './jest-patterns.ts';
import {editCommands, insertionAfter, type CommandPlace} from './scripts.ts';
import {configureTsJest, type JestSection} from './ts-jest.ts';

const WITHOUT_JS = String.raw`^(\.{1,2}/.*)\.js$`;

function editSections(draft: Draft, owner: Package, message: string, edit: (section: JestSection) => void): void {
  for (const use of usesOf(draft.codebase, owner, 'Jest')) {
    const settings = draft.open(use.settingsFile ?? manifestOf(owner), 'jest');
    const projects = settings
      .keysAt(['projects'])
      .map((index) => ['projects', index])
      .filter((keys) => settings.at(keys)!.kind === 'object');

    for (const keys of projects.length > 0 ? projects : [[]]) edit({settings, keys, use});

    draft.save(settings, message);
  }
}

/**
 * `NODE_OPTIONS=…` in front of a command fails on Windows, and so does `node node_modules/.bin/jest`. `isHidden` keeps
 * the flag out of `process.execArgv`.
 */
function startOfJest({codebase}: Draft, owner: Package, {folder, starter}: CommandPlace, isHidden: boolean): string {
  const installed = installedAt(codebase, owner, 'jest')?.folder ?? pathFrom(owner.folder, 'node_modules/jest');

  // This Yarn may have no node_modules, and runs scripts in a shell of its own on every system.
  if (codebase.files.has(pathFrom(codebase.root, '.yarnrc.yml')))
    return `NODE_OPTIONS="\${NODE_OPTIONS:-} ${JEST_FLAG}" ${starter ? 'yarn ' : ''}jest`;

  if (!isHidden) return `node ${JEST_FLAG} ${relativePath(folder, pathFrom(installed, 'bin/jest.js'))}`;

  return `npx --node-options=${JEST_FLAG} jest`;
}

function withFlag({program, environment}: Command, {starter}: CommandPlace, start: string): Edit[] {
  const variables = environment.map(({value}) => value);

  if ([...(starter?.args ?? []), ...variables].some(({text}) => text.includes(JEST_FLAG))) return [];

  if (starter?.name === 'node') return [insertionAfter(starter.program!, JEST_FLAG)];

  return [{start: (starter?.program ?? program!).start, end: program!.end, text: start}];
}

function runNatively(draft: Draft, owner: Package, uses: readonly ToolUse[], {modules}: JestMode): void {
  const manifest = manifestOf(owner);
  const readsFlags = modules.some((path) => draft.textOf(path).includes('execArgv'));

  editCommands(draft, owner, `Jest runs with ${JEST_FLAG}.`, (command, place) =>
    command.name === 'jest' ? withFlag(command, place, startOfJest(draft, owner, place, readsFlags)) : [],
  );

  if (uses.every(({commands}) => commands.length === 0))
    draft.warn(manifest, `No script runs Jest. Start it with NODE_OPTIONS=${JEST_FLAG}, or it cannot load ES modules.`);

  if (isBefore(versionOf(draft.codebase, owner, 'jest'), '27.0.0'))
    draft.warn(manifest, 'Jest before 27 cannot run ES modules reliably. Upgrade it.');

  for (const path of modules) {
    importJest(draft, owner, path);

    const line = draft.codebase.modules.get(path)?.hasModuleSyntax ? mockLineIn(draft, path) : undefined;

    if (line)
      draft.warn(
        path,
        '`jest.mock` does not reach ES modules. Use `jest.unstable_mockModule`, and then `import()`.',
        line,
      );
  }
}

function compileTypeScript(draft: Draft, owner: Package, mode: JestMode): void {
  const {codebase} = draft;
  const compiled = mode.modules.filter((path) => isTypeScriptFile(path) && !isDeclarationFile(path));
  const extensions = [...new Set(compiled.map((path) => (path.endsWith('x') ? '.tsx' : '.ts')))].sort();
  const hasLinks = compiled.some((path) =>
    codebase.linksTo(path).some(({specifier, kind}) => isRelative(specifier) || kind === 'import'),
  );
  const message = mode.isNative
    ? 'Jest runs TypeScript as ES modules.'
    : 'Jest still compiles the tests to CommonJS, so `jest.mock` works as before.';

  if (compiled.length === 0) return;

  editSections(draft, owner, message, (section) => {
    const {settings, keys} = section;
    const treated = [...keys, 'extensionsToTreatAsEsm'];
    const missing = mode.isNative ? extensions.filter((name) => !settings.stringsAt(treated).includes(name)) : [];
    const isMapped = settings
      .keysAt([...keys, 'moduleNameMapper'])
      .some((key) => String(key).endsWith(String.raw`)\.js$`));

    const results = [
      !isDeclared(codebase, owner, 'ts-jest') || configureTsJest(draft, owner, section, mode),
      ...missing.map((name) => settings.append(treated, name)),
      !hasLinks || isMapped || settings.set([...keys, 'moduleNameMapper', WITHOUT_JS], '$1'),
    ];

    if (results.includes(false))
      draft.warn(
        settings.path,
        `Code computes these settings. Map '${WITHOUT_JS}' to '$1' in moduleNameMapper, and ${
          mode.isNative ? `set extensionsToTreatAsEsm and ts-jest's useESM` : `give ts-jest "module": "commonjs"`
        }.`,
      );
  });
}

/** True if the tests are still compiled to CommonJS. */
export function migrateJest(draft: Draft, owner: Package): boolean {
  const uses = usesOf(draft.codebase, owner, 'Jest');

  if (uses.length === 0) return false;

  const mode = chooseJestMode(draft, owner, uses);

  if (mode.isNative) runNatively(draft, owner, uses, mode);

  compileTypeScript(draft, owner, mode);

  return !mode.isNative;
}

export function followWithJest(draft: Draft, owner: Package): void {
  editSections(draft, owner, 'Jest finds the files that are now `.cjs`.', (section) =>
    keepJestTestsFound(draft, owner, section),
  );
}
