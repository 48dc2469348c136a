// What `putout --migrate vitest` makes of the code of tests.
import {describe, expect, test} from 'vitest';
import {code, MANIFEST, migrate, type Texts} from './support.ts';

/** The test file afterwards, and under it what is left to do. */
async function rewritten(text: string, others: Texts = {}, name = 'a.test.js'): Promise<string> {
  const {files, left} = await migrate({[name]: text, ...others});

  return ['', files[name], ...left].join('\n');
}

const TYPED = {'tsconfig.json': {compilerOptions: {types: ['jest']}}};

test('an alias of the type of `done` goes with its last use', async () => {
  const text = code`
    import Done = jest.DoneCallback;

    it('a', (done: Done) => done());
  `;

  expect(await rewritten(text, TYPED, 'a.test.ts')).toBe(`\nit('a', () => new Promise<void>((done) => done()));\n`);
});

test('an alias of a global type is named', async () => {
  const text = `import Stream = NodeJS.ReadableStream;\nit('a', () => use(a as Stream));\n`;

  expect(await rewritten(text, TYPED, 'a.test.ts')).toContain('alias of a global type');
});

describe('globals', () => {
  test('jest becomes vi, and a local of either name keeps its meaning', async () => {
    const text = code`
      /** @jest-environment node */
      import vi from './vi.js';

      jest.setTimeout(10 * 1000);
      jest.useFakeTimers({advanceTimers: 5, doNotFake: ['nextTick'], now: 1});
      jest.useFakeTimers('modern');

      xit('a', () => jest.runTimersToTime(jest.now(), vi));
      it.failing('b', () => fail('no'));
      fdescribe.each([1])('c %p', (jest) => jest.fn());
      it('d', () => {
        jest.replaceProperty(process, 'env', {id: process.env.JEST_WORKER_ID});
      });
    `;

    expect(await rewritten(text)).toMatchInlineSnapshot(`
      "
      /** @vitest-environment node */
      import localVi from './vi.js';

      vi.setConfig({testTimeout: 10 * 1000, hookTimeout: 10 * 1000});
      vi.useFakeTimers({shouldAdvanceTime: true, advanceTimeDelta: 5, now: 1});
      vi.useFakeTimers();

      it.skip('a', () => vi.advanceTimersByTime(Date.now(), localVi));
      it.fails('b', () => expect.fail('no'));
      describe.only.each([1])('c %o', (jest) => jest.fn());
      it('d', () => {
        vi.spyOn(process, 'env', 'get').mockReturnValue({id: process.env.VITEST_POOL_ID});
      });
      "
    `);
  });

  test('@jest/globals', async () => {
    expect(await rewritten(`import {it, jest} from "@jest/globals"\n\nit("a", () => { jest.fn() })\n`)).toBe(
      `\nimport {it, vi} from "vitest"\n\nit("a", () => { vi.fn() })\n`,
    );
    expect(await rewritten(`const {jest} = require('@jest/globals');\nit('a', () => jest.fn());\n`)).toBe(
      `\nit('a', () => vi.fn());\n`,
    );
  });

  test('CRLF and a BOM stay', async () => {
    const text = `\uFEFFit('a', (done) => {\r\n\tjest.fn(done);\r\n});\r\n`;
    const plain = await rewritten(text.slice(1).replaceAll('\r', ''));

    expect(await rewritten(text)).toBe(`\n\uFEFF${plain.slice(1).replaceAll('\n', '\r\n')}`);
  });

  test(`other runners' tests, and code that only asks for Jest, stay`, async () => {
    const others = {
      'e2e/flow.js': `it('a', (done) => done());\n`,
      'src/timers.js': `export const advance = () => typeof jest !== 'undefined' && jest.runAllTimers();\n`,
    };
    const {files, left} = await migrate({...others, 'a.test.js': `import './src/timers.js';\n`});

    expect(files).toMatchObject(others);
    expect(left).toEqual([`src/timers.js:1 This asks whether Jest runs. Vitest sets 'process.env.VITEST'.`]);
  });
});

