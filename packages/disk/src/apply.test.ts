import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {expect, onTestFinished, test, vi} from 'vitest';
import {sandbox} from '../../../test/support/sandbox.ts';
import {applyPlan, openWriter} from './apply.ts';
import {describeUndo} from './describe-undo.ts';
import {undo} from './undo.ts';
import {recover} from './recover.ts';
import {acquireLock} from './lock.ts';
import {sleep} from './wait.ts';

const command = 'redlint fix';
const write = (path, before, after) => ({
  kind: 'write',
  path,
  before: before === null ? null : Buffer.from(before),
  after: Buffer.from(after),
});
const move = (from, to) => ({kind: 'move', from, to});
const remove = (path) => ({kind: 'remove', path});
const apply = (box, steps, options = {}) =>
  applyPlan({root: box.root, steps, independent: options.independent}, {command, ...options});

test('a plan is applied, and undo restores bytes, modes, names and folders', () => {
  const box = sandbox({
    'run.sh': 'old',
    'a': 'A',
    'b': 'B',
    'junk/deep/x': 'x',
    'junk/empty/': '',
    'lib/c.js': 'c',
    'Name.js': 'n',
  });

  fs.chmodSync(box.path('run.sh'), 0o750);
  fs.chmodSync(box.path('junk'), 0o700);
  fs.symlinkSync('c.js', box.path('lib/link'));

  const before = box.snapshot();

  apply(box, [
    write('run.sh', 'old', 'new'),
    move('a', 'swap'),
    move('b', 'a'),
    move('swap', 'b'),
    remove('junk'),
    move('lib', 'src/core'),
    write('src/core/c.js', 'c', 'C'),
    {kind: 'copy', from: 'src/core', to: 'lib'},
    move('Name.js', 'name.js'),
  ]);

  expect(box.snapshot()).toEqual({
    'run.sh': '750 new',
    'a': '644 B',
    'b': '644 A',
    'name.js': '644 n',
    'lib/': '755',
    'lib/c.js': '644 C',
    'lib/link': '-> c.js',
    'src/': '755',
    'src/core/': '755',
    'src/core/c.js': '644 C',
    'src/core/link': '-> c.js',
  });

  expect(undo(box.root)).toMatchObject({outcome: 'undone', conflicts: []});
  expect(box.snapshot()).toEqual(before);
  expect(undo(box.root).outcome).toBe('nothing');
});

test.each([
  [move('a', '../outside/a'), `'../outside/a' is outside the project`],
  [remove('.'), 'is the project folder itself'],
  [write('.git/hooks/pre-commit', null, ''), `git's own folder`],
  [remove('.coppice'), 'holds the journal'],
  [move('a', 'b'), `'b' exists already`],
  [write('b', null, ''), `'b' exists already`],
  [write('b', 'stale', ''), `'b' was changed by something else`],
  [write('locked', '', 'x'), `'locked' is read-only`],
  [write('link', '', 'x'), `'link' is a symbolic link`],
  [remove('link/file'), `behind the symbolic link 'link'`],
  [write('a/b', null, ''), `behind the file 'a'`],
  [move('folder', 'folder/inner'), 'inside itself'],
  [{...move('junk', 'c'), rule: 'tidy'}, `'junk' does not exist (tidy)`],
])('a bad step stops the plan before anything is written: %#', (step, message) => {
  const box = sandbox({'a': 'A', 'b': 'B', 'junk': '', 'locked': '', 'folder/': '', '../outside/file': ''});

  fs.symlinkSync('../outside', box.path('link'));
  fs.chmodSync(box.path('locked'), 0o444);

  const before = box.snapshot('..');

  expect(() => apply(box, [remove('junk'), step])).toThrow(message);
  expect(box.snapshot('..')).toEqual(before);
  expect(box.has('.coppice')).toBe(false);
});

test('of independent steps, those that cannot be done are named and the others are done', () => {
  const box = sandbox({a: 'edited', b: 'old', c: 'old', d: 'new'});

  fs.chmodSync(box.path('b'), 0o444);

  const {skipped} = apply(
    box,
    ['a', 'b', 'c', 'd', 'gone'].map((name) => write(name, 'old', 'new')),
    {independent: true},
  );

  expect(skipped).toEqual([
    {path: box.path('a'), reason: 'was changed by something else after it was read'},
    {path: box.path('b'), reason: 'is read-only'},
    {path: box.path('gone'), reason: 'was removed after it was read'},
  ]);

  expect(box.snapshot()).toEqual({a: '644 edited', b: '444 old', c: '644 new', d: '644 new'});
  expect(undo(box.root).restored).toEqual([box.path('c')]);
});

