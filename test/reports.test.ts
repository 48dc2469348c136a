import {execFileSync} from 'node:child_process';
import {chmodSync, linkSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import Ajv from 'ajv';
import {expect, test} from 'vitest';
import {CLEAN, createProject, DIRTY, repository} from './support/project.ts';
import {inTerminal} from './support/terminal.ts';

const ROW = ` 2:0  error   Avoid 'debugger' statement  remove-debugger \n`;
const TOTALS = '✖ 1 error in 1 file\n  fixable with the `--fix` option\n';
const UNSAFE = 'const limit = 1;\nlimit = 2;\nexport {limit};\n';

test.each([
  ['dump', `a.js\n${ROW}\n${TOTALS}`, ''],
  ['progress-bar', `a.js\n${ROW}\n${TOTALS}`, ''],
  ['progress', `a.js\n${ROW}\n${TOTALS}`, '50%\n100%\n'],
  ['stream', `a.js\n${ROW}\n`, ''],
  ['none', '', ''],
  [
    'codeframe',
    `a.js:2:0\n  1 | export const kept = 1;\n> 2 | debugger;\n    | ^^^^^^^^^ Avoid 'debugger' statement (remove-debugger)\n\n${TOTALS}`,
    '',
  ],
  ['frame', expect.stringContaining('> 2 | debugger;'), '50%\n100%\n'],
  ['memory', expect.stringMatching(/option\n\nheap used: [\d.]+mb\nheap total: [\d.]+mb\nrss: [\d.]+mb\n$/), ''],
  ['time', expect.stringMatching(/^a\.js\n[^]*\ntime: 00:\d\d\.\d{3}\n$/), ''],
])('-f %s', async (format, stdout, stderr) => {
  expect(await createProject({'a.js': DIRTY, 'b.js': CLEAN}).putout(['-f', format, 'a.js', 'b.js'])).toEqual({
    code: 1,
    stdout,
    stderr,
  });
});

test('json lists the files with findings, and json-lines every file', async () => {
  const project = createProject({'a.js': DIRTY, 'b.js': CLEAN});
  const place = {rule: 'remove-debugger', position: {line: 2, column: 0}};
  const {stdout} = await project.putout(['-f', 'json', '*.js']);

  expect(JSON.parse(stdout)).toMatchObject({
    errors: [{name: 'a.js', source: DIRTY, places: [place]}],
    filesCount: 1,
    errorsCount: 1,
  });
  expect(stdout).toBe(`${JSON.stringify(JSON.parse(stdout), null, 4)}\n`);
  expect(JSON.parse((await project.putout(['-f', 'json', 'b.js'])).stdout)).toEqual({
    errors: [],
    filesCount: 0,
    errorsCount: 0,
  });

  expect(
    (await project.putout(['-f', 'json-lines', '*.js'])).stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {name: 'a.js', places: [place], index: 0, count: 2, filesCount: 1, errorsCount: 1},
    {name: 'b.js', places: [], index: 1, count: 2, filesCount: 1, errorsCount: 1},
  ]);
});

test('SARIF fits the 2.1.0 schema, and counts names from the top of the repository', async () => {
  const project = createProject({
    'app/a #1.js': DIRTY,
    'app/broken.js': 'const =',
    'app/clean.js': CLEAN,
    'app/unsafe.js': UNSAFE,
  });
  const schema = JSON.parse(
    readFileSync(join(repository, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8'),
  );
  const ajv = new Ajv({schemaId: 'auto', validateSchema: false, logger: false});

  project.git('init');

  const report = async (path) => JSON.parse((await project.putout(['-f', 'sarif', path], {cwd: 'app'})).stdout);
  const [log, empty] = [await report('.'), await report('clean.js')];
  const validate = ajv.compile(schema);
  const [{results, tool}] = log.runs;

  expect([log, empty].map((each) => validate(each) || validate.errors)).toEqual([true, true]);
  expect(validate({...log, runs: [{results}]})).toBe(false);
  expect(results.map(({level, ruleIndex}) => `${level} ${tool.driver.rules[ruleIndex].id}`)).toEqual([
    'warning remove-debugger',
    'error parser',
    'warning variables/convert-const-to-let',
  ]);

  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: {uri: 'app/a%20%231.js'},
    region: {startLine: 2, startColumn: 1, endLine: 2, endColumn: 10},
  });
});