test(`code that would see the flags of Vitest's process is named`, async () => {
  const {left} = await migrate({'spawn.js': 'exports.flags = process.execArgv;\n'});

  expect(left).toEqual([expect.stringContaining(`spawn.js:1 Vitest starts tests with flags of its own`)]);
});

describe('callbacks', () => {
  test('done', async () => {
    const text = code`
      it('plain', (done) => {
        // Later.
        setTimeout(done, 1);
      });

      it('errors', function (done) {
        load().then(() => done(), done.fail);
      }, 100);

      it.each([1])('table', (size, done) => read(size, done));
      it.each([1])('no done', (size) => read(size));
      it('async', async (done) => done());
    `;

    expect(await rewritten(text)).toMatchInlineSnapshot(`
      "
      it('plain', () => new Promise((done) => {
        // Later.
        setTimeout(done, 1);
      }));

      it('errors', () => new Promise((resolve, reject) => {
        const done = (error) => error ? reject(error) : resolve();
        load().then(() => done(), reject);
      }), 100);

      it.each([1])('table', (size) => new Promise((resolve, reject) => {
        const done = (error) => error ? reject(error) : resolve();
        read(size, done);
      }));
      it.each([1])('no done', (size) => read(size));
      it('async', async (done) => done());

      a.test.js:16 Vitest has no 'done' callback. Return a promise."
    `);
  });

  test('hooks that return a value', async () => {
    const text = code`
      beforeEach(() => save.mockClear());
      beforeAll(() => connect());
      beforeAll(() => {
        open();

        return seed();
      });
      afterEach(() => jest.useRealTimers());
      afterAll(() => close());
    `;

    expect(await rewritten(text)).toMatchInlineSnapshot(`
      "
      beforeEach(() => {
        save.mockClear();
      });
      beforeAll(async () => {
        await connect();
      });
      beforeAll(async () => {
        open();

        await seed();
      });
      afterEach(() => {
        vi.useRealTimers();
      });
      afterAll(() => close());
      "
    `);
  });
});

describe('mock functions', () => {
  test('constructors get a function, and other mocks keep their arrow', async () => {
    const text = code`
      import {Pool} from 'pg';
      import './app.js';

      jest.mock('ioredis', () => jest.fn(() => ({get: jest.fn()})));
      global.ResizeObserver = jest.fn().mockImplementation(() => ({observe() {}}));
      jest.mocked(Pool).mockReturnValue(pool);
      const useUser = jest.fn(() => ({id: 1}));
      const Button = jest.fn(() => null);
    `;
    const app = `import Redis from 'ioredis';\nimport {Pool} from 'pg';\n\nnew Pool(new Redis());\n`;

    expect(await rewritten(text, {'app.js': app})).toMatchInlineSnapshot(`
      "
      import {Pool} from 'pg';
      import './app.js';

      vi.mock('ioredis', () => ({
          default: vi.fn(function () {
              return {get: vi.fn()};
          }),
      }));
      global.ResizeObserver = vi.fn().mockImplementation(function () {
          return {observe() {}};
      });
      vi.mocked(Pool).mockImplementation(function () {
          return pool;
      });
      const useUser = vi.fn(() => ({id: 1}));
      const Button = vi.fn(() => null);
      "
    `);
  });

  test('a spy that did nothing still does nothing', async () => {
    const text = code`
      const exit = jest.spyOn(process, 'exit').mockImplementation();
      const plain = jest.fn();

      afterEach(() => {
        exit.mockReset();
        plain.mockReset();
      });
      afterAll(() => {
        exit.mockReset();
        exit.mockReturnValue(1);
        jest.resetAllMocks();
      });
    `;

    expect(await rewritten(text)).toMatchInlineSnapshot(`
      "
      const exit = vi.spyOn(process, 'exit').mockImplementation(() => {});
      const plain = vi.fn();

      afterEach(() => {
        exit.mockReset().mockImplementation(() => {});
        plain.mockReset();
      });
      afterAll(() => {
        exit.mockReset();
        exit.mockReturnValue(1);
        vi.resetAllMocks();
      });

      a.test.js:11 After a reset, Vitest runs the real function of a spy, and the first one of 'vi.fn(f)'. Jest ran nothing. Check that no test counts on that."
    `);
  });
});

