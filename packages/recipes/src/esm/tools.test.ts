// What a migration does to the tools around the code.
import {describe, expect, test} from 'vitest';
import {memoryHost, Project} from '@coppice/project';
import {planMigration} from './plan.ts';
import {summaryOf} from './summary.ts';

const SLOPPY = 'leak = 1;\n';
const LIBRARY = {'index.js': 'exports.a = 1;\n'};
const USES_LIBRARY = `const {a} = require('../index.js');\n\ntest('a', () => a);\n`;

function migrate(manifest, files, {root = '/p', ...options} = {}) {
  const textOf = (content) => (typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`);
  const table = Object.fromEntries(
    Object.entries({'package.json': {name: 'sample', ...manifest}, ...files}).map(([name, content]) => [
      `${root}/${name}`,
      textOf(content),
    ]),
  );
  const own = Object.keys(table).filter((path) => !path.includes('/node_modules/'));
  const migration = planMigration(new Project(memoryHost(table)), {root, files: own, folder: root, ...options});
  const short = (path) => path.slice(root.length + 1);
  const newPath = (path) => migration.renames.find(({from}) => from === path)?.to ?? path;
  const after = Object.fromEntries([
    ...own.map((path) => [short(newPath(path)), migration.texts.get(path) ?? table[path]]),
    ...[...migration.created].map(([path, text]) => [short(path), text]),
  ]);

  return {
    after,
    json: (name = 'package.json') => JSON.parse(after[name]),
    warnings: migration.advice
      .filter(({mayBreak}) => mayBreak)
      .map(({path, line, message}) => `${short(path)}${line ? `:${line}` : ''} ${message}`),
    summary: summaryOf(migration, false).replaceAll(`${root}/`, ''),
  };
}

describe('Jest', () => {
  const FLAGGED = 'node --experimental-vm-modules node_modules/jest/bin/jest.js';
  const jest = (version = '30.0.0', more = {}) => ({
    devDependencies: {jest: version, ...more},
    scripts: {test: 'jest'},
  });
  const TYPESCRIPT = {
    'tsconfig.json': {compilerOptions: {module: 'commonjs', target: 'es2022'}},
    'src/a.ts': 'export const a = 1;\n',
    'src/a.test.ts': `import {a} from './a';\n\njest.mock('./a');\ntest('a', () => a);\n`,
  };
  const tsJest = (version = '29.4.0') => jest('29.7.0', {'ts-jest': version, 'typescript': '5.9.0'});

  test.each([
    ['jest --ci && echo jest', `${FLAGGED} --ci && echo jest`],
    ['npx jest', FLAGGED],
    ['cross-env NODE_OPTIONS=--experimental-vm-modules jest', 'cross-env NODE_OPTIONS=--experimental-vm-modules jest'],
    ['cross-env TZ=UTC yarn jest a', `cross-env TZ=UTC ${FLAGGED} a`],
    ['cd test && jest', 'cd test && node --experimental-vm-modules ../node_modules/jest/bin/jest.js'],
    ['node --inspect node_modules/.bin/jest', 'node --experimental-vm-modules --inspect node_modules/.bin/jest'],
    ['NODE_OPTIONS=--experimental-vm-modules jest', 'NODE_OPTIONS=--experimental-vm-modules jest'],
  ])('gets its flag in %s', (script, expected) => {
    const {json} = migrate({...jest(), scripts: {test: script}}, {...LIBRARY, 'test/a.test.js': USES_LIBRARY});

    expect(json().scripts.test).toBe(expected);
  });

  test.each([
    [{'index.js': 'exports.a = process.execArgv;\n'}, 'npx --node-options=--experimental-vm-modules jest'],
    [{'.yarnrc.yml': ''}, 'NODE_OPTIONS="${NODE_OPTIONS:-} --experimental-vm-modules" jest'],
  ])('gets its flag from the environment with %j', (files, expected) => {
    expect(migrate(jest(), {...LIBRARY, 'test/a.test.js': USES_LIBRARY, ...files}).json().scripts.test).toBe(expected);
  });

  test('gets its flag in a workflow', () => {
    const workflow = 'jobs:\n  a:\n    steps:\n      - run: npx jest --ci # all\n';
    const {after} = migrate(jest(), {...LIBRARY, 'test/a.test.js': USES_LIBRARY, '.github/workflows/a.yml': workflow});

    expect(after['.github/workflows/a.yml']).toBe(workflow.replace('npx jest', FLAGGED));
  });

  test('an ES module imports the `jest` object', () => {
    const {after} = migrate(jest(), {
      ...LIBRARY,
      'test/a.test.js': USES_LIBRARY.replace('() => a', 'jest.fn(() => a)'),
    });

    expect(after['test/a.test.js']).toBe(
      `import {a} from '../index.js';\nimport {jest} from '@jest/globals';\n\ntest('a', jest.fn(() => a));\n`,
    );
  });

  test('at the root of a workspace, it follows the tests of the members', () => {
    const {json, after} = migrate(
      {...jest('29.7.0'), workspaces: ['a']},
      {'a/package.json': {}, 'a/one.test.js': `require('fs');\njest.fn();\n`, 'a/two.test.js': SLOPPY},
    );

    expect(json().scripts.test).toBe(FLAGGED);
    expect(json().jest.testMatch).toContain('**/?(*.)+(spec|test).cjs');
    expect(after['a/one.test.js']).toContain('@jest/globals');
  });

  test('code that Babel compiles needs no flag', () => {
    const {json} = migrate(jest(), {
      ...LIBRARY,
      'test/a.test.js': USES_LIBRARY,
      '.babelrc': {presets: ['@babel/preset-env']},
    });

    expect(json().scripts.test).toBe('jest');
  });

  test.each([
    ['29.4.0', (options) => ({transform: {'^.+\\.tsx?$': ['ts-jest', options]}})],
    ['28.0.0', (options) => ({globals: {'ts-jest': options}})],
  ])('ts-jest %s goes on compiling to CommonJS', (version, placed) => {
    const {json, warnings} = migrate({...tsJest(version), jest: {preset: 'ts-jest'}}, TYPESCRIPT);

    expect(json().jest).toEqual({
      preset: 'ts-jest',
      ...placed({tsconfig: {module: 'commonjs', moduleResolution: 'node'}}),
      moduleNameMapper: {'^(\\.{1,2}/.*)\\.js$': '$1'},
    });
    expect([json().scripts.test, warnings]).toEqual(['jest', []]);
  });

  test('a tsconfig that ts-jest names gets one that extends it', () => {
    const {json} = migrate(
      {...tsJest(), jest: {transform: {'\\.ts$': ['ts-jest', {tsconfig: './tsconfig.json'}]}}},
      TYPESCRIPT,
    );

    expect(json().jest.transform['\\.ts$'][1]).toEqual({tsconfig: './tsconfig.commonjs.json'});
    expect(json('tsconfig.commonjs.json')).toMatchObject({
      extends: './tsconfig.json',
      compilerOptions: {module: 'commonjs'},
    });
  });

  test('`import.meta` takes ES modules, where `jest.mock` is named', () => {
    const {json, warnings} = migrate(
      {...tsJest(), jest: {preset: 'ts-jest'}},
      {...TYPESCRIPT, 'src/a.ts': 'export const a = __dirname;\n'},
    );

    expect(json().scripts.test).toBe(FLAGGED);
    expect(json().jest).toMatchObject({
      extensionsToTreatAsEsm: ['.ts'],
      transform: {'^.+\\.tsx?$': ['ts-jest', {useESM: true}]},
    });
    expect(warnings).toEqual([expect.stringMatching(/^src\/a.test.ts:4 `jest.mock` does not reach/)]);
  });

  test('settings that code computes are named', () => {
    const {warnings} = migrate(tsJest(), {
      ...TYPESCRIPT,
      'jest.config.cjs': `module.exports = {...require('./base.json')};\n`,
      'base.json': {preset: 'ts-jest'},
    });

    expect(warnings).toEqual([expect.stringMatching(/^jest.config.cjs Code computes these settings/)]);
  });

  test.each([
    [
      '29.7.0',
      {},
      {testMatch: ['**/__tests__/**/*.[jt]s?(x)', '**/?(*.)+(spec|test).[jt]s?(x)', '**/?(*.)+(spec|test).cjs']},
    ],
    ['30.0.0', {}, {}],
    ['30.0.0', {testRegex: 'test\\.(js|ts)$'}, {testRegex: ['test\\.(js|ts)$', 'test\\.cjs$']}],
    ['30.0.0', {moduleFileExtensions: ['js']}, {moduleFileExtensions: ['js', 'cjs']}],
    ['30.0.0', {transform: {'\\.js$': 'babel-jest'}}, {transform: {'\\.js$|\\.cjs$': 'babel-jest'}}],
  ])('%s with %j still finds a renamed test', (version, settings, expected) => {
    const {json, after} = migrate(
      {...jest(version), jest: settings},
      {'test/a.test.js': SLOPPY, 'test/__snapshots__/a.test.js.snap': ''},
    );

    expect(json().jest).toEqual(expected);
    expect(Object.keys(after)).toContain('test/__snapshots__/a.test.cjs.snap');
  });
});

describe('ESLint', () => {
  const eslint = (version) => ({devDependencies: {eslint: version}});
  const FILES = {'a.js': `require('./b.js');\n`, 'b.js': SLOPPY};

  test.each([
    [
      '.eslintrc.json',
      '{\r\n\t"env": {"es2022": true} // new\r\n}\r\n',
      '{\r\n\t"env": {"es2022": true}, // new\r\n\t"parserOptions": {\r\n\t\t"sourceType": "module"\r\n\t},\r\n\t"overrides": [\r\n\t\t{\r\n\t\t\t"files": [\r\n\t\t\t\t"**/*.cjs"\r\n\t\t\t],\r\n\t\t\t"parserOptions": {\r\n\t\t\t\t"sourceType": "script"\r\n\t\t\t}\r\n\t\t}\r\n\t]\r\n}\r\n',
    ],
    [
      '.eslintrc.yml',
      'parserOptions:\n  ecmaVersion: 5 # old\n\n# ours\nrules: {}\n',
      `parserOptions:\n  ecmaVersion: 2015 # old\n  sourceType: module\n\n# ours\nrules: {}\noverrides:\n  - files:\n      - '**/*.cjs'\n    parserOptions:\n      sourceType: script\n`,
    ],
    [
      '.eslintrc.cjs',
      `module.exports = {parserOptions: {ecmaVersion: 9, sourceType: 'script'}};\n`,
      `module.exports = {parserOptions: {ecmaVersion: 9, sourceType: 'module'}, overrides: [{files: ['**/*.cjs'], parserOptions: {sourceType: 'script'}}]};\n`,
    ],
    [
      'eslint.config.mjs',
      `export default [{languageOptions: {ecmaVersion: 5, sourceType: 'commonjs'}}];\n`,
      `export default [{languageOptions: {ecmaVersion: 2015, sourceType: 'module'}}, {files: ['**/*.cjs'], languageOptions: {sourceType: 'commonjs'}}];\n`,
    ],
  ])('%s parses modules, and `.cjs` as before', (name, before, expected) => {
    expect(migrate(eslint('8.57.0'), {...FILES, [name]: before}).after[name]).toBe(expected);
  });

  test('settings that need nothing stay', () => {
    const files = {
      '.eslintrc': 'extends: ours\n',
      'node_modules/eslint-config-ours/index.js': `module.exports = {parserOptions: {ecmaVersion: 2022, sourceType: 'module'}};\n`,
      'eslint.config.mjs': `export default [{files: ['*.cjs'], languageOptions: {sourceType: 'commonjs'}}];\n`,
    };
    const {after} = migrate(eslint('8.57.0'), {...FILES, ...files});

    expect([after['.eslintrc'], after['eslint.config.mjs']]).toEqual([files['.eslintrc'], files['eslint.config.mjs']]);
  });

  test.each([
    ['8.57.0', 'createRequire'],
    ['9.14.0', `with {type: 'json'}`],
  ])('under %s, JSON is loaded with %s', (version, expected) => {
    const {after} = migrate(eslint(version), {
      'a.js': `const {b} = require('./b.json');\n\nconsole.log(b);\n`,
      'b.json': {b: 1},
    });

    expect(after['a.js']).toContain(expected);
  });

  test('generated settings are left, where they take in local ones', () => {
    const generated = `module.exports = {extends: listFiles('.eslintrc.local.')};\n`;
    const {after, json} = migrate(eslint('8.57.0'), {
      ...FILES,
      '.eslintrc.cjs': generated,
      '.eslintrc.local.json': {rules: {}},
    });

    expect(after['.eslintrc.cjs']).toBe(generated);
    expect(json('.eslintrc.local.json').parserOptions).toEqual({ecmaVersion: 'latest', sourceType: 'module'});
  });

  test('settings that others extend stay CommonJS too', () => {
    const {after} = migrate(eslint('8.57.0'), {
      ...FILES,
      '.eslintrc.json': {extends: './.eslintrc.base.js'},
      '.eslintrc.base.js': 'module.exports = {rules: {}};\n',
    });

    expect(after['.eslintrc.base.cjs']).toBe('module.exports = {rules: {}};\n');
    expect(after['.eslintrc.json']).toContain('"./.eslintrc.base.cjs"');
  });

  describe(`with a rule against Node's modules`, () => {
    const RULE = 'import/no-nodejs-modules';
    const LOADS = 'require(process.argv[2]);\n';
    const CODE = {'bin/a.js': LOADS, 'bin/b.js': LOADS, 'bin/c.js': 'exports.c = 1;\n', 'tools/d.js': LOADS};

    test('only the files that gained such an import are allowed it', () => {
      const overrides = [
        {files: ['bin/**'], rules: {[RULE]: ['warn', {allow: ['path']}]}},
        {files: 'b.js', rules: {[RULE]: 'off'}},
      ];
      const {json} = migrate(eslint('8.57.0'), {...CODE, '.eslintrc.json': {overrides}});

      expect(json('.eslintrc.json').overrides).toEqual([
        ...overrides,
        {files: ['bin/a.js'], rules: {[RULE]: ['warn', {allow: ['path', 'node:module']}]}},
      ]);
    });

    test('flat settings gain an entry', () => {
      const own = `{ignores: ['bin/**'], rules: {'${RULE}': 2}}`;
      const {after} = migrate(eslint('9.20.0'), {...CODE, 'eslint.config.mjs': `export default [${own}];\n`});

      expect(after['eslint.config.mjs']).toBe(
        `export default [${own}, {files: ['tools/d.js'], rules: {'${RULE}': [2, {allow: ['node:module']}]}}];\n`,
      );
    });

    test('the file is named where code computes the setting', () => {
      const settings = `export default [{files: ['tools/*'], rules: {'${RULE}': level()}}];\n`;

      expect(migrate(eslint('9.20.0'), {...CODE, 'eslint.config.mjs': settings}).warnings).toEqual([
        `tools/d.js This file now imports node:module. Allow that under ESLint's ${RULE}.`,
      ]);
    });
  });

  test('a version that cannot parse the result is named', () => {
    expect(migrate(eslint('7.32.0'), LIBRARY).warnings).toEqual([
      expect.stringContaining('ESLint 7.32.0 cannot parse'),
    ]);
  });
});

