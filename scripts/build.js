// Bundles the workspace, and the libraries it uses, into dist/.
import {createHash} from 'node:crypto';
import {mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {build} from 'esbuild';
import {licenceNotices} from './build/licences.js';
import {commonOptions, moduleOptions, root} from './build/options.js';
import {precompute} from './build/precompute.js';

const outdir = resolve(root, 'dist');

// These share chunks, so that a plugin's `import 'putout'` gets the very engine that runs it.
const entryPoints = {
  'index': 'packages/api/src/index.ts',
  'built-in': 'packages/api/src/built-in.ts',
  'test': 'packages/testing/src/public.ts',
  'test-processor': 'packages/testing/src/processor.ts',
  'doc': 'packages/doc/src/index.ts',
  'printer': 'packages/printer/src/index.ts',
  'exit-codes': 'packages/config/src/exit-codes.ts',
  'putout': 'packages/cli/src/index.ts',
  'redlint': 'packages/cli/src/redlint/index.ts',
  'worker': 'packages/cli/src/workers/entry.ts',
};

const results = await Promise.all([
  build({
    ...moduleOptions,
    entryPoints,
    outdir,
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    plugins: [precompute('packages/config/src/catalogue/entries.ts')],
  }),
  build({...commonOptions, format: 'esm', entryPoints: ['packages/config/src/modules/hooks.ts'], outdir}),
  build({...commonOptions, entryPoints: ['packages/config/src/modules/strip-types.ts'], outfile: `${outdir}/strip-types.cjs`}),
]).catch((error) => {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;

  process.exit(1);
});

const outputs = results.flatMap(({outputFiles}) => outputFiles);
const {version} = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'));
const buildId = outputs.reduce((hash, {contents}) => hash.update(contents), createHash('sha256')).digest('hex').slice(0, 16);

rmSync(outdir, {recursive: true, force: true});

for (const {path, text} of outputs) {
  mkdirSync(dirname(path), {recursive: true});
  writeFileSync(path, text.replace('"<version>"', `"${version}"`).replace('"<build id>"', `"${buildId}"`));
}

writeFileSync(resolve(outdir, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(results.map(({metafile}) => metafile)));
