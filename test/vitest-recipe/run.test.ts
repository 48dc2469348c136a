// A project that `putout --migrate vitest` has migrated runs under Vitest.
import {realpathSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, node, repository} from '../support/project.ts';
import {code, MANIFEST} from './support.ts';

const packageOf = (name: string, text: string): Record<string, string | object> => ({
  [`node_modules/${name}/package.json`]: {name, version: '1.0.0'},
  [`node_modules/${name}/index.js`]: text,
});

const SHOP = {
  'package.json': MANIFEST,
  '.gitignore': 'node_modules\n',
  ...packageOf('mailer', `exports.send = () => 'real';\n`),
  ...packageOf('dice', `exports.roll = () => 'real';\n`),
  '__mocks__/mailer.js': `export const send = jest.fn(() => 'fake');\n`,
  '__mocks__/dice.js': `exports.roll = jest.fn(() => 4);\n`,
  'jest.config.js': code`
    module.exports = {
      preset: 'ts-jest',
      testRegex: '/test/.*\\.[jt]s$',
      moduleNameMapper: {'^@/(.*)$': '<rootDir>/src/$1'},
      globals: {__DEV__: true},
      setupFilesAfterEnv: ['./setup.js'],
    };
  `,
  'src/store.ts': `export default class Store {\n  save(): string {\n    return 'real';\n  }\n}\n`,
  'src/config.ts': `export const port = Number(process.env.PORT);\nexport const name = 'shop';\n`,
  'src/cart.ts': code`
    import {send} from 'mailer';
    import Store from '@/store';
    import {name, port} from './config';

    export const checkOut = () => [new Store().save(), send(), name, port];
  `,
  'test/cart.ts': code`
    const mockSave = jest.fn(() => 'saved');

    jest.mock('@/store', () => jest.fn(() => ({save: mockSave})));
    jest.mock('../src/config', () => ({...jest.requireActual('../src/config'), port: 1}));

    import * as os from 'os';
    import {checkOut} from '../src/cart';

    describe('the cart', () => {
      beforeEach(() => mockSave.mockClear());

      it('checks out', () => {
        expect(checkOut()).toMatchSnapshot('order');
        expect(__DEV__).toBe(true);
      });

      it('waits', (done) => {
        jest.useFakeTimers('modern');
        setTimeout(() => done(mockSave.mock.calls[0]), 9000);
        jest.runAllTimers();
        jest.useRealTimers();
      });

      it.failing('fails through done', (done) => done(new Error('no')));

      it('spies', () => {
        const spy: jest.SpyInstance = jest.spyOn(os, 'platform').mockImplementation();

        expect(os.platform()).toBeUndefined();
        spy.mockReset();
        expect(os.platform()).toBeUndefined();
      });

      it('loads anew', () => {
        jest.resetModules();
        jest.doMock('../src/config', () => ({name: 'other', port: 2}));

        expect(require('../src/cart').checkOut()).toContain('other');
      });
    });
  `,
  'test/__snapshots__/cart.ts.snap': code`
    // Jest Snapshot v1, https://goo.gl/fbAQLP

    exports[\`the cart checks out: order 1\`] = \`
    [
      "saved",
      "fake",
      "shop",
      1,
    ]
    \`;
  `,
  'src/tax.js': `export const rate = () => 20;\nexport const round = Math.round;\n`,
  'src/__mocks__/tax.js': code`
    const tax = jest.createMockFromModule('../tax');

    tax.round = Math.floor;
    module.exports = tax;
  `,
  'setup.js': `require('node:util');\n\njest.mock('./src/tax');\n`,
  'test/tax.js': code`
    const {port} = require('../src/config');

    test('takes the mock of the setup file', async () => {
      const {rate, round} = await import('../src/tax');

      expect([rate(), round(1.9), port]).toEqual([undefined, 1, NaN]);
    });
  `,
  'lib/clock.js': `exports.now = () => 'real';\n`,
  'lib/count.js': `let count = 0;\n\nmodule.exports = () => ++count;\n`,
  'lib/report.js': code`
    const {roll} = require('dice');
    const fs = require('node:fs');
    const {now} = require('./clock');

    module.exports = () => [fs.existsSync('/nowhere'), now(), roll()];
  `,
  'test/report.js': code`
    const report = require('../lib/report');
    const clock = require('../lib/clock');

    jest.mock('../lib/clock');
    jest.mock('fs', () => ({...jest.requireActual('fs'), existsSync: jest.fn(() => true)}));

    test('mocks what the code requires', () => {
      clock.now.mockReturnValue('noon');

      expect(report()).toEqual([true, 'noon', 4]);
      expect(jest.requireActual('../lib/clock').now()).toBe('real');

      jest.doMock('../lib/clock', () => ({}));
      expect(require('../lib/clock')).toBe(clock);
    });

    test('loads anew', () => {
      expect(require('../lib/count')()).toBe(1);
      jest.isolateModules(() => expect(require('../lib/count')()).toBe(1));
      expect(require('../lib/count')()).toBe(2);
      jest.resetModules();
      expect(require('../lib/count')()).toBe(1);
    });
  `,
};

