// Babel is the reference. Whatever the native parser takes on must give the same tree, and must be valid for Babel too.
import {readFileSync} from 'node:fs';
import {isParseError, isTypeScript, parseSource, Source, tryNative} from '@coppice/syntax/parser';
import {expect, test} from 'vitest';
import {generateProgram} from './programs.ts';
import {createRandom, firstSeed, realFiles, runsOr} from './random.ts';
import {temptingProgram} from './tempting-programs.ts';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|\s+|[\w$#]+|=>|\.\.\.|\?\.|[^]/g;
const STRAY =
  '( ) ? ! , ; : = ... * \n async await yield static declare export type get new this let @a <T> [] #a => in'.split(
    ' ',
  );

/** The path to the first field that differs. An undefined field counts as absent. */
function differenceOf(expected, actual, ignored) {
  if (Object.is(expected, actual)) return undefined;

  if (!expected || !actual || typeof expected !== 'object' || typeof actual !== 'object')
    return `: Babel has ${String(expected)}, not ${String(actual)}`;

  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const difference = key === ignored ? undefined : differenceOf(expected[key], actual[key], ignored);

    if (difference) return `.${key}${difference}`;
  }

  return undefined;
}

class Comparison {
  faults = [];
  texts = 0;
  covered = 0;

  add(text, filename, label = text) {
    for (const detailed of [false, true]) {
      const options = {filename, detailed};
      const actual = tryNative(new Source(text, options, isTypeScript(options)));

      this.texts++;

      if (!actual) continue;

      this.covered++;

      try {
        // In a bare tree, Babel gives only comments a `loc`, and nothing reads it.
        const difference = differenceOf(parseSource(text, options), actual, detailed ? undefined : 'loc');

        if (difference) this.faults.push(`${filename}${difference}\n${label}`);
      } catch (error) {
        if (!isParseError(error)) throw error;

        this.faults.push(`${filename}: Babel refuses it: ${error.message}\n${label}`);
      }
    }
  }

  /** A parser that left everything to Babel would have no faults either. */
  expectEqual(leastShare) {
    expect(this.faults.toSorted((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
    expect(this.covered / this.texts).toBeGreaterThan(leastShare);
  }
}

const randoms = (quick) => Array.from({length: runsOr(quick)}, (_, index) => createRandom(firstSeed + index));

test('real files', () => {
  const comparison = new Comparison();

  for (const filename of realFiles()) comparison.add(readFileSync(filename, 'utf8'), filename, '');

  comparison.expectEqual(0.85);
});

test(`the fuzzers' programs`, () => {
  const comparison = new Comparison();

  for (const random of randoms(300)) {
    const {text, filename} = generateProgram(random);

    comparison.add(text, filename);
    comparison.add(temptingProgram(random, true), 'tempting.cjs');
  }

  comparison.expectEqual(0.3);
});

test('those programs with a token dropped, or a token or a comment added', () => {
  const comparison = new Comparison();

  for (const random of randoms(300)) {
    const {text, filename} = generateProgram(random);
    const tokens = text.match(TOKEN);

    for (const change of [[1], [0, ` ${random.pick(STRAY)} `], [0, '/* c */'], [0, ' // c\n']])
      comparison.add(tokens.toSpliced(random.below(tokens.length), ...change).join(''), filename);
  }

  comparison.expectEqual(0.15);
});

test('each pair of ways to declare one name in TypeScript', () => {
  const comparison = new Comparison();
  const ways = [
    `import a from 'x'`,
    `import type {a} from 'x'`,
    `import a = require('x')`,
    'var a',
    '{var a}',
    'const {a} = b',
    'declare const a',
    'function a() {}',
    'function a()',
    'export default function a() {}',
    'export class a {}',
    'enum a {}',
    'interface a {}',
    'type a = 1',
    'namespace a {let b}',
  ];

  for (const first of ways) for (const second of ways) comparison.add(`${first};\n${second};`, 'a.ts');

  comparison.expectEqual(0.2);
});

test.each([
  '\uFEFFconst é = "😀"; /* 😀 */ é;\r\n// last',
  '#!/usr/bin/env node\n// first\n"use strict"; await a;',
  'a = `x\r\n${/* c */ b}\\n`; c`\\u`; 1n; /a/yg; /(/.test; null; true;',
  '<a b="&amp;\r\n&#65;" c={/* c */ d}>&nbsp;\r\n&copy; {/* c */}</a>',
  'a?.b.c(d,)?.[e]; (a?.b).c; a?.(b,); [a, , ]; [a,] = b; ([a,]) => 1;',
  '(a) = 1; [(a)] = b; (a)++; for ((a) of b);',
  'class A {#a; static async #b() {} get #c() {} accessor d; static {} constructor() {#a in this}}',
  '/** c */ @a export class A {@b c() {}}',
  'class A {@b[c] d() {}}',
  `export * as a from 'a'; export {b} from 'b' with {type: 'json'}; import 'c'; import {} from 'd';`,
  `import a from 'a' assert {type: 'json'};`,
  `export default from\n'a';`,
  '/** @type {A} */ (/* c */ (a) /* d */); (a, b /* e */); ({a /* f */ = 1} = b);',
  'f<T>\n[a]; import/* c */.meta;',
  'a?.b!.c; type A = (B) extends C ? D : E; type F = /* c */ (G); (a as B) = c; function f<T,>({a}?) {}',
  'abstract class A {abstract a(): void; constructor(private b?: B, @c() d) {} override e() {}}',
  'namespace A {export {b}}',
  'let a: in;',
  'class A {in constructor() {}}',
  'type A = {[`${1}`]: B};',
  'type A = `${B C}`;',
  'declare namespace A {const b = [];}',
  'interface A {new; b(await: C): D}',
  'export type\nA = 1',
  '"\uD800"; "\\\u2028"; a;',
])('%j', (text) => {
  const comparison = new Comparison();

  for (const filename of ['a.js', 'a.cjs', 'a.ts', 'a.tsx']) comparison.add(text, filename);

  expect(comparison.faults).toEqual([]);
});
