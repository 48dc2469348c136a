import {expect, test} from 'vitest';
import {createProject, DIRTY, node} from './support/project.ts';

const APP = {
  'package.json': {private: true, type: 'module', scripts: {start: 'node main.js'}},
  'main.js': `import {a} from './a/used.js';\nimport {b} from './b/used.js';\nconsole.log(a, b);\n`,
  'a/used.js': 'export const a = 1;\nexport const spare = 2;\n',
  'a/dead.js': 'export {};\n',
  'b/used.js': 'export const b = 1;\n',
  'b/dead.js': 'export {};\n',
};

function committed(files = {}) {
  const project = createProject({...APP, ...files});

  project.commitAll();

  return project;
}

async function scan(project, args = [], options) {
  const {stdout, stderr} = await project.redlint(['scan', '--unused', '-f', 'json', ...args], options);

  if (!stdout) throw new Error(stderr);

  return JSON.parse(stdout).errors.flatMap(({name, places}) => places.map(({rule}) => `${name} ${rule}`));
}

test('paths narrow the findings and the fixes, and uses from elsewhere still count', async () => {
  const project = committed();

  expect(await scan(project, ['a'])).toEqual(['a/dead.js unused/files', 'a/used.js unused/exports']);
  expect(await scan(project, ['*/dead.js', '!a'])).toEqual(['b/dead.js unused/files']);
  expect((await project.redlint(['scan', '--unused', 'main.js'])).code).toBe(0);
  expect((await project.redlint(['scan', 'nowhere'])).code).toBe(3);
  expect((await project.redlint(['scan', '../b'], {cwd: 'a'})).code).toBe(7);

  await project.redlint(['fix', '--unused', 'b']);

  expect(project.git('status', '--short')).toBe(' D b/dead.js\n');
});

test('--since shows the changed files, and what the change did to others', async () => {
  const project = committed();

  expect(await scan(project, ['--since', 'HEAD'])).toEqual([]);

  project.write({'main.js': `import {a} from './a/used.js';\nconsole.log(a);\n`, 'c/new.js': ''});

  expect(await scan(project, ['--since', 'HEAD'])).toEqual(['b/used.js unused/files', 'c/new.js unused/files']);
  expect(await scan(project, ['--since', 'HEAD'], {cwd: 'b'})).toEqual(['used.js unused/files']);

  project.git('rm', '-r', 'a');

  expect(await scan(project, ['--since', 'HEAD', 'main.js'])).toEqual([expect.stringMatching(/^main.js .*import/)]);

  project.git('checkout', 'HEAD', 'a');
  await project.redlint(['fix', '--unused', '--since', 'HEAD']);

  expect(['b/used.js', 'b/dead.js', 'a/dead.js'].map(project.has)).toEqual([false, true, true]);
  expect((await project.redlint(['scan', '--since', 'nothing'])).code).toBe(7);
});

test('the baseline hides what it records, and shrinks with a fix', async () => {
  const project = committed();

  expect((await project.redlint(['scan', '--unused', '--write-baseline'])).code).toBe(0);

  project.write({'a/used.js': `// Moved down.\n${APP['a/used.js']}export const fresh = 3;\n`});

  expect(await scan(project)).toEqual(['a/used.js unused/exports']);
  expect(await scan(project, ['--no-baseline'])).toHaveLength(4);

  const before = project.snapshot();

  await project.redlint(['fix', '--unused', 'b']);

  expect(Object.keys(JSON.parse(project.read('.putout-baseline.json')).files)).toEqual(['a/dead.js', 'a/used.js']);

  await project.redlint(['undo']);

  expect(project.snapshot()).toEqual(before);
});

test('neither command drops what the other recorded, nor what it did not look for', async () => {
  const project = committed({'b/dead.js': DIRTY});

  await project.redlint(['scan', '--unused', '--write-baseline']);
  await project.putout(['--write-baseline', '.']);

  const recorded = project.read('.putout-baseline.json');

  await project.redlint(['scan', '--unused', '--write-baseline']);
  await project.redlint(['scan', '--prune-baseline']);
  await project.putout(['--prune-baseline', '.']);

  expect(project.read('.putout-baseline.json')).toBe(recorded);
  expect([await scan(project), await project.findings()]).toEqual([[], []]);
});

test('--verify keeps the file that the command needs, with all that it uses', async () => {
  const project = committed({'b/dead.js': `import {spare} from '../a/used.js';\nexport const kept = spare;\n`});
  const before = project.snapshot();
  const {code, stderr} = await project.redlint(['fix', '--unused', '--verify', `"${node}" b/dead.js`]);

  expect(code).toBe(1);
  expect(stderr).toContain('Taken back, because it fails with them:\n  b/dead.js  unused/files\n');
  expect(['a/dead.js', 'b/dead.js'].map(project.has)).toEqual([false, true]);
  expect(project.read('a/used.js')).toBe(APP['a/used.js']);

  await project.redlint(['undo']);

  expect(project.snapshot()).toEqual(before);
  expect((await project.redlint(['fix', '--unused', '--verify', `"${node}" main.js`])).code).toBe(0);
  expect(await scan(project)).toEqual([]);
});
