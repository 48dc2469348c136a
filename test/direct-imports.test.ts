import {expect, test} from 'vitest';
import {createProject, node, type Project} from './support/project.ts';

type Texts = Record<string, string>;

const lines = (...all: string[]): string => `${all.join('\n')}\n`;

/** In `changed`, null is a file that goes. The others must stay as they are. */
async function expectMigration(
  files: Texts,
  changed: Record<string, string | null>,
): Promise<{project: Project; summary: string}> {
  const project = createProject(files);
  const {code, stdout, stderr} = await project.putout(['--migrate', 'direct-imports']);
  const after = Object.keys(files).map((name) => [name, project.has(name) ? project.read(name) : null]);

  expect(code, stderr).toBe(0);
  expect(Object.fromEntries(after)).toEqual({...files, ...changed});

  return {project, summary: stdout + stderr};
}

test('imports lead to the declarations, and the barrels go', async () => {
  const {project} = await expectMigration(
    {
      'lib/index.js': lines(
        `export * from './inner/index.js';`,
        `export {default as Card, two as second} from './card.js';`,
      ),
      'lib/inner/index.js': lines(`import {one} from './one.js';`, `export {one};`, `export * as all from './one.js';`),
      'lib/inner/one.js': 'export const one = 1;\n',
      'lib/card.js': 'export default 3;\nexport const two = 2;\n',
      'main.js': lines(
        '// What it needs.',
        `import {second, one, Card, all} from './lib/index.js';`,
        '',
        'console.log(one, second, Card, all.one);',
      ),
      'A.vue': `<script setup>\nimport {one} from './lib/index.js'\n</script>\n`,
    },
    {
      'lib/index.js': null,
      'lib/inner/index.js': null,
      'main.js': lines(
        '// What it needs.',
        `import {one} from './lib/inner/one.js';`,
        `import * as all from './lib/inner/one.js';`,
        `import Card, {two as second} from './lib/card.js';`,
        '',
        'console.log(one, second, Card, all.one);',
      ),
      'A.vue': `<script setup>\nimport {one} from './lib/inner/one.js'\n</script>\n`,
    },
  );

  expect((await project.run(node, ['main.js'])).stdout).toBe('1 2 3 1\n');
  expect((await project.putout(['--migrate', 'direct-imports'])).stdout).toContain('nothing to change');
});

test('keeps aliases, types and entry points, and joins imports of one file', async () => {
  const files = {
    'src/index.ts': `export * from './a';\nexport type {B} from './b';\n`,
    'src/a.ts': 'export const a = 1, c = 2;\n',
    'src/b.ts': 'export interface B {}\n',
  };
  const use = lines(`import {c, a} from '@/a';`, `import type {B} from '@/b';`, 'export const b: B = a + c;');

  await expectMigration(
    {
      ...files,
      'package.json': '{"main": "src/index.ts"}',
      'tsconfig.json': JSON.stringify({compilerOptions: {verbatimModuleSyntax: true, paths: {'@/*': ['./src/*']}}}),
      'src/use.ts': lines(`import {c} from '@/a';`, `import {a, type B} from '@/index';`, 'export const b: B = a + c;'),
    },
    {'src/use.ts': use},
  );
});

const LOUD = {
  'all.js': `export * from './a.js';\nexport * from './b.js';\n`,
  'a.js': `console.log('a');\nexport const a = 1;\n`,
  'b.js': `console.log('b');\nexport const b = 2;\n`,
};

test('effects keep their order', async () => {
  await expectMigration(
    {...LOUD, 'main.js': `import {b, a} from './all.js';\n`},
    {'all.js': null, 'main.js': `import {a} from './a.js';\nimport {b} from './b.js';\n`},
  );
});

test('an import stays if an effect would be lost, unless the manifest says that there is none', async () => {
  const files = {...LOUD, 'main.js': `\nimport {b} from './all.js';\n`};
  const {summary} = await expectMigration(files, {});

  expect(summary).toContain(`main.js:2 An import stays, since 'a.js' may do something when it loads`);

  await expectMigration(
    {...files, 'package.json': '{"type": "module", "sideEffects": false}'},
    {'all.js': null, 'main.js': `\nimport {b} from './b.js';\n`},
  );
});

test('a barrel that sets the order of a cycle stays', async () => {
  const {project, summary} = await expectMigration(
    {
      'lib/index.js': `export * from './base.js';\nexport * from './child.js';\n`,
      'lib/base.js': `import {Child} from './index.js';\nexport class Base { static make = () => new Child(); }\n`,
      'lib/child.js': `import {Base} from './index.js';\nexport class Child extends Base {}\n`,
      'main.js': `import {Base} from './lib/index.js';\nBase.make();\n`,
    },
    {},
  );

  expect(summary).toContain(`would read 'Base' before it has its value`);
  expect((await project.run(node, ['main.js'])).code).toBe(0);
});

test.each<[string, Texts]>([
  [`a test mocks 'lib/index.js'`, {'a.test.js': `vi.mock('./lib/index.js');\n`}],
  [`a test mocks 'lib/index.js'`, {'a.test.js': `import * as lib from './lib/index.js';\nvi.spyOn(lib, 'a');\n`}],
  [`starts with 'use client'`, {'lib/index.js': `'use client';\nexport * from './a.js';\n`}],
  ['may do something when it loads', {'lib/index.js': `import {a} from './a.js';\na.b = 1;\nexport {a};\n`}],
  ['the file is generated', {'main.js': `// @generated\nimport {a} from './lib/index.js';\n`}],
  [`'lib/index.js' stays, since this uses it`, {'main.js': `import * as lib from './lib/index.js';\nlib.a;\n`}],
  [`'lib/index.js' stays, since this uses it`, {'main.js': `const {a} = await import('./lib/index.js');\n`}],
])('nothing changes where %s', async (reason, files) => {
  const {summary} = await expectMigration(
    {
      'lib/index.js': `export * from './a.js';\n`,
      'lib/a.js': 'export const a = {};\n',
      'main.js': `import {a} from './lib/index.js';\n`,
      ...files,
    },
    {},
  );

  expect(summary).toContain(reason);
});

test('a barrel stays for an ignored file, and another package is imported as it was', async () => {
  await expectMigration(
    {
      'package.json': '{"type": "module", "workspaces": ["ui"]}',
      '.putout.json': '{"ignore": ["old"]}',
      'ui/package.json': '{"name": "ui", "main": "index.js"}',
      'ui/index.js': `export * from './b.js';\n`,
      'ui/b.js': 'export const b = 1;\n',
      'lib/index.js': `export * from './a.js';\n`,
      'lib/a.js': 'export const a = 1;\n',
      'old/use.js': `import {a} from '../lib/index.js';\n`,
      'main.js': `import {b} from 'ui';\nimport {a} from './lib/index.js';\n`,
    },
    {'main.js': `import {b} from 'ui';\nimport {a} from './lib/a.js';\n`},
  );
});

test('a barrel that may be imported from outside stays', async () => {
  const {summary} = await expectMigration(
    {
      'package.json': '{"name": "lib", "main": "main.js", "type": "module"}',
      'lib/index.js': `export * from './a.js';\n`,
      'lib/a.js': 'export const a = 1;\n',
      'main.js': `import {a} from './lib/index.js';\n`,
    },
    {'main.js': `import {a} from './lib/a.js';\n`},
  );

  expect(summary).toContain('lib/index.js The barrel has no user left, and stays as an entry point: it is published');
});
