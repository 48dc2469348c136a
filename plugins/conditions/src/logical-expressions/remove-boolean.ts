import {isCertainlyBoolean, isTestPosition, isFragment} from '@coppice/analysis';
import {canStandAt, defineRewrite, type Rewrite} from '@coppice/operator-rewrite';
import type {Node, NodePath} from '@coppice/syntax';

const dropLeft = (path: NodePath, {__a}: {__a: Node}): Rewrite | false =>
  !isFragment(path) && canStandAt(path, __a) && {to: __a};

const dropRight = (path: NodePath, {__a}: {__a: Node}): Rewrite | false =>
  (isTestPosition(path) || isCertainlyBoolean(path, __a)) && dropLeft(path, {__a});

export const removeBoolean = defineRewrite({
  meta: {
    description: 'Remove a `true &&` or a `|| false` that changes nothing',
    why: 'It is left over from debugging or from an old condition.',
    fix: {
      safety: 'safe',
      reason: 'A constant on the right is removed only where just truthiness matters, or after a boolean.',
    },
    needs: ['true', 'false'],
    examples: [
      {before: `const shown = true && items;`, after: `const shown = items;`},
      {before: `if (items || false) show();`, after: `if (items) show();`},
      {valid: `const isOn = options.cache || false;`},
    ],
  },
  report: 'This boolean changes nothing',
  find: {
    'true && __a': dropLeft,
    'false || __a': dropLeft,
    '__a && true': dropRight,
    '__a || false': dropRight,
  },
});
