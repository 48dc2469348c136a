// What Jest did without being told, and Vitest has to be told. Each is added only if the suite needs it.
import {builtinModules} from 'node:module';
import {posix} from 'node:path';
import {isIn, specifierFrom} from '../paths.ts';
import {helperFor} from '../rewrite.ts';
import {SCRIPT} from '../survey.ts';
import {compilerOptionOf} from '../typescript.ts';
import {majorOf} from '../versions.ts';
import type {Draft} from './draft.ts';
import {Code, stringsOf, tableOf} from './values.ts';

const textsOf = ({migration: {project, testCode}, suite, files}: Draft): string[] =>
  testCode.filter((file) => suite.settings!.projects || files.includes(file)).map((file) => project.read(file)!);

function environments(draft: Draft): void {
  const {migration, suite, files} = draft;

  if (migration.versions.jest < 27 && !suite.settings!.testEnvironment) draft.useEnvironment('jsdom');

  for (const file of files) {
    const [, name] = /^\s*(?:\/?\*+|\/\/)\s*@vitest-environment\s+([^\s*]+)/m.exec(migration.project.read(file)!) ?? [];

    if (name && !draft.needEnvironment(name)) migration.project.leave(file, `Vitest has no environment '${name}'.`);
  }

  const hasUrl = tableOf(tableOf(tableOf(draft.config.test).environmentOptions).jsdom).url !== undefined;

  // Vitest's page is on port 3000.
  if (
    migration.needs.get(suite.folder)?.has('jsdom') &&
    !hasUrl &&
    textsOf(draft).some((text) => text.includes('//localhost'))
  )
    draft.test({environmentOptions: {jsdom: {url: 'http://localhost/'}}});
}

function compiler(draft: Draft): void {
  const {migration, suite, files, facts, viteConfig} = draft;
  const {project, survey, versions} = migration;
  const packages = migration.packagesFor(suite.folder);
  const withJsx = files.filter((file) => survey.facts.get(file)!.hasJsx);
  const mode = String(compilerOptionOf(project, suite.folder, 'jsx'));
  const isSetByTsconfig =
    mode.startsWith('react') && mode !== 'react-native' && withJsx.every((file) => file.endsWith('.tsx'));
  const esbuild = {
    ...(withJsx.length > 0 &&
      !isSetByTsconfig &&
      !viteConfig &&
      (majorOf(packages, 'react') ?? 0) >= 17 && {jsx: 'automatic'}),
    // Vite looks for JSX only in .jsx and .tsx files.
    ...(withJsx.some((file) => file.endsWith('.js')) && {
      loader: facts.some(({isTypeScript}) => isTypeScript) ? 'tsx' : 'jsx',
      include: new Code(String(/\.[jt]sx?$/)),
      exclude: [],
    }),
  };

  if (versions.vite >= 8) {
    if (esbuild.loader)
      draft.leave(`Vite 8 reads no JSX in .js files. Rename them to .jsx, which 'redlint move' does.`);

    return;
  }

  if (Object.keys(esbuild).length > 0) draft.vite({esbuild});

  const hasDecorators = (): boolean =>
    [...files, ...migration.files.filter((file) => isIn(suite.folder, file) && survey.facts.has(file))].some(
      (file) => /\.tsx?$/.test(file) && /^\s*@[a-z]/im.test(project.read(file) ?? ''),
    );

  // esbuild writes no types for decorators to read.
  if (draft.hasCompilerOption('emitDecoratorMetadata') && hasDecorators()) {
    draft.vite({plugins: [new Code('swc.vite()', `import swc from 'unplugin-swc';`)]});
    draft.need('unplugin-swc', '^1.4.0');
    draft.need('@swc/core', '^1.10.0');
  }
}

