import {describe, expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY} from './support/project.ts';

const TARGET = 'ping();\ndebugger;\n';

const ruleThat = (body) => `export const report = () => 'x';
export const fix = () => {};
export const traverse = () => ({Identifier({node}) {if (node.name === 'ping') {${body}}}});`;

async function fixWith(body, {limits, flags = [], files = {}} = {}) {
  const project = createProject({
    '.putout.json': {limits},
    'rules/bad.js': ruleThat(body),
    'src/a.js': DIRTY,
    'src/target.js': TARGET,
    'src/z.js': DIRTY,
    ...files,
  });

  const result = await project.putout(['--fix', '-f', 'dump', '--rulesdir', 'rules', ...flags, 'src']);

  return {...result, texts: ['a', 'target', 'z'].map((name) => project.read(`src/${name}.js`))};
}

// Only the folder of the target has the short limit, so a slow machine cannot fail the other files.
const SHORT_TIME = {'src/slow/.putout.json': {limits: {time: 2}}, 'src/slow/target.js': TARGET, 'src/target.js': CLEAN};

describe('a bad rule costs one file, and is named', () => {
  test.each([
    ['throws', `throw Error('boom');`, {}, /boom +bad\.js/],
    ['exits', 'process.exit(0);', {}, /'bad\.js' ended the process with exit code 0/],
    ['exits with --no-worker', 'process.exit(0);', {flags: ['--no-worker']}, /'bad\.js' ended the process/],
    ['rejects a promise', `Promise.reject(Error('late'));`, {}, /rules.bad\.js threw outside its callbacks: late/],
    ['recurses for ever', 'const f = () => f() + 1; f();', {limits: {depth: 1000}}, /call stack.* bad\.js/],
    [
      'fills the heap',
      'for (const a = [];;) a.push({a: [1, 2, 3]});',
      {limits: {memory: 200}},
      /'bad\.js' went over the memory limit of 200 MB/,
    ],
    [
      'fills buffers',
      'for (const a = [];;) a.push(Buffer.alloc(1e6, 1));',
      {limits: {memory: 200}, flags: ['--workers', '2']},
      /'bad\.js' went over the memory/,
    ],
  ])('one that %s', async (_, body, options, message) => {
    const {code, stdout, stderr, texts} = await fixWith(body, options);

    expect({code, stderr, texts}).toEqual({code: 1, stderr: '', texts: [CLEAN, TARGET, CLEAN]});
    expect(stdout).toMatch(/^src\/target\.js\n/);
    expect(stdout).toMatch(message);
  });

  test.each([[[]], [['--no-worker']]])('one that never ends, with %j', async (flags) => {
    const {code, stdout, texts} = await fixWith('for (;;);', {flags, files: SHORT_TIME});

    expect({code, texts}).toEqual({code: 1, texts: [CLEAN, CLEAN, CLEAN]});
    expect(stdout).toMatch(/^src\/slow\/target\.js\n.*'bad\.js' went over the time limit of 2 s.*"limits": \{"time"/);
  });
});

test('a rule that keeps going over a limit is left out', async () => {
  const files = Object.fromEntries([1, 2, 3, 4].map((n) => [`src/${n}.js`, TARGET]));
  const {stdout, stderr} = await fixWith('for (const a = [];;) a.push(Buffer.alloc(1e6, 1));', {
    limits: {memory: 150},
    files,
  });

  expect(stdout.match(/went over the memory limit/g)).toHaveLength(3);
  expect(stderr).toContain(`'bad.js' went over a limit on 3 files`);
});

test('a plugin that exits while it loads stops the run', async () => {
  const {code, stderr, texts} = await fixWith('', {files: {'rules/bad.js': 'process.exit(0);'}});

  expect({code, texts}).toEqual({code: 12, texts: [DIRTY, TARGET, DIRTY]});
  expect(stderr).toContain(`Cannot load the plugin 'bad.js': it ended the process with exit code 0.`);
});

test('what a plugin prints goes to standard error, all of it, and its timers do not hold the run', async () => {
  const body = 'for (const n of [1, 2, 3]) console.log(n); setInterval(() => {}, 1000);';
  const {code, stdout, stderr} = await fixWith(body, {files: {'src/target.js': 'ping();'}});

  expect({code, stdout, stderr}).toEqual({code: 0, stdout: '', stderr: '1\n2\n3\n'});
});

describe('limits', () => {
  const nested = (depth) => `export const kept = ${'['.repeat(depth)}${']'.repeat(depth)};\n`;

  test('code too deep for the usual stack is fixed on a larger one', async () => {
    const project = createProject({'a.js': `${nested(5000)}debugger;\n`});

    expect((await project.putout(['--fix', '--no-worker', '.'])).stdout).toContain('Run without --no-worker');
    expect((await project.putout(['--fix', '.'])).code).toBe(0);
    expect(project.read('a.js')).toBe(nested(5000));
  });

  test.each([
    ['depth', 50, nested(40), nested(60)],
    ['depth', 3000, nested(2900), nested(3100)],
    ['depth', 3000, nested(1), nested(500_000)],
    ['fileSize', 0.001, CLEAN, `// ${'x'.repeat(2000)}\n`],
  ])('past %s of %d, a file is refused with the setting that raises it', async (limit, value, below, above) => {
    const project = createProject({
      '.putout.json': {limits: {[limit]: value}},
      'above.js': `${above}debugger;\n`,
      'below.js': `${below}debugger;\n`,
    });
    const {code, stdout} = await project.putout(['--fix', '-f', 'dump', '.']);

    expect([code, project.read('below.js') === below, project.read('above.js').includes('debugger')]).toEqual([
      1,
      true,
      true,
    ]);
    expect(stdout).toMatch(new RegExp(`^above\\.js\\n.*"limits": \\{"${limit}"`));
  });
});
