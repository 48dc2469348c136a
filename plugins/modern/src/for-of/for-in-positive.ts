import {defineRewrite, statementsOf} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';
import {isOwnKeyTest, loopOverKeys, OWN_KEYS_RISK} from './own-keys.ts';

export const forInPositive = defineRewrite({
  meta: {
    description: 'Loop over `Object.keys` in place of `for…in` with a test for own keys',
    why: '`Object.keys` gives only own keys, so the check and its nesting are not needed.',
    fix: {safety: 'unsafe', reason: OWN_KEYS_RISK},
    modern: true,
    writes: ['iteration'],
    needs: ['hasOwn'],
    examples: [
      {
        before: `for (const key in map) {\n  if (map.hasOwnProperty(key)) {\n    show(key);\n  }\n}`,
        after: `for (const key of Object.keys(map)) {\n  show(key);\n}`,
        unsafe: true,
      },
    ],
  },
  report: `Use 'for…of' with 'Object.keys'`,
  find: {
    ForInStatement(path) {
      const {body} = path.node;
      const [guard, ...others] = statementsOf(body);

      if (guard?.type !== 'IfStatement' || guard.alternate || others.length > 0 || !isOwnKeyTest(path.node, guard.test))
        return false;

      const {consequent} = guard;

      return loopOverKeys(path, () =>
        body.type === 'BlockStatement' && consequent.type !== 'BlockStatement'
          ? types.blockStatement([consequent])
          : consequent,
      );
    },
  },
});
