import {expect, test} from 'vitest';
import {mayBeDeep} from './nesting.ts';

const LEVELS = 2000;

test.each([
  ['(', 'a', ')'],
  ['[1, ', '', ']'],
  ['[")", ', '', ']'],
  ['{/* } */ a; ', '', '}'],
  ['{ // }\n', '', '}'],
  ['`}${', 'a', '}`'],
  ['"a;" + ', 'b', ''],
  ['a ? b : ', 'c', ''],
  ['if (a) b; /* c */ else ', ';', ''],
  ['if (a) {}\n// c\nelse ', ';', ''],
  ['a ? {}\n: ', 'b', ''],
  ['new ', 'A', ''],
  ['a => ', 'b', ''],
  [`<a>it's, <b/>\n`, '', '</a>'],
  ['A<B, ', 'C', '>'],
  ['a.b<{}, C>().', 'd', ''],
  ['if (a) b(), c(); else ', ';', ''],
  ['if (a) b(), c()\nelse ', ';', ''],
  ['/,/.test(a) ? b : ', 'c', ''],
  ['[/[)]\\)/, ', '', ']'],
])('%j nests', (open, middle, close) => {
  expect(mayBeDeep(open.repeat(LEVELS) + middle + close.repeat(LEVELS))).toBe(true);
  expect(mayBeDeep(open.repeat(20) + middle + close.repeat(20))).toBe(false);
});

test.each([
  'a = /`/;\n',
  'a = /\\/*$/;\n',
  'a = /https?:\\/\\//;',
  `a.split(/'/);`,
  'if (a) /`/.test(b);\n',
  'a = <p>src/*.js</p>;\n',
  'a = <p>https://example.com</p>;',
  `a = <p>it's</p>;`,
])('%j does not hide the code after it', (before) => {
  const withDepth = (levels: number): string => `${before}b = ${'['.repeat(levels)}${']'.repeat(levels)}; c = 'd';`;

  expect(mayBeDeep(withDepth(LEVELS))).toBe(true);
  expect(mayBeDeep(withDepth(20))).toBe(false);
});

test('a long comment does not nest', () => {
  expect(mayBeDeep(`/*${' * Some words, and more (in brackets).\n'.repeat(LEVELS)} */`)).toBe(false);
});

test.each([
  'if (a) b(), c(); else d();\n',
  'a = /[(]/;\n',
  'a(b[c], `${d}`);\n',
  '{a: "(((", b: 1},\n',
  'if (a <b) c; // (((\n',
  'const a = b(c)\n',
  '/** c */\nfunction a() {}\n',
  'export function a() {\n  return <b c="d">e</b>\n}\n',
])('a long row of %j does not', (item) => {
  expect(mayBeDeep(item.repeat(LEVELS))).toBe(false);
});

test('an image in a string does not', () => {
  expect(mayBeDeep(`a = 'data:image/png;base64,${'a+b/'.repeat(LEVELS)}';`)).toBe(false);
});
