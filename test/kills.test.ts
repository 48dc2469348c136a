import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, node, repository} from './support/project.ts';

test.each(['fix', 'unused', 'migrate', 'verify'])('kills lose nothing: %s', async (scenario) => {
  expect(await createProject().run(node, [join(repository, 'scripts/kill-test.js'), '1', '7', scenario])).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^\w+: kills: 1, .*nothing lost\n$/),
    stderr: '',
  });
});

test('Ctrl-C lets a plan finish', async () => {
  const names = Array.from({length: 1000}, (_, i) => `${i + 1000}/.DS_Store`);
  const project = createProject(Object.fromEntries(names.map((name) => [name, ''])));
  const child = spawn(node, [join(repository, 'bin/redlint.js'), 'fix'], {
    cwd: project.root,
    env: project.env,
    stdio: 'ignore',
  });
  const closed = once(child, 'close');

  for (const until = Date.now() + 60_000; project.has(names[500]) && Date.now() < until;);

  child.kill('SIGINT');
  await closed;

  expect(names.filter((name) => project.has(name))).toEqual([]);
});

test('a run that only looks warns of a half-applied plan, and one that fixes rolls it back', async () => {
  const header = {version: 1, command: 'redlint move', independent: false};
  const journal = [header, {do: 'move', path: 'a.js', to: 'b.js'}].map((line) => `${JSON.stringify(line)}\n`).join('');
  const project = createProject({'b.js': '', '.coppice/runs/1.applying/journal.jsonl': journal});

  expect((await project.putout(['.'])).stderr).toContain('An earlier run was interrupted');
  expect(project.has('b.js')).toBe(true);
  expect((await project.putout(['--fix', '.'])).stderr).toBe(`note: Rolled back an interrupted 'redlint move'.\n`);
  expect([project.has('a.js'), project.has('b.js')]).toEqual([true, false]);
});
