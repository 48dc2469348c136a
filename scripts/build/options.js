import {resolve} from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

export const commonOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  logLevel: 'warning',
  metafile: true,
  write: false,
};

// Bundled CommonJS libraries call `require` for Node's own modules.
const REQUIRE = `import {createRequire as __createRequire} from 'node:module';
const require = __createRequire(import.meta.url);`;

export const moduleOptions = {...commonOptions, format: 'esm', banner: {js: REQUIRE}};
