import {applyScanner} from '@coppice/testing';
import {describe, expect, test} from 'vitest';
import {rules} from './index.ts';

const LIVE = 'export const live = 1;\n';
const LOUD = 'globalThis.ready = true;\nexport const loud = 1;\nexport type Loud = 1;\n';
const STRICT = {'tsconfig.json': '{"compilerOptions": {"noUnusedLocals": true, "jsx": "react-jsx"}}'};

/** The text of `name` after one round, in an application that takes only `live` from it. */
function fixed(name, text, others = {}) {
  const main = text.includes('exports') ? `require('./${name}').live;\n` : `import {live} from './${name}';\nlive;\n`;
  const manifest = JSON.stringify({private: true, scripts: {start: 'node main.js'}, dependencies: {react: '19'}});
  const files = {'package.json': manifest, 'main.js': main, [name]: text, ...others};

  return applyScanner(rules['unused/exports'], files).files[name];
}

describe('what goes without a trace', () => {
  test.each([
    ['a function that calls itself', 'export function dead(n) {\n  return n && dead(n - 1);\n}\n'],
    ['two that call each other', 'export const even = (n) => odd(n);\nexport const odd = (n) => even(n);\n'],
    ['its doc comment', '/**\n * Old.\n * @param {number} n\n */\nexport const dead = (n) => n;\n'],
    ['a chain of helpers', 'let cache;\nconst get = () => (cache ??= 1);\nexport const dead = () => get();\n'],
    ['a list of exports', 'const a = 1;\nfunction b() {}\nexport {a as dead, b};\n'],
    ['a default name', 'function dead() {}\nexport default dead;\n'],
    ['a default class', 'export default class {}\n'],
    ['a built-in module', `import {join} from 'node:path';\nexport const dead = join('a', 'b');\n`],
    ['its own properties', `export function Dead() {}\nDead.prototype.go = function () {};\nDead.label = 'x';\n`],
    ['a setting', 'export const dead = `${process.env.HOST ?? "local"}/api`;\n'],
    ['a table', `export const dead = new Map([['a', new Set([1])]]);\n`],
    ['a call that is marked pure', 'export const dead = /* @__PURE__ */ make(1);\n'],
    [
      'a wrapped component',
      `import * as React from 'react';\nconst Dead = React.forwardRef(() => <p />);\nDead.displayName = 'Dead';\nexport {Dead};\n`,
    ],
  ])('%s', (_, dead) => expect(fixed('a.js', dead + LIVE)).toBe(LIVE));

  test.each([
    ['overloads', 'export function f(a: 1): 1;\nexport function f(a: 2): 2;\nexport function f(a) {\n  return a;\n}\n'],
    [
      'merged declarations',
      'export interface A {}\nexport const A = 1;\nexport namespace A {\n  export type B = 1;\n}\n',
    ],
    ['an enum and its user', 'enum Kind {A}\nexport const dead = {[Kind.A]: Kind.A};\n'],
    ['an ambient name', 'export declare const dead: number;\n'],
    ['an import of types', `import {Loud} from './loud';\nexport type Dead = Loud;\n`],
    ['a re-exported type', `export {Loud} from './loud';\n`],
  ])('%s', (_, dead) => expect(fixed('a.ts', dead + LIVE, {'loud.ts': LOUD})).toBe(LIVE));
});

