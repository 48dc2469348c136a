import {chmodSync, statSync, rmSync, symlinkSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {createProject, node} from './support/project.ts';
import {snapshotOf} from './support/snapshot.ts';

const BINARY = Buffer.from([0xff, 0, 0xfe, 1]);

const scanner = (mask, fix) => `
  import {operator} from 'putout';
  export const report = () => 'Found';
  export const fix = ${fix};
  export const scan = (root, {push, trackFile}) => {
    for (const file of trackFile(root, '${mask}')) push(file, {root});
  };`;

async function findings(project, ...args) {
  const {stdout} = await project.redlint(['scan', '-f', 'json', ...args]);

  return JSON.parse(stdout).errors.flatMap(({name, places}) =>
    places.map(({rule, position}) => `${name}:${position.line} ${rule}`),
  );
}

/** Runs a command that must fail, name its subject, and leave everything as it was. */
async function expectRefusal(project, args, subject, options?) {
  const before = snapshotOf(project.path('..'));
  const {code, stderr} = await project.redlint(args, options);

  expect(stderr).toContain(subject);
  expect(stderr).not.toContain('Unexpected failure');
  expect(code).toBeGreaterThan(0);
  expect(snapshotOf(project.path('..'))).toEqual(before);
}

test('scan, a dry run, fix and undo', async () => {
  const project = createProject({
    '.gitignore': 'coverage\n.DS_Store\n/generated\n',
    'yarn.lock': '',
    'kept.swp': '',
    'main.js': `\uFEFFimport './reader';\r\nimport './gone.js';\r\nimport './generated/a.js';\r\nimport './dist/a';\r\nimport './Reader.js';\r\n`,
    'reader.js': '',
    'dist/a.js': '',
    'packages/a/package.json': '{}',
    'packages/a/coverage/terms.md': '',
  });

  project.git('init');
  project.git('add', '--force', '.');
  project.write({'my.github.io/.DS_Store': BINARY, 'coverage/lcov.info': '', 'node_modules/a/.DS_Store': ''});
  chmodSync(project.path('main.js'), 0o755);

  const start = snapshotOf(project.root);

  expect(await findings(project)).toEqual([
    'coverage:1 coverage/remove-files',
    'kept.swp:1 filesystem/remove-files',
    'main.js:1 esm/resolve-imported-file',
    'main.js:2 filesystem/unresolved-import',
    'main.js:4 esm/resolve-imported-file',
    'main.js:5 filesystem/import-case',
    'my.github.io/.DS_Store:1 filesystem/remove-files',
  ]);

  // The scan has left its cache.
  rmSync(project.path('.coppice'), {recursive: true});

  expect((await project.redlint(['fix', '--dry-run'])).stdout).toContain(`+\uFEFFimport './reader.js';`);
  expect([snapshotOf(project.root), project.has('.coppice')]).toEqual([start, false]);

  expect(await project.redlint(['fix'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`Cannot find './gone.js'`),
  });
  expect(Object.keys(start).filter((name) => !project.has(name))).toEqual([
    'coverage/',
    'coverage/lcov.info',
    'my.github.io/.DS_Store',
  ]);
  expect(project.read('main.js')).toBe(
    `\uFEFFimport './reader.js';\r\nimport './gone.js';\r\nimport './generated/a.js';\r\nimport './dist/a.js';\r\nimport './reader.js';\r\n`,
  );

  expect((await project.redlint(['undo'])).code).toBe(0);
  expect(snapshotOf(project.root)).toEqual(start);
});

test('rules take their options from the configuration, and come from --rulesdir', async () => {
  const project = createProject({
    '.putout.json': {
      match: {'.filesystem.json': {'filesystem/remove-files': ['on', {names: ['old']}], 'filesystem/name-case': 'on'}},
    },
    '../rules/count.mjs': scanner(
      'count.txt',
      `(file) => operator.writeFileContent(file, operator.readFileContent(file) + '+')`,
    ),
    'count.txt': '',
    'old/a.js': '',
    'myTool.js': '',
    'fixture/main.js': `import '../myTool.js';\n`,
  });

  expect((await project.redlint(['fix', '--rulesdir', '../rules'])).code).toBe(0);
  expect([project.has('old'), project.has('my-tool.js'), project.read('count.txt')]).toEqual([false, true, '+']);
  expect(project.read('fixture/main.js')).toBe(`import '../my-tool.js';\n`);
});

test.each([
  ['throws', `() => { throw Error('kaboom'); }`, 'bad.mjs: The rule threw: kaboom'],
  ['never ends', '() => { for (;;); }', 'time limit'],
  ['renames onto a file', `(file) => operator.renameFile(file, 'b.txt')`, 'b.txt'],
  ['renames onto an ignored file', `(file) => operator.renameFile(file, 'c.log')`, 'c.log'],
  ['leaves the project', `(file) => { file.node.properties[1].value.value = '/a.txt'; }`, 'outside the project'],
  ['writes through a link', `(file, {root}) => operator.createFile(root, 'link/a.txt', '')`, 'is a link'],
  [`writes into git's folder`, `(file, {root}) => operator.createFile(root, '.git/config', '')`, '.git'],
  ['exits', '() => process.exit(0)', `'bad.mjs' ended the process`],
  ['exits as it loads', 'process.exit(0)', `'bad.mjs': it ended the process`],
  [
    'rejects',
    `async (file) => { operator.removeFile(file); throw Error('late'); }`,
    'bad.mjs threw outside its callbacks: late',
  ],
  ['never loads', 'await new Promise(() => {})', 'never finished loading'],
])('a scanner that %s changes nothing', async (_, fix, subject) => {
  const project = createProject({
    '.putout.json': {limits: {time: 2}},
    '../rules/bad.mjs': scanner('a.txt', fix),
    '.DS_Store': '',
    'a.txt': 'a',
    'b.txt': 'b',
    'c.log': 'c',
  });

  symlinkSync('../home', project.path('link'));
  await expectRefusal(project, ['fix', '--rulesdir', '../rules'], subject);
});

describe('move', () => {
  const files = {
    'package.json': {
      name: 'sample',
      type: 'module',
      main: 'lib/index.js',
      imports: {'#lib/*': './lib/*'},
      files: ['lib'],
    },
    'lib/index.js': `import {readFileSync} from 'node:fs';\nexport default readFileSync(new URL('../data.txt', import.meta.url), 'utf8');\n`,
    'lib/build/late.cjs': `module.exports = require('../../package.json').name;\n`,
    'data.txt': 'data',
    'README.md': '# A lib\n\nSee lib/index.js.\n',
    'main.js': `import a from './lib/index.js';\nimport b from '#lib/build/late.cjs';\nconsole.log(a, b);\n`,
  };

  test('keeps a project working, its ignored files included', async () => {
    const project = createProject(files);
    const start = snapshotOf(project.root);

    expect(await project.redlint(['move', '../lib', '../src/core'], {cwd: 'lib'})).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('is now ../src/core: ../README.md:3\n'),
    });
    expect(await project.run(node, ['main.js'])).toMatchObject({stdout: 'data sample\n'});
    expect(JSON.parse(project.read('package.json'))).toMatchObject({main: 'src/core/index.js', files: ['src/core']});

    await project.putout(['--undo']);
    expect(snapshotOf(project.root)).toEqual(start);
  });

  test('puts a file into a folder that exists', async () => {
    const project = createProject(files);

    await project.redlint(['move', 'data.txt', 'lib']);
    expect(project.read('lib/index.js')).toContain(`'./data.txt'`);
  });

  test.each([
    [['main.js', 'data.txt'], 'taken'],
    [['lib', 'lib/inner'], 'into itself'],
    [['main.js', '../main.js'], 'outside the project'],
    [['none', 'b'], 'does not exist'],
  ])('refuses %j', (paths, subject) => expectRefusal(createProject(files), ['move', ...paths], subject));
});