describe('mocks of modules', () => {
  test('a factory gets the default export that is imported', async () => {
    const text = code`
      import axios from 'axios';
      import fs, {readFileSync} from 'fs';
      import {v4} from 'uuid';
      import log from './log.js';

      jest.mock('axios', () => ({get: jest.fn()}));
      jest.mock('fs', () => ({...jest.requireActual('fs'), readFileSync: jest.fn()}));
      jest.mock('uuid', () => ({v4: () => 'id'}));
      jest.mock('./log.js', () => jest.fn());
      jest.mock('./b.js', () => ({__esModule: true, default: 1}));
    `;

    expect(await rewritten(text, {'log.js': 'export default () => {};\n'})).toMatchInlineSnapshot(`
      "
      import axios from 'axios';
      import fs, {readFileSync} from 'fs';
      import {v4} from 'uuid';
      import log from './log.js';

      vi.mock('axios', () => ({default: {get: vi.fn()}}));
      vi.mock('fs', async () => {
          const mock = {...await vi.importActual('fs'), readFileSync: vi.fn()};
          return {...mock, default: mock};
      });
      vi.mock('uuid', () => ({v4: () => 'id'}));
      vi.mock('./log.js', () => ({default: vi.fn()}));
      vi.mock('./b.js', () => ({__esModule: true, default: 1}));
      "
    `);
  });

  test('what a factory reads is hoisted, with what that needs', async () => {
    const text = code`
      const id = 1;
      const mockSave = jest.fn(() => id);
      const mockApi = {id, save: mockSave};
      class MockStore {}
      const mockUser = makeUser();

      jest.mock('api', () => ({api: mockApi, Store: MockStore, user: mockUser, later: () => mockLater()}));

      import {makeUser} from 'users';

      const mockLater = jest.fn();
    `;

    expect(await rewritten(text)).toMatchInlineSnapshot(`
      "
      const id = vi.hoisted(() => 1);
      const mockSave = vi.hoisted(() => vi.fn(() => id));
      const mockApi = vi.hoisted(() => ({id, save: mockSave}));
      const MockStore = vi.hoisted(() => class MockStore {});
      const mockUser = makeUser();

      vi.mock('api', () => ({api: mockApi, Store: MockStore, user: mockUser, later: () => mockLater()}));

      import {makeUser} from 'users';

      const mockLater = vi.fn();

      a.test.js:5 The factory of a mock reads this before it has a value. Make it inside 'vi.hoisted', with 'await import()' for what it needs."
    `);
  });

  test('require becomes import where Node would miss the mock or fail', async () => {
    const text = code`
      import * as os from 'os';

      const path = require('path');

      it('a', () => {
        jest.resetModules();
        jest.mock('./config', () => ({port: 1}), {virtual: true});
        jest.spyOn(os, 'cpus');

        const {start} = require('./server');
      });

      const load = () => require('./server').start;
      const real = () => jest.requireActual('./server');
    `;

    expect(await rewritten(text, {'server.js': 'export function start() {}\n'})).toMatchInlineSnapshot(`
      "
      import * as os from 'os';

      vi.mock('os', {spy: true});

      const path = require('path');

      it('a', async () => {
        vi.resetModules();
        vi.doMock('./config', () => ({port: 1}));
        vi.spyOn(os, 'cpus');

        const {start} = await import('./server');
      });

      const load = () => require('./server').start;
      const real = () => jest.requireActual('./server');

      a.test.js:7 Vitest has no virtual mocks. If the module does not exist, give it an alias in Vitest's settings.
      a.test.js:16 'jest.requireActual' is left. Vitest loads modules asynchronously. Make the function around it async, and use 'await vi.importActual()'.
      a.test.js:15 Vitest neither compiles nor mocks what 'require' loads. Use 'import', or 'await import()'."
    `);
  });

  test('requireActual moves out of a function that cannot wait', async () => {
    const text = code`
      import {a} from 'a';

      jest.mock('a', () => ({a: () => jest.requireActual('a').a()}));

      beforeAll(() => {
        a.mockImplementation((name) => jest.requireActual('b').b(jest.requireActual('c'), name));
      });
    `;

    expect(await rewritten(text)).toMatchInlineSnapshot(`
      "
      import {a} from 'a';

      vi.mock('a', async () => {
        const actual = await vi.importActual('a');
        return {a: () => actual.a()};
      });

      beforeAll(async () => {
        const actual2 = await vi.importActual('b');
        const actual3 = await vi.importActual('c');
        a.mockImplementation((name) => actual2.b(actual3, name));
      });
      "
    `);
  });

  test('a mock that a required file would miss is named', async () => {
    const text = `import './old.js';\n\njest.mock('fs');\n`;

    expect(await rewritten(text, {'old.js': `require('node:fs');\n`})).toContain(
      `a.test.js:3 'vi.mock' does not reach the 'require' in old.js.`,
    );
  });

  test('CommonJS mocks before it requires', async () => {
    const text = code`
      'use strict';

      const run = require('./run');
      const fs = require('fs');

      // No disk.
      jest.mock('fs', () => ({...jest.requireActual('fs'), rm: jest.fn()}));
      jest.mock('tmp');

      it('a', () => run(fs));
    `;

    expect(await rewritten(text, {'run.js': `module.exports = require('fs').rm;\n`})).toMatchInlineSnapshot(`
      "
      'use strict';

      const modules = require('./vitest.commonjs.cjs')(__filename);

      // No disk.
      modules.mock('fs', () => ({...modules.requireActual('fs'), rm: vi.fn()}));
      modules.mock('tmp');

      const run = require('./run');
      const fs = require('fs');

      it('a', () => run(fs));
      "
    `);
  });
});

