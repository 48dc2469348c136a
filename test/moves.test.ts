// What follows a move besides imports, and what the user is told about the rest.
import {existsSync, symlinkSync} from 'node:fs';
import {expect, test} from 'vitest';
import {createProject, DIRTY, node} from './support/project.ts';

test('names through the own package follow, in strings too, and so do commands without an extension', async () => {
  const project = createProject({
    'package.json': {name: '@scope/gen'},
    'lib/a.js': '',
    'index.js': `require('@scope/gen/lib/a'); emit("require('@scope/gen/lib/a.js')");`,
    'test.js': String.raw`match(/@scope\/gen\/lib\/a\.js/, '@scope/gen/lib/no', 'gen/lib/a');`,
    'bin/run': `#!/usr/bin/env node\nrequire('../lib/a');\n`,
    'bin/shell': `#!/bin/sh\nrequire('../lib/a');\n`,
    'bench/node_modules/@scope/gen/lib/a.js': '',
    'bench/old.js': `require('@scope/gen/lib/a');`,
  });

  expect((await project.redlint(['move', 'lib', 'src/core'])).code).toBe(0);

  expect(['index.js', 'test.js', 'bin/run', 'bin/shell', 'bench/old.js'].map((name) => project.read(name))).toEqual([
    `require('@scope/gen/src/core/a'); emit("require('@scope/gen/src/core/a.js')");`,
    String.raw`match(/@scope\/gen\/src\/core\/a\.js/, '@scope/gen/lib/no', 'gen/lib/a');`,
    `#!/usr/bin/env node\nrequire('../src/core/a');\n`,
    `#!/bin/sh\nrequire('../lib/a');\n`,
    `require('@scope/gen/lib/a');`,
  ]);
});

test('what was ignored or known stays so', async () => {
  const project = createProject({
    '.gitignore': '# src/lib/x\r\nsrc/lib/*.env\r\n!/src/lib/sample.env\r\nsrc/lib/gen/\r\nlib\r\n!src/lib\r\n',
    '.putout.json': {ignore: ['src/lib/vendor.js']},
    'src/lib/secret.env': 'key',
    'src/lib/vendor.js': DIRTY,
    'src/lib/known.js': DIRTY,
  });

  await project.putout(['--write-baseline', '.']);
  project.commitAll();
  await project.redlint(['move', 'src/lib', 'core']);

  expect(project.read('.gitignore')).toBe(
    '# src/lib/x\r\ncore/*.env\r\n!/core/sample.env\r\ncore/gen/\r\nlib\r\n!/core\r\n',
  );

  expect(project.git('check-ignore', 'core/secret.env')).toBe('core/secret.env\n');
  expect(await project.findings()).toEqual([]);
  expect(await project.findings(['--no-baseline', '.'])).toEqual(['core/known.js remove-debugger']);
});

test('the links that a move breaks are named', async () => {
  const project = createProject({'lib/a.js': '', 'top.js': ''});

  symlinkSync('lib/a.js', project.path('in.js'));
  symlinkSync('../top.js', project.path('lib/out.js'));
  symlinkSync('a.js', project.path('lib/beside.js'));

  const {stderr} = await project.redlint(['move', 'lib', 'src/core']);

  expect(stderr).toContain('Point these anew: in.js, src/core/out.js.');
});

test("a relative import from node_modules does not get the path of pnpm's store", async () => {
  const project = createProject({
    'node_modules/.pnpm/p@1/node_modules/p/dist/a.js': '',
    'src/main.js': `import '../node_modules/p/dist/a.js?url';\n`,
  });

  symlinkSync('.pnpm/p@1/node_modules/p', project.path('node_modules/p'));
  await project.redlint(['move', 'src', 'app/src']);

  expect(project.read('app/src/main.js')).toBe(`import '../../node_modules/p/dist/a.js?url';\n`);
});

test('a completed import of JSON loads', async () => {
  const project = createProject({
    'data.json': '2',
    'main.js': `import a from './data';
      import b from './data' with {type: 'json'};
      console.log(a * b * (await import("./data")).default);`,
  });

  await project.redlint(['fix']);

  expect((await project.run(node, ['main.js'])).stdout).toBe('8\n');
});

test('edit does not start the default editor without a terminal', async () => {
  expect(await createProject().redlint(['edit'])).toMatchObject({code: 1, stderr: expect.stringContaining('EDITOR')});
});

