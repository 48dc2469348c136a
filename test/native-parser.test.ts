import {cpSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {OXC_VERSION} from '../packages/syntax/src/native/load.ts';
import {startEditor} from './support/editor.ts';
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

const LINT = ['--no-cache', '-f', 'json', '.'];

/** Enough real code for a run to load the native parser. */
function sources() {
  const folder = join(repository, 'packages/patcher/src');
  const names = readdirSync(folder, {recursive: true}).filter((name) => name.endsWith('.ts'));

  return {
    ...Object.fromEntries(names.map((name) => [`src/${name}`, readFileSync(join(folder, name), 'utf8')])),
    'dirty.js': DIRTY,
  };
}

/** A preload that says at exit whether the binary was loaded. */
const WITNESS = {
  '../outside/witness.cjs': `process.on('exit', () => {
    if (process.report.getReport().sharedObjects.some((name) => name.includes('oxc-parser'))) console.error('native');
  });`,
};

const witnessed = (project, args, bin = join(repository, 'bin/putout.js')) =>
  project.run(node, ['--require', project.path('../outside/witness.cjs'), bin, ...args]);

test('the manifests pin the version whose trees are tested', () => {
  for (const folder of ['.', 'packages/syntax']) {
    const {optionalDependencies} = JSON.parse(readFileSync(join(repository, folder, 'package.json'), 'utf8'));

    expect(optionalDependencies).toEqual({'oxc-parser': OXC_VERSION});
  }
});

test('findings and fixes are the same with --no-native, and only a large run loads the binary', async () => {
  const files = {
    ...sources(),
    ...WITNESS,
    'broken.js': 'debugger; (',
    'twice.ts': `import a from 'a';\nconst a = 1;\n`,
    '.putout.json': {extends: 'putout', transforms: {push: {from: '__a.push(__b)', to: 'append(__a, __b)'}}},
  };
  const [fast, plain] = [createProject(files), createProject(files)];
  const [found, expected] = await Promise.all([witnessed(fast, LINT), witnessed(plain, ['--no-native', ...LINT])]);

  expect([found.stderr, expected.stderr]).toEqual(['native\n', '']);
  expect(found.stdout).toBe(expected.stdout);
  expect(JSON.parse(found.stdout).filesCount).toBeGreaterThan(10);
  expect((await witnessed(fast, ['--no-cache', 'dirty.js'])).stderr).not.toContain('native');

  await Promise.all([fast.putout(['--fix', '.']), plain.putout(['--fix', '--no-native', '.'])]);

  expect(Object.keys(files).map((name) => fast.read(name))).toEqual(Object.keys(files).map((name) => plain.read(name)));
  expect(fast.read('dirty.js')).toBe(CLEAN);
});

test('--no-native takes no result of the native parser from the cache', async () => {
  const project = createProject({...sources(), 'odd.ts': 'export const x = a ? async () : b => c;\n'});
  const mentionsIt = async (...flags) =>
    (await project.putout([...flags, '-f', 'dump', '.'])).stdout.includes('odd.ts');

  expect([await mentionsIt(), await mentionsIt('--no-native')]).toEqual([false, true]);
});

test.runIf(process.platform === 'linux').each([
  [[], true],
  [['--no-native'], false],
])('the language server with %j loads the binary: %s', async (flags, isLoaded) => {
  const editor = await startEditor(createProject({'a.js': ''}), {flags});

  await editor.type('a.js', `debugger;\nstart();\n${'start();\n'.repeat(16_000)}`);
  await editor.expectRules('a.js', ['remove-debugger']);

  expect(readFileSync(`/proc/${editor.server.pid}/maps`, 'utf8').includes('oxc-parser')).toBe(isLoaded);
});

test('code that is too deep for native code costs one file', async () => {
  const project = createProject({...sources(), 'deep.js': `a = ${'['.repeat(50_000)}${']'.repeat(50_000)};\n`});

  expect(await project.findings()).toEqual(expect.arrayContaining(['deep.js limits', 'dirty.js remove-debugger']));
});

test('code that is just shallow enough fits the stack of a worker', async () => {
  const nested = (open, middle, close, count) => open.repeat(count) + middle + close.repeat(count);
  const project = createProject({
    ...sources(),
    'tuples.ts': `export let a: ${nested('[', '', ']', 195)};`,
    'templates.js': `export const a = ${nested('`${', 'b', '}`', 195)};`,
    'loops.js': nested('do ', ';', 'while(a);', 390),
  });

  expect(await project.findings(['--workers', '1', '.'])).toContain('dirty.js remove-debugger');
});

test('a copy without the optional package runs on Babel', async () => {
  const project = createProject({...sources(), ...WITNESS});

  for (const name of ['bin', 'dist', 'package.json'])
    cpSync(join(repository, name), project.path(`../outside/copy/${name}`), {recursive: true});

  const {stdout, stderr} = await witnessed(project, LINT, project.path('../outside/copy/bin/putout.js'));

  expect(stderr).toBe('');
  expect(stdout).toBe((await project.putout(LINT)).stdout);
});

test.runIf(process.platform === 'linux')('so does a process that may not reserve its address space', async () => {
  const project = createProject(sources());
  const command = [node, join(repository, 'bin/putout.js'), ...LINT];

  expect(await project.run('sh', ['-c', 'ulimit -v 4000000 && exec "$@"', 'sh', ...command])).toEqual(
    await project.putout(LINT),
  );
});
