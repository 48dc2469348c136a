import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, DIRTY, node, repository} from './support/project.ts';

test.each([
  ['lint = () => null', `its 'lint' returned object in place of [text, places]`],
  ['lint = (text) => [text]', `its 'lint' returned undefined in place of a list of places`],
  ['find = () => [null]', `its 'find' returned a place without a message`],
  ['branch = () => 5', `its 'branch' returned number in place of a list of pieces`],
  [`find = () => [{message: 'Too short'}]`, '1:0  error   Too short'],
])('a processor with %s gets a finding that says so', async (member, message) => {
  const project = createProject({
    '.putout.json': {processors: ['import:./text.js']},
    'text.js': `export const files = ['*.txt'];\nexport const ${member};\n`,
    'a.txt': 'a',
  });

  expect(await project.putout(['a.txt'])).toMatchObject({code: 1, stdout: expect.stringContaining(message)});
});

test('a formatter that exits cannot make the run pass', async () => {
  const project = createProject({'format.js': 'export default () => process.exit(0);', 'a.js': DIRTY});

  expect(await project.putout(['-f', 'import:./format.js', 'a.js'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ended the run early'),
  });
});

test.each([
  ['mkdir gone && cd gone && rmdir ../gone && "$@"', 'Cannot use the working folder'],
  ...(existsSync('/dev/full') ? [['"$@" > /dev/full', 'Cannot write the output: the disk is full']] : []),
])('%s names the cause', async (script, message) => {
  const command = ['-c', script, 'sh', node, join(repository, 'bin/putout.js'), '.'];

  expect(await createProject({'a.js': DIRTY}).run('sh', command)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});