test('links to files follow, in both directions', async () => {
  const project = createProject({
    'ui/a.css': `@import "../base.css"; @import "p/x.css"; a {b: url( ../logo.png#x ), url('b.png'), url(/ui/b.png)}`,
    'ui/b.png': '',
    'ui/App.vue': `<img src="../logo.png"><a href="..">up</a><a href="#top"></a><script>import '../base.css'</script>`,
    'base.css': '',
    'logo.png': '',
    'types.ts': `declare module './ui/App.vue' {}`,
    'README.md': '![b](ui/b.png "B") [gone](ui/no.md) [web](https://a.test/b)\r\n\r\n[a]: ./ui/a.css\r\n',
  });

  await project.redlint(['move', 'ui', 'src/my ui']);

  expect(['src/my ui/a.css', 'src/my ui/App.vue', 'types.ts', 'README.md'].map((name) => project.read(name))).toEqual([
    `@import "../../base.css"; @import "p/x.css"; a {b: url( ../../logo.png#x ), url('b.png'), url(/ui/b.png)}`,
    `<img src="../../logo.png"><a href="..">up</a><a href="#top"></a><script>import '../../base.css'</script>`,
    `declare module './src/my ui/App.vue' {}`,
    '![b](src/my%20ui/b.png "B") [gone](ui/no.md) [web](https://a.test/b)\r\n\r\n[a]: ./src/my%20ui/a.css\r\n',
  ]);
});

/** The texts of the files afterwards, and what was said. */
async function move(files, from, to, ...flags) {
  const project = createProject(files);
  const {code, stderr} = await project.redlint(['move', from, to, ...flags]);
  const has = (name) => existsSync(project.path(name));

  return {project, code, stderr, has, read: (name) => project.read(name)};
}

const using = (...names) => ({type: 'module', devDependencies: Object.fromEntries(names.map((name) => [name, '*']))});

test('an alias follows at its definition when its folder moves, and else where it is used', async () => {
  const config = (folder) =>
    `const at = (name) => path.resolve(import.meta.dirname, name);\n` +
    `export default {resolve: {alias: {'@ui': at('${folder}'), '~': at('src')}}};\n`;

  const files = {
    'package.json': using('vite'),
    'vite.config.js': config('src/ui'),
    'src/ui/tag.js': '',
    'src/ui/a.png': '',
    'src/main.js': `import '@ui/tag.js'; new URL('@ui/a.png', import.meta.url);`,
    'src/fixture/use.js': `import '@ui/tag.js';`,
  };

  const whole = await move(files, 'src/ui', 'src/parts');

  expect(['vite.config.js', 'src/main.js', 'src/fixture/use.js'].map(whole.read)).toEqual([
    config('src/parts'),
    files['src/main.js'],
    files['src/fixture/use.js'],
  ]);

  expect((await move(files, 'src/ui/tag.js', 'src/tag.js')).read('src/main.js')).toContain(`import '~/tag.js';`);
  expect((await move(files, 'src/main.js', 'main.js')).read('main.js')).toBe(files['src/main.js']);
});

test("a glob's keys follow, and a file that leaves it is named", async () => {
  const routes = (folder, ending = 'js') =>
    `const all = import.meta.glob('./${folder}/*.${ending}');\nall[\`./${folder}/\${name}\`]; key.match(/\\.\\/${folder}\\/(.*)/);\n`;

  const files = {'package.json': using('vite'), 'routes.js': routes('pages'), 'pages/a.js': '', 'pages/b.js': ''};

  expect((await move(files, 'pages', 'views')).read('routes.js')).toBe(routes('views'));
  expect((await move(files, 'pages/a.js', 'pages/a.jsx')).read('routes.js')).toBe(routes('pages', '{js,jsx}'));
  expect((await move(files, 'pages/a.js', 'a.js')).stderr).toContain(`routes.js:1 './pages/*.js' (a.js)`);
});

test("the keys of proxyquire's stubs stay those that the module requires", async () => {
  const {read} = await move(
    {'lib/a.js': `require('./b');`, 'lib/b.js': '', 'test/a.js': `proxyquire('../lib/a', {'./b': stub, 'fs': {}});`},
    'lib/a.js',
    'a.js',
  );

  expect(read('test/a.js')).toBe(`proxyquire('../a', {'./lib/b': stub, 'fs': {}});`);
});

