import {builtinNameOf, localBindingOf} from '@coppice/analysis';
import {defineRewrite, propertyNameOf, resultOf} from '@coppice/operator-rewrite';
import {types, type Node, type NodePath} from '@coppice/syntax';
import {isFreshDenseArray} from '../for-of/callback-loop.ts';
import {needsSnapshot} from '../for-of/snapshot.ts';

const TAKES_ITERABLE =
  /^(?:(?:Weak)?(?:Map|Set)|Promise\.(?:all|allSettled|any|race)|Array\.from|Object\.fromEntries)$/;
const GIVES_NEW_ARRAY = /^(?:flat|split|toSorted|toReversed)$/;
const SOUNDS_LAZY = /keys|values|entries|iter|set|map|walk|match|gen|all|range/i;

function isOnlyIterated(path: NodePath, source: Node): boolean {
  const {parent, key} = path;

  if (parent.type === 'ForOfStatement') return !needsSnapshot(parent, source);

  const isCall = parent.type === 'CallExpression' || parent.type === 'NewExpression';

  return isCall && key === 0 && TAKES_ITERABLE.test(builtinNameOf(path, parent.callee) ?? '');
}

/** A guess, from what is called and from what is done with the copy. */
function seemsNewArray(path: NodePath, node: Node): boolean {
  if (node.type !== 'CallExpression') return false;

  const {callee} = node;

  if (callee.type !== 'Identifier') return GIVES_NEW_ARRAY.test(propertyNameOf(callee) ?? '');

  const declared = localBindingOf(path, callee)?.declarations[0]?.node;
  const definition = declared?.type === 'VariableDeclarator' ? declared.init : declared;

  if (types.isFunction(definition)) return !definition.generator && resultOf(definition)?.type === 'ArrayExpression';

  return !SOUNDS_LAZY.test(callee.name) && path.key !== 'object';
}

export const removeUselessArray = defineRewrite({
  meta: {
    description: 'Remove a spread copy of an array that is already new, or is only iterated',
    why: 'The copy costs time, and suggests that the original needs protection.',
    fix: {safety: 'unsafe', reason: 'The value may be an iterator, or may be shared and changed later.'},
    needs: ['[...'],
    equivalents: {eslint: ['no-useless-spread'], biome: ['nursery/noUselessSpread']},
    examples: [
      {before: `const names = [...Object.keys(map)];`, after: `const names = Object.keys(map);`},
      {before: `const unique = new Set([...ids]);`, after: `const unique = new Set(ids);`, unsafe: true},
      {before: `const rows = [...loadRows()];`, after: `const rows = loadRows();`, unsafe: true},
      {valid: `const names = [...map.keys()];`},
    ],
  },
  report: 'Avoid a needless copy of an array',
  proves: true,
  find: {
    '[...__a]'(path, {__a}) {
      // `[...[a]]` belongs to `simplify-nested`.
      if (path.node.type !== 'ArrayExpression' || __a.type === 'ArrayExpression') return false;

      const proven = isFreshDenseArray(path, __a);

      return (
        (proven || isOnlyIterated(path, __a) || seemsNewArray(path, __a)) && {
          to: __a,
          proven: proven && !path.parent.type.startsWith('TS'),
        }
      );
    },
  },
});
