// oxc's JavaScript is bundled, in chunks of its own, so that it comes from the code cache. Through `parseSync`, loading
// and compiling it took a twentieth of a short run. Only the binary is taken from the installed package.
import {createRequire} from 'node:module';
import type * as Oxc from 'oxc-parser';
import {memo} from '../memo.ts';

/** The trees were held against Babel's for this version. A project may have another one installed for its own use. */
export const OXC_VERSION = '0.165.1';

export type OxcTree = Pick<Oxc.ParseResult, 'program' | 'comments' | 'errors'>;
export type OxcParser = (text: string, options: Oxc.ParserOptions) => OxcTree;

type Deserialize<T = OxcTree> = (buffer: Uint8Array, text: string, start: number, byteLength: number) => T;

interface RawTransfer {
  parseSyncRawImpl<T>(filename: string, text: string, options: Oxc.ParserOptions, deserialize: Deserialize<T>): T;
  isJsAst(buffer: Uint8Array): boolean;
  returnBufferToCache(buffer: Uint8Array): void;
}

const loadDeserializer = (isJs: boolean): {deserialize: Deserialize} =>
  isJs ? require('oxc-parser/src-js/generated/deserialize/js') : require('oxc-parser/src-js/generated/deserialize/ts');

function createParser(): OxcParser {
  const transfer = require('oxc-parser/src-js/raw-transfer/common') as RawTransfer;
  const deserializers = new Map<boolean, Deserialize>();

  const deserialize: Deserialize = (buffer, text, start, byteLength) => {
    const isJs = transfer.isJsAst(buffer);

    try {
      return memo(deserializers, isJs, () => loadDeserializer(isJs).deserialize)(buffer, text, start, byteLength);
    } finally {
      transfer.returnBufferToCache(buffer);
    }
  };

  // The first parse reserves gigabytes of address space, which `ulimit -v` and some platforms refuse.
  transfer.parseSyncRawImpl('probe.js', '', {}, transfer.returnBufferToCache);

  return (text, options) => transfer.parseSyncRawImpl('', text, options, deserialize);
}

function tryLoad(): OxcParser | null {
  try {
    const {version} = createRequire(import.meta.url)('oxc-parser/package') as {version: string};

    return version === OXC_VERSION ? createParser() : null;
  } catch {
    return null;
  }
}

let loaded: OxcParser | null | undefined;

/** Null if the optional package or its binary is missing, or cannot run here. */
export const loadOxc = (): OxcParser | null => (loaded === undefined ? (loaded = tryLoad()) : loaded);
