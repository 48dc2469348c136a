import {expect, test} from 'vitest';
import {memoryHost, updateReferences} from '../index.ts';

function update(files, renames, root = '/p/', separator = '/') {
  const absolute = (name) => root + name.replaceAll('/', separator);
  const table = Object.fromEntries(Object.entries(files).map(([name, text]) => [absolute(name), text]));

  const updated = updateReferences({
    host: memoryHost(table),
    files: Object.keys(table),
    mentions: true,
    renames: Object.entries(renames).map(([from, to]) => ({from: absolute(from), to: absolute(to)})),
  });

  return Object.fromEntries(
    updated.map(({newPath, text}) => [newPath.slice(root.length).replaceAll(separator, '/'), text]),
  );
}

test.each([
  ['/p/', '/'],
  ['C:\\p\\', '\\'],
])('a moved folder keeps each specifier in its style, under %s', (root, separator) => {
  expect(
    update(
      {
        'main.js': `require('./lib'); require("./lib/"); require('./lib/a'); import('./lib/a.js?x'); require('./lib/r/' + n)`,
        'lib/index.js': `require('./a'); require('../main'); join(__dirname, '..', 'data.txt'); require('../built/later')`,
        'lib/a.js': `new URL('../data.txt', import.meta.url)`,
        'data.txt': '',
      },
      {lib: 'src/core'},
      root,
      separator,
    ),
  ).toEqual({
    'main.js': `require('./src/core'); require("./src/core/"); require('./src/core/a'); import('./src/core/a.js?x'); require('./src/core/r/' + n)`,
    'src/core/index.js': `require('./a'); require('../../main'); join(__dirname, '..', '..', 'data.txt'); require('../../built/later')`,
    'src/core/a.js': `new URL('../../data.txt', import.meta.url)`,
  });
});

test('spells out a name that the short form would no longer find', () => {
  expect(
    update(
      {
        'main.js': `require('./a'); require('./b'); require('./c')`,
        'a.js': '',
        'b/index.js': '',
        'c/index.js': '',
        'other.js': '',
      },
      {'a.js': 'a.cjs', 'b/index.js': 'b/main.js', 'other.js': 'c.js'},
    ),
  ).toEqual({
    'main.js': `require('./a.cjs'); require('./b/main'); require('./c/index')`,
  });
});

test('TypeScript keeps `.js`, and aliases follow their definition or the file', () => {
  expect(
    update(
      {
        'tsconfig.json':
          '\uFEFF{\r\n  // aliases\r\n  "compilerOptions": {"paths": {"@/*": ["./src/*"], "~ui/*": ["src/ui/*"],}}\r\n}',
        'src/main.ts': `import './a.js'; import '@/a'; import '~ui/button'; import '@/out';`,
        'src/a.ts': '',
        'src/out.ts': '',
        'src/ui/button.tsx': '',
      },
      {'src/a.ts': 'src/deep/b.ts', 'src/ui': 'src/views', 'src/out.ts': 'out.ts'},
    ),
  ).toEqual({
    'tsconfig.json':
      '\uFEFF{\r\n  // aliases\r\n  "compilerOptions": {"paths": {"@/*": ["./src/*"], "~ui/*": ["src/views/*"],}}\r\n}',
    'src/main.ts': `import './deep/b.js'; import '@/deep/b'; import '~ui/button'; import '../out';`,
  });
});

test('package.json follows a folder', () => {
  const manifest = (lib) =>
    JSON.stringify(
      {
        main: `${lib}/index`,
        types: `./${lib}/index.d.ts`,
        bin: {tool: `${lib}/cli.js`},
        exports: {'.': {import: `./${lib}/index.js`}, './lib/*': `./${lib}/*.js`},
        imports: {'#a': `./${lib}/cli.js`, '#b': 'lib'},
        files: [`${lib}/`, `!${lib}/**/*.map`],
        scripts: {lib: `npm run lib && eslint ${lib} "${lib}/**/*.js" --config=${lib}/cli.js; node ./${lib}/cli`},
      },
      null,
      '\t',
    );

  expect(
    update(
      {
        'package.json': manifest('lib'),
        'lib/index.js': `import '#a'`,
        'lib/index.d.ts': '',
        'lib/cli.js': '',
      },
      {lib: 'src/core'},
    ),
  ).toEqual({'package.json': manifest('src/core')});
});

test('a file that leaves a pattern stays exported, published and tested', () => {
  const {'package.json': text} = update(
    {
      'package.json': JSON.stringify({
        exports: {'./*': './*.js'},
        files: ['*.js'],
        scripts: {test: `tape 'test/*.js'`},
      }),
      'a.js': '',
      'b.js': '',
      'test/a.js': '',
      'test/b.js': '',
    },
    {'a.js': 'a.cjs', 'test/a.js': 'test/a.cjs'},
  );

  expect(JSON.parse(text)).toEqual({
    exports: {'./*': './*.js', './a': './a.cjs', './test/a': './test/a.cjs'},
    files: ['*.js', '*.cjs'],
    scripts: {test: `tape 'test/*.js' 'test/*.cjs'`},
  });
});

test('an entry point that was implied is named', () => {
  expect(update({'package.json': '{\n  "name": "a"\n}\n', 'index.js': ''}, {'index.js': 'index.cjs'})).toEqual({
    'package.json': '{\n  "name": "a",\n  "main": "index.cjs"\n}\n',
  });
});

