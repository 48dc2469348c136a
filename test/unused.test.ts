import {join} from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {Service} from '@coppice/service';
import {describe, expect, test} from 'vitest';
import {typeErrors} from './support/compiler.ts';
import {planTreeFixes} from '../packages/service/src/tree/lint.ts';
import {createProject, node} from './support/project.ts';

const manifest = (fields = {}) => ({private: true, type: 'module', scripts: {start: 'node main.js'}, ...fields});

function committed(files) {
  const project = createProject({'package.json': manifest(), '.gitignore': 'node_modules\n', ...files});

  project.commitAll();

  return project;
}

async function findings(project, args, options?) {
  const {stdout} = await project.redlint(['scan', '-f', 'json', ...args], options);

  return JSON.parse(stdout).errors.flatMap(({name, places}) =>
    places.map(({rule, position}) => `${name}:${position.line} ${rule}`),
  );
}

const INVOICE = `import {euros} from './money.js';
import {render} from './pdf/render.js';

const heading = (total) => 'Invoice for ' + euros(total);

export const asText = (total) => euros(total);

/** For printing. */
export const asPdf = (total) => render(heading(total));
`;

const SHOP = {
  'package.json': manifest({dependencies: {fonts: '1', padder: '1'}}),
  'pnpm-lock.yaml': '',
  'node_modules/fonts/package.json': {name: 'fonts', main: 'index.js'},
  'node_modules/fonts/index.js': `module.exports = () => 'serif';\n`,
  'node_modules/padder/package.json': {name: 'padder'},
  'main.js': `import {asText} from './invoice.js';\nconsole.log(asText(3));\n`,
  'invoice.js': INVOICE,
  'money.js':
    'export const euros = (n) => `${n} EUR`;\nexport const cents = (n) => n * 100;\nexport const round = (n) => n | 0;\n',
  'pdf/render.js': `import font from 'fonts';\nimport {cents} from '../money.js';\nexport const render = (text) => [font(), text, cents(1)];\n`,
  'old.js': `import {round} from './money.js';\nexport const old = () => round(1);\n`,
};

