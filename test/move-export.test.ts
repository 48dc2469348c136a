import {expect, test} from 'vitest';
import {typeErrors} from './support/compiler.ts';
import {createProject, node, type Project} from './support/project.ts';

type Texts = Record<string, string>;

const lines = (...all: string[]): string => `${all.join('\n')}\n`;

/** Checks the texts of the files that change. The others must stay as they are. */
async function expectMove(files: Texts, words: string, changed: Texts): Promise<{project: Project; notes: string}> {
  const project = createProject(files);
  const {code, stderr} = await project.redlint(['move-export', ...words.split(' ')]);
  const expected = {...files, ...changed};

  expect(code, stderr).toBe(0);
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, project.read(name)]))).toEqual(expected);

  return {project, notes: stderr};
}

test(`moved code keeps its layout if Prettier's settings cannot be read`, async () => {
  const moved = lines('export function f() {', `\treturn 'a'`, '}');

  await expectMove(
    {'package.json': '{"prettier": "@company/not-installed"}', 'a.js': `export const b = 1\n\n${moved}`},
    'a.js f new.js',
    {'a.js': 'export const b = 1\n', 'new.js': moved},
  );
});

test('takes the comments, helpers and imports along to a new file', async () => {
  const {notes} = await expectMove(
    {
      'a.js': lines(
        `import {join, sep} from 'node:path';`,
        `import {unit} from './unit.js';`,
        '',
        '// Two digits.',
        `const pad = (n) => String(n).padStart(2, '0');`,
        '',
        'export const stays = sep;',
        '',
        '/** Formats. */',
        'export function format(n) {',
        `  return join(pad(n), unit, import('./unit.js'));`,
        '} // The end.',
        `format.title = 'f';`,
      ),
      'unit.js': `export const unit = 's';\n`,
      'one.js': `import {format as f} from './a.js';\n`,
      'both.js': `import {format, stays} from './a.js';\n`,
    },
    'a.js format lib/format.js',
    {
      'a.js': lines(`import {sep} from 'node:path';`, '', 'export const stays = sep;'),
      'lib/format.js': lines(
        `import {join} from 'node:path';`,
        `import {unit} from '../unit.js';`,
        '',
        '// Two digits.',
        `const pad = (n) => String(n).padStart(2, '0');`,
        '',
        '/** Formats. */',
        'export function format(n) {',
        `  return join(pad(n), unit, import('../unit.js'));`,
        '} // The end.',
        `format.title = 'f';`,
      ),
      'one.js': `import {format as f} from './lib/format.js';\n`,
      'both.js': lines(`import {stays} from './a.js';`, `import {format} from './lib/format.js';`),
    },
  );

  expect(notes).toBe('');
});

test('barrels, namespaces, components, import() and require follow', async () => {
  await expectMove(
    {
      'a.js': 'export const one = 1, two = 2;\n',
      'star.js': `export * from './a.js';\n`,
      'list.js': `export {one as first, two} from './a.js';\n`,
      'through.js': `import {one} from './star.js';\n`,
      'space.js': `import * as a from './a.js';\n\nuse(a.one);\n`,
      'lazy.js': `const {one} = await import('./a.js');\n`,
      'old.cjs': `require('./a.js').one;\n`,
      'A.vue': `<script setup>\nimport {one, two} from './a.js'\n</script>\n<template>{{ one + two }}</template>\n`,
      'B.svelte': `<script>\n  import {one, two} from './a.js';\n</script>\n{one}\n`,
    },
    'a.js one b.js',
    {
      'a.js': 'export const two = 2;\n',
      'b.js': 'export const one = 1;\n',
      'star.js': `export * from './a.js';\nexport {one} from './b.js';\n`,
      'list.js': `export {two} from './a.js';\nexport {one as first} from './b.js';\n`,
      'space.js': `import {one} from './b.js';\n\nuse(one);\n`,
      'lazy.js': `const {one} = await import('./b.js');\n`,
      'old.cjs': `require('./b.js').one;\n`,
      'A.vue': `<script setup>\nimport {two} from './a.js'\nimport {one} from './b.js'\n</script>\n<template>{{ one + two }}</template>\n`,
      'B.svelte': `<script>\n  import {two} from './a.js';\n  import {one} from './b.js';\n</script>\n{one}\n`,
    },
  );
});

