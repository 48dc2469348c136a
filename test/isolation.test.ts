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

describe('when there is less memory than the limits allow', () => {
  const SMALL_HEAP = {NODE_OPTIONS: '--max-old-space-size=96'};
  const POINTS = `[${'[1,2],'.repeat(150_000)}];\n`;

  test('a file that does not fit into the heap is named with that cause, and the others are fixed', async () => {
    const project = createProject({'a.js': DIRTY, 'points.js': `debugger;\nexport default ${POINTS}`});
    const {code, stdout, stderr} = await project.putout(['--fix', '-f', 'dump', '.'], {env: SMALL_HEAP});

    expect([code, stderr, project.read('a.js')]).toEqual([1, '', CLEAN]);
    expect(stdout).toMatch(/^points\.js\n.*Node's heap of 96 MB ran out.*--max-old-space-size/);
  });

  test(`a rule is stopped short of a container's limit`, async () => {
    const project = createProject({
      '../container.cjs': 'process.constrainedMemory = () => 350 * 2 ** 20;',
      'rules/bad.js': ruleThat('for (const a = [];;) a.push(Buffer.alloc(1e6, 1));'),
      'a.js': TARGET,
    });
    const env = {NODE_OPTIONS: `--require ${project.path('../container.cjs')}`};
    const {stdout} = await project.putout(['-f', 'dump', '--rulesdir', 'rules', 'a.js'], {env});

    expect(stdout).toContain(`The 350 MB of memory of this machine or container ran out while the rule 'bad.js' ran`);
  });

  test.each([
    ['redlint', ['graph']],
    ['redlint', ['move', 'a.js', 'b.js']],
    ['redlint', ['rename-export', 'a.js', 'a', 'b']],
    ['putout', ['--migrate', 'node-builtins']],
  ])('%s %j names such a file, and changes nothing', async (command, args) => {
    const project = createProject({
      'package.json': {type: 'module', engines: {node: '>=20'}, dependencies: {rimraf: '^5.0.0'}},
      'a.js': 'export const a = 1;\n',
      'points.js': `import {a} from './a.js';\nimport rimraf from 'rimraf';\nrimraf.sync(path.join(__dirname, 'a.js'), a);\nexport default ${POINTS}`,
    });
    const before = project.snapshot();
    const {code, stderr} = await project[command](args, {env: SMALL_HEAP});

    expect([code, stderr]).toEqual([1, expect.stringContaining(`points.js would not fit into Node's heap of 96 MB`)]);
    expect(project.snapshot()).toEqual(before);
  });

  test('a migration keeps such a file as CommonJS', async () => {
    const project = createProject({'package.json': {}, 'points.js': `module.exports = ${POINTS}`});
    const {code, stdout} = await project.putout(['--migrate', 'esm'], {env: SMALL_HEAP});

    expect([code, project.has('points.cjs')]).toEqual([0, true]);
    expect(stdout).toContain(`would not fit into Node's heap of 96 MB`);
  });
});

describe('a conversion keeps a file as CommonJS, and the project runs,', () => {
  const sum = (length) => `const mark = require('./mark');\nmodule.exports = mark${` + 'x'`.repeat(length - 1)};\n`;

  test.each([
    [['--migrate', 'esm'], {}, 5000, 'too deep'],
    [['--fix', '.'], {}, 5000, 'too deep'],
    [['--migrate', 'esm'], {depth: 50}, 60, '"limits": {"depth"'],
    [['--migrate', 'esm'], {fileSize: 0.001}, 300, '"limits": {"fileSize"'],
    [['--migrate', 'esm'], {memory: 0.1}, 300, '"limits": {"memory"'],
  ])('with %j and the limits %j', async (args, limits, length, reason) => {
    const project = createProject({
      'package.json': args[0] === '--fix' ? {type: 'module'} : {},
      '.putout.json': {limits},
      'main.js': `console.log(require('./sum').length);\n`,
      'mark.js': `module.exports = 'x';\n`,
      'sum.js': sum(length),
    });
    const {stdout, stderr} = await project.putout(args);

    expect(stdout + stderr).toContain(reason);
    expect([project.has('sum.cjs'), project.read('main.js').includes('import')]).toEqual([true, true]);
    expect((await project.run(process.execPath, ['main.js'])).stdout).toBe(`${length}\n`);
  });
});

describe(`redlint confines a plugin's rules too`, () => {
  const scanner = (body) => `export const report = () => 'x'; export const fix = () => {};
    export const scan = () => {${body}};`;

  test.each([
    [scanner('for (const a = [];;) a.push({a: [1, 2, 3]});'), {memory: 200}, 1, /'bad\.js' went over the memory limit/],
    [scanner('for (const a = [];;) a.push(Buffer.alloc(1e6, 1));'), {memory: 200}, 1, /memory limit of 200 MB/],
    ['for (;;);', {time: 1}, 12, /Cannot load the plugin 'bad\.js': it never finished loading/],
    [scanner(`console.log('noise');`), {}, 0, /^noise\n$/],
  ])('fault %#', async (source, limits, code, message) => {
    const project = createProject({'.putout.json': {limits}, 'rules/bad.js': source});
    const result = await project.redlint(['fix', '--rulesdir', 'rules', '--rule', 'bad.js']);

    expect(result).toMatchObject({code, stdout: expect.not.stringContaining('noise')});
    expect(result.stderr).toMatch(message);
  });

  test.each([
    [['scan', '-f', 'json']],
    [['scan', '--write-baseline']],
    [['fix', '--dry-run']],
    [['fix', '--verify', 'test -e needed.orig', '-f', 'dump']],
  ])('and %j does on its worker what it does on the main thread', async (args) => {
    const [onWorker, onMain] = await Promise.all(
      [[], ['--no-worker']].map(async (flags) => {
        const project = createProject({
          '../rules/backups.js': `import {operator} from 'putout';
            export const report = () => 'Remove the backup';
            export const fix = (file) => operator.removeFile(file);
            export const scan = (root, {push, trackFile}) => { for (const file of trackFile(root, '*.orig')) push(file); };`,
          '../rules/package.json': {type: 'module'},
          'needed.orig': 'a\n',
          'spare.orig': 'b\n',
        });
        const {code, stdout} = await project.redlint([...args, '--rulesdir', '../rules', ...flags]);
        const left = ['needed.orig', 'spare.orig', '.putout-baseline.json'].filter((name) => project.has(name));

        return {code, stdout: stdout.replaceAll(/[\d.]+ s\b/g, ''), left};
      }),
    );

    expect(onWorker).toEqual(onMain);
    expect(onWorker.stdout + onWorker.left.join()).toMatch(/Remove the backup|baseline|spare\.orig\n|verify/);
    expect(onWorker.left.includes('spare.orig')).toBe(!args.includes('--verify'));
  });
});

test('a refactoring names the file that is too deep for it', async () => {
  const project = createProject({
    'package.json': {type: 'module'},
    'a.js': 'export const a = 1;\n',
    'deep.js': `import {a} from './a.js';\nexport const sum = a${'+a'.repeat(15_000)};\n`,
  });
  const {code, stderr} = await project.redlint(['rename-export', 'a.js', 'a', 'b']);

  expect([code, stderr]).toEqual([1, expect.stringContaining(`'deep.js' may need a change`)]);
});

test('a match whose fix was dropped is not called fixable', async () => {
  const project = createProject({'a.cjs': 'async function a() { wait(1); }\nfunction b() { wait(2); }\n'});
  const {stdout} = await project.putout(['--pattern', 'wait($A)', '--rewrite', 'await $A', '--fix', '-f', 'dump', '.']);

  expect(project.read('a.cjs')).toBe('async function a() { await 1; }\nfunction b() { wait(2); }\n');
  expect(stdout).toContain('Its fix was dropped');
  expect(stdout).not.toContain('fixable');
});

test('a move names the settings file that keeps it from following an import', async () => {
  const project = createProject({
    'package.json': {},
    'tsconfig.json': {},
    'web/tsconfig.json': '{"compilerOptions": {',
    'web/tax.ts': 'export const rate = 1;\n',
    'web/main.ts': `export * from '@/tax';\n`,
  });

  expect((await project.redlint(['move', 'web/tax.ts', 'web/vat.ts'])).stderr).toContain(
    `cannot be read as a JSON object. See web/tsconfig.json.\n  web/main.ts:1 '@/tax'`,
  );
});
