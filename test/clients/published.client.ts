// Putout's own plugins for ESLint and Babel, with Coppice installed under the name `putout`. They need Node 22 or newer.
import {execFileSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {usePackedPackage} from '../support/installed.ts';
import {CLEAN, createProject, DIRTY, node} from '../support/project.ts';

const {tarball} = usePackedPackage();

test('eslint-plugin-putout and babel-plugin-putout work', async () => {
  const dependencies = {
    'putout': `file:${tarball()}`,
    'eslint': '10.17.0',
    'eslint-plugin-putout': '31.2.0',
    'babel-plugin-putout': '6.0.0',
    '@babel/core': '^8.0.0',
  };

  const project = createProject({
    'package.json': {type: 'module', dependencies},
    '.putout.json': {ignore: ['c.js'], transforms: {mine: {pattern: 'f()', rewrite: 'g()'}}},
    'eslint.config.js': `import putout from 'eslint-plugin-putout';

      export default [{plugins: {putout}, rules: {'putout/putout': ['error', {rules: {'remove-console': 'on'}}]}}];`,
    'build.js': `import {transformFileSync} from '@babel/core';

      process.stdout.write(transformFileSync('b.js', {plugins: ['putout']}).code);`,
    'a.js': `${DIRTY}console.log(1);\nf();\nkeep(  );\n`,
    'b.js': `${DIRTY}f();\n`,
    'c.js': DIRTY,
  });
  const eslint = (...args) => project.run(node, ['node_modules/eslint/bin/eslint.js', ...args]);

  // The plugin asks for Putout 42, which is not Coppice's version.
  execFileSync('npm', ['install', '--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: project.root,
    stdio: 'pipe',
  });

  const {stdout, stderr} = await eslint('-f', 'json', 'a.js', 'c.js');

  expect(stderr).toBe('');
  expect(JSON.parse(stdout).map(({messages}) => messages.map(({line}) => line))).toEqual([[2, 3, 4], []]);
  expect((await eslint('--fix', 'a.js')).code).toBe(0);

  // The plugin adds the last line end, with Putout too.
  expect(project.read('a.js')).toBe(`${CLEAN}g();\nkeep(  );\n\n`);
  expect(await project.run(node, ['build.js'])).toMatchObject({stdout: `${CLEAN}g();\n`});
});
