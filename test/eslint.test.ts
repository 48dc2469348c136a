import {symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

function projectWith(files) {
  const project = createProject({
    'eslint.config.js': `import coppice from 'coppice/eslint';\n\nexport default [coppice.configs.recommended];\n`,
    'node_modules/': '',
    ...files,
  });

  symlinkSync(repository, project.path('node_modules/coppice'));

  return project;
}

const eslint = (project, ...args) =>
  project.run(node, [join(repository, 'test/node_modules/eslint/bin/eslint.js'), ...args]);

test('ESLint reports our findings, with the settings and plugins of the project', async () => {
  const project = projectWith({
    '.putout.json': {plugins: ['./mine.js'], ignore: ['c.js'], rules: {'remove-console': 'warn'}},
    'mine.js': `export const report = () => 'No {{text}}';\nexport const replace = () => ({'f()': 'g()'});\n`,
    'a.js': `\uFEFF${DIRTY}f();\nconsole.log(1);\n`,
    'c.js': DIRTY,
  });
  const {code, stdout} = await eslint(project, '-f', 'json', 'a.js', 'c.js');
  const [a, c] = JSON.parse(stdout);

  expect([code, c.messages]).toEqual([1, []]);

  expect(a.messages).toMatchObject([
    {
      ruleId: 'coppice/errors',
      message: `Avoid 'debugger' statement (remove-debugger)`,
      line: 2,
      column: 1,
      endColumn: 10,
    },
    {message: 'No {{text}} (mine.js)'},
    {ruleId: 'coppice/warnings', severity: 1, suggestions: [{desc: expect.stringContaining('unsafe')}]},
  ]);

  await eslint(project, '--fix', 'a.js');
  expect(project.read('a.js')).toBe(`\uFEFF${CLEAN}g();\nconsole.log(1);\n`);
});

test('eslint --fix finishes in one run, and spares what a comment switches off', async () => {
  const spared = '// eslint-disable-next-line coppice/errors\ndebugger;\n';
  const project = projectWith({'a.js': CLEAN + 'debugger;\n'.repeat(30), 'b.js': DIRTY + spared + 'debugger;\n'});

  expect((await eslint(project, '--fix', 'a.js', 'b.js')).code).toBe(0);
  expect([project.read('a.js'), project.read('b.js')]).toEqual([CLEAN, CLEAN + spared]);
});

test('a comment that disables all rules stays, and so does the code under it', async () => {
  const files = {
    'line.js': '// eslint-disable-next-line\ndebugger;\n',
    'range.js': '/* eslint-disable -- generated */\ndebugger;\n/* eslint-enable */\n',
    'other-line.js': 'export function close() {\n  let last;\n  last = 1; // eslint-disable-line\n}\n',
    'own-rule.js': 'f(); // eslint-disable-line\n',
    'two-lines.js': '/* eslint-disable\n  coppice/errors */\ndebugger;\n/* eslint-enable */\n',
  };
  const project = projectWith({
    '.putout.json': {plugins: ['./mine.js']},
    'mine.js': `export const report = () => 'No';\nexport const replace = () => ({'f()': 'g()'});\n`,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, `${text}debugger;\n`])),
  });

  expect(await eslint(project, '--fix', ...Object.keys(files))).toMatchObject({code: 0, stdout: ''});
  expect(Object.keys(files).map((name) => project.read(name))).toEqual(Object.values(files));
});

test('a broken setting stops ESLint with our message', async () => {
  const {code, stderr} = await eslint(projectWith({'.putout.json': {rulez: {}}, 'a.js': CLEAN}), 'a.js');

  expect([code, stderr]).toEqual([2, expect.stringContaining(`Coppice: .putout.json: unknown setting 'rulez'`)]);
});

test('parseOptions, ignores and buildTree work as their callers expect', async () => {
  const project = projectWith({
    '.putout.json': {ignore: ['gen'], match: {scripts: {'remove-debugger': 'off'}}},
    'src/a.js': '',
    'use.cjs': `
      const {buildTree, parse, print, putout, transform} = require('coppice');
      const parseOptions = require('coppice/parse-options');
      const {ignores} = require('coppice/ignores');
      const code = ${JSON.stringify(DIRTY)};
      const options = parseOptions.parseOptions({name: 'src/a.js'});
      const ast = parse(code);

      transform(ast, code, options);

      buildTree('src').then((tree) => console.log(JSON.stringify([
        print(ast),
        putout(code, parseOptions({name: 'scripts/a.js'})).code,
        putout(code, parseOptions({options: {rules: {'remove-debugger': false}}})).code,
        putout(code, {...options, plugins: [...options.plugins]}).code,
        ['gen/a.js', 'src/a.js'].map((name) => ignores(options.dir, name, options)),
        tree,
      ])));`,
  });
  const {stdout, stderr} = await project.run(node, ['use.cjs']);
  const tree = {
    type: 'directory',
    filename: project.path('src'),
    files: [{type: 'file', filename: project.path('src/a.js')}],
  };

  expect(JSON.parse(stdout || JSON.stringify(stderr))).toEqual([CLEAN, DIRTY, DIRTY, CLEAN, [true, false], tree]);
});
