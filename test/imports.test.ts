// What `redlint scan` finds among the imports of a project, and what its settings keep `putout --fix` from doing.
import {mkdirSync, symlinkSync} from 'node:fs';
import {expect, test} from 'vitest';
import {createProject} from './support/project.ts';

const importing = (...specifiers) => specifiers.map((specifier) => `import '${specifier}';\n`).join('');
const using = (...names) => ({
  'package.json': {type: 'module', devDependencies: Object.fromEntries(names.map((name) => [name, '*']))},
});
const tsconfig = (options, more?) => ({
  'tsconfig.json': {compilerOptions: {moduleResolution: 'bundler', ...options}, ...more},
});
const ALIASED = tsconfig({paths: {'@/*': ['./src/*']}});

async function scan(project) {
  const {stdout, stderr} = await project.redlint(['scan', '-f', 'json']);

  const messages = JSON.parse(stdout).errors.flatMap(({places}) =>
    places.filter(({rule}) => rule.includes('import')).map(({message}) => message),
  );

  return {messages, stderr};
}

test.each([
  ['rootDirs', {...tsconfig({rootDirs: ['src', 'gen']}), 'gen/a.d.ts': '', 'src/m.ts': importing('./a', './gone')}],
  ['moduleSuffixes', {...tsconfig({moduleSuffixes: ['_tv', '']}), 'a_tv.ts': '', 'm.ts': importing('./a', './gone')}],
  [
    'platforms',
    {
      ...using('react-native'),
      'a.ios.js': '',
      'b/index.web.tsx': '',
      'c@2x.png': '',
      'gone.test.js': '',
      'm.js': importing('./a', './b', './c.png', './gone'),
    },
  ],
  [
    'ignored files',
    {
      ...ALIASED,
      '.gitignore': '*.gen.ts\n/src/api/*.ts\n',
      'src/m.ts': importing('./a.gen', './a.gen.js', '@/a.gen', '@/api/b', './gone'),
    },
  ],
  [
    'output that is not built',
    {
      ...tsconfig({outDir: 'target'}, {include: ['src']}),
      'src/a.ts': '',
      'cli.js': importing('./target/a.js', './lib/a.js', './gone'),
    },
  ],
  [
    'a submodule that is not checked out',
    {'.gitmodules': '[submodule "a"]\n\tpath = empty\n', 'm.js': importing('./empty/a.js', './gone')},
  ],
  [
    'modules that a tool makes up',
    {
      ...using('@sveltejs/kit'),
      'tsconfig.json': {extends: './.svelte-kit/tsconfig.json'},
      'm.ts': importing('./$types', '$app/stores', './gone'),
    },
  ],
  [
    'packages that an alias fits too',
    {
      ...using('@app/kit'),
      ...tsconfig({baseUrl: '.', paths: {'@app/*': ['./*'], '@*': ['./*']}}),
      'History.ts': '',
      'm.ts': importing('@app/kit', '@b/c', 'history', './gone'),
    },
  ],
  [
    'a file that the project of the alias leaves out',
    {...tsconfig({paths: {'@/*': ['./src/*']}}, {include: ['src']}), 'template/m.ts': importing('@/a', './gone')},
  ],
  [
    'code that is only shown, or left to the browser',
    {
      'a.md': `\`\`\`js\n${importing('./b')}\`\`\`\n`,
      'm.js': `import(/* @vite-ignore */ './c.js');\n${importing('./gone')}`,
    },
  ],
  ['a `require` of its own', {'m.js': `${importing('./gone')}function require(id) {}\nrequire('./main');\n`}],
])('scan finds only what is missing, beside %s', async (_name, files) => {
  const project = createProject(files);

  mkdirSync(project.path('empty'));
  expect((await scan(project)).messages).toEqual([`Cannot find './gone'`]);
});

