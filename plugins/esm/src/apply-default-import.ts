import {defineTraverser} from '@coppice/engine';
import {types, type NodePath} from '@coppice/syntax';
import {isTypeOnly, nameOf, type Import} from './statements.ts';

export const applyDefaultImport = defineTraverser<NodePath<types.ImportSpecifier>>({
  meta: {
    description: 'Write `import a` in place of `import {default as a}`',
    why: '`{default as a}` is a longer way to write `a`.',
    fix: {safety: 'safe'},
    needs: ['default'],
    equivalents: {eslint: ['no-named-default']},
    examples: [{before: `import {default as cart} from './cart.js';\n`, after: `import cart from './cart.js';\n`}],
  },
  report: ({node}) => `Import '${node.local.name}' without braces`,
  traverse: ({push}) => ({
    ImportSpecifier: {
      when: (node) => nameOf(node.imported) === 'default' && !isTypeOnly(node),
      enter(path) {
        const statement = path.parent as Import;
        const {specifiers} = statement;

        // `import type` takes a default or names, but not both.
        if (specifiers[0]!.type === 'ImportSpecifier' && (specifiers.length === 1 || !isTypeOnly(statement)))
          push(path);
      },
    },
  }),
  touches: ({parent}) => [parent],
  fix({node, parent}) {
    const statement = parent as Import;

    statement.specifiers = [
      types.importDefaultSpecifier(node.local),
      ...statement.specifiers.filter((other) => other !== node),
    ];
  },
});
