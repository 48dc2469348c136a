import fs from 'node:fs';
import {dirname} from 'node:path';
import {describe, expect, test} from 'vitest';
import {sandbox} from '../../../test/support/sandbox.ts';
import {applyPlan} from './apply.ts';
import {DiskError} from './errors.ts';
import {recover} from './recover.ts';
import {undo} from './undo.ts';

const CHANGING = [
  'writeFileSync',
  'writeSync',
  'renameSync',
  'linkSync',
  'symlinkSync',
  'copyFileSync',
  'unlinkSync',
  'mkdirSync',
  'rmdirSync',
  'rmSync',
  'chmodSync',
  'ftruncateSync',
  'fsyncSync',
];

const TAKING_SPACE = ['writeFileSync', 'writeSync', 'copyFileSync', 'symlinkSync', 'linkSync'];

/** Which calls fail, given the number of the first that does. A killed process makes no further call at all. */
const FAULTS = {
  'one failure': (count, first) => count === first,
  'a full disk': (count, first, name) => count >= first && TAKING_SPACE.includes(name),
  'a kill': (count, first) => count >= first,
};

const failure = (code) => Object.assign(new Error(code), {code});

/** Returns the number of calls that change the disk. With `devices`, each folder is on a device of its own. */
function withFaults({fails = () => false, devices}, job) {
  const real = Object.fromEntries(CHANGING.map((name) => [name, fs[name]]));
  let count = 0;
  let failed = false;
  let depth = 0;

  for (const name of CHANGING) {
    fs[name] = (...args) => {
      if (depth) return real[name](...args);

      depth++;

      try {
        if (fails(count++, name)) {
          if (!failed && name === 'writeFileSync') real[name](args[0], args[1].slice(0, 1), args[2]);
          if (!failed && name === 'writeSync') real[name](args[0], args[1], args[2], args[3] >> 1, args[4]);

          failed = true;

          throw failure('ENOSPC');
        }

        if (devices && /^(rename|link)/.test(name) && dirname(args[0]) !== dirname(args[1])) throw failure('EXDEV');

        // A real flush would only slow the test.
        return name === 'fsyncSync' ? undefined : real[name](...args);
      } finally {
        depth--;
      }
    };
  }

  try {
    job();
  } catch (error) {
    if (!(error instanceof DiskError)) throw error;
  } finally {
    Object.assign(fs, real);
  }

  return count;
}

const FILES = {'a': 'A', 'b': 'B', 'index.js': 'old', 'junk/x': 'x', 'lib/c': 'c', 'Name': 'n'};
const write = (path, before, after) => ({
  kind: 'write',
  path,
  before: before && Buffer.from(before),
  after: Buffer.from(after),
});

const DEPENDENT = [
  {kind: 'remove', path: 'a'},
  {kind: 'move', from: 'b', to: 'a'},
  write('b', null, 'created'),
  {kind: 'remove', path: 'junk'},
  {kind: 'move', from: 'lib', to: 'src/core'},
  write('src/core/c', 'c', 'C'),
  {kind: 'copy', from: 'index.js', to: 'copy.js'},
  {kind: 'move', from: 'Name', to: 'name'},
];

const INDEPENDENT = [write('a', 'A', 'new A'), write('lib/c', 'c', 'new c'), write('fresh', null, 'fresh')];

const run = (box, steps) =>
  applyPlan({root: box.root, steps, independent: steps === INDEPENDENT}, {command: 'fix', waitMs: 0});

/** This process stands in for the dead one, so its claim on the lock would look alive. */
function nextRun(box, devices) {
  let notices;

  fs.rmSync(box.path('.coppice/locks'), {recursive: true, force: true});
  withFaults({devices}, () => (notices = recover(box.root)));

  expect(notices.join('\n')).not.toMatch(/Left alone|set aside/);

  return notices;
}

function reference(steps, devices) {
  const box = sandbox(FILES);
  const before = box.snapshot();
  const calls = withFaults({devices}, () => run(box, steps));
  const after = box.snapshot();
  const undoCalls = withFaults({devices}, () => undo(box.root));

  expect(after).not.toEqual(before);
  expect(box.snapshot()).toEqual(before);

  return {before, after, calls, undoCalls};
}

describe.each([
  ...Object.keys(FAULTS).map((fault) => [fault, 'one device', false]),
  ['a kill', 'several devices', true],
  ['one failure', 'several devices', true],
])('%s at each disk operation in turn, on %s', (fault, _, devices) => {
  const at = (first) => ({devices, fails: (count, name) => FAULTS[fault](count, first, name)});

  test('a plan ends wholly applied or wholly rolled back', () => {
    const {before, after, calls} = reference(DEPENDENT, devices);
    const told = new Set();

    for (let first = 0; first < calls; first++) {
      const box = sandbox(FILES);
      let expected = before;

      withFaults(at(first), () => (expected = run(box, DEPENDENT) && after));

      if (fault !== 'a kill') expect(box.snapshot(), `call ${first}`).toEqual(expected);

      // Killed in the last flush, when the run was complete.
      if (box.has('.coppice/runs/1.done')) expected = after;

      nextRun(box, devices).forEach((notice) => told.add(notice));
      expect(box.snapshot(), `call ${first}`).toEqual(expected);
    }

    expect([...told]).toEqual(fault === 'a kill' ? [`Rolled back an interrupted 'fix'.`] : []);
  });

  test('independent files end wholly old or wholly new, and can be undone', () => {
    const {before, after, calls} = reference(INDEPENDENT, devices);

    for (let first = 0; first < calls; first++) {
      const box = sandbox(FILES);
      let skipped;

      withFaults(at(first), () => ({skipped} = run(box, INDEPENDENT)));
      nextRun(box, devices);

      const now = box.snapshot();

      for (const name of Object.keys({...now, ...after})) {
        const reported = skipped.some(({path}) => path === box.path(name)) ? before : after;
        const allowed = fault === 'a kill' ? [before, after] : [reported];

        expect(
          allowed.map((state) => state[name]),
          `${name} at call ${first}`,
        ).toContain(now[name]);
      }

      undo(box.root);
      expect(box.snapshot(), `call ${first}`).toEqual(before);
    }
  });

  test('an undo either has not begun, or is finished by the next run', () => {
    const {before, after, undoCalls} = reference(DEPENDENT, devices);

    for (let first = 0; first < undoCalls; first++) {
      const box = sandbox(FILES);

      withFaults({devices}, () => run(box, DEPENDENT));
      withFaults(at(first), () => undo(box.root));
      nextRun(box, devices);

      expect(box.snapshot(), `call ${first}`).toEqual(box.has('.coppice/runs/1.done') ? after : before);
    }
  });
});

test('a command that only looks warns of an interrupted run, and changes nothing', () => {
  const box = sandbox(FILES);

  withFaults({fails: () => box.has('src')}, () => run(box, DEPENDENT));
  fs.rmSync(box.path('.coppice/locks'), {recursive: true});

  const halfway = box.snapshot();

  expect(recover(box.root, {look: true})).toEqual([expect.stringContaining('interrupted')]);
  expect(box.snapshot()).toEqual(halfway);
});