test('companions go along, and come back with undo', async () => {
  const {project, has, read} = await move(
    {
      'src/a.js': 'export {};\n//# sourceMappingURL=a.js.map\n',
      'src/a.js.map': '{"file":"a.js","sources":["../a.coffee","webpack://x"]}',
      'src/a.d.ts': `export * from './c.js';`,
      'src/a.ios.js': '',
      'src/a.test.js': `jest.mock('./a');`,
      'src/__mocks__/a.js': `require('../c.js');`,
      'src/__snapshots__/a.js.snap': '',
      'src/__snapshots__/a.test.js.snap': '',
      'src/c.js': '',
      'a.coffee': '',
    },
    'src/a.js',
    'src/net/b.js',
  );

  expect(
    ['b.js', 'b.js.map', 'b.d.ts', '__mocks__/b.js', '../a.test.js'].map((name) => read(`src/net/${name}`)),
  ).toEqual([
    'export {};\n//# sourceMappingURL=b.js.map\n',
    '{"file":"b.js","sources":["../../a.coffee","webpack://x"]}',
    `export * from '../c.js';`,
    `require('../../c.js');`,
    `jest.mock('./net/b');`,
  ]);

  const names = ['net/b.ios.js', 'net/__snapshots__/b.js.snap', '__snapshots__/a.test.js.snap', '__mocks__'];

  expect(names.map((name) => has(`src/${name}`))).toEqual([true, true, true, false]);

  await project.redlint(['undo']);

  expect(read('src/__mocks__/a.js')).toBe(`require('../c.js');`);
});

test('a file or a folder that lands under another type still loads', async () => {
  const files = {
    'package.json': {type: 'module'},
    'old/package.json': {},
    'old/sum/index.js': `module.exports = require('./' + 'one') + require('./two');`,
    'old/sum/one.js': 'module.exports = 1;',
    'old/sum/two.js': 'module.exports = 2;',
    'old/sum/two.d.ts': 'export = 2;',
    'four.js': 'export default 4;',
    'main.js': `import sum from './old/sum/index.js'; import four from './four.js'; console.log(sum + four);`,
  };

  for (const [from, to, made] of [
    ['old/sum/two.js', 'two.js', 'two.d.cts'],
    ['old/sum', 'sum', 'sum/package.json'],
    ['four.js', 'old', 'old/four.mjs'],
  ]) {
    const {project, has} = await move(files, from, to);

    expect([has(made), (await project.run(node, ['main.js'])).stdout]).toEqual([true, '7\n']);
  }
});

test('a submodule is refused, also in a folder', async () => {
  const files = {'.gitmodules': '[submodule "a"]\r\n\tpath = vendor/a\r\n', 'vendor/a/x.js': '', 'vendor/b/x.js': ''};

  for (const from of ['vendor', 'vendor/a'])
    expect(await move(files, from, 'other')).toMatchObject({code: 1, stderr: expect.stringContaining('git mv')});

  expect((await move(files, 'vendor/b', 'other')).code).toBe(0);
});

test.each([
  ['src/routes', 'src/pages', `{ routes: 'src/pages' }`],
  ['src/lib', 'shared', `{ lib: 'shared' }`],
  ['static', 'public', `{ assets: 'public' }`],
  ['src', 'app', `{ src: 'app' }`],
])('SvelteKit is told that %s has moved', async (from, to, setting) => {
  const config = (line) =>
    `const config = {\r\n\tkit: { // all\r\n${line}\t\tadapter: adapter()\r\n\t}\r\n};\r\nexport default config;\r\n`;

  const {code, read} = await move(
    {
      'package.json': using('@sveltejs/kit'),
      'svelte.config.js': config(''),
      'src/routes/+page.js': '',
      'src/lib/a.js': '',
      'static/a.png': '',
      'use.js': `import '$lib/a.js';`,
    },
    from,
    to,
  );

  expect([code, read('svelte.config.js'), read('use.js')]).toEqual([
    0,
    config(`\t\tfiles: ${setting},\r\n`),
    `import '$lib/a.js';`,
  ]);
});

