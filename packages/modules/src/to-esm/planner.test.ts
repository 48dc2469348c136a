import {describe, expect, test} from 'vitest';
import {memoryHost, Project} from '@coppice/project';
import {Codebase, Mentions, Planner} from '../index.ts';
import {namesOfBuiltin} from './builtin-names.ts';

const lines = (...texts) => `${texts.join('\n')}\n`;

function plan(files, {lacks, ...options} = {}) {
  const table = Object.fromEntries(
    Object.entries({'package.json': '{"name": "sample"}', ...files}).map(([name, text]) => [`/p/${name}`, text]),
  );
  const paths = Object.keys(table);
  const codebase = new Codebase(new Project(memoryHost(table)), '/p', paths);
  const planner = new Planner(codebase, new Set(paths.filter((path) => path.endsWith('.js'))), new Mentions(codebase), {
    isAlone: false,
    isInKeptFolder: () => false,
    lacks: lacks && (() => new Map(lacks.map((feature) => [feature, 'a tool lacks it']))),
    ...options,
  });
  const texts = planner.run();
  const kept = [...planner.kept].map(([path, {cause, heldBy}]) =>
    [path.slice(3), cause, heldBy && `${heldBy.path.slice(3)}:${heldBy.line}`].filter(Boolean).join(' '),
  );

  return {planner, kept: kept.sort(), textOf: (name) => texts.get(`/p/${name}`)};
}

describe('under Jest', () => {
  const library = {
    'package.json': '{"devDependencies": {"jest": "30"}}',
    'lib/user.js': lines(`const db = require('./db');`, 'exports.get = () => db.get();'),
    'lib/db.js': lines('exports.get = () => 1;'),
    'lib/other.js': lines('exports.other = 1;'),
  };
  const testWith = (...body) => lines(`const user = require('../lib/user');`, ...body, `test('a', () => user.get());`);

  test.each([
    'jest.fn().mock.calls;',
    'jest.useFakeTimers().setSystemTime(1);',
    `jest.spyOn(user, 'get');`,
    'afterEach(() => jest.resetModules());',
    `delete require.cache[require.resolve('../lib/user')];`,
  ])('%s holds nothing back', (line) => {
    expect(plan({...library, 'test/a.js': testWith(line)}).kept).toEqual([]);
  });

  test.each([
    `jest.mock('../lib/db');`,
    `jest.useFakeTimers().doMock('../lib/db');`,
    `const {jest} = require('@jest/globals'); jest.mock('../lib/db');`,
    `beforeEach(() => { jest.resetModules(); require('../lib/db'); });`,
  ])('%s holds back what the test loads', (line) => {
    expect(plan({...library, 'test/a.js': testWith(line)}).kept).toEqual([
      'lib/db.js mocked test/a.js:2',
      'lib/user.js mocked test/a.js:2',
      'test/a.js mocks',
    ]);
  });

  test('a set-up file mocks for the tests that load its target', () => {
    const {kept} = plan({
      ...library,
      'setup.js': lines(`jest.mock('./lib/db');`),
      'test/a.js': testWith(),
      'test/b.js': lines(`const {other} = require('../lib/other');`, `test('b', () => other);`),
    });

    expect(kept).toEqual([
      'lib/db.js mocked setup.js:1',
      'lib/user.js mocked setup.js:1',
      'setup.js mocks',
      'test/a.js mocked setup.js:1',
    ]);
  });

  test('`convertMocked` converts them, and names the mocks that break', () => {
    const {kept, planner} = plan({...library, 'test/a.js': testWith(`jest.mock('../lib/db');`)}, {convertMocked: true});

    expect(kept).toEqual([]);
    expect(planner.brokenMocks).toEqual([{path: '/p/test/a.js', line: 2, targets: ['/p/lib/db.js']}]);
  });

  test('a test that must stay CommonJS holds its files whatever the flag says', () => {
    const files = {...library, 'test/a.js': testWith(`jest.mock('../lib/db');`), 'test/b.js': testWith('leak = 1;')};

    for (const convertMocked of [false, true])
      expect(plan(files, {convertMocked}).kept).toEqual(
        expect.arrayContaining(['lib/db.js tool', 'lib/user.js tool', 'test/b.js sloppy']),
      );
  });

  test('a lazy `require` is imported, or else keeps its target', () => {
    const {kept, textOf} = plan({
      ...library,
      'lib/loud.js': lines(`console.log('loaded');`),
      'test/a.js': lines(`test('a', () => require('../lib/user').get());`, `test('b', () => require('../lib/loud'));`),
    });

    expect(kept).toEqual(['lib/loud.js tool']);
    expect(textOf('test/a.js')).toContain(`test('a', () => user.get());`);
  });

  test('a fixture that Node runs holds nothing back', () => {
    expect(plan({...library, 'test/run.js': lines(`leak = require('../lib/user');`)}).kept).toEqual([
      'test/run.js sloppy',
    ]);
  });
});

