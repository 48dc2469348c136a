import {certainTypeOf, exportsTypes} from '@coppice/analysis';
import {defineRewrite, isAnnotated, isOneValue} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';

export const applyArray = defineRewrite({
  meta: {
    description: 'Use `const [a] = list` in place of `const a = list[0]`',
    why: 'The pattern shows that the value is a list.',
    fix: {safety: 'unsafe', reason: 'Destructuring needs an iterator, and splits a string by code points.'},
    modern: true,
    writes: ['iteration'],
    needs: ['[0]'],
    equivalents: {eslint: ['prefer-destructuring'], biome: ['style/useDestructuring']},
    examples: [
      {before: `const first = Object.keys(map)[0];`, after: `const [first] = Object.keys(map);`},
      {before: `const first = rows[0];`, after: `const [first] = rows;`, unsafe: true},
      {valid: `const second = rows[1];`},
    ],
  },
  report: 'Use array destructuring',
  proves: true,
  find: {
    '__a[0]'({parent, parentPath}, {__a}) {
      if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier' || isAnnotated(parent.id))
        return false;

      const {id} = parent;
      const kind = certainTypeOf(parentPath!, __a);

      return (
        isOneValue(__a) &&
        __a.type !== 'ThisExpression' &&
        (!kind || kind === 'array') &&
        !(parentPath!.parent as types.VariableDeclaration).kind.endsWith('using') && {
          path: parentPath!,
          // A pattern makes the compiler take a literal for a tuple.
          proven: kind === 'array' && !(exportsTypes(parentPath!) && __a.type !== 'Identifier'),
          fix: () => void Object.assign(parent, {id: types.arrayPattern([id]), init: __a}),
        }
      );
    },
  },
});
