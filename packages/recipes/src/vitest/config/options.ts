// What each of Jest's options becomes.
import {RESET_ADVICE} from '../code/leftovers.ts';
import type {Draft} from './draft.ts';
import {mapModules} from './aliases.ts';
import {COVERAGE} from './coverage.ts';
import {NEXT} from './read.ts';
import {Code, isTable, stringsOf, tableOf} from './values.ts';

/** Gives false, or advice, if the value cannot be carried over. */
export type Converter = (value: unknown, draft: Draft) => string | false | void;

const as =
  (name: string): Converter =>
  (value, draft) =>
    draft.test({[name]: value});

const nothing: Converter = () => {};

/** Vite does their work. */
const COMPILERS =
  /(?:^|\/)(?:babel-jest|ts-jest|@swc\/jest|@swc-node\/jest|esbuild-jest|jest-esbuild|@sucrase\/jest-plugin|jest-transform-stub)(?:\/|$)/;

/** Vitest needs nothing in their place. */
export const NEEDLESS =
  `cache cacheDirectory errorOnDeprecated extensionsToTreatAsEsm forceExit haste injectGlobals moduleFileExtensions
  notify notifyMode prettierPath transformIgnorePatterns watchman watchPlugins $schema`.split(/\s+/);

/** `tests.ts` reads these together. */
const FILE_CHOICE = [
  'rootDir',
  'roots',
  'testMatch',
  'testRegex',
  'testPathIgnorePatterns',
  'modulePathIgnorePatterns',
];

const setupFiles: Converter = (value, draft) =>
  draft.test({setupFiles: stringsOf(value).map((path) => draft.moduleOf(path))});

const reporters: Converter = (value, draft) => {
  const entries = [value].flat().map((each) => [each].flat());
  const known = new Map<unknown, string>([
    ['default', 'default'],
    ['github-actions', 'github-actions'],
    ['jest-junit', 'junit'],
  ]);
  const names = entries.flatMap(([name]) => known.get(name) ?? []);
  const {
    outputDirectory = '.',
    outputName = 'junit.xml',
    outputFile,
  } = tableOf(entries.find(([name]) => name === 'jest-junit')?.[1]);

  if (names.some((name) => name !== 'default')) draft.test({reporters: names});

  if (names.includes('junit'))
    draft.test({outputFile: {junit: draft.suite.relative(String(outputFile ?? `${outputDirectory}/${outputName}`))}});

  return names.length < entries.length ? `Vitest cannot use reporters that are written for Jest.` : undefined;
};

const fakeTimers: Converter = (value, draft) => {
  const {enableGlobally, now, timerLimit, advanceTimers, ...rest} = tableOf(value);
  const options = {now, loopLimit: timerLimit, shouldAdvanceTime: advanceTimers ? true : undefined};
  const given = Object.entries(options).filter(([, each]) => each !== undefined);

  if (enableGlobally) draft.setup.push('vi.useFakeTimers();');

  if (given.length > 0) draft.test({fakeTimers: Object.fromEntries(given)});

  return Object.values(rest).some(Boolean)
    ? `Vitest has no legacy timers, and 'toFake' in place of 'doNotFake'.`
    : undefined;
};

const lookupFolders: Converter = (value, draft) => {
  if (stringsOf(value).every((folder) => folder.endsWith('node_modules'))) return undefined;

  return draft.hasCompilerOption('baseUrl') ? draft.useTsconfigPaths() : `Give each of the folders in it an 'alias'.`;
};

