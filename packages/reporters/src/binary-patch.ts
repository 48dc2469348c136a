import {Buffer} from 'node:buffer';
import {createHash} from 'node:crypto';
import {deflateSync} from 'node:zlib';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';
const LINE_BYTES = 52;

export function blobId(bytes: Uint8Array | undefined): string {
  return bytes ? createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex') : '0'.repeat(40);
}

/** A letter for the length, then five base-85 digits for every four bytes. */
function encodeLine(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let line = DIGITS[9 + bytes.length]!;

  for (let offset = 0; offset < padded.length; offset += 4) {
    for (let power = 4; power >= 0; power--) line += DIGITS[Math.floor(padded.readUInt32BE(offset) / 85 ** power) % 85];
  }

  return `${line}\n`;
}

/** The body of a patch that gives a file this content, in git's binary format. */
export function binaryPatch(bytes: Uint8Array): string {
  const packed = deflateSync(bytes);
  let text = `GIT binary patch\nliteral ${bytes.length}\n`;

  for (let offset = 0; offset < packed.length; offset += LINE_BYTES)
    text += encodeLine(packed.subarray(offset, offset + LINE_BYTES));

  return `${text}\n`;
}