describe('proxyquire', () => {
  const files = {
    'index.js': lines(`exports.user = require('./lib/user');`),
    'lib/user.js': lines(`module.exports = require('./db');`),
    'lib/db.js': lines('module.exports = 1;'),
    'test/a.js': lines(`require('..');`, `const load = require('proxyquire');`, `load('../lib/user', {'./db': 2});`),
  };

  test('holds only the file that it loads', () => {
    const {kept, textOf} = plan(files);

    expect(kept).toEqual(['lib/user.js mocked test/a.js:2']);
    expect(textOf('test/a.js')).toContain(`const load = require('proxyquire');`);
  });

  test('holds none with `convertMocked`', () => {
    const {kept, planner} = plan(files, {convertMocked: true});

    expect(kept).toEqual([]);
    expect(planner.brokenMocks).toEqual([{path: '/p/test/a.js', line: 2, targets: ['/p/lib/user.js']}]);
  });
});

test('what shipped code reloads stays, even with `convertMocked`', () => {
  const files = {
    'watch.js': lines(`delete require.cache[require.resolve('./settings')];`),
    'settings.js': lines('module.exports = {port: process.env.PORT};'),
  };

  expect(plan(files, {convertMocked: true}).kept).toEqual(['settings.js loader', 'watch.js loader']);
});

describe('the target', () => {
  const program = {'run.js': lines('if (require.main === module) run();', 'if (module.parent) wait();')};

  test('with `import.meta.main` needs no helper', () => {
    expect(plan(program, {lacks: []}).textOf('run.js')).toBe(
      lines('if (import.meta.main) run();', 'if (!import.meta.main) wait();'),
    );
  });

  test('without it gets one, from the `fs` that is there', () => {
    const text = plan({'run.js': `const fs = require('fs');\n${program['run.js']}`}).textOf('run.js');

    expect(text).toContain('fs.existsSync(file) && fs.realpathSync(file) === import.meta.filename');
    expect(text.match(/^import /gm)).toHaveLength(1);
  });

  test('without `import.meta.dirname` declares the old names', () => {
    const files = {'a.js': lines(`const {join} = require('path');`, '', 'read(join(__dirname, __filename));')};

    expect(plan(files, {lacks: ['import-meta-paths']}).textOf('a.js')).toBe(
      lines(
        `import {join, dirname} from 'path';`,
        `import {fileURLToPath} from 'node:url';`,
        '',
        'const __filename = fileURLToPath(import.meta.url);',
        'const __dirname = dirname(__filename);',
        '',
        'read(join(__dirname, __filename));',
      ),
    );
  });

  test.each([
    ['import-attributes', `require('./data.json')`],
    ['import-meta-resolve', `require.resolve('./data.json')`],
  ])('without %s keeps %s', (feature, call) => {
    const files = {'a.js': lines(`const data = ${call};`), 'data.json': '{}'};

    expect(plan(files, {lacks: [feature]}).textOf('a.js')).toContain(call);
    expect(plan(files, {lacks: []}).textOf('a.js')).not.toContain('require');
  });

  test('without strings as export names keeps only a file that is still required', () => {
    const {kept, textOf} = plan(
      {
        'index.js': lines('module.exports = () => 1;'),
        'old.cjs': lines(`require('./a')();`),
        'a.js': lines('module.exports = () => 2;'),
      },
      {lacks: ['string-export-names']},
    );

    expect([kept, textOf('index.js')]).toEqual([['a.js tool'], lines('export default () => 1;')]);
  });
});

