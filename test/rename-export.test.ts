import {expect, test} from 'vitest';
import {typeErrors} from './support/compiler.ts';
import {createProject, node} from './support/project.ts';

type Texts = Record<string, string>;

/** Renames `old` of the first file, and gives every file's new text. */
async function rename(files: Texts, old = 'old', name = 'fresh'): Promise<{after: Texts; notes: string}> {
  const project = createProject(files);
  const {code, stderr} = await project.redlint(['rename-export', Object.keys(files)[0]!, old, name]);

  expect(code, stderr).toBe(0);

  return {after: Object.fromEntries(Object.keys(files).map((file) => [file, project.read(file)])), notes: stderr};
}

/** `§` stands for the name in each place where it must change. */
async function expectRenamed(files: Texts, old = 'old', name = 'fresh'): Promise<string> {
  const spelled = (word: string): Texts =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replaceAll('§', word)]));
  const {after, notes} = await rename(spelled(old), old, name);

  expect(after).toEqual(spelled(name));

  return notes;
}

test('follows re-exports, and stops where one gives another name', async () => {
  const notes = await expectRenamed({
    'a.js': '/** The old way. See {@link §}. */\nexport function §() { return §.length; }\n',
    'star.js': `export * from './a.js';\n`,
    'list.js': `export {§} from './star.js';\nexport {§ as other} from './a.js';\n`,
    'twice.js': `import {§} from './list.js';\nexport {§};\n`,
    'shadow.js': `export * from './a.js';\nexport const old = 1;\n`,
    'use.js': `import {§, § as mine} from './twice.js';\nimport {other} from './list.js';\n§(mine, other, {old: 1}.old, (old) => old);\n`,
    'unrelated.js': `import {old} from './shadow.js';\nold;\n`,
  });

  expect(notes).toBe('');
});

test('follows namespaces, import() and require', async () => {
  const notes = await expectRenamed({
    'a.js': 'export const § = 1;\n',
    'all.js': `export * as tools from './a.js';\nimport * as again from './a.js';\nexport {again};\n`,
    'use.js': [
      `import * as a from './a.js';`,
      `import {tools, again} from './all.js';`,
      `import * as all from './all.js';`,
      `const {§, §: copy} = a;`,
      `use(§, a.§, a?.['§'], tools.§, again.§, all.tools.§, '§' in a, (await import('./a.js')).§);`,
      `import('./a.js').then(({§}) => §);`,
      `const [, lazy] = await Promise.all([other, import('./a.js')]);\nlazy.§;`,
      `let late;\nlate = await import('./a.js');\nlate.§;`,
    ].join('\n'),
    'use.cjs': `const {§} = require('./a.js');\nconst a = require('./a.js');\nuse(§, a.§, require('./a.js').§);\n`,
  });

  expect(notes).toBe('');
});

test('follows types, overloads, JSX, augmentations and JSDoc', async () => {
  await expectRenamed(
    {
      'a.tsx':
        'export interface § {}\nexport function §(a: 1): null;\nexport function §(a: unknown): null { return null; }\n',
      'use.tsx': [
        `import {§, type § as T} from './a';`,
        `import * as a from './a';`,
        `type A = import('./a').§ | typeof a.§ | (typeof import('./a'))['§'] | a.§;`,
        `const b: § = <§><a.§>Old</a.§></§>;`,
        `declare module './a' { interface § { self: § } }`,
      ].join('\n'),
      'doc.js': `/** @type {import('./a').§} */\nlet a;\n/** @import {§ as B} from './a' */\n`,
    },
    'Old',
    'Fresh',
  );
});

test('renames in CommonJS, in its declarations and in mocks', async () => {
  await expectRenamed({
    'a.cjs': 'function §() {}\nmodule.exports = {§, run() { return this.§() + module.exports.§(); }};\n',
    'a.d.cts': 'export declare function §(): void;\n',
    'index.cjs': `module.exports = require('./a.cjs');\n`,
    'use.js': `import a, {§} from './index.cjs';\nvi.spyOn(a, '§');\n§(a.§);\n`,
    'a.test.js': `vi.mock('./a.cjs', async (real) => ({...(await real()), §: vi.fn((await real()).§)}));\njest.requireActual('./a.cjs').§;\n`,
  });

  await expectRenamed({'a.cjs': 'exports.§ = () => 1;\nexports.b = function () { return this.§() + exports.§(); };\n'});
});

test('follows a module that CommonJS passes on as a member', async () => {
  await expectRenamed({
    'a.cjs': 'exports.§ = () => 1;\n',
    'b.cjs': 'exports.old = () => 2;\n',
    'index.cjs': `module.exports.a = require('./a.cjs');\nmodule.exports.b = require('./b.cjs');\n`,
    'all.cjs': `const services = require('./index.cjs');\nmodule.exports = {services};\n`,
    'use.cjs': `const {a, b} = require('./index.cjs');\na.§(b.old());\n`,
    'deep.cjs': `require('./all.cjs').services.a.§();\n`,
  });
});

test('renames in the templates of Vue, Svelte and Astro', async () => {
  await expectRenamed(
    {
      'a.js': 'export const § = {};\n',
      'A.vue': `<script setup>\nimport {§} from './a.js';\nimport * as a from './a.js';\n</script>\n<template><§ :Old="§" v-for="b in §.all">Old {{ a.§ }}</§></template>\n`,
      'B.svelte': `<script>\n  import {§} from './a.js';\n  $: b = $§;\n</script>\n{#each §.all as c}<§.Row use:§ {...§}>{$§}</§.Row>{/each}\n`,
      'C.astro': `---\nimport {§} from './a.js';\n---\n<§ />{[1].map(() => <§ b={§}></§>)}\n<script>import {§} from './a.js'; §();</script>\n`,
    },
    'Old',
    'Fresh',
  );
});

