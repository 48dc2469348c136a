// Bundles the workspace, and the libraries it uses, into dist/. With --dev, stacks name the source files.
import {createHash} from 'node:crypto';
import {mkdirSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {build} from 'esbuild';
import {lentModules, onDemand, onDemandEntries, toFacade, toFunction, toScript} from './build/chunks.js';
import {libraryEdits} from './build/library-edits.js';
import {licenceNotices} from './build/licences.js';
import {coldChunks, link, withLateChunks} from './build/link.js';
import {commonOptions, workspacePackages} from './build/options.js';
import {inlineScript, precompute} from './build/precompute.js';
import {readManifest, root} from './build/workspace.js';

const outdir = resolve(root, 'dist');
const isDev = process.argv.includes('--dev');

// It runs in the browser, and the bundle holds it as a string.
const graphPage = await build({
  ...commonOptions,
  platform: 'browser',
  target: 'es2022',
  format: 'iife',
  minify: true,
  entryPoints: ['packages/reporters/src/graph/page/main.ts'],
});

const options = {
  ...commonOptions,
  sourcemap: isDev && 'inline',
  define: {IS_DEVELOPMENT_BUILD: String(isDev)},
};

// All entries share their chunks, so that a plugin's `import 'putout'` gets the very engine that runs it.
const commands = {
  'putout': 'packages/cli/src/index.ts',
  'redlint': 'packages/cli/src/redlint/index.ts',
  'worker': 'packages/service/src/workers/entry.ts',
  'tree-worker': 'packages/service/src/workers/tree-entry.ts',
  'blocking-worker': 'packages/api/src/blocking/worker.ts',
  'project-worker': 'packages/service/src/editor/project-worker.ts',
};

// Each of these also gets an ES module, dist/<name>.js.
const libraries = {
  'index': 'packages/api/src/index.ts',
  'built-in': 'packages/api/src/built-in.ts',
  'test': 'packages/testing/src/public.ts',
  'test-processor': 'packages/testing/src/processor.ts',
  'eslint': 'packages/api/src/eslint.ts',
  'parse-options': 'packages/api/src/parse-options.ts',
  'ignores': 'packages/api/src/ignores.ts',
  'doc': 'packages/doc/src/index.ts',
  'printer': 'packages/printer/src/index.ts',
  'exit-codes': 'packages/config/src/exit-codes.ts',
};

const seldomUsed = [
  'yaml',
  'markdown-it',
  'htmlparser2',
  'unbash',
  ...['raw-transfer/common', 'generated/deserialize/js', 'generated/deserialize/ts'].map(
    (path) => `oxc-parser/src-js/${path}`,
  ),
];

// Files that Node runs as they are.
const standalone = {
  'loader.cjs': 'packages/cli/src/loader/index.ts',
  'hooks.js': 'packages/config/src/modules/hooks.ts',
  'strip-types.cjs': 'packages/config/src/modules/strip-types.ts',
  'test-runner.js': 'packages/testing/src/runner.ts',
};

const [bundle, ...others] = await Promise.all([
  build({
    ...options,
    format: 'esm',
    entryPoints: {...commands, ...libraries, ...onDemandEntries(seldomUsed)},
    outdir: resolve(outdir, 'chunks'),
    outExtension: {'.js': '.cjs'},
    splitting: true,
    plugins: [
      precompute('packages/config/src/catalogue/entries.ts'),
      lentModules({'native-import.ts': 'native-import', 'runner.ts': 'test-runner', 'tuning.ts': 'tuning'}),
      inlineScript('packages/reporters/src/graph/page-script.ts', graphPage.outputFiles[0].text),
      onDemand(seldomUsed, root),
      libraryEdits,
      workspacePackages,
    ],
  }),
  ...Object.entries(standalone).map(([name, entry]) =>
    build({
      ...options,
      format: name.endsWith('.cjs') ? 'cjs' : 'esm',
      entryPoints: [entry],
      outfile: resolve(outdir, name),
    }),
  ),
]).catch((error) => {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;

  process.exit(1);
});

const {version} = readManifest('.');
const cold = coldChunks(bundle.metafile);
const chunks = await Promise.all(
  bundle.outputFiles.map(async ({path, text}) => {
    const script = withLateChunks(await toScript(link(text, cold), isDev), cold);

    return {path, text: isDev ? script : await toFunction(script)};
  }),
);
const outputs = [...chunks, ...others.flatMap(({outputFiles}) => outputFiles)];
const buildId = outputs
  .reduce((hash, {text}) => hash.update(text), createHash('sha256').update(version))
  .digest('hex')
  .slice(0, 16);

const facades = Object.keys(libraries).map((name) => ({
  path: resolve(outdir, `${name}.js`),
  text: toFacade(
    name,
    bundle.metafile.outputs[`dist/chunks/${name}.cjs`].exports,
    name.startsWith('test') ? ['test-runner'] : [],
  ),
}));

rmSync(outdir, {recursive: true, force: true});

for (const {path, text} of [...outputs, ...facades]) {
  mkdirSync(dirname(path), {recursive: true});
  writeFileSync(path, text.replace('"<version>"', `"${version}"`).replace('"<build id>"', `"${buildId}"`));
}

writeFileSync(
  resolve(outdir, 'THIRD-PARTY-NOTICES.txt'),
  licenceNotices([bundle, graphPage, ...others].map(({metafile}) => metafile)),
);
