import {cpSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {usePackedPackage} from './support/installed.ts';
import {createProject, node, repository} from './support/project.ts';

const {tarball, projectWith} = usePackedPackage();
const runTests = (project, env?) => project.run(node, ['--test', '--test-reporter=tap'], {env});

test('the tutorial works as written', async () => {
  const project = createProject();
  // codemods.test.ts tries the part before it.
  const [, text] = readFileSync(join(repository, 'docs/tutorial.md'), 'utf8').split('## A plugin');
  const folder = '../putout-plugin-logger';
  let cwd = '..';
  let expected = 0;

  for (const [, lead, language, block] of text.matchAll(/(.*)\n\n```(\w+)\n([^]*?)```/g)) {
    const file = `${folder}/${/`(.+?)`/.exec(lead)?.[1]}`;

    if (language === 'sh') {
      // Only the source of the package differs from what a reader types.
      const script = block.replace('git+file:///path/to/coppice', `--no-audit ${tarball()}`).replace('publish', 'pack');

      expect(await project.run('bash', ['-ec', script], {cwd}), block).toMatchObject({code: 0});
      cwd = folder;
    } else if (lead.startsWith('Save')) {
      project.write({[file]: block});
    } else {
      expect(project.read(file)).toBe(block);
      expected++;
    }
  }

  expect(expected).toBe(1);
});

test('the example plugins pass their tests, and fix the sample', async () => {
  const project = projectWith();

  cpSync(join(repository, 'examples/plugins'), project.root, {recursive: true});

  expect(await runTests(project)).toMatchObject({code: 0, stdout: expect.stringContaining('# pass 6')});
  expect(await project.putout(['--fix', '--rulesdir', 'rules', 'sample'])).toMatchObject({code: 0});
  expect(await project.redlint(['fix', '--rulesdir', 'rules'])).toMatchObject({code: 0});
  expect(project.read('sample/settings.js')).toMatch(/\.slice\(0, 8\)[^]*, {cause: error}\)/);
  expect(project.has('sample/server.yaml')).toBe(true);
});

describe('--new-rule', () => {
  test('writes each kind with a passing test', async () => {
    const project = projectWith({'package.json': {name: 'sample'}});

    for (const kind of ['replacer', 'traverser', 'scanner'])
      expect(await project.putout(['--new-rule', `my-${kind}`, '--kind', kind])).toMatchObject({code: 0});

    expect(await runTests(project)).toMatchObject({code: 0, stdout: expect.stringContaining('# pass 6')});
  });

  test.each([
    [['--new-rule', '../out'], 7, 'cannot name a rule'],
    [['--new-rule', 'a', '--kind', 'scaner'], 7, `'scanner'`],
    [['--new-rule', 'taken'], 1, 'exists already'],
  ])('refuses %j', async (args, code, message) => {
    const project = createProject({'rules/taken.js': 'mine'});

    expect(await project.putout(args)).toMatchObject({code, stderr: expect.stringContaining(message)});
    expect(project.read('rules/taken.js')).toBe('mine');
  });
});

test('--find shows each placeholder, in embedded code too', async () => {
  const project = createProject({
    'a.ts': 'list.push(\n  a as B, 2);\n',
    'b.md': '# T\n\n```js\nx.push()\n```\n',
    'c.js': 'x.push(;',
  });
  const {code, stdout, stderr} = await project.putout(['--find', '__a.push(__args)', '.']);

  expect(stdout).toBe(
    'a.ts:1:1 list.push( a as B, 2)\n  __a = list\n  __args = a as B, 2\nb.md:4:1 x.push()\n  __a = x\n  __args = \n2 matches in 2 files\n',
  );
  expect([code, stderr]).toEqual([0, expect.stringContaining('c.js:1:8')]);
  expect((await project.putout(['--find', 'absent()', 'a.ts'])).code).toBe(1);
  expect(await project.putout(['--find', 'f(', '.'])).toMatchObject({
    code: 7,
    stderr: expect.stringContaining('does not parse'),
  });
});

