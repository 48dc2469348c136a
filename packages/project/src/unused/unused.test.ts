import {describe, expect, test} from 'vitest';
import {memoryHost, Project} from '../index.ts';
import {findUnused} from './index.ts';

const APPLICATION = {private: true, scripts: {start: 'node src/main.js'}};
const A = 'export const a = 1;\n';
const AB = 'export const a = 1;\nexport const b = 2;\n';

/** `manifest` adds to an application that starts at `src/main.js`. */
function search(files, manifest = {}) {
  const all = {'.git/HEAD': '', 'package.json': {...APPLICATION, ...manifest}, 'src/main.js': '', ...files};
  const texts = Object.entries(all).map(([name, text]) => [
    `/p/${name}`,
    typeof text === 'string' ? text : JSON.stringify(text),
  ]);

  return findUnused(new Project(memoryHost(Object.fromEntries(texts))), {root: '/p'});
}

const short = (path) => path.slice('/p/'.length);

function dead(files, manifest?) {
  const unused = search(files, manifest);

  return [
    ...unused.files.map(short),
    ...unused.exports.map(({path, name}) => `${short(path)}#${name}`),
    ...unused.dependencies.map(({name}) => name),
  ].sort();
}

/** Declares and installs the packages, each with these fields in its manifest. */
function deadAmong(packages, files = {}, manifest = {}) {
  const names = Object.keys(packages);
  const installed = names.flatMap((name) => [
    [`node_modules/${name}/package.json`, {name, version: '1.0.0', ...packages[name]}],
    [`node_modules/${name}/index.js`, ''],
  ]);

  return dead(
    {...Object.fromEntries(installed), ...files},
    {devDependencies: Object.fromEntries(names.map((name) => [name, '1'])), ...manifest},
  );
}

describe('a file is in use', () => {
  test.each([
    ['a script', {}, {scripts: {start: 'node src/main.js', job: 'cd src && cross-env A=1 node jobs/a.js'}}],
    ['the manifest', {}, {bin: 'src/jobs/a.js', exports: './src/jobs/a.js'}],
    ['a built file in the manifest', {}, {main: 'dist/jobs/a.js'}],
    ['a workflow', {'.github/workflows/ci.yml': 'jobs:\n  a:\n    steps:\n      - run: node src/jobs/a.js\n'}],
    ['a Dockerfile', {Dockerfile: 'CMD ["node", "src/jobs/a.js"]\n'}],
    ['a test', {'src/a.test.js': `import {a} from './jobs/a.js';\na;\n`}],
    ['a computed path', {'src/main.js': 'await import(`./jobs/${process.argv[2]}.js`);\n'}],
    ['a glob import', {'src/main.js': `run(import.meta.glob('./jobs/*.js'));\n`}],
    ['a glob in a string', {'src/main.js': `load('src/jobs/*.js');\n`}],
    ['a name in a string', {'src/main.js': `new Worker('./jobs/a.js');\n`}],
    ['a URL in a string', {'src/main.js': `importMap({a: '/src/jobs/a'});\n`}],
    ['an alias in a string', {'src/main.js': `route({component: '@/jobs/a'});\n`}],
    ['a glob for folders', {'mystery.config.js': `export default {dirs: ['./*/jobs'], roots: ['./*/src']};\n`}],
    ['the settings of an unknown tool', {'.mysteryrc.yml': 'tasks: src/jobs\n'}],
    ['a key of an unknown tool', {}, {mystery: {task: 'src/jobs/a.js'}}],
    ['front matter', {'src/pages/a.md': `---\nlayout: '~/jobs/a.js'\n---\n`}],
    ['the front matter of MDX', {'src/pages/a.mdx': '---\r\nlayout: ../jobs/a.js\r\n---\r\n'}],
    ['an import in Markdown', {'docs/a.md': `# A\n\nimport {a} from '@site/src/jobs/a';\n`}],
    ['a script in Markdown', {'docs/a.md': `<script setup>\nimport {a} from '../src/jobs/a';\n</script>\n`}],
    ['a script in mdsvex', {'src/a.svx': `<script>\nimport {a} from '$lib/a.js';\n</script>\n`}],
    ['code in a script', {}, {scripts: {start: 'node src/main.js', job: `node -e "require('./src/jobs/a').a"`}}],
    ['a handler in a string', {'src/main.js': `route({handler: 'src/jobs/a.handler'});\n`}],
    ['a type in a string', {'src/main.js': `generate({context: './src/jobs/a#a'});\n`}],
    ['a snippet', {'docs/a.md': '<<< @/../src/jobs/a.js#setup{2}\n'}],
    ['a page', {'index.html': '<script type="module">import {a} from "./src/jobs/a.js"; a;</script>'}],
  ])('through %s', (_, files, manifest = {}) => {
    expect(dead({'src/jobs/a.js': A, 'src/old.js': A, ...files}, manifest)).toEqual(['src/old.js']);
  });

  test(`by a framework's convention`, () => {
    const files = {'app/page.js': 'export default 1;\n', 'app/old.js': A};

    expect(deadAmong({next: {}}, {...files, 'next.config.js': ''})).toEqual(['app/old.js']);
  });

  test.each(['test', 'benchmark', 'scripts'])('beside a computed name in %s, or named there', (folder) => {
    const files = {
      [`${folder}/run.js`]: `for (const name of ['../src/named.js', process.argv[2]]) await import(name);\n`,
      [`${folder}/case.js`]: A,
      'src/named.js': A,
      'src/old.js': A,
    };

    expect(dead(files)).toEqual(['src/old.js']);
  });

  test.each([
    ['ask(readdirSync(folder));', ['src/jobs/a.js']],
    ['run(readdirSync(folder).map((name) => join(folder, name)));', []],
    ['run(readdirSync(folder, {withFileTypes: true}));', []],
    ['run(readdirSync(folder).map((name) => `src/jobs/${name}`));', []],
  ])('unless its folder is only listed: %s', (use, expected) => {
    const main = `const folder = join(process.cwd(), 'src/jobs');\n${use}\n`;

    expect(dead({'src/main.js': main, 'src/jobs/a.js': A})).toEqual(expected);
  });

  test('but not for the numbers by which a bundle requires its modules', () => {
    expect(dead({'src/main.js': 'bundle({1: (require) => require(2)});', 'src/a.js': A})).toEqual(['src/a.js']);
  });

  test(`as a subcommand of Commander's`, () => {
    const files = {'src/main-install.js': 'install();\n', 'src/old-install.js': 'install();\n'};

    expect(dead({...files, 'src/main.js': `import 'commander';`})).toEqual(['src/old-install.js']);
    expect(dead(files)).toEqual(['src/main-install.js', 'src/old-install.js']);
  });

  test(`as GraphQL Codegen's settings`, () => {
    expect(deadAmong({'@graphql-codegen/cli': {}}, {'codegen.ts': A})).not.toContain('codegen.ts');
    expect(dead({'codegen.ts': A})).toEqual(['codegen.ts']);
  });

  test('as the JSX runtime of a comment', () => {
    const files = {'src/main.js': '/** @jsxImportSource ./ui */\n', 'src/ui/jsx-runtime.js': AB, 'src/ui/old.js': A};

    expect(dead(files)).toEqual(['src/ui/old.js']);
  });

  test('in a folder that is served', () => {
    const files = {'src/main.js': `app.use(express.static('client'));\n`, 'client/js/a.js': A, 'src/old.js': A};

    expect(dead(files)).toEqual(['src/old.js']);
  });

  test('but not for an example in a document', () => {
    const text = `---\ntitle: src\n---\n\nSee src/a.js.\n\n\`\`\`js\nimport {a} from './src/a.js';\n\`\`\`\n`;

    expect(dead({'README.md': text, 'src/a.js': A})).toEqual(['src/a.js']);
  });

  test('but not for a mention in a document or a comment', () => {
    expect(dead({'README.md': '[a](src/a.js)', 'src/main.js': `// './a.js'\n`, 'src/a.js': A})).toEqual(['src/a.js']);
  });
});

