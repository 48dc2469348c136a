// After a migration, the real tools still do their job.
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, node, repository} from './support/project.ts';

const SLOPPY = 'leak = 1;\n';
const MIGRATE = ['--migrate', 'esm'];

test.each([`name.endsWith('.test.js')`, String.raw`/\.test\.js$/.test(name)`, `path.extname(name) === '.js'`])(
  `a runner of the project's own that picks by %s still finds a renamed test`,
  async (filter) => {
    const project = createProject({
      'package.json': {scripts: {test: 'node run.js'}},
      'run.js': `const fs = require('fs');\nconst path = require('path');\n\nconsole.log(fs.readdirSync(path.resolve('test')).filter((name) => ${filter}).join());\n`,
      'test/a.test.js': 'console.log(1);\n',
      'test/b.test.js': SLOPPY,
    });

    expect((await project.putout(MIGRATE)).stdout).not.toContain('Check by hand');
    expect((await project.run(node, ['run.js'])).stdout).toBe('a.test.js,b.test.cjs\n');
  },
);

test('a tool that requires a file which its settings name gets the same value', async () => {
  const project = createProject({
    'package.json': {runner: {mapper: 'mapper.js'}, scripts: {test: 'runner --reporter=./reporter.js'}},
    'test/mapper.js': '',
    'mapper.js': 'module.exports = () => 1;\n',
    'reporter.js': 'module.exports = () => 2;\n',
    'test/a.js': `console.log(require('../mapper.js')(), require('../reporter.js')());\n`,
  });

  await project.putout(MIGRATE);

  const {stdout} = await project.run(node, [
    '--input-type=commonjs',
    '-p',
    `require('./mapper.js')() + require('./reporter.js')()`,
  ]);

  expect([stdout, project.read('mapper.js')]).toEqual(['3\n', expect.stringContaining('export ')]);
});

test('TypeScript builds and runs with JSON, aliases and CommonJS dependencies', async () => {
  const project = createProject({
    'package.json': {name: 'sample'},
    'tsconfig.json': {
      compilerOptions: {
        module: 'commonjs',
        noEmit: true,
        resolveJsonModule: true,
        esModuleInterop: true,
        strict: false,
        rootDir: 'src',
        paths: {'@/*': ['./src/*']},
      },
    },
    'tsconfig.build.json': {extends: './tsconfig.json', compilerOptions: {noEmit: false, outDir: 'out'}},
    ...Object.fromEntries(
      ['hidden', 'compiled', 'callable'].map((name) => [`node_modules/${name}/package.json`, {name}]),
    ),
    'node_modules/hidden/index.js': 'Object.assign(exports, {secret: 4});\n',
    'node_modules/hidden/index.d.ts': 'export const secret: number;\n',
    'node_modules/compiled/index.js': 'exports.__esModule = true;\nexports.default = () => 5;\n',
    'node_modules/compiled/index.d.ts': 'export default function (): number;\n',
    'node_modules/callable/index.js': 'module.exports = () => 6;\n',
    'node_modules/callable/index.d.ts': 'declare function six(): number;\nexport = six;\n',
    'src/data.json': {one: 1, two: 2},
    'src/parts/index.ts': `export {two} from '../data.json';\n\nexport const three = 3;\n`,
    'src/main.ts': [
      `import {one} from './data.json';`,
      `import {two, three} from '@/parts';`,
      `import {secret} from 'hidden';`,
      `import five from 'compiled';`,
      `import * as six from 'callable';`,
      '',
      'console.log(one, two, three, secret, five(), six());\n',
    ].join('\n'),
  });

  expect((await project.putout(MIGRATE)).stdout).not.toContain('Check by hand');
  expect(
    await project.run(node, [join(repository, 'node_modules/typescript/bin/tsc'), '-p', 'tsconfig.build.json']),
  ).toMatchObject({code: 0, stdout: ''});
  expect((await project.run(node, ['out/main.js'])).stdout).toBe('1 2 3 4 5 6\n');
});

test.each([
  ['files', {'package.json': {name: 'a', version: '1.0.0', files: ['*.js', 'dist/*.js', '!hidden.js']}}],
  ['.npmignore', {'package.json': {name: 'a', version: '1.0.0'}, '.npmignore': 'hidden.js\n*.json\n.coppice\n'}],
])('`npm pack` takes the same files, going by %s', async (_, settings) => {
  const project = createProject({
    ...settings,
    'index.js': `require('./old.js');\nmodule.exports = require('./dist/core.js');\n`,
    'old.js': SLOPPY,
    'hidden.js': SLOPPY,
    'dist/core.js': 'module.exports = 7;\n',
  });

  await project.putout(MIGRATE);

  const {stdout} = await project.run('npm', ['pack', '--dry-run', '--json', '--offline', '--no-update-notifier']);

  expect(
    JSON.parse(stdout)[0]
      .files.map(({path}) => path)
      .sort(),
  ).toEqual(['dist/core.js', 'dist/package.json', 'index.js', 'old.cjs', 'package.json']);
});

test('a path that counts from an unknown folder is named', async () => {
  const project = createProject({
    'package.json': {},
    'tool.js': SLOPPY,
    'test/run.js': `require('child_process').fork('../../../tool.js', {cwd: 'test/cases/one'});\n`,
  });

  expect((await project.putout(MIGRATE)).stdout).toMatch(
    /test\/run.js:\d '..\/..\/..\/tool.js' may mean tool.js, which is now tool.cjs/,
  );
});

test('the summary says which test holds back which files, and --convert-mocked converts them', async () => {
  const project = createProject({
    'package.json': {},
    'lib/a.js': 'exports.a = 1;\n',
    'test/a.js': `const proxyquire = require('proxyquire');\n\nproxyquire('../lib/a.js', {});\n`,
  });

  const {stderr} = await project.putout([...MIGRATE, '--dry-run']);

  expect(stderr).toMatch(/test\/a\.c?js:1 holds back 1 file: lib\/a.cjs\n.*--convert-mocked/);
  expect((await project.putout([...MIGRATE, '--convert-mocked'])).stdout).toMatch(
    /Check by hand:\n.*Rewrite them.\n +test\/a\.c?js:1 lib\/a.js/,
  );
  expect(project.read('lib/a.js')).toContain('export const a');
});

test('a file that Prettier had formatted stays formatted, and no other is reformatted', async () => {
  const long = `import { aLongName, another } from './lib';\n`;
  const project = createProject({
    'package.json': {devDependencies: {prettier: '3'}},
    '.prettierrc.js': `throw new Error('run');\nmodule.exports = {printWidth: 44, singleQuote: true};\n`,
    'lib/index.ts': 'export {};\n',
    'neat.ts': long,
    'messy.ts': `${long}let  a;\n`,
  });

  await project.putout(MIGRATE);

  expect(project.read('neat.ts')).toBe(`import {\n  aLongName,\n  another,\n} from './lib/index.js';\n`);
  expect(project.read('messy.ts')).toBe(`${long.replace('lib', 'lib/index.js')}let  a;\n`);
});
