import {describe, expect, test} from 'vitest';
import {collectReferences, memoryHost, Project} from '../index.ts';

const namesOf = (name, text) => new Project(memoryHost({[`/p/${name}`]: text})).files.namesOf(`/p/${name}`);

function found(name, text) {
  const references = collectReferences(text, name, {all: true});

  for (const {kind, specifier, start, end} of references)
    if (kind !== 'computed' && kind !== 'path') expect(text.slice(start, end)).toBe(specifier);

  return references.map(({kind, specifier}) => `${kind} ${specifier}`);
}

const taken = (name, text) =>
  namesOf(name, text).imports.map(({names, escapes}) =>
    [...names.map((one) => `${one.isType ? 'type ' : ''}${one.name}`), ...(escapes ? ['escapes'] : [])].join(', '),
  );

const exported = (name, text) => namesOf(name, text).exports.map((one) => `${one.isType ? 'type ' : ''}${one.name}`);

describe('references', () => {
  test('of scripts that name many files, or none for certain', () => {
    const text = [
      `import.meta.glob<Record<string, () => void>>(['./a/*.js', /* 'no' */ '!./a/b.js']);`,
      `require.context('./icons', false, /\\.svg$/); import(\`@/views/\${name}.vue\`);`,
      `require(name); require(path.join(__dirname, 'rules', name)); import('plugin-' + name);`,
      `const load = createRequire(import.meta.url); load('./c'); createRequire(import.meta.url)('./d');`,
      `vi.importActual<typeof import('./e')>('./e'); f({templateUrl: './f.html', styleUrls: ['./g.css', './h.css']});`,
      `function require(id) {} class A { import(a) {} } delete require.cache[require.resolve(id)]`,
    ].join('\n');

    expect(found('a.ts', text)).toEqual([
      'glob ./a/*.js',
      'glob ./a/b.js',
      'context ./icons',
      'prefix @/views/',
      'computed ',
      'computed ./rules',
      'path rules',
      'computed plugin-',
      'require ./c',
      'require ./d',
      'dynamic-import ./e',
      'mock ./e',
      'asset ./f.html',
      'asset ./g.css',
      'asset ./h.css',
    ]);
  });

  test.each([
    [`createRequire(fileURLToPath(import.meta.url))('./a');`, 'require ./a'],
    [`createRequire(new URL('.', import.meta.url))('./a');`, 'require ./a'],
    [`module.createRequire(url.pathToFileURL(__filename)).resolve('./a');`, 'require-resolve ./a'],
    [`createRequire(import.meta.url).resolve('./a');`, 'require-resolve ./a'],
    [`const load: NodeJS.Require = createRequire(import.meta.url); load('./a');`, 'require ./a'],
    [`const load = /*#__PURE__*/ createRequire(import.meta.url); load.resolve('./a');`, 'require-resolve ./a'],
    [`const load = (await import(NAME)).other(); load('./a'); createRequire;`, undefined],
    [`const load = process.getBuiltinModule('module').createRequire(__filename); load('./a');`, 'require ./a'],
    [`const {createRequire: make} = m; const load = make(__filename); load('./a');`, 'require ./a'],
    [`import {createRequire as make} from 'module'; make(import.meta.url)('./a');`, 'require ./a'],
    [`const load = (await import('node:module')).createRequire(import.meta.url); load('./a');`, 'require ./a'],
    // These count from another folder.
    [`createRequire(new URL('../', import.meta.url))('./a');`, undefined],
    [`createRequire(join(root, 'package.json'))('./a');`, undefined],
  ])('through a require that the script makes: %s', (text, expected) => {
    expect(found('a.ts', text).find((each) => each.endsWith('./a'))).toBe(expected);
  });

  test('of a Vue component', () => {
    const text = `<template><img src="./a.png" :alt="require('./b.json').alt" srcset="./c.png 1x, ./d,e.png 2x">
      <p>import './no' {{ require('./f') }} {require('./no')}</p><!-- <img src="./no.png"> --></template>
      <script setup lang="ts" generic="T extends A<B>">import G from './G.vue'</script>
      <style src="./h.css" /><style lang="scss">// @use './no';\n@use './i';</style>`;

    expect(found('a.vue', text)).toEqual([
      'asset ./a.png',
      'require ./b.json',
      'asset ./c.png',
      'asset ./d,e.png',
      'require ./f',
      'import ./G.vue',
      'import ./h.css',
      'style ./i',
    ]);
  });

  test('of Svelte, Astro and HTML', () => {
    expect(
      found('a.svelte', `<script>import './a'</script>{#await import('./b') then b}<img src="{b}/no" />{/await}`),
    ).toEqual(['import ./a', 'dynamic-import ./b']);
    expect(
      found(
        'a.astro',
        `\uFEFF---\r\nimport './a'\r\n---\r\n<script>import './b'</script><a href=./c>import './no'</a>`,
      ),
    ).toEqual(['import ./a', 'import ./b', 'link ./c']);
    expect(
      found(
        'a.html',
        `<LINK HREF=" a.css "><script type="module">import './b'</script><script type="text/x">import './no'</script>
         <p style="background: url(c.png)"><script src="/d.js">import './no'</script>`,
      ),
    ).toEqual(['asset a.css', 'import ./b', 'asset c.png', 'asset /d.js']);
  });

  test('of Markdown, whose code is only an example', () => {
    const text = [
      '---\ntitle: "[no](no.md)"\n---',
      '[![a](a.png "A")](<b c.md>) `[no](no.md)` \\[no](no.md) [d](d(1).md#x)',
      '> - ```js\n>   [no](no.md)\n>   ```',
      '    [no](no.md)',
      '<img src="e.png">',
      '[f]: ./f.md\n[^note]: no',
    ].join('\n\n');

    expect(found('a.md', text)).toEqual(['asset a.png', 'link b c.md', 'link d(1).md#x', 'asset e.png', 'link ./f.md']);
  });

  test('of MDX', () => {
    const text = [
      `import A from './a'\nexport const b = {\n\n  c: import('./c'),\n}`,
      `We\nimport './no' here. <A src="./d.png" e={require('./e')} />`,
      "```js\nimport './no'\n```",
    ].join('\n\n');

    expect(found('a.mdx', text)).toEqual(['import ./a', 'dynamic-import ./c', 'asset ./d.png', 'require ./e']);
    expect(exported('a.mdx', text)).toEqual(['default', 'b']);
  });

  test.each([
    [
      'a.css',
      `@import url(a.css) screen; @import url("b.css"); /* url(no) */ a {content: "url(no)"; b: URL( //c/d.png )}
       b {composes: x y from './e.css'; c: image-set("f.png" 1x, url(g.png) type("image/png"))} @value h from './h.css';`,
      ['style a.css', 'style b.css', 'asset //c/d.png', 'style ./e.css', 'asset f.png', 'asset g.png', 'style ./h.css'],
    ],
    [
      'a.scss',
      `// it's /* no\n@use 'a' with ($b: 'no'); @forward "c" show d; @import 'e', 'f';
       a {b: url("g/#{f("x")}.png"); c: url($no); d: url(h.png); @include meta.load-css('i')}`,
      ['style a', 'style c', 'style e', 'style f', 'prefix g/', 'asset h.png', 'style i'],
    ],
    ['a.sass', `/* open\n  @import no\n@import a/b, c\n@use "d"\n`, ['style a/b', 'style c', 'style d']],
    [
      'a.less',
      `@import (reference, optional) "a"; @plugin "b"; @import "c/@{d}"; // @import "no";`,
      ['style a', 'require b', 'prefix c/'],
    ],
  ])('of %s', (name, text, expected) => {
    expect(found(name, text)).toEqual(expected);
  });
});

