// Tries the last commit as a user would get it: cloned, packed, and from a git URL. It needs the npm registry.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';

const repository = resolve(import.meta.dirname, '..');
const temporary = mkdtempSync(join(tmpdir(), 'coppice-install-'));

// Putout bundles none of these. The first is CommonJS, and the last two import from 'putout'.
const PUBLISHED = [
  {
    name: 'convert-throw',
    version: '1.0.1',
    before: `export const fail = () => {throw Error('no')};\n`,
    after: `export const fail = () => throw Error('no');\n`,
  },
  {
    name: 'react-hook-form',
    version: '6.0.0',
    before: `import {useForm} from 'react-hook-form';\n\nconst {errors} = useForm();\n`,
    after: `import {useForm} from 'react-hook-form';\n\nconst {formState: {errors}} = useForm();\n`,
  },
  {
    name: 'react-hooks',
    version: '9.0.0',
    before: `export const Name = () => <b>{useMemo(read, [])}</b>;\n`,
    after: `import {useMemo} from 'react';\n\nexport const Name = () => <b>{useMemo(read, [])}</b>;\n`,
  },
];

function run(cwd, command, ...args) {
  const {status, stdout, stderr} = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });

  assert.equal(status, 0, `${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`);
  assert.doesNotMatch(
    stdout + stderr,
    /EBADENGINE|Unsupported engine/,
    `${command} ${args.join(' ')}\n${stdout}${stderr}`,
  );

  return stdout;
}

function checkFix(project, before, after, ...flags) {
  writeFileSync(join(project, 'index.js'), before);
  run(project, 'npx', '--no', '--', 'putout', '--fix', ...flags, '.');
  assert.equal(readFileSync(join(project, 'index.js'), 'utf8'), after);
}

function install(name, specifier) {
  const project = join(temporary, name);

  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"name": "user", "type": "module"}\n');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', specifier);
  checkFix(project, 'export const a = 1;\ndebugger;\n', 'export const a = 1;\n');
  run(project, 'npx', '--no', '--', 'redlint', 'scan');

  const installed = join(project, 'node_modules/coppice');
  const {exports} = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const promised = Object.values(exports).flatMap((target) =>
    typeof target === 'string' ? target : Object.values(target),
  );

  assert.deepEqual(
    [...promised, 'LICENSE', 'dist/THIRD-PARTY-NOTICES.txt'].filter((file) => !existsSync(join(installed, file))),
    [],
  );
  console.log(`ok: installed from ${name}`);

  return project;
}

try {
  const clone = join(temporary, 'clone');

  run(temporary, 'git', 'clone', '--quiet', repository, clone);
  assert.match(
    run(clone, 'npx', '--yes', 'pnpm@10', 'start', '--fix', '--dry-run', 'examples/shop'),
    /^- +debugger;$/m,
  );
  assert.equal(run(clone, 'git', 'status', '--porcelain'), '');
  console.log('ok: a fresh clone shows the fixes for examples/shop');

  const tarball = run(clone, 'npm', 'pack', '--silent').trim().split('\n').at(-1);
  const project = install('npm-pack', join(clone, tarball));
  const packages = PUBLISHED.map(({name, version}) => `@putout/plugin-${name}@${version}`);

  // Their peer dependency would install Putout itself.
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--legacy-peer-deps', ...packages);

  for (const {name, before, after} of PUBLISHED) {
    checkFix(project, before, after, '--no-config', '--plugins', name);
    console.log(`ok: @putout/plugin-${name} fixes through the command`);
  }

  install('git-url', `git+${pathToFileURL(repository).href}`);
} finally {
  rmSync(temporary, {recursive: true, force: true});
}
