import {bindingsOf, isTypeScript, isUnshadowed} from '@coppice/analysis';
import {defineRewrite, isAnnotated, isOneValue} from '@coppice/operator-rewrite';
import {instantiate} from '@coppice/pattern';
import {types, type Expression} from '@coppice/syntax';
import {memberOfModule} from './member-of-module.ts';

// `open`, `read`, `write` and the `f…` functions work on descriptors, where `fs/promises` has handles. `exists` is not there.
const SAME_RESULT = new Set(
  `access appendFile chmod chown copyFile lchown link lstat mkdir mkdtemp readdir readFile readlink realpath rename
  rmdir stat symlink truncate unlink utimes writeFile`.split(/\s+/),
);

export const convertPromisifyToFsPromises = defineRewrite({
  meta: {
    description: 'Use `fs/promises` in place of `promisify` on a function of `fs`',
    why: 'Node already provides the promise version.',
    fix: {
      safety: 'unsafe',
      reason:
        'It no longer takes a file descriptor, and a mock or a patch of `fs`, such as graceful-fs, no longer applies.',
    },
    modern: true,
    writes: ['fs-promises', 'es2015-syntax'],
    needs: ['promisify'],
    examples: [
      {
        before: `const fs = require('fs');\nconst {promisify} = require('util');\nconst readFile = promisify(fs.readFile);\n`,
        after: `const fs = require('fs');\nconst {promisify} = require('util');\nconst {readFile} = require('fs/promises');\n`,
        unsafe: true,
      },
      {
        before: `import {stat} from 'node:fs';\nimport util from 'node:util';\nconst statOf = util.promisify(stat);\n`,
        after: `import {stat} from 'node:fs';\nimport util from 'node:util';\nimport {stat as statOf} from 'node:fs/promises';\n`,
        unsafe: true,
      },
      {valid: `const open = require('util').promisify(require('fs').open);\n`},
    ],
  },
  report: `Use 'fs/promises' in place of 'promisify'`,
  when: ({init}) => init?.type === 'CallExpression' && init.arguments.length === 1,
  find: {
    VariableDeclarator(path) {
      const {node, parentPath: statement} = path;
      const {id} = node;
      const {
        callee,
        arguments: [argument],
      } = node.init as types.CallExpression;

      if (id.type !== 'Identifier' || isAnnotated(id) || !isOneValue(argument)) return false;

      const {name = '', specifier} = memberOfModule(path, argument, 'fs') ?? {};

      if (!SAME_RESULT.has(name) || memberOfModule(path, callee, 'util')?.name !== 'promisify') return false;

      const table = bindingsOf(path);
      const source = types.stringLiteral(`${specifier}/promises`);
      const [local, taken] = [types.identifier(id.name), types.identifier(name)];

      if (table.format === 'module') {
        const isAlone = statement.parent.type === 'Program' && (path.container as unknown[]).length === 1;

        return (
          isAlone &&
          table.bindingOf(id)?.isConstant === true && {
            path: statement,
            to: types.importDeclaration([types.importSpecifier(local, taken)], source),
          }
        );
      }

      // In TypeScript, what `require` gives has no type.
      return (
        !isTypeScript(path) &&
        isUnshadowed(path, 'require') && {
          to: types.variableDeclarator(
            types.objectPattern([types.objectProperty(taken, local, false, name === id.name)]),
            instantiate('require(__a)', {__a: source}) as Expression,
          ),
        }
      );
    },
  },
});