describe('types', () => {
  const text = code`
    // The shop.
    import {load} from './load';

    let spy: jest.SpyInstance<string, [id: number]>;
    const mock = load as jest.Mock;
    const api: jest.Mocked<Api> = {get: jest.fn<number, []>()};
    let matcher: jest.CustomMatcher;

    it('a', (done: jest.DoneCallback) => {
      expect(jest.requireActual).toBeDefined();
      done();
    });
  `;

  test('with jest in the types of tsconfig.json', async () => {
    expect(await rewritten(text, TYPED, 'a.test.ts')).toMatchInlineSnapshot(`
      "
      // The shop.
      import type {Mocked, Mock, MockInstance} from 'vitest';
      import {load} from './load';

      let spy: MockInstance<(...args: [id: number]) => string>;
      const mock = load as Mock;
      const api: Mocked<Api> = {get: vi.fn<() => number>()};
      let matcher: jest.CustomMatcher;

      it('a', () => new Promise<void>((done) => {
        expect(jest.requireActual).toBeDefined();
        done();
      }));

      a.test.ts:8 Vitest has no type like 'jest.CustomMatcher'.
      a.test.ts:11 'jest.requireActual' is left. Vitest loads modules asynchronously. Make the function around it async, and use 'await vi.importActual()'."
    `);
    expect((await migrate(TYPED)).files['tsconfig.json']).toContain('"vitest/globals"');
  });

  test('without such a list, a file imports its globals', async () => {
    expect(
      await rewritten(`// The shop.\n\nimport {a} from './a';\n\nit('a', () => expect(jest.fn()));\n`, {}, 'a.test.ts'),
    ).toBe(
      `\n// The shop.\n\nimport {expect, it, vi} from 'vitest';\nimport {a} from './a';\n\nit('a', () => expect(vi.fn()));\n`,
    );
  });

  test('an interface that extends one, under the same name', async () => {
    const own = `interface Mock extends jest.Mock {}\n\nexport let a: jest.Mock;\n`;

    expect(await rewritten(own, TYPED, 'a.test.ts')).toMatchInlineSnapshot(`
      "
      import type {Mock as VitestMock} from 'vitest';

      interface Mock extends VitestMock {}

      export let a: VitestMock;
      "
    `);
  });

  test(`those of @jest/globals take a function already`, async () => {
    const own = `import {jest} from '@jest/globals';\n\nconst a: jest.Mock<() => 1> = jest.fn<() => 1>();\n`;

    expect(await rewritten(own, TYPED, 'a.test.ts')).toMatchInlineSnapshot(`
      "
      import {vi} from 'vitest';
      import type {Mock} from 'vitest';

      const a: Mock<() => 1> = vi.fn<() => 1>();
      "
    `);
  });
});

