import {certainTypeOf, isPrimitiveType, literalTypeMatters, revealsMarker} from '@coppice/analysis';
import {defineRewrite, isInnerLink, isOneLine} from '@coppice/operator-rewrite';
import {someNode, type Expression, type Node, type NodePath, type types} from '@coppice/syntax';
import {rawTextOf, templateOf} from './template-text.ts';

const isText = (node: Node): boolean => node.type === 'StringLiteral' || node.type === 'TemplateLiteral';

/** The operands that are joined as text. In `a + b + 'c'`, the first two may be numbers, and stay a sum. */
function piecesOf(node: Expression): Expression[] | undefined {
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return isText(node) ? [node] : undefined;

  const before = piecesOf(node.left as Expression);

  return before ? [...before, node.right] : isText(node.right) ? [node.left as Expression, node.right] : undefined;
}

function partsOf(path: NodePath, piece: Expression): (string | Expression | undefined)[] {
  if (piece.type === 'StringLiteral') return [rawTextOf(path, piece)];

  if (piece.type !== 'TemplateLiteral') return [piece];

  // `\0` would run into a digit that follows.
  return piece.quasis.flatMap(({value: {raw}}, index) => [
    raw.endsWith('\\0') ? undefined : raw,
    ...(piece.expressions.slice(index, index + 1) as Expression[]),
  ]);
}

export const applyTemplateLiterals = defineRewrite({
  meta: {
    description: 'Use a template literal in place of string concatenation',
    why: 'The text then looks like its result.',
    fix: {safety: 'unsafe', reason: '`+` converts an object with `valueOf`, and a template literal with `toString`.'},
    modern: true,
    writes: ['es2015-syntax'],
    equivalents: {eslint: ['prefer-template'], biome: ['style/useTemplate']},
    examples: [
      {before: `const note = 'At ' + Date.now() + ' ms';`, after: 'const note = `At ${Date.now()} ms`;'},
      {before: `const note = a + b + ' items';`, after: 'const note = `${a + b} items`;', unsafe: true},
      {valid: `const note = 'one line ' +\n  'and the next: ' + rest;`},
    ],
  },
  report: 'Use a template literal',
  proves: true,
  find: {
    '__a + __b'(path) {
      const sum = path as NodePath<types.BinaryExpression>;
      const pieces = !isInnerLink(sum) && piecesOf(sum.node);

      if (
        !pieces ||
        pieces.every(isText) ||
        !isOneLine(path) ||
        path.findParent((parent) => parent.isTemplateLiteral())
      ) {
        return false;
      }

      const parts = pieces.flatMap((piece) => partsOf(path, piece));
      const values = parts.filter((part) => typeof part === 'object');

      // A template with no text is a conversion, and one inside another is harder to read than `+`.
      if (parts.includes(undefined) || !parts.some((part) => part && typeof part === 'string')) return false;

      const texts = parts.map((part) => (typeof part === 'string' ? part : ' '));

      if (revealsMarker(texts.join(' '), texts.join(''))) return false;

      return (
        !values.some((value) => someNode(value, ({type}) => type === 'TemplateLiteral')) && {
          to: templateOf(parts as (string | Expression)[]),
          proven: values.every((value) => isPrimitiveType(certainTypeOf(path, value))) && !literalTypeMatters(path),
        }
      );
    },
  },
});