export const OPTIONS = new Map<string, Converter>([
  ...[...NEEDLESS, ...FILE_CHOICE].map((key) => [key, nothing] as const),
  ...['clearMocks', 'maxConcurrency', 'maxWorkers', 'passWithNoTests', 'restoreMocks', 'silent', 'snapshotFormat'].map(
    (key) => [key, as(key)] as const,
  ),
  ...COVERAGE,
  ['setupFiles', setupFiles],
  ['setupFilesAfterEnv', setupFiles],
  ['moduleNameMapper', mapModules],
  ['reporters', reporters],
  ['fakeTimers', fakeTimers],
  ['modulePaths', lookupFolders],
  ['moduleDirectories', lookupFolders],
  ['bail', (value, draft) => draft.test({bail: Number(value)})],
  ['displayName', (value, draft) => draft.test({name: isTable(value) ? value.name : value})],
  ['testTimeout', (value, draft) => draft.test({testTimeout: value, hookTimeout: value})],
  ['slowTestThreshold', (value, draft) => draft.test({slowTestThreshold: Number(value) * 1000})],
  ['randomize', (value, draft) => draft.test({sequence: {shuffle: {tests: value}}})],
  [
    'verbose',
    (value, draft) => (value && !draft.suite.settings?.reporters ? draft.test({reporters: ['verbose']}) : undefined),
  ],
  ['testRunner', (value) => (String(value).includes('jest-circus') ? undefined : false)],
  [
    'timers',
    (value, draft) => fakeTimers({enableGlobally: value !== 'real', legacyFakeTimers: value === 'legacy'}, draft),
  ],
  ['testURL', (url, draft) => draft.test({environmentOptions: {jsdom: {url}}})],
  ['automock', (value) => (value ? `Vitest mocks only the modules that 'vi.mock' names.` : undefined)],
  ['resetModules', (value, draft) => void (value && draft.setup.push('beforeEach(() => {\n  vi.resetModules();\n});'))],
  [
    'snapshotSerializers',
    (value, draft) => draft.test({snapshotSerializers: stringsOf(value).map((path) => draft.moduleOf(path))}),
  ],
  ['globalTeardown', () => `Export it as 'teardown' from a file that 'globalSetup' lists.`],
  ['projects', nothing],
  [NEXT, (_, draft) => draft.replaceNext()],
  ['globalSetup', (value, draft) => draft.test({globalSetup: [draft.moduleOf(String(value))]})],
  [
    'resetMocks',
    (value, draft) => {
      if (value && draft.facts.some(({mocksWithOriginal}) => mocksWithOriginal.length > 0)) draft.leave(RESET_ADVICE);

      draft.test({mockReset: value});
    },
  ],
  ['testEnvironment', (value, draft) => draft.useEnvironment(String(value))],
  [
    'testEnvironmentOptions',
    (value, draft) => {
      const {customExportConditions, ...jsdom} = tableOf(value);

      if (Object.keys(jsdom).length > 0) draft.test({environmentOptions: {jsdom}});

      return stringsOf(customExportConditions).some(Boolean)
        ? `Put 'customExportConditions' into 'resolve.conditions'.`
        : undefined;
    },
  ],
  [
    'globals',
    (value, draft) => {
      for (const [name, each] of Object.entries(tableOf(value))) {
        const {style} = draft.migration;
        const target = /^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${style.string(name)}]`;

        if (name !== 'ts-jest' && name !== 'vue-jest') draft.setup.push(`globalThis${target} = ${style.value(each)};`);
      }
    },
  ],
  [
    'preset',
    (value) =>
      COMPILERS.test(String(value))
        ? undefined
        : `Vitest has no presets. Look up what it sets, and whether it has a twin for Vitest.`,
  ],
  [
    'transform',
    (value, draft) => {
      const names = Object.values(tableOf(value)).map((each) => String([each].flat()[0]));
      const others = names.filter((name) => !COMPILERS.test(name) && !/^(?:@vue\/vue3-jest|vue-jest)$/.test(name));

      if (names.includes('@vue/vue3-jest') && !draft.viteConfig) {
        draft.vite({plugins: [new Code('vue()', `import vue from '@vitejs/plugin-vue';`)]});
        draft.need('@vitejs/plugin-vue', draft.migration.versions.vite >= 7 ? '^6.0.0' : '^5.2.0');
      }

      if (names.includes('vue-jest') && !draft.viteConfig) others.push('vue-jest');

      return others.length > 0
        ? `Vite compiles scripts, styles and assets itself. For ${others.join(', ')} it may need a plugin.`
        : undefined;
    },
  ],
]);
