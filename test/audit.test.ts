// What a plan leaves behind is named, whoever made the plan.
import {expect, test} from 'vitest';
import {createProject} from './support/project.ts';

const placesIn = (text) => text.match(/[\w./-]+:\d+/g) ?? [];

test('strings of any shape are named with their lines, and words are not', async () => {
  const project = createProject({
    'package.json': {scripts: {a: 'NODE_ENV=test npm run test:unit', b: 'unheard test'}},
    'test/data/a b.json': '{}',
    'test/run.js': '',
    'web/test/run.js': '',
    'web/own.js': `read('./test/run.js');`,
    'main.js': [
      `read('test/data/a b.json');`,
      `path.join(process.env.TOP, 'test', 'data');`,
      'glob(`${rootDir}/test/**/*.js`);',
      `fs.readdirSync('test');`,
      `if (mode === 'test') get('/test/data', 'test/html', test.run);`,
      `// Runs test/run.js, as a test.`,
    ].join('\r\n'),
    'Dockerfile': 'FROM node AS test\nCOPY test /app\nRUN npm test\n',
    'run.sh': 'cat <<END\nunder test\nEND\nmocha test\n',
    'run.bat': 'node test\\run.js\n',
    'netlify.toml': '[build]\npublish = "test"\nname = "test"\n',
    'README.md': 'Run a test.\n\nSee `test/run.js` and https://example.com/test/run.js.\n',
    'CHANGELOG.md': 'Added test/run.js.\n',
  });

  const start = project.snapshot();
  const {code, stderr} = await project.redlint(['move', 'test', 'tests', '--dry-run']);
  const [prose, rest] = stderr.split('These strings');

  expect(code).toBe(0);
  expect(project.snapshot()).toEqual(start);
  expect(prose).toContain('test is now tests: README.md:3, main.js:6\n');
  expect(rest).toContain(`main.js:1 'test/data/a b.json' is now tests/data/a b.json\n`);

  expect(placesIn(rest)).toEqual(
    'Dockerfile:2 main.js:1 main.js:2 main.js:3 main.js:4 netlify.toml:2 package.json:4 run.bat:1 run.sh:4'.split(' '),
  );
});

test('a file that moves is named for the paths from its old folder, and a glob for what leaves it', async () => {
  const project = createProject({
    'jobs/start.js': `spawn('./worker.js');\nread('package.json');\n`,
    'jobs/worker.js': '',
    'Makefile': 'all:\n\tnode --check jobs/*.js\n',
  });

  const {stderr} = await project.redlint(['move', 'jobs/start.js', 'start.js']);

  expect(stderr).toContain(`Makefile:2 'jobs/*.js' no longer matches start.js\n`);
  expect(stderr).toContain(`start.js:1 './worker.js' led to jobs/worker.js from the old folder\n`);
  expect(placesIn(stderr)).toHaveLength(2);
});

test("what a user's rule removes or renames is audited, imports included", async () => {
  const project = createProject({
    'rules/tidy.js': [
      `import {operator} from 'putout';`,
      `export const report = () => 'Tidy';`,
      `export const scan = (root, {push, trackFile}) => { for (const file of trackFile(root, 'old*')) push(file); };`,
      `export const fix = (file) => operator.getFilename(file).endsWith('js') ? operator.removeFile(file) : operator.renameFile(file, 'new.csv');`,
    ].join('\n'),
    '.gitignore': 'lib/old.js\n',
    'lib/old.csv': '',
    'src/old.js': '',
    'src/main.js': `import './old.js';\nread('lib/old.csv');\n`,
  });

  const {stderr} = await project.redlint(['fix', '--rulesdir', 'rules']);

  expect(stderr).toContain(`src/main.js:1 './old.js' led to src/old.js, which is removed\n`);
  expect(stderr).toContain(`src/main.js:2 'lib/old.csv' is now lib/new.csv\n`);
});

test('no place is cut from a long list', async () => {
  const project = createProject({'a.txt': '', 'notes.md': 'See a.txt.\n'.repeat(300)});

  expect(placesIn((await project.redlint(['move', 'a.txt', 'b.txt'])).stderr)).toHaveLength(300);
});

test('a package that moves needs an install', async () => {
  const project = createProject({
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    'pnpm-lock.yaml': 'importers:\n  packages/a: {}\n',
    'packages/a/package.json': {name: 'a'},
  });

  expect((await project.redlint(['move', 'packages/a', 'libs/a'])).stderr).toBe(
    `note: pnpm-lock.yaml and the links in node_modules still have the old place of packages/a. Run 'pnpm install --no-frozen-lockfile'.\n`,
  );
});

