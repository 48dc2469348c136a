// A case is `[title, size, files(size), command, check]`. `check` gets the output, a reader of the files and the size.
import assert from 'node:assert/strict';
import {filesOf, functions, lines, manifest, modules, range} from './inputs.js';

const count = (text, part) => text.split(part).length - 1;

const each = (name, part) => (_, read, size) => assert.equal(count(read(name), part), size);
const lacks = (name, part) => (_, read) => assert.ok(!read(name).includes(part));
const has = (name, part) => (_, read) => assert.ok(read(name).includes(part));
const says = (part) => (output, _, size) => assert.ok(count(output, part) >= size);

const FIX = ['putout', '--fix', '.'];
const BUMP = ['putout', '--no-config', '--fix', '--transform', '"v1" -> "v2"'];
const rewrite = (pattern, code) => ['putout', '--fix', '--pattern', pattern, '--rewrite', code, '.'];

const fixes = [
  [
    'YAML: keys in one map',
    4000,
    (n) => ({'a.yml': `group:\n${lines(n, (i) => `  key_${i}: text`)}uses: v1\n`}),
    [...BUMP, 'a.yml'],
    has('a.yml', 'v2'),
  ],
  [
    'YAML: a fix in each item of a list',
    1500,
    (n) => ({'a.yml': lines(n, (i) => `- {id: ${i}, uses: v1}`)}),
    [...BUMP, 'a.yml'],
    each('a.yml', 'v2'),
  ],
  [
    'YAML: a fix in each of many documents',
    200,
    (n) => ({'a.yml': lines(n, (i) => `---\nid: ${i}\nuses: v1`)}),
    [...BUMP, 'a.yml'],
    each('a.yml', 'v2'),
  ],
  [
    'TOML: a fix in each table',
    1000,
    (n) => ({'a.toml': lines(n, (i) => `[[step]]\nid = ${i}\nuses = "v1"\n`)}),
    [...BUMP, 'a.toml'],
    each('a.toml', 'v2'),
  ],
  [
    'Duplicate keys, in pairs',
    500,
    (n) => ({'a.js': `export default {\n${lines(n, (i) => `  key${i}: 1,\n  key${i}: 2,`)}};\n`}),
    FIX,
    each('a.js', 'key'),
  ],
  [
    'Duplicate keys, a block pasted twice',
    500,
    (n) => ({'a.js': `export default {\n${lines(n, (i) => `  key${i}: 1,`)}${lines(n, (i) => `  key${i}: 2,`)}};\n`}),
    FIX,
    each('a.js', 'key'),
  ],
  [
    'Duplicate keys, all the same',
    500,
    (n) => ({'a.js': `export default {\n${lines(n, (i) => `  key: ${i},`)}};\n`}),
    FIX,
    lacks('a.js', 'key: 0'),
  ],
  [
    'Fixes, each with its comments',
    500,
    (n) => ({'a.js': lines(n, (i) => `/** Step ${i}. */\nuse({id: 0, id: ${i}}); // why`)}),
    FIX,
    each('a.js', 'id:'),
  ],
  [
    'A chain of dead functions',
    100,
    (n) => ({'a.js': `function step0() {}\n${lines(n, (i) => `function step${i + 1}() { step${i}(); }`)}export {};\n`}),
    FIX,
    lacks('a.js', 'step'),
  ],
  [
    'Nested fixes',
    30,
    (n) => ({'a.js': `export const a = ${'old('.repeat(n)}1${')'.repeat(n)};\n`}),
    rewrite('old($A)', 'next($A)'),
    each('a.js', 'next'),
  ],
  [
    'One fix in a large file, in functions',
    15_000,
    (n) => ({'a.js': `${functions(n)}debugger;\n`}),
    FIX,
    lacks('a.js', 'debugger'),
  ],
];

