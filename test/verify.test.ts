import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {join} from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

/** Fails when `needed.js` has lost its `debugger`. Each run adds a line to `../runs`. */
const NEEDS_DEBUGGER = 'echo >> ../runs; grep -q debugger needed.js || { echo "it is gone"; exit 3; }';
const runsIn = (project) => project.read('../runs').length;
const dirty = (count) => Object.fromEntries(Array.from({length: count}, (_, index) => [`${index}.js`, DIRTY]));
const fix = (project, command, ...flags) => project.putout(['--fix', '--verify', command, ...flags, '.']);

test('fixes that pass stay, after two runs, and are one run for undo', async () => {
  const project = createProject(dirty(3));
  const before = project.snapshot();
  const {code, stderr} = await fix(project, 'cat 0.js >> ../seen');

  expect(code).toBe(0);
  expect(stderr).toMatch(/run 1, on the untouched project: passed .*\nverify: run 2, with 3 fixes: passed/);
  expect(project.read('../seen')).toBe(DIRTY + CLEAN);
  expect(project.read('2.js')).toBe(CLEAN);

  await project.putout(['--undo']);

  expect(project.snapshot()).toEqual(before);
});

test('a command that fails on the untouched project stops the run', async () => {
  const project = createProject(dirty(1));
  const {code, stderr} = await fix(project, String.raw`printf '\033[31mno database\033]0;title\007\n'; exit 2`);

  expect(code).toBe(1);
  expect(stderr).toContain('exited with code 2 on the untouched project');
  expect(stderr).toContain('Nothing was written.\nThe end of its output:\n  no database\n');
  expect(project.read('0.js')).toBe(DIRTY);
});

test('the fix at fault is taken back and named, and the rest stay', async () => {
  const project = createProject({...dirty(63), 'needed.js': DIRTY});
  const before = project.snapshot();
  const {code, stdout, stderr} = await fix(project, NEEDS_DEBUGGER, '-f', 'json');
  const [{name, places}] = JSON.parse(stdout).errors;

  expect(code).toBe(1);
  expect([name, places.map(({rule}) => rule)]).toEqual(['needed.js', ['remove-debugger', 'verify']]);
  expect(stderr).toContain('Kept 63 of 64 fixes');
  expect(stderr).toContain('\n  needed.js  remove-debugger\n');
  expect(stderr).toContain('  it is gone\n');
  expect(runsIn(project)).toBeLessThanOrEqual(9);
  expect(project.read('needed.js')).toBe(DIRTY);
  expect(Object.keys(dirty(63)).filter((file) => project.read(file) !== CLEAN)).toEqual([]);

  await project.putout(['--undo']);

  expect(project.snapshot()).toEqual(before);
  expect((await project.putout(['--undo'])).stdout).toMatch(/nothing to undo/i);
});

test(`a file keeps its other rules' fixes`, async () => {
  const project = createProject({'needed.js': `const unused = 1;\r\n${DIRTY.replaceAll('\n', '\r\n')}`});

  expect((await fix(project, NEEDS_DEBUGGER)).code).toBe(1);
  expect(project.read('needed.js')).toBe(DIRTY.replaceAll('\n', '\r\n'));
});

test('at the limit of runs, what is not cleared is taken back', async () => {
  const project = createProject({...dirty(7), 'needed.js': DIRTY});
  const {code, stderr} = await fix(project, NEEDS_DEBUGGER, '--verify-runs', '3');

  expect([code, runsIn(project)]).toEqual([1, 3]);
  expect(stderr).toContain('Kept 4 of 8 fixes');
  expect(stderr).toContain('Taken back untried');
  expect(['3.js', '4.js', 'needed.js'].map(project.read)).toEqual([CLEAN, DIRTY, DIRTY]);
});

test('a fix that makes the command hang is at fault, and nothing of the command lives on', async () => {
  const project = createProject({'needed.js': DIRTY});
  const hangs = 'grep -q debugger needed.js || { (sleep 2; touch ../survivor) & sleep 60; }';
  const {code, stderr} = await fix(project, hangs, '--verify-timeout', '1');

  await new Promise((done) => setTimeout(done, 1500));

  expect([code, project.read('needed.js'), project.has('../survivor')]).toEqual([1, DIRTY, false]);
  expect(stderr).toContain('did not end within 1 s');
});

test('the command does not run when there is nothing to write', async () => {
  const project = createProject({'needed.js': CLEAN});

  expect((await fix(project, NEEDS_DEBUGGER)).code).toBe(0);

  project.write({'needed.js': DIRTY});

  expect((await fix(project, NEEDS_DEBUGGER, '--dry-run')).stderr).toContain('the command of --verify is not run');
  expect([project.has('../runs'), project.read('needed.js')]).toEqual([false, DIRTY]);
});

test('an edit during a failing run is not overwritten', async () => {
  const project = createProject({'0.js': DIRTY, 'needed.js': DIRTY});
  const {code, stderr} = await fix(project, `grep -q debugger needed.js || { echo '// mine' >> needed.js; exit 1; }`);

  expect([code, project.read('0.js'), project.read('needed.js')]).toEqual([1, DIRTY, `${CLEAN}// mine\n`]);
  expect(project.read(/its original is in '(.*?)'/.exec(stderr)[1])).toBe(DIRTY);
});

