// What `putout --migrate vitest` makes of settings, scripts and dependencies.
import {describe, expect, test} from 'vitest';
import {code, MANIFEST, migrate} from './support.ts';

const TEST = `it('a', () => {});\n`;

const devDependenciesIn = (text: string | undefined): object => JSON.parse(text!).devDependencies;

describe('settings', () => {
  test('are read through shared files, and what is not carried over is named', async () => {
    const {files, left} = await migrate({
      'jest.base.js': `module.exports = {preset: 'ts-jest', clearMocks: true, testTimeout: 30 * 1000};\n`,
      'jest.config.js': code`
        const path = require('path');
        const base = require('./jest.base');

        process.env.TZ = 'UTC';

        module.exports = {
          ...base,
          roots: ['<rootDir>/src'],
          testEnvironment: 'jest-environment-jsdom',
          testPathIgnorePatterns: ['/node_modules/', '<rootDir>/src/old/'],
          setupFilesAfterEnv: [require.resolve('./after.js')],
          setupFiles: ['dotenv/config'],
          moduleNameMapper: {
            '^@/(.*)$': path.join(__dirname, 'src/$1'),
            '\\.(png|svg)$': '<rootDir>/stub.js',
            '\\.css$': 'identity-obj-proxy',
            '^(\\.{1,2}/.*)\\.js$': '$1',
          },
          globals: {__DEV__: true, 'ts-jest': {}},
          coverageThreshold: {global: {lines: 90}},
          maxWorkers: process.env.CI ? 1 : 4,
          resolver: './resolver.js',
        };
      `,
      'after.js': '',
      'src/a.test.js': TEST,
      'src/old/b.test.js': TEST,
    });

    // Code that was not read may have needed the shared file.
    expect(Object.keys(files).filter((name) => name.includes('jest'))).toEqual(['jest.base.js']);
    expect(files['vitest.setup.mjs']).toBe('globalThis.__DEV__ = true;\n');
    expect(`\n${files['vitest.config.mjs']}\n${left.join('\n')}`).toMatchInlineSnapshot(`
      "
      import { fileURLToPath } from 'node:url';
      import { defineConfig } from 'vitest/config';

      export default defineConfig({
        test: {
          globals: true,
          include: ['src/**/*.{test,spec}.?(c|m)[jt]s?(x)'],
          exclude: ['**/node_modules/**', 'src/old/**'],
          clearMocks: true,
          testTimeout: 30000,
          hookTimeout: 30000,
          environment: 'jsdom',
          setupFiles: ['./vitest.setup.mjs', 'dotenv/config', './after.js'],
          alias: [
            {
              find: /^@\\/(.*)$/,
              replacement: fileURLToPath(new URL('./src/$1', import.meta.url)),
            },
            {
              find: /^.*?\\.(png|svg)$/,
              replacement: fileURLToPath(new URL('./stub.js', import.meta.url)),
            },
          ],
          css: {
            modules: {
              classNameStrategy: 'non-scoped',
            },
          },
          coverage: {
            thresholds: {
              lines: 90,
            },
            reporter: ['text', 'lcov', 'clover', 'json'],
          },
          sequence: {
            setupFiles: 'list',
          },
        },
      });

      jest.config.js This part of 'maxWorkers' cannot be read without running it, and was not carried over: process.env.CI ? 1 : 4
      jest.config.js 'resolver' was not carried over: './resolver.js'. Vitest has no such option.
      jest.config.js This cannot be read without running it, and was not carried over: process.env.TZ = 'UTC'"
    `);
  });

  test.each([
    [String.raw`.*\.spec\.ts$`, 'src/a.spec.ts', `['**/*.spec.ts']`],
    [String.raw`/test/.+-test\.jsx?$`, 'test/a-test.js', `['**/test/**/*-test.js?(x)']`],
    [
      String.raw`(/__tests__/.*|\.(test|spec))\.ts$`,
      '__tests__/a.ts',
      `['**/__tests__/**/*.ts', '**/*.{test,spec}.ts']`,
    ],
    [String.raw`\d+\.js$`, 'cases/(1)/1.js', String.raw`['cases/\\(1\\)/1.js']`],
  ])('testRegex %s', async (testRegex, name, globs) => {
    const {files, left} = await migrate({'jest.config.json': {testRegex}, [name]: TEST, 'src/a.js': ''});

    expect(files['vitest.config.mjs']).toContain(`include: ${globs},`);
    expect(left).toHaveLength(testRegex.startsWith('\\d') ? 1 : 0);
  });

  test(`go into Vite's settings, or build on them where they need code`, async () => {
    const vite = `export default {\n  plugins: [],\n};\n`;
    const project = (jest: object): Parameters<typeof migrate>[0] => ({
      'package.json': {...MANIFEST, jest, dependencies: {vite: '^6.0.0'}},
      'vite.config.js': vite,
      'a.test.js': TEST,
    });
    const plain = (await migrate(project({clearMocks: true}))).files;
    const {files} = await migrate(project({moduleNameMapper: {'^a$': '<rootDir>/b.js'}}));

    expect(Object.keys(plain).sort()).toEqual(['a.test.js', 'package.json', 'vite.config.js']);
    expect(plain['package.json']).not.toContain('jest');
    expect(plain['vite.config.js']).toContain(`  test: {\n    globals: true,\n    clearMocks: true,\n  },\n`);
    expect(files['vite.config.js']).toBe(vite);
    expect(files['vitest.config.mjs']).toContain('export default defineConfig(mergeConfig(viteConfig, {');
  });

  test.each([
    ['cannot be read', {'jest.config.js': `module.exports = require('company').jest();\n`}],
    ['settings here already', {'jest.config.js': 'module.exports = {};\n', 'vitest.config.ts': 'export default {};\n'}],
  ])('stay if they %s', async (cause, given) => {
    const {files, left} = await migrate(given);

    expect(files).toMatchObject(given);
    expect(left).toEqual([expect.stringContaining(cause)]);
  });

  test('a named export is followed', async () => {
    const {files} = await migrate({
      'jest.base.ts': `export const base: object = {bail: 2};\n`,
      'jest.config.ts': `import {base} from './jest.base';\n\nexport default {...base};\n`,
    });

    expect(Object.keys(files).sort()).toEqual(['package.json', 'vitest.config.mts']);
    expect(files['vitest.config.mts']).toContain('bail: 2');
  });

  test('a broken pattern stops the run', async () => {
    await expect(migrate({'jest.config.json': {testRegex: '('}})).rejects.toThrow(
      `'(' in 'jest.config.json' is no regular expression`,
    );
  });

  test(`ESLint's learn of vi`, async () => {
    const {files} = await migrate({
      '.eslintrc.json': {overrides: [{files: ['*.test.js'], env: {jest: true}}]},
      'a.test.js': 'jest.fn();\n',
    });

    expect(JSON.parse(files['.eslintrc.json']!).overrides[0].globals).toEqual({vi: 'readonly'});
  });
});

