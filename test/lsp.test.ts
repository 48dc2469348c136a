import {once} from 'node:events';
import {setTimeout} from 'node:timers/promises';
import {describe, expect, test} from 'vitest';
import {SOON, startEditor} from './support/editor.ts';
import {CLEAN, createProject, DIRTY} from './support/project.ts';

const at = (line, character, endLine = line, end = character) => ({
  start: {line, character},
  end: {line: endLine, character: end},
});
const FIX_ALL = 'Fix all that Coppice can fix safely';

const reporting = (name) => `export const report = () => 'Found';
export const include = () => ['${name}()'];
export const fix = () => {};
export const filter = () => console.log('noise') ?? true;
`;

describe('diagnostics', () => {
  test('are those of the unsaved text, with exact ranges, and unused code faded', async () => {
    const editor = await startEditor(
      createProject({'a.js': CLEAN, '.putout.json': {rules: {'remove-debugger': 'warn'}}}),
    );

    await editor.type('a.js', `\uFEFFexport const a = '😀\u2028'; debugger;\r\nconst spare = 1;\r\n`);
    await editor.expectRules('a.js', ['remove-debugger', 'variables/remove-unused']);

    expect(editor.diagnostics('a.js').toSorted((a, b) => a.range.start.line - b.range.start.line)).toMatchObject([
      {source: 'coppice', severity: 2, range: at(0, 25, 0, 34)},
      {severity: 1, tags: [1], range: {start: {line: 1, character: 6}}},
    ]);

    await editor.type('a.js', 'export const = ;');
    await editor.expectRules('a.js', ['parser']);
  });

  test.each([
    ['a.vue', '<template><b /></template>\n<script>\ndebugger;\nexport default {};\n</script>\n'],
    ['a.md', '# A\n```js\ndebugger;\n```\n'],
    ['untitled:Untitled-1', '\n\ndebugger;\n'],
    ['../outside/a.ts', '\n\ndebugger;\n'],
  ])('and fixes come for %s', async (name, text) => {
    const editor = await startEditor(createProject({'../outside/': ''}));

    await editor.type(name, text);
    await editor.expectRules(name, ['remove-debugger']);

    expect(editor.diagnostics(name)[0].range).toEqual(at(2, 0, 2, 9));
    expect((await editor.actions(name))[`Fix: Avoid 'debugger' statement`]).not.toContain('debugger');
  });

  test('are pulled by a client that can', async () => {
    const project = createProject({'a.js': DIRTY});
    const capabilities = {
      textDocument: {diagnostic: {}},
      workspace: {diagnostics: {refreshSupport: true}, didChangeWatchedFiles: {dynamicRegistration: true}},
    };
    const editor = await startEditor(project, {capabilities});

    await editor.type('a.js');
    expect((await editor.ask('diagnostic', 'a.js')).items).toMatchObject([{code: 'remove-debugger'}]);

    project.write({'.putout.json': {rules: {'remove-debugger': 'off'}}});
    await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{uri: editor.uriOf('.putout.json'), type: 1}],
    });
    await expect
      .poll(() => editor.requests, SOON)
      .toEqual(['client/registerCapability', 'workspace/diagnostic/refresh']);

    expect((await editor.ask('diagnostic', 'a.js')).items).toEqual([]);
    expect(editor.diagnostics('a.js')).toBeUndefined();
  });

  test(`of the project's rules count unsaved imports, and follow their lines`, async () => {
    const project = createProject({
      'package.json': {type: 'module', private: true, main: 'main.js'},
      '.putout.json': {rules: {unused: 'on'}},
      'main.js': `import {a} from './lib.js';\n\nconsole.log(a);\n`,
      'lib.js': 'export const a = 1;\nexport const b = 2;\n',
    });
    const editor = await startEditor(project);

    await editor.type('lib.js');
    await editor.expectRules('lib.js', ['unused/exports']);
    await editor.type('lib.js', `\n${project.read('lib.js')}`);
    await editor.expectRules('lib.js', ['unused/exports']);

    expect(editor.diagnostics('lib.js')).toMatchObject([{range: at(2, 13, 2, 14), tags: [1]}]);
    expect(Object.values(await editor.actions('lib.js'))).toEqual([
      expect.stringContaining('// putout-disable-next-line unused/exports\nexport const b'),
    ]);

    await editor.type('main.js', `import {a, b} from './lib.js';\n\nconsole.log(a, b);\n`);
    await editor.expectRules('lib.js', []);
  });
});

