import {expect, test} from 'vitest';
import {bisect} from './bisect.ts';

const grid = (files, rules) =>
  Array.from({length: files * rules}, (_, index) => ({
    path: `${Math.floor(index / rules)}.js`,
    rule: `rule-${index % rules}`,
  }));

async function search(fixes, fails, {limit = Infinity, isSuspect = () => false} = {}) {
  const passed = [[]];
  let runs = 0;

  const verdict = await bisect(fixes, {
    async passes(chosen) {
      if (runs >= limit) return undefined;

      runs++;

      if (!fails(chosen)) passed.push(chosen);

      return !fails(chosen);
    },
    isSuspect,
  });

  expect(verdict.kept).toEqual(passed.at(-1));
  expect(verdict.kept.length + verdict.faulty.length + verdict.untried.length).toBe(fixes.length);

  return {...verdict, runs};
}

test('one run clears fixes that all pass', async () => {
  expect(await search(grid(50, 3), () => false)).toMatchObject({runs: 1, faulty: [], untried: []});
});

test.each([1, 2, 7, 64, 1000])('one fault among %i files takes the logarithm of that in runs', async (files) => {
  const fixes = grid(files, 1);

  for (const bad of new Set([fixes[0], fixes[files >> 1], fixes.at(-1)])) {
    const {faulty, runs} = await search(fixes, (chosen) => chosen.includes(bad));

    expect(faulty).toEqual([bad]);
    expect(runs).toBeLessThanOrEqual(Math.ceil(Math.log2(files)) + 2);
  }
});

test('a file that the output names is found sooner, and a wrong hint costs one run', async () => {
  const fixes = grid(256, 1);
  const fails = (chosen) => chosen.includes(fixes[100]);

  expect(await search(fixes, fails, {isSuspect: (fix) => fix === fixes[100]})).toMatchObject({runs: 2});
  expect(await search(fixes, fails, {isSuspect: (fix) => fix === fixes[5]})).toMatchObject({
    faulty: [fixes[100]],
    runs: 11,
  });
});

test('of two fixes that fail only together, one stays', async () => {
  const fixes = grid(20, 2);
  const {faulty} = await search(fixes, (chosen) => chosen.includes(fixes[3]) && chosen.includes(fixes[30]));

  expect(faulty).toEqual([fixes[30]]);
});

test('a rule that fails everywhere does not cost the fixes of the other rules', async () => {
  const fails = (chosen) => chosen.some(({rule}) => rule === 'rule-1');
  const {kept, untried} = await search(grid(200, 3), fails, {limit: 20});

  expect(kept.filter(({path}) => path !== '0.js')).toHaveLength(398);
  expect(untried.length).toBeGreaterThan(0);
});

test('without a limit it finds exactly the faults, however many there are', async () => {
  const fixes = grid(17, 3);

  for (let step = 1; step < 20; step++) {
    const bad = fixes.filter((_, index) => (index * 7) % step === 0);
    const {faulty} = await search(fixes, (chosen) => chosen.some((fix) => bad.includes(fix)));

    expect(new Set(faulty)).toEqual(new Set(bad));
  }
});