describe('a saved tree', () => {
  test.each(['generate', 'generate:simple'])(
    'from %s is linted by putout, which changes only that file',
    async (command) => {
      const project = createProject({'src/.DS_Store': '', 'src/a.js': ''});

      await project.redlint([command]);

      const saved = project.read('.filesystem.json');

      expect(await project.findings(['.filesystem.json'])).toEqual(['.filesystem.json filesystem/remove-files']);
      expect((await project.putout(['--fix', '.filesystem.json'])).code).toBe(0);
      expect([saved.includes('.DS_Store'), project.has('src/.DS_Store')]).toEqual([true, true]);
      expect(project.read('.filesystem.json')).not.toContain('.DS_Store');
      expect((await project.redlint(['view', '.filesystem.json'])).stdout).toContain(`${project.root}/src/a.js\n`);
    },
  );

  test('that is malformed names its entry', async () => {
    const project = createProject({
      '.filesystem.json': {type: 'directory', filename: '/', files: [{type: 'fiel', filename: '/a'}]},
    });

    expect(await project.putout(['.filesystem.json'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('"/a" needs a "type"'),
    });
  });
});

describe('a pack', () => {
  test('brings back bytes, empty files and the executable bit', async () => {
    const project = createProject({
      'a/logo.png': BINARY,
      'a/run': '\uFEFFa+b € \r\n',
      'empty': '',
      'word': 'text',
      '../copy/.keep': '',
    });

    chmodSync(project.path('a/run'), 0o755);

    const start = snapshotOf(project.root);

    await project.redlint(['pack']);

    expect((await project.redlint(['extract'], {cwd: '../copy', input: project.read('filesystem.red')})).code).toBe(0);
    expect(snapshotOf(project.path('../copy'))).toEqual({...start, '.keep': expect.any(String)});
    expect(statSync(project.path('../copy/a/run')).mode & 0o100).toBe(0o100);

    project.write({word: 'edited'});
    await expectRefusal(project, ['extract'], 'would overwrite word');
    await project.redlint(['extract', '--force']);
    expect(project.read('word')).toBe('text');
  });

  test.each([
    [['/', '/a', '/../home/a'], '/../home/a'],
    [['/', '/a', '/link/', '/link/a'], 'link'],
    [['/', '/a', '/.git/', '/.git/hooks/'], '.git'],
    [{version: 2}, 'version 2'],
    [['/', ['/a', 'x'.repeat(2 ** 20)]], 'treeSize'],
  ])('is refused as a whole: %#', (pack, subject) => {
    const project = createProject({'filesystem.red': pack, '.putout.json': {limits: {treeSize: 1}}});

    symlinkSync('../home', project.path('link'));

    return expectRefusal(project, ['extract'], subject);
  });
});

test('convert replaces a file, and refuses a value that would be lost', async () => {
  const project = createProject({'a.toml': 'port = 80\n', 'b.json': {a: null}});

  await project.redlint(['convert', 'toml', '->', 'json:', 'a.toml']);
  expect([project.has('a.toml'), project.read('a.json')]).toEqual([false, '{\n  "port": 80\n}\n']);
  await expectRefusal(project, ['convert', 'b.json', 'toml'], 'b.json');
});

test('rename gives .jsx to the files that hold JSX', async () => {
  const project = createProject({'a.js': 'export default <b/>;\n', 'main.js': `import './a.js';\nif (1 < 2) f();\n`});

  await project.redlint(['rename', 'js', 'jsx']);
  expect([project.has('a.jsx'), project.read('main.js').split('\n')[0]]).toEqual([true, `import './a.jsx';`]);
});

test('edit swaps names, and removes only with -r', async () => {
  const project = createProject({
    'a.txt': 'a',
    'b.txt': 'b',
    '../edit.cjs': `
    const fs = require('fs');
    const [, , change, path] = process.argv;
    fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace('a.txt\\nb.txt', change.replace(',', '\\n')));`,
  });

  const editor = (lines) => ({env: {EDITOR: `"${node}" ../edit.cjs ${lines}`}});

  await project.redlint(['edit'], editor('b.txt,a.txt'));
  expect([project.read('a.txt'), project.read('b.txt')]).toEqual(['b', 'a']);
  await expectRefusal(project, ['edit'], '-r', editor('b.txt'));
  await project.redlint(['edit', '-r'], editor('b.txt'));
  expect([project.has('a.txt'), project.has('b.txt')]).toEqual([false, true]);
});

test('test runs a rule on its fixtures, and fails with them', async () => {
  const tree = (...names) => `__putout_processor_filesystem(['/', ${names.map((name) => `'/${name}'`).join(', ')}]);\n`;
  const project = createProject({
    'index.js': scanner('*.bak', '(file) => operator.removeFile(file)'),
    'index.spec.js': `t.transform('good'); t.noReport('good');`,
    'fixture/good.js': tree('a', 'a.bak'),
    'fixture/good-fix.js': tree('a'),
  });

  expect(await project.redlint(['test'])).toMatchObject({
    code: 1,
    stdout: 'ok     transform good\nfailed noReport good\nFound\n',
  });
  expect((await project.redlint(['view', 'fixture/good.js'])).stdout).toBe('/\n/a\n/a.bak\n');
});

test('without a terminal it shows the help, and it names an unknown command', async () => {
  const project = createProject();

  expect(await project.redlint([])).toMatchObject({code: 0, stdout: expect.stringContaining('move <from> <to>')});
  await expectRefusal(project, ['scna'], `'scna' is not a redlint command`);
});
