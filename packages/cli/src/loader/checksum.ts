/**
 * Each step can be reversed, so no change of one word goes unseen. `zlib.crc32` would do, but loading `node:zlib` takes
 * longer than all the checks of a run. The bytes must start at a multiple of four in their buffer.
 */
export function checksumOf(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let sum = bytes.length;

  for (let index = 0; index < words.length; index++) sum = Math.imul(sum ^ (sum >>> 15), 0x2c1b_3c6d) ^ words[index]!;

  return bytes.subarray(words.length * 4).reduce((all, byte) => Math.imul(all, 0x2c1b_3c6d) ^ byte, sum) >>> 0;
}