describe('a build by Babel', () => {
  const ENV = '@babel/preset-env';
  const manifest = (build = 'babel src -d dist', more = {}) => ({
    main: 'dist/a.js',
    scripts: {build},
    devDependencies: {'@babel/cli': '7.26.0', '@babel/core': '7.26.0', ...more},
  });
  const CODE = {'src/a.js': 'exports.a = 1;\n', 'dist/a.js': 'exports.a = 1;\n'};

  test.each([
    [ENV, {}],
    [[ENV], {}],
    [[ENV, {loose: true}], {loose: true}],
    [[ENV, {modules: 'commonjs'}], {}],
  ])('writes ES modules with the preset %j', (preset, options) => {
    const {after, json, warnings, summary} = migrate(manifest(), {...CODE, '.babelrc': {presets: [preset]}});

    expect(json('.babelrc').presets).toEqual([[ENV, {...options, modules: false}]]);
    expect(Object.keys(after).filter((name) => name.startsWith('dist/'))).toEqual(['dist/a.js']);
    expect(after['dist/a.js']).toBe(CODE['dist/a.js']);
    expect(warnings).toEqual([]);
    expect(summary).toContain('Run the build again, to get an ES module in dist/a.js.');
  });

  test('completes the imports that it compiled, and asks for a look at them', () => {
    const {after, warnings} = migrate(manifest('babel src --out-dir=dist'), {
      'babel.config.js': `module.exports = {presets: ['${ENV}']};\n`,
      'src/a.js': `export {b} from './b';\n`,
      'src/b.js': 'export const b = 1;\n',
    });

    expect(after['babel.config.cjs']).toBe(`module.exports = {presets: [['${ENV}', {modules: false}]]};\n`);
    expect(after['src/a.js']).toBe(`export {b} from './b.js';\n`);
    expect(warnings).toEqual([expect.stringContaining('Babel no longer adapts the files')]);
  });

  test.each([
    ['Jest', manifest(undefined, {jest: '30.0.0'}), {presets: [ENV]}],
    ['another environment', manifest(), {presets: [ENV], env: {umd: {}}}],
    ['a second build', manifest('babel src -d dist && babel src -d cjs --out-file-extension .cjs'), {presets: [ENV]}],
    ['a page', manifest(), {presets: [[ENV, {modules: 'umd'}]]}],
  ])('is left and named if its settings also serve %s', (_, own, settings) => {
    const {json, warnings} = migrate(own, {'src/a.js': CODE['src/a.js'], '.babelrc': settings});

    expect(json('.babelrc')).toEqual(settings);
    expect(warnings).toContainEqual(expect.stringContaining('A build writes dist/a.js.'));
  });
});