test('two files may trade names', () => {
  expect(
    update(
      {'m.js': `import a from './a.js'; import b from './b.js'`, 'a.js': '', 'b.js': ''},
      {'a.js': 'b.js', 'b.js': 'a.js'},
    ),
  ).toEqual({'m.js': `import a from './b.js'; import b from './a.js'`});
});

test('names are escaped for the string and for the URL', () => {
  expect(update({'m.js': `import './a.js'; require('./a')`, 'a.js': ''}, {'a.js': `it's #1.js`})).toEqual({
    'm.js': `import './it\\'s %231.js'; require('./it\\'s #1')`,
  });
});

test('a deep import of a workspace keeps the package name', () => {
  expect(
    update(
      {
        'package.json': '{"workspaces": ["packages/*"]}',
        'packages/a/package.json': '{"name": "@x/a"}',
        'packages/a/lib/one.js': '',
        'packages/b/App.vue': `<p>import '@x/a/lib/one'</p><script>import '@x/a/lib/one'</script>`,
      },
      {'packages/a/lib': 'packages/a/src'},
    ),
  ).toEqual({
    'packages/b/App.vue': `<p>import '@x/a/lib/one'</p><script>import '@x/a/src/one'</script>`,
  });
});

test.each([
  ['a.astro', `---\nimport './lib/x.js';\n---\n<script>import './lib/x.js'</script><img src=./lib/x.png>`],
  ['a.mdx', `import './lib/x.js'\n\n![x](lib/x.png)`],
  ['a.html', `<script type="module">import './lib/x.js'</script><script src="/lib/x.js"></script>`],
  ['a.svelte', `<img srcset="lib/x.png 1x, lib/x.png?w=2 2x"><style lang="less">@import (less) 'lib/y';</style>`],
  [
    'a.vue',
    `<script src="./lib/x.js"></script><template><img :src="require('@/lib/x.png')" src="~@/lib/x.png"></template>`,
  ],
  ['a.scss', `@use 'lib/x'; @use './lib/_x.scss'; @use '@/lib/x'; @forward 'lib'; a {b: url("lib/#{$c}.png")}`],
  ['a.styl', `@import 'lib/x.css'\na\n  b: url(lib/x.png)`],
  ['a.ts', `@Component({styleUrl: './lib/x.css', styleUrls: ['./lib/_x.scss']}) class A {}`],
  ['a.test.js', `vi.mock('./lib/x'); vi.mock(import('./lib/x.js')); jest.requireActual('@/lib/x')`],
  ['a.sass', `@import lib/x, lib/_x`],
  ['a.module.css', `a {composes: b from './lib/x.css'} @value c from './lib/x.css';`],
  [
    'a.js',
    `import.meta.glob(['./lib/**/*.js', '!./lib/x.js']); require.context('@/lib', true); import(\`@/lib/\${a}.js\`); import.meta.glob('/lib/*'); f({templateUrl: './lib/x.png'})`,
  ],
])('a move follows into %s', (name, text) => {
  const library = ['x.js', 'x.png', 'x.css', '_x.scss', '_index.scss', 'y.less'].map((file) => [`lib/${file}`, '']);
  const tsconfig = '{"compilerOptions": {"paths": {"@/*": ["./*"]}, "allowJs": true}}';
  const files = {[name]: text, 'package.json': '{}', 'tsconfig.json': tsconfig, ...Object.fromEntries(library)};

  expect(update(files, {lib: 'src/parts'})).toEqual({[name]: text.replaceAll(/\blib\b/g, 'src/parts')});
});

test('a specifier that starts with a slash follows from the root of Vite, or behind its alias', () => {
  const page = (folder) => `<script type="module">import '/src/${folder}/a.js'; import '/@/${folder}/a'</script>`;

  const files = {
    'package.json': '{}',
    'vite.config.js': `export default {resolve: {alias: {'/@': '/src'}}}`,
    'index.html': page('ui'),
    'src/ui/a.js': '',
  };

  expect(update(files, {'src/ui': 'src/parts'})).toEqual({'index.html': page('parts')});
  expect(update({'index.html': page('ui'), 'src/ui/a.js': ''}, {'src/ui': 'src/parts'})).toEqual({});
});

test('a renamed partial is named as before, and an example in a document stays', () => {
  const files = {'a.scss': `@use 'ink';`, '_ink.scss': '', 'a.md': '[a](_ink.scss) `[a](_ink.scss)`'};

  expect(update(files, {'_ink.scss': 'theme/_paint.scss'})).toEqual({
    'a.scss': `@use 'theme/paint';`,
    'a.md': '[a](theme/_paint.scss) `[a](_ink.scss)`',
  });
});

test('a file that hides a dependency of the same name is still followed', () => {
  const files = {
    'package.json': '{"dependencies": {"config": "^3.0.0", "react": "^19.0.0"}}',
    'tsconfig.json': '{"compilerOptions": {"baseUrl": "."}}',
    'config/index.ts': '',
    'a.ts': `import 'config'; import 'react'`,
  };

  expect(update(files, {config: 'settings'})).toEqual({'a.ts': `import 'settings'; import 'react'`});
});