describe('unused code', () => {
  test('a plain run only hints at it', async () => {
    const {code, stderr} = await committed(SHOP).redlint(['scan']);

    expect(code).toBe(0);
    expect(stderr).toContain('--unused');
  });

  test('each finding stands under its file and line', async () => {
    expect(await findings(committed(SHOP), ['--unused'])).toEqual([
      'invoice.js:9 unused/exports',
      'money.js:3 unused/exports',
      'old.js:1 unused/files',
      'package.json:9 unused/dependencies',
    ]);
  });

  test.each(['pretty', 'dump', 'codeframe', 'json-lines', 'sarif', 'github', 'html'])(
    'the format %s shows each kind, with names in quotes',
    async (format) => {
      const {code, stdout} = await committed(SHOP).redlint(['scan', '--unused', '-f', format]);
      const text = stdout.replaceAll('&#39;', `'`);

      expect(code).toBe(1);

      for (const part of [`'asPdf' is exported`, `'padder' is in dependencies`, 'old.js']) expect(text).toContain(part);
    },
  );

  test('one fix reaches the fixed point, and undo takes it back', async () => {
    const project = committed(SHOP);
    const dry = await project.redlint(['fix', '--unused', '--dry-run']);

    expect(dry.stdout).toContain('-export const cents');
    expect(project.git('status', '--short')).toBe('');

    const {stderr} = await project.redlint(['fix', '--unused']);

    expect(stderr).toContain(`Run 'pnpm install' to update pnpm-lock.yaml.`);
    expect(project.read('invoice.js')).toBe(
      `import {euros} from './money.js';\n\nexport const asText = (total) => euros(total);\n`,
    );
    expect(project.read('money.js')).toBe('export const euros = (n) => `${n} EUR`;\n');
    expect([project.has('pdf'), project.has('old.js')]).toEqual([false, false]);
    expect(JSON.parse(project.read('package.json')).dependencies).toEqual({});
    expect((await project.run(node, ['main.js'])).stdout).toBe('3 EUR\n');
    expect(await findings(project, ['--unused'])).toEqual([]);

    await project.redlint(['undo']);

    expect(project.git('status', '--short')).toBe('');
  });

  test('a file that git does not track stays with what it uses, unless the run is unsafe', async () => {
    const {'old.js': old, ...tracked} = SHOP;
    const project = committed(tracked);

    project.write({'old.js': old});

    expect((await project.redlint(['fix', '--unused'])).stderr).toContain('old.js');
    expect(project.has('old.js')).toBe(true);
    expect(project.read('money.js')).toContain('export const round');

    await project.redlint(['fix', '--unused', '--unsafe']);

    expect(project.has('old.js')).toBe(false);
    expect(project.read('money.js')).not.toContain('round');
  });

  test.each([
    ['a comment', {'old.js': `// putout-disable-file unused/files -- run by cron\n${SHOP['old.js']}`}],
    ['a rule that is off', {'.putout.json': {rules: {'unused/files': 'off'}}}],
    ['match', {'.putout.json': {match: {'old.js': {unused: 'off'}}}}],
    ['entries', {'.putout.json': {entries: ['o*.js']}}],
    ['ignore', {'.putout.json': {ignore: ['old.js']}}],
  ])('a file that %s keeps, keeps what it uses', async (_, files) => {
    const project = committed({...SHOP, ...files});

    await project.redlint(['fix', '--unused']);

    expect(project.has('old.js')).toBe(true);
    expect(project.read('money.js')).toContain('export const round');
    expect(project.read('invoice.js')).not.toContain('asPdf');
  });

  test('--rule leaves alone the files for which match or a nearer configuration turns the rule off', async () => {
    const project = committed({
      'main.js': '',
      '.putout.json': {match: {legacy: {'unused/files': 'off'}}},
      'legacy/a.js': '',
      'parked/.putout.json': {rules: {'unused/files': 'off'}},
      'parked/b.js': '',
      'c.js': '',
    });

    expect(await findings(project, ['--rule', 'unused/files'])).toEqual(['c.js:1 unused/files']);
  });

  test('a suppressed re-export keeps what it leads to, and an option keeps a package', async () => {
    const project = committed({
      'package.json': manifest({dependencies: {'@acme/a': '1'}}),
      'node_modules/@acme/a/package.json': {name: '@acme/a'},
      '.putout.json': {rules: {'unused/dependencies': ['on', {ignore: ['@acme/*']}]}},
      'main.js': `import {a} from './all.js';\na;\n`,
      'all.js': `export {a} from './a.js';\n// putout-disable-next-line unused/exports\nexport {b} from './a.js';\n`,
      'a.js': 'export const a = 1;\nexport const b = 2;\n',
    });

    expect(await findings(project, ['--unused'])).toEqual([]);
  });

  test('entries count from their own configuration, wherever the run starts', async () => {
    const project = committed({
      'main.js': '',
      '.putout.json': {entries: ['jobs/daily.js']},
      'jobs/.putout.json': {entries: ['./hourly.js']},
      'jobs/daily.js': '',
      'jobs/hourly.js': '',
      'jobs/never.js': '',
    });

    expect(await findings(project, ['--unused'])).toEqual(['jobs/never.js:1 unused/files']);
    expect(await findings(project, ['--unused'], {cwd: 'jobs'})).toEqual(['never.js:1 unused/files']);
  });

  test('what is held back stays with all that it uses, also if only a removal brought it out', async () => {
    const project = committed(SHOP);
    const isHeldBack = (file, rule) => rule === 'unused/files' && file === join(project.root, 'pdf/render.js');
    const {plan, places} = await planTreeFixes(new Service(project.root, {unused: true}), {isHeldBack});
    const textOf = (name) => Buffer.from(plan.steps.find(({path}) => path === project.path(name)).after).toString();

    expect(plan.steps.filter(({kind}) => kind === 'remove').map(({path}) => path)).toEqual([project.path('old.js')]);
    expect(textOf('money.js')).toContain('cents');
    expect(JSON.parse(textOf('package.json')).dependencies).toEqual({fonts: '1'});
    expect(places.map(({rule}) => rule)).toContain('unused/files');
  });

  test('barrels that are left empty go, and a package with an effect is still loaded', async () => {
    const project = committed({
      'package.json': manifest({dependencies: {shim: '1'}}),
      'node_modules/shim/package.json': {name: 'shim', main: 'index.js'},
      'node_modules/shim/index.js': 'globalThis.shimmed = true;\nmodule.exports = 1;\n',
      'main.js': `import {a} from './all.js';\nconsole.log(a, globalThis.shimmed);\n`,
      'all.js': `import shim from 'shim';\nexport * from './inner/index.js';\nexport const a = 1;\nexport const b = shim;\n`,
      'inner/index.js': `export * from './c.js';\n`,
      'inner/c.js': 'export const c = 1;\n',
    });

    await project.redlint(['fix', '--unused']);

    expect(project.read('all.js')).toBe(`import 'shim';\nexport const a = 1;\n`);
    expect(project.has('inner')).toBe(false);
    expect((await project.run(node, ['main.js'])).stdout).toBe('1 true\n');
  });

  test('the result compiles, with its declarations', async () => {
    const compilerOptions = {declaration: true, noUnusedLocals: true, isolatedModules: true};
    const sources = {
      'index.ts': `import {open} from './session';\nimport './setup';\nimport './more';\nexport const session = open();\n`,
      'session.ts': `import type {Role} from './roles';\nexport interface Session {id: string}\nexport const open = (): Session => ({id: ''});\nexport type Grant = Role[];\n`,
      'roles.ts': `export type Role = 'guest';\n`,
      'setup.ts': `const name = Date.now();\nname.toFixed();\nexport const started = name.toString();\n`,
      'more.ts': `const name = Date.now();\nname.toFixed();\nexport default name;\n`,
    };

    const project = committed({
      ...sources,
      'package.json': {name: 'a', exports: './index.ts'},
      'tsconfig.json': {compilerOptions},
    });

    await project.redlint(['fix', '--unused']);

    const after = Object.fromEntries(
      Object.keys(sources)
        .filter(project.has)
        .map((name) => [name, project.read(name)]),
    );

    expect(Object.keys(after)).not.toContain('roles.ts');
    expect(after['setup.ts']).not.toContain('started');
    expect(typeErrors(after, compilerOptions)).toEqual([]);
  });

  test('a file with a syntax error is not edited', async () => {
    const broken = 'export const a = 1;\nexport const b = (;\n';
    const project = committed({'main.js': `import {a} from './a.js';\na;\n`, 'a.js': broken});

    expect((await project.redlint(['fix', '--unused'])).stderr).toContain('cannot be read or parsed');
    expect(project.read('a.js')).toBe(broken);
  });

  test('an export that cannot go is named, and keeps its file', async () => {
    const project = committed({
      'package.json': manifest({type: 'commonjs'}),
      'main.js': `require('./a').live;\n`,
      'a.js': 'module.exports = {live: 1, timer: setInterval(() => {})};\n',
    });

    const {stdout, stderr} = await project.redlint(['fix', '--unused']);

    expect(stderr).toContain(`a.js: 'timer' is not removed`);
    expect(stdout).toContain('Nothing to change');
  });
});