test('joins a file that uses it, above that use and without a clash of names', async () => {
  const changed = {
    'a.ts': lines('export interface Size {width: number}'),
    'b.ts': lines(
      `import type {Size} from './a';`,
      '',
      'const scale = 3;',
      '',
      'const scale2 = 2;',
      'export const area = (size: Size) => size.width * scale2;',
      '',
      'export const big = area({width: scale});',
    ),
  };

  await expectMove(
    {
      'a.ts': lines(
        'export interface Size {width: number}',
        'const scale = 2;',
        'export const area = (size: Size) => size.width * scale;',
      ),
      'b.ts': lines(
        `import {area as of} from './a';`,
        '',
        'const scale = 3;',
        '',
        'export const big = of({width: scale});',
      ),
    },
    'a.ts area b.ts',
    changed,
  );

  expect(typeErrors(changed)).toEqual([]);
});

test('a helper that both files use stays, unless taking it along saves a cycle', async () => {
  const helper = 'const base = 1;\n\nexport const one = base + 1;\n\n';

  await expectMove({'a.js': `${helper}export const two = base;\n`}, 'a.js one b.js', {
    'a.js': 'export const base = 1;\n\nexport const two = base;\n',
    'b.js': `import {base} from './a.js';\n\nexport const one = base + 1;\n`,
  });

  const {project} = await expectMove({'a.js': `${helper}export const two = base + one;\n`}, 'a.js one b.js', {
    'a.js': `import {one, base} from './b.js';\n\nexport const two = base + one;\n`,
    'b.js': 'export const base = 1;\n\nexport const one = base + 1;\n',
  });

  expect((await project.run(node, ['a.js'])).code).toBe(0);
});

test('the old file is still loaded for its effect, and still exports what cannot be followed', async () => {
  const {notes} = await expectMove(
    {
      'a.js': `export const one = 1;\n\nconsole.log('a');\n`,
      'use.js': `import {one} from './a.js';\n`,
      'whole.js': `import * as a from './a.js';\nregister(a);\n`,
    },
    'a.js one b.js',
    {
      'a.js': `console.log('a');\nexport {one} from './b.js';\n`,
      'b.js': 'export const one = 1;\n',
      'use.js': `import './a.js';\nimport {one} from './b.js';\n`,
    },
  );

  expect(notes).toContain(
    `a.js: It still exports 'one', from the new file, since line 1 of 'whole.js' uses it as a whole.`,
  );
});

test('keeps aliases, directives, line ends and lists of exports', async () => {
  await expectMove(
    {
      'tsconfig.json': '{"compilerOptions": {"jsx": "react", "paths": {"@/*": ["./src/*"]}}}',
      'src/a.tsx': `"use client"\r\n\r\nimport * as React from "react"\r\n\r\nconst One = () => <b />\r\n\r\nconst two = 2\r\n\r\nexport { One, two }\r\n`,
      'src/use.ts': `import { One } from "@/a"\n`,
    },
    'src/a.tsx One src/ui/one.tsx',
    {
      'src/a.tsx': `"use client"\r\n\r\nconst two = 2\r\n\r\nexport { two }\r\n`,
      'src/ui/one.tsx': `"use client"\r\n\r\nimport * as React from "react"\r\n\r\nexport const One = () => <b />\r\n`,
      'src/use.ts': `import { One } from "@/ui/one"\n`,
    },
  );
});

test('a declared global is copied, and a file that is left empty stays a module', async () => {
  await expectMove(
    {
      'a.ts': 'declare const DEBUG: boolean;\nexport const one = () => DEBUG;\nexport const two = () => DEBUG;\n',
      'b.ts': `import * as a from './a';\n\nexport const three = () => a.one();\n`,
    },
    'a.ts one b.ts',
    {
      'a.ts': 'declare const DEBUG: boolean;\nexport const two = () => DEBUG;\n',
      'b.ts': 'export const three = () => one();\n\ndeclare const DEBUG: boolean;\n\nexport const one = () => DEBUG;\n',
    },
  );

  await expectMove({'a.ts': 'export type A = 1;\n'}, 'a.ts A b.ts', {
    'a.ts': 'export {};\n',
    'b.ts': 'export type A = 1;\n',
  });
});