test('the baseline shrinks only by the fixes that stay, in the same run', async () => {
  const project = createProject({'0.js': DIRTY, 'needed.js': DIRTY});

  await project.putout(['--write-baseline', '.']);

  const before = project.snapshot();

  expect((await fix(project, NEEDS_DEBUGGER)).code).toBe(1);
  expect(Object.keys(JSON.parse(project.read('.putout-baseline.json')).files)).toEqual(['needed.js']);

  await project.putout(['--undo']);

  expect(project.snapshot()).toEqual(before);
});

test('with --staged, only the fixes that stay are staged', async () => {
  const project = createProject();
  const unstaged = '\n\nexport const later = 2;\n';

  project.commitAll();
  project.write({'0.js': DIRTY, 'needed.js': DIRTY});
  project.git('add', '.');
  project.write({'0.js': DIRTY + unstaged});

  expect((await project.putout(['--fix', '--staged', '--verify', NEEDS_DEBUGGER])).code).toBe(1);
  expect([project.git('show', ':0.js'), project.git('show', ':needed.js')]).toEqual([CLEAN, DIRTY]);
  expect([project.read('0.js'), project.read('needed.js')]).toEqual([CLEAN + unstaged, DIRTY]);
});

test('a move is taken back whole, or stays as one run', async () => {
  const project = createProject({'lib/a.js': CLEAN, 'main.js': `export * from './lib/a.js';\n`});
  const before = project.snapshot();
  const move = (command) => project.redlint(['move', 'lib', 'src', '--verify', command]);
  const {code, stdout, stderr} = await move('cat lib/a.js');

  expect([code, stdout, project.snapshot()]).toEqual([1, '', before]);
  expect(stderr).toMatch(/so all of it was taken back\.\nThe end of its output:\n.*lib\/a\.js/);
  expect((await move(`"${node}" main.js`)).code).toBe(0);
  expect(project.has('src/a.js')).toBe(true);

  await project.redlint(['undo']);

  expect(project.snapshot()).toEqual(before);
});

test('a migration is taken back whole', async () => {
  const project = createProject({'package.json': {name: 'sample'}, 'index.js': 'module.exports = 1;\n'});
  const before = project.snapshot();
  const {code} = await project.putout(['--migrate', 'esm', '--verify', '! grep -q default index.js']);

  expect([code, project.snapshot()]).toEqual([1, before]);
});

test('no settings file can set the command', async () => {
  const project = createProject({...dirty(1), '.putout.json': {verify: 'touch ../ran'}});

  await project.putout(['--fix', '.']);

  expect(project.has('../ran')).toBe(false);
});

test.each([
  [['--verify', 'true', '.'], 'without --fix'],
  [['--undo', '--verify', 'true'], 'an undo only restores'],
  [['--fix', '--verify', ' ', '.'], 'needs a command'],
  [['--fix', '--verify-runs', '5', '.'], 'needs a command'],
  [['--fix', '--verify', 'true', '--verify-runs', '1', '.'], 'at least 2'],
  [['--fix', '--verify', 'true', '.', '../other'], 'one project at a time'],
])('refuses %j', async (args, message) => {
  const project = createProject({...dirty(1), '../other/package.json': {}, '../other/a.js': DIRTY});

  expect(await project.putout(args)).toMatchObject({code: 7, stderr: expect.stringContaining(message)});
  expect(project.read('0.js')).toBe(DIRTY);
});

async function stopDuringTrial(project, signal) {
  const waits = 'grep -q debugger 0.js || { echo $$ > ../pid; mv ../pid ../waiting; sleep 60; }';
  const child = spawn(node, [join(repository, 'bin/putout.js'), '--fix', '--verify', waits, '.'], {
    cwd: project.root,
    env: project.env,
    stdio: 'ignore',
  });
  const closed = once(child, 'close');

  onTestFinished(() => void child.kill('SIGKILL'));
  await vi.waitUntil(() => project.has('../waiting'), {timeout: 60_000});
  child.kill(signal);

  const [code] = await closed;
  const state = async () => (await project.run('ps', ['-o', 'stat=', '-p', project.read('../waiting').trim()])).stdout;

  await vi.waitFor(async () => expect(await state()).toMatch(/^(?:Z|$)/), {timeout: 20_000});

  return code;
}

test('Ctrl-C stops the command and takes everything back', async () => {
  const project = createProject(dirty(2));
  const before = project.snapshot();

  expect(await stopDuringTrial(project, 'SIGINT')).toBe(6);
  expect(project.snapshot()).toEqual(before);
});

test('after a kill the command ends too, and the next run takes the untested fixes back', async () => {
  const project = createProject(dirty(2));
  const before = project.snapshot();

  await stopDuringTrial(project, 'SIGKILL');

  expect((await project.putout(['--undo'])).stderr).toContain(`Rolled back an interrupted 'putout --fix'`);
  expect(project.snapshot()).toEqual(before);
});
