import {createHash} from 'node:crypto';

/** 132 bits of SHA-256, safe in a file name. */
export const hashOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('base64url').slice(0, 22);