test('a name or a message cannot start a GitHub command of its own', async () => {
  const project = createProject({
    'a,b::\n::stop.js': 'f();\n',
    '.putout.json': {transforms: {shout: {from: 'f()', to: 'g()', message: '100%\n::warning::x'}}},
  });
  const {stdout} = await project.putout(['-f', 'github', '.']);

  expect(stdout.match(/^::.*/gm)).toEqual([
    '::error file=a%2Cb%3A%3A%0A%3A%3Astop.js,line=1,col=1,endColumn=3,title=shout::a,b::%0A::stop.js:1:1: 100%25%0A::warning::x (shout)',
  ]);
});

test.each(['pretty', 'dump', 'codeframe', 'github', 'json', 'json-lines', 'sarif'])(
  '-f %s passes on no control character',
  async (format) => {
    const project = createProject({'a\x1b[2J.js': `debugger; // \x1b]0;title\x07 \x9b \u202e\nexport {};\n`});
    const {stdout} = await project.putout(['-f', format, '.']);

    expect(stdout).toContain('remove-debugger');
    expect(stdout).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f\u202e]/);
  },
);

test('--output-file takes its format from the name, and is not linted itself', async () => {
  const project = createProject({'a.js': DIRTY, 'out/report.json': '{broken'});

  expect(await project.putout(['-o', 'out/report.json', '.'])).toEqual({
    code: 1,
    stdout: '',
    stderr: 'note: Wrote the report to out/report.json: 1 finding.\n',
  });
  expect(JSON.parse(project.read('out/report.json')).errorsCount).toBe(1);
  expect(await project.putout(['-o', 'out', '.'])).toMatchObject({
    code: 7,
    stderr: expect.stringContaining('Cannot write the report to out'),
  });
});

test.each([[['-o', 'a.js', 'a.js']], [['-o', 'a.js', '.']]])('%j does not overwrite a source file', async (args) => {
  const project = createProject({'a.js': DIRTY});

  expect((await project.putout(args)).code).toBe(7);
  expect(project.read('a.js')).toBe(DIRTY);
});

test('the order does not depend on the workers', async () => {
  const project = createProject(
    Object.fromEntries(
      Array.from({length: 12}, (_, i) => [`f${i}.js`, `${DIRTY}// ${'x'.repeat(((i * 7) % 12) * 9000)}`]),
    ),
  );

  expect(await project.putout(['--no-cache', '--workers', '2', '.'])).toEqual(
    await project.putout(['--no-cache', '--no-worker', '.']),
  );
});

