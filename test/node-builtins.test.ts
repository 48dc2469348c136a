// What the recipe `node-builtins` rewrites, and what it leaves with which cause.
import {describe, expect, test} from 'vitest';
import {nodeBuiltins} from '../packages/recipes/src/node-builtins/index.ts';
import {applyRecipe} from '../packages/service/src/examples/apply-recipe.ts';

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** `dependency` is `name@range`. */
function manifest(dependency, fields = {}) {
  const [name, range] = dependency.split(/(?<=^[^@]+)@/);

  return json({name: 'app', main: 'a.js', engines: {node: '>=20'}, dependencies: {[name]: range}, ...fields});
}

/** Also holds that a second run changes nothing. */
async function migrate(files) {
  const result = await applyRecipe(nodeBuiltins, files);

  expect((await applyRecipe(nodeBuiltins, result.files)).files).toEqual(result.files);

  return result;
}

async function expectReplaced(dependency, before, after, {name = 'a.js', fields = {}} = {}) {
  const {files, left} = await migrate({'package.json': manifest(dependency, fields), [name]: `${before}\n`});

  expect({code: files[name], left}).toEqual({code: `${after}\n`, left: []});
  expect(JSON.parse(files['package.json']).dependencies).toBeUndefined();
}

async function expectKept(dependency, code, cause, {name = 'a.js', fields = {}, others = {}} = {}) {
  const before = {'package.json': manifest(dependency, fields), [name]: `${code}\n`, ...others};
  const {files, left, notes} = await migrate(before);

  expect(files).toEqual(before);
  expect([...left, ...notes].join('\n')).toContain(cause);
}

const UUID = `import {v4} from 'uuid';\n`;
const CRYPTO = `import {randomUUID} from 'node:crypto';\n`;
const FETCH = `import fetch from 'node-fetch';\n`;
const RM = '{recursive: true, force: true}';
const TYPED = {name: 'a.ts', fields: {devDependencies: {'@types/node': '^20.11.0'}}};

