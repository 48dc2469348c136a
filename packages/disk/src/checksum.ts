// Checks against accidents, not against forgery. Loading `node:zlib` or `node:crypto` would take longer than all the
// checks of a run from the cache.

/** By itself, since V8 optimises it while it runs, and would give that up at any later code that it has not seen run. */
function sumOf(words: Int32Array, first: number, factor: number): number {
  let sum = first;

  // Each step can be reversed, so no change of one word goes unseen.
  for (let index = 0; index < words.length; index++) sum = Math.imul(sum ^ (sum >>> 15), factor) ^ words[index]!;

  return sum;
}

/** 32 bits. Another odd `factor` gives another checksum. */
export function checksumOf(given: Uint8Array, factor = 0x2c1b_3c6d): number {
  const bytes = given.byteOffset % 4 === 0 ? given : new Uint8Array(given);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  const rest = Int32Array.from(bytes.subarray(words.length * 4));

  return sumOf(rest, sumOf(words, bytes.length, factor), factor) >>> 0;
}

/** 64 bits, as text. */
export function fingerprintOf(content: Uint8Array | string): string {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;

  return `${checksumOf(bytes).toString(36)}-${checksumOf(bytes, 0x297a_2d39).toString(36)}`;
}
