// Turns esbuild's ES module chunks into the scripts that dist/loader.cjs runs, and writes the exports over them.
import {transform} from 'esbuild';
import {PRELUDE} from './link.js';

/** An esbuild plugin that leaves out the modules which only Node itself can run. The loader lends them. */
export const lentModules = (names) => ({
  name: 'lent-modules',
  setup({onResolve}) {
    for (const [file, name] of Object.entries(names))
      onResolve({filter: new RegExp(`^\\./${file}$`)}, () => ({path: `./${name}.cjs`, external: true}));
  },
});

const chunkOf = (library) => library.replaceAll('/', '-');

export const onDemandEntries = (libraries) =>
  Object.fromEntries(libraries.map((name) => [chunkOf(name), `entry:${name}`]));

/**
 * An esbuild plugin for the libraries that a package loads with `require`, since it cannot await and seldom needs them.
 * Each gets a chunk of its own, which is not even read before that call.
 */
export const onDemand = (libraries, root) => ({
  name: 'on-demand',
  setup({onLoad, onResolve}) {
    const names = libraries.join('|');

    onResolve({filter: /^entry:/}, ({path}) => ({path: path.slice('entry:'.length), namespace: 'entry'}));
    onResolve({filter: new RegExp(`^(?:${names})$`)}, ({path, kind, namespace}) =>
      kind === 'require-call' && namespace === 'file' ? {path, namespace: 'call'} : undefined,
    );
    onResolve({filter: /\.cjs$/, namespace: 'call'}, ({path}) => ({path, external: true}));
    onLoad({filter: /^/, namespace: 'call'}, ({path}) => ({contents: `module.exports = require('./${chunkOf(path)}.cjs').library;`}));
    onLoad({filter: /^/, namespace: 'entry'}, ({path}) => ({contents: `export const library = require('${path}');`, resolveDir: root}));
  },
});

/** A development build's script comes wrapped in a function, for Node to load with its source map. */
export async function toScript(module, isDev) {
  const {code} = await transform(module, {
    format: 'cjs',
    target: 'node20.19',
    supported: {'dynamic-import': false},
    define: {'import.meta.url': '__chunkUrl'},
    banner: `${isDev ? 'module.exports = function (module, require, __chunkUrl) {' : ''}'use strict';${PRELUDE}`,
    footer: isDev ? '};' : '',
    sourcemap: isDev && 'inline',
    legalComments: 'none',
  });

  return code;
}

/**
 * The function that the loader compiles. Every run reads its text, so the comments and the indentation go. The names
 * stay, for stacks and profiles.
 */
export async function toFunction(script) {
  const {code} = await transform(script, {minifyWhitespace: true, lineLimit: 120, target: 'node20.19'});

  return `(function (module, require, __chunkUrl) {${code}})`;
}

/** An ES module with the exports of one entry. `lent` are modules beside it that the entry needs. */
export function toFacade(entry, exports, lent = []) {
  const names = exports.map((name, index) => ({name: JSON.stringify(name), local: `export${index}`}));

  return [
    `import {createRequire} from 'node:module';`,
    `const loader = createRequire(import.meta.url)('./loader.cjs');`,
    ...lent.map((name) => `loader.lend('${name}', await import('./${name}.js'));`),
    `const {${names.map(({name, local}) => `${name}: ${local}`).join(', ')}} = loader.load('${entry}');`,
    `export {${names.map(({name, local}) => `${local} as ${name}`).join(', ')}};\n`,
  ].join('\n');
}