describe('replaces', () => {
  test.each([
    ['uuid@9', `${UUID}use(v4());`, `${CRYPTO}use(randomUUID());`],
    ['uuid@9', `import * as uuid from 'uuid';\nuse(uuid.v4());`, `${CRYPTO}use(randomUUID());`],
    [
      'uuid@3',
      `var id = require('uuid/v4')\nvar a = require('./b')\na(id())`,
      `var {randomUUID} = require('node:crypto')\nvar a = require('./b')\na(randomUUID())`,
    ],
    [
      'uuid@8',
      `const crypto = require('crypto');\nconst {v4: id} = require('uuid');\nuse(id(), crypto.hash);`,
      `const crypto = require('crypto');\nuse(crypto.randomUUID(), crypto.hash);`,
    ],
    [
      'uuid@8',
      `exports.id = () => require('uuid').v4();`,
      `const {randomUUID} = require('node:crypto');\nexports.id = () => randomUUID();`,
    ],
    [
      'uuid@9',
      `${UUID}export const randomUUID = () => v4();`,
      `import * as crypto from 'node:crypto';\nexport const randomUUID = () => crypto.randomUUID();`,
    ],
    ['uuid@9', `// Licence\n\n${UUID}\nv4(); // id`, `// Licence\n\n${CRYPTO}\nrandomUUID(); // id`],
    ['uuid@9', `// Copyright Ann\n${UUID}v4();`, `// Copyright Ann\n${CRYPTO}randomUUID();`],
    [
      'uuid@9',
      `import a from 'a';\n\n// Ids\n${UUID}a(v4());`,
      `import a from 'a';\n\n// Ids\n${CRYPTO}a(randomUUID());`,
    ],
    [
      'isarray@2',
      `/** @jest-environment node */\nimport is from 'isarray';\nimport a from 'a';\nis(a);`,
      `/** @jest-environment node */\nimport a from 'a';\nArray.isArray(a);`,
    ],
    [
      'isarray@2',
      `import {createRequire} from 'module';\nconst require = createRequire(import.meta.url);\nconst is = require('isarray');\nexport const a = is(b);`,
      `export const a = Array.isArray(b);`,
    ],
    ['uuid@9', `${UUID}export const a = 1;`, `export const a = 1;`],
    [
      'mkdirp@^0.5.1',
      `const fs = require('fs');\nconst mkdirp = require('mkdirp');\nmkdirp('out', 0o700, (error) => use(error));\nmkdirp.sync('b');`,
      `const fs = require('fs');\nfs.mkdir('out', {recursive: true, mode: 0o700}, (error) => use(error));\nfs.mkdirSync('b', {recursive: true});`,
    ],
    [
      'mkdirp@3',
      `import {mkdirp} from 'mkdirp';\nawait mkdirp(dir);`,
      `import {mkdir} from 'node:fs/promises';\nimport {resolve} from 'node:path';\nawait mkdir(resolve(dir), {recursive: true});`,
    ],
    [
      'make-dir@3',
      `import {promises as fs} from 'fs';\nimport path from 'path';\nimport makeDir from 'make-dir';\nmakeDir(path.dirname(a)).then(() => fs.open(a));`,
      `import {promises as fs} from 'fs';\nimport path from 'path';\nfs.mkdir(path.dirname(a), {recursive: true}).then(() => fs.open(a));`,
    ],
    [
      'rimraf@3',
      `const {promisify} = require('util');\nconst rimraf = promisify(require('rimraf'));\nexports.clean = () => rimraf('out');`,
      `const {rm} = require('fs/promises');\nexports.clean = () => rm('out', ${RM});`,
    ],
    [
      'rimraf@2',
      `const fs = require('fs');\nconst rimraf = require('rimraf');\nlet dir;\nbefore(() => (dir = fs.mkdtempSync('a')));\nafter((done) => rimraf(dir, done));\nrimraf.sync(any, {glob: false});`,
      `const fs = require('fs');\nlet dir;\nbefore(() => (dir = fs.mkdtempSync('a')));\nafter((done) => fs.rm(dir, ${RM}, done));\nfs.rmSync(any, ${RM});`,
    ],
    [
      'rimraf@5',
      `import fs from 'node:fs';\nimport {rimraf} from 'rimraf';\nafterEach(() => rimraf(\`\${fs.a}/*\`));`,
      `import fs from 'node:fs';\nafterEach(() => fs.promises.rm(\`\${fs.a}/*\`, ${RM}));`,
    ],
    [
      'node-fetch@2',
      `${FETCH}export async function post(url, data) {\n  const res = await fetch(url, {method: 'POST', headers: {a: 'b'}, body: JSON.stringify(data)});\n  return res.ok ? res.json() : res.headers.get('a');\n}`,
      `export async function post(url, data) {\n  const res = await fetch(url, {method: 'POST', headers: {a: 'b'}, body: JSON.stringify(data)});\n  return res.ok ? res.json() : res.headers.get('a');\n}`,
    ],
    [
      'node-fetch@3',
      `import get from 'node-fetch';\nexport const text = get(url).then((res) => res.text());`,
      `export const text = fetch(url).then((res) => res.text());`,
    ],
    [
      'object-assign@4',
      `const assign = require('object-assign');\nmodule.exports = {assign, a: assign({}, assign(b, c)), d: assign.apply(null, e)};`,
      `module.exports = {assign: Object.assign, a: Object.assign({}, Object.assign(b, c)), d: Object.assign.apply(null, e)};`,
    ],
    [
      'safe-buffer@^5.2.1',
      `'use strict';\n\n/**\n * Dependencies.\n */\n\nvar Buffer = require('safe-buffer').Buffer;\nvar b = require('./b');\nb(Buffer.from('a'));`,
      `'use strict';\n\n/**\n * Dependencies.\n */\n\nvar b = require('./b');\nb(Buffer.from('a'));`,
    ],
    [
      'abort-controller@3',
      `const {AbortController} = require('abort-controller');\nexports.a = new AbortController();`,
      `exports.a = new AbortController();`,
    ],
    [
      'has@1',
      `var a = 1, has = require('has');\nexports.b = has(a, 'b');`,
      `var a = 1;\nexports.b = Object.hasOwn(a, 'b');`,
    ],
    [
      'isarray@2',
      `exports.a = function (b) {\n  const isArray = require('isarray');\n  return b.filter(isArray);\n};`,
      `exports.a = function (b) {\n  return b.filter(Array.isArray);\n};`,
    ],
    [
      'path-is-absolute@1',
      `const isAbsolute = require('path-is-absolute');\nconst path = require('path');\nuse(isAbsolute(path.sep));`,
      `const path = require('path');\nuse(path.isAbsolute(path.sep));`,
    ],
    [
      'inherits@2',
      `const inherits = require('inherits');\ninherits(A, B);`,
      `const {inherits} = require('node:util');\ninherits(A, B);`,
    ],
  ])('%s in %j', (dependency, before, after) => expectReplaced(dependency, before, after));

  test('without the prefix where a version of Node lacks it', () =>
    expectReplaced('uuid@8', `${UUID}v4();`, `import {randomUUID} from 'crypto';\nrandomUUID();`, {
      fields: {engines: {node: '^14.17.0 || >=16'}},
    }));

  test("with 'fs.promises' where 'fs/promises' is missing", () =>
    expectReplaced(
      'mkdirp@1',
      `const mkdirp = require('mkdirp');\nmkdirp('a');`,
      `const fs = require('fs');\nfs.promises.mkdir('a', {recursive: true});`,
      {fields: {engines: {node: '>=12'}}},
    ));

  test('with the braces of the other files, where its own has none', async () => {
    const {files} = await migrate({
      'package.json': manifest('mkdirp@1'),
      'a.js': `require('mkdirp').sync('a')\n`,
      'b.js': 'use({ a: 1 })\n',
    });

    expect(files['a.js']).toBe(`const { mkdirSync } = require('node:fs')\nmkdirSync('a', { recursive: true })\n`);
  });

  test('through a module that is loaded further down, unless the use runs before that', async () => {
    const [rimraf, fs] = [`const rimraf = require('rimraf');\n`, `const a = 1;\nconst fs = require('fs');\nfs.a();`];

    await expectReplaced('rimraf@3', `${rimraf}${fs}\nrimraf.sync('a');`, `${fs}\nfs.rmSync('a', ${RM});`);
    await expectReplaced(
      'rimraf@3',
      `${rimraf}rimraf.sync('a');\n${fs}`,
      `const {rmSync} = require('fs');\nrmSync('a', ${RM});\n${fs}`,
    );
  });

  test('a Buffer that JSDoc names', () => {
    const code = `/** @param {Buffer} a */\nexports.is = (a) => Buffer.isBuffer(a);`;

    return expectReplaced('safe-buffer@5.2.1', `const {Buffer} = require('safe-buffer');\n\n${code}`, code);
  });

  test('in a file with CRLF', () =>
    expectReplaced(
      'uuid@9',
      `import {v4} from "uuid";\r\n\r\nv4();\r`,
      `import {randomUUID} from "node:crypto";\r\n\r\nrandomUUID();\r`,
    ));

  test.each([
    ['const id = v4();\nlog(`${id}`);', 'const id = randomUUID();\nlog(`${id}`);'],
    ['let id = v4();', 'let id: string = randomUUID();'],
    ['class A {\n  id = v4();\n}', 'class A {\n  id: string = randomUUID();\n}'],
    [
      'class A {\n  #id = v4();\n  constructor(private b = v4()) {}\n}',
      'class A {\n  #id: string = randomUUID();\n  constructor(private b: string = randomUUID()) {}\n}',
    ],
    ['function f(id = v4()) {}', 'function f(id: string = randomUUID()) {}'],
    ['const a: A = {id: v4()};', 'const a: A = {id: randomUUID()};'],
    ['const a = {id: v4()};', 'const a = {id: randomUUID() as string};'],
  ])('and keeps the type of %j', (before, after) => expectReplaced('uuid@9', UUID + before, CRYPTO + after, TYPED));

  test.each([
    [`import uuid = require('uuid');\nuuid.v4();`, `${CRYPTO}randomUUID();`],
    [
      `${UUID}import type {randomUUID as T} from 'crypto';\nlet a: typeof T;\nv4();`,
      `import {randomUUID} from 'crypto';\nimport type {randomUUID as T} from 'crypto';\nlet a: typeof T;\nrandomUUID();`,
    ],
    [`${UUID}const a = 1;`, `const a = 1;\nexport {};`],
  ])('in TypeScript: %j', (before, after) => expectReplaced('uuid@9', before, after, TYPED));

  test('and names the differences only of what it replaced', async () => {
    const notesFor = async (target) => {
      const dependencies = {rimraf: '5', uuid: '9'};
      const code = `${UUID}import {rimrafSync} from 'rimraf';\nv4();\nrimrafSync(${target});\n`;

      return (await migrate({'package.json': manifest('uuid@9', {dependencies}), 'a.js': code})).notes;
    };

    expect(await notesFor('paths')).toEqual([`package.json Removed 'uuid'.`]);
    expect(await notesFor(`'a'`)).toEqual([
      expect.stringContaining('maxRetries'),
      `package.json Removed 'uuid' and 'rimraf'.`,
    ]);
  });

  test('one use, and names the other', async () => {
    const code = `import {v1, v4} from 'uuid';\nv4();\nv1();\n`;
    const {files, left, notes} = await migrate({'package.json': manifest('uuid@9'), 'a.js': code});

    expect(files['a.js']).toBe(`${CRYPTO}import {v1} from 'uuid';\nrandomUUID();\nv1();\n`);
    expect(files['package.json']).toBe(manifest('uuid@9'));
    expect(left).toEqual([`a.js:4 'uuid' stays, since Node has nothing that is known to equal its 'v1'.`]);
    expect(notes).toEqual([]);
  });
});