test('a file that a tool or the manual names still gives its value to `require`', () => {
  const {textOf} = plan(
    {
      'index.js': lines(`run(require('./a'), require('./b'), require('./c'));`),
      'README.md': `const b = require('sample/b');`,
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.js`, lines('module.exports = () => 1;')])),
    },
    {required: new Set(['/p/a.js'])},
  );

  expect(['a', 'b', 'c'].map((name) => textOf(`${name}.js`).includes('module.exports'))).toEqual([true, true, false]);
});

describe('the text', () => {
  test('has one import for each module', () => {
    const {textOf} = plan({
      'a.js': lines(
        `var path = require('path');`,
        `var one = require('./parts').one;`,
        `var isAbsolute = require('node:path').isAbsolute;`,
        `var second = require('./parts.js').two;`,
        `var all = require('./more');`,
        `var three = require('./more').three;`,
        `var paths = require('path');`,
        '',
        'run(path, one, isAbsolute, second, all.three, three);',
      ),
      'parts.js': lines('exports.one = 1;', 'exports.two = 2;'),
      'more.js': lines('exports.three = 3;'),
    });

    expect(textOf('a.js')).toBe(
      lines(
        `import path, { isAbsolute } from 'path';`,
        `import { one, two as second } from './parts.js';`,
        `import * as all from './more.js';`,
        '',
        'const paths = path;',
        'const { three } = all;',
        '',
        'run(path, one, isAbsolute, second, all.three, three);',
      ),
    );
  });

  test('exports the names that the file already has', () => {
    const {textOf} = plan({
      'index.js': lines(
        `const Socket = require('./socket');`,
        `const Sender = require('./sender');`,
        '',
        'Socket.Sender = Sender;',
        'Socket.Client = Socket;',
        '',
        'module.exports = Socket;',
      ),
      'socket.js': lines('module.exports = class Socket {};'),
      'sender.js': lines('module.exports = class Sender {};'),
    });

    expect(textOf('index.js')).toContain(lines('export default Socket;', 'export { Sender, Socket as Client };'));
  });

  test('names a clashing member after its module', () => {
    const {textOf} = plan({
      'main.js': lines(`const store = require('./store');`, 'store.delete(store.parse());'),
      'store.js': lines('const parse = () => 1;', 'exports.parse = () => parse();', 'exports.delete = () => 2;'),
    });

    expect(textOf('store.js')).toBe(
      lines(
        'const parse = () => 1;',
        'const storeParse = () => parse();',
        'export { storeParse as parse };',
        'const _delete = () => 2;',
        'export { _delete as delete };',
      ),
    );
  });

  test.each([
    ['createLink', '_createLink'],
    ['LINK_TYPES', '_LINK_TYPES'],
    ['unlink', 'linkUnlink'],
  ])('does not say the module twice in a name for %s', (name, local) => {
    const {textOf} = plan({
      'main.js': lines(`const {${name}} = require('./link');`, `run(${name});`),
      'link.js': lines(`const ${name} = () => 1;`, `exports.${name} = wrap(${name});`),
    });

    expect(textOf('link.js')).toContain(`export {${local} as ${name}};`);
  });

  test('leaves a name to the member that is exported under it', () => {
    const {textOf} = plan({
      'index.js': lines(`const {copy} = require('./copy');`, `run(require('./copy'));`),
      'copy/index.js': lines(`module.exports = {copy: wrap(require('./copy'))};`),
      'copy/copy.js': lines('module.exports = () => 1;'),
    });

    expect(textOf('copy/index.js')).toContain(
      lines('export default copyExports;', 'export const {copy} = copyExports;'),
    );
  });

  test('declares members that only use each other later', () => {
    const {textOf} = plan({
      'main.js': lines(`const {all} = require('./a');`),
      'a.js': lines(
        'exports.list = [1].map((n) => n);',
        'exports.all = () => exports.one();',
        'exports.one = () => 1;',
      ),
    });

    expect(textOf('a.js')).toBe(
      lines('export const list = [1].map((n) => n);', 'export const all = () => one();', 'export const one = () => 1;'),
    );
  });

  test('names an import after its module, and not after the key of a descriptor', () => {
    const {textOf} = plan({
      'main.js': lines(`Object.defineProperty(all, 'a', {value: require('./align')});`),
      'list.js': lines(`check({align: require('./align')});`),
      'align.js': lines('module.exports = () => 1;'),
    });

    expect(textOf('main.js')).toContain(`{value: align}`);
    expect(textOf('list.js')).toContain('check({align});');
  });

  test('passes a module on under the name that the file gave it', () => {
    const {textOf} = plan({
      'main.js': lines(`const {format} = require('./a');`),
      'a.js': lines(`const format = exports.format = require('./format');`, 'run(format);'),
      'format.js': lines('module.exports = () => 1;'),
    });

    expect(textOf('a.js')).toBe(lines(`import format from './format.js';`, '', 'export {format};', 'run(format);'));
  });

  test('passes on a module that it also takes a name from', () => {
    const {textOf} = plan({
      'main.js': lines(`const {path} = require('./a');`),
      'a.js': lines(`const path = exports.path = require('path');`, `const {join} = require('node:path');`),
    });

    expect(textOf('a.js')).toContain(`import pathModule, {join} from 'path';`);
  });

  test('needs no object for exports that start empty', () => {
    const {textOf} = plan({
      'main.js': lines(`const {list, size} = require('./a');`),
      'a.js': lines('exports = module.exports = {};', 'const list = exports.list = [];', 'exports.size = 1;'),
    });

    expect(textOf('a.js')).toBe(lines('export const list = [];', 'export const size = 1;'));
  });

  test('gives no name to a method that needs its object', () => {
    const {textOf} = plan({
      'index.js': lines('module.exports = {free() {}, is() { return this.a; }};'),
    });

    expect(textOf('index.js')).toContain('export const {free} = sample;');
  });

  test('keeps a run of exports under its comment', () => {
    const {textOf} = plan({
      'main.js': lines(`const {a, b} = require('./a');`),
      'a.js': lines('// The API.', 'exports.a = a;', 'exports.b = b;', '', 'function a() {}', 'function b() {}'),
    });

    expect(textOf('a.js')).toBe(lines('// The API.', 'export {a, b};', '', 'function a() {}', 'function b() {}'));
  });

  test('ends a long list with a comma if the file does', () => {
    const names = Array.from({length: 12}, (_, index) => `member${index}`);
    const {textOf} = plan({
      'index.js': lines(
        `const ${names.map((name) => `${name} = 1`).join(', ')};`,
        'module.exports = {',
        ...names.map((name) => `  ${name},`),
        '};',
      ),
    });

    expect(textOf('index.js')).toContain(`export {\n${names.map((name) => `  ${name},\n`).join('')}};`);
  });

  test('keeps the meaning of types in comments', () => {
    const {textOf} = plan({
      'main.js': lines(
        `const {most} = require('./limits');`,
        `/** @import {Size} from './limits' */`,
        `/** @param {import('./box')} box @param {import('./limits').Size} size */`,
        'function fit(box, size) {}',
        `/** @typedef {typeof import ('./box')} Box */`,
      ),
      'box.js': lines('class Box {}', 'module.exports = Box;'),
      'limits.js': lines('/** @type {{most: number, least: number}} */', 'module.exports = {most: 9, least: 1};'),
    });

    expect(textOf('main.js')).toContain(`/** @import {Size} from './limits.js' */`);
    expect(textOf('main.js')).toContain(`{import('./box.js').default} box @param {import('./limits.js').Size} size`);
    expect(textOf('main.js')).toContain(`{typeof import ('./box.js').default} Box`);
    expect(textOf('limits.js')).toContain(lines('least: number}} */', 'const limits = {most: 9, least: 1};'));
  });
});

test.each(['fs', 'fs/promises', 'path/posix', 'util', 'crypto', 'stream', 'assert/strict', 'buffer', 'os', 'url'])(
  'Node has each name that may be imported from %s',
  (name) => {
    const names = [...namesOfBuiltin(`node:${name}`)];

    expect(names).not.toEqual([]);
    expect(Object.keys(process.getBuiltinModule(name))).toEqual(expect.arrayContaining(names));
  },
);