const WORKSPACE = {
  'package.json': {
    scripts: {test: 'jest -i --ci --verbose --bail'},
    workspaces: ['packages/*'],
    devDependencies: {jest: '^28.1.0', react: '^18.0.0', vite: '^7.0.0'},
    jest: {projects: ['<rootDir>/packages/*']},
  },
  '.gitignore': 'node_modules\n',
  ...packageOf('react', ''),
  'node_modules/react/package.json': {name: 'react', version: '18.0.0'},
  'node_modules/react/jsx-dev-runtime.js': 'exports.jsxDEV = (type) => ({tag: type});\n',
  'packages/ui/package.json': {name: 'ui'},
  'packages/ui/__tests__/jsx.js': code`
    const order = [];

    afterEach(() => order.push(1));
    afterEach(() => order.push(2));

    it('reads JSX', () => expect(<b />).toMatchInlineSnapshot(\`
      Object {
        "tag": "b",
      }
    \`));

    it('ran the hooks in their order', () => expect(order).toEqual([1, 2]));
  `,
  'packages/app/package.json': {name: 'app', jest: {moduleNameMapper: {'\\.svg$': '<rootDir>/stub.js'}}},
  'packages/app/vite.config.js': `export default () => ({define: {TITLE: '"shop"'}});\n`,
  'packages/app/stub.js': `export default 'stub';\n`,
  'packages/app/a.test.js': `import logo from './logo.svg';\n\nit('a', () => expect([logo, TITLE]).toEqual(['stub', 'shop']));\n`,
};

test.each([
  ['a package', SHOP, /Tests +7 passed \| 1 expected fail \(8\)/],
  ['a workspace', WORKSPACE, /Tests +3 passed \(3\)/],
])('the tests of %s pass, and a second run changes nothing', async (_, files, total) => {
  const project = createProject(files);
  const {code: status, stdout} = await project.putout(['--migrate', 'vitest']);
  const migrated = project.snapshot();

  expect([status, stdout]).toEqual([0, expect.not.stringContaining('Left to do')]);
  expect((await project.putout(['--migrate', 'vitest'])).stdout).toContain('There is nothing to change.');
  expect(project.snapshot()).toEqual(migrated);

  symlinkSync(realpathSync(join(repository, 'node_modules/vitest')), project.path('node_modules/vitest'));

  const [, ...args] = JSON.parse(project.read('package.json')).scripts.test.split(' ');

  // In CI, a snapshot that is not found fails its test.
  const run = await project.run(node, ['node_modules/vitest/vitest.mjs', ...args], {env: {CI: '1'}});

  expect(run.stdout + run.stderr).toMatch(total);
  expect(run.code).toBe(0);
});
