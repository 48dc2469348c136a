import {certainTypeOf} from '@coppice/analysis';
import {defineRewrite, forPatterns, isOneValue, literalOf, type Rewrite} from '@coppice/operator-rewrite';
import type {Node, NodePath, types} from '@coppice/syntax';

function toStartsWith(path: NodePath, text: Node, prefix: Node, isNegated: boolean): Rewrite | false {
  const kinds = [certainTypeOf(path, text), certainTypeOf(path, prefix)];

  return (
    isOneValue(prefix) &&
    kinds.every((kind) => !kind || kind === 'string') && {
      to: `${isNegated ? '!' : ''}__a.startsWith(__b)`,
      proven: kinds.every(Boolean),
    }
  );
}

const isUnequal = ({node}: NodePath): boolean => node.type === 'BinaryExpression' && node.operator.startsWith('!');

export const applyStartsWith = defineRewrite({
  meta: {
    description: 'Test a prefix with `startsWith`',
    why: '`indexOf` keeps searching after the prefix fails to match.',
    fix: {safety: 'unsafe', reason: 'Arrays have no `startsWith`.'},
    modern: true,
    writes: ['es2015-builtins'],
    needs: ['ndexOf', 'slice(0', 'substr'],
    equivalents: {eslint: ['prefer-string-starts-ends-with'], biome: ['nursery/useStringStartsEndsWith']},
    examples: [
      {before: `const isHash = String(id).indexOf('#') === 0;`, after: `const isHash = String(id).startsWith('#');`},
      {before: `const isHash = !id.indexOf('#');`, after: `const isHash = id.startsWith('#');`, unsafe: true},
      {before: `const isFar = url.slice(0, 2) !== './';`, after: `const isFar = !url.startsWith('./');`, unsafe: true},
      {valid: `const isFirst = ids.indexOf(7) === 0;`},
    ],
  },
  report: `Use 'startsWith' to test a prefix`,
  proves: true,
  find: {
    ...forPatterns(
      [
        '!__a.indexOf(__b)',
        '__a.indexOf(__b) === 0',
        '__a.indexOf(__b) !== 0',
        '__a.indexOf(__b) == 0',
        '__a.indexOf(__b) != 0',
        '0 === __a.indexOf(__b)',
        '0 !== __a.indexOf(__b)',
        '__a.lastIndexOf(__b, 0) === 0',
        '__a.lastIndexOf(__b, 0) !== 0',
      ],
      (path, {__a, __b}) => toStartsWith(path, __a, __b, isUnequal(path)),
    ),
    ...forPatterns(
      ['__a.__d(0, __c) === "__b"', '__a.__d(0, __c) !== "__b"'],
      (path, {__a, __b, __c, __d}) =>
        /^(?:slice|substr|substring)$/.test((__d as types.Identifier).name) &&
        literalOf(__c)?.value === (__b as types.StringLiteral).value.length &&
        toStartsWith(path, __a, __b, isUnequal(path)),
    ),
  },
});
