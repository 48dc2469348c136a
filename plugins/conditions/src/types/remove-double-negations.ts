import {isCertainlyBoolean, isTestPosition, localBindingOf, isTypeChecked} from '@coppice/analysis';
import {canStandAt, defineRewrite} from '@coppice/operator-rewrite';
import type {Node, NodePath} from '@coppice/syntax';

const MAY_BE_FALSY = /^TS(?:String|Number|Boolean|BigInt|Any|Unknown|Null|Undefined)Keyword$/;

/** TypeScript rejects a bare test of a function or a promise that is always there, and `!!` is how to insist. */
function mayBeFalsy(path: NodePath, value: Node): boolean {
  const id = localBindingOf(path, value)?.declarations[0]?.id;

  if (id?.type !== 'Identifier' || id.typeAnnotation?.type !== 'TSTypeAnnotation')
    return isCertainlyBoolean(path, value);

  const type = id.typeAnnotation.typeAnnotation;

  return (
    (type.type === 'TSUnionType' ? type.types : [type]).some((part) => MAY_BE_FALSY.test(part.type)) ||
    id.optional === true
  );
}

export const removeDoubleNegations = defineRewrite({
  meta: {
    description: 'Remove `!!` where the value is converted to a boolean anyway',
    why: 'A condition already converts its value to a boolean.',
    fix: {safety: 'safe', reason: 'Only truthiness matters there, or the value is a boolean already.'},
    needs: ['!!'],
    equivalents: {eslint: ['no-extra-boolean-cast'], biome: ['complexity/noExtraBooleanCast']},
    examples: [
      {before: `if (!!user) greet();`, after: `if (user) greet();`},
      {before: `const isLarge = !!(size > 9);`, after: `const isLarge = size > 9;`},
      {valid: `const hasUser = !!user;`},
    ],
  },
  report: `Avoid '!!' on a value that needs no conversion`,
  find: {
    '!!__a'(path, {__a}) {
      if ((!isTestPosition(path) && !isCertainlyBoolean(path, __a)) || !canStandAt(path, __a)) return false;

      return {
        to: __a,
        risk: isTypeChecked(path) && !mayBeFalsy(path, __a) && 'TypeScript may reject a bare test of this value.',
      };
    },
  },
});