test.each([
  ['tsconfig.json', '@', ALIASED],
  ['package.json', '#app', {'package.json': {imports: {'#app/*': './src/*.js'}, devDependencies: {vite: '*'}}}],
  ['Vite', '~', {...using('vite'), 'vite.config.js': `export default {resolve: {alias: {'~': '/src'}}};\n`}],
  [
    'SvelteKit',
    '$lib',
    {...using('@sveltejs/kit'), 'svelte.config.js': `export default {kit: {files: {lib: 'src'}}};\n`},
  ],
])('missing files and wrong case behind an alias of %s, in components', async (_name, alias, files) => {
  const code = (name) => importing(`${alias}/gone`, `${alias}/${name}`);
  const project = createProject({
    ...files,
    'src/ui/badge.js': '',
    'src/A.vue': `<template><p /></template>\r\n<script setup>\r\n${code('UI/Badge')}</script>\r\n`,
    'src/B.svelte': `<script>\n${code('ui/badge')}</script>\n`,
    'src/C.astro': `---\n${code('ui/badge')}---\n`,
    'src/D.mdx': `${code('ui/badge')}\n# Title\n`,
  });

  expect((await scan(project)).messages.sort()).toEqual([
    ...Array.from({length: 4}, () => `Cannot find '${alias}/gone'`),
    `The letter case of '${alias}/UI/Badge' differs from the file's: '${alias}/ui/badge'`,
  ]);

  await project.redlint(['fix']);
  expect(project.read('src/A.vue')).toBe(
    `<template><p /></template>\r\n<script setup>\r\n${code('ui/badge')}</script>\r\n`,
  );
});

test('a missing base is named once, in place of the findings that it may prevent', async () => {
  const project = createProject({'tsconfig.json': {extends: 'shared'}, 'm.ts': importing('./a', './b')});
  const {messages, stderr} = await scan(project);

  expect(messages).toEqual([]);
  expect(stderr.match(/Cannot check.*/g)).toEqual([
    `Cannot check imports such as './a' in m.ts: tsconfig.json extends "shared", which cannot be found.`,
  ]);
});

test('fix writes no import of a file that does not exist', async () => {
  const main = importing('money', 'money/src/index', './size', './size.js');
  const project = createProject({
    'money/package.json': {name: 'money', main: 'dist/index.js', types: 'src/index.ts'},
    'money/src/index.ts': '',
    'node_modules/.keep': '',
    'size.ts': '',
    'main.js': main,
  });

  symlinkSync(project.path('money'), project.path('node_modules/money'), 'junction');
  expect((await scan(project)).messages).toEqual([]);
  await project.redlint(['fix']);
  expect(project.read('main.js')).toBe(main);
});

test('a move keeps an import open to every platform and root', async () => {
  const project = createProject({
    ...using('react-native'),
    ...tsconfig({rootDirs: ['src', 'gen'], paths: {'@/*': ['./src/*']}}),
    'gen/types.d.ts': '',
    'src/ui/a.ios.ts': '',
    'src/ui/a.android.ts': '',
    'src/m.ts': importing('./ui/a', '@/ui/a', './types'),
  });

  await project.redlint(['move', 'src/ui', 'src/parts']);
  expect(project.read('src/m.ts')).toBe(importing('./parts/a', '@/parts/a', './types'));
});

test.each([
  ['a missing base', {extends: './gone'}, 'a.ts', `import {a} from './a.js';\nexport {};\n`],
  ['a malformed file', '{"compilerOptions": {', 'a.ts', `import {a} from './a.js';\nexport {};\n`],
  [
    'a missing base, for JSX',
    {extends: './gone'},
    'a.jsx',
    `import {b, make} from './b.js';\nexport default <p>{b}</p>;\n`,
  ],
  ['erasable syntax', {compilerOptions: {erasableSyntaxOnly: true}}, 'a.ts', `import {a} from 'a';\nexport {};\n`],
  [
    '.ts imports',
    {compilerOptions: {rewriteRelativeImportExtensions: true}},
    'a.ts',
    `import {a} from './b.ts';\nexport {};\n`,
  ],
])('an import that seems unused stays with %s', async (_name, settings, name, code) => {
  const project = createProject({'tsconfig.json': settings, [name]: code});

  await project.putout(['--fix', name]);
  expect(project.read(name)).toBe(code);

  project.write({'tsconfig.json': {}});
  await project.putout(['--fix', name]);
  expect(project.read(name)).not.toBe(code);
});

const missing = (...specifiers) => specifiers.map((specifier) => `Cannot find '${specifier}'`);

test.each(['*.d.ts', '*.js', '*.json', 'index.js', 'src/**/*.js\nsrc/**/*.d.ts', '*\n!*/\n!*.ts'])(
  'a pattern for all files of a kind excuses no missing source: %j',
  async (pattern) => {
    const specifiers = ['./gone', './lost.js', './folder/gone'];
    const project = createProject({'.gitignore': `${pattern}\n`, 'src/a.ts': importing(...specifiers)});

    expect((await scan(project)).messages).toEqual(missing(...specifiers));
  },
);

