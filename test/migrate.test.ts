import {cpSync, mkdirSync, readdirSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, node, repository} from './support/project.ts';

const RULE = 'nodejs/convert-commonjs-to-esm';

function example() {
  const project = createProject();

  cpSync(join(repository, 'examples/commonjs'), project.root, {recursive: true});

  return project;
}

const snapshot = (project) =>
  Object.fromEntries(
    readdirSync(project.root, {recursive: true, encoding: 'utf8'})
      .filter((name) => !name.startsWith('.coppice') && statSync(project.path(name)).isFile())
      .map((name) => [name, project.read(name)]),
  );

async function expectWorking(project) {
  const [program, tests, caller] = await Promise.all([
    project.run(node, ['bin/tally.js']),
    project.run(node, ['test/tally.js']),
    project.run(node, ['--input-type=commonjs', '--print', `require('./')('ash').size`]),
  ]);

  expect(program).toEqual({code: 0, stdout: 'cut     2\nhazel   2\ngrows   2\nash     2\n', stderr: ''});
  expect(tests.code).toBe(0);
  expect(caller.stdout).toBe('1\n');
}

test('--migrate esm converts the example, says what is left, and can be undone', async () => {
  const project = example();
  const before = snapshot(project);

  await expectWorking(project);

  const preview = await project.putout(['--migrate', 'esm', '--dry-run']);

  expect(preview.stdout).toContain(`+import {split, isCommon} from './words.js';`);
  expect(preview.stderr).toContain('Would convert 6 files');
  expect(snapshot(project)).toEqual(before);

  const {code, stdout} = await project.putout(['--migrate', 'esm']);
  const after = snapshot(project);

  expect(code).toBe(0);
  expect(stdout).toContain(`lib/pad.cjs:3 assigns to the undeclared name 'padded'`);
  expect(stdout).toContain('  Because its name is computed:\n    lib/index.js:15\n');
  expect(after['lib/words.js']).toContain('punctuation.\nexport function split(text) {');
  expect(statSync(project.path('bin/tally.js')).mode).toBe(
    statSync(join(repository, 'examples/commonjs/bin/tally.js')).mode,
  );
  await expectWorking(project);

  expect((await project.putout(['--migrate', 'esm'])).stdout).toBe('There is nothing to migrate.\n');
  expect(snapshot(project)).toEqual(after);

  await project.putout(['--undo']);
  expect(snapshot(project)).toEqual(before);
});

test('in a package of modules, --fix converts and fixes in one step that one undo takes back', async () => {
  const project = example();

  project.write({
    'package.json': {...JSON.parse(project.read('package.json')), type: 'module'},
    'lib/pad.js': `${project.read('lib/pad.js')}debugger;\n`,
    'lib/words.js': `\uFEFF${project.read('lib/words.js')}debugger;\n`.replaceAll('\n', '\r\n'),
  });

  const before = snapshot(project);

  expect(await project.findings()).toContain(`lib/words.js ${RULE}`);
  expect((await project.putout(['--fix', '.'])).stderr).toContain('Kept as CommonJS: lib/pad.cjs:3');

  const after = snapshot(project);

  expect(Object.values(after).join()).not.toContain('debugger');
  expect(after['lib/words.js']).toMatch(/^\uFEFFimport common from '.\/common.json' with \{type: 'json'\};\r\n/);
  expect(after['lib/words.js']).not.toMatch(/[^\r]\n/);
  await expectWorking(project);

  await project.putout(['--fix', '.']);
  await project.redlint(['fix']);
  expect(snapshot(project)).toEqual(after);

  await project.putout(['--undo']);
  expect(snapshot(project)).toEqual(before);
});

test.each([
  ['the rule is off', {'.putout.json': {rules: {[RULE]: 'off'}}, 'a.js': 'module.exports = 1;\n'}],
  ['the package is CommonJS', {'package.json': {}, 'a.js': 'module.exports = 1;\n'}],
  [
    'a bundler supplies require',
    {'package.json': {type: 'module', devDependencies: {webpack: '5'}}, 'a.js': `export default require('./a.png');\n`},
  ],
  ['a file only looks for CommonJS', {'a.js': `if (typeof module === 'object') module.exports = 1;\n`}],
])('--fix converts nothing when %s', async (_, files) => {
  const project = createProject(files);
  const before = snapshot(project);

  expect((await project.putout(['--fix', '.'])).code).toBe(0);
  expect(snapshot(project)).toEqual(before);
});

test('--fix says where it had to guess', async () => {
  const project = createProject({'a.js': `require('absent').run();\n`});

  expect((await project.putout(['--fix', '.'])).stderr).toContain(`a.js:1 'absent' is not installed`);
});

test('a file that does not parse is named, and keeps its text', async () => {
  const project = createProject({'package.json': {}, 'a.js': `require('./b');\n`, 'b.js': '\nmodule.exports = (;\n'});

  expect((await project.putout(['--migrate', 'esm'])).stdout).toContain('b.cjs:2 does not parse');
  expect([project.read('a.js'), project.read('b.cjs')]).toEqual([`import './b.cjs';\n`, '\nmodule.exports = (;\n']);
});

test('one member of a workspace can go first', async () => {
  const project = createProject({
    'package.json': {workspaces: ['a', 'b']},
    'a/package.json': {},
    'a/inner.js': 'module.exports = () => 1;\n',
    'a/use.js': `require('./inner')();\n`,
    'b/package.json': {},
    'b/main.js': `console.log(require('../a/inner')());\n`,
  });

  await project.putout(['--migrate', 'esm', 'a']);

  expect([project.read('b/package.json'), project.read('a/use.js')]).toEqual([
    '{}\n',
    `import inner from './inner.js';\n\ninner();\n`,
  ]);
  expect((await project.run(node, ['b/main.js'])).stdout).toBe('1\n');
});

test.each([
  [['cjs'], {}, `Cannot migrate to 'cjs'`],
  [['esm', 'gone'], {}, `There is no folder 'gone'`],
  [['esm', 'lib'], {}, `'lib' has no package.json`],
  [['esm'], {'package.json': '{"name": '}, 'package.json'],
])('refuses --migrate %j', async (args, files, message) => {
  const project = createProject({'package.json': {}, 'lib/a.js': 'exports.a = 1;\n', ...files});
  const before = snapshot(project);
  const {code, stderr} = await project.putout(['--migrate', ...args]);

  expect(code).toBeGreaterThan(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(snapshot(project)).toEqual(before);
});

test('a checkout under tests/ and node_modules/ migrates like any other', async () => {
  const project = createProject();

  const [plain, nested] = await Promise.all(
    ['plain/tally', 'tests/fixtures/node_modules/tally'].map((cwd) => {
      cpSync(join(repository, 'examples/commonjs'), project.path(cwd), {recursive: true});
      mkdirSync(project.path(`${cwd}/.git`));

      return project.putout(['--migrate', 'esm', '--dry-run'], {cwd});
    }),
  );

  expect(plain.stdout).toContain('+import ');
  expect(nested).toEqual(plain);
});