test('hard links stay together where all are fixed, and a name outside the plan keeps its content', () => {
  const box = sandbox({a: 'old', c: 'old'});
  const inode = (name) => fs.statSync(box.path(name)).ino;
  const notices = [];

  fs.linkSync(box.path('a'), box.path('b'));
  fs.linkSync(box.path('c'), box.path('../outside/c'));
  apply(
    box,
    ['a', 'b', 'c'].map((name) => write(name, 'old', 'new')),
    {independent: true, onNotice: (text) => notices.push(text)},
  );

  expect(['a', 'b', 'c', '../outside/c'].map(box.read)).toEqual(['new', 'new', 'new', 'old']);
  expect(inode('a')).toBe(inode('b'));
  expect(notices).toEqual([`'c' was a hard link; its other names keep the old content.`]);

  undo(box.root);

  expect([inode('a'), inode('c')]).toEqual([inode('b'), inode('../outside/c')]);
});

test('undo leaves a file that was edited since, and says where its original is', () => {
  const box = sandbox({a: 'old', b: 'old'});

  apply(box, [write('a', 'old', 'new'), write('b', 'old', 'new')], {independent: true});
  box.write({a: 'mine'});

  const result = undo(box.root);

  expect(['a', 'b'].map(box.read)).toEqual(['mine', 'old']);
  expect(fs.readFileSync(result.conflicts[0].saved, 'utf8')).toBe('old');
  expect(describeUndo(box.root, result, '').join('\n')).toContain(
    `'a' was edited since; its original is in '.coppice/runs/1.kept/0.old'`,
  );
});

test('undo of dependent steps is refused whole, unless forced', () => {
  const box = sandbox({'a.js': 'a', 'index.js': 'uses a'});

  apply(box, [move('a.js', 'b.js'), write('index.js', 'uses a', 'uses b')]);
  box.write({'index.js': 'mine'});

  expect(undo(box.root)).toMatchObject({outcome: 'refused', conflicts: [{path: box.path('index.js')}]});
  expect(box.has('b.js')).toBe(true);
  expect(undo(box.root, {force: true}).outcome).toBe('undone');
  expect(box.snapshot()).toEqual({'a.js': '644 a', 'index.js': '644 mine'});
});

test('undo keeps what was added to a folder that the run made', () => {
  const box = sandbox({a: ''});

  apply(box, [move('a', 'new/a')]);
  box.write({'new/mine': ''});
  undo(box.root);

  expect(Object.keys(box.snapshot())).toEqual(['a', 'new/', 'new/mine']);
});

test('a restored file looks new to build tools', () => {
  const box = sandbox({a: 'old'});

  fs.utimesSync(box.path('a'), 1000, 1000);
  apply(box, [write('a', 'old', 'new')]);
  undo(box.root);

  expect(fs.statSync(box.path('a')).mtimeMs).toBeGreaterThan(Date.now() - 60_000);
});

test('the last ten runs can be undone in turn', () => {
  const box = sandbox({a: '0'});

  for (let i = 0; i < 12; i++) apply(box, [write('a', `${i}`, `${i + 1}`)]);
  while (undo(box.root).outcome === 'undone');

  expect(box.read('a')).toBe('2');
  expect(fs.readdirSync(box.path('.coppice/runs'))).toEqual([]);
});

test('a run that is going on is neither recovered nor joined', () => {
  const box = sandbox({a: 'old', b: ''});
  const writer = openWriter(box.root, {command});

  writer.apply([write('a', 'old', 'new')]);

  expect(recover(box.root)).toEqual([]);
  expect(apply(box, [remove('b')], {waitMs: 0, independent: true}).skipped[0].reason).toMatch(
    /^cannot be changed: another run/,
  );
  expect(() => apply(box, [remove('b')], {waitMs: 50})).toThrow(`Another run (process ${process.pid})`);

  writer.close();

  expect(apply(box, [remove('b')], {waitMs: 0}).applied).toBe(1);
});

test('the lock of a dead process, or of an id that was reused, clears itself', async () => {
  const box = sandbox();
  const child = spawn('true');
  const lock = acquireLock(box.root);
  const [own] = fs.readdirSync(box.path('.coppice/locks'));

  lock.release();
  await once(child, 'close');

  box.write({
    [`.coppice/locks/${own.replace(/^\d+/, child.pid)}`]: '',
    [`.coppice/locks/${fs.existsSync('/proc') ? own.replace(/\.\d+/, '.1') : 'stray'}`]: '',
    '.coppice/locks/1.1.elsewhere.x': '',
  });

  fs.utimesSync(box.path('.coppice/locks/1.1.elsewhere.x'), 1000, 1000);
  acquireLock(box.root, {waitMs: 0}).release();

  expect(fs.readdirSync(box.path('.coppice/locks'))).toEqual([]);
});

