// Settings that a team shares: warnings, `extends`, and Prettier's layout.
import {describe, expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY} from './support/project.ts';

describe('"warn"', () => {
  const warning = (files) =>
    createProject({'.putout.json': {rules: {'remove-debugger': 'warn'}}, 'a.js': DIRTY, ...files});

  test('reports without failing, up to --max-warnings', async () => {
    const project = warning();
    const {code, stdout} = await project.putout(['.']);

    expect([code, stdout]).toEqual([0, expect.stringMatching(/2:0 +warning Avoid[^]*⚠ 1 warning in 1 file/)]);
    expect((await project.putout(['--max-warnings', '1', '.'])).code).toBe(0);
    expect(await project.putout(['--max-warnings', '0', '.'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('allows 0'),
    });
  });

  test('shows in each format, beside an error', async () => {
    const project = warning({'b.js': 'const spare = 1;\nexport {};\n'});
    const report = async (format) => (await project.putout(['-f', format, '.'])).stdout;

    expect(await project.putout(['.'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('1 error and 1 warning in 2 files'),
    });
    expect(await report('github')).toMatch(/^::warning file=a.js.*::a.js:2:1: Avoid.*\n::error file=b.js/);
    expect(await report('pretty')).toMatch(/a.js:2:1 warning: [^]*b.js:1:7 error: [^]*1 finding and 1 warning/);
    expect(JSON.parse(await report('sarif')).runs[0].results.map(({level}) => level)).toEqual(['note', 'warning']);
    expect(JSON.parse(await report('json'))).toMatchObject({
      warningsCount: 1,
      errors: [{places: [{severity: 'warning'}]}, {}],
    });
  });

  test('applies a safe fix, and no unsafe one', async () => {
    const project = createProject({
      '.putout.json': {rules: {'remove-debugger': 'warn', 'remove-console': 'warn'}},
      'a.js': `${DIRTY}console.log(1);\n`,
    });

    expect(await project.putout(['--fix', '.'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('remove-console'),
    });
    expect(project.read('a.js')).toBe(`${CLEAN}console.log(1);\n`);
  });

  test('holds for redlint', async () => {
    const project = createProject({
      'package.json': {private: true, type: 'module', main: 'a.js'},
      '.putout.json': {rules: {unused: 'warn'}},
      'a.js': `import './b.js';\n`,
      'b.js': CLEAN,
    });

    expect(await project.redlint(['scan'])).toMatchObject({code: 0, stderr: expect.stringContaining('1 warning')});
    expect((await project.redlint(['scan', '--max-warnings', '0'])).code).toBe(1);
  });
});

describe('"extends"', () => {
  const SHARED = {
    'node_modules/@shop/lint/package.json': {name: '@shop/lint', exports: {'./putout.json': './config/putout.json'}},
    'node_modules/@shop/lint/config/putout.json':
      '\uFEFF{\r\n\t// Ours.\r\n\t"extends": "./base.json", "plugins": ["./ban.mjs"], "match": {"scripts": {"remove-debugger": "off"}},\r\n}',
    'node_modules/@shop/lint/config/base.json': {ignore: ['/generated'], rules: {'remove-console': 'on'}},
    'node_modules/@shop/lint/config/ban.mjs': `export const report = () => 'No';\nexport const replace = () => ({'ban()': ''});\n`,
  };

  test(`takes a package's file: its plugins count from there, and its patterns from here`, async () => {
    const project = createProject({
      ...SHARED,
      '.putout.json': {extends: ['modernize', '@shop/lint/putout.json'], rules: {'remove-console': 'off'}},
      'a.js': `${DIRTY}ban();\nconsole.log(1);\n`,
      'scripts/b.js': DIRTY,
      'generated/c.js': DIRTY,
    });

    expect((await project.findings()).sort()).toEqual(['a.js ban.mjs', 'a.js remove-debugger']);
    expect(JSON.parse((await project.putout(['--print-config', 'a.js'])).stdout).extends).toEqual(['modernize']);
  });

  test('sees a change to the file, and --disable edits only our own', async () => {
    const project = createProject({'.putout.json': {extends: './base.json'}, 'base.json': {}, 'a.js': DIRTY});

    expect(await project.findings()).toEqual(['a.js remove-debugger']);

    project.write({'base.json': {rules: {'remove-debugger': 'off'}}});
    expect(await project.findings()).toEqual([]);

    await project.putout(['--enable', 'remove-debugger']);
    expect([project.read('base.json'), await project.findings()]).toEqual([
      expect.stringContaining('off'),
      ['a.js remove-debugger'],
    ]);
  });

  test.each([
    ['./none.json', {}, `'./none.json', which is no file`],
    ['@shop/none/putout.json', {}, 'no file of an installed package'],
    ['./a.js', {'a.js': ''}, 'is code'],
    ['./b.json', {'b.json': {extends: './.putout.json'}}, 'goes round in a circle'],
    ['./b.json', {'b.json': {rulez: {}}}, `b.json: unknown setting 'rulez'`],
    ['modernise', {}, `'modernize'`],
  ])('%s is refused with the cause', async (name, files, message) => {
    const result = await createProject({'.putout.json': {extends: name}, ...files}).putout(['.']);

    expect(result).toMatchObject({code: 12, stderr: expect.stringContaining(message)});
  });
});

describe('a file that Prettier had laid out', () => {
  const WIDE = `import {\n  first,\n  second,\n  third,\n} from "./lib.js";\n\nexport const a = first;\n`;
  const LIB = 'export const first = 1;\nexport const second = 2;\nexport const third = 3;\n';
  const SETTINGS = {'.prettierrc': 'printWidth: 40\n', 'lib.js': LIB, 'tsconfig.json': {}};

  test('stays so after a fix, and no other is touched', async () => {
    const project = createProject({
      ...SETTINGS,
      '.prettierignore': 'c.ts\n',
      'a.ts': WIDE,
      'b.ts': `${WIDE}use( a )\n`,
      'c.ts': WIDE,
    });

    await project.putout(['--fix', '.']);

    expect(project.read('a.ts')).toBe(`import { first } from "./lib.js";\n\nexport const a = first;\n`);
    expect(project.read('b.ts')).toBe(`import {\n  first,\n} from "./lib.js";\n\nexport const a = first;\nuse( a )\n`);
    expect(project.read('c.ts')).toContain('{\n  first,\n}');
  });

  test('is judged whole, even if its first empty line is inside a template', async () => {
    const filler = `export const text = \`${'a\n'.repeat(250)}}\n\nb\`;\n`;
    const project = createProject({
      ...SETTINGS,
      'a.ts': WIDE + filler,
      'b.ts': `${WIDE}${'use( a );\n\n'.repeat(60)}a.b;\n`,
    });

    await project.putout(['--fix', '.']);

    expect(project.read('a.ts')).toBe(`import { first } from "./lib.js";\n\nexport const a = first;\n${filler}`);
    expect(project.read('b.ts')).toContain('{\n  first,\n}');
  });

  test('stays so when the settings name plugins', async () => {
    const project = createProject({
      ...SETTINGS,
      '.prettierrc': {printWidth: 40, plugins: ['prettier-plugin-tailwindcss'], tailwindStylesheet: './main.css'},
      'a.ts': WIDE,
    });

    await project.putout(['--fix', 'a.ts']);
    expect(project.read('a.ts')).toBe(`import { first } from "./lib.js";\n\nexport const a = first;\n`);
  });

  test('stays so after a move', async () => {
    const project = createProject({...SETTINGS, 'a.js': `export { first, third } from "./lib.js";\n`});

    await project.redlint(['move', 'lib.js', 'shared/numbers.js']);
    expect(project.read('a.js')).toBe(`export {\n  first,\n  third,\n} from "./shared/numbers.js";\n`);
  });

  test('is not worth running settings in code for', async () => {
    const project = createProject({
      'prettier.config.js': 'throw Error();\n',
      'lib.js': LIB,
      'tsconfig.json': {},
      'a.ts': WIDE,
    });

    expect(await project.putout(['--fix', 'a.ts'])).toMatchObject({code: 0, stderr: ''});
    expect(project.read('a.ts')).toContain('{\n  first,\n}');
  });
});

test('SARIF has fingerprints that outlast other edits, and no absolute path', async () => {
  const project = createProject({
    'a.js': 'debugger;\nstart();\ndebugger;\n',
    'rules/where.js': `export const include = () => ['start()'];\nexport const fix = () => {};\nexport const report = () => 'See ' + import.meta.filename;\n`,
  });
  const report = async () => (await project.putout(['--rulesdir', 'rules', '-f', 'sarif', 'a.js'])).stdout;
  const printsIn = (text) =>
    JSON.parse(text).runs[0].results.map(({partialFingerprints}) => JSON.stringify(partialFingerprints));
  const first = await report();

  project.write({'a.js': `// Moved.\n{\n  ${project.read('a.js')}}\n`});

  expect(new Set(printsIn(first)).size).toBe(3);
  expect(printsIn(await report())).toEqual(expect.arrayContaining(printsIn(first)));
  expect(first).toContain('See rules/where.js');
  expect(first).not.toContain(project.root);
});