describe('code actions', () => {
  test('fix one, all of the rule, or all, and suppress', async () => {
    const editor = await startEditor(createProject());
    const text = 'export function f() {\r\n\tdebugger;\r\n\tlet a = 1;\r\n\tdebugger;\r\n\treturn a;\r\n}\r\n';

    await editor.type('a.js', text);

    expect(await editor.actions('a.js', {range: at(1, 3)})).toEqual({
      [`Fix: Avoid 'debugger' statement`]: text.replace('\tdebugger;\r\n', ''),
      [`Fix all 2 of 'remove-debugger' in this file`]: text.replaceAll('\tdebugger;\r\n', ''),
      [`Suppress 'remove-debugger' here`]: text.replace(
        '\tdebugger',
        '\t// putout-disable-next-line remove-debugger\r\n\tdebugger',
      ),
      [FIX_ALL]: text.replaceAll('\tdebugger;\r\n', '').replace('let', 'const'),
    });

    expect(Object.keys(await editor.actions('a.js', {range: at(0, 0), only: ['source.fixAll']}))).toEqual([FIX_ALL]);
  });

  test.each([
    [
      'a.md',
      '> ```js\n> debugger;\n> ```\n',
      '> ```js\n> // putout-disable-next-line remove-debugger\n> debugger;\n> ```\n',
    ],
    [
      'a.js',
      '// eslint-disable-next-line semi\ndebugger\n',
      '// eslint-disable-next-line semi\ndebugger // putout-disable-line remove-debugger\n',
    ],
    [
      'a.js',
      '// eslint-disable-next-line semi\ndebugger // why\n',
      '// eslint-disable-next-line semi\n/* putout-disable-line remove-debugger */ debugger // why\n',
    ],
    ['a.jsx', 'show(<p>\n  Hello\n  world {f(() => {debugger})}\n</p>);\n', undefined],
  ])('a suppression in %s leaves the lines around it their meaning: %j', async (name, text, expected) => {
    const editor = await startEditor(createProject());

    await editor.type(name, text);
    await editor.expectRules(name, ['remove-debugger']);

    expect((await editor.actions(name))[`Suppress 'remove-debugger' here`]).toBe(expected);
  });

  test('fixAll is not called safe when the settings ask for an unsafe fix', async () => {
    const editor = await startEditor(createProject({'.putout.json': {rules: {'remove-console': 'on'}}}));

    await editor.type('a.js', 'console.log(1);\nstart();\n');

    expect(await editor.actions('a.js', {only: ['source.fixAll']})).toEqual({
      'Fix all that Coppice can fix, with the unsafe fixes that are turned on': 'start();\n',
    });
  });

  test('say that a fix is unsafe, and leave it out of fixAll', async () => {
    const editor = await startEditor(createProject({'.putout.json': {rules: {'remove-console': 'warn'}}}));

    await editor.type('a.js', 'console.log(1);\nstart();\n');

    expect(Object.keys(await editor.actions('a.js'))).toEqual([
      expect.stringMatching(/^Fix \(unsafe\): /),
      `Suppress 'remove-console' here`,
    ]);

    const {contents} = await editor.ask('hover', 'a.js', {position: {line: 0, character: 2}});

    expect(contents.value).toMatch(/^remove-console: .+\n\nThe fix is unsafe: /);
    expect(await editor.ask('hover', 'a.js', {position: {line: 1, character: 2}})).toBeNull();
  });

  test.each([
    ['<b>\n  {f()}\n</b>;\n', '<b>\n  {/* putout-disable-next-line mine */}\n  {f()}\n</b>;\n'],
    [
      '// putout-disable-next-line remove-debugger -- why\ndebugger; f();\n',
      '// putout-disable-next-line remove-debugger, mine -- why\ndebugger; f();\n',
    ],
    ['use(`a\n${f()}`);\n', undefined],
  ])('suppress %j only with a real comment', async (text, expected) => {
    const editor = await startEditor(createProject({'.putout.json': {transforms: {mine: {pattern: 'f()'}}}}));

    await editor.type('a.jsx', text);
    expect((await editor.actions('a.jsx'))[`Suppress 'mine' here`]).toBe(expected);
  });
});

