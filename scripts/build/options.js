import {resolve} from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

export const commonOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  alias: {obug: './scripts/build/no-debug.js'},
  logLevel: 'warning',
  metafile: true,
  write: false,
};
