import {meansNodeModule} from '@coppice/analysis';
import {isBuiltin} from 'node:module';
import {defineRewrite, type Rewrite} from '@coppice/operator-rewrite';
import {pathTo, types, type Node, type NodePath} from '@coppice/syntax';
import {isRequireCall} from './require.ts';

function prefixed(path: NodePath, source: Node | null | undefined): Rewrite | false {
  // `punycode` and the names with `_` are deprecated in Node, and whoever asks for them may mean a package.
  return (
    source?.type === 'StringLiteral' &&
    !/^(?:node:|_|punycode)/.test(source.value) &&
    isBuiltin(source.value) &&
    meansNodeModule(path, source.value) && {
      path: pathTo(path, source),
      to: types.stringLiteral(`node:${source.value}`),
      message: `Use 'node:${source.value}' in place of '${source.value}'`,
    }
  );
}

export const addNodePrefix = defineRewrite({
  meta: {
    description: "Import Node's own modules with the `node:` prefix",
    why: 'It shows that the module is built in, and no package can shadow it.',
    fix: {
      safety: 'safe',
      reason: 'It skips code that may run in a browser, and a name that is also a file, an alias or a dependency.',
    },
    modern: true,
    writes: ['node-prefix'],
    equivalents: {eslint: ['prefer-node-protocol'], biome: ['style/useNodejsImportProtocol']},
    examples: [
      {before: `import {join} from 'path';`, after: `import {join} from 'node:path';`},
      {before: `const fs = require('fs/promises');`, after: `const fs = require('node:fs/promises');`},
      {valid: `import test from 'test';`},
    ],
  },
  report: `Add the 'node:' prefix`,
  find: {
    'ImportDeclaration|ExportNamedDeclaration|ExportAllDeclaration|ImportExpression': (path) =>
      prefixed(path, path.node.source),
    'TSExternalModuleReference': (path) => prefixed(path, path.node.expression),
    'require("__a")': (path, {__a}) => isRequireCall(path) && prefixed(path, __a),
  },
});