describe('other runners', () => {
  test('nyc gives way to c8 once that is a dependency', () => {
    const manifest = {scripts: {test: 'nyc --all mocha', report: 'npx nyc report'}, nyc: {lines: 90}};
    const waiting = migrate(manifest, LIBRARY);
    const {json} = migrate({...waiting.json(), devDependencies: {c8: '10'}}, {'index.js': waiting.after['index.js']});

    expect(waiting.json()).toMatchObject(manifest);
    expect(waiting.warnings).toEqual([expect.stringContaining('nyc cannot see ES modules')]);
    expect(json()).toMatchObject({scripts: {test: 'c8 --all mocha', report: 'npx c8 report'}, c8: {lines: 90}});
  });

  test('lists of extensions gain `cjs`', () => {
    const {json, warnings} = migrate(
      {
        scripts: {test: 'mocha --extension js', lint: 'eslint --ext .js,.ts .'},
        mocha: {extension: ['js']},
        ava: {extensions: ['js']},
      },
      {'test/a.js': SLOPPY},
    );

    expect(json()).toMatchObject({
      scripts: {test: 'mocha --extension js --extension cjs', lint: 'eslint --ext .js,.ts --ext .cjs .'},
      mocha: {extension: ['js', 'cjs']},
      ava: {extensions: ['js', 'cjs']},
    });
    expect(warnings).toEqual([]);
  });

  test('a test that no script is known to run is named', () => {
    expect(migrate({scripts: {test: 'make test'}}, {'test/a.js': SLOPPY}).warnings).toEqual([
      expect.stringMatching(/^test\/a.cjs No script/),
    ]);
    expect(migrate({scripts: {test: 'tape test/*.js'}}, {'test/a.js': SLOPPY}).warnings).toEqual([]);
  });

  test(`tap's snapshots follow their test`, () => {
    const {after} = migrate(
      {},
      {'test/a.js': SLOPPY, 'tap-snapshots/test/a.js.test.cjs': 'exports[`test/a.js TAP > one 1`] = `1`\n'},
    );

    expect(after['tap-snapshots/test/a.cjs.test.cjs']).toBe('exports[`test/a.cjs TAP > one 1`] = `1`\n');
  });

  test.each([
    ['mocha -r ts-node/register test', 'mocha --loader=ts-node/esm test'],
    ['npx ts-node -T a.ts --x', 'node --loader=ts-node/esm/transpile-only a.ts --x'],
    ['node --require=tsx/cjs a.ts', 'node --import=tsx a.ts'],
    ['tsc --module commonjs a.ts', 'tsc --module nodenext a.ts'],
  ])('%s loads ES modules', (script, expected) => {
    expect(migrate({scripts: {a: script}}, {'a.ts': 'export const a = 1;\n'}).json().scripts.a).toBe(expected);
  });

  test('a stub on a namespace is named', () => {
    const {warnings} = migrate(
      {},
      {'a.ts': 'export const a = () => 1;\n', 'a.test.ts': `import * as a from './a';\n\nsinon.stub(a, 'a');\n`},
    );

    expect(warnings).toEqual([expect.stringMatching(/^a.test.ts:3 The exports of an ES module cannot be replaced/)]);
  });
});

