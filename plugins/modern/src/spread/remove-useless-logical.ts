import {defineRewrite, forPatterns} from '@coppice/operator-rewrite';

export const removeUselessLogical = defineRewrite({
  meta: {
    description: 'Remove an empty fallback from an object spread',
    why: 'Spreading `null`, `undefined` or any other falsy value adds nothing anyway.',
    fix: {safety: 'safe', reason: 'It applies only to objects: spreading such a value into an array or a call throws.'},
    // TypeScript refuses to spread some types that have a falsy member.
    runsOn: 'javascript',
    needs: ['...'],
    equivalents: {eslint: ['no-useless-spread'], biome: ['nursery/noUselessSpread']},
    examples: [
      {before: `const all = {...(options || {}), size: 1};`, after: `const all = {...options, size: 1};`},
      {valid: `const all = [...(items || [])];`},
    ],
  },
  report: 'Avoid an empty fallback in an object spread',
  find: forPatterns(
    ['__a || __object', '__a ?? __object'],
    (path, {__a, __object}) =>
      __object.properties.length === 0 &&
      path.parent.type === 'SpreadElement' &&
      path.parentPath!.parent.type === 'ObjectExpression' && {to: __a},
  ),
});
