import {isCertainlyBoolean, localBindingOf, exportsTypes, isNarrowingPosition, isTestPosition} from '@coppice/analysis';
import {canStandAt, defineRewrite, isAccessPath, type Rewrite} from '@coppice/operator-rewrite';
import type {Node, NodePath} from '@coppice/syntax';

/** In a ladder of conditionals, every step reads best in the same form. */
const isRung = ({node, parent, key}: NodePath): boolean =>
  (key === 'alternate' && parent.type === 'ConditionalExpression') ||
  (node.type === 'ConditionalExpression' && node.alternate.type === 'ConditionalExpression');

const narrowingRisk = (path: NodePath): string | false =>
  isNarrowingPosition(path) && 'The compiler narrows types by a bare condition, and not by this conditional.';

function readOnce(to: string) {
  return (path: NodePath, {__a}: {__a: Node}): Rewrite | false =>
    isAccessPath(__a) &&
    !isRung(path) && {
      to,
      risk:
        __a.type !== 'ThisExpression' && !localBindingOf(path, __a)
          ? 'A getter would run once in place of twice.'
          : isTestPosition(path) && narrowingRisk(path),
    };
}

export const value = defineRewrite({
  meta: {
    description: 'Simplify a ternary such as `a ? a : b` or `a ? true : false`',
    why: 'A logical operator, or the condition alone, says the same.',
    fix: {safety: 'safe', reason: 'The repeated value is a local variable, or the condition is a boolean.'},
    equivalents: {eslint: ['no-unneeded-ternary'], biome: ['complexity/noUselessTernary']},
    examples: [
      {before: `const nameOf = (name) => name ? name : 'guest';`, after: `const nameOf = (name) => name || 'guest';`},
      {before: `const isLarge = size > 9 ? true : false;`, after: `const isLarge = size > 9;`},
      {before: `const isEmpty = size ? false : true;`, after: `const isEmpty = !size;`},
      {before: `const title = page.title ? page.title : '';`, after: `const title = page.title || '';`, unsafe: true},
      {valid: `const labelOf = (label, many) => label ? label : many ? 'items' : 'item';`},
      {valid: `const hasSize = size ? true : false;`},
    ],
  },
  report: 'Simplify this conditional',
  find: {
    '__a ? __a : __b': readOnce('__a || __b'),
    '!__a ? __b : __a': readOnce('__a || __b'),
    // TypeScript gives `a && b` a narrower type.
    '__a ? __b : __a': (path, vars) => !exportsTypes(path) && readOnce('__a && __b')(path, vars),
    '__a ? true : false': (path, {__a}) =>
      isCertainlyBoolean(path, __a) && canStandAt(path, __a) && {to: __a, risk: narrowingRisk(path)},
    '__a ? false : true': (path) => ({to: '!__a', risk: narrowingRisk(path)}),
  },
});
