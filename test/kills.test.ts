import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, node, repository} from './support/project.ts';

test('kills during a redlint fix lose nothing', async () => {
  expect(await createProject().run(node, [join(repository, 'scripts/kill-test.js'), '3']))
    .toEqual({code: 0, stdout: expect.stringMatching(/^kills: 3, .*nothing lost\n$/), stderr: ''});
});
