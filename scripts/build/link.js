// How the chunks reach each other. esbuild would give each export two getters and each import a lookup at every use,
// which slows both the start and the innermost loops. These functions read esbuild's own, regular output.
import {basename} from 'node:path';

// Every lint runs this code, and its innermost loops call it across chunks. Some of it also acts as it loads.
const HOT = /^packages\/(?:syntax|pattern|engine|analysis)\/src\/(?!loading\/)|@babel\/(?:parser|types|traverse)\//;

// Each takes milliseconds to load.
const SLOW_BUILT_INS = /^node:(?:child_process|crypto|worker_threads|zlib)$/;

const CHUNK_IMPORT = /^import (?:\{([^}]*)\} from )?"(\.\/[\w.-]+\.cjs)";$/gm;
const EXPORT_LIST = /^export \{\n([^}]*)\};$(?![^]*^export \{$)/m;
const UNSET_VARIABLES = /^var ([\w$, ]+);$/gm;

/** It gives the linked code the function's own arguments, which a library's variables might hide. */
export const PRELUDE = 'const __module = module, __load = require;';

/** The shared chunks that need not be loaded before their first use, by file name. */
export function coldChunks({outputs}) {
  const cold = Object.entries(outputs).filter(([, {inputs}]) => !Object.keys(inputs).some((input) => HOT.test(input)));

  return new Set(cold.map(([path]) => basename(path)));
}

/** A hot chunk's exports become constants. The lines stay where they are, for a source map. */
const linkImports = (module, cold) =>
  module.replaceAll(CHUNK_IMPORT, (statement, names, specifier) => {
    if (cold.has(basename(specifier))) return names === undefined ? '' : statement;

    return `const {${names?.replaceAll(' as ', ': ') ?? ''}} = __load("${specifier}");`;
  });

function linkExports(module) {
  const unset = new Set([...module.matchAll(UNSET_VARIABLES)].flatMap(([, names]) => names.split(', ')));

  return module.replace(EXPORT_LIST, (_, list) => {
    const fields = list.split(',').map((item) => {
      const [local, exported = local] = item.trim().split(' as ');

      if (unset.has(local)) throw new Error(`'${local}' gets its value after its chunk has loaded. Export a function that gives it.`);

      return `${exported}: ${local}`;
    });

    return `__module.exports = Object.defineProperty({${fields.join(', ')}}, '__esModule', {value: true});`;
  });
}

/** Takes and gives an ES module. Exports are copied, so none may change its first value. */
export const link = (module, cold) => linkExports(linkImports(module, cold));

/** A package's entry point brings in all of its code, of which a run uses little. The loader fills the variable later. */
export const withLateChunks = (script, cold) =>
  script.replaceAll(/^var (\w+) = require\("([^"]+)"\);$/gm, (line, variable, specifier) =>
    cold.has(basename(specifier)) || SLOW_BUILT_INS.test(specifier)
      ? `var ${variable} = require("${specifier}", (loaded) => ${variable} = loaded);`
      : line,
  );
