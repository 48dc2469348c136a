import {chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

const rules = Object.entries(createRequire(import.meta.url)('../dist/built-in.js').builtInRules).filter(
  ([, rule]) => !rule.scan,
);
const PLAIN = ['--no-prefilter', '--no-cache', '--no-worker'];
const replacer = (from) => `export const report = () => 'x'; export const replace = () => ({'${from}': 'pong(__a)'});`;

/** Every example of every built-in code rule, so that each rule's prefilter is tried on what it should find. */
function exampleFiles() {
  const files = {
    'broken.js': 'debugger; (',
    'escaped.js': 'p\\u0069ng(1);\n',
    'page.md': '```js\nping(1);\n```\n',
    'a.yml': 'a: old\n',
  };

  for (const [name, {meta}] of rules) {
    meta.examples.forEach(({before, filename = 'example.js'}, index) => {
      if (typeof before === 'string') files[`examples/${name}/${index}/${filename}`] = before;
    });
  }

  return files;
}

describe.each([
  [
    'all rules',
    {
      extends: 'putout',
      rules: Object.fromEntries(rules.filter(([, {meta}]) => !meta.optIn).map(([name]) => [name, 'on'])),
    },
  ],
  ['the default rules', {}],
])('with %s, the prefilter, the cache and the workers change nothing', (_, config) => {
  const transforms = {ping: {from: 'ping(__a)', to: 'pong(__a)'}, data: {from: '"old"', to: '"new"'}};

  test('in the findings or in the fixes', async () => {
    const files = {...exampleFiles(), '.putout.json': {...config, transforms}};
    const [plain, tuned] = [createProject(files), createProject(files)];
    const lint = (project, flags) => project.putout(['-f', 'json', ...flags, '.']);
    const texts = (project) => Object.keys(files).map((name) => project.read(name));
    const [expected, ...others] = await Promise.all([
      lint(plain, PLAIN),
      lint(tuned, []),
      lint(plain, ['--no-cache', '--workers', '2']),
    ]);

    expect(JSON.parse(expected.stdout).filesCount).toBeGreaterThan(30);
    expect([...others, await lint(tuned, [])]).toEqual([expected, expected, expected]);

    const [slow, quick] = await Promise.all([
      lint(plain, ['--fix', ...PLAIN]),
      lint(tuned, ['--fix', '--workers', '2']),
    ]);

    expect(quick).toEqual(slow);
    expect(texts(tuned)).toEqual(texts(plain));
    expect([tuned.read('escaped.js'), tuned.read('a.yml')]).toEqual(['pong(1);\n', 'a: new\n']);
  });
});

describe('the cache', () => {
  test('spares a second run its plugins, also in a copy of the project', async () => {
    const project = createProject({
      'rules/a.js': `console.error('loaded'); ${replacer('ping(__a)')}`,
      'src/a.js': 'ping(1);\n',
    });
    const lint = (flags = [], cwd = '.') =>
      project.putout(['-f', 'json', '--rulesdir', 'rules', ...flags, 'src'], {cwd});
    const first = await lint();

    cpSync(project.root, project.path('../copy'), {recursive: true});

    expect(first).toMatchObject({code: 1, stderr: 'loaded\n'});
    expect([await lint(), await lint([], '../copy')]).toEqual([
      {...first, stderr: ''},
      {...first, stderr: ''},
    ]);
    expect([await lint(['--fresh']), await lint(['--no-cache'])]).toEqual([first, first]);
  });

  test.each([
    [[], DIRTY],
    [['--fix'], CLEAN],
  ])('lets a cached run with %j do without the parser', async (flags, code) => {
    const project = createProject({'a.js': code, 'b.js': CLEAN});
    const holdsParser = (name) => project.read(`../tool/dist/chunks/${name}`).includes('allowImportExportEverywhere');
    const lint = () => project.run(node, ['../tool/bin/putout.js', ...flags, '.']);

    for (const name of ['bin', 'dist', 'package.json'])
      cpSync(join(repository, name), project.path(`../tool/${name}`), {recursive: true});

    const first = await lint();

    for (const name of readdirSync(project.path('../tool/dist/chunks')).filter(holdsParser))
      project.write({[`../tool/dist/chunks/${name}`]: '('});

    expect(await lint()).toEqual(first);

    project.write({'b.js': DIRTY});

    expect((await lint()).code).toBe(13);
  });

  test.each([
    ['the file', {'src/a.js': 'ring(1);\n'}],
    ['a helper of the plugin', {'rules/not-rule-name.js': `export const name = 'ping';`}],
    [
      'the version of a package that the plugin imports',
      {
        'node_modules/dep/package.json': {name: 'dep', version: '2.0.0'},
        'node_modules/dep/index.js': `exports.other = 'ping';`,
      },
    ],
    ['the configuration', {'.putout.json': {transforms: {a: {from: 'ping', to: 'pong'}}}}],
  ])('notices a change to %s', async (_, change) => {
    const project = createProject({
      'node_modules/dep/package.json': {name: 'dep', version: '1.0.0'},
      'node_modules/dep/index.js': `exports.other = 'other';`,
      'rules/not-rule-name.js': `export const name = 'ring';`,
      'rules/a.js': `import {name} from './not-rule-name.js'; import {other} from 'dep';
        export const report = () => 'x'; export const replace = () => ({[name]: 'pong', [other]: 'pong'});`,
      'src/a.js': 'ping(1);\n',
    });

    expect(await project.findings(['--rulesdir', 'rules', 'src'])).toEqual([]);

    project.write(change);

    expect(await project.findings(['--rulesdir', 'rules', 'src'])).toHaveLength(1);
  });

  const READER = `exports.read = () => require('fs').readFileSync('name.json', 'utf8');`;
  const OWN_REQUIRE = `import {createRequire as make} from 'node:module';`;

  test.each([
    ['node:fs', `import fs from 'node:fs';`, `JSON.parse(fs.readFileSync('name.json', 'utf8'))`],
    ['createRequire', OWN_REQUIRE, `make(import.meta.url)('../name.json')`],
    ['an import of JSON', `import name from '../name.json' with {type: 'json'};`, 'name'],
    ['a computed import', `const {name} = await import('../name' + '.cjs');`, 'name'],
    ['an installed package that reads the disk', `import {read} from 'reader';`, 'JSON.parse(read())'],
    ['a package that was patched in place', `import {name} from 'patched';`, 'name'],
    ['a renamed require', `import name from './not-rule-loader.cjs';`, 'name'],
    ['a part of process', `const {env} = process;`, 'env.NAME'],
    ['node:process', `import {env} from 'node:process';`, 'env.NAME'],
    ['the global object', '', `globalThis['pro' + 'cess'].env.NAME`],
    ['compiled text', '', `new Function('return process.env.NAME')()`],
  ])('gives no stale finding for what a plugin reads through %s', async (_, head, name) => {
    const holding = (value) => ({
      'name.json': `"${value}"`,
      'name.cjs': `exports.name = '${value}';`,
      'node_modules/patched/index.js': `exports.name = '${value}';`,
    });
    const project = createProject({
      ...holding('ring'),
      'node_modules/reader/index.js': READER,
      'rules/not-rule-loader.cjs': `const load = require; module.exports = load('../name.json');`,
      'rules/a.js': `${head} export const report = () => 'x'; export const replace = () => ({[${name}]: 'pong'});`,
      'a.js': 'ping(1);\n',
    });
    const lint = (NAME) => project.findings(['--no-config', '--rulesdir', 'rules', 'a.js'], {env: {NAME}});

    expect(await lint('ring')).toEqual([]);

    project.write(holding('ping'));

    expect(await lint('ping')).toEqual(['a.js a.js']);
  });

  test('still serves a plugin that only speaks of the environment', async () => {
    const project = createProject({
      'rules/a.cjs': `const {types} = require('putout'); const {basename} = require('node:path');
        console.error('loaded'); // process.env
        module.exports = {report: () => 'Avoid process.env', fix() {}, traverse: () => ({Function(path) {path.process;}})};`,
      'a.js': CLEAN,
    });
    const lint = async () => (await project.putout(['--rulesdir', 'rules', 'a.js'])).stderr;

    expect([await lint(), await lint()]).toEqual(['loaded\n', '']);
  });

  test('does not answer --no-prefilter from a run with the prefilter', async () => {
    const project = createProject({'a.js': 'const = 1;\n'});
    const args = ['--no-config', '--transform', 'before(__a) -> after(__a)', 'a.js'];

    expect(await project.findings(args)).toEqual([]);
    expect(await project.findings(['--no-prefilter', ...args])).toEqual(['a.js parser']);
  });
});

test('compiled code is kept once, survives damage, and stays out of a folder that others can write', async () => {
  const project = createProject({'a.js': DIRTY, '../tmp/.keep': '', '../common/.keep': ''});
  const lint = (folder) => project.putout(['--no-cache', 'a.js'], {env: {TMPDIR: project.path(folder)}});
  const name = `coppice-code-${process.getuid()}`;
  const first = await lint('../tmp');
  const file = project.path(`../tmp/${name}/${readdirSync(project.path(`../tmp/${name}`))[0]}`);
  const {ino} = statSync(file);

  expect([await lint('../tmp'), statSync(file).ino]).toEqual([first, ino]);

  truncateSync(file, 100_000);

  expect(await lint('../tmp')).toEqual(first);
  expect(statSync(file).size).toBeGreaterThan(100_000);

  for (const [from, to] of [
    [0, 4],
    [100, 101],
    [50_000, -50_000],
  ]) {
    const damaged = readFileSync(file);

    damaged.subarray(from, to).fill(0);
    writeFileSync(file, damaged);

    expect(await lint('../tmp')).toEqual(first);
    expect(readFileSync(file).equals(damaged)).toBe(false);
  }

  mkdirSync(project.path(`../common/${name}`));
  chmodSync(project.path(`../common/${name}`), 0o777);

  expect([await lint('../common'), readdirSync(project.path(`../common/${name}`))]).toEqual([first, []]);
});
