import {afterEach, expect, test, vi} from 'vitest';
import {inBatches} from './batches.ts';

afterEach(() => vi.useRealTimers());

const file = (code) => ({code, places: [], original: {bytes: Buffer.alloc(10)}});

async function sizesOf(results, mayForget) {
  const sizes = [];

  for await (const {batch, isLast} of inBatches(results, mayForget)) sizes.push([batch.length, isLast]);

  return sizes;
}

test('files without findings give up their text, and do not fill a batch', async () => {
  const files = Array.from({length: 1500}, (_, index) => file(index % 100 === 0 ? 'fixed' : undefined));

  expect(await sizesOf(files, true)).toEqual([[1500, true]]);
  expect(files.filter(({original}) => original)).toHaveLength(15);
});

test('texts that must be kept fill a batch', async () => {
  const files = Array.from({length: 1500}, () => file());

  expect(await sizesOf(files, false)).toEqual([
    [1000, false],
    [500, true],
  ]);
  expect(files.every(({original}) => original)).toBe(true);
});

test('a fix does not wait for the end of a slow run', async () => {
  vi.useFakeTimers();

  function* slowly() {
    yield file('fixed');
    vi.advanceTimersByTime(2500);
    yield file();
    yield file();
  }

  expect(await sizesOf(slowly(), true)).toEqual([
    [2, false],
    [1, true],
  ]);
});
