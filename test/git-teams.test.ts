import {chmodSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

function committed(files = {}) {
  const project = createProject(files);

  project.commitAll();

  return project;
}

function installHook(project, before = '') {
  project.write({
    '.git/hooks/pre-commit': `#!/bin/sh\n${before}exec '${node}' '${join(repository, 'bin/putout.js')}' --staged --fix\n`,
  });
  chmodSync(project.path('.git/hooks/pre-commit'), 0o755);
}

function withSubmodule(files, inner) {
  const project = committed(files);

  project.write(Object.fromEntries(Object.entries(inner).map(([name, content]) => [`../part/${name}`, content])));

  for (const args of [['init'], ['add', '--all'], ['commit', '--message', 'Add']])
    project.git('-C', '../part', ...args);

  project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', project.path('../part'), 'libs/part');

  return project;
}

const changesInSubmodule = (project) => project.git('-C', 'libs/part', 'status', '--short');

test.each([[[]], [['.']]])(
  'a hook that enters a folder of a linked worktree fixes only that folder: commit %j',
  (paths) => {
    const project = committed({'app/kept.js': CLEAN});
    const inTree = (...args) => project.git('-C', '../tree', ...args);

    project.git('worktree', 'add', '../tree');
    installHook(project, 'cd app && ');
    project.write({'../tree/app/a.js': DIRTY, '../tree/other/b.js': DIRTY});
    inTree('add', '--all');
    inTree('commit', '--message', 'Change', ...paths);

    expect([inTree('show', 'HEAD:app/a.js'), inTree('show', 'HEAD:other/b.js')]).toEqual([CLEAN, DIRTY]);
    expect(inTree('status', '--short')).toBe('');
  },
);

test('after `git commit FILE` the fix is in the commit and the index, and what else was staged still is', () => {
  const project = committed({'app/a.js': '', 'app/b.js': ''});

  installHook(project, 'cd app && ');
  project.write({'app/a.js': DIRTY, 'app/b.js': DIRTY});
  project.git('add', 'app/b.js');
  project.git('commit', '--message', 'Change', 'app/a.js');

  expect([project.git('show', 'HEAD:app/a.js'), project.git('show', ':app/b.js')]).toEqual([CLEAN, DIRTY]);
  expect(project.git('status', '--short')).toBe('M  app/b.js\n');
});

test('a staged fix keeps skip-worktree and assume-unchanged', async () => {
  const project = committed();

  project.write({'app/a.js': DIRTY, 'app/b.js': DIRTY, 'app/c.js': DIRTY});
  project.git('add', '--all');
  project.git('update-index', '--skip-worktree', 'app/a.js');
  project.git('update-index', '--assume-unchanged', 'app/b.js');
  await project.putout(['--staged', '--fix'], {cwd: 'app'});

  expect(project.git('ls-files', '-v', 'app')).toBe('S app/a.js\nh app/b.js\nH app/c.js\n');
  expect(project.git('show', ':app/a.js')).toBe(CLEAN);
});

test('during a merge, what comes unchanged from the other side is left alone', async () => {
  const project = committed({'both.js': '', 'open.js': ''});

  const commit = (files) => {
    project.write(files);
    project.git('add', '--all');
    project.git('commit', '--message', 'Change');
  };

  project.git('checkout', '-b', 'theirs');
  commit({'theirs.js': DIRTY, 'both.js': 'a();\n', 'open.js': 'a();\n'});
  project.git('checkout', '-');
  commit({'both.js': 'b();\n', 'open.js': 'b();\n'});
  expect(() => project.git('merge', 'theirs')).toThrow();
  project.write({'both.js': DIRTY, 'open.js': CLEAN});
  project.git('add', 'both.js');

  expect(await project.findings(['--since', 'theirs'])).toEqual(['both.js remove-debugger']);

  const {stderr} = await project.putout(['--staged', '--fix']);

  expect([project.git('show', ':theirs.js'), project.git('show', ':both.js')]).toEqual([DIRTY, CLEAN]);
  expect(stderr).toMatch(/skips 1 file that comes unchanged[^]*open\.js has a merge conflict/);
});

test('files in a submodule are fixed only when they are named', async () => {
  const project = withSubmodule({'a.js': DIRTY, '.DS_Store': ''}, {'b.js': DIRTY, 'c.js': DIRTY});

  project.write({'libs/part/.DS_Store': ''});
  await project.putout(['--fix', '.', 'libs', '**/*.js']);
  await project.redlint(['fix', '--unsafe']);

  expect([project.read('a.js'), project.has('.DS_Store')]).toEqual([CLEAN, false]);
  expect(changesInSubmodule(project)).toBe('?? .DS_Store\n');

  await project.putout(['--fix', 'libs/part/b.js']);
  await project.redlint(['fix', 'libs/part']);

  expect(changesInSubmodule(project)).toBe(' M b.js\n');
});

test('a move names the file in a submodule that it does not update', async () => {
  const project = withSubmodule({'a.js': CLEAN}, {'b.js': `import '../../a.js';\n`});
  const {stderr} = await project.redlint(['move', 'a.js', 'c.js']);

  expect(stderr).toContain(`libs/part/b.js needs a change too, but is in the git submodule 'libs/part'`);
  expect([project.has('c.js'), changesInSubmodule(project)]).toEqual([true, '']);
});

test.each([
  [{'package.json': {name: 'part'}}, 0],
  [{}, 1],
])('a migration leaves a submodule with %j alone', async (manifest, code) => {
  const project = withSubmodule(
    {
      'package.json': {name: 'top', workspaces: ['libs/*']},
      'a.js': `const {b} = require('./libs/part/b.js');\nconsole.log(b);\n`,
    },
    {...manifest, 'b.js': 'exports.b = 1;\n'},
  );

  expect((await project.putout(['--migrate', 'esm'])).code).toBe(code);
  expect(changesInSubmodule(project)).toBe('');
  expect((await project.run(node, ['a.js'])).stdout).toBe('1\n');
});

test(`a hook that enters a submodule reads the submodule's index`, () => {
  const project = withSubmodule({}, {'b.js': ''});

  project.write({'libs/part/b.js': DIRTY});
  project.git('-C', 'libs/part', 'add', 'b.js');
  installHook(project, 'cd libs/part && ');
  project.git('commit', '--all', '--message', 'Change');

  expect(project.git('-C', 'libs/part', 'show', ':b.js')).toBe(CLEAN);
});
