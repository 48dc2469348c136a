import fs from 'node:fs';
import {dirname} from 'node:path';
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {sandbox} from '../../../test/support/sandbox.ts';
import {restart, SimulatedDisk} from '../../../test/support/simulated-disk.ts';
import {applyPlan} from './apply.ts';
import {recover} from './recover.ts';
import {Trial} from './trial.ts';
import {undo} from './undo.ts';

/** Random outcomes for each step, beside the four extreme ones. */
const SAMPLES = Number(process.env.POWER_CUT_SAMPLES ?? 2);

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
  {kind: 'move', from: 'lib', to: 'src/deep/core'},
  write('src/deep/core/c', 'c', 'C'),
  {kind: 'copy', from: 'index.js', to: 'copy.js'},
  write('index.js', 'old', 'new'),
  {kind: 'move', from: 'Name', to: 'name'},
];

const INDEPENDENT = [
  write('a', 'A', 'new A'),
  write('lib/c', 'c', 'new c'),
  write('b', 'B', 'new B'),
  write('fresh', null, 'fresh'),
];

const run = (box, steps) => applyPlan({root: box.root, steps, independent: steps === INDEPENDENT}, {command: 'fix'});

/** As if each folder were on a device of its own. */
function acrossDevices(name, [from, to]) {
  if (/^(rename|link)/.test(name) && dirname(from) !== dirname(to)) throw Object.assign(new Error(), {code: 'EXDEV'});
}

/** What power cuts during the job, and right after it, can leave. */
function cutsDuring(box, job, refuse) {
  const disk = new SimulatedDisk(box.root);
  const images = new Map();
  let seed = 1;

  const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

  const cuts = () => [
    ...[false, true].flatMap((names) =>
      [false, true].map((content) =>
        disk.cut(
          () => names,
          () => content,
        ),
      ),
    ),
    ...Array.from({length: SAMPLES}, () =>
      disk.cut(
        () => random() < 0.5,
        () => [false, true, 'zeros'][Math.floor(random() * 3)],
      ),
    ),
  ];

  disk.watch(job, () => cuts().forEach((image) => images.set(JSON.stringify(image), image)), refuse);

  if (process.env.POWER_CUT_SAMPLES) console.log(`${images.size} outcomes`);

  return {during: [...images.values()], afterwards: cuts()};
}

/** Starts the machine again with an image, and gives the project after the next run's recovery. */
function recovered(box, image) {
  restart(box.root, image);
  expect(recover(box.root).join('\n')).not.toMatch(/Left alone|set aside|left empty/);

  return box.snapshot();
}

// The simulation does the flushing.
beforeEach(() => void vi.spyOn(fs, 'fsyncSync').mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks());

describe.each([
  ['one device', undefined],
  ['several devices', acrossDevices],
])('a power cut at each step, on %s', (_, refuse) => {
  test('leaves a plan wholly applied and undoable, or wholly rolled back', () => {
    const box = sandbox(FILES);
    const before = box.snapshot();
    const {during, afterwards} = cutsDuring(box, () => run(box, DEPENDENT), refuse);
    const after = box.snapshot();

    for (const image of during) {
      expect(recovered(box, image)).toEqual(box.has('.coppice/runs/1.done') ? after : before);
      undo(box.root);
      expect(box.snapshot()).toEqual(before);
    }

    for (const image of afterwards) expect(recovered(box, image)).toEqual(after);
  });

  test('leaves independent files wholly old or wholly new, and undoable', () => {
    const box = sandbox(FILES);
    const before = box.snapshot();
    const {during, afterwards} = cutsDuring(box, () => run(box, INDEPENDENT), refuse);
    const after = box.snapshot();

    for (const image of during) {
      const now = recovered(box, image);

      for (const name of Object.keys({...now, ...after})) expect([before[name], after[name]]).toContain(now[name]);

      expect(undo(box.root).conflicts).toEqual([]);
      expect(box.snapshot()).toEqual(before);
    }

    for (const image of afterwards) expect(recovered(box, image)).toEqual(after);
  });

  test.each([
    ['a plan', DEPENDENT],
    ['independent files', INDEPENDENT],
  ])('leaves the undo of %s not begun, or to be finished', (_kind, steps) => {
    const box = sandbox(FILES);
    const before = box.snapshot();

    cutsDuring(box, () => run(box, steps), refuse);

    const after = box.snapshot();
    const {during, afterwards} = cutsDuring(box, () => undo(box.root), refuse);

    for (const image of during) expect(recovered(box, image)).toEqual(box.has('.coppice/runs/1.done') ? after : before);
    for (const image of afterwards) expect(recovered(box, image)).toEqual(before);
  });
});

test('a power cut keeps nothing of plans that were only on trial', () => {
  const box = sandbox(FILES);
  const before = box.snapshot();

  const {during} = cutsDuring(box, () => {
    const trial = new Trial(box.root, {command: 'fix'});

    trial.apply({steps: INDEPENDENT.slice(0, 2), independent: true});
    trial.takeBack();
    trial.apply({steps: INDEPENDENT.slice(0, 1), independent: true});
    trial.close();
  });

  for (const image of during) expect(recovered(box, image)).toEqual(before);
});

test('the simulation does lose files that are not flushed', () => {
  const box = sandbox({a: 'old'});

  const {afterwards} = cutsDuring(box, () => {
    fs.writeFileSync(box.path('draft'), 'new');
    fs.renameSync(box.path('draft'), box.path('a'));
  });

  const contents = afterwards.map((image) => image.find(({path}) => path === 'a').content);

  expect(contents).toEqual(expect.arrayContaining(['old', '', 'new']));
});

test('the flushes of folders and of the journal do not grow with the number of files', () => {
  const extraFlushes = (count) => {
    const names = Array.from({length: count}, (_, index) => `src/${index}`);
    const box = sandbox(Object.fromEntries(names.map((name) => [name, 'old'])));

    fs.fsyncSync.mockClear();
    run(
      box,
      names.map((name) => write(name, 'old', 'new')),
    );

    return fs.fsyncSync.mock.calls.length - 2 * count;
  };

  expect(extraFlushes(50)).toBe(extraFlushes(2));
});