test('a pattern for a name, or for a folder without sources, excuses a file of any kind', async () => {
  const project = createProject({
    '.gitignore': '*.d.ts\nconfig.json\nversion.js\n*.gen.ts\nparsers/*.js\nmade/\n',
    'a.ts': importing('./config', './version.js', './b.gen', './parsers/c.js', './made', './made/d', './gone'),
  });

  expect(await scan(project)).toEqual({messages: missing('./gone'), stderr: ''});
});

test.each([
  ['rootDirs', {rootDirs: ['.', 'gen']}, './gone.ts'],
  ['an alias', {paths: {'@/*': ['./*', './gen/*']}}, '@/gone'],
])('an ignored folder in %s gives a note until it is generated', async (_name, options, specifier) => {
  const project = createProject({...tsconfig(options), '.gitignore': 'gen\n', 'a.ts': importing(specifier)});

  expect(await scan(project)).toEqual({
    messages: [],
    stderr: expect.stringContaining(`'${specifier}' in a.ts: It may be in 'gen', which is not generated yet.`),
  });

  project.write({'gen/b.ts': ''});
  expect(await scan(project)).toEqual({messages: missing(specifier), stderr: ''});
});

test.each([
  ['@react-router/dev', '.react-router', ['./+types/a.ts', '../+types/root']],
  ['@sveltejs/kit', '.svelte-kit', ['./$types']],
])('the folder in which %s writes types hides nothing else', async (tool, folder, types) => {
  const project = createProject({
    ...using(tool),
    ...tsconfig({rootDirs: ['.', `${folder}/types`]}),
    '.gitignore': `${folder}\n`,
    'app/routes/a.ts': importing(...types, './gone.ts'),
  });

  expect(await scan(project)).toEqual({messages: missing('./gone.ts'), stderr: ''});
});