describe('what stays', () => {
  test.each([
    ['a declaration that the file uses', 'export const a = 1;\nuse(a);\n', 'const a = 1;\nuse(a);\n'],
    ['its comment', '/** One. */\nexport function a() {}\nuse(a);\n', '/** One. */\nfunction a() {}\nuse(a);\n'],
    ['a call', 'export const a = start();\n', 'const a = start();\n'],
    ['a read that may run a getter', 'export const a = state.count;\n', 'const a = state.count;\n'],
    [
      'a getter of its own',
      'const o = {get a() {}};\nexport const a = o.a;\n',
      'const o = {get a() {}};\nconst a = o.a;\n',
    ],
    [
      'a static block',
      'export class A {\n  static {\n    go();\n  }\n}\n',
      'class A {\n  static {\n    go();\n  }\n}\n',
    ],
    ['a default call', 'export default start();\n', 'start();\n'],
    ['a default function in use', 'export default function a() {}\na();\n', 'function a() {}\na();\n'],
    ['a helper with an effect', 'const id = next();\nexport const a = () => id;\n', 'const id = next();\n'],
    [
      'what was unused before',
      `import x from 'node:fs';\nconst y = 1;\nexport const a = 1;\n`,
      `import x from 'node:fs';\nconst y = 1;\n`,
    ],
    ['what such code uses', 'const h = 1;\nconst y = h;\nexport const a = h;\n', 'const h = 1;\nconst y = h;\n'],
    [
      'a class that JSDoc names',
      'export class A {}\n/** @type {A} */\nlet b;\n',
      'class A {}\n/** @type {A} */\nlet b;\n',
    ],
    ['a licence', '/** @license MIT */\nexport const a = 1;\n', '/** @license MIT */\n'],
    ['a typedef', '/** @typedef {1} One */\nexport const a = 1;\n', '/** @typedef {1} One */\n'],
    ['a name that eval may read', `export const a = 1;\neval('a');\n`, `const a = 1;\neval('a');\n`],
    ['a module with an effect', `import {loud} from './loud.js';\nexport const a = loud;\n`, `import './loud.js';\n`],
    ['one that was passed on', `export {loud} from './loud.js';\n`, `import './loud.js';\n`],
    ['one that another loads', `export {b} from './b.js';\n`, `import './b.js';\n`],
    ['a package that is not installed', `import x from 'x';\nexport const a = () => x;\n`, `import 'x';\n`],
    ['one load of two', `import './loud.js';\nexport {b} from './b.js';\n`, `import './loud.js';\n`],
    [
      'the order of effects',
      `export {b} from './b.js';\nimport 'x';\nimport './loud.js';\n`,
      `import './b.js';\nimport 'x';\nimport './loud.js';\n`,
    ],
  ])('%s', (_, before, after) => {
    const others = {'loud.js': LOUD.replace(/export type.*/, ''), 'b.js': `import './loud.js';\nexport const b = 1;\n`};

    expect(fixed('a.js', before + LIVE, others)).toBe(after + LIVE);
  });

  test.each([
    ['export const a = 1, live = 2, b = 3;\n', 'export const live = 2;\n'],
    ['export const a = 1, live = a;\n', 'const a = 1, live = a;\nexport {live};\n'],
    ['export const {a, live} = {a: 1, live: 2};\n', 'export const {live} = {a: 1, live: 2};\n'],
    ['export const {a, live} = make();\n', 'const {a, live} = make();\nexport {live};\n'],
    ['const live = 1;\nexport {live, live as old};\n', 'const live = 1;\nexport {live};\n'],
    ['export const live = 1;\nexport default live;\n', 'export const live = 1;\n'],
    ['\uFEFFexport const a = 1;\r\n\r\nexport const live = 1;\r\n', '\uFEFFexport const live = 1;\r\n'],
    ['export const live = b\nexport default (() => go())()\n', 'export const live = b\n;(() => go())()\n'],
  ])('the rest of %j', (before, after) => expect(fixed('a.js', before)).toBe(after));

  test('the import that starts a cycle in the order that works', () => {
    const others = {
      'b.js': `import {c} from './c.js';\nexport const b = c;\n`,
      'c.js': `import {b} from './b.js';\nexport const c = () => b;\n`,
    };

    const rest = `import {c} from './c.js';\nexport const live = c;\n`;

    expect(fixed('a.js', `export {b} from './b.js';\n${rest}`, others)).toBe(`import './b.js';\n${rest}`);
  });

  test('a module that TypeScript would drop with its last value', () => {
    const live = 'export const live: Loud = 1;\n';

    expect(
      fixed('a.ts', `import {loud, Loud} from './loud';\nexport const a = loud;\n${live}`, {'loud.ts': LOUD}),
    ).toBe(`import {Loud} from './loud';\nimport './loud';\n${live}`);
  });
});

