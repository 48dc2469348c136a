import {defineRewrite, statementsOf} from '@coppice/operator-rewrite';
import {isOwnKeyTest, loopOverKeys, OWN_KEYS_RISK} from './own-keys.ts';

export const forInNegative = defineRewrite({
  meta: {
    description: 'Loop over `Object.keys` in place of a `for…in` that skips inherited keys',
    why: '`Object.keys` gives only own keys, so the check is not needed.',
    fix: {safety: 'unsafe', reason: OWN_KEYS_RISK},
    modern: true,
    writes: ['iteration'],
    needs: ['hasOwn'],
    examples: [
      {
        before: `for (const key in map) {\n  if (!Object.hasOwn(map, key)) continue;\n  show(key);\n}`,
        after: `for (const key of Object.keys(map)) {\n  show(key);\n}`,
        unsafe: true,
      },
    ],
  },
  report: `Use 'for…of' with 'Object.keys'`,
  find: {
    ForInStatement(path) {
      const {body} = path.node;
      const [guard] = statementsOf(body);

      if (body.type !== 'BlockStatement' || guard?.type !== 'IfStatement' || guard.alternate) return false;

      const {test, consequent} = guard;
      const [jump] = statementsOf(consequent);

      return (
        jump?.type === 'ContinueStatement' &&
        !jump.label &&
        test.type === 'UnaryExpression' &&
        test.operator === '!' &&
        isOwnKeyTest(path.node, test.argument) &&
        loopOverKeys(path, () => Object.assign(body, {body: body.body.slice(1)}))
      );
    },
  },
});
