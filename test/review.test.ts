import {expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY} from './support/project.ts';
import {inTerminal} from './support/terminal.ts';

const THREE = 'debugger;\nf(1);\ndebugger;\nf(2);\ndebugger;\n';
const MIXED = 'let a = 1;\ndebugger;\nconsole.log(a);\n';

test.each([
  ['y n y y', 'f(1);\ndebugger;\nf(2);\n', CLEAN],
  ['n a', 'debugger;\nf(1);\nf(2);\n', CLEAN],
  ['a', 'f(1);\nf(2);\n', CLEAN],
  ['y q', 'f(1);\ndebugger;\nf(2);\ndebugger;\n', DIRTY],
  ['n n n n', THREE, DIRTY],
])('--interactive, answering %s', async (answers, a, b) => {
  const project = createProject({'a.js': THREE, 'b.js': DIRTY});
  const keys = answers.split(' ');
  const {code, screen} = await inTerminal(project, ['--fix', '--interactive', '.'], {keys});

  expect(screen).toContain('@@ -1,4 +1,3 @@\n-debugger;\n f(1);');
  expect(screen.split('Apply?')).toHaveLength(keys.length + 1);
  expect([project.read('a.js'), project.read('b.js')]).toEqual([a, b]);
  expect(code).toBe(Number(`${a}${b}`.includes('debugger')));
});

test('"all" is for one rule, and an unsafe fix says so', async () => {
  const project = createProject({'a.js': MIXED});
  const {screen} = await inTerminal(
    project,
    ['--fix', '-i', '--rule', 'variables/convert-let-to-const,remove-debugger,remove-console', '.'],
    {keys: ['a', 'n', 'y']},
  );

  expect(project.read('a.js')).toBe('const a = 1;\ndebugger;\n');
  expect(screen.match(/^Unsafe: /gm)).toHaveLength(1);
});

test('two equal findings on one line, and one in Markdown, are asked about one by one', async () => {
  const project = createProject({'a.js': 'f(1); f(2);\n', 'b.md': '```js\nf(3);\n```\n\n```js\nf(3);\n```\n'});

  await inTerminal(project, ['--fix', '-i', '-t', 'f(__a) -> g(__a)', '.'], {keys: ['n', 'y', 'n', 'y']});

  expect([project.read('a.js'), project.read('b.md')]).toEqual([
    'f(1); g(2);\n',
    '```js\nf(3);\n```\n\n```js\ng(3);\n```\n',
  ]);
});

test('Ctrl-C writes nothing, and a pipe is refused', async () => {
  const project = createProject({'a.js': DIRTY, 'b.js': DIRTY});

  expect((await inTerminal(project, ['--fix', '-i', '.'], {keys: ['y', '\x03']})).code).toBe(15);
  expect(await project.putout(['--fix', '-i', '.'])).toMatchObject({
    code: 7,
    stderr: expect.stringContaining('needs a terminal'),
  });
  expect(project.read('a.js')).toBe(DIRTY);
});

test('--interactive alone saves a format', async () => {
  const project = createProject();

  await inTerminal(project, ['-i'], {keys: ['b'], prompt: 'The format'});

  expect(project.read('.putout.json')).toBe('{\n  "formatter": "dump"\n}\n');
});

test('--rule fixes one rule at a time, and --undo goes back run by run', async () => {
  const project = createProject({'a.js': MIXED});

  expect((await project.putout(['--fix', '--rule', 'remove-debugger', '.'])).code).toBe(0);
  expect(project.read('a.js')).toBe('let a = 1;\nconsole.log(a);\n');

  await project.putout(['--fix', '.']);

  expect((await project.putout(['--undo', '--dry-run'])).stdout).toMatch(
    /^Would undo 'putout --fix \.' from [\d :-]{19}, and restore 1 path:\n {2}a\.js\n$/,
  );
  expect(await project.putout(['--undo'])).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Undid 'putout --fix \.' from [\d :-]{19}, and restored 1 path:\n {2}a\.js\n$/),
    stderr: '',
  });
  expect(project.read('a.js')).toBe('let a = 1;\nconsole.log(a);\n');

  await project.putout(['--undo']);

  expect(project.read('a.js')).toBe(MIXED);
  expect((await project.putout(['--undo'])).stdout).toBe('Nothing to undo.\n');
});

test('--undo leaves a file that was edited since', async () => {
  const project = createProject({'a.js': DIRTY, 'src/b.js': DIRTY});

  await project.putout(['--fix', '.']);
  project.write({'a.js': 'mine();\n'});

  expect(await project.putout(['--undo'], {cwd: 'src'})).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`'a.js' was edited since`),
  });
  expect([project.read('a.js'), project.read('src/b.js')]).toEqual(['mine();\n', DIRTY]);
});

test('--rule refuses a name that is no rule', async () => {
  expect(await createProject().putout(['--rule', 'remove-debuger', '.'])).toMatchObject({
    stderr: expect.stringContaining(`Did you mean 'remove-debugger'?`),
  });
});

test('both commands list the runs, newest first', async () => {
  const project = createProject({'a.js': MIXED});

  await project.putout(['--fix', 'a.js']);
  await project.redlint(['move', 'a.js', 'src/my file.js']);

  const {stdout} = await project.putout(['--undo', '--list']);

  expect(stdout.replaceAll(/\d{4}-[\d :-]{14}/g, 'TIME')).toBe(
    `1. TIME  redlint move a.js 'src/my file.js'  (1 path)\n   a.js\n2. TIME  putout --fix a.js  (1 path)\n   a.js\n`,
  );
  expect((await project.redlint(['undo', '--list'])).stdout).toBe(stdout);
  expect(project.has('src/my file.js')).toBe(true);
});