test('what has no equivalent stays, with its cause', async () => {
  const text = code`
    import * as express from 'express';

    jest.retryTimes(3);
    jest.isolateModules(() => express());
    jest.useFakeTimers({legacyFakeTimers: true, doNotFake: ['Date']});
    jest.mock('a').mock('b');
    expect(run).toThrowErrorMatchingSnapshot();
    expect(a).toEqual(jasmine.any(jest));
  `;

  expect(await rewritten(text)).toMatchInlineSnapshot(`
    "
    import * as express from 'express';

    jest.retryTimes(3);
    jest.isolateModules(() => express());
    vi.useFakeTimers({doNotFake: ['Date']});
    vi.doMock('a').mock('b');
    expect(run).toThrowErrorMatchingSnapshot();
    expect(a).toEqual(jasmine.any(jest));

    a.test.js:5 Vitest has no legacy timers. Its timers also fake 'Date', and are no mock functions.
    a.test.js:7 Vitest stores the whole error, as '[Error: text]', and Jest stored its message. Run 'vitest -u' and review the change.
    a.test.js:3 'jest.retryTimes' is left. Set 'retry' in Vitest's settings, or in the options of the test or the suite.
    a.test.js:4 'jest.isolateModules' is left. Vitest cannot isolate modules. Call 'vi.resetModules()', and load them with 'await import()'.
    a.test.js:8 Vitest lacks Jasmine's globals.
    a.test.js:8 There is no 'jest' object any more. Use 'vi'.
    a.test.js:1 Vitest cannot call what 'import * as' gives. Use a default import.
    a.test.js:5 Vitest has no 'doNotFake'. List what to fake in 'toFake'.
    a.test.js:6 'vi.mock' gives nothing to chain on. Write each call as a statement."
  `);
});

test('the keys of snapshots follow the titles', async () => {
  const {files, left} = await migrate({
    'package.json': MANIFEST,
    'a.test.js': code`
      describe('the cart', () => {
        it('adds (one)', () => {});
        it.each([1, 2])('holds %i items', () => {});
      });
    `,
    '__snapshots__/a.test.js.snap': code`
      // Jest Snapshot v1, https://goo.gl/fbAQLP

      exports[\`the cart adds (one): total 1\`] = \`1\`;

      exports[\`the cart holds 2 items 1\`] = \`2\`;

      exports[\`gone 1\`] = \`3\`;
    `,
  });

  expect(files['__snapshots__/a.test.js.snap']!.match(/^(?:\/\/ \w+|exports.*\])/gm)).toEqual([
    '// Vitest',
    'exports[`the cart > adds (one) > total 1`]',
    'exports[`the cart > holds 2 items 1`]',
    'exports[`gone 1`]',
  ]);
  expect(left).toEqual([expect.stringContaining('No test was found for some of its snapshots')]);
});
