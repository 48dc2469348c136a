import {createRequire} from 'node:module';
import {applyRule} from '@coppice/testing';
import {expect, test} from 'vitest';
import {convertEsmToCommonjs} from './convert-esm-to-commonjs.ts';

const convert = (code) => applyRule(convertEsmToCommonjs, code, {filename: 'a.cjs'}).code;

function exportsOf(code) {
  const module = {exports: {}};

  new Function('require', 'module', '__filename', convert(code))(createRequire(import.meta.url), module, '/a.cjs');

  return module.exports;
}

test('an export that changes stays live', () => {
  const counter = exportsOf(
    'export let count = 0;\nexport function bump() { count++; }\nexport {count as "the count"};',
  );

  counter.bump();

  expect([counter.count, counter['the count']]).toEqual([1, 1]);
});

test('imports run first, and re-exports are passed on', () => {
  const result = exportsOf(
    `export const early = sep;\nimport {sep} from 'node:path/posix';\nexport * from 'node:os';\nexport {join as glue} from 'node:path';`,
  );

  expect([result.early, typeof result.tmpdir, typeof result.glue]).toEqual(['/', 'function', 'function']);
});

test('a default function holds the named exports', () => {
  const run = exportsOf('export default function () { return 1 }\n[2].at(0)\nexport const version = 2');

  expect([run(), run.version]).toEqual([1, 2]);
});

test('what stood in for CommonJS goes', () => {
  expect(
    convert(
      `import {createRequire} from 'node:module';\n\nconst require = createRequire(import.meta.url);\n\n// Why\nrequire('a');\n`,
    ),
  ).toBe(`'use strict';\n\n// Why\nrequire('a');\n`);
});

test.each([
  'export default await 1;',
  'export default 1; export const a = 2;',
  'export const a = import.meta.resolve("./a");',
  'const module = 1; export {module};',
])('leaves what CommonJS cannot say: %s', (code) => {
  expect(convert(code)).toBe(code);
});