test('each tsconfig that builds is switched, and the others keep their options', () => {
  const {json} = migrate(
    {devDependencies: {typescript: '5.9.0'}},
    {
      'tsconfig.json': {compilerOptions: {module: 'commonjs', moduleResolution: 'node', noEmit: true}},
      'tsconfig.build.json': {extends: './tsconfig.json', compilerOptions: {noEmit: false}},
      'tsconfig.web.json': {extends: './tsconfig', compilerOptions: {module: 'es2020'}},
      'a.ts': 'export const a = 1;\n',
    },
  );

  expect(['', '.build', '.web'].map((name) => json(`tsconfig${name}.json`).compilerOptions)).toEqual([
    {module: 'nodenext', target: 'es5', moduleResolution: 'nodenext', noEmit: true},
    {noEmit: false},
    {module: 'es2020', moduleResolution: 'node'},
  ]);
});

test.each([
  ['>=12', '^20.19.0 || >=22.12.0'],
  ['>= 0.10.0', '^20.19.0 || >=22.12.0'],
  ['*', '^20.19.0 || >=22.12.0'],
  ['>=22', '>=22.12.0'],
  ['^18.17 || ^20.5 || >=24', '^20.19.0 || >=24.0.0'],
  ['>=18 <24', '^20.19.0 || >=22.12.0 <24.0.0'],
  ['18.x', '^20.19.0 || >=22.12.0'],
  ['>=24', '>=24'],
  ['lts', 'lts'],
])('"engines" goes from %s to %s', (node, expected) => {
  expect(migrate({engines: {node}}, LIBRARY).json().engines.node).toBe(expected);
});

