import {cpSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import manifest from '../package.json' with {type: 'json'};
import {CLEAN, createProject, DIRTY, node, repository} from './support/project.ts';

describe('linting and fixing', () => {
  test('a run reports, --fix mends, and the next run is quiet', async () => {
    const project = createProject({
      'src/a.js': DIRTY,
      'src/b.ts': CLEAN,
      'node_modules/x/a.js': DIRTY,
      'notes.txt': '',
    });
    const report = await project.putout(['-f', 'dump', '.']);

    expect(report).toMatchObject({
      code: 1,
      stderr: '',
      stdout: expect.stringMatching(/^src\/a\.js\n 2:0 .* remove-debugger/),
    });
    expect(project.read('src/a.js')).toBe(DIRTY);
    expect((await project.putout(['--fix', '.'])).code).toBe(0);
    expect([project.read('src/a.js'), project.read('node_modules/x/a.js')]).toEqual([CLEAN, DIRTY]);
    expect(await project.putout(['-f', 'dump', '.'])).toEqual({code: 0, stdout: '', stderr: ''});
  });

  test('paths may be files, globs and PUTOUT_FILES, and are reported in order', async () => {
    const project = createProject({'z.js': DIRTY, 'lib/a.ts': DIRTY, 'lib/b.js': DIRTY, 'c.js': DIRTY, 'd.js': DIRTY});
    const findings = await project.findings(['z.js', 'lib/*.ts', 'z.js'], {env: {PUTOUT_FILES: 'c.js'}});

    expect(findings).toEqual(['z.js', 'lib/a.ts', 'c.js'].map((name) => `${name} remove-debugger`));
  });

  test('a file that does not parse is named and left alone, and the others are fixed', async () => {
    const project = createProject({'a.js': 'debugger;\nconst = 1;\n', 'b.js': DIRTY});
    const {code, stdout} = await project.putout(['--fix', '-f', 'dump', '.']);

    expect([code, project.read('a.js'), project.read('b.js')]).toEqual([1, 'debugger;\nconst = 1;\n', CLEAN]);
    expect(stdout).toMatch(/^a\.js\n 2:6 .* parser/);
  });

  test('--dry-run writes nothing, and prints only a diff that git applies', async () => {
    const project = createProject({'src/a.js': DIRTY, 'src/broken.js': '('});

    project.commitAll();

    const {code, stdout, stderr} = await project.putout(['--fix', '--dry-run', '.'], {cwd: 'src'});

    expect([code, project.git('status', '--porcelain', '--ignored')]).toEqual([1, '']);
    expect(stderr).toContain('broken.js');

    project.write({'../fix.diff': stdout});
    project.git('apply', '../fix.diff');

    expect(project.read('src/a.js')).toBe(CLEAN);
  });

  test('an argument may lead into another project, but a link may not', async () => {
    const project = createProject({'../other/package.json': {}, '../other/a.js': DIRTY, '../loose/b.js': DIRTY});

    symlinkSync('../loose/b.js', project.path('link.js'));

    const {code, stdout} = await project.putout(['--fix', '../other', 'link.js']);

    expect([code, project.read('../other/a.js'), project.read('../loose/b.js')]).toEqual([1, CLEAN, DIRTY]);
    expect(stdout).toContain('outside the project');
  });

  test('an unsafe fix waits for --unsafe, or for its name', async () => {
    const source = 'export const same = (a, b) => a == b;\n';
    const project = createProject({
      'a.js': source,
      'b.js': source,
      'named/.putout.json': {rules: {'convert-equal-to-strict-equal': 'on'}},
      'named/c.js': source,
    });

    await project.putout(['--fix', 'a.js', 'named']);
    await project.putout(['--fix', '--unsafe', 'b.js']);

    expect(['a.js', 'b.js', 'named/c.js'].map((name) => project.read(name).includes('==='))).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe('rules with no code', () => {
  test('with --no-config, only --transform runs', async () => {
    const project = createProject({'a.js': 'debugger;\nlist.push(1);\nlog(2);\n', '.putout.json': '{broken'});
    const {code} = await project.putout([
      '--no-config',
      '--fix',
      '-t',
      '__a.push(__b) -> append(__a, __b)',
      '-t',
      'log(__a) ->',
      'a.js',
    ]);

    expect([code, project.read('a.js')]).toEqual([0, 'debugger;\nappend(list, 1);\n']);
  });

  test('`transforms` are named rules, which `match` can turn off', async () => {
    const project = createProject({
      '.putout.json': {
        transforms: {'use-slice': {from: '__a.substr(__b)', to: '__a.slice(__b)', message: 'substr is deprecated'}},
        match: {legacy: {'use-slice': 'off'}},
      },
      'a.js': 'name.substr(1);\n',
      'legacy/b.js': 'name.substr(1);\n',
    });

    expect((await project.putout(['-f', 'dump', '.'])).stdout).toMatch(/substr is deprecated +use-slice/);

    await project.putout(['--fix', '.']);

    expect([project.read('a.js'), project.read('legacy/b.js')]).toEqual(['name.slice(1);\n', 'name.substr(1);\n']);
  });

  test('--fix-count caps the passes', async () => {
    const project = createProject({'a.js': 'f([1]);\n'});
    const rules = ['-t', '[2] -> 3', '-t', '1 -> 2'];

    await project.putout(['--no-config', '--fix', '--fix-count', '1', ...rules, 'a.js']);

    expect(project.read('a.js')).toBe('f([2]);\n');
  });
});

describe('a refusal is one message and a code, and changes nothing', () => {
  test.each([
    [['--fxi', '.'], {}, 7, `Did you mean '--fix'?`],
    [['-t', 'f( -> g()', '.'], {}, 7, '--transform: '],
    [['-t', 'f(__a) -> g(__b)', '.'], {}, 7, '__b'],
    [['--plugins', 'acme', '.'], {}, 7, `cannot find the plugin 'acme'`],
    [['a.js', 'gone.js'], {}, 3, `No files match 'gone.js'.`],
    [['a.js', 'notes.txt'], {'notes.txt': ''}, 4, 'No processor handles notes.txt'],
    [['-f', 'jsno', '.'], {}, 9, `Did you mean 'json'?`],
    [['.'], {'.putout.json': {processors: ['acme']}}, 8, `cannot find the processor 'acme'`],
    [['.'], {'z/.putout.json': {rulez: {}}, 'z/z.js': ''}, 12, `z/.putout.json: unknown setting 'rulez'`],
    [['.'], {'.putout.json': {transforms: {mine: {from: 'f(', to: ''}}}}, 12, '.putout.json: transforms["mine"]: '],
  ])('%j with %j', async (args, files, code, message) => {
    const project = createProject({'a.js': DIRTY, ...files});
    const result = await project.putout(['--fix', ...args]);

    expect(result).toEqual({code, stdout: '', stderr: expect.stringMatching(/^error: .*\n$/)});
    expect(result.stderr).toContain(message);
    expect(project.read('a.js')).toBe(DIRTY);
  });

  test('a rule of Putout that is not shipped gets one note, and the run goes on', async () => {
    const project = createProject({
      '.putout.json': {rules: {'tape/add-t-end': 'on'}},
      'a/.putout.json': {},
      'a/a.js': DIRTY,
    });
    const {code, stderr} = await project.putout(['--fix', '.']);

    expect([code, project.read('a/a.js')]).toEqual([0, CLEAN]);
    expect(stderr.match(/npm install --save-dev @putout\/plugin-tape/g)).toHaveLength(1);
  });
});

test('--match moves the rules, with their comments, and adds to a key that is there', async () => {
  const project = createProject({'src/a.js': DIRTY, 'test/b.js': DIRTY});

  expect((await project.putout(['--match', 'test'])).code).toBe(21);

  project.write({'.putout.json': '{\n  "rules": {\n    // Wanted here.\n    "remove-debugger": "off"\n  }\n}\n'});
  await project.putout(['--match', 'test']);

  expect(project.read('.putout.json')).toBe(
    '{\n  "rules": {},\n  "match": {\n    "test": {\n      // Wanted here.\n      "remove-debugger": "off"\n    }\n  }\n}\n',
  );
  expect(await project.findings()).toEqual(['src/a.js remove-debugger']);

  project.write({'.putout.json': {rules: {'remove-console': 'on'}, match: {test: {'remove-debugger': 'off'}}}});
  await project.putout(['--match', 'test']);

  expect(JSON.parse(project.read('.putout.json'))).toEqual({
    rules: {},
    match: {test: {'remove-debugger': 'off', 'remove-console': 'on'}},
  });
});

test('--help, --version and no paths end well, even with a broken configuration', async () => {
  const project = createProject({'.putout.json': '{'});
  const [help, version, bare] = await Promise.all([['-h'], ['--version'], []].map((args) => project.putout(args)));

  expect(help).toMatchObject({code: 0, stdout: expect.stringContaining(`-t, --transform 'FROM -> TO'`)});
  expect(version).toEqual({code: 0, stdout: `v${manifest.version}\n`, stderr: ''});
  expect(bare).toEqual({code: 0, stdout: '', stderr: ''});
});

test('the example shop does the same after its fixes, and nothing is left to report', async () => {
  const project = createProject();

  cpSync(join(repository, 'examples/shop'), project.root, {recursive: true});

  const before = await project.run(node, ['src/main.js']);
  const preview = await project.putout(['--fix', '--dry-run', '.']);

  expect(before).toMatchObject({code: 0, stdout: expect.stringContaining('Total')});
  expect(preview).toMatchObject({code: 0, stdout: expect.stringContaining('-  debugger;')});
  expect((await project.putout(['--fix', '.'])).code).toBe(0);
  expect(await project.run(node, ['src/main.js'])).toEqual(before);
});
