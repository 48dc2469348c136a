import {describe, expect, test} from 'vitest';
import {memoryHost, Project} from '../index.ts';

const open = (files) =>
  new Project(
    memoryHost(
      Object.fromEntries(Object.entries({'package.json': '{}', ...files}).map(([name, text]) => [`/p/${name}`, text])),
    ),
  );

function aliasesOf(files) {
  const {aliases, unknown} = open(files).tools.resolutionOf('/p/src/a.js');

  return [
    ...aliases.map(({name, pattern, targets}) => `${name ?? pattern} ${targets.map(({to = '?'}) => to).join(' ')}`),
    ...unknown.map((reason) => reason.unknown),
  ];
}

const vite = (text, more) => aliasesOf({'vite.config.ts': text, ...more});
const IMPORTS = `import path, {resolve} from 'node:path'; import * as url from 'url'; import {defineConfig, mergeConfig} from 'vite';\n`;
const SETTINGS = `{resolve: {alias: {'@': resolve(__dirname, 'src')}}}`;

describe('the forms of a settings file', () => {
  test.each([
    `export default ${SETTINGS};`,
    `module.exports = ${SETTINGS};`,
    `export = ${SETTINGS};`,
    `exports.resolve = (${SETTINGS}).resolve;`,
    `export default defineConfig(${SETTINGS} satisfies A) as B;`,
    `export default defineConfig(({mode}) => (${SETTINGS}));`,
    `export default async function () { await 1; return ${SETTINGS}; }`,
    `export default [{}, ${SETTINGS}];`,
    `const config = ${SETTINGS}; export {config as default};`,
    `export default mergeConfig({}, defineConfig(${SETTINGS}));`,
    `const withX = require('x')({a: 1}); module.exports = withX(${SETTINGS});`,
    `export default {...${SETTINGS}, base: '/'};`,
    `export default {...(process.env.A && ${SETTINGS})};`,
    `export default make(); function make() { if (a) return {}; return ${SETTINGS}; }`,
    `const config = {resolve: {alias: {}}}; const {alias} = config.resolve; alias['@'] = resolve('src'); export default config;`,
    `export default Object.assign({}, ${SETTINGS});`,
    `const config = ${SETTINGS}; console.log(config, JSON.stringify(config)); export default config;`,
    `export default {resolve: {alias: [{find: '@', replacement: resolve('src')}]}};`,
    `export default {resolve: {alias: Object.fromEntries(['@'].map((name) => [name, resolve('src')]))}};`,
    `const alias = {}; for (const [key, to] of Object.entries({'@': 'src'})) alias[key] = resolve(to); export default {resolve: {alias}};`,
    `export default {plugins: [{name: 'own', config: () => (${SETTINGS})}]};`,
  ])('%s', (text) => {
    expect(vite(IMPORTS + text)).toEqual(['@ /p/src']);
  });

  test.each([
    `path.join(__dirname, 'src')`,
    `path.posix.resolve('src')`,
    `require('path').resolve(process.cwd(), './src')`,
    `resolve(import.meta.dirname, 'a', '../src')`,
    `url.fileURLToPath(new URL('./src', import.meta.url))`,
    `new URL('src', import.meta.url).pathname`,
    `path.join(path.dirname(url.fileURLToPath(import.meta.url)), 'src')`,
    `require.resolve('./src')`,
    '`${__dirname}/src`',
    `__dirname + '/src'`,
    `((dir) => path.join(__dirname, dir))('src')`,
    `'/src'`,
  ])('the path %s', (path) => {
    expect(vite(`${IMPORTS}export default {resolve: {alias: {'@': ${path}}}};`)).toEqual(['@ /p/src']);
  });

  test('both branches of a condition count', () => {
    expect(vite(`export default {resolve: {alias: {a: x ? './b' : './c', d: process.env.D || './e'}}}`)).toEqual([
      'a /p/b /p/c',
      'd ? /p/e',
    ]);
  });

  test('local files are followed, each with its own folder', () => {
    expect(
      vite(
        `import base from './build/base.js'; import {more} from './build/more'; export default {resolve: {alias: {...base.alias, ...more}}}`,
        {
          'build/base.ts': `export default {alias: {a: __dirname + '/a', b: require('./b.json').path}}`,
          'build/b.json': '{"path": "./b"}',
          'build/more.js': `require('../vite.config.ts'); exports.more = {c: 'preact'};`,
        },
      ),
    ).toEqual(['a /p/build/a', 'b /p/b', 'c preact']);
  });
});