test('a barrel that has only the types of the target goes on exporting the value', async () => {
  const stars = `export type * from './b';\nexport * from './a';\n`;

  await expectMove(
    {'a.ts': 'export class A {}\nexport class B {}\n', 'b.ts': 'export type C = 1;\n', 'all.ts': stars},
    'a.ts A b.ts',
    {
      'a.ts': 'export class B {}\n',
      'b.ts': 'export type C = 1;\n\nexport class A {}\n',
      'all.ts': `${stars}export {A} from './b';\n`,
    },
  );
});

test('names a type that a comment declares, a mock, and an effect that is no longer loaded', async () => {
  const project = createProject({
    'a.js': `import {db} from './db.js';\n\n/** @typedef {1} One */\n\n/** @param {One} n */\nexport const one = (n) => db[n];\n`,
    'db.js': 'export const db = connect();\n',
    'a.test.js': `vi.mock('./a.js');\n`,
  });
  const {stderr} = await project.redlint(['move-export', 'a.js', 'one', 'b.js']);

  expect(stderr).toContain(`b.js: The JSDoc type 'One' is declared in 'a.js'`);
  expect(stderr).toContain(`a.test.js:1: This mocks a file that no longer declares 'one'`);
  expect(stderr).toContain(`a.js: This file no longer loads 'db.js'`);
});

test.each<[string, Texts, string?]>([
  [
    `reads 'base' before it has its value`,
    {'a.js': 'export const base = 1;\nexport const one = base;\nexport const two = one;\n'},
  ],
  [`line 2 assigns to 'one'`, {'a.js': 'export let one = 1;\nexport const set = () => one++;\n'}],
  ['would lose their order', {'a.js': 'loadSettings();\nexport const one = process.env.ONE;\n'}],
  [`depends on the file's own path`, {'a.js': 'export const one = import.meta.url;\n'}],
  [`'b.js' exports another 'one' already`, {'a.js': 'export const one = 1;\n', 'b.js': 'export const one = 2;\n'}],
  [`'b.js' uses the name 'one' already`, {'a.js': 'export const one = 1;\n', 'b.js': 'const one = 2;\nexport {};\n'}],
  [`it uses the global 'URL'`, {'a.js': 'export const one = () => URL;\n', 'b.js': 'export class URL {}\n'}],
  [`starts with 'use client'`, {'a.js': `'use client';\nexport const one = 1;\n`, 'b.js': 'export {};\n'}],
  [`It is 'one' in 'c.js'`, {'a.js': `export {one} from './c.js';\n`, 'c.js': 'export const one = 1;\n'}],
  [`declares it together with 'two'`, {'a.js': 'export const {one, two} = Math;\n'}],
  ['is not TypeScript', {'a.ts': 'export const one: number = 1;\n'}],
  ['is not a JavaScript or TypeScript module', {'a.js': 'export const one = 1;\n'}, 'b.vue'],
  [
    'a file of another package',
    {
      'a.js': 'export const one = 1;\n',
      'use.js': `import {one} from './a.js';\n`,
      'ui/package.json': '{"name": "ui", "type": "module"}',
    },
    'ui/b.js',
  ],
  ['is outside the project', {'a.js': 'export const one = 1;\n'}, '../b.js'],
])('refuses: %s', async (message, files, target = 'b.js') => {
  const project = createProject(files);
  const before = project.snapshot();
  const {code, stderr} = await project.redlint(['move-export', Object.keys(files)[0]!, 'one', target]);

  expect(stderr).toContain(message);
  expect(code).toBe(1);
  expect(project.snapshot()).toEqual(before);
});

test('is one plan', async () => {
  const project = createProject({'a.js': 'export const one = 1;\nexport const two = 2;\n'});
  const command = ['move-export', 'a.js', 'one', 'lib/deep/b.js'];

  expect((await project.redlint([...command, '--dry-run'])).stdout).toContain('+++ b/lib/deep/b.js');
  expect(project.has('lib')).toBe(false);
  expect((await project.redlint([...command, '--verify', `"${node}" a.js`])).code).toBe(0);
  expect(project.read('lib/deep/b.js')).toBe('export const one = 1;\n');

  await project.redlint(['undo']);
  expect([project.has('lib'), project.read('a.js')]).toEqual([false, 'export const one = 1;\nexport const two = 2;\n']);
});
