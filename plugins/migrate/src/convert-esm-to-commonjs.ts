import {defineTraverser, rewriteFile, type RuleMeta, type Traverser} from '@coppice/engine';
import {toCommonJs} from '@coppice/modules';
import {
  formatOfExtension,
  isDeclarationFile,
  fileOf,
  pathTo,
  sourceOf,
  type NodePath,
  type SourceOptions,
} from '@coppice/syntax';
import {wholeFile} from './whole-file.ts';

const convert = (path: NodePath): string | undefined => toCommonJs(fileOf(path), Boolean(sourceOf(path)?.isTS));

function convertWhere(isWanted: (options: SourceOptions) => boolean, meta: RuleMeta): Traverser {
  return defineTraverser({
    meta: {...meta, needs: ['import', 'export']},
    report: () => `Use 'require' and 'module.exports' in a CommonJS file`,
    touches: wholeFile,
    fix(path) {
      const text = convert(path);

      return text === undefined ? undefined : rewriteFile(path, text);
    },
    traverse: ({push}) => ({
      Program(program) {
        const source = sourceOf(program);
        const statement =
          source && isWanted(source.options) && program.node.body.find(({type}) => /^(?:Import|Export)/.test(type));

        // TypeScript compiles what has no form of its own in CommonJS.
        if (statement && (!source.isTS || convert(program) !== undefined)) push(pathTo(program, statement));
      },
    }),
  });
}

const isCommonJsName = (filename = ''): boolean =>
  formatOfExtension(filename) === 'commonjs' && !isDeclarationFile(filename);

export const convertEsmToCommonjs = defineTraverser({
  ...convertWhere(({filename}) => isCommonJsName(filename), {
    description: 'Convert `import` and `export` in a `.cjs` or `.cts` file',
    why: 'Node runs a `.cjs` file as CommonJS, where they are syntax errors.',
    fix: {
      safety: 'safe',
      reason: 'A `.cjs` file could not load before. In a `.cts` file, which did work, the fix is unsafe.',
    },
    examples: [
      {
        filename: 'example.cjs',
        before: `import {join} from 'node:path';\n\nexport const data = join(import.meta.dirname, 'data');\n`,
        after: `'use strict';\n\nconst {join} = require('node:path');\n\nconst data = join(__dirname, 'data');\n\nmodule.exports = {data};\n`,
      },
      {
        filename: 'example.cts',
        before: `import fs from 'node:fs';\n`,
        after: `import fs = require('node:fs');\n`,
        unsafe: true,
      },
      {valid: `export default 1;\n`},
    ],
  }),
  risk: (path) =>
    sourceOf(path)?.isTS ? 'The compiler gives a default import and a default export another value.' : undefined,
});

export const convertEsmEverywhere = convertWhere(
  ({filename = '', packageType, isFragment}) =>
    !formatOfExtension(filename) && !isDeclarationFile(filename) && packageType !== 'module' && !isFragment,
  {
    description: 'Convert every ES module of a CommonJS package',
    why: 'For a package that goes back to CommonJS. Set `"type": "commonjs"` first.',
    fix: {
      safety: 'unsafe',
      reason: 'A default import becomes the whole result of `require`, and imported names are no longer live bindings.',
    },
    optIn: true,
    examples: [
      {
        before: `import read from './read.js';\n\nexport default () => read();\n`,
        after: `'use strict';\n\nconst read = require('./read.js');\n\nmodule.exports = () => read();\n`,
      },
      {filename: 'example.mjs', valid: `export default 1;\n`},
    ],
  },
);