test.each([
  ['>=18', true],
  ['>=24.2', false],
])('the summary says how to do without `isMain` under Node %s', (node, hasHelper) => {
  const program = 'if (require.main === module) run();\n';
  const {after, summary} = migrate({engines: {node}}, {'a.js': program, 'b.js': program});
  const advice = '2 files get a constant `isMain`, because `import.meta.main` needs "engines" to ask for Node ^22.18.0';

  expect([after['a.js'].includes('isMain'), summary.includes(advice)]).toEqual([hasHelper, hasHelper]);
});

test('the summary names the scripts and settings that follow a rename', () => {
  const {summary} = migrate({scripts: {test: `mocha 'test/*.js'`}}, {'test/a.js': SLOPPY});

  expect(summary).toContain('Tools:\n  package.json Paths and globs follow the files that were renamed.');
});

test('the summary groups by cause, the worst first, and says what to do', () => {
  const {summary} = migrate(
    {engines: {node: '>=18'}},
    {
      '.nvmrc': '18\n',
      'a.config.js': 'module.exports = {};\n',
      'b.js': SLOPPY,
      'c.js': 'exports.c = module.children;\n',
      'd.js': SLOPPY,
      'e.js': 'require(process.argv[2]);\n',
    },
  );

  expect(summary.match(/^\S.*(?=:$)/gm)).toEqual([
    'Check by hand',
    'Kept as CommonJS',
    'Still a `require`, which works as before',
    'Tools',
  ]);
  expect(summary).toMatch(
    /Rewrite those lines.*\n +c\.cjs.*\n.*valid in strict mode\.\n +b\.cjs.*\n +d\.cjs.*\n.*can stay as they are\.\n +a\.config\.cjs/,
  );
});