test('a folder that Next.js needs moves only to src, or with --unsafe', async () => {
  const files = {'package.json': using('next'), 'app/page.js': '', 'app/shop/page.js': '', 'public/a.png': ''};

  expect(await move(files, 'app', 'src/app')).toMatchObject({code: 0, stderr: ''});
  expect(await move(files, 'app/shop', 'app/store')).toMatchObject({code: 0, stderr: ''});
  expect(await move(files, 'app', 'web')).toMatchObject({code: 1, stderr: expect.stringContaining(`looks for 'app'`)});
  expect(await move(files, 'public', 'web', '--unsafe')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Next'),
  });
  expect((await move(files, 'app/shop', 'shop')).stderr).toContain(`no longer will: 'app/shop/page.js'`);
  expect((await move({...files, 'middleware.js': ''}, 'app', 'src/app')).stderr).toContain('move the others too');
});

test('name-case leaves the names that tools and patterns go by', async () => {
  const staying = [
    'app/myShop/page.js',
    'app/myShop/Layout.js',
    'pages/aboutUs.js',
    'public/oldSite/jQuery.js',
    'src/App.vue',
    'src/stores/tagsView.js',
    'db/migrations/1-AddUsers.js',
    '.storybook/myTheme.js',
  ];

  const project = createProject({
    'package.json': using('next', 'jest'),
    '.putout.json': {rules: {'filesystem/name-case': ['on', {'*': 'kebab', '*/': 'kebab', '*.d.ts': 'pascal'}]}},
    'src/index.js': `require.context('./stores', true, /\\.js$/);`,
    'src/myParts/navBar.js': '',
    'src/myParts/navBar.d.ts': '',
    'src/myParts/__mocks__/navBar.js': '',
    'app/myShop/CartRow.js': '',
    ...Object.fromEntries(staying.map((name) => [name, ''])),
  });

  expect((await project.redlint(['fix'])).code).toBe(0);

  const renamed = ['nav-bar.js', 'nav-bar.d.ts', '__mocks__/nav-bar.js'].map((name) => `src/my-parts/${name}`);

  expect([...staying, ...renamed, 'app/myShop/cart-row.js'].filter((name) => !existsSync(project.path(name)))).toEqual(
    [],
  );
});

test('styles follow on a load path, in strings and in the sources of Tailwind', async () => {
  const files = (name, folder) => ({
    'vite.config.js': `export default {css: {preprocessorOptions: {scss: {loadPaths: ['theme'], additionalData: '@use "${name}";'}}}};`,
    'a.scss': `@use '${name}'; @use 'theme/${name}';`,
    'src/b.scss': `@use 'theme/${name}';`,
    'src/card.ts': `import '@angular/core'; Component({styles: [\`@use '../theme/${name}';\`]});`,
    'src/loads.js': `import 'style-loader!../theme/_${name}.scss'; mock.module('../${folder}/a.js');`,
    'src/all.js': `import.meta.glob('./*.js', {base: '../${folder}'});`,
    'src/main.css': `@import 'tailwindcss' source('../${folder}'); @source "../${folder}/**/*.js";`,
  });

  const {project, read} = await move(
    {...files('ink', 'ui'), 'package.json': using('vite'), 'theme/_ink.scss': '', 'ui/a.js': ''},
    'theme/_ink.scss',
    'theme/_colours.scss',
  );

  await project.redlint(['move', 'ui', 'parts']);

  const expected = files('colours', 'parts');

  expect(Object.keys(expected).map(read)).toEqual(Object.values(expected));
});

test('a folder that another tool goes by is refused or named, and fonts of Next.js follow', async () => {
  const font = (folder) => `import font from 'next/font/local'; font({src: [{path: '../${folder}/a.woff2'}]});`;

  const files = {
    'package.json': using('prisma', 'cypress', 'next'),
    'prisma/schema.prisma': '',
    'cypress/e2e/a.cy.js': '',
    'app/layout.js': font('fonts'),
    'fonts/a.woff2': '',
  };

  expect(await move(files, 'prisma', 'db')).toMatchObject({code: 1, stderr: expect.stringContaining(`'prisma' looks`)});
  expect(await move(files, 'cypress', 'e2e')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`'cypress' looks`),
  });
  expect((await move(files, 'fonts', 'assets')).read('app/layout.js')).toBe(font('assets'));
});

