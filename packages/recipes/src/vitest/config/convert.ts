// Writes Vitest's settings for each suite, and removes Jest's.
import {posix} from 'node:path';
import type {Migration} from '../migration.ts';
import {TOP, wayTo} from '../paths.ts';
import type {Suite} from '../suites.ts';
import {Draft} from './draft.ts';
import {addImplied, finishCoverage} from './implied.ts';
import {NEEDLESS, OPTIONS} from './options.ts';
import {printConfig} from './print.ts';
import {UNREAD} from './read.ts';
import {chooseTests} from './tests.ts';
import {codeIn, isTable, stringsOf, tableOf} from './values.ts';

const LONGEST_QUOTE = 120;

function quote({migration}: Draft, value: unknown): string {
  const text = migration.style.value(value).replaceAll(/\s+/g, ' ').replaceAll(TOP, '.');

  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** Without the items and the properties that are code. */
function readablePartOf(value: unknown): unknown {
  const isReadable = (each: unknown): boolean => codeIn(each).length === 0;

  if (Array.isArray(value)) return value.filter(isReadable);

  if (isTable(value)) return Object.fromEntries(Object.entries(value).filter(([, each]) => isReadable(each)));

  return isReadable(value) ? value : undefined;
}

function convertOption(draft: Draft, key: string, value: unknown): void {
  const convert = OPTIONS.get(key);
  const readable = readablePartOf(value);

  // A project that is written out is converted by itself.
  const own = key === 'projects' ? [value].flat().filter((each) => !isTable(each)) : value;

  for (const code of NEEDLESS.includes(key) ? [] : codeIn(own))
    draft.leave(
      `${key === UNREAD ? 'This' : `This part of '${key}'`} cannot be read without running it, and was not carried over: ${quote(draft, code)}`,
    );

  if (key === UNREAD || readable === undefined || readable === null) return;

  const advice = convert ? convert(readable, draft) : false;

  if (advice !== undefined)
    draft.leave(
      `'${key}' was not carried over${advice ? ' in full' : ''}: ${quote(draft, readable)}. ${advice || 'Vitest has no such option.'}`,
    );
}

function addSetupFile(draft: Draft): void {
  const {migration, suite, setup, config} = draft;
  const test = tableOf(config.test);

  if (setup.length > 0) {
    const isRequiring = setup.some((line) => line.startsWith('require('));
    const text = migration.style.file(`${setup.join('\n\n')}\n`);
    const name = migration.create(suite.folder, 'vitest.setup', isRequiring ? '.js' : '.mjs', text);

    test.setupFiles = [`./${posix.basename(name)}`, ...stringsOf(test.setupFiles)];
  }

  // Vitest would load them side by side.
  if (stringsOf(test.setupFiles).length > 1) draft.test({sequence: {setupFiles: 'list'}});
}

function projectsOf(draft: Draft): unknown[] {
  const {migration, suite} = draft;
  const named = stringsOf(suite.settings!.projects).map((path) =>
    suite
      .relative(path)
      .replace(/(?:^|(?<=\/))jest\.config\.[^/]+$/, 'vitest.config.*')
      .replace(/\/package\.json$/, ''),
  );

  return [...named, ...suite.parts.map((part) => draftOf(migration, part, false).config)];
}

function draftOf(migration: Migration, suite: Suite, isWhole: boolean): Draft {
  const draft = new Draft(migration, suite);
  const settings = suite.settings!;
  const keys = Object.keys(settings).sort(
    (a, b) => Number(a === 'setupFilesAfterEnv') - Number(b === 'setupFilesAfterEnv'),
  );

  if (settings.projects) draft.test({projects: projectsOf(draft)});
  else {
    draft.test({globals: true});
    chooseTests(draft);
  }

  for (const key of keys) convertOption(draft, key, settings[key]);

  addImplied(draft);
  addSetupFile(draft);

  if (isWhole) finishCoverage(draft);

  const {test, ...rest} = draft.config;

  // `test` reads best at the end.
  delete draft.config.test;
  Object.assign(draft.config, rest, {test});

  return draft;
}

/** `vitest.e2e.config` for `test/jest-e2e.json` and for `jest.config.e2e.js`. */
function stemOf({file, folder}: Suite): string {
  const words = wayTo(folder, file)
    .replace(/\.\w+$/, '')
    .split('/')
    .at(-1)!
    .split(/[._-]/);

  return [
    'vitest',
    ...words.filter((word) => word && !/^(?:jest(?:rc)?|config|conf|package)$/.test(word)),
    'config',
  ].join('.');
}

/** Puts `test` into Vite's own settings, if that takes no code. */
function extendVite({migration: {project, style}, viteConfig, config}: Draft): boolean {
  const settings = viteConfig === undefined ? undefined : project.settings(viteConfig);

  if (!settings || Object.keys(config).length > 1 || codeIn(config).length > 0) return false;

  if (settings.kindAt([]) !== 'object' || settings.kindAt(['test']) || !settings.set(['test'], config.test))
    return false;

  const text = project.read(viteConfig!)!;

  if (!text.includes('vitest/config'))
    project.write(viteConfig!, style.file('/// <reference types="vitest/config" />\n') + text);

  return true;
}

function write(draft: Draft): string {
  const {migration, suite, viteConfig, config} = draft;
  const {project, style} = migration;
  const stem = stemOf(suite);

  if (stem === 'vitest.config' && extendVite(draft)) return viteConfig!;

  const base = viteConfig && {
    specifier: `./${posix.basename(viteConfig)}`.replace(/\.ts$/, ''),
    isFunction: /export default\s+(?:defineConfig\(\s*)?(?:async\b|function\b|\(|\w+\s*=>)/.test(
      project.read(viteConfig)!,
    ),
  };

  return migration.create(
    suite.folder,
    stem,
    /\.[cm]?ts$/.test(suite.file) ? '.mts' : '.mjs',
    printConfig(config, style, base || undefined),
  );
}

const hasOwnSettings = ({files, project}: Migration, suite: Suite): boolean =>
  files.some(
    (name) =>
      posix.dirname(name) === suite.folder &&
      (posix.basename(name).startsWith(`${stemOf(suite)}.`) ||
        (stemOf(suite) === 'vitest.config' &&
          posix.basename(name).startsWith('vite.config.') &&
          project.settings(name)?.kindAt(['test']))),
  );

/** `shared` are all the files that the settings were read from. */
export function convertSettings(migration: Migration, shared: readonly string[]): void {
  const {project, suites} = migration;
  // Those that are found without a flag get their names first.
  const ordered = suites.toSorted(
    (a, b) => Number(posix.dirname(a.file) !== a.folder) - Number(posix.dirname(b.file) !== b.folder),
  );

  for (const suite of ordered) {
    const isInManifest = suite.file.endsWith('package.json');

    if (!suite.settings)
      project.leave(
        suite.file,
        `These settings cannot be read without running them. Write Vitest's by hand, with 'globals: true'.`,
      );
    else if (hasOwnSettings(migration, suite))
      project.leave(suite.file, `Vitest has settings here already. Move Jest's into them, and set 'globals: true'.`);
    else {
      const name = write(draftOf(migration, suite, true));

      migration.newSettings.set(suite.file, name);

      if (isInManifest) project.settings(suite.file)?.remove(['jest']);
      else project.remove(suite.file);
    }
  }

  // What could not be read may stand in a shared file.
  if (suites.some(({file, settings}) => !migration.newSettings.has(file) || settings![UNREAD])) return;

  for (const file of shared) if (/jest/i.test(posix.basename(file)) && project.exists(file)) project.remove(file);
}