test('a terminal gets what, why and the fix, then the next command', async () => {
  const project = createProject({
    'my src/a.js': 'export function f() {\n\tlet total = 1;\n\treturn total + 1;\n}\n',
    'my src/b.js': UNSAFE,
  });
  const {code, screen} = await inTerminal(project, ['my src'], {columns: 200});

  expect(code).toBe(1);
  expect(screen).toMatch(
    /a\.js:2:2 error: .*\(variables\/convert-let-to-const\)\n {2}2 \| {3}let total = 1;\n {4}\| {3}\^{14}\n {2}why: .+\n {2}fix: const total = 1;\n/,
  );
  expect(screen).toMatch(/b\.js:[^]*let limit = 1;\n {2}Not applied \(unsafe\): /);
  expect(screen).toMatch(/✖ 2 findings in 2 files\n\n {2}putout --fix 'my src' +fixes 1\n/);
  expect(screen).not.toMatch(/\x1b\[[\d;]*m/);

  expect((await inTerminal(project, ['--fix', 'my src'])).screen).toMatch(
    /✔ Fixed 1 finding in 1 file\n✖ 1 finding left in 1 file\n\n {2}putout --undo/,
  );
});

test('a long report ends with its rules, a word on minified code, and the baseline', async () => {
  const project = createProject({
    'a.js': DIRTY,
    'lib/b.js': `export const a = '${'x'.repeat(600)}';${'debugger;'.repeat(120)}`,
  });
  const {screen} = await inTerminal(project, ['.'], {columns: 200});

  expect(screen).toMatch(
    / {2}fix: automatic\n\n✖ 121 findings in 2 files\n {2}121 {2}remove-debugger\n\n {2}120 are in minified code, such as lib\/b\.js/,
  );
  expect(screen).toContain('putout --write-baseline .');

  await project.putout(['--write-baseline', '.']);

  expect((await inTerminal(project, ['.'])).screen).toMatch(
    /✔ No new findings in 3 files\nnote: 121 known findings not shown/,
  );
});

test('a narrow terminal gets colours and no line that is too long', async () => {
  const project = createProject({'a.js': `export const text = '${'界'.repeat(60)}'; debugger; // ${'x'.repeat(80)}\n`});
  const {screen} = await inTerminal(project, ['.'], {columns: 40, env: {NO_COLOR: undefined}});
  const lines = screen
    .replace(/\x1b\[[\d;]*[mK]/g, '')
    .replace(/.*\r/g, '')
    .replaceAll('界', '##')
    .split('\n');
  const marks = lines.findIndex((line) => line.includes('^'));

  expect(screen).toMatch(/\x1b\[[\d;]+merror:/);
  expect(lines.filter((line) => line.length > 40)).toEqual([]);
  expect(lines[marks].indexOf('^')).toBe(lines[marks - 1].indexOf('debugger'));
});

test('long work shows a bar, which is gone before the report', async () => {
  const slow = `export const report = () => '', fix = () => {};
    export const traverse = () => ({Program() { for (const end = Date.now() + 250; Date.now() < end;); }});`;
  const project = createProject({'a.js': DIRTY, 'b.js': CLEAN, 'c.js': CLEAN, '../rules/slow.mjs': slow});
  const {screen} = await inTerminal(project, ['--rulesdir', '../rules', '*.js']);

  expect(screen).toMatch(/\r█+░* \d+% \d\/3 files\x1b\[K\r\x1b\[Ka\.js:2:1/);
});

test('--timing names the slow rule first, also with workers and a warm cache', async () => {
  const slow = `export const report = () => '', fix = () => {};
    export const traverse = () => ({Program() { for (const end = Date.now() + 300; Date.now() < end;); }});`;
  const project = createProject({'a.js': DIRTY, '../rules/slow.mjs': slow});

  await project.putout(['--rulesdir', '../rules', 'a.js']);

  const {stdout, stderr} = await project.putout(['--timing', '-f', 'json', '--rulesdir', '../rules', 'a.js']);

  expect(stderr).toMatch(/^ time \(ms\) +share {2}rule\n +[\d.]+ +[\d.]+% {2}slow\.mjs\n[^]*remove-debugger/);
  expect(JSON.parse(stdout).errorsCount).toBe(1);
});

test.each([
  ['putout', ['.', '-o', 'tsconfig.json']],
  ['putout', ['.', '-o', 'notes.txt']],
  ['redlint', ['scan', '-o', 'index.html']],
  ['redlint', ['graph', '-o', 'package.json']],
])('%s %j does not overwrite a file of the project', async (command, args) => {
  const project = createProject({'tsconfig.json': {}, 'notes.txt': 'mine', 'index.html': '<!doctype html>\n'});
  const before = project.snapshot();

  expect(await project[command](args)).toMatchObject({code: 7, stderr: expect.stringContaining('is not a report')});
  expect(project.snapshot()).toEqual(before);
});

test.each(['../other/notes.txt', '../other/.git/config', 'linked.log'])('-o %s is refused', async (name) => {
  const project = createProject({'a.js': DIRTY, 'notes.txt': 'mine', '../other/notes.txt': 'theirs'});

  for (const args of [['init'], ['add', '.']])
    execFileSync('git', args, {cwd: project.path('../other'), stdio: 'pipe'});

  linkSync(project.path('notes.txt'), project.path('linked.log'));

  const before = project.read(name);

  expect([(await project.putout(['-o', name, 'a.js'])).code, project.read(name)]).toEqual([7, before]);
});

test.each(['json', 'codeframe'])('a report in the format %s is replaced by the next', async (format) => {
  const project = createProject({'a.js': DIRTY});

  await project.putout(['-f', format, '-o', 'result', 'a.js']);

  expect((await project.putout(['-f', 'github', '-o', 'result', 'a.js'])).code).toBe(1);
  expect(project.read('result')).toMatch(/^::error/);
});

test.each([
  [['--migrate', 'esm'], 'commonjs'],
  [['--fix', '.'], 'module'],
])('%j prints no report of a plan that is refused', async (args, type) => {
  const project = createProject({'package.json': {type}, 'a.js': 'exports.a = 1;\n'});

  chmodSync(project.path('a.js'), 0o444);

  expect(await project.putout(['-f', 'json', ...args])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('is read-only'),
  });
});