const rewrites = [
  [
    'Rewrite: matches in one file',
    1000,
    (n) => ({'a.js': lines(n, (i) => `if (list.indexOf(${i}) !== -1) run();`)}),
    rewrite('$A.indexOf($B) !== -1', '$A.includes($B)'),
    each('a.js', 'includes'),
  ],
  [
    'Rewrite: matches that change an import',
    1000,
    (n) => ({'a.js': `import {v4} from 'uuid';\n\n${lines(n, (i) => `export const id${i} = v4();`)}`}),
    rewrite(`import {v4} from 'uuid'; v4()`, `import {randomUUID} from 'node:crypto'; randomUUID()`),
    each('a.js', 'randomUUID()'),
  ],
  [
    'Rewrite: matches, each with its comments',
    500,
    (n) => ({'a.js': lines(n, (i) => `/** Step ${i}. */\n// eslint-disable-next-line no-undef\nold(${i}); // why`)}),
    rewrite('old($A)', 'next($A)'),
    each('a.js', 'next('),
  ],
  [
    'Rewrite: statements in a row',
    500,
    (n) => ({'a.js': lines(n, (i) => `open(${i});\nclose(${i});`)}),
    rewrite('open($A); close($A);', 'touch($A);'),
    each('a.js', 'touch'),
  ],
  [
    'Rewrite: declarations in one scope',
    500,
    (n) => ({'a.js': `${lines(n, (i) => `const a${i} = old(${i});`)}export {};\n`}),
    rewrite('const $A = old($B);', 'const $A = next($B);'),
    each('a.js', 'next'),
  ],
  [
    'Rewrite: items under $$$',
    2000,
    (n) => ({'a.js': `save(${range(n).join(', ')}, done, {\n${lines(n, (i) => `  key${i}: 1,`)}  old: 1,\n});\n`}),
    rewrite('save($$$A, done, $$$B, {old: $V, $$$REST})', 'save($$$A, $$$B, {next: $V, $$$REST})'),
    has('a.js', 'next: 1'),
  ],
];

const MOVE = ['redlint', 'move'];

const trees = [
  [
    'Missing imports in one folder',
    400,
    (n) => filesOf(n, (i) => [`src/part${i}.js`, `import './gone${i}.js';\n`]),
    ['redlint', 'scan', '-f', 'json'],
    says('Cannot find'),
  ],
  ['Move: files in the folder', 200, modules, [...MOVE, 'src', 'app/parts'], each('main.js', 'app/parts')],
  [
    'Move: importers of the file',
    200,
    modules,
    [...MOVE, 'lib/helper.js', 'shared/helper.js'],
    has('src/part0.js', 'shared/'),
  ],
  [
    'Move: references in a style sheet, a page and package.json',
    200,
    (n) => ({
      ...filesOf(n, (i) => [`assets/icon${i}.svg`, `<svg id="${i}"/>\n`]),
      'site.css': lines(n, (i) => `.icon${i} { background: url(./assets/icon${i}.svg); }`),
      'README.md': lines(n, (i) => `![${i}](assets/icon${i}.svg)`),
      'package.json': manifest({scripts: filesOf(n, (i) => [`show${i}`, `cat assets/icon${i}.svg`])}),
    }),
    [...MOVE, 'assets', 'images'],
    each('site.css', 'images/'),
  ],
  [
    'Reference audit: strings that it names',
    200,
    (n) => ({
      ...filesOf(n, (i) => [`data/table${i}.csv`, `${i}\n`]),
      'load.py': lines(n, (i) => `load("data/table${i}.csv")`),
    }),
    [...MOVE, 'data', 'tables'],
    (output) => assert.match(output, /load\.py/),
  ],
  ['--unused: modules', 200, modules, ['redlint', 'scan', '--unused', '-f', 'json'], says('spare')],
  ['fix --unused: modules', 200, modules, ['redlint', 'fix', '--unused', '--unsafe'], lacks('src/part0.js', 'spare')],
  [
    'fix --unused: exports of one file',
    300,
    (n) => ({...modules(1), 'lib/helper.js': `export const helper = 1;\n${functions(n)}`}),
    ['redlint', 'fix', '--unused', '--unsafe'],
    lacks('lib/helper.js', 'total'),
  ],
  [
    'fix --unused: a chain of files',
    100,
    (n) => ({
      ...modules(1),
      'main.js': `import {used} from './link0.js';\n\nused();\n`,
      ...filesOf(n, (i) => [
        `link${i}.js`,
        `import {step${i + 1}} from './link${i + 1}.js';\n\nexport const step${i} = () => step${i + 1}();\n\nexport const used = () => ${i};\n`,
      ]),
      [`link${n}.js`]: `export const step${n} = () => 0;\n`,
    }),
    ['redlint', 'fix', '--unused', '--unsafe'],
    lacks('link0.js', 'step'),
  ],
  [
    'rename-export: importers',
    200,
    modules,
    ['redlint', 'rename-export', 'lib/helper.js', 'helper', 'increment'],
    has('src/part0.js', 'increment(0)'),
  ],
  [
    'rename-export: uses in one file',
    1000,
    (n) => ({
      ...modules(1),
      'main.js': `import {helper} from './lib/helper.js';\n\n${lines(n, (i) => `helper(${i});`)}`,
    }),
    ['redlint', 'rename-export', 'lib/helper.js', 'helper', 'increment'],
    each('main.js', 'increment('),
  ],
  [
    'move-export: importers',
    200,
    modules,
    ['redlint', 'move-export', 'lib/helper.js', 'helper', 'lib/sums.js'],
    has('src/part0.js', 'sums.js'),
  ],
];