describe('what cannot be read is unknown, with its line', () => {
  test.each([
    [`import {base} from 'shared';\nexport default {...base};`, '`...base` cannot be read'],
    [`import make from 'shared';\nexport default make({base: '/'});`, "`make({base: '/'})` cannot be read"],
    [`export default {resolve: {\nalias: {[name]: 'a'}}};`, "`[name]: 'a'` cannot be read"],
    [`import patch from 'x'; const c = {};\npatch(c); export default c;`, '`patch(c)` may change the settings'],
    [
      `const c = {resolve: {alias: {}}}; names().forEach((name) => {\nc.resolve.alias[name] = 'a'; }); export default c;`,
      'may change',
    ],
    [`const f = () => 1;\nconst g = () => g(); export default g();`, 'cannot be read'],
    [`export default {\nget resolve() { return {}; }};`, 'cannot be read'],
    [`\nimport base from './gone.js'; export default base;`, 'leads to no file'],
    [`export default {\n resolve: };`, 'syntax error'],
    [`export default {plugins: [{\nresolveId(id) {}}]};`, 'resolveId'],
  ])('%s', (text, cause) => {
    const [reason, ...others] = vite(text);

    expect(reason).toMatch(/^vite\.config\.ts:2: /);
    expect(reason).toContain(cause);
    expect(others).toEqual([]);
  });

  test('a spread after a key may replace it, and one before it may not', () => {
    expect(vite(`export default {...x(), plugins: [], resolve: {alias: {a: './a'}}}`)).toEqual(['a /p/a']);
    expect(vite(`export default {resolve: {alias: {a: './a'}}, ...x()}`)).toEqual([
      'a /p/a',
      expect.stringContaining('...x()'),
    ]);
  });

  test('settings that hold themselves, or never end, are read to an end', () => {
    expect(
      vite(`const a = {}; a.a = a; const b = [a]; b.push(b); export default {resolve: {alias: b}, plugins: b}`),
    ).toEqual(['a ']);
    expect(vite(`const f = () => () => f(); export default f;`)).toEqual([expect.stringContaining('cannot be read')]);
    expect(vite(`export default ${'['.repeat(20_000)}`)).toHaveLength(1);
  });

  test.each([
    ['.babelrc', '{\n"plugins": [}'],
    ['.mocharc.yml', 'a: 1\n- b'],
  ])('a malformed %s', (name, text) => {
    const [use] = open({[name]: text}).tools.at('/p');

    expect(use.paths()).toMatchObject([{unknown: expect.stringContaining(`${name}:2: this is not valid`)}]);
  });
});

describe.each([
  ['as it is', (text) => text],
  ['with CRLF and a byte order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('a string keeps its place in a file %s', (_, save) => {
  test.each([
    ['.mocharc.js', `// é😀\nmodule.exports = {\n\tspec: [require('path').join(__dirname, 'test/a.js')],\n};\n`],
    ['.mocharc.cjs', 'module.exports = {\n  spec: `test/a.js`,\n};\n'],
    ['.mocharc.jsonc', `// note\n{\n  /* spec */ "spec": ["test/a.js",],\n}\n`],
    ['.mocharc.json', `{\n  spec: 'test/a.js',\n}\n`],
    ['.mocharc.yml', `# note\nbase: &base\n  spec:\n    - test/a.js # one\n<<: *base\n`],
    ['.mocharc.yaml', `# note\rspec: test/a.js\r`],
    ['.mocharc.yaml', `spec: "test/a.js"\n`],
    ['package.json', `{\n  "mocha": {"spec": "test/a.js"}\n}\n`],
  ])('%s', (name, text) => {
    const saved = save(text);
    const [found, ...others] = open({[name]: saved})
      .tools.at('/p')[0]
      .paths();
    const [{file, start, end}] = found.literals;

    expect(others).toEqual([]);
    expect([found.role, found.path, file, saved.slice(start, end)]).toEqual([
      'entry',
      '/p/test/a.js',
      `/p/${name}`,
      'test/a.js',
    ]);
  });
});

test('each piece of a joined path knows the folder that it counts from', () => {
  const {tools} = open({
    'vite.config.js': `${IMPORTS}export default {resolve: {alias: {a: resolve(__dirname, 'src', 'lib')}}}`,
  });

  expect(tools.resolutionOf('/p/a.js').aliases[0].targets[0].literals).toMatchObject([
    {text: 'src', base: '/p'},
    {text: 'lib', base: '/p/src'},
  ]);
});
