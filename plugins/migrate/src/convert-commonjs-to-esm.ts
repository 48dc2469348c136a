import {isBuiltin} from 'node:module';
import {defineTraverser, rewriteFile, type Rewrite, type RuleMeta, type Traverser} from '@coppice/engine';
import {collectReferences} from '@coppice/project';
import {convertAlone} from '@coppice/modules';
import {
  formatOfExtension,
  isModuleToNode,
  bindingsOf,
  pathTo,
  sourceOf,
  type Node,
  type NodePath,
  type Reference,
} from '@coppice/syntax';
import {textOf, wholeFile} from './whole-file.ts';

const NEEDS = ['require', 'exports', '__dirname', '__filename'];

/** The uses of CommonJS's names. None if the file asks whether they exist: it is then meant to run either way. */
function commonJsUses(program: NodePath, names: RegExp): Reference[] {
  const uses = bindingsOf(program).globals.filter(
    ({node, use}) => use !== 'type' && /^(?:require|module|exports|__dirname|__filename)$/.test(node.name),
  );

  if (uses.some(({parent}) => parent.type === 'UnaryExpression' && parent.operator === 'typeof')) return [];

  return uses.filter(
    ({node, parent}) =>
      names.test(node.name) &&
      (node.name.startsWith('__') ||
        (parent.type === 'MemberExpression' && parent.object === node) ||
        (parent.type === 'CallExpression' &&
          (parent.callee !== node || parent.arguments[0]?.type !== 'ArrayExpression'))),
  );
}

function convert(path: NodePath): Rewrite | undefined {
  const text = convertAlone(textOf(path), sourceOf(path)?.options.filename);

  return text === undefined ? undefined : rewriteFile(path, text);
}

/** Where `import` is in use too, a bundler may well supply `require` and `__dirname`. It never supplies `exports`. */
function firstSign(program: NodePath): Node | undefined {
  const {body} = program.node as Extract<Node, {type: 'Program'}>;
  const isBundled = sourceOf(program)?.isTS || body.some(({type}) => /^(?:Import|Export)/.test(type));

  return (
    commonJsUses(program, isBundled ? /^exports$|^module$/ : /./).find(
      ({node, parent}) => node.name !== 'module' || textOf(program).startsWith('module.exports', parent.start!),
    )?.node ?? body.find(({type}) => type === 'TSExportAssignment')
  );
}

export const convertCommonjsToEsm = defineTraverser({
  meta: {
    description: 'Convert a CommonJS file that Node treats as an ES module',
    why: 'In a package with `"type": "module"`, or in an `.mjs` file, `require` and `module` do not exist.',
    fix: {
      safety: 'safe',
      reason:
        '`putout --fix` plans the conversion over the whole project, and renames to `.cjs` the files that it cannot convert safely.',
    },
    needs: [...NEEDS, 'export ='],
    examples: [
      {
        filename: 'example.mjs',
        before: `const {join} = require('node:path');\n\nconsole.log(join(__dirname, 'data'));\n`,
        after: `import {join} from 'node:path';\n\nconsole.log(join(import.meta.dirname, 'data'));\n`,
      },
      {filename: 'example.cjs', valid: `const {join} = require('node:path');\n`},
      {filename: 'example.mjs', valid: `if (typeof module === 'object') module.exports = 1;\n`},
    ],
  },
  report: () => 'Use an ES module: Node runs this file as one, without `require` or `module`',
  touches: wholeFile,
  fix(path) {
    const loadsOthers = collectReferences(textOf(path), 'module.js').some(({specifier}) => !isBuiltin(specifier));

    // Any other file depends on the rest of the project, which only the command sees.
    return loadsOthers || commonJsUses(path, /^(?:module|exports)$/).length > 0 ? undefined : convert(path);
  },
  traverse: ({push}) => ({
    Program(program) {
      const {options = {}} = sourceOf(program) ?? {};
      const sign = isModuleToNode(options) && !options.isFragment && firstSign(program);

      if (sign) push(pathTo(program, sign));
    },
  }),
});

/** The same conversion for any text, on request, set off by one part of CommonJS. */
function convertAnywhere(names: RegExp, message: string, meta: Pick<RuleMeta, 'description' | 'examples'>): Traverser {
  return defineTraverser({
    meta: {
      ...meta,
      why: 'It converts source code that has no project, such as a snippet. For a package, use `putout --migrate esm`.',
      fix: {
        safety: 'unsafe',
        reason: 'It sees one file, so it must guess what the others export and how they use this one.',
      },
      optIn: true,
      needs: NEEDS,
    },
    report: () => message,
    touches: wholeFile,
    fix: convert,
    traverse: ({push}) => ({
      Program(program) {
        const {filename = '', packageType} = sourceOf(program)?.options ?? {};

        // Such a file would stop working, or is the business of the rule above.
        const [use] = formatOfExtension(filename) === 'commonjs' || packageType ? [] : commonJsUses(program, names);

        if (use) push(pathTo(program, use.node));
      },
    }),
  });
}

export const convertRequire = convertAnywhere(/^require$/, `Use 'import' in place of 'require'`, {
  description: 'Convert `require` calls to imports, in a single source',
  examples: [
    {before: `const read = require('./read.js');\n`, after: `import read from './read.js';\n`},
    {before: `const {a, b: c} = require('letters');\n`, after: `import {a, b as c} from 'letters';\n`},
    {valid: `function load(require) {\n  return require('./read.js');\n}\n`},
  ],
});

export const convertExports = convertAnywhere(/^(?:module|exports)$/, `Use 'export' in place of 'exports'`, {
  description: 'Convert `module.exports` to `export`, in a single source',
  examples: [
    {before: `exports.size = 2;\n`, after: `export const size = 2;\n`},
    {before: `module.exports = () => 1;\n`, after: `export default () => 1;\n`},
  ],
});

export const convertCommon = convertAnywhere(/^__/, `Use 'import.meta' in place of '__dirname' and '__filename'`, {
  description: 'Convert `__dirname` and `__filename` to `import.meta`, in a single source',
  examples: [{before: `read(__filename);\n`, after: `read(import.meta.filename);\n`}],
});