describe('exports', () => {
  test.each([
    [`import * as all from './a.js';\nall.a;`, ['src/a.js#b']],
    [`import * as all from './a.js';\nuse(all);`, []],
    [`import * as all from './a.js';\nall[key];`, []],
    [`const {a} = await import('./a.js');\na;`, ['src/a.js#b']],
    [`lazy(() => import('./a.js'));`, []],
  ])('after %j', (main, expected) => {
    expect(dead({'src/main.js': main, 'src/a.js': AB})).toEqual(expected);
  });

  test.each([
    [`lazy(() => import('./a.ts'));`, ['src/a.ts#T']],
    [`let all: typeof import('./a.ts');`, ['src/a.ts#T']],
    [`vi.mock('./a.ts', (original) => original());`, ['src/a.ts#T']],
    [`lazy(() => import('./a.ts'));\nlet t: import('./a.ts').T;`, []],
    [`import * as all from './a.ts';\nuse(all as all.T);`, []],
  ])('a type after %j', (user, expected) => {
    const files = {'src/main.js': `import './user.ts';`, 'src/user.ts': user, 'src/a.ts': `${A}export type T = 1;\n`};

    expect(dead(files)).toEqual(expected);
  });

  test(`leave out Astro's Props`, () => {
    const component = '---\nexport interface Props {}\nexport interface Other {}\n---\n<p />\n';

    expect(dead({'src/main.js': `import './A.astro';`, 'src/A.astro': component})).toEqual(['src/A.astro#Other']);
  });

  test('are reported in a source, and not in what is compiled from it', () => {
    const compiled = 'exports.a = 1;\nexports.b = 2;\n';

    expect(dead({'src/main.js': `require('./a').a;`, 'src/a.js': compiled, 'src/a.ts': AB})).toEqual(['src/a.ts#b']);
  });

  test('have the same places with and without a parse', () => {
    const text = `export interface A {}\nexport const A = 1;\n\n/** b */\nexport async function* b() {}\n`;
    const placesIn = (more) =>
      search({'src/main.js': `import './a.ts';`, 'src/a.ts': text + more}).exports.map(({name, position}) => [
        name,
        position,
      ]);

    expect(placesIn('')).toEqual([
      ['A', {line: 1, column: 17}],
      ['b', {line: 5, column: 23}],
    ]);
    expect(placesIn('namespace Inner {}\n')).toEqual(placesIn(''));
  });

  describe('a type that a signature names', () => {
    const files = {
      'src/main.js': `import {open} from './a.ts';\nopen();\n`,
      'src/a.ts': 'export interface Session {}\nexport const open = (): Session => ({});\n',
    };

    const library = {
      'library/package.json': {name: 'library', exports: './index.ts'},
      'library/index.ts': `import {open} from '../src/a.ts';\nexport const session = open();\n`,
    };

    test('needs no export', () => {
      expect(dead(files)).toEqual(['src/a.ts#Session']);
    });

    test.each([
      ['the compiler settings', {'tsconfig.json': {compilerOptions: {declaration: true}}}],
      ['a flag', {}, {scripts: {...APPLICATION.scripts, build: 'tsc -d'}}],
      ['a package that imports it', library],
    ])('keeps it for the declarations of %s', (_, more, manifest = {}) => {
      expect(dead({...files, ...more}, manifest)).toEqual([]);
    });
  });

  test('what a published package exposes is in use', () => {
    const files = {'src/main.js': `export {a} from './a.js';\n`, 'src/a.js': AB, 'src/old.js': A};
    const published = {private: false, name: 'p', main: 'src/main.js'};

    expect(dead(files, {...published, exports: './src/main.js'})).toEqual(['src/a.js#b', 'src/old.js']);
    expect(dead(files, published)).toEqual([]);
    expect(search(files, published).notes).toMatchObject([{kind: 'published'}]);
  });
});