test('an alias stays when an ignored script defines it, or when only its settings move', async () => {
  const files = {
    'package.json': {devDependencies: {webpack: '5'}},
    'webpack.config.js': `module.exports = {resolve: {alias: {ui: require('./build/paths').ui}}};`,
    'build/paths.js': `exports.ui = require('path').join(__dirname, '../src/ui');`,
    'src/main.js': `import 'ui/a';`,
    'src/ui/a.js': '',
  };

  const folder = await move(files, 'src/ui', 'src/parts');
  const settings = await move(files, 'webpack.config.js', 'tools/webpack.js');

  expect(folder.read('build/paths.js')).toContain(`'../src/parts'`);
  expect([folder.read('src/main.js'), settings.read('src/main.js')]).toEqual([`import 'ui/a';`, `import 'ui/a';`]);
});

test("Astro's layouts and globs follow", async () => {
  const {read} = await move(
    {
      'src/posts/a.md': '---\r\nlayout: ../Post.astro\r\nslug: ../b\r\n---\r\n',
      'src/Post.astro': `---\nawait Astro.glob('./posts/*.md');\n---\n`,
    },
    'src/posts',
    'posts',
  );

  expect(read('posts/a.md')).toBe('---\r\nlayout: ../src/Post.astro\r\nslug: ../b\r\n---\r\n');
  expect(read('src/Post.astro')).toContain(`glob('../posts/*.md')`);
});

test.each([
  [
    {'tsconfig.json': {compilerOptions: {outDir: 'dist', rootDir: 'a'}}, 'a/x.ts': `join(__dirname, '../data');`},
    /another depth than 'outDir'.*\n {2}b\/a\/x\.ts/,
  ],
  [
    {'package.json': {type: 'module'}, 'b/package.json': {}, 'a/run': '#!/usr/bin/env node\nimport "fs";\n'},
    /'b\/a\/run' is an ES module.*will not load/,
  ],
])('what cannot follow is named, %#', async (files, note) => {
  expect((await move(files, 'a', 'b/a')).stderr).toMatch(note);
});

test('a file that leaves its dependencies behind is named', async () => {
  const files = {'a/package.json': {dependencies: {dep: '1'}}, 'a/x.js': `require('dep');`, 'b/package.json': {}};

  expect((await move(files, 'a/x.js', 'b')).stderr).toContain(`Add the dependency.\n  b/x.js:1 'dep'`);
});

test('companions swap names with their owners, and one whose name is taken stays', async () => {
  const project = createProject({
    'a.js': '',
    'b.js': '',
    'a.d.ts': 'of a',
    'b.d.ts': 'of b',
    'c.js': '',
    'c.d.ts': 'of c',
    'd.d.ts': 'of none',
    'editor.cjs': `const [file] = process.argv.slice(2), fs = require('fs'), to = {a: 'b', b: 'a', c: 'd'};
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/^[abc](?=\\.js)/gm, (name) => to[name]));`,
  });

  const {stderr} = await project.redlint(['edit'], {env: {EDITOR: `"${node}" editor.cjs`}});

  expect([...'abcd'].map((name) => project.read(`${name}.d.ts`))).toEqual(['of b', 'of a', 'of c', 'of none']);
  expect(stderr).toContain(`'c.d.ts' has to go along, but cannot become 'd.d.ts'`);
});

test('settings that leave the top of their package are named, whatever their tool', async () => {
  const files = {'package.json': using(), 'uno.config.ts': '', 'netlify.toml': '', 'prices.json': '{}'};
  const notesOf = async (from, to) => (await move(files, from, to)).stderr;

  expect(await notesOf('uno.config.ts', 'config/uno.config.ts')).toContain(`may look for 'uno.config.ts' by that name`);
  expect(await notesOf('netlify.toml', 'deploy.toml')).toContain(`and not find 'deploy.toml'`);
  expect(await notesOf('uno.config.ts', 'uno.config.mts')).toBe('');
  expect(await notesOf('prices.json', 'data/prices.json')).toBe('');
});

test('the pages of vue-router are found by their place only under its plugin for Vite', async () => {
  const files = {'package.json': using('vite', 'vue-router'), 'src/pages/about.vue': ''};
  const withPlugin = {...files, 'vite.config.js': `import router from 'vue-router/vite';\n`};

  expect((await move(files, 'src/pages', 'src/views')).stderr).toBe('');
  expect((await move(withPlugin, 'src/pages', 'src/views')).stderr).toContain(`looks for 'src/pages' by that name`);
});

