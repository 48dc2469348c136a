import {spawnSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {node, repository} from './support/project.ts';

test('pnpm fuzz finishes its search for test files', () => {
  const {status, stderr} = spawnSync(node, ['scripts/fuzz.js', '--only', 'no-such-name'], {
    cwd: repository,
    encoding: 'utf8',
    timeout: 20_000,
  });

  expect(stderr).toContain(`No property test has 'no-such-name' in its name.`);
  expect(status).toBe(2);
});