describe('the cache', () => {
  const ALL = ['--rule', 'unused', '--rule', 'imports'];

  /** Lists each file that the command opens. */
  const SPY = `const fs = require('node:fs');
for (const name of ['openSync', 'readFileSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => (fs.writeSync(2, 'opened ' + path + '\\n'), original(path, ...rest));
}
require('node:module').syncBuiltinESMExports();
`;

  async function sourcesRead(project, ...flags) {
    const env = {NODE_OPTIONS: `--require ${project.path('../spy.cjs')}`};
    const {stderr} = await project.redlint(['scan', '--unused', ...flags], {env});
    const names = [...stderr.matchAll(/^opened .*\/project\/(?!node_modules)(.*\.js)$/gm)].map(([, name]) => name);

    return [...new Set(names)].sort();
  }

  test('a second scan reads only the sources that changed', async () => {
    const project = committed({...SHOP, '../spy.cjs': SPY});
    const all = ['invoice.js', 'main.js', 'money.js', 'old.js', 'pdf/render.js'];

    // The times of a younger file prove nothing.
    await setTimeout(2600);

    expect(await sourcesRead(project)).toEqual(all);
    expect(await sourcesRead(project)).toEqual([]);
    expect(await sourcesRead(project, '--no-cache')).toEqual(all);
    expect(await sourcesRead(project, '--untrusted')).toEqual(all);

    project.write({'main.js': `${SHOP['main.js']}console.log('done');\n`});

    expect(await sourcesRead(project)).toEqual(['main.js']);
  });

  test('a stored answer gives way to an edit, a new file and a fix', async () => {
    const project = committed(SHOP);
    const before = await findings(project, ALL);

    expect(await findings(project, ALL)).toEqual(before);

    project.write({
      'main.js': `import {asPdf} from './invoice.js';\nimport './new.js';\nconsole.log(asPdf(3));\n`,
      'new.js': `import {old} from './old.js';\nold();\n`,
    });

    expect(await findings(project, ALL)).toEqual(['invoice.js:6 unused/exports', 'package.json:9 unused/dependencies']);

    await project.redlint(['fix', '--unused']);

    expect(await findings(project, ALL)).toEqual([]);
  });
});