describe('scripts', () => {
  test.each([
    ['cross-env A=1 jest -i --ci && tsc', 'cross-env A=1 vitest run --no-file-parallelism && tsc'],
    [`jest --watchAll -t 'a b'`, `vitest watch -t 'a b'`],
    ['jest --bail --findRelatedTests', 'vitest related --run --bail=1'],
    ['jest --coverage=false --maxWorkers=$N src', 'vitest run --coverage.enabled=false --maxWorkers=$N src'],
    ['node --expose-gc node_modules/jest/bin/jest.js', 'node --expose-gc node_modules/vitest/vitest.mjs run'],
    ['npm test -- --updateSnapshot', 'npm test -- --update'],
    ['npx jest -c ./test/jest-e2e.json', 'npx vitest run --config vitest.e2e.config.mjs'],
    ['jest --testPathPattern="src/$A" -w=$N', 'vitest run "src/$A" --maxWorkers=$N'],
    ['echo jest', 'echo jest'],
  ])('%s', async (script, expected) => {
    const {files, left} = await migrate({
      'package.json': {...MANIFEST, scripts: {test: 'jest', other: script}},
      'test/jest-e2e.json': {},
    });

    expect(JSON.parse(files['package.json']!).scripts).toEqual({test: 'vitest run', other: expected});
    expect(left).toEqual([]);
  });

  test('in workflows too, and what cannot follow is named', async () => {
    const {files, left} = await migrate({
      'package.json': {
        ...MANIFEST,
        'scripts': {test: 'jest --projects a --notify'},
        'lint-staged': {'*.js': 'jest -o'},
      },
      '.github/workflows/ci.yml': 'jobs:\n  a:\n    steps:\n      - run: npx jest --shard=${{ matrix.n }} --ci\n',
    });

    expect(files['.github/workflows/ci.yml']).toContain('- run: npx vitest run --shard=${{ matrix.n }}\n');
    expect(left).toMatchInlineSnapshot(`
      [
        "package.json Script 'test': Vitest has no flag like '--projects a', so it was taken out.",
        "package.json Script 'test': Vitest has no flag like '--notify', so it was taken out.",
        "package.json:10 This still runs Jest. Use 'vitest run', or 'vitest related --run' for changed files.",
      ]
    `);
  });

  test('a project without Jest stays as it is', async () => {
    const manifest = '{"scripts": {"test": "react-scripts test"}}';
    const {files, left} = await migrate({'package.json': manifest});

    expect(files).toEqual({'package.json': manifest});
    expect(left).toEqual([expect.stringContaining(`'react-scripts test' may run Jest`)]);
  });
});

