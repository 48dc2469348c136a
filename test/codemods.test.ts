// Transforms and the operators for imports, as an author uses them.
import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {createProject, repository} from './support/project.ts';

const blocksIn = (page, language) =>
  [...readFileSync(`${repository}/docs/${page}`, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)].flatMap(
    ([, name, code]) => (name === language ? code : []),
  );

const UUID = [`import {v4} from 'uuid'; v4()`, `import {randomUUID} from 'node:crypto'; randomUUID()`];
const USES_UUID = `import {v4 as id} from 'uuid';\n\nexport const a = id();\n`;
const USES_CRYPTO = `import {randomUUID} from 'node:crypto';\n\nexport const a = randomUUID();\n`;

test('a codemod passes over only the statements that cannot match', async () => {
  const before = [
    'class A {\n  @b(ping(1)) c(@d(ping(2)) e) {}\n  f() {}\n}\n',
    'function g() {\n  h();\n  if (i) {\n    p\\u0069ng(3);\n  }\n}\n',
    'first(4);\nother();\n',
  ];
  const project = createProject({
    ...Object.fromEntries(before.map((text, index) => [`${index}.ts`, text])),
  });
  const transforms = ['ping(__a) -> pong(__a)', 'first(__a) -> ping(__a)'].flatMap((text) => ['--transform', text]);

  await project.putout(['--no-config', '--fix', ...transforms, '.']);

  expect(before.map((_, index) => project.read(`${index}.ts`))).toEqual(
    before.map((text) => text.replaceAll(/ping|p\\u0069ng|first/g, 'pong')),
  );
});

describe('--pattern', () => {
  test('reports, and with --rewrite fixes, and runs no other rule', async () => {
    const project = createProject({'a.js': `${USES_UUID}debugger;\n`});
    const found = await project.putout(['--pattern', UUID[0], '-f', 'json', '.']);

    expect(JSON.parse(found.stdout).errors[0].places).toMatchObject([{rule: '[pattern]', position: {line: 3}}]);
    expect((await project.putout(['--fix', '--pattern', UUID[0], '--rewrite', UUID[1], '.'])).code).toBe(0);
    expect(project.read('a.js')).toBe(`${USES_CRYPTO}debugger;\n`);
  });

  test('follows re-exports, also after they change', async () => {
    const user = `import {newId} from './index.js';\n\nexport const a = newId();\n`;
    const project = createProject({
      'index.js': `export * from './ids.js';\n`,
      'ids.js': 'export const newId = () => 1;\n',
      'a.js': user,
    });
    const args = ['--fix', '--pattern', UUID[0], '--rewrite', UUID[1], 'a.js'];

    await project.putout(args);
    expect(project.read('a.js')).toBe(user);

    project.write({'ids.js': `export {v4 as newId} from 'uuid';\n`});
    await project.putout(args);
    expect(project.read('a.js')).toBe(USES_CRYPTO);
  });

  test('spells a relative import for each file', async () => {
    const project = createProject({
      'src/log.js': 'export const log = (a) => console.log(a);\n',
      'src/b/c.js': 'console.log(1);\nexport {};\n',
    });

    await project.putout([
      '--fix',
      '--pattern',
      'console.log($A)',
      '--rewrite',
      `import {log} from './src/log.js'; log($A)`,
      '.',
    ]);

    expect(project.read('src/b/c.js')).toBe(`import {log} from '../log.js';\n\nlog(1);\nexport {};\n`);
    expect(project.read('src/log.js')).toBe('export const log = (a) => console.log(a);\n');
  });

  test.each([
    [['--transform', 'f($A) -> g($A)', '--no-config'], `'$A' is an ordinary name`],
    [['--pattern', 'f(__a)'], `'__a' is an ordinary name`],
    [['--rewrite', 'f()'], '--rewrite needs a --pattern'],
    [['--pattern', 'f($A', '--rewrite', 'g'], '--pattern: '],
  ])('%j gets a hint', async (args, hint) => {
    expect((await createProject({'a.js': 'f(1);\n'}).putout([...args, '.'])).stderr).toContain(hint);
  });
});

