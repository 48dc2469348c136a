// The examples on the README's first screen, run as a reader types them.
import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {createProject, repository} from './support/project.ts';

const blocks = [...readFileSync(`${repository}/README.md`, 'utf8').matchAll(/^```\w+\n([^]*?)^```/gm)];
const blockWith = (word) => blocks.map(([, code]) => code).find((code) => code.includes(word));

const type = (project, command) =>
  project.run('bash', ['-c', command.replace(/^npx (\w+)/, `'${process.execPath}' '${repository}/bin/$1.js'`)]);

test('one run removes an export, its file and its dependency', async () => {
  const [, command, output] = /^\$ (.*)\n([^]*)/.exec(blockWith('--unused'));

  const project = createProject({
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({
      private: true,
      type: 'module',
      scripts: {start: 'node main.js'},
      dependencies: {pdfkit: '1'},
    }),
    'node_modules/pdfkit/package.json': '{"name": "pdfkit", "sideEffects": false}',
    'node_modules/pdfkit/index.js': '',
    'main.js': `import {asText} from './invoice.js';\n\nasText(1);\n`,
    'invoice.js': `import {render} from './pdf.js';\n\nexport const asText = String;\nexport const asPdf = (total) => render(total);\n`,
    'pdf.js': `import pdf from 'pdfkit';\n\nexport const render = (text) => pdf(text);\n`,
  });

  await project.run('bash', ['-c', 'git init --quiet && git add .']);

  expect((await type(project, command)).stdout).toBe(output);
});

test('the codemod swaps the import', async () => {
  const project = createProject({'a.js': `import {v4 as id} from 'uuid';\n\nexport const a = id();\n`});

  await type(project, blockWith('--pattern'));

  expect(project.read('a.js')).toBe(`import {randomUUID} from 'node:crypto';\n\nexport const a = randomUUID();\n`);
});

test('--verify reverts only the fix that breaks the tests', async () => {
  const needed = `console.log('ready');\n`;

  const project = createProject({
    'package.json': JSON.stringify({type: 'module', scripts: {test: 'node a.js | grep ready'}}),
    'a.js': needed,
    'b.js': 'debugger;\nstart();\n',
  });

  await type(project, blockWith(`--verify 'npm test'`));

  expect([project.read('a.js'), project.read('b.js')]).toEqual([needed, 'start();\n']);
});
