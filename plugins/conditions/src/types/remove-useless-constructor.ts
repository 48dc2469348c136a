import {builtinNameOf, isFragment} from '@coppice/analysis';
import {canStandAt, defineRewrite, forPatterns, literalOf} from '@coppice/operator-rewrite';
import type {types} from '@coppice/syntax';

export const removeUselessConstructor = defineRewrite({
  meta: {
    description: 'Remove a conversion of a literal to its own type',
    why: 'The conversion returns its argument unchanged.',
    fix: {safety: 'safe', reason: 'The argument is a literal of the same type.'},
    // In TypeScript the call widens the literal's type.
    runsOn: 'javascript',
    examples: [
      {before: `const name = String('guest');`, after: `const name = 'guest';`},
      {valid: `const size = Number('12');`},
    ],
  },
  report: 'This value already has that type',
  find: forPatterns(['String(__a)', 'Number(__a)', 'Boolean(__a)', 'BigInt(__a)'], (path, {__a}) => {
    const type = __a.type === 'TemplateLiteral' ? 'string' : typeof literalOf(__a)?.value;

    return (
      type !== 'undefined' &&
      builtinNameOf(path, (path.node as types.CallExpression).callee)?.toLowerCase() === type &&
      canStandAt(path, __a) &&
      !isFragment(path) && {to: __a}
    );
  }),
});
