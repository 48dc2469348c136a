import {commentBefore, holdsComments, isTypeChecked} from '@coppice/analysis';
import {defineRewrite, isNamed, literalOf} from '@coppice/operator-rewrite';
import type {Node, NodePath, types} from '@coppice/syntax';
import {isPlainObject} from './literals.ts';

const keysOf = ({properties}: types.ObjectExpression): unknown[] =>
  properties.flatMap((property) =>
    'key' in property ? ((property.key as types.Identifier).name ?? String(literalOf(property.key)?.value)) : [],
  );

function itemsToInline({node: {argument}, parent}: NodePath<types.SpreadElement>): Node[] | undefined {
  if (parent.type !== 'ObjectExpression') {
    const isEval = parent.type === 'CallExpression' && isNamed(parent.callee, 'eval');

    return argument.type === 'ArrayExpression' && !argument.elements.includes(null) && !isEval
      ? (argument.elements as Node[])
      : undefined;
  }

  // Written twice in one literal, a key is an error in TypeScript and looks like one elsewhere.
  return isPlainObject(argument) && !keysOf(argument).some((key) => keysOf(parent).includes(key))
    ? argument.properties
    : undefined;
}

export const simplifyNested = defineRewrite({
  meta: {
    description: 'Inline a literal that is spread into another',
    why: 'The literal is built only to be taken apart.',
    fix: {safety: 'safe', reason: 'The inner literal has no holes, accessors or `__proto__`.'},
    needs: ['...[', '...{', '...(', '... '],
    equivalents: {eslint: ['no-useless-spread'], biome: ['nursery/noUselessSpread']},
    examples: [
      {before: `const all = [first, ...[second, ...rest]];`, after: `const all = [first, second, ...rest];`},
      {before: `const all = {...base, ...{size: 1}};`, after: `const all = {...base, size: 1};`},
      {valid: `const all = [...[, 1]];`},
    ],
  },
  report: 'Avoid spreading a literal',
  when: ({argument}) => argument.type === 'ArrayExpression' || argument.type === 'ObjectExpression',
  find: {
    SpreadElement(path) {
      const items = itemsToInline(path);

      // A comment makes a group of the items.
      return (
        items &&
        !holdsComments(path) &&
        !commentBefore(path) && {
          // Two inner objects could bring the same key.
          touches: [path.parent.type === 'ObjectExpression' ? path.parent : path.node],
          // A spread escapes the checks for excess properties and for the length of a tuple.
          risk:
            isTypeChecked(path) &&
            path.parent.type !== 'ArrayExpression' &&
            'TypeScript checks items that are written in place more strictly.',
          fix: () => void (path.container as Node[]).splice(path.key as number, 1, ...items),
        }
      );
    },
  },
});
