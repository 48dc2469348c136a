import {Buffer, isAscii, isUtf8} from 'node:buffer';

export interface TextFormat {
  encoding: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  bom: boolean;
}

/** The text never holds the byte order mark. */
export interface DecodedText extends TextFormat {
  text: string;
}

/** The message says what is wrong without naming the file, as a finding does. */
export class SourceError extends Error {
  override name = 'SourceError';
  readonly kind: 'binary' | 'encoding' | 'too-large' | 'unreadable';

  constructor(kind: SourceError['kind'], message: string) {
    super(message);
    this.kind = kind;
  }
}

const SAMPLE = 4096;
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/;
// In Shift JIS, GBK and Big5 such a pair is one character; read as Latin-1, it would end or escape a string.
const SYNTAX_AS_TRAIL_BYTE = /[\x81-\xfe][\\`]/;

const binary = (): SourceError =>
  new SourceError('binary', 'This is a binary file, not text. Rename it, or add it to "ignore".');
const unsupported = (what: string): SourceError => new SourceError('encoding', `${what}. Save the file as UTF-8.`);

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Source code is mostly ASCII, so in UTF-16 every other byte is zero. */
function guessUtf16(sample: Buffer): 'utf16le' | 'utf16be' | undefined {
  let even = 0;
  let odd = 0;

  for (let i = 0; i + 1 < sample.length; i += 2) {
    if (sample[i] === 0) even++;
    if (sample[i + 1] === 0) odd++;
  }

  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 50) return undefined;

  return odd > even ? 'utf16le' : 'utf16be';
}

function isMostlyText(text: string): boolean {
  const sample = text.slice(0, SAMPLE);

  return (sample.match(CONTROL)?.length ?? 0) <= Math.max(2, sample.length / 20);
}

function decodeUtf16(bytes: Buffer, encoding: 'utf16le' | 'utf16be', bom: boolean): DecodedText {
  if (bytes.length % 2) throw bom ? unsupported('This UTF-16 text is cut short') : binary();

  const text = (encoding === 'utf16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le', bom ? 2 : 0);

  if (!isMostlyText(text)) throw binary();

  return {text, encoding, bom};
}

/** Latin-1 maps each byte to one character and back, so it carries any single-byte encoding through unharmed. */
function decodeSingleByte(bytes: Buffer): DecodedText {
  const text = bytes.toString('latin1');

  if (text.includes('\0') || !isMostlyText(text)) throw binary();

  if (UTF8_SEQUENCE.test(text) || SYNTAX_AS_TRAIL_BYTE.test(text)) {
    const line = text.split('\n').findIndex((part) => !isUtf8(Buffer.from(part, 'latin1'))) + 1;

    throw unsupported(`Line ${line} is not valid UTF-8, and the encoding cannot be told`);
  }

  return {text, encoding: 'latin1', bom: false};
}

/** Throws a `SourceError` rather than guess: `encodeSource` gives the same bytes back for whatever this accepts. */
export function decodeSource(input: Uint8Array): DecodedText {
  const bytes = asBuffer(input);

  // Nearly every file is such, and Latin-1 is the quickest way to read it.
  if (isAscii(bytes) && !bytes.includes(0)) return {text: bytes.toString('latin1'), encoding: 'utf8', bom: false};

  const start = bytes.toString('hex', 0, 4);

  if (start === 'fffe0000' || start === '0000feff') throw unsupported('UTF-32 text is not supported');
  if (start.startsWith('fffe')) return decodeUtf16(bytes, 'utf16le', true);
  if (start.startsWith('feff')) return decodeUtf16(bytes, 'utf16be', true);

  const sample = bytes.subarray(0, SAMPLE);
  const hasZero = sample.includes(0);
  const wide = hasZero && guessUtf16(sample);

  if (wide) return decodeUtf16(bytes, wide, false);
  if (!isUtf8(bytes)) return decodeSingleByte(bytes);

  const bom = start.startsWith('efbbbf');
  const text = bytes.toString('utf8', bom ? 3 : 0);

  if (hasZero && !isMostlyText(text)) throw binary();

  return {text, encoding: 'utf8', bom};
}

/** Throws a `SourceError` if the encoding cannot hold the text. */
export function encodeSource(text: string, {encoding, bom}: TextFormat): Buffer {
  const whole = bom ? `\ufeff${text}` : text;

  if (encoding === 'utf16le') return Buffer.from(whole, 'utf16le');
  if (encoding === 'utf16be') return Buffer.from(whole, 'utf16le').swap16();

  if (encoding === 'utf8' && whole.isWellFormed()) return Buffer.from(whole);

  const misfit = (encoding === 'latin1' ? /[^\0-\xff]/u : /\p{Surrogate}/u).exec(whole)?.[0];

  if (misfit === undefined) return Buffer.from(whole, encoding);

  const name = `U+${misfit.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

  if (encoding === 'latin1') throw unsupported(`The fix adds ${name}, which Latin-1 cannot hold`);

  throw new SourceError('encoding', `The fix adds ${name}, half of a surrogate pair, which UTF-8 cannot hold.`);
}
