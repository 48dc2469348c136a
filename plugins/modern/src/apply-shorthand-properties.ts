import {holdsComments} from '@coppice/analysis';
import {defineRewrite, isNamed} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';

export const applyShorthandProperties = defineRewrite({
  meta: {
    description: 'Write `{a}` in place of `{a: a}`',
    why: 'The name need not be written twice.',
    fix: {safety: 'safe', reason: '`__proto__` is left alone: only its long form sets the prototype.'},
    modern: true,
    writes: ['es2015-syntax'],
    equivalents: {eslint: ['object-shorthand'], biome: ['style/useConsistentObjectDefinitions']},
    examples: [
      {before: `const point = {x: x, y: 2};`, after: `const point = {x, y: 2};`},
      {before: `const {size: size = 1} = options;`, after: `const {size = 1} = options;`},
      {valid: `const child = {__proto__: __proto__};`},
    ],
  },
  report: 'Use a shorthand property',
  when: ({shorthand, value}) => !shorthand && (value.type === 'Identifier' || value.type === 'AssignmentPattern'),
  find: {
    ObjectProperty(path) {
      const {key, value, computed} = path.node;
      const name = value.type === 'AssignmentPattern' ? value.left : value;

      if (computed || name.type !== 'Identifier' || name.name === '__proto__') return false;

      return (
        (isNamed(key, name.name) || types.isStringLiteral(key, {value: name.name})) &&
        !holdsComments(path) && {to: types.objectProperty(types.identifier(name.name), value, false, true)}
      );
    },
  },
});
