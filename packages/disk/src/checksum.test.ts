import {expect, test} from 'vitest';
import {checksumOf, fingerprintOf} from './checksum.ts';

test('every flipped bit changes the checksum, wherever the bytes lie in their buffer', () => {
  for (const offset of [0, 1, 2, 3]) {
    const bytes = Buffer.alloc(offset + 23, 'some text').subarray(offset);
    const sums = new Set([checksumOf(bytes)]);

    expect(checksumOf(new Uint8Array(bytes))).toBe(checksumOf(bytes));

    for (let bit = 0; bit < bytes.length * 8; bit++) {
      bytes[bit >> 3] ^= 1 << (bit & 7);
      sums.add(checksumOf(bytes));
      bytes[bit >> 3] ^= 1 << (bit & 7);
    }

    expect(sums.size).toBe(bytes.length * 8 + 1);
  }
});

test('settings that differ in two short values have different fingerprints', () => {
  const texts = Array.from({length: 90_000}, (_, index) => JSON.stringify([index % 300, Math.floor(index / 300)]));

  expect(new Set(texts.map(fingerprintOf)).size).toBe(texts.length);
});
