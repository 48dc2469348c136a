// How the result reads.
import {expect, test} from 'vitest';
import {memoryHost, Project} from '@coppice/project';
import {planMigration} from './plan.ts';

function migrate(files, root = '/p', separator = '/') {
  const absolute = (name) => [root, ...name.split('/')].join(separator);
  const table = Object.fromEntries(
    Object.entries({'package.json': '{"name": "sample"}', ...files}).map(([name, text]) => [absolute(name), text]),
  );
  const migration = planMigration(new Project(memoryHost(table)), {
    root,
    files: Object.keys(table),
    folder: root,
  });

  return {...migration, textOf: (name) => migration.texts.get(absolute(name))};
}

const lines = (...texts) => `${texts.join('\n')}\n`;

test.each([
  ['/p', '/'],
  ['C:\\p', '\\'],
])('an entry point keeps its names and its value for `require`, under %s', (root, separator) => {
  const {textOf} = migrate(
    {
      'index.js': lines(
        `const {a} = require('./lib/a');`,
        `const old = require('./lib/old');`,
        '',
        'module.exports = {a, b: old};',
      ),
      'lib/a.js': lines('exports.a = 1;'),
      'lib/old.js': lines('module.exports = 010;'),
    },
    root,
    separator,
  );

  expect(textOf('package.json')).toBe('{"name": "sample", "type": "module", "main": "index.js"}');
  expect(textOf('index.js')).toBe(
    lines(
      `import {a} from './lib/a.js';`,
      `import old from './lib/old.cjs';`,
      '',
      'const sample = {a, b: old};',
      '',
      'export default sample;',
      'export {a, old as b};',
      `export {sample as 'module.exports'};`,
    ),
  );
});

test('TypeScript gets imports, a default export and a compiler setting to match', () => {
  const {textOf} = migrate({
    'tsconfig.json': '{\n  // build\n  "compilerOptions": {"module": "commonjs", "moduleResolution": "node"}\n}',
    'src/main.ts': lines(
      `import fs = require('fs');`,
      `import Box = require('./box');`,
      `import all = require('./util');`,
      `import {n} from './util';`,
    ),
    'src/box.ts': lines('class Box {}', '', 'export = Box;'),
    'src/util/index.ts': lines(`export type {T} from '../types';`, 'export const n: string = __dirname;'),
    'src/types.ts': lines('export type T = 1;'),
  });

  expect(textOf('tsconfig.json')).toBe(
    '{\n  // build\n  "compilerOptions": {"module": "nodenext", "moduleResolution": "nodenext"}\n}',
  );
  expect(textOf('src/box.ts')).toBe(lines('class Box {}', '', 'export default Box;'));
  expect(textOf('src/util/index.ts')).toBe(
    lines(`export type {T} from '../types.js';`, 'export const n: string = import.meta.dirname;'),
  );
  expect(textOf('src/main.ts')).toBe(
    lines(
      `import fs from 'fs';`,
      `import Box from './box.js';`,
      `import * as all from './util/index.js';`,
      `import {n} from './util/index.js';`,
    ),
  );
});

test('the declarations of an entry point follow it', () => {
  const {textOf} = migrate({
    'package.json': '{"types": "types/main.d.ts"}',
    'index.js': lines('module.exports = function run() {};', 'module.exports.version = 1;'),
    'types/main.d.ts': lines(
      'declare function run(): void;',
      'declare namespace run { interface Options<T> {} const version: 1; const gone: 2; }',
      'export = run;',
    ),
  });

  expect(textOf('types/main.d.ts').split('\n').slice(2)).toEqual([
    'export default run;',
    'export import Options = run.Options;',
    'export import version = run.version;',
    '',
  ]);
});

test('a mocked module stays CommonJS, and the keys of its stubs follow a rename', () => {
  const {kept, textOf} = migrate({
    'test/a.js': lines(`const load = require('proxyquire');`, `load('../lib/a', {'./old': {}});`),
    'lib/a.js': lines(`module.exports = require('./old') + require('./new');`),
    'lib/old.js': lines('with (a) {}'),
    'lib/new.js': lines('module.exports = 1;'),
  });

  expect(kept.map(({path, line, reason}) => `${path}:${line} ${reason}`)).toEqual([
    '/p/lib/a.js:1 is mocked or reloaded through test/a.js:1',
    `/p/lib/old.js:1 is not valid in strict mode: 'with' in strict mode`,
  ]);

  expect(textOf('test/a.js')).toContain(`load('../lib/a.cjs', {'./old.cjs': {}});`);
});

test('a script for a page, and test data, are left as they are', () => {
  const {texts, renames, created} = migrate({
    'public/lib.js': `if (typeof module === 'object') module.exports = 1; else window.lib = 1;`,
    'test/fixtures/input.js': 'module.exports = 1;',
  });

  expect([[...texts.keys()], renames, [...created.keys()]]).toEqual([
    ['/p/package.json'],
    [],
    ['/p/test/fixtures/package.json'],
  ]);
});

test.each(['fixtures-extensions', 'test-fixtures', '__fixtures__'])('%s holds test data too', (folder) => {
  const {created} = migrate({[`tests/${folder}/input.js`]: 'module.exports = 1;'});

  expect([...created.keys()]).toEqual([`/p/tests/${folder}/package.json`]);
});

test('settings that their tool imports get a plain default export', () => {
  const {textOf} = migrate({'next.config.js': lines('module.exports = {basePath: 1};')});

  expect(textOf('next.config.js')).toBe(lines('export default {basePath: 1};'));
});

test('a file that settings name is the one beside them, although its test has the same name', () => {
  const {textOf} = migrate({
    'package.json': '{"tap": {"coverage-map": "map.js"}}',
    'map.js': lines('module.exports = (name) => name;'),
    'test/map.js': lines(`require('../map.js')('a');`),
  });

  expect(textOf('map.js')).toContain(`as 'module.exports'`);
});

test('a command that names the index file follows its rename', () => {
  const {textOf} = migrate({'index.js': lines('with (a) {}'), 'start.sh': lines('node ./index.js')});

  expect(textOf('start.sh')).toBe(lines('node ./index.cjs'));
});

test.each([
  'tests',
  'spec',
  '__tests__',
  'fixtures',
  'assets',
  'dist',
  'node_modules',
  'node_modules/debug',
  'a.test.b',
])('a folder %s above the root changes nothing', (above) => {
  const files = {
    'package.json': '{"name": "sample", "devDependencies": {"jest": "1"}}',
    'main.js': lines(
      `const state = require('./state');`,
      'state.count = 1;',
      `const reader = require('./reader');`,
      `console.log(reader, require('./sloppy'));`,
    ),
    'lazy.js': lines(`exports.get = () => require('./helper');`),
    'state.js': lines('module.exports = {count: 0};'),
    'reader.js': lines(`module.exports = require('./state').count;`),
    'sloppy.js': lines(`require('./helper');`, 'module.exports = 010;'),
    'helper.js': lines('module.exports = 1;'),
    'umd.js': `if (typeof module === 'object') module.exports = 1; else window.lib = 1;`,
  };

  const planAt = (root) =>
    JSON.stringify(migrate(files, root), (_, value) => (value instanceof Map ? [...value] : value)).replaceAll(
      root,
      '',
    );

  expect(planAt('/checkout')).toContain('code above it must run first');
  expect(planAt(`/${above}/checkout`)).toBe(planAt('/checkout'));
});
