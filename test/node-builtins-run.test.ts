// `putout --migrate node-builtins` on a program, which then runs without its dependencies.
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {createProject, node, repository} from './support/project.ts';

const PROGRAM = `const fs = require('fs');
const http = require('http');
const path = require('path');
const {promisify} = require('util');
const mkdirp = require('mkdirp');
const fetch = require('node-fetch');
const assign = require('object-assign');
const rimraf = promisify(require('rimraf'));
const {v4: uuid} = require('uuid');

const server = http.createServer((request, response) => request.pipe(response));

async function main(folder) {
  await mkdirp(folder);
  await mkdirp(path.join(__dirname, 'out', 'a', 'b'));
  console.log(fs.readdirSync('out/a'));

  await rimraf(path.join(__dirname, 'out'));
  await rimraf('absent');
  console.log(fs.existsSync('out'));

  const body = JSON.stringify(assign({type: 'uuid'}, {length: uuid().length}));
  const response = await fetch(\`http://127.0.0.1:\${server.address().port}\`, {method: 'POST', body});

  console.log(response.status, await response.json());
  server.close();
  server.closeAllConnections();
}

server.listen(0, '127.0.0.1', () => main(''));
`;

const DEPENDENCIES = {
  'mkdirp': '^1.0.4',
  'node-fetch': '^2.6.0',
  'object-assign': '^4.1.1',
  'rimraf': '^3.0.2',
  'uuid': '^8.3.2',
};

test('the result runs with nothing installed, a second run changes nothing, and it can be undone', async () => {
  const project = createProject({
    'package.json': {name: 'app', main: 'index.js', engines: {node: '>=18'}, dependencies: DEPENDENCIES},
    'index.js': PROGRAM,
  });

  const before = project.snapshot();
  const {code, stdout} = await project.putout(['--migrate', 'node-builtins']);

  expect(code).toBe(0);
  expect(stdout).toContain('Changed 2 files.');
  expect(stdout).not.toContain('stays');
  expect(JSON.parse(project.read('package.json')).dependencies).toBeUndefined();
  expect(await project.run(node, ['index.js'])).toMatchObject({
    code: 0,
    stdout: `[ 'b' ]\nfalse\n200 { type: 'uuid', length: 36 }\n`,
  });

  expect((await project.putout(['--migrate', 'node-builtins'])).stdout).toBe('There is nothing to change.\n');

  await project.putout(['--undo']);

  expect(project.snapshot()).toEqual(before);
});

test('TypeScript still accepts the result', async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2022'],
    types: ['node'],
    typeRoots: [join(repository, 'node_modules/@types')],
  };

  const project = createProject({
    'package.json': {
      type: 'module',
      engines: {node: '>=20'},
      dependencies: {'mkdirp': '3', 'node-fetch': '2', 'rimraf': '5', 'uuid': '9'},
      devDependencies: {'@types/node': '20'},
    },
    'tsconfig.json': {compilerOptions},
    'index.ts': `import {mkdirp} from 'mkdirp';
import fetch from 'node-fetch';
import {rimraf} from 'rimraf';
import {v4} from 'uuid';

const first = v4();
const seen = new Set([first]);
const user = {id: v4()};
const next = () => v4();
let last = next();

export async function load(folder: string, id = v4()): Promise<number> {
  await rimraf(folder);
  await mkdirp(folder);
  seen.add((user.id = last = id = folder));

  const response = await fetch(id);

  return ((await response.json()) as {size: number}).size;
}
`,
  });

  expect((await project.putout(['--migrate', 'node-builtins'])).stdout).not.toContain('stays');
  expect(await project.run(node, [join(repository, 'node_modules/typescript/bin/tsc')])).toMatchObject({
    code: 0,
    stdout: '',
  });
});