describe('with noUnusedLocals', () => {
  test.each([
    ['export const a = start();\n', 'start();\n'],
    ['export const a = state.count;\n', 'void state.count;\n'],
    ['export const a: Task = start((b) => b);\n', 'void (start((b) => b) as Task);\n'],
    [
      'type T = {};\nconst up = () => 1;\nexport const a: T = {id: new Id(1), up, all: [b.c]};\n',
      'new Id(1);\nvoid b.c;\n',
    ],
    ['export const [a, b] = start();\nuse(b);\n', 'const [_a, b] = start();\nuse(b);\n'],
    ['const id = next();\nexport const a = () => id;\n', 'next();\n'],
    [`import React from 'react';\nexport type A = React.FC;\nuse(<p />);\n`, 'use(<p />);\n'],
    ['export let a = 0;\nuse(() => {\n  a++;\n});\n', 'export let a = 0;\nuse(() => {\n  a++;\n});\n'],
  ])('%j', (before, after) => expect(fixed('a.tsx', before + LIVE, STRICT)).toBe(after + LIVE));
});

describe('CommonJS', () => {
  const live = 'exports.live = 1;\n';

  test.each([
    [`const h = () => 1;\nmodule.exports.a = () => h();\n${live}`, live],
    [`exports.a = start();\n${live}`, `start();\n${live}`],
    [`exports.a = exports.live = 1;\n`, live],
    [`var a = exports.a = 1;\nuse(a);\n${live}`, `var a = 1;\nuse(a);\n${live}`],
    [`Object.defineProperty(exports, 'a', {get: () => 1});\n${live}`, live],
    [
      `const {join, sep} = require('path');\nexports.a = () => join();\nexports.live = sep;\n`,
      `const {sep} = require('path');\nexports.live = sep;\n`,
    ],
    [`const {loud} = require('./loud');\nexports.a = () => loud;\n${live}`, `require('./loud');\n${live}`],
    [`const all = require('./loud');\nexports.a = () => all;\n${live}`, `require('./loud');\n${live}`],
    ['function a() {}\nmodule.exports = {a, live: 1, b() {}};\n', 'module.exports = {live: 1};\n'],
    ['module.exports = {a: start(), live: 1, b: 2};\n', 'module.exports = {a: start(), live: 1};\n'],
    [
      'module.exports = {a() {}, live() {\n  this.a();\n}};\n',
      'module.exports = {a() {}, live() {\n  this.a();\n}};\n',
    ],
  ])('%j', (before, after) => expect(fixed('a.js', before, {'loud.js': 'go();\nexports.loud = 1;\n'})).toBe(after));
});

describe('components', () => {
  test('keeps what the markup or the other script uses', () => {
    const rest = `<script setup>\nuse(b);\n</script>\n<template>{{ a }}</template>\n`;
    const script = (code) => `<script>\n${code}${LIVE}</script>\n${rest}`;

    expect(fixed('A.vue', script('export const a = 1;\nexport const b = 2;\nexport const c = 3;\n'))).toBe(
      script('const a = 1;\nconst b = 2;\n'),
    );
  });

  test(`removes an emptied block, and leaves Svelte's props`, () => {
    const rest = '<script>\n  export let size;\n</script>\n\n<p>{size}</p>\n';
    const main = {'main.js': `import A from './A.svelte';\nA;\n`};

    expect(fixed('A.svelte', `<script module>\n  export const old = 1;\n</script>\n\n${rest}`, main)).toBe(rest);
  });
});
