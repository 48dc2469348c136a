// Bundles the workspace, and the libraries it uses, into dist/.
import {rmSync} from 'node:fs';
import {resolve} from 'node:path';
import {build} from 'esbuild';

const root = resolve(import.meta.dirname, '..');
const outdir = resolve(root, 'dist');

const entryPoints = {
  'index': 'packages/api/src/index.ts',
  'doc': 'packages/doc/src/index.ts',
};

// Bundled CommonJS libraries call `require` for Node's own modules.
const REQUIRE = `import {createRequire as __createRequire} from 'node:module';
const require = __createRequire(import.meta.url);`;

rmSync(outdir, {recursive: true, force: true});

await build({
  absWorkingDir: root,
  entryPoints,
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  chunkNames: 'chunks/[name]-[hash]',
  banner: {js: REQUIRE},
  logLevel: 'warning',
});
