import {execFileSync} from 'node:child_process';
import {pathToFileURL} from 'node:url';
import {describe, expect, test} from 'vitest';
import {createProject, node, repository} from './support/project.ts';

const SOURCE = 'ping(1);\n';
const REPORT = `export const report = () => 'Use pong';`;
const replacer = (from, to) => `${REPORT} export const replace = () => ({'${from}': '${to}'});`;

const BODY = `{report: () => 'x', include: () => ['ping(__a)'], fix: (path) => operator.replaceWith(path.get('callee'), types.identifier(name))}`;

describe.each([
  ['a worker', []],
  ['the main thread', ['--no-worker']],
])('on %s', (_, flags) => {
  test('`putout` is Coppice in every kind of module, even where Putout is installed', async () => {
    const kinds = ['esm', 'cjs', 'mixed', 'ts', 'cts', 'folder'];
    const body = (kind) => BODY.replace('ping', kind).replace('name', `name + '_${kind}'`);

    const project = createProject({
      'node_modules/putout/index.js': `throw Error('the other one');`,
      'rules/not-rule-name.cjs': `const putout = require('putout'); exports.name = typeof putout + typeof putout.parse;`,
      'rules/not-rule-name.ts': `export enum Names {Pong = 'pong'}\nexport interface Unused {}`,
      'rules/esm.js': `import putout, {operator} from 'putout'; const {types} = putout; const name = 'pong'; export default ${body('esm')};`,
      'rules/cjs.cjs': `const {operator, types} = require('putout'); const name = 'pong'; module.exports = ${body('cjs')};`,
      'rules/mixed.mjs': `import {name} from './not-rule-name.cjs'; import {operator, types} from 'coppice'; export default ${body('mixed')};`,
      'rules/ts.ts': `import {operator, types, NodePath} from 'putout'; import {Names, Unused} from './not-rule-name.js';
        const name: string | NodePath | Unused = Names.Pong; export default ${body('ts')};`,
      'rules/cts.cts': `import putout = require('putout'); const {operator, types} = putout; const name = 'pong' as string; export = ${body('cts')};`,
      'rules/folder/package.json': {type: 'commonjs', main: 'lib/main.js'},
      'rules/folder/lib/main.js': `const {operator, types} = require('putout'); const name = 'pong'; exports.rules = {inner: ${body('folder')}};`,
      'a.js': kinds.map((kind) => `${kind}(1);\n`).join(''),
    });

    expect(
      await project.putout(['--no-config', '--fix', '-f', 'dump', '--rulesdir', 'rules', ...flags, 'a.js']),
    ).toEqual({code: 0, stdout: '', stderr: ''});
    expect(project.read('a.js')).toBe(
      kinds.map((kind) => `${kind === 'mixed' ? 'functionfunction' : 'pong'}_${kind}(1);\n`).join(''),
    );
  });

  test('CommonJS can require the other entries, and a helper in TypeScript', async () => {
    const project = createProject({
      'rules/not-rule-name.cts': `export const name: string = typeof require('putout/printer').print;`,
      'rules/a.cjs': `const {name} = require('./not-rule-name.cts'); const {PLACE} = require('putout/exit-codes');
        module.exports = {report: () => 'x', replace: () => ({ping: 'is_' + name + PLACE})};`,
      'a.js': SOURCE,
    });

    expect(await project.putout(['--no-config', '--fix', '--rulesdir', 'rules', ...flags, 'a.js'])).toMatchObject({
      code: 0,
      stderr: '',
    });
    expect(project.read('a.js')).toBe('is_function1(1);\n');
  });

  test.each([
    ['a missing export', `export const replace = () => ({a: 'b'});`, /report/],
    ['no kind', REPORT, /exports none of 'replace'/],
    ['a pattern that does not parse', replacer('ping(', 'a'), /ping\(/],
    ['a placeholder only on the right', replacer('ping(__a)', 'pong(__b)'), /__b/],
    ['a syntax error', `${REPORT}\nexport const = 1;`, /\(2:13\)/],
    ['an import that fails', `import './gone.js';`, /gone\.js/],
    ['a function for a plugin', 'export default () => {};', /its export is function/],
  ])('%s is refused by name', async (_, source, mistake) => {
    const project = createProject({'rules/faulty.js': source, 'a.js': 'debugger;\n'});
    const {code, stderr} = await project.putout(['--fix', '--rulesdir', 'rules', ...flags, 'a.js']);

    expect([code, project.read('a.js')]).toEqual([12, 'debugger;\n']);
    expect(stderr).toMatch(/^error: .*'faulty\.js' \(rules\/faulty\.js\).*\n$/);
    expect(stderr).toMatch(mistake);
  });
});

test('--debug adds the stack, for a plugin that fails to load and for a rule that throws', async () => {
  const project = createProject({
    'load/a.js': `\nthrow Error('boom');`,
    'run/a.js': `${REPORT} export const fix = () => {};\nexport const traverse = () => ({Program() {throw Error('boom');}});`,
    'a.js': SOURCE,
  });

  for (const folder of ['load', 'run']) {
    const args = ['--rulesdir', folder, '-f', 'json', 'a.js'];
    const [plain, debug] = await Promise.all([project.putout(args), project.putout([...args, '--debug'])]);

    expect(plain.stdout + plain.stderr).not.toContain('a.js:2');
    expect(debug.stderr).toContain(`${folder}/a.js:2`);
  }
});

describe('names', () => {
  const nested = `const rule = (from) => ({report: (_, {options}) => options.say ?? 'x', replace: () => ({[from]: 'done'})});
    export const rules = {'one': rule('one'), 'two': rule('two'), 'rare': ['off', rule('rare')], 'merge-if-statements': rule('merge')};`;

  const install = (name, config) =>
    createProject({
      [`node_modules/${name}/package.json`]: {type: 'module'},
      [`node_modules/${name}/index.js`]: nested,
      '.putout.json': config,
      'a.js': 'f(one, two, rare, merge);\n',
    });

  test('a rule that ships off needs its own name', async () => {
    const project = install('putout-plugin-acme', {
      plugins: ['acme'],
      rules: {'acme': 'on', 'acme/two': 'off', 'acme/merge-if-statements': 'off'},
    });

    expect(await project.findings(['a.js'])).toEqual(['a.js acme/one']);

    project.write({'.putout.json': {plugins: ['acme'], rules: {'acme': 'off', 'acme/rare': ['on', {say: 'Hello'}]}}});

    expect((await project.putout(['-f', 'dump', 'a.js'])).stdout).toMatch(/Hello +acme\/rare/);
  });

  test("a slip in the name of a plugin's rule is refused", async () => {
    const result = await install('putout-plugin-acme', {plugins: ['acme'], rules: {'acme/twoo': 'off'}}).putout([
      'a.js',
    ]);

    expect(result).toMatchObject({code: 12, stderr: expect.stringContaining(`Did you mean 'acme/two'?`)});
  });

  test('a built-in rule wins over an installed one, unless that is imported', async () => {
    const project = install('@putout/plugin-conditions', {plugins: ['conditions']});

    expect(await project.findings(['a.js'])).toEqual(['a.js conditions/one', 'a.js conditions/two']);

    project.write({'.putout.json': {plugins: ['import:@putout/plugin-conditions']}});

    expect(await project.findings(['a.js'])).toContain('a.js conditions/merge-if-statements');
  });

  test('a plugin that Putout bundles needs only to be installed, and runs what is named', async () => {
    const project = createProject({
      'node_modules/@putout/plugin-tape/package.json': {type: 'module'},
      'node_modules/@putout/plugin-tape/index.js': nested.replace(`'one':`, `'add-t-end':`),
      '.putout.json': {rules: {'tape/add-t-end': 'on'}},
      'a.js': 'f(one, two);\n',
    });

    expect(await project.findings(['a.js'])).toEqual(['a.js tape/add-t-end']);
  });

  test('--plugins takes built-in names and files', async () => {
    const project = createProject({
      'plugin-my.js': replacer('ping(__a)', 'pong(__a)'),
      'a.js': `debugger;\nconst unused = 1;\nexport {};\n${SOURCE}`,
    });

    expect(
      await project.findings(['--no-config', '--plugins', 'remove-debugger,import:./plugin-my.js', 'a.js']),
    ).toEqual(['a.js remove-debugger', 'a.js my.js']);
  });
});

describe('processors, formatters and trust', () => {
  const mark = (name) => `import {writeFileSync} from 'node:fs'; writeFileSync('${name}.ran', '');`;

  const files = {
    '.putout.json': {
      plugins: ['import:./tools/rule.js'],
      processors: ['import:./tools/page.js', ['markdown', 'off']],
      formatter: ['import:./tools/format.js', {mark: '>'}],
      rules: {'rule.js': 'on'},
      ignore: ['tools'],
    },
    'tools/rule.js': mark('rule') + replacer('ping(__a)', 'pong(__a)'),
    'tools/page.js': `${mark('page')} export const files = ['*.page'];
      export const branch = async (text) => [{source: text.slice(6), startLine: 1}];
      export const merge = (text, [source]) => text.slice(0, 6) + source;`,
    'tools/format.js': `${mark('format')} export default async ({name, places, options}) =>
      places.map(({position}) => options.mark + name + ':' + position.line + '\\n').join('');`,
    'a.page': `Title\n${SOURCE}`,
    'b.md': '```js\ndebugger;\n```\n',
    'c.js': 'debugger;\n',
  };

  test('custom ones run by their contracts', async () => {
    const project = createProject(files);

    expect(await project.putout(['.'])).toEqual({code: 1, stdout: '>a.page:2\n>c.js:1\n', stderr: ''});

    await project.putout(['--fix', '.']);

    expect(project.read('a.page')).toBe('Title\npong(1);\n');
    expect(['rule', 'page', 'format'].filter((name) => project.has(`${name}.ran`))).toHaveLength(3);
  });

  test('--untrusted runs none of them, and still lints', async () => {
    const project = createProject(files);
    const {code, stdout, stderr} = await project.putout(['--untrusted', '.']);

    expect(['rule.ran', 'page.ran', 'format.ran', '.coppice'].filter((name) => project.has(name))).toEqual([]);
    expect([code, stdout]).toEqual([1, expect.stringContaining('remove-debugger')]);
    expect(stderr).toContain('import:./tools/rule.js, import:./tools/page.js');
  });
});

test('a plugin sees locations, spellings and comments, however it asks for them', async () => {
  const project = createProject({
    'rules/fields.js': `export const include = () => ['NumericLiteral'];
      export const fix = () => {};
      export const report = ({node}) => Reflect.ownKeys(node).join(' ');`,
    'a.js': 'wait(/* seconds */ 1);\n',
  });
  const {stdout} = await project.putout(['--no-config', '--rulesdir', 'rules', '-f', 'json', 'a.js']);

  expect(JSON.parse(stdout).errors[0].places[0].message.split(' ')).toEqual(
    expect.arrayContaining(['loc', 'raw', 'leadingComments']),
  );
});

// Node 22 learnt it in 22.12.
const requiresEsm = execFileSync(node, ['-p', 'process.features.require_module'], {encoding: 'utf8'}).includes('true');

test.each([
  ['putoutAsync', 'rule.ts'],
  ['putoutAsync', 'rule.mjs'],
  ['putoutAsync', 'rule.cjs'],
  ['putout', 'rule.cjs'],
  ...(requiresEsm ? [['putout', 'rule.mjs']] : []),
])(`%s gives Coppice to what %s loads, and leaves the caller's own modules to Node`, async (run, rule) => {
  const members = `include: () => ['Program'], fix() {}`;
  const project = createProject({
    'node_modules/putout/index.js': `module.exports = 'installed';`,
    'rule.ts': `import helper from './helper.cjs'; export default {report: (): string => helper.kind(), ${members}};`,
    'rule.mjs': `import helper from './helper.cjs'; export default {report: helper.kind, ${members}};`,
    'rule.cjs': `module.exports = {report: require('./helper.cjs').kind, ${members}};`,
    'helper.cjs': `exports.kind = () => typeof require('putout');\nglobalThis.later = () => import('putout');`,
    'own.ts': 'enum Own {a}',
    'own.cts': 'enum Own {a}',
    'main.js': `import {createRequire} from 'node:module';
      import {${run}} from '${pathToFileURL(repository)}/dist/index.js';
      const require = createRequire(import.meta.url);
      const {places} = await ${run}('a;', {fix: false, plugins: ['import:./${rule}']});
      const loads = (load) => Promise.resolve().then(load).then(() => true, () => false);
      console.log(places[0].message, typeof (await later()).default, require('putout'), (await import('putout')).default);
      console.log(await loads(() => import('./own.ts')), await loads(() => require('./own.cts')));`,
  });

  expect(await project.run(node, ['main.js'])).toMatchObject({
    code: 0,
    stdout: 'function function installed installed\nfalse false\n',
  });
});

test.each([
  ['throws', `throw Error('boom');`],
  ['has a pattern that does not parse', replacer('ping(', 'pong()')],
])('a plugin of the last folder that %s stops a large fix before any file is changed', async (_, plugin) => {
  const source = `debugger;\nping();\n// ${'- '.repeat(250_000)}\n`;
  const project = createProject({
    ...Object.fromEntries(Array.from({length: 14}, (_, index) => [`a/${index}.js`, source])),
    'z/.putout.json': {plugins: ['import:./rule.mjs']},
    'z/rule.mjs': plugin,
  });

  expect(await project.putout(['--fix', '.'])).toMatchObject({code: 12, stderr: expect.stringContaining('rule.mjs')});
  expect(project.read('a/0.js').slice(0, 9)).toBe('debugger;');
});
