import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {decodeSource, SourceError, type DecodedText} from './encoding.ts';
import {causeOf, codeOf} from './errors.ts';

export {decodeSource, encodeSource, SourceError, type DecodedText, type TextFormat} from './encoding.ts';

export interface SourceFile extends DecodedText {
  bytes: Buffer;
}

export interface ReadOptions {
  /** In bytes. */
  maxSize?: number;
  /** How the user raises `maxSize`, for the message. */
  setting?: string;
}

const DEFAULT_MAX_SIZE = 20 * 1024 * 1024;

const describeSize = (bytes: number): string =>
  bytes < 2 ** 20 ? `${bytes} bytes` : `${Number((bytes / 2 ** 20).toFixed(1))} MB`;

function checkSize(size: number, {maxSize = DEFAULT_MAX_SIZE, setting}: ReadOptions = {}): void {
  if (size <= maxSize) return;

  const advice = setting ? ` Raise it with ${setting}.` : '';

  throw new SourceError(
    'too-large',
    `The file has ${describeSize(size)}, over the size limit of ${describeSize(maxSize)}.${advice}`,
  );
}

/** `readFileSync` would ask for the size again. */
function readOpen(descriptor: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size + 1);
  const count = fs.readSync(descriptor, bytes);

  // It has changed since, or the system gives it in pieces.
  return count === size
    ? bytes.subarray(0, size)
    : Buffer.concat([bytes.subarray(0, count), fs.readFileSync(descriptor)]);
}

/** Throws a `SourceError`. */
export function readBytes(path: string, options?: ReadOptions): Buffer {
  let descriptor: number | undefined;

  try {
    // Opening a named pipe would otherwise wait for a writer.
    descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);

    const stats = fs.fstatSync(descriptor);

    if (!stats.isFile()) throw new SourceError('unreadable', 'This is not a regular file.');

    checkSize(stats.size, options);

    return readOpen(descriptor, stats.size);
  } catch (error) {
    if (error instanceof SourceError) throw error;

    // Node lists such a name with replacement characters, and then cannot find it.
    const isMisnamed = codeOf(error) === 'ENOENT' && path.includes('\uFFFD');
    const cause = isMisnamed ? 'its path is not valid UTF-8. Rename it' : causeOf(error);

    throw new SourceError('unreadable', `Cannot read the file: ${cause}.`);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** The same as `readSource`, for bytes that came from elsewhere. */
export function sourceFrom(bytes: Buffer, options?: ReadOptions): SourceFile {
  checkSize(bytes.length, options);

  return {...decodeSource(bytes), bytes};
}

/** Throws a `SourceError`. To write new text in the file's format, pass the result to `encodeSource`. */
export function readSource(path: string, options?: ReadOptions): SourceFile {
  return sourceFrom(readBytes(path, options), options);
}