test('a new entry answers only for its own list', async () => {
  const project = createProject({
    'a.config.js': `export default {\n  include: ['src/**/*.js'],\n  others: ['src/*/*.js'],\n};\n`,
    'src/a.js': '',
    'src/ui/b.js': '',
  });

  const {stderr} = await project.redlint(['move', 'src/ui/b.js', 'b.js']);

  expect(project.read('a.config.js')).toContain(`include: ['src/**/*.js', 'b.js']`);
  expect(placesIn(stderr)).toEqual(['a.config.js:3']);
});

test('a glob is not named for what an older entry of its list takes in', async () => {
  const project = createProject({
    'tailwind.config.js': `export default {content: ['./src/**/*.jsx', './ui/**/*.jsx']};\n`,
    'a.config.js': `export default {others: ['./src/**/*.jsx', '!./ui/**/*.jsx']};\n`,
    'src/a.jsx': '',
    'src/ui/b.jsx': '',
  });

  expect(placesIn((await project.redlint(['move', 'src/ui', 'ui'])).stderr)).toEqual(['a.config.js:1']);
});

test('a glob that goes by the name alone stays, and is not named', async () => {
  const project = createProject({
    'package.json': {},
    '.eslintrc.json': {overrides: [{files: ['*.ts']}], ignorePatterns: ['*.ts']},
    '.prettierrc': '{"overrides": [{"files": ["*.ts"]}]}',
    'a.ts': '',
  });

  const {stdout, stderr} = await project.redlint(['move', 'a.ts', 'src/a.ts']);

  expect(stdout).toContain('a.ts -> src/a.ts');
  expect(stdout).not.toContain('update');
  expect(stderr).toBe('');
});

test("the name of a workspace's member is no stale path, although an alias leads into it", async () => {
  const project = createProject({
    'package.json': {workspaces: ['packages/*']},
    'tsconfig.json': {compilerOptions: {paths: {'@shop/*': ['./packages/*/src']}}},
    'packages/a/package.json': {name: '@shop/a'},
    'packages/a/src/index.ts': `console.log('@shop/a');\n`,
  });

  expect(await project.redlint(['move', 'packages/a', 'libs/a'])).toMatchObject({code: 0, stderr: ''});
});

test('what git tracks in spite of .gitignore has to be added again', async () => {
  const project = createProject({'docs/api/a.md': '', 'docs/b.md': ''});

  project.commitAll();
  project.write({'.gitignore': 'api/\ncache/\n', 'docs/cache/c.md': ''});

  expect((await project.redlint(['move', 'docs', 'manual'])).stderr).toBe(
    `note: Git tracked these although it ignores them. Add them again with 'git add --force': manual/api.\n`,
  );
});

test('what a migration renames is audited', async () => {
  const project = createProject({
    'package.json': {name: 'a', main: 'a.js'},
    'a.js': `module.exports = 1;\n`,
    'old.js': `with (Math) module.exports = PI;\n`,
    'notes.md': 'Run old.js.\n',
  });

  const {stdout, stderr} = await project.putout(['--migrate', 'esm']);

  expect(stdout + stderr).toContain('old.js is now old.cjs: notes.md:1');
});

test('a glob that is a key is named when files leave it', async () => {
  const project = createProject({
    'package.json': {'lint-staged': {'src/**/*.js': 'eslint'}},
    'src/a.js': '',
    'src/ui/b.js': '',
  });

  expect((await project.redlint(['move', 'src/ui', 'ui'])).stderr).toContain(`'src/**/*.js' no longer matches ui/b.js`);
});

test('the path of a built file follows its source in settings, and is named elsewhere', async () => {
  const project = createProject({
    'package.json': {workspaces: ['packages/*']},
    'packages/a/package.json': {name: 'a'},
    'packages/a/api-extractor.json': {mainEntryPointFilePath: './dist/packages/a/src/index.d.ts'},
    'packages/a/Makefile': 'all:\n\tcat dist/packages/a/src/index.d.ts dist/index.js\n',
    'packages/a/src/index.ts': '',
  });

  const {stderr} = await project.redlint(['move', 'packages', 'modules']);

  expect(project.read('modules/a/api-extractor.json')).toContain('"./dist/modules/a/src/index.d.ts"');
  expect(placesIn(stderr)).toEqual(['modules/a/Makefile:2']);
  expect(stderr).toContain('modules/a/dist/modules/a/src/index.d.ts');
});
