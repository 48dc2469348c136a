// The file of compiled code. V8 runs what it is given without a check, and damaged code crashes the process, so every
// part has a checksum. A run reads and checks only the chunks that it loads, which are a fraction of the file.
import {closeSync, openSync, readSync, writeFileSync} from 'node:fs';
import {checksumOf} from '@coppice/disk/checksum';

/** `offset` counts from the end of the index. */
type Extent = [offset: number, size: number, checksum: number];

/** The file holds the index's size and checksum, the index as JSON, and then the code of each chunk. */
interface Index {
  uses: string[];
  chunks: Record<string, Extent>;
}

const PREFIX_SIZE = 8;
const LARGEST_INDEX = 2 ** 20;

export function writeCodeFile(path: string, uses: string[], chunks: ReadonlyMap<string, Buffer>): void {
  const index: Index = {uses, chunks: {}};
  const prefix = Buffer.alloc(PREFIX_SIZE);
  let offset = 0;

  for (const [name, code] of chunks) {
    index.chunks[name] = [offset, code.length, checksumOf(code)];
    offset += code.length;
  }

  const json = Buffer.from(JSON.stringify(index));

  prefix.writeUInt32LE(json.length, 0);
  prefix.writeUInt32LE(checksumOf(json), 4);
  writeFileSync(path, Buffer.concat([prefix, json, ...chunks.values()]));
}

/** It stays open, so that it is still the same file after another run has replaced it. */
export class CodeFile {
  readonly #index: Index;
  readonly #start: number;
  #descriptor: number | undefined;

  /** Throws if the file is missing or its index is damaged. */
  constructor(path: string) {
    const prefix = Buffer.alloc(PREFIX_SIZE);

    this.#descriptor = openSync(path, 'r');

    try {
      readSync(this.#descriptor, prefix, 0, PREFIX_SIZE, 0);

      const size = Math.min(prefix.readUInt32LE(0), LARGEST_INDEX);

      this.#index = JSON.parse(this.#readChecked(PREFIX_SIZE, size, prefix.readUInt32LE(4)).toString()) as Index;
      this.#start = PREFIX_SIZE + size;
    } catch (error) {
      this.close();

      throw error;
    }
  }

  /** The kinds of work whose code it holds. */
  get uses(): readonly string[] {
    return this.#index.uses;
  }

  get names(): string[] {
    return Object.keys(this.#index.chunks);
  }

  /** Undefined if the chunk is missing or damaged. */
  read(name: string): Buffer | undefined {
    const extent = this.#index.chunks[name];

    try {
      return extent && this.#readChecked(this.#start + extent[0], extent[1], extent[2]);
    } catch {
      return undefined;
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);

    this.#descriptor = undefined;
  }

  #readChecked(position: number, size: number, checksum: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(size);
    const count = this.#descriptor === undefined ? 0 : readSync(this.#descriptor, bytes, 0, size, position);

    if (count !== size || checksumOf(bytes) !== checksum) throw new RangeError('The compiled code is damaged');

    return bytes;
  }
}