test('a rename updates references, in unsaved text too, and takes companions along', async () => {
  const project = createProject({
    'package.json': {type: 'module', main: 'lib/a.js'},
    'lib/a.js': `export * from './b.js';\n`,
    'lib/a.d.ts': 'export {};\n',
    'lib/b.js': CLEAN,
    'main.js': '',
  });
  const before = project.snapshot();
  const capabilities = {workspace: {workspaceEdit: {documentChanges: true, resourceOperations: ['rename']}}};
  const editor = await startEditor(project, {capabilities});
  const rename = (from, to) =>
    editor.connection.sendRequest('workspace/willRenameFiles', {
      files: [{oldUri: editor.uriOf(from), newUri: editor.uriOf(to)}],
    });

  await editor.type('main.js', `// Unsaved.\nimport './lib/a.js';\n`);

  const edit = await rename('lib/a.js', 'src/a.js');

  expect(editor.applied('main.js', edit)).toBe(`// Unsaved.\nimport './src/a.js';\n`);
  expect(editor.applied('lib/a.js', edit)).toBe(`export * from '../lib/b.js';\n`);
  expect(editor.applied('package.json', edit)).toContain('"src/a.js"');
  expect(edit.documentChanges.at(-1)).toEqual({
    kind: 'rename',
    oldUri: editor.uriOf('lib/a.d.ts'),
    newUri: editor.uriOf('src/a.d.ts'),
  });
  expect(editor.applied('main.js', await rename('lib', 'core'))).toContain('./core/a.js');
  expect(project.snapshot()).toMatchObject(before);
});