describe('keeps', () => {
  const rimraf = `const rimraf = require('rimraf');\n`;
  const mkdirp = `const mkdirp = require('mkdirp');\n`;

  test.each([
    ['uuid@9', `${UUID}v4({random});`, 'takes no random bytes'],
    ['uuid@9', `${UUID}list.map(v4);`, 'it is handed on'],
    ['uuid@9', `export {v4} from 'uuid';`, 'it is exported'],
    ['uuid@9', `export const {v4} = await import('uuid');`, `loaded with 'import()'`],
    ['uuid@9', `let {v4} = require('uuid');\nv4 = other;\nv4();`, 'is given another value'],
    ['uuid@9', `try {\n  const {v4} = require('uuid');\n  v4();\n} catch {}`, 'only under a condition'],
    ['uuid@9', `${UUID}window.id = v4();`, `uses 'window'`],
    ['uuid@99', `${UUID}v4();`, 'not known for all of the versions'],
    ['uuid@npm:other@9', `${UUID}v4();`, 'its version cannot be told'],
    ['mkdirp@>=0.5', `${mkdirp}mkdirp.sync('a');`, 'not known for all of the versions'],
    ['mkdirp@0.5', `${mkdirp}mkdirp('a');`, 'takes a callback'],
    ['mkdirp@0.5', `${mkdirp}mkdirp('a', (error, made) => use(made));`, 'its result may be used'],
    ['mkdirp@1', `${mkdirp}exports.made = mkdirp.sync('a');`, 'its result may be used'],
    ['mkdirp@1', `${mkdirp}mkdirp('a').then(use);`, 'its result may be used'],
    ['mkdirp@1', `${mkdirp}mkdirp('a', {fs});`, 'its options'],
    ['mkdirp@1', `const make = require('util').promisify(require('mkdirp'));\nmake('a');`, 'promisify'],
    ['rimraf@3', `${rimraf}rimraf.sync('*.log');`, 'may be a glob'],
    ['rimraf@3', `${rimraf}exports.a = (dir) => rimraf.sync(dir);`, 'may be a glob'],
    ['rimraf@3', `${rimraf}for (const dir of all) rimraf.sync(dir);`, 'may be a glob'],
    ['rimraf@3', `${rimraf}let dir = 'a';\ndir += '*';\nrimraf.sync(dir);`, 'may be a glob'],
    ['rimraf@5', `${rimraf}rimraf.sync('*', {glob: true});`, 'does not have its options'],
    ['rimraf@5', `${rimraf}rimraf.sync(paths);`, 'may be a list'],
    ['rimraf@5', `${rimraf}if (rimraf.sync('a')) done();`, 'its result may be used'],
    ['node-fetch@2', `${FETCH}(await fetch(url)).body.pipe(out);`, `'body' of the response`],
    ['node-fetch@2', `${FETCH}fetch(url).then((res) => res.buffer());`, `'buffer' of the response`],
    ['node-fetch@2', `${FETCH}(await fetch(url)).headers.raw();`, `'headers' of the response`],
    ['node-fetch@2', `${FETCH}export const get = () => fetch(url);`, 'the response is handed on'],
    ['node-fetch@2', `${FETCH}await fetch(url, {agent});`, `option 'agent'`],
    ['node-fetch@2', `${FETCH}await fetch(url, {timeout: 5});`, `option 'timeout'`],
    ['node-fetch@2', `${FETCH}await fetch(url, {method: 'patch'});`, `option 'method'`],
    ['node-fetch@2', `${FETCH}await fetch(url, {method: 'PUT', body: stream});`, `option 'body'`],
    ['node-fetch@2', `${FETCH}await fetch(url, {headers: {Host: 'a'}});`, `option 'headers'`],
    ['node-fetch@2', `${FETCH}await fetch(url, options);`, 'its options may hold'],
    ['node-fetch@2', `${FETCH}await fetch('http://a:b@localhost');`, 'with a password'],
    ['node-fetch@2', `${FETCH}await fetch(url);\nawait fetch(url, {agent});`, `needs its 'fetch' elsewhere`],
    ['node-fetch@2', `${FETCH}fetch(url).catch((e) => e.code === 'ECONNRESET');`, 'looks at network errors'],
    ['node-fetch@2', `${FETCH}await fetch(url);\nhttp.globalAgent = proxy;`, 'globalAgent'],
    [
      'node-fetch@2',
      `import get, {Request} from 'node-fetch';\nawait get(wrap(new Request(url)));`,
      `makes a 'Request'`,
    ],
    ['abort-controller@3', `require('abort-controller/polyfill');`, 'for its effect'],
    ['abort-controller@3', `const A = require('abort-controller');\nnew A().abort('late');`, 'a reason'],
    ['object.entries@1', `require('object.entries').shim();`, `equal its 'shim'`],
    ['isarray@2', `const is = require('isarray');\nexports.a = (Array) => is(Array);`, `'Array' means something else`],
    ['xtend@4', `require('xtend')(a, b);`, 'symbols'],
    ['uuid@9', `export const a = 1;`, `Nothing seems to use 'uuid'`],
  ])('%s in %j', (dependency, code, cause) => expectKept(dependency, code, cause));

  test.each([
    [{engines: undefined}, 'Add the oldest version that you support'],
    [{engines: {node: '*'}}, 'Add the oldest version that you support'],
    [{engines: {node: '>=14.17'}}, `needs Node ^14.17.0 || >=15.6.0, and "engines" has >=14.17`],
    [{browser: 'a.js'}, 'may run in a browser'],
    [{devDependencies: {webpack: '5'}}, 'may run in a browser'],
    [{exports: {browser: './a.js', default: './a.js'}}, 'other runtimes'],
    [{resolutions: {uuid: 'patch:uuid@9#a.patch'}}, 'not known for all of the versions'],
    [{peerDependencies: {uuid: '9'}}, 'peer dependency'],
    [{jest: {moduleNameMapper: {'^uuid$': './b.js'}}}, 'moduleNameMapper'],
  ])('everything with %j', (fields, cause) => expectKept('uuid@9', `${UUID}v4();`, cause, {fields}));

  test.each([
    ['a.test.js', `jest.mock('uuid');`, `a.test.js:1 mocks 'uuid'`],
    ['a.test.js', `import * as uuid from 'uuid';\nvi.spyOn(uuid, 'v4');`, `a.test.js:2 mocks 'uuid'`],
    ['a.test.js', `require('uuid').v4 = () => 'a';`, `changes 'uuid'`],
    ['a.test.js', `require('proxyquire')('./a', {uuid: {}});`, `mocks 'uuid'`],
    ['a.test.js', `jest.mock('node:crypto');`, `mocks 'crypto'`],
    ['__mocks__/uuid.js', ``, `__mocks__/uuid.js mocks 'uuid'`],
    ['patches/uuid+9.0.0.patch', ``, `patches 'uuid'`],
  ])('what %s has a hand in: %j', (name, text, cause) =>
    expectKept('uuid@9', `${UUID}v4();`, cause, {others: {[name]: text}}),
  );

  test('requests that an old nock intercepts', async () => {
    const code = `export const a = await fetch(url).then((res) => res.status);`;

    await expectKept('node-fetch@2', FETCH + code, `'nock' may not see`, {fields: {devDependencies: {nock: '^13'}}});
    await expectReplaced('node-fetch@2', FETCH + code, code, {fields: {devDependencies: {nock: '^14'}}});
  });

  test('what would no longer type-check', async () => {
    const oldLib = {'tsconfig.json': json({compilerOptions: {lib: ['es5']}})};

    await expectKept('uuid@9', `${UUID}v4();`, `needs '@types/node' 14.17.0`, {name: 'a.ts'});
    await expectKept('node-fetch@2', `${FETCH}(await (await fetch(url)).json()).id;`, `'unknown'`, TYPED);
    await expectKept(
      'node-fetch@2',
      `import {Response} from 'node-fetch';\nlet a: Response;`,
      'its type is used',
      TYPED,
    );
    await expectKept('object-assign@4', `import assign from 'object-assign';\nassign(a, b);`, 'lib', {
      ...TYPED,
      others: oldLib,
    });
  });
});

