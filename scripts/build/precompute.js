import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {basename, join, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';
import {build} from 'esbuild';
import {commonOptions} from './options.js';
import {root} from './workspace.js';

// Bundled CommonJS libraries call `require` for Node's own modules.
const REQUIRE = `import {createRequire as __createRequire} from 'node:module';
const require = __createRequire(import.meta.url);`;

/** Runs a module of the workspace, and gives its exports. */
export async function evaluate(path) {
  const folder = mkdtempSync(join(tmpdir(), 'coppice-build-'));
  const outfile = join(folder, 'module.mjs');

  try {
    await build({...commonOptions, format: 'esm', banner: {js: REQUIRE}, entryPoints: [path], outfile, write: true});

    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, {recursive: true, force: true});
  }
}

/** An esbuild plugin that runs a module now, and bundles the data it exports in place of its code. */
export const precompute = (file) => ({
  name: 'precompute',
  setup({onLoad}) {
    onLoad({filter: new RegExp(`${basename(file)}$`)}, async ({path}) => {
      if (path !== resolve(root, file)) return undefined;

      const exported = Object.entries(await evaluate(path));

      return {contents: exported.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join('\n')};
    });
  },
});

/** An esbuild plugin that gives a module's one export, `SCRIPT`, this text. */
export const inlineScript = (file, text) => ({
  name: 'inline-script',
  setup({onLoad}) {
    onLoad({filter: new RegExp(`${basename(file)}$`)}, ({path}) =>
      path === resolve(root, file) ? {contents: `export const SCRIPT = ${JSON.stringify(text)};`} : undefined,
    );
  },
});
