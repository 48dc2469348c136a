import {defineTraverser} from '@coppice/engine';
import type {NodePath, types} from '@coppice/syntax';
import {keyOf} from './keys.ts';

type Member = types.ObjectProperty | types.ObjectMethod;

export const removeUselessComputed = defineTraverser<NodePath<Member>>({
  meta: {
    description: 'Remove the brackets from a literal computed key',
    why: 'Brackets say that the key is only known at run time.',
    fix: {safety: 'safe', reason: 'It applies only to keys of objects, and not to `__proto__`.'},
    equivalents: {eslint: ['no-useless-computed-key'], biome: ['complexity/useLiteralKeys']},
    examples: [
      {before: `use({['max-age']: 60});\n`, after: `use({'max-age': 60});\n`},
      {valid: `use({['__proto__']: 1});\n`},
    ],
  },
  report: () => 'This key needs no brackets',
  traverse: ({push}) => ({
    ObjectMember: {
      when: (node) => node.computed && (keyOf(node) ?? '__proto__') !== '__proto__',
      enter(path) {
        push(path);
      },
    },
  }),
  touches: ({node}) => [node.key],
  fix({node}) {
    node.computed = false;
  },
});