const journalOf = (...actions) =>
  [{version: 1, command, independent: false}, ...actions].map((line) => `${JSON.stringify(line)}\n`).join('');

test.each(['applying', 'undoing', 'done'])(
  'a journal from a checkout (%s) reaches neither outside nor into .git',
  (state) => {
    const actions = (box) => [
      {do: 'remove', path: '../outside/planted'},
      {do: 'remove', path: box.path('../outside/planted')},
      {do: 'remove', path: 'link/planted'},
      {do: 'remove', path: '.git/hooks/pre-commit'},
      {do: 'remove', path: 'sub/../.GIT/hooks/pre-commit'},
      {do: 'move', path: 'taken', to: '../outside/file'},
      {do: 'move', path: 'taken', to: 'link/file'},
      {do: 'remove-directory', path: 'link', mode: 0},
      {do: '__proto__', path: 'a'},
    ];

    for (const index of actions(sandbox()).keys()) {
      const box = sandbox({
        '../outside/file': 'safe',
        '.git/hooks/': '',
        [`.coppice/runs/1.${state}/0.old`]: 'payload',
      });
      const mode = fs.statSync(box.path('../outside')).mode;

      fs.symlinkSync('../outside', box.path('link'));
      box.write({[`.coppice/runs/1.${state}/journal.jsonl`]: journalOf(actions(box)[index])});

      if (state !== 'done') expect(recover(box.root).join('\n')).toMatch(/set aside|Left alone/);
      else
        expect(outcomeOf(() => JSON.stringify(undo(box.root, {force: true})))).toMatch(/set-aside|link|created again/);

      expect({...box.snapshot('../outside'), ...box.snapshot('.git/hooks')}).toEqual({'../outside/file': '644 safe'});
      expect(fs.statSync(box.path('../outside')).mode).toBe(mode);
    }
  },
);

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.message;
  }
}

test('a link that a journal restores is not then followed', () => {
  const box = sandbox({
    '.coppice/runs/1.applying/journal.jsonl': journalOf(
      {do: 'remove', path: 'link/planted'},
      {do: 'remove', path: 'link'},
    ),
    '.coppice/runs/1.applying/0.old': 'payload',
  });

  fs.symlinkSync('../outside', box.path('.coppice/runs/1.applying/1.old'));

  expect(recover(box.root)[1]).toContain(`behind the symbolic link 'link'`);
  expect(box.snapshot('../outside')).toEqual({});
});

test.each(['.coppice', '.coppice/runs', '.coppice/locks'])('a link at %s is refused', (name) => {
  const box = sandbox({'a': '', [`${name}/../`]: '', '../outside/1.discarded/file': ''});
  const before = box.snapshot('../outside');

  fs.symlinkSync(box.path('../outside'), box.path(name));

  expect(() => apply(box, [remove('a')])).toThrow('is a link or a file');
  expect(box.snapshot('../outside')).toEqual(before);
});

test('a journal of another version is not guessed at', () => {
  const box = sandbox({'.coppice/runs/1.done/journal.jsonl': '{"version": 2}\n'});

  expect(() => undo(box.root)).toThrow('format version 2');
});

test('a damaged journal is never advised away, and force sets it aside with its originals', () => {
  const box = sandbox({a: '0'});

  apply(box, [write('a', '0', '1')]);
  box.write({'.coppice/runs/2.done/journal.jsonl': '', '.coppice/runs/2.done/0.old': 'only copy'});

  expect(() => undo(box.root)).toThrow(`Keep '.coppice/runs/2.done'`);
  expect(undo(box.root, {force: true}).outcome).toBe('set-aside');
  expect(undo(box.root).outcome).toBe('undone');
  expect([box.read('a'), box.read('.coppice/runs/2.kept/0.old')]).toEqual(['0', 'only copy']);
});

test('originals that a journal no longer lists are kept', () => {
  const box = sandbox({
    '.coppice/runs/1.applying/journal.jsonl': journalOf(),
    '.coppice/runs/1.applying/0.old': 'only copy',
  });

  expect(recover(box.root)[1]).toContain(`'.coppice/runs/1.kept' holds originals`);
  expect(box.read('.coppice/runs/1.kept/0.old')).toBe('only copy');
});

