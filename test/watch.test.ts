import {spawn} from 'node:child_process';
import {closeSync, openSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {expect, onTestFinished, test} from 'vitest';
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

const END = 'Ctrl-C stops.\n';

/** `round` makes a change, and gives all that is printed until the command waits again. */
function watch(project, command, args) {
  // One pipe, so that the order of both outputs holds.
  const child = spawn(
    'sh',
    ['-c', 'exec "$@" 2>&1', 'sh', node, join(repository, `bin/${command}.js`), ...args, '--watch'],
    {cwd: project.root, env: project.env},
  );
  let output = '';

  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  onTestFinished(() => void child.kill('SIGKILL'));

  return {
    async round(files = {}) {
      project.write(files);
      await expect.poll(() => output, {timeout: 60_000, interval: 20}).toContain(END);

      const text = output;

      output = '';

      return text;
    },
    async expectSilence() {
      await setTimeout(1000);
      expect(output).toBe('');
    },
  };
}

test('putout lints only what a change affects, and sees new folders', async () => {
  const project = createProject({'src/a.js': DIRTY, 'src/b.js': CLEAN, 'dist/': ''});
  const {round, expectSilence} = watch(project, 'putout', ['src']);

  expect(await round()).toContain('Linted 2 files; 1 finding in 1 file in all.');
  expect(await round({'src/b.js': DIRTY})).toMatch(
    /^note: src.b.js changed.\nsrc.b.js\n[^]*Linted 1 file; 2 findings in 2 files in all/,
  );
  expect(await round({'src/new/deep/c.js': DIRTY})).toMatch(/src.new.deep.c.js\n[^]*3 findings in 3 files/);

  project.write({'dist/a.js': DIRTY, 'node_modules/a/index.js': '', 'notes.txt': ''});
  await expectSilence();

  rmSync(project.path('src/a.js'));
  expect(await round()).toContain('Linted 0 files; 2 findings in 2 files in all.');
  expect(await round({'.putout.json': '{'})).toContain('error: .putout.json');
  expect(await round({'.putout.json': {rules: {'remove-debugger': 'off'}}})).toContain(
    'Linted 2 files; no findings in all.',
  );
});

test('putout --fix does not chase its own writes', async () => {
  const project = createProject({'a.js': DIRTY});
  const {round, expectSilence} = watch(project, 'putout', ['--fix', '--transform', 'f(__a) -> g(f(__a))', '.']);

  await round();
  await expectSilence();
  await round({'a.js': `${DIRTY}f(1);\n`});
  await expectSilence();

  expect(project.read('a.js')).toBe(`${CLEAN}g(f(1));\n`);
});

test.each([
  ['putout', '.'],
  ['redlint', 'scan'],
])('%s does not chase its own output', async (command, argument) => {
  const name = 'out.txt';
  const project = createProject({'a.js': DIRTY});
  const output = openSync(project.path(name), 'w');
  const child = spawn(node, [join(repository, `bin/${command}.js`), argument, '--watch'], {
    cwd: project.root,
    env: project.env,
    stdio: ['ignore', output, output],
  });

  onTestFinished(() => void child.kill('SIGKILL'));
  closeSync(output);

  await expect.poll(() => project.read(name), {timeout: 60_000}).toContain(END);
  project.write({'server.log': 'started'});
  await setTimeout(1000);

  expect(project.read(name)).not.toContain('changed');
});

test('saving a rule shows the new diff', async () => {
  const rule = (to) => `export const report = () => '';\nexport const replace = () => ({'f()': '${to}()'});\n`;
  const project = createProject({'src/a.js': 'f();\n', 'rules/mine.js': rule('one')});
  const {round} = watch(project, 'putout', ['--rulesdir', 'rules', '--dry-run', 'src']);

  expect(await round()).toContain('+one();');
  expect(await round({'rules/mine.js': 'export const ('})).toContain(`error: Cannot load the plugin 'mine.js'`);
  expect(await round({'rules/mine.js': rule('two')})).toContain('+two();');
  expect(project.read('src/a.js')).toBe('f();\n');
});

test('a pattern that follows re-exports is tried again when one changes', async () => {
  const project = createProject({
    'a.js': `import {id} from './ids.js';\nid();\n`,
    'ids.js': 'export const id = () => 1;\n',
  });
  const {round} = watch(project, 'putout', ['--pattern', `import {v4} from 'uuid'; v4()`, '.']);

  expect(await round()).toContain('no findings');
  expect(await round({'ids.js': `export {v4 as id} from 'uuid';\n`})).toContain('1 finding in 1 file');
});

test('redlint scans and fixes again, and not for its own writes', async () => {
  const project = createProject({'a.js': `import './lib/b.js';\n`, 'lib/b.js': ''});
  const scan = watch(project, 'redlint', ['scan']);

  expect(await scan.round()).not.toContain('error');
  expect(await scan.round({'a.js': `import './lib/gone.js';\n`})).toContain('gone.js');

  const other = createProject({'a.js': `import './lib/b';\n`, 'lib/b.js': ''});
  const fix = watch(other, 'redlint', ['fix']);

  await fix.round();
  await fix.expectSilence();
  expect(other.read('a.js')).toBe(`import './lib/b.js';\n`);
});

test.each([
  ['putout', ['--watch'], '--watch needs paths'],
  ['putout', ['--watch', '--fix', '-i', '.'], '--watch cannot go with --interactive'],
  ['redlint', ['fix', '--unused', '--watch'], 'would remove new code'],
  ['redlint', ['pack', '--watch'], `--watch goes with 'redlint scan'`],
])('%s %j is refused', async (command, args, message) => {
  expect(await createProject()[command](args)).toMatchObject({code: 7, stderr: expect.stringContaining(message)});
});
