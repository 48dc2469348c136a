import {isTypeChecked, meansNodeModule} from '@coppice/analysis';
import {defineRewrite, isAnnotated, isNamed, isTarget, propertyNameOf} from '@coppice/operator-rewrite';
import {instantiate} from '@coppice/pattern';
import {types, type Expression, type Node, type NodePath} from '@coppice/syntax';
import {isRequireCall} from './require.ts';

function promisesOf(path: NodePath, source: Node): types.StringLiteral | undefined {
  return source.type === 'StringLiteral' && /^(?:node:)?fs$/.test(source.value) && meansNodeModule(path, source.value)
    ? types.stringLiteral(`${source.value}/promises`)
    : undefined;
}

export const convertFsPromises = defineRewrite({
  meta: {
    description: 'Load `fs/promises` in place of the `promises` property of `fs`',
    why: 'The import then shows which API is used.',
    fix: {
      safety: 'unsafe',
      reason: 'A test that mocks `fs`, or a bundler that replaces it, no longer affects this code.',
    },
    modern: true,
    writes: ['fs-promises'],
    needs: ['promises'],
    examples: [
      {
        before: `const {readFile} = require('fs').promises;`,
        after: `const {readFile} = require('fs/promises');`,
        unsafe: true,
      },
      {
        before: `const {promises: fs} = require('node:fs');`,
        after: `const fs = require('node:fs/promises');`,
        unsafe: true,
      },
      {before: `import {promises as fs} from 'fs';`, after: `import fs from 'fs/promises';`, unsafe: true},
      {valid: `import {promises, readFileSync} from 'fs';`},
    ],
  },
  report: `Use 'fs/promises'`,
  find: {
    'require("__a")'(path, {__a}) {
      const {parent, parentPath} = path;
      const source = promisesOf(path, __a);

      if (!source || !isRequireCall(path)) return false;

      const call = instantiate('require(__a)', {__a: source}) as Expression;

      if (propertyNameOf(parent) === 'promises') return !isTarget(parentPath!) && {path: parentPath!, to: call};

      const pattern = parent.type === 'VariableDeclarator' && !isAnnotated(parent.id) ? parent.id : undefined;
      const [taken, ...others] = pattern?.type === 'ObjectPattern' ? pattern.properties : [];

      return (
        taken?.type === 'ObjectProperty' &&
        others.length === 0 &&
        !taken.computed &&
        isNamed(taken.key, 'promises') &&
        taken.value.type !== 'AssignmentPattern' && {
          path: parentPath!,
          to: types.variableDeclarator(taken.value as types.Identifier, call),
        }
      );
    },
    'ImportDeclaration'(path) {
      const source = promisesOf(path, path.node.source);
      const [taken, ...others] = path.node.specifiers;

      // In TypeScript, a default import of it depends on the compiler's settings.
      return (
        source &&
        taken?.type === 'ImportSpecifier' &&
        others.length === 0 &&
        isNamed(taken.imported, 'promises') &&
        !isTypeChecked(path) && {to: types.importDeclaration([types.importDefaultSpecifier(taken.local)], source)}
      );
    },
  },
});