test('--ast labels each node with its key', async () => {
  const project = createProject({'a.js': 'f(1n);'});

  expect((await project.putout(['--ast', 'a.js'])).stdout).toContain(
    '    expression: CallExpression 1:0\n      callee: Identifier name="f" 1:0\n      arguments.0: BigIntLiteral',
  );
  expect(await project.putout(['--ast', 'absent.js'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('absent.js'),
  });
});

test('the API loads plugins by name, by import and by require', async () => {
  const project = projectWith({
    'node_modules/putout-plugin-mine/index.js': `const {types} = require('putout');
      module.exports = {report: () => 'm', replace: () => ({'old()': () => types.identifier('fresh')})};`,
    'use.cjs': `const putout = require('coppice');
      const options = {plugins: ['remove-unused-variables', 'mine']};
      const source = 'export {};\\nconst unused = 1;\\nold();\\n';

      putout.putoutAsync(source, options).then(({code}) => console.log(JSON.stringify([
        code, putout(source, options).code, putout(source, {...options, fix: false}).places.map(({rule}) => rule),
      ])));`,
  });

  expect(JSON.parse((await project.run(node, ['use.cjs'])).stdout)).toEqual([
    'export {};\nfresh;\n',
    'export {};\nfresh;\n',
    ['remove-unused-variables', 'mine'],
  ]);
});

test('a rule gets positions, spelling and comments if any of its files asks for them', async () => {
  const project = createProject({
    'rules/show.js': `import {describe} from '../describe.js';
      export const report = ({node}) => describe(node);
      export const include = () => ['NumericLiteral'];
      export const fix = () => {};`,
    'describe.js': `export const describe = (node) => [node.loc.start.column, node.raw, node.leadingComments[0].value].join();`,
    'a.js': 'f(/*why*/ 0xF);',
  });

  expect((await project.putout(['--no-config', '--rulesdir', 'rules', 'a.js'])).stdout).toContain('10,0xF,why');
});

describe('createTest', () => {
  const suite = (body) => `import {createTest} from 'coppice/test';
    const plugin = {report: () => 'Use g', replace: ({options}) => ({'f(__a)': \`\${options.to ?? 'g'}(__a)\`})};
    const test = createTest(import.meta.url, {plugin}, {isSample: (t) => (value) => t.equal(value, 'sample')});
    test('case', async (t) => { ${body}; t.end(); });`;

  const fixtures = {
    'fixture/call.js': 'f({a: "x"}) // why\n',
    'fixture/call-fix.js': `g({\n    a: 'x',\n}); // why\n`,
    'fixture/clean.ts': 'let a: number;\n',
    'fixture/call-format': 'call 1',
  };

  const passing = suite(`
    t.report('call', 'Use g'); t.report('call', ['Use g']); t.noReport('clean'); t.noReportAfterTransform('call');
    t.transform('call'); t.noTransform('clean'); t.transformCode('f(1)', 'g(1);'); t.isSample('sample');
    t.transformWithOptions('call', {to: 'g'});
    await t.format(({name, errorsCount}) => name + ' ' + errorsCount, 'call')`);

  test('accepts an expected output whose layout differs, under node:test and vitest', async () => {
    const project = projectWith({...fixtures, 'a.test.js': passing});
    const vitest = [join(repository, 'node_modules/vitest/vitest.mjs'), 'run'];

    await project.run('ln', ['-s', join(repository, 'node_modules/vitest'), 'node_modules/vitest']);

    expect(await runTests(project)).toMatchObject({code: 0, stdout: expect.stringContaining('# pass 2')});
    expect(await project.run(node, vitest)).toMatchObject({code: 0, stdout: expect.stringContaining('2 passed')});
  });

  test('fails for another message, other code, no change, or a fix that is not stable', async () => {
    const bodies = [
      `t.report('call', 'Other')`,
      `t.transformCode('f(0x1)', 'g(1)')`,
      `t.transform('clean')`,
      `t.transformWithOptions('call', {to: 'wrap(f(1)).g'})`,
    ];
    const project = projectWith({
      ...fixtures,
      ...Object.fromEntries(bodies.map((body, index) => [`${index}.test.js`, suite(body)])),
    });

    expect((await runTests(project)).stdout).toMatch(/is not stable[^]*# fail 4/);
  });

  test('writes the expected output with UPDATE=1', async () => {
    const project = projectWith({'fixture/new.js': 'f(1)\n', 'a.test.js': suite(`t.transform('new')`)});

    expect(await runTests(project)).toMatchObject({code: 1, stdout: expect.stringContaining('UPDATE=1')});
    expect((await runTests(project, {UPDATE: '1'})).code).toBe(0);
    expect(project.read('fixture/new-fix.js')).toBe('g(1)\n');
  });

  test('tests a processor', async () => {
    const project = projectWith({
      'fixture/doc.md': '```js\ndebugger;\nf();\n```\n',
      'fixture/doc-fix.md': '```js\nf();\n```\n',
      'a.test.js': `import {createTest} from 'coppice/test/processor';
        createTest(import.meta.url, {extension: 'md', processors: ['markdown'], plugins: ['remove-debugger']})('case', async (t) => {
          await t.process('doc');
          await t.noProcess('doc-fix');
          await t.comparePlaces('doc', [{rule: 'remove-debugger', message: "Avoid 'debugger' statement", position: {line: 2, column: 0}}]);
        });`,
    });

    expect(await runTests(project)).toMatchObject({code: 0, stdout: expect.stringContaining('# pass 1')});
  });
});

test("the declarations type a pattern's placeholders, and every export", async () => {
  const lines = [
    `import putout, {defineReplacer, defineScanner, defineTraverser, operator, types, type Node} from 'coppice';`,
    `import {createTest, testExamples} from 'coppice/test';`,
    `import {format} from 'coppice/printer';`,
    `import {pretty} from 'coppice/doc';`,
    `import {PLACE} from 'coppice/exit-codes';`,
    `const report = () => 'message';`,
    `export const good = defineReplacer({report, match: () => ({'f(__a, __object)': ({__a, __object}) => types.isLiteral(__a) && __object.properties.length}), replace: () => ({'f(__a, __object)': '__a', 'g(__args)': ({__args}): Node | undefined => __args[0]})});`,
    `export const visits = defineTraverser({report, fix: (path) => operator.remove(path), traverse: ({push}) => ({IfStatement: (path) => void (path.node.alternate && push(path))})});`,
    `export const scans = defineScanner({report, fix: (file) => operator.removeFile(file), scan: (root, {push, crawlFile}) => crawlFile(root, '*').forEach((file) => push(file))});`,
    `testExamples(good); createTest('.', {good})('title', (t) => t.transform('name'));`,
    `export const used: [string, number, unknown] = [putout('', {plugins: [{good}]}).code + pretty('a'), PLACE, format];`,
    `defineReplacer({report, replace: () => ({'f(__a)': ({__b}) => __b})}); // wrong`,
    `defineReplacer({report, replace: () => ({'f(__a)': ({__a}) => __a.length && ''})}); // wrong`,
    `defineReplacer({report, match: () => ({'g(__a)': () => true}), replace: () => ({'f(__a)': ''})}); // wrong`,
    `defineTraverser({report, fix() {}, traverse: () => ({IfStatement: (path) => path.node.callee})}); // wrong`,
    `operator.getTemplateValues('f(1)', 'f(__a)').__z; // wrong`,
  ];

  const project = projectWith({
    'use.ts': lines.join('\n'),
    'tsconfig.json': {compilerOptions: {strict: true, module: 'nodenext', declaration: true, outDir: 'out', types: []}},
  });

  const {stdout} = await project.run(node, [join(repository, 'node_modules/typescript/bin/tsc')]);
  const wrong = lines.flatMap((line, index) => (line.endsWith('// wrong') ? `use.ts(${index + 1}` : []));

  expect([...new Set(stdout.match(/^\S+\(\d+/gm))], stdout).toEqual(wrong);
});