describe('dependencies', () => {
  test.each([
    [{}, {vite: '^7.1.0', vitest: '^4.1.0'}],
    [{engines: {node: '>=20'}}, {vite: '^6.4.0', vitest: '^4.1.0'}],
    [{engines: {node: '>=18'}}, {vite: '^6.4.0', vitest: '^3.2.4'}],
    [{dependencies: {vite: '^5.4.0'}}, {vitest: '^3.2.4'}],
  ])('the version for %j', async (fields, expected) => {
    const devDependencies = {'@types/jest': '29', 'jest': '29', 'ts-jest': '29'};
    const {files} = await migrate({'package.json': {...MANIFEST, ...fields, devDependencies}});

    expect(devDependenciesIn(files['package.json'])).toEqual(expected);
  });

  test.each([
    ['^16.18.3', {}, '^20.19.0'],
    ['^16.18.3', {engines: {node: '>=18'}}, '^18.0.0'],
    ['^23.0.0', {}, '^24.0.0'],
    ['^20.1.0', {}, '^20.1.0'],
    ['catalog:', {}, 'catalog:'],
  ])('@types/node %s with %j becomes a peer that npm accepts', async (range, fields, expected) => {
    const devDependencies = {'@types/node': range, 'jest': '29'};
    const {files} = await migrate({'package.json': {...MANIFEST, ...fields, devDependencies}});

    expect(devDependenciesIn(files['package.json'])).toMatchObject({'@types/node': expected});
  });

  test('a workspace gets settings for each member, and Vitest where it had Jest', async () => {
    const {files, left} = await migrate({
      'package.json': {...MANIFEST, workspaces: ['packages/*'], jest: {projects: ['<rootDir>/packages/*']}},
      'packages/api/package.json': {name: 'api'},
      'packages/api/a.test.js': 'jest.fn();\n',
      'packages/web/package.json': {name: 'web', scripts: {test: 'jest'}},
      'packages/web/jest.config.ts': `export default {displayName: 'web', testEnvironment: 'jsdom'};\n`,
    });

    expect(left).toEqual([]);
    expect(files['vitest.config.mjs']).toContain(`projects: ['packages/*']`);
    expect(files['packages/api/vitest.config.mjs']).toContain('globals: true');
    expect(files['packages/api/a.test.js']).toBe('vi.fn();\n');
    expect(files['packages/web/vitest.config.mts']).toContain(`environment: 'jsdom'`);
    expect(JSON.parse(files['packages/web/package.json']!)).toEqual({name: 'web', scripts: {test: 'vitest run'}});
    expect(Object.keys(devDependenciesIn(files['package.json']))).toEqual(['jsdom', 'vite', 'vitest']);
  });
});