test.each(['', '\0\0\0'])('undo and recovery restore a file that was left as %j', (blank) => {
  for (const state of ['done', 'applying']) {
    const box = sandbox({a: 'old', b: 'old'});

    apply(box, [write('a', 'old', 'new'), write('b', 'old', 'new')], {independent: true});
    box.write({a: blank});
    fs.renameSync(box.path('.coppice/runs/1.done'), box.path(`.coppice/runs/1.${state}`));

    expect(recover(box.root).includes(`Restored 'a', which was left empty.`)).toBe(state === 'applying');
    expect(undo(box.root).conflicts).toEqual([]);
    expect(['a', 'b'].map(box.read)).toEqual(['old', 'old']);
  }
});

test.each([
  [{'src/a.js': 'mine'}, 'src/a.js', 'was edited since it was moved'],
  [{'c.js': 'mine'}, 'c.js', 'was edited since it was moved'],
  [{'src/new.js': 'mine'}, 'src/new.js', 'was added to a moved folder since'],
])('undo of a move notices %j, and force moves it back', (edit, name, reason) => {
  const box = sandbox({'.git/': '', '.gitignore': '*.log', 'lib/a.js': 'a', 'lib/old.log': '', 'b.js': 'b'});

  apply(box, [move('lib', 'src'), move('b.js', 'c.js')]);
  box.write({...edit, 'src/old.log': 'more', 'src/new.log': '', 'src/node_modules/x': ''});

  expect(undo(box.root)).toMatchObject({outcome: 'refused', conflicts: [{path: box.path(name), reason}]});
  expect(undo(box.root, {force: true}).movedWithEdits).toHaveLength(1);
  expect(box.read(name.replace('src', 'lib').replace('c.js', 'b.js'))).toBe('mine');
});

/** The first `times` renames onto the file fail. */
function failRenames(path, code, times) {
  const {renameSync} = fs;

  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to === path && times-- > 0) throw Object.assign(new Error(code), {code});

    renameSync(from, to);
  });

  onTestFinished(() => spy.mockRestore());
}

test.each(['EPERM', 'EBUSY'])('a rename that fails with %s is tried again', (code) => {
  const box = sandbox({a: 'old'});

  failRenames(box.path('a'), code, 3);
  apply(box, [write('a', 'old', 'new')]);

  expect(box.read('a')).toBe('new');
});

test('a file that stays busy is named, and the rest of its batch is written', () => {
  const names = ['a', 'b', 'c', 'd'];
  const box = sandbox(Object.fromEntries(names.map((name) => [name, 'old'])));

  failRenames(box.path('b'), 'EBUSY', Infinity);

  const {skipped} = apply(
    box,
    names.map((name) => write(name, 'old', 'new')),
    {independent: true},
  );

  expect(skipped).toEqual([{path: box.path('b'), reason: 'cannot be changed: another program is using it (EBUSY)'}]);
  expect(names.map(box.read)).toEqual(['new', 'old', 'new', 'new']);
  expect(undo(box.root).restored).toEqual(['a', 'c', 'd'].map(box.path));
});

test('a run whose thread is blocked goes on showing that it is alive', () => {
  const box = sandbox({a: 'old'});
  const writer = openWriter(box.root, {command});

  writer.apply([write('a', 'old', 'new')]);

  writer.keepAlive();

  const claim = box.path(`.coppice/locks/${fs.readdirSync(box.path('.coppice/locks'))[0]}`);
  const age = () => Date.now() - fs.statSync(claim).mtimeMs;

  fs.utimesSync(claim, 1000, 1000);

  for (const until = Date.now() + 14_000; age() > 15_000 && Date.now() < until;) sleep(20);

  expect(age()).toBeLessThan(15_000);
  writer.close();
});

test('a run that was taken for dead while it was suspended takes its turn again', () => {
  const box = sandbox({a: 'old', b: 'old', c: 'old'});
  const writer = openWriter(box.root, {command});

  writer.apply([write('a', 'old', 'new')]);
  fs.rmSync(box.path('.coppice/locks'), {recursive: true});
  apply(box, [write('b', 'old', 'new')]);
  vi.setSystemTime(Date.now() + 20_000);
  onTestFinished(() => void vi.useRealTimers());

  expect(writer.apply([write('c', 'old', 'new')]).size).toBe(0);
  writer.close();

  expect(['c', 'b', 'a'].map(() => undo(box.root).restored)).toEqual(['c', 'b', 'a'].map((name) => [box.path(name)]));
});