test('versions of Node that are too old are named', () => {
  const {warnings} = migrate(
    {},
    {...LIBRARY, '.nvmrc': 'v18\n', '.github/workflows/a.yml': `matrix:\n  node: [20.10, '21.x', 22, lts/*]\n`},
  );

  expect(warnings.map((warning) => warning.split(' cannot')[0])).toEqual([
    '.nvmrc Node v18',
    '.github/workflows/a.yml:2 Node 20.10, 21.x',
  ]);
});

test('a generator that checks its files against the manifest is named', () => {
  expect(migrate({templateOSS: {version: '5.0.0'}}, LIBRARY).warnings).toEqual([
    expect.stringContaining('npx template-oss-apply --force'),
  ]);
});

test('the name of the checkout decides nothing', () => {
  const files = {
    'index.js': `${SLOPPY}exports.a = 1;\n`,
    'lib/index.js': 'module.exports = {};\nmodule.exports.b = () => module.exports;\n',
    'run.sh': 'node ./index.js # sample\n',
  };

  expect(migrate({}, files, {root: '/test/sample'})).toMatchObject({
    after: migrate({}, files).after,
    summary: migrate({}, files).summary,
  });
});

test('test data that Node runs as a script keeps a CommonJS folder, whatever its extension', () => {
  const {json} = migrate({}, {...LIBRARY, 'test/fixtures/run.ts': 'console.log(1);\n'});

  expect(json('test/fixtures/package.json')).toEqual({type: 'commonjs'});
});