test('--test-rules runs the examples', async () => {
  const transform = (after) => ({
    pattern: 'f($A)',
    rewrite: 'g($A)',
    examples: [{before: 'f(1);', after}, {valid: 'f();'}],
  });
  const run = (after) =>
    createProject({'.putout.json': {transforms: {mine: transform(after)}}}).putout(['--test-rules']);
  const [good, bad] = [await run('g(1);'), await run('g(2);')];

  expect([good.code, bad.code]).toEqual([0, 1]);
  expect(bad.stdout).toMatch(/Expected:\s+g\(2\);\s+Got:\s+g\(1\);/);
});

describe('the manual', () => {
  test(`the tutorial's codemods work, in at most six lines each`, async () => {
    const entries = blocksIn('tutorial.md', 'json');
    const [before, after] = blocksIn('tutorial.md', 'diff')[0]
      .split('\n')
      .map((line) => line.slice(1));

    const project = createProject({
      '.putout.json': `{"transforms": {${entries}}}`,
      'a.js': USES_UUID,
      'chip.jsx': `import {Chip as Tag} from '@shop/ui';\n\nexport default [<Tag tint="red" wide />, <Tag tint="blue">New</Tag>];\n`,
      'label.tsx': `import * as React from 'react';\n\nexport ${before}\n`,
    });

    await project.putout(['--fix', '.']);

    expect(entries.map((entry) => entry.trim().split('\n').length <= 6)).toEqual([true, true, true]);
    expect(project.read('a.js')).toBe(USES_CRYPTO);
    expect(project.read('chip.jsx')).toContain('[<Tag color="red" wide />, <Tag color="blue">New</Tag>]');
    expect(project.read('label.tsx')).toBe(`import * as React from 'react';\n\nexport ${after}\n`);
  });

  test('its plugins work', async () => {
    const withName = (page, language, name) => blocksIn(page, language).find((code) => code.includes(name));

    const project = createProject({
      'rules/uuid.mjs': withName('operators.md', 'js', 'addImport'),
      'rules/includes.mjs': withName('plugins.md', 'js', 'defineRewrite'),
      'rules/sleep.mts': withName('transforms.md', 'ts', 'defineTransform'),
      'src/a.js': USES_UUID,
      'src/b.cjs': 'sleep(1);\nsleep(list.indexOf(a) !== -1);\n',
    });

    await project.putout(['--no-config', '--rulesdir', 'rules', '--fix', 'src']);

    expect(project.read('src/a.js')).toBe(USES_CRYPTO);
    expect(project.read('src/b.cjs')).toMatch(
      /^const {setTimeout} = require\('node:timers\/promises'\);\s+setTimeout\(1\);\nsleep\(list.includes\(a\)\);\n$/,
    );
    expect((await project.putout(['--rulesdir', 'rules', '--test-rules'])).code).toBe(0);
  });

  test('its recipes work', async () => {
    const [recipe] = blocksIn('recipes.md', 'js');

    const project = createProject({
      'package.json': '{\n  "type": "module",\n  "dependencies": {"uuid": "9"}\n}\n',
      'uuid.json': blocksIn('recipes.md', 'json')[0],
      'nvmrc.js': recipe,
      'src/a.js': USES_UUID,
      'src/log.js': `import {v1} from 'uuid';\n\nexport const b = v1();\n`,
    });

    expect((await project.putout(['--migrate', './uuid.json'])).stdout).toBe(blocksIn('recipes.md', 'text')[0]);

    await project.putout(['--migrate', './nvmrc.js']);
    expect(project.read('.nvmrc')).toBe('20\n');
  });
});

test('a plugin can ask about its file', async () => {
  const project = createProject({
    'package.json': {type: 'module'},
    'rules/ask.js': `
      import {operator} from 'putout';
      export const include = () => ['CallExpression'];
      export const fix = () => {};
      export const report = (path) => JSON.stringify([
        operator.originOf(path.get('callee')),
        operator.fileInfoOf(path).name,
        operator.resolveImport(path, './b').slice(-8),
        path.scope.getBinding('fs').constant,
      ]);`,
    'src/a.ts': `import * as fs from 'node:fs';\nfs.promises.readFile();\n`,
    'src/b.ts': '',
  });

  const {stdout} = await project.putout(['--no-config', '--rulesdir', 'rules', '-f', 'json', 'src']);
  const [origin, ...rest] = JSON.parse(JSON.parse(stdout).errors[0].places[0].message);

  expect(origin).toEqual({module: 'node:fs', names: ['promises', 'readFile']});
  expect(rest).toEqual(['src/a.ts', 'src/b.ts', true]);
});
