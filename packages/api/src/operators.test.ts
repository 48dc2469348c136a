import {describe, expect, test} from 'vitest';
import {operator, parse, putout, template, types} from './index.ts';

const fixed = (code, plugin) =>
  putout(code, {isTS: true, fixCount: 1, plugins: [['rule', {report: () => '', ...plugin}]]}).code;

describe('rename', () => {
  const renamed = (code, from, to) =>
    fixed(code, {include: () => ['Program'], fix: (path) => operator.rename(path, from, to)});

  test.each([
    ['let a; const f = (b) => a + b;', 'let b; const f = (b2) => b + b2;'],
    ['let a; const f = (b) => b;', 'let b; const f = (b) => b;'],
    ['let a; use({a}); export {a};', 'let b; use({a: b}); export {b as a};'],
    ['class a {} let c: a; type D = typeof a;', 'class b {} let c: b; type D = typeof b;'],
    ['interface a {} let c: a[];', 'interface b {} let c: b[];'],
  ])('%s', (before, after) => expect(renamed(before, 'a', 'b')).toBe(after));

  test.each([
    ['let a = 1, b = 2; use(a, b);', 'let b = 1, b2 = 2; use(b, b2);'],
    ['export const a = 1; export const b = 2;', 'const b = 1; export {b as a}; const b2 = 2; export {b2 as b};'],
  ])('moves a neighbour aside in %s', (before, after) =>
    expect(renamed(before, 'a', 'b').replaceAll(/\s+/g, ' ')).toBe(after),
  );

  test.each([
    ['const b = f();\nconst a = f();\nuse(a);', 'b', 'const b = f();\nuse(b);'],
    ['let b; { const a = b; use(a); }', 'b', 'let b; { use(b); }'],
    ['const a = fetch;\nuse(a);', 'fetch', 'use(fetch);'],
  ])('merges if the declaration goes, in %j', (before, name, after) => {
    function fix(path) {
      operator.rename(path, 'a', name);
      operator.remove(path);
    }

    expect(fixed(before, {include: () => ['const a = __b'], fix})).toBe(after);
  });

  test('does not hide a global', () => {
    expect(() => renamed('let a; use(a, fetch);', 'a', 'fetch')).toThrow('would hide the global');
  });
});

test.each([
  [
    `import {join} from 'node:path';\nresolve(join());\n`,
    `import {resolve} from 'node:path'`,
    `import {join, resolve} from 'node:path';\nresolve(join());\n`,
  ],
  [
    `const {join} = require('path');\nresolve(join());\n`,
    `const {resolve} = require('path')`,
    `const {join, resolve} = require('path');\nresolve(join());\n`,
  ],
])('a declarator merges into %j', (before, resolve, after) => {
  expect(fixed(before, {declare: () => ({resolve})})).toBe(after);
});

test('an empty block stands for any in a pattern, and for itself in the code of a file', () => {
  const [full, empty] = parse('if (a) { b(); } if (a) {}').program.body;

  expect(operator.compare(full, 'if (a) {}')).toBe(true);
  expect(operator.compare(full, template.ast('if (a) {}'))).toBe(true);
  expect(operator.compare(full, empty)).toBe(false);
  expect(operator.compare(full.consequent, empty.consequent)).toBe(false);
  expect([full, empty].map(({consequent}) => operator.compare(consequent, '{}'))).toEqual([false, true]);
  expect(operator.compare(empty, empty)).toBe(true);
});

test('a string with the source of a simple regular expression is the text that it matches', () => {
  const plugin = {
    include: () => ['RegExpLiteral'],
    filter: ({node}) => operator.isSimpleRegExp(node.extra.raw),
    fix: (path) => operator.replaceWith(path, types.stringLiteral(path.node.pattern)),
  };

  const comparing = {
    replace: () => ({
      '__a.test(__b)': ({__a, __b}) =>
        types.binaryExpression('===', __b, types.stringLiteral(__a.pattern.slice(1, -1))),
    }),
  };

  expect(
    fixed(String.raw`f('', s.split(/a\.b/), s.replace(/\$\/\\/g), s.match(/a\.b/), /\./, /a\d/, /ab/i);`, plugin),
  ).toBe(String.raw`f('', s.split('a.b'), s.replace('$/\\'), s.match('a\\.b'), /\./, /a\d/, /ab/i);`);

  expect(fixed(String.raw`f('', /^\.a$/.test(s));`, comparing)).toBe(`f('', s === '.a');`);
});