describe('the dependency', () => {
  const run = (dependency, code, others, fields) =>
    migrate({'package.json': manifest(dependency, fields), 'a.js': code, ...others});

  test('goes with its types, although a string spells its name and a module is loaded by a computed one', async () => {
    const code = `${UUID}export const id = {type: 'uuid', sql: 'uuid primary key', value: v4()};\nawait import(engine);\n`;
    const {files, notes} = await run('uuid@9', code, {}, {devDependencies: {'@types/uuid': '9', 'other': '1'}});

    expect(JSON.parse(files['package.json'])).toMatchObject({devDependencies: {other: '1'}});
    expect(files['package.json']).not.toContain('uuid');
    expect(notes).toEqual([`package.json Removed 'uuid' and '@types/uuid'.`]);
  });

  test.each([
    [`execSync('rimraf dist');`, {}, 'a string may load or run it'],
    [`for (const name of ['rimraf']) await import(name);`, {}, 'a string may load or run it'],
    [`require.resolve('rimraf');`, {}, `'rimraf' stays`],
    [``, {bundleDependencies: ['rimraf']}, `'rimraf' stays`],
    [``, {scripts: {clean: 'rimraf dist'}}, `the script 'clean' runs 'rimraf'`],
  ])('stays for %j %j', async (more, fields, cause) => {
    const code = `import {rimrafSync} from 'rimraf';\nimport './b.js';\nrimrafSync('a');\n`;
    const {files, notes} = await run('rimraf@5', code, {'b.js': more}, fields);

    expect(files['a.js']).toContain('rmSync');
    expect(files['package.json']).toBe(manifest('rimraf@5', fields));
    expect(notes.join('\n')).toContain(cause);
  });

  test('is judged for each package of a workspace', async () => {
    const code = `${UUID}v4();\n`;
    const member = (name, fields) => manifest('uuid@9', {name, engines: undefined, ...fields});

    const {files, left} = await migrate({
      'package.json': manifest('isarray@2', {private: true, workspaces: ['packages/*']}),
      'packages/private/package.json': member('private', {private: true}),
      'packages/private/a.js': `import isArray from 'isarray';\n${UUID}isArray(v4());\n`,
      'packages/old/package.json': member('old', {engines: {node: '>=12'}}),
      'packages/old/a.js': code,
      'packages/published/package.json': member('published', {version: '1.0.0'}),
      'packages/published/a.js': code,
      'packages/mocked/package.json': member('mocked'),
      'packages/mocked/a.js': code,
      'packages/user/package.json': manifest('mocked@1', {name: 'user', devDependencies: {uuid: '9'}}),
      'packages/user/a.test.js': `jest.mock('uuid');\n`,
    });

    const declares = (name) => files[`packages/${name}/package.json`].includes('uuid');

    expect(files['packages/private/a.js']).toBe(`${CRYPTO}Array.isArray(randomUUID());\n`);
    expect(files['package.json']).not.toContain('isarray');
    expect(['private', 'old', 'published', 'mocked'].filter(declares)).toEqual(['old', 'published', 'mocked']);
    expect(left.map((line) => line.split(' ', 1)[0])).toEqual([
      'packages/mocked/a.js:2',
      'packages/old/a.js:2',
      'packages/published/package.json',
    ]);
  });
});