test("vite-ssg is told the new place of Vite's settings", async () => {
  const files = {'package.json': {...using('vite'), scripts: {build: 'vite-ssg build'}}, 'vite.config.js': ''};
  const {read} = await move(files, 'vite.config.js', 'config/vite.js');

  expect(JSON.parse(read('package.json')).scripts.build).toBe('vite-ssg build --config ./config/vite.js');
});

test("a glob's key that is put together from an outer folder follows", async () => {
  const code = (top) =>
    `const all = import.meta.glob('/${top}/img/*.png');\n` +
    `export const find = (name) => all[name.replace('~/', '/${top}/')] ?? all[\`/${top}/\${name}\`] ?? fetch('/');\n`;

  const {read} = await move({'package.json': using('vite'), 'src/img/a.png': '', 'find.js': code('src')}, 'src', 'app');

  expect(read('find.js')).toBe(code('app'));
});

test('name-case leaves settings, and documents whose names are addresses', async () => {
  const staying = ['netlify.toml', 'some-host.json', 'ops/docker-compose.yml', 'ops/action.yml', 'ops/turbo.json'];

  const project = createProject({
    'package.json': using(),
    '.putout.json': {rules: {'filesystem/name-case': ['on', {'*': 'pascal', 'blog-posts/': 'pascal'}]}},
    'blog-posts/first-post.md': '---\ntitle: First\n---\n',
    'ops/on-call.md': '# On call\n',
    'ops/price-list.json': '{}',
    ...Object.fromEntries(staying.map((name) => [name, '{}'])),
  });

  expect((await project.redlint(['fix'])).code).toBe(0);

  const expected = [...staying, 'blog-posts/first-post.md', 'ops/OnCall.md', 'ops/PriceList.json'];

  expect(expected.filter((name) => !existsSync(project.path(name)))).toEqual([]);
});

test.each([
  ['unplugin-vue-components', 'src/components/TheFooter.vue', 'src/components/SiteFooter.vue', true],
  ['unplugin-vue-components', 'src/components/TheFooter.vue', 'src/components/site/the-footer.vue', false],
  ['vite-plugin-vue-layouts', 'src/layouts/home.vue', 'src/layouts/start.vue', true],
  ['nuxt', 'components/Footer.vue', 'components/site/Footer.vue', true],
  ['nuxt', 'components/SiteFooter.vue', 'components/site/Footer.vue', false],
  ['vue', 'src/components/TheFooter.vue', 'src/components/SiteFooter.vue', false],
])('under %s, code knows %s by another name as %s: %s', async (tool, from, to, isNamed) => {
  const {code, stderr} = await move({'package.json': using(tool), [from]: ''}, from, to);

  expect([code, stderr.includes(`Give those uses the new names: '${from}'`)]).toEqual([0, isNamed]);
});

test('a file that leaves the folders of unplugin-auto-import is named', async () => {
  const files = {
    'package.json': using('vite'),
    'vite.config.js': `import auto from 'unplugin-auto-import/vite';\nexport default {plugins: [auto({dirs: ['src/use', 'src/stores']})]};\n`,
    'src/use/dark.js': '',
    'src/stores/user.js': '',
  };

  expect((await move(files, 'src/use/dark.js', 'src/dark.js')).stderr).toContain(`no longer will: 'src/use/dark.js'`);
  expect((await move(files, 'src/use/dark.js', 'src/stores/dark.js')).stderr).toBe('');
  expect((await move(files, 'src/use', 'src/hooks')).stderr).toBe('');
});

test("`extends` follows into a workspace's package of shared settings", async () => {
  const {read, stderr} = await move(
    {
      'package.json': {workspaces: ['app', 'shared']},
      'app/package.json': {name: 'app'},
      'app/tsconfig.json': {extends: '@acme/tsconfig/base.json'},
      'shared/package.json': {name: '@acme/tsconfig'},
      'shared/base.json': {compilerOptions: {strict: true}},
      'shared/library.json': {extends: './base.json', compilerOptions: {declaration: true}},
    },
    'shared/base.json',
    'shared/presets/base.json',
  );

  expect(['app/tsconfig.json', 'shared/library.json'].map((name) => JSON.parse(read(name)).extends)).toEqual([
    '@acme/tsconfig/presets/base.json',
    './presets/base.json',
  ]);

  expect(stderr).toBe('');
});