test('a variable keeps its name where the new one would change a meaning', async () => {
  const {after, notes} = await rename({
    'a.ts': 'export const old = 1, b = 2;\nexport const add = (fresh: number) => old + fresh;\n',
    'taken.ts': `import {old} from './a';\nexport const fresh = old;\n`,
    'short.ts': `import {old} from './a';\nexport const all = {old};\n`,
    'back.ts': `import {old as fresh} from './a';\nexport default fresh;\n`,
    'A.vue': `<script setup>\nimport {old} from './a';\n</script>\n<template><B #row="{old}">{{ old }}</B></template>`,
    'B.vue': `<script>\nimport {old} from './a';\nexport default {methods: {old}};\n</script>\n<template>{{ old() }}</template>`,
    'C.svelte': `<script>import {old} from './a';</script><B {old} />`,
  });

  expect(after).toEqual({
    'a.ts': 'const old = 1, b = 2;\nexport { old as fresh, b };\nexport const add = (fresh: number) => old + fresh;\n',
    'taken.ts': `import {fresh as old} from './a';\nexport const fresh = old;\n`,
    'short.ts': `import {fresh} from './a';\nexport const all = {old: fresh};\n`,
    'back.ts': `import {fresh} from './a';\nexport default fresh;\n`,
    'A.vue': `<script setup>\nimport {fresh as old} from './a';\n</script>\n<template><B #row="{old}">{{ old }}</B></template>`,
    'B.vue': `<script>\nimport {fresh} from './a';\nexport default {methods: {old: fresh}};\n</script>\n<template>{{ old() }}</template>`,
    'C.svelte': `<script>import {fresh as old} from './a';</script><B {old} />`,
  });
  expect(typeErrors(Object.fromEntries(Object.entries(after).filter(([name]) => name.endsWith('.ts'))))).toEqual([]);
  expect(notes).toContain(`a.ts: The declaration keeps the name 'old'`);
});

test('a re-export is renamed from there on', async () => {
  const {after} = await rename({
    'index.js': `export {old} from './a.js';\n`,
    'a.js': 'export const old = 1;\n',
    'use.js': `import {old} from './index.js';\n`,
  });

  expect(Object.values(after)).toEqual([
    `export {old as fresh} from './a.js';\n`,
    'export const old = 1;\n',
    `import {fresh} from './index.js';\n`,
  ]);
});

test('names what it cannot follow', async () => {
  const notes = await expectRenamed({
    'src/a.js': 'export const § = 1;\n',
    'package.json': '{"type": "module", "main": "src/a.js"}',
    'whole.js': `import * as a from './src/a.js';\n\nregister(a);\n`,
    'glob.js': `import.meta.glob('./src/*.js');\n`,
  });

  expect(notes).toContain('src/a.js: This is an entry point');
  expect(notes).toContain(`whole.js:3: A module that exports 'old' is used as a whole here.`);
  expect(notes).toContain(`glob.js:1: This may load a file that exports 'old'`);
});

test.each([
  [['a.js', 'old'], 'takes three arguments'],
  [['no.js', 'old', 'b'], `'no.js' does not exist`],
  [['../a.js', 'old', 'b'], 'is outside the project'],
  [['a.js', 'olt', 'b'], `no such export. The nearest is 'old'`],
  [['index.js', 'old', 'b'], `Name 'a.js' instead`],
  [['a.js', 'old', 'class'], `'class' is not a valid name`],
  [['a.js', 'default', 'b'], 'a default export has no name'],
  [['a.js', 'old', 'taken'], `'index.js' exports 'taken' already`],
  [['b.js', 'b', 'c'], `'broken.js' may need a change`],
  [['app/page.js', 'metadata', 'b'], 'Next.js finds it by its place'],
])('refuses %j', async (words, message) => {
  const project = createProject({
    'package.json': {type: 'module', dependencies: {next: '15'}},
    'a.js': 'export const old = 1;\n',
    'b.js': 'export const b = 1;\n',
    'broken.js': `import {b} from './b.js';\nb(;\n`,
    'index.js': `export * from './a.js';\nexport const taken = 1;\n`,
    'app/page.js': 'export const metadata = {};\n',
  });
  const before = project.snapshot();
  const {code, stderr} = await project.redlint(['rename-export', ...words]);

  expect(code).not.toBe(0);
  expect(stderr).toContain(message);
  expect(project.snapshot()).toEqual(before);
});

test('is one plan, which keeps line ends and a byte order mark', async () => {
  const use = `\uFEFFimport {old} from './a.js';\r\nold();\r\n`;
  const project = createProject({
    'a.js': 'export function old() {}\n',
    'use.js': use,
    'check.js': `(await import('./a' + '.js'))['o' + 'ld']();`,
  });
  const command = ['rename-export', 'a.js', 'old', 'fresh'];

  expect((await project.redlint([...command, '--dry-run'])).stdout).toContain('+export function fresh');
  expect((await project.redlint([...command, '--verify', `"${node}" check.js`])).code).not.toBe(0);
  expect(project.read('use.js')).toBe(use);

  await project.redlint(command);
  expect(project.read('use.js')).toBe(use.replaceAll('old', 'fresh'));

  await project.redlint(['undo']);
  expect(project.read('use.js')).toBe(use);
});