const migrate = (recipe) => ['putout', '--migrate', recipe];

const recipes = [
  [
    '--migrate esm: modules',
    150,
    (n) => ({
      'package.json': manifest({type: undefined, main: 'main.js'}),
      'main.js': lines(n, (i) => `const {run${i}} = require('./src/part${i}');`) + lines(n, (i) => `run${i}();`),
      ...filesOf(n, (i) => [
        `src/part${i}.js`,
        `${i ? `const {run${i - 1}} = require('./part${i - 1}');\n\n` : ''}exports.run${i} = () => ${i ? `run${i - 1}()` : 0};\n`,
      ]),
    }),
    migrate('esm'),
    each('main.js', 'import '),
  ],
  [
    '--migrate esm: exports of one file',
    500,
    (n) => ({
      'package.json': manifest({type: undefined, main: 'main.js'}),
      'main.js': `const all = require('./all');\n\n${lines(n, (i) => `all.run${i}();`)}`,
      'all.js': lines(n, (i) => `exports.run${i} = () => ${i};`),
    }),
    migrate('esm'),
    lacks('all.js', 'exports.'),
  ],
  [
    'Recipe as data: modules',
    200,
    (n) => ({
      ...modules(n),
      'recipe.json': JSON.stringify({
        description: 'Rewrite, then move',
        steps: [{transforms: [{pattern: 'helper($A)', rewrite: 'helper($A, 1)'}]}, {move: {lib: 'shared'}}],
      }),
    }),
    migrate('./recipe.json'),
    has('src/part0.js', 'helper(0, 1)'),
  ],
  [
    'node-builtins: modules',
    150,
    (n) => ({
      'package.json': manifest({engines: {node: '>=22'}, dependencies: {uuid: '^9.0.0'}}),
      ...filesOf(n, (i) => [`src/part${i}.js`, `import {v4} from 'uuid';\n\nexport const id${i} = v4();\n`]),
    }),
    migrate('node-builtins'),
    has('src/part0.js', 'randomUUID'),
  ],
  [
    'direct-imports: modules behind one barrel',
    100,
    (n) => ({
      'package.json': manifest({private: true, main: 'main.js'}),
      'main.js': lines(n, (i) => `import './app/use${i}.js';`),
      'src/index.js': lines(n, (i) => `export * from './part${i}.js';`),
      ...filesOf(n, (i) => [`src/part${i}.js`, `export const run${i} = () => ${i};\n`]),
      ...filesOf(n, (i) => [`app/use${i}.js`, `import {run${i}} from '../src/index.js';\n\nrun${i}();\n`]),
    }),
    migrate('direct-imports'),
    has('app/use0.js', 'part0'),
  ],
  [
    'vitest: test files',
    100,
    (n) => ({
      'package.json': manifest({scripts: {test: 'jest'}, devDependencies: {jest: '^29.0.0'}}),
      ...filesOf(n, (i) => [
        `test/part${i}.test.js`,
        `test('${i}', () => {\n  expect(jest.fn()()).toBe(undefined);\n});\n`,
      ]),
    }),
    migrate('vitest'),
    has('test/part0.test.js', 'vi.fn'),
  ],
  [
    '--fix --dry-run: files in one folder',
    300,
    (n) => filesOf(n, (i) => [`src/part${i}.js`, `export const id = ${i};\ndebugger;\n`]),
    [...FIX, '--dry-run'],
    says('-debugger'),
  ],
  [
    '--verify: fixed files, of which one fails',
    100,
    (n) => filesOf(n, (i) => [`src/part${i}.js`, `export const id = ${i};\ndebugger;\n`]),
    [...FIX, '--verify', 'grep -q debugger src/part7.js'],
    (_, read) => assert.ok(read('src/part7.js').includes('debugger') && !read('src/part8.js').includes('debugger')),
  ],
];

export const CASES = [...fixes, ...rewrites, ...trees, ...recipes];