test('what a build wrote is left, and named', () => {
  const built = {'lib/a.js': 'exports.a = 1;\n', 'lib/a.umd.js': 'module.exports = 1;\n'};
  const {after, warnings, summary} = migrate(
    {main: 'lib/a.js', browser: 'lib/a.umd.js'},
    {
      ...built,
      'tsconfig.json': {compilerOptions: {module: 'nodenext', rootDir: 'src', outDir: 'lib'}},
      'src/a.ts': 'export const a = 1;\n',
    },
  );

  expect(after).toMatchObject(built);
  expect(warnings).toEqual([expect.stringContaining('A build writes lib/a.umd.js.')]);
  expect(summary).toContain('Run the build again, to get an ES module in lib/a.js.');
});

describe('a bundle', () => {
  const FILES = {
    'index.js': `exports.web = require('./web');\nexports.load = (name) => require(name);\n`,
    'web.js': `exports.run = require('./common');\n`,
    'common.js': `const pad = require('./pad');\n\nmodule.exports = () => pad(require('ms'));\n`,
    'pad.js': 'module.exports = (text) => ` ${text}`;\n',
  };

  test.each([
    ['"browser"', {browser: 'web.js'}, {}],
    ['a table under "browser"', {browser: {'./index.js': './web.js'}}, {}],
    ['a condition of "exports"', {exports: {'.': {browser: {default: './web.js'}, default: './index.js'}}}, {}],
    ["a bundler's settings", {}, {'webpack.config.js': `module.exports = {entry: './web.js'};\n`}],
  ])('that starts at %s gets no createRequire', (_, manifest, settings) => {
    const {after, summary} = migrate(manifest, {...FILES, ...settings});

    expect(after['web.js']).toContain(`from './common.cjs'`);
    expect(after['common.cjs']).toBe(FILES['common.js'].replace('./pad', './pad.cjs'));
    expect(after['pad.cjs']).toBe(FILES['pad.js']);
    expect(after['index.js']).toContain('createRequire');
    expect(summary).toContain('common.cjs:1 would need `createRequire`');
  });

  test('whose entry must keep its name is named', () => {
    const {after, warnings} = migrate(
      {devDependencies: {webpack: '5'}},
      {'src/index.js': `if (window.debug) require('./dev');\n`, 'src/dev.js': 'console.log(1);\n'},
    );

    expect(Object.keys(after)).toContain('src/index.js');
    expect(warnings).toEqual([expect.stringContaining('src/index.js A bundler takes this file')]);
  });

  test.each([
    ['dist/all.cjs', 'A build writes dist/all.cjs from files that are now ES modules.'],
    ['dist/all.js', 'A build writes dist/all.js. See that it writes ES modules'],
  ])('in %s is named before it is built', (main, warning) => {
    const {warnings} = migrate({main, devDependencies: {esbuild: '0.25.0'}}, LIBRARY);

    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });
});