describe('imported names', () => {
  test.each([
    [`import a, {b as c, 'd-e' as f} from 'x'`, 'default, b, d-e'],
    [`import * as x from 'x'; x.a; x?.['b'](); const {c} = x; <x.D />; let e: x.E`, 'a, b, c, D, type E'],
    [`import * as x from 'x'; const y = x as any; y.a`, 'a'],
    [`import * as x from 'x'; x.a; f(x)`, 'escapes'],
    [`import * as x from 'x'; x[a]`, 'escapes'],
    [`import * as x from 'x'; const {a, ...rest} = x`, 'escapes'],
    [`import * as x from 'x'; export const y = x`, 'escapes'],
    [`import * as x from 'x'; eval('x.a')`, 'escapes'],
    [`import * as x from 'x'; let a: keyof typeof x`, 'escapes'],
    [`import * as x from 'x'; function f(x) { return x.no }`, ''],
    [`import {A, type B, c} from 'x'; let a: A = c`, 'type A, type B, c'],
    [`import {A} from 'x'; @D class B { constructor(a: A) {} }`, 'A'],
    [`const {a, b: {c}} = require('x')`, 'a, b'],
    [`let x = require('x'); export default x.a`, 'a'],
    [`require('x')()`, 'escapes'],
    [`require('x')`, ''],
    [`import x = require('x'); x.a`, 'a'],
    [`const {a} = await import('x')`, 'a'],
    [`import('x').then((x) => x.a)`, 'a'],
    [`lazy(() => import('x'))`, 'escapes'],
    [`let a: import('x').A.B`, 'type A'],
    [`/** @type {import('x').A} */`, 'type A'],
    [`/** @import A, {B as C, D} from 'x' */`, 'type default, type B, type D'],
  ])('%s', (text, expected) => {
    expect(taken('a.tsx', text)).toEqual([expected]);
  });

  test('count what the markup and the other script of a component use', () => {
    const script = `<script>import * as x from 'x'</script>`;

    expect(taken('a.svelte', `${script}<x.A>{x.b}</x.A>`.replace(`'x'`, `'y'`))).toEqual(['A, b']);
    expect(taken('a.svelte', `${script}<A all={x} />`)).toEqual(['escapes']);
    expect(taken('a.vue', `${script}<script setup>x.a</script>`)).toEqual(['a']);
    expect(
      taken('a.vue', `<script setup lang="ts">import {MyA} from 'x'; let a: MyA</script><template><my-a /></template>`),
    ).toEqual(['MyA']);
  });
});

