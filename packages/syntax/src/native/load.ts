import {createRequire} from 'node:module';
import type * as Oxc from 'oxc-parser';

/** The trees were held against Babel's for this version. A project may have another one installed for its own use. */
export const OXC_VERSION = '0.165.1';

let loaded: typeof Oxc | null | undefined;

function tryLoad(): typeof Oxc | null {
  const require = createRequire(import.meta.url);

  try {
    if ((require('oxc-parser/package') as {version: string}).version !== OXC_VERSION) return null;

    const oxc = require('oxc-parser') as typeof Oxc;

    // The first parse reserves gigabytes of address space, which `ulimit -v` and some platforms refuse.
    oxc.parseSync('probe.js', '', {rawTransfer: true});

    return oxc;
  } catch {
    return null;
  }
}

/** Null if the optional package or its binary is missing, or cannot run here. */
export const loadOxc = (): typeof Oxc | null => (loaded === undefined ? (loaded = tryLoad()) : loaded);