test.each([
  [{'tsconfig.json': {extends: './gen/tsconfig.json'}}, 'which cannot be found'],
  [{'vite.config.js': `import shared from 'shared';\nexport default {...shared};\n`}, 'cannot be read without running'],
  [{}, 'No alias that is known fits it'],
])('an alias that is not known is named by a scan and by a move: %j', async (settings, reason) => {
  const project = createProject({
    ...using('kit', 'shared'),
    ...settings,
    'src/i.ts': '',
    'src/u.ts': `${importing('@/i', '@/other', 'kit/i')}import.meta.glob('@/src/*.ts');\n`,
  });

  expect(await scan(project)).toEqual({messages: [], stderr: expect.stringContaining(reason)});

  const {stderr} = await project.redlint(['move', 'src/i.ts', 'src/j.ts']);

  expect(stderr).toContain(reason);
  expect(stderr.match(/src\/u\.ts:\d+ '.*/g)).toEqual([`src/u.ts:1 '@/i'`, `src/u.ts:4 '@/src/*.ts'`]);
});

test('a node_modules above the root changes nothing', async () => {
  const project = createProject({
    'node_modules/r/.git/HEAD': '',
    'node_modules/r/package.json': {name: 'r'},
    'node_modules/r/a.js': importing('./gone.js', './node_modules/b/c.js'),
  });

  const {stderr} = await project.redlint(['scan'], {cwd: project.path('node_modules/r')});

  expect(stderr.match(/Cannot find '.*'/g)).toEqual(missing('./gone.js'));
});

test.each([
  ['Vite', {'vite.config.js': `export default {resolve: {alias: {'@': '/src'}}};\n`}],
  ['tsconfig.json', ALIASED],
])('an alias of %s decides although a script names settings that are gone', async (_name, files) => {
  const project = createProject({
    ...files,
    'package.json': {scripts: {play: 'vite --config gone.ts'}},
    'src/a.ts': importing('@/gone'),
  });

  expect((await scan(project)).messages).toEqual(missing('@/gone'));
});

test('the URLs that Vue imports, and the module scripts of a page that Vite takes', async () => {
  const component = (logo) =>
    `<template><img src="./gone.png"><img src="${logo}"><img src="@/lost.png"><img src="/a.png"><img src="b.png">` +
    `<a href="./c"></a><Card src="./d.png" /></template>\n<style>@import "./gone.css";</style>\n<docs><img src="./e.png"></docs>\n`;
  const page = (main) =>
    ['./gone.js', '/src/lost.ts', main, '/served.js']
      .map((src) => `<script type="module" src="${src}"></script>\n`)
      .join('') + '<script src="./classic.js"></script>\n';

  const project = createProject({
    'vite.config.js': `export default {publicDir: 'www', resolve: {alias: {'@': '/src'}}};\n`,
    'index.html': page('/src/Main.ts'),
    'docs/other.html': page('./main.js'),
    'www/served.js': '',
    'src/main.ts': '',
    'src/Logo.png': '',
    'src/A.vue': component('./logo.png'),
    'src/B.svelte': '<img src="./f.png">\n',
  });

  expect((await scan(project)).messages.sort()).toEqual([
    ...missing('./gone.css', './gone.js', './gone.png', '/src/lost.ts', '@/lost.png'),
    `The letter case of './logo.png' differs from the file's: './Logo.png'`,
    `The letter case of '/src/Main.ts' differs from the file's: '/src/main.ts'`,
  ]);

  await project.redlint(['fix']);
  expect([project.read('src/A.vue'), project.read('index.html')]).toEqual([
    component('./Logo.png'),
    page('/src/main.ts'),
  ]);
});

test('relative imports of style sheets', async () => {
  const sheet = (theme) =>
    `@use '${theme}';\n@use './gone';\n@use 'on-a-load-path';\n@use './made';\n@import './parts/*', './output.css';\n`;

  const project = createProject({
    '.gitignore': '_made.scss\n',
    'a.scss': sheet('./Parts/Theme'),
    'parts/_theme.scss': '',
    'b.less': `@import (optional) './local';\n@import './lost';\n`,
    'c.css': `@import './a.css';\n@import url(./gone.css);\np { background: url(./d.png) }\n`,
  });

  expect((await scan(project)).messages.sort()).toEqual([
    ...missing('./gone', './gone.css', './lost'),
    `The letter case of './Parts/Theme' differs from the file's: './parts/theme'`,
  ]);

  await project.redlint(['fix']);
  expect(project.read('a.scss')).toBe(sheet('./parts/theme'));

  project.write({'package.json': {scripts: {css: 'sass --load-path=vendor a.scss'}}});
  expect(await scan(project)).toEqual({messages: missing('./gone.css'), stderr: expect.stringContaining('load paths')});
});

test('url() in the style sheets of a bundler', async () => {
  const urls = (...names) => names.map((name) => `a { background: url(${name}) }\n`).join('');
  const harmless = ['./logo.png#x', './made.png', './served.png', '/gone.png', 'gone.png', 'data:,./a'];

  const project = createProject({
    '.gitignore': 'made.png\n',
    'src/logo.png': '',
    'src/a.css': urls('./Logo.png?v=1', '"./gone.png"', ...harmless),
    'src/parts/inlined.css': urls('./logo.png'),
    'src/parts/_partial.scss': urls('./gone.png', '"./#{$name}.png"'),
    'src/A.vue': `<style lang="scss">${urls('../lost.png')}</style>`,
    'public/served.png': '',
    'public/b.css': urls('./gone.png'),
  });

  const recased = `The letter case of './Logo.png?v=1' differs from the file's: './logo.png?v=1'`;

  expect((await scan(project)).messages).toEqual([recased]);

  project.write(using('vite'));
  expect((await scan(project)).messages.sort()).toEqual([...missing('../lost.png', './gone.png'), recased]);

  await project.redlint(['fix']);
  expect(project.read('src/a.css')).toBe(urls('./logo.png?v=1', '"./gone.png"', ...harmless));
});

test('a glob behind an alias of the bundler follows a move', async () => {
  const project = createProject({
    'vite.config.js': `export default {resolve: {alias: {'~': '/src'}}};\n`,
    'src/pages/a.js': '',
    'src/m.js': `import.meta.glob('~/pages/*.js');\n`,
  });

  await project.redlint(['move', 'src/pages', 'src/views']);
  expect(project.read('src/m.js')).toBe(`import.meta.glob('~/views/*.js');\n`);
});

test('after a spread, the JSX factory is known once every key that can set it is written out', async () => {
  const settings = (more) =>
    `import shared from 'shared';\nexport default {...shared, esbuild: {jsxFactory: 'view'}${more}};\n`;
  const code = `import {view, other} from './b.js';\nexport default <p />;\n`;
  const project = createProject({'vite.config.js': settings(''), 'a.jsx': code});

  await project.putout(['--fix', 'a.jsx']);
  expect(project.read('a.jsx')).toBe(code);

  project.write({'vite.config.js': settings(', oxc: {}, plugins: []')});
  await project.putout(['--fix', 'a.jsx']);
  expect(project.read('a.jsx')).toBe(code.replace(', other', ''));
});