describe('imports', () => {
  const messages = async (project, rule) =>
    JSON.parse((await project.redlint(['scan', '--rule', rule, '-f', 'json'])).stdout).errors.flatMap(
      ({name, places}) => places.map(({position, message}) => `${name}:${position.line} ${message}`),
    );

  test('each cycle comes once, by its shortest path, and only if it exists at run time', async () => {
    const project = createProject({
      'a.js': `\nimport './b.js';\nimport './c.js';\n`,
      'b.js': `import './c.js';\n`,
      'c.js': `export * from './a.js';\n`,
      'lazy1.cjs': `require('./lazy2.cjs');\n`,
      'lazy2.cjs': `exports.a = () => require('./lazy1.cjs');\n`,
      'type1.ts': `import {B} from './type2';\nexport class A {b?: B}\n`,
      'type2.ts': `import {A} from './type1';\nexport class B extends A {}\n`,
      'known1.js': `import './known2.js';\n`,
      'known2.js': `// eslint-disable-next-line import/no-cycle\nimport './known1.js';\n`,
      'Known.vue': `<!-- putout-disable-file imports/cycles -->\n<script setup>import './Other.vue';</script>\n`,
      'Other.vue': `<script setup>import './Known.vue';</script>\n`,
    });

    expect(await messages(project, 'imports/cycles')).toEqual([
      'a.js:2 Import cycle: a.js -> b.js -> c.js -> a.js',
      'a.js:3 Import cycle: a.js -> c.js -> a.js',
    ]);
  });

  test('boundaries hold for files, types and packages, from any folder', async () => {
    const forbid = [{from: ['src/ui', '!**/*.test.ts'], to: ['src/db/**', '!src/db/api.ts', 'node:fs']}];

    const project = createProject({
      '.putout.json': {rules: {'imports/boundaries': ['on', {forbid}]}},
      'src/db/api.ts': '',
      'src/db/rows.ts': `import '../ui/list';\n`,
      'src/ui/list.ts': `import '../db/api';\nimport type {A} from '../db/rows';\nimport 'node:fs';\n`,
      'src/ui/list.test.ts': `import '../db/rows';\n`,
    });

    project.commitAll();

    expect(await findings(project, [], {cwd: 'src'})).toEqual([
      'ui/list.ts:2 imports/boundaries',
      'ui/list.ts:3 imports/boundaries',
    ]);
  });

  test('a malformed boundary is refused with an example', async () => {
    const project = createProject({'.putout.json': {rules: {'imports/boundaries': ['on', {forbid: [{form: 'a'}]}]}}});
    const {code, stdout, stderr} = await project.redlint(['scan']);

    expect(code).not.toBe(0);
    expect(stdout + stderr).toContain(`'forbid' must be a list such as`);
  });

  test('an import is unlisted unless a manifest above it, the runtime or a comment allows it', async () => {
    const project = createProject({
      'package.json': manifest({workspaces: ['web'], devDependencies: {shared: '1'}}),
      'main.js': `import 'node:fs';\nimport 'own';\n// putout-disable-next-line imports/unlisted\nimport 'known';\n`,
      'web/package.json': {name: 'web', main: 'index.js', dependencies: {own: '1'}},
      'web/index.js': `import 'own';\nimport 'shared';\nimport '@acme/ghost/deep';\n`,
    });

    expect(await messages(project, 'imports/unlisted')).toEqual([
      `main.js:2 'own' is imported, but package.json does not declare it`,
      `web/index.js:3 '@acme/ghost' is imported, but web/package.json does not declare it`,
    ]);
  });

  test('match turns a rule on for some files', async () => {
    const project = createProject({
      'package.json': manifest(),
      '.putout.json': {match: {'src/**': {'imports/unlisted': 'on'}}},
      'main.js': `import 'one';\nimport './src/a.js';\n`,
      'src/a.js': `\nimport 'two/deep';\n`,
    });

    expect(await findings(project, [])).toEqual(['src/a.js:2 imports/unlisted']);
  });
});

test('the summary names a command that fixes what was reported', async () => {
  const {stderr} = await committed(SHOP).redlint(['scan', '--unused']);

  expect(stderr).toContain('fixable with `redlint fix --unused`');
});

test('when git cannot answer, dead files are reported and stay', async () => {
  const project = createProject({'package.json': manifest(), '.git/HEAD': '', 'main.js': '', 'old.js': 'export {};\n'});

  await project.redlint(['fix', '--unused']);

  expect(await findings(project, ['--unused'])).toEqual(['old.js:1 unused/files']);
});