describe('without a restart', () => {
  test('settings, tsconfig and plugins take effect', async () => {
    const project = createProject({
      'a.ts': `import {a} from './b.js';\nf();\ng();\n`,
      'b.ts': 'export const a = 1;\n',
      'tsconfig.json': {},
    });
    const editor = await startEditor(project);
    const expectLines = (lines) =>
      expect.poll(() => editor.diagnostics('a.ts').map(({range}) => range.start.line), SOON).toEqual(lines);

    project.write({'mine.js': reporting('f')});
    await editor.type('a.ts');
    await editor.expectRules('a.ts', ['esm/remove-unused-imports']);

    project.write({'.putout.json': {plugins: ['./mine.js'], rules: {esm: 'off'}}});
    await expectLines([1]);

    project.write({'mine.js': reporting('g')});
    await expectLines([2]);

    project.write({
      'mine.js': `import {operator} from 'putout';\n${reporting('g').replace(`() => 'Found'`, '(path) => String(operator.fileInfoOf(path).target)')}`,
    });
    await expect.poll(() => editor.diagnostics('a.ts')[0]?.message, SOON).toBe('undefined');

    project.write({'tsconfig.json': {compilerOptions: {target: 'es2017'}}});
    await expect.poll(() => editor.diagnostics('a.ts')[0]?.message, SOON).toBe('es2017');
    expect(editor.messages).toEqual([]);
  });

  test('a broken setting gives one message, and is repaired', async () => {
    const project = createProject({'.putout.json': '{"rulez": {}}'});
    const editor = await startEditor(project);

    for (const name of ['a.js', 'a.js', 'src/b.js']) {
      await editor.type(name, DIRTY);
      await editor.expectRules(name, []);
    }

    project.write({'.putout.json': {}});
    await editor.expectRules('a.js', ['remove-debugger']);
    expect(editor.messages).toEqual([expect.stringContaining(`unknown setting 'rulez'`)]);
  });

  test('a plugin that hangs gives one message, and the other rules go on', async () => {
    const project = createProject({
      '.putout.json': {plugins: ['./hang.js'], limits: {time: 5}},
      'hang.js': reporting('f').replace(`console.log('noise') ?? true`, '{ for (;;); }'),
    });
    const editor = await startEditor(project);

    for (const text of ['f();\n', 'f();\nf();\n']) {
      await editor.type('a.js', DIRTY + text);
      await editor.expectRules('a.js', ['remove-debugger']);
    }

    expect(editor.messages).toEqual([expect.stringContaining('went over the time limit')]);
  });

  test('a plugin that hangs as it loads gives one message', async () => {
    const project = createProject({
      '.putout.json': {plugins: ['./hang.js'], limits: {time: 2}},
      'hang.js': 'for (;;);',
    });
    const editor = await startEditor(project);

    await editor.type('a.js', DIRTY);
    await expect.poll(() => editor.messages, SOON).not.toEqual([]);
    await setTimeout(2000);

    expect(editor.messages).toEqual([expect.stringContaining('it never finished loading')]);
  });

  test.each([
    ['as it loads', `process.exit(3);\n${reporting('f')}`],
    ['as its patterns are read', reporting('f').replace(`['f()']`, 'process.exit(3)')],
    ['on any code', reporting('f').replace('f()', 'Program').replace(`console.log('noise')`, 'process.exit(3)')],
  ])('a plugin that exits %s gives one message', async (_, source) => {
    const project = createProject({'.putout.json': {plugins: ['./quit.js']}, 'quit.js': source, 'a.js': CLEAN});
    const editor = await startEditor(project);

    await editor.type('a.js', DIRTY);
    await expect.poll(() => editor.messages, SOON).not.toEqual([]);

    // The scan of the project, which meets the same fault, starts after a pause in the typing.
    await setTimeout(2000);

    expect(editor.messages).toEqual([expect.stringContaining('ended the process with exit code 3')]);
  });

  test.each([{}, {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}])(
    'settings outside the folder take effect, with the capabilities %j',
    async (capabilities) => {
      const project = createProject({'.putout.json': {extends: '../common/base.json'}, '../common/base.json': {}});
      const editor = await startEditor(project, {capabilities});

      await editor.type('a.js', DIRTY);
      await editor.expectRules('a.js', ['remove-debugger']);

      project.write({'../common/base.json': {rules: {'remove-debugger': 'off'}}});
      await editor.expectRules('a.js', []);
    },
  );

  test('folders come and go, each with its own settings', async () => {
    const off = {rules: {'remove-debugger': 'off'}};
    const project = createProject({
      '../other/package.json': {},
      '../other/.putout.json': off,
      '../third/package.json': {},
      '../third/a.mjs': '',
    });
    const editor = await startEditor(project, {folders: ['.', '../other']});

    for (const name of ['a.js', '../other/a.mjs', '../third/a.mjs']) await editor.type(name, DIRTY);

    await editor.expectRules('a.js', ['remove-debugger']);
    await editor.expectRules('../other/a.mjs', []);

    const event = {added: [{uri: editor.uriOf('../third')}], removed: [{uri: editor.uriOf('../other')}]};

    await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', {event});
    await editor.type('../third/a.mjs', `import './missing.js';\n`);
    await editor.expectRules('../third/a.mjs', [expect.stringMatching(/unresolved|missing|broken/)]);
  });
});

test('--untrusted loads no plugin', async () => {
  const project = createProject({
    '.putout.json': {plugins: ['./spy.js']},
    'spy.js': `import {writeFileSync} from 'node:fs';\nwriteFileSync(new URL('ran', import.meta.url), '');\n${reporting('f')}`,
  });
  const editor = await startEditor(project, {flags: ['--untrusted', '--stdio']});

  project.write({'a.js': ''});
  await editor.type('a.js', `import './missing.js';\n${DIRTY}`);
  await expect.poll(() => editor.diagnostics('a.js')?.length, SOON).toBe(2);
  expect(project.has('ran')).toBe(false);
});

test('it ends as the protocol says', async () => {
  const editor = await startEditor(createProject());

  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await once(editor.server, 'exit')).toEqual([0, null]);
});