describe('exported names', () => {
  test.each([
    ['a.ts', 'export const {a, b: [c]} = x; export default 1; export enum D {}', ['a', 'c', 'default', 'D']],
    ['a.ts', 'interface A {} export {A as B}; export namespace C { export type D = 1 }', ['type B', 'type C']],
    ['a.ts', 'export type a = 1; export function a(): void; export function a() {}', ['a']],
    ['a.ts', `export * as a from 'x'; export type {B} from 'x'; export import c = a.b`, ['a', 'type B', 'c']],
    ['a.d.ts', 'export const a: 1; interface B {}', ['a', 'type B']],
    ['a.d.ts', 'export const a: 1; interface B {} export {}', ['a']],
    ['a.js', `exports.a = module.exports.b = 1; Object.defineProperty(exports, 'c', {})`, ['a', 'b', 'c']],
    ['a.js', `exports = module.exports = {a, 'b': 1, c() {}}; if (require.main === module) f()`, ['a', 'b', 'c']],
    ['a.svelte', '<script module>export const a = 1</script><script>export let prop</script>', ['default', 'a']],
  ])('%s: %s', (name, text, expected) => {
    expect(exported(name, text)).toEqual(expected);
    expect(namesOf(name, text).otherExports).toBeUndefined();
  });

  test.each([
    'module.exports = f',
    'exports[a] = 1',
    'Object.assign(exports, a)',
    'module.exports = {...a}',
    'f(module)',
  ])('are not all known after %s', (text) => {
    expect(namesOf('a.js', `\n${text}`).otherExports.unknown).toContain(`line 2 of 'a.js'`);
  });

  test('tell whether the file uses them itself', () => {
    const used = (text) => namesOf('a.js', text).exports.flatMap(({name, isUsedInFile}) => (isUsedInFile ? name : []));

    expect(used('export const a = 1; export function b() { b(a) } const c = 1; export {c}')).toEqual(['a']);
    expect(used('exports.a = 1; exports.b = 2; exports.c = function () { this.a + exports.b }')).toEqual(['a', 'b']);
  });
});

test.each([
  [`import 'x'; export const a = {b: [1]}; export class C {} enum D {E = 1} declare const f: 1`, false],
  [`const {a} = require('x'); module.exports = {a}`, false],
  ['export const a = f()', true],
  ['globalThis.a = 1', true],
  ['class A { static { f() } }', true],
  ['const {a} = b', true],
])('loading %s has an effect: %s', (text, expected) => {
  expect(namesOf('a.ts', text).hasEffect).toBe(expected);
});

test('global declarations are noticed', () => {
  const texts = [
    'declare const a: 1',
    'export {}; declare global {}',
    `import 'x'; declare module 'x' {}`,
    'export {}',
  ];

  expect(texts.map((text) => namesOf('a.d.ts', text).declaresGlobals)).toEqual([true, true, true, false]);
});

test('what cannot be read or parsed is unknown, and says why', () => {
  const {files} = new Project(
    memoryHost({'/a.vue': `<template lang="pug">p</template>\n<script>import './b'\nlet = = 1</script>`}),
  );

  expect(files.namesOf('/a.vue').unknown).toMatch(/^Line 3 of 'a.vue' cannot be parsed/);
  expect(files.referencesOf('/a.vue')).toMatchObject({
    references: [{specifier: './b'}],
    unread: [{unknown: expect.stringContaining('pug')}],
  });
  expect(files.referencesOf('/gone.js').unknown).toContain('gone.js');
});

test.each([
  ['a.css', 'a {b: url(DATA); c: url("DATA")} @import "./z";'],
  ['a.scss', `a {b: url('DATA')} @import './z';`],
  ['a.md', '![a](DATA) [z](./z)'],
  ['a.js', `new URL('DATA', import.meta.url); import './z'`],
])('megabytes of a data URL do not stop the reading of %s', (name, text) => {
  const references = collectReferences(text.replaceAll('DATA', `data:,${'A'.repeat(12e6)}`), name, {all: true});

  expect(references.at(-1).specifier).toBe('./z');
});

test('a text that is nested too deeply is unknown', () => {
  expect(namesOf('a.js', '['.repeat(20_000)).unknown).toContain('nested too deeply');
});

test('facts are kept until the text changes', () => {
  let text = 'export const a = 1';
  const project = new Project({...memoryHost({'/p/a.js': ''}), readText: () => text});
  const first = project.files.namesOf('/p/a.js');

  project.invalidate(['/p/a.js']);
  expect(project.files.namesOf('/p/a.js')).toBe(first);

  text = 'export const b = 1';
  expect(project.files.namesOf('/p/a.js')).toBe(first);

  project.invalidate(['/p']);
  expect(project.files.namesOf('/p/a.js').exports).toMatchObject([{name: 'b'}]);
});