/** Jest mocks each package that has a file in a `__mocks__` folder of a root, unasked. Built-in modules have to be asked for. */
function packageMocks(draft: Draft): void {
  const {migration, suite, files} = draft;
  const {survey, style} = migration;
  const from = posix.join(suite.folder, 'setup');

  for (const folder of suite.roots.map((root) => posix.join(suite.nameOf(root), '__mocks__')))
    for (const file of migration.files.filter((name) => name.startsWith(`${folder}/`) && SCRIPT.test(name))) {
      const name = file.slice(folder.length + 1).replace(SCRIPT, '');
      const users = files.filter((each) => survey.specifiersIn(each).includes(name));
      const isDependency = migration.packagesFor(suite.folder).some((each) => each.rangeOf(name));

      if (builtinModules.includes(name) || (users.length === 0 && !isDependency)) continue;

      if (users.length > 0 && users.every((each) => survey.loadsNatively(each))) {
        const helper = style.string(specifierFrom(from, helperFor(migration, from)));

        draft.setup.push(`require(${helper})(__filename).mock(${style.string(name)});`);
      } else {
        const factory =
          folder === posix.join(suite.folder, '__mocks__')
            ? ''
            : `, () => import(${style.string(specifierFrom(from, file))})`;

        draft.setup.push(`vi.mock(${style.string(name)}${factory});`);
      }
    }
}

const TIMERS_BRIDGE = `// Testing Library looks for this global to learn that timers are fake, and to advance them while it waits.
globalThis.jest = { advanceTimersByTime: (time) => vi.advanceTimersByTime(time) };`;

function testingLibraryTimers(draft: Draft): void {
  const {facts, setup} = draft;
  const isLibrary = /^@testing-library\/(?!jest-)/;
  const fakesTimers =
    setup.includes('vi.useFakeTimers();') || facts.some(({jestCalls}) => jestCalls.has('useFakeTimers'));
  const waits = (): boolean => textsOf(draft).some((text) => /\b(?:waitFor|find(?:All)?By[A-Z]|userEvent)/.test(text));

  if (fakesTimers && facts.some(({uses}) => uses.some(({specifier}) => isLibrary.test(specifier))) && waits())
    setup.push(TIMERS_BRIDGE);
}

function snapshotFormat(draft: Draft): void {
  const hasSnapshots = (): boolean => textsOf(draft).some((text) => /toMatch(?:Inline)?Snapshot/.test(text));

  if (draft.migration.versions.jest < 29 && !draft.suite.settings!.snapshotFormat && hasSnapshots())
    draft.test({snapshotFormat: {escapeString: true, printBasicPrototype: true}});
}

/** Vitest runs the `after…` hooks of a block last to first. */
function hookOrder(draft: Draft): void {
  const {migration, suite, facts} = draft;
  const isInSetup = migration.factsOf(migration.setupFilesOf(suite)).some(({hasAfterHook}) => hasAfterHook);

  if (
    facts.some(({hasTwinAfterHooks}) => hasTwinAfterHooks) ||
    (isInSetup && facts.filter(({hasAfterHook}) => hasAfterHook).length > 1)
  )
    draft.test({sequence: {hooks: 'list'}});
}

export function addImplied(draft: Draft): void {
  if (draft.suite.settings!.projects) {
    // Vitest takes these only from the top, for all its projects.
    draft.test({sequence: {hooks: 'list', setupFiles: 'list'}});

    return snapshotFormat(draft);
  }

  for (const add of [environments, compiler, packageMocks, testingLibraryTimers, snapshotFormat, hookOrder]) add(draft);
}

export function finishCoverage(draft: Draft): void {
  const {migration, suite, config} = draft;
  const {coverage} = tableOf(config.test);
  const isAskedFor = migration.project
    .commands()
    .some(({words}) => words.some((word) => /^--(?:coverage|collect-?coverage)(?:=true)?$/i.test(word)));

  if (!coverage && !isAskedFor) return;

  draft.need('@vitest/coverage-v8', migration.versions.vitestRange);

  // Services that show coverage read lcov.info, which Jest wrote unasked.
  if (stringsOf(suite.settings!.coverageReporters).length === 0)
    draft.test({coverage: {reporter: ['text', 'lcov', 'clover', 'json']}});

  if (suite.settings!.coverageThreshold)
    migration.project.note(
      suite.file,
      `Vitest counts coverage in another way, so the thresholds may need new numbers.`,
    );
}