describe('a package gets a note in place of findings', () => {
  const modules = (count) => Object.fromEntries(Array.from({length: count}, (_, index) => [`src/m${index}.js`, A]));

  test.each([
    ['no-entry', {'package.json': {private: true}, ...modules(2)}],
    ['mostly-dead', modules(6)],
  ])('%s', (kind, files) => {
    expect(dead(files)).toEqual([]);
    expect(search(files).notes).toMatchObject([{kind}]);
  });
});

describe('a dependency is in use', () => {
  test.each([
    ['as a command', {tool: {bin: {go: 'index.js'}}}, {}, {scripts: {start: 'node src/main.js', a: 'go'}}],
    ['as a peer', {user: {peerDependencies: {peer: '1'}}, peer: {}}, {'src/main.js': `import 'user';`}],
    ['for its types', {'plain': {}, '@types/plain': {}}, {'src/main.js': `import 'plain';`}],
    ['by a short name', {'eslint': {}, 'eslint-plugin-a': {}}, {'.eslintrc.json': {plugins: ['a']}}],
    ['by its name in a string', {pretty: {}}, {'src/main.js': `log({target: 'pretty'});`}],
    ['by its path in a style sheet', {theme: {}}, {'public/a.scss': `@import 'node_modules/theme/a.scss';`}],
    ['in a Markdown page', {tabs: {}}, {'docs/a.md': `import Tabs from 'tabs';\n`}],
    ['for auto-imports', {'@vueuse/nuxt': {}, '@vueuse/math': {}}, {'src/main.js': `import '@vueuse/nuxt';`}],
    ['as a JSX runtime', {'@ui/jsx': {}}, {'src/main.js': '/** @jsxImportSource @ui/jsx */'}],
    ['as a driver', {knex: {}, pg: {}}, {'src/main.js': `require('knex')({client: 'postgresql'});`}],
    ['for a kind of file', {sass: {}}, {'src/a.scss': ''}],
    ['for a compiler option', {tslib: {}}, {'tsconfig.json': {compilerOptions: {importHelpers: true}}}],
  ])('%s', (_, packages, files, manifest = {}) => {
    expect(deadAmong({...packages, spare: {}}, files, manifest)).toEqual(['spare']);
  });

  test('as the only source of an unlisted package', () => {
    const files = {
      'src/main.js': `import 'inner';`,
      'node_modules/middle/package.json': {name: 'middle', dependencies: {inner: '1'}},
      'node_modules/inner/package.json': {name: 'inner'},
      'node_modules/inner/index.js': '',
    };

    const outer = {dependencies: {middle: '1'}};

    expect(deadAmong({outer, other: {}}, files)).toEqual(['other']);
    expect(deadAmong({outer, used: outer}, {...files, 'src/main.js': `import 'inner';\nimport 'used';`})).toEqual([
      'outer',
    ]);
  });

  test('but not for a dead file', () => {
    expect(deadAmong({spare: {}}, {'src/old.js': `import 'spare';\n${A}`})).toEqual(['spare', 'src/old.js']);
  });
});
