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
  ['new ', 'A', ''],
  ['a => ', 'b', ''],
  [`<a>it's, <b/>\n`, '', '</a>'],
  ['A<B, ', 'C', '>'],
])('%j nests', (open, middle, close) => {
  expect(mayBeDeep(open.repeat(LEVELS) + middle + close.repeat(LEVELS))).toBe(true);
  expect(mayBeDeep(open.repeat(20) + middle + close.repeat(20))).toBe(false);
});

test.each([
  'a(b[c], `${d}`);\n',
  '{a: "(((", b: 1},\n',
  'if (a <b) c; // (((\n',
  'const a = b(c)\n',
  'export function a() {\n  return <b c="d">e</b>\n}\n',
])('a long row of %j does not', (item) => {
  expect(mayBeDeep(item.repeat(LEVELS))).toBe(false);
});
