import {writeFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {CLEAN, createProject} from './support/project.ts';

const conflict = (ours, theirs) =>
  `${'<'.repeat(7)} HEAD\r\n${ours}\r\n${'='.repeat(7)}\r\n${theirs}\r\n${'>'.repeat(7)} b\r\n`;

test('a file that cannot be read as a program is reported with the cause', async () => {
  const project = createProject({
    'code.js': `// first\n${conflict('a();', 'b();')}`,
    'data.json': conflict('1', '2'),
    'quoted.js': `export const sample = \`\n${conflict('a', 'b')}\`;\n`,
    'guide.md': `\`\`\`js\n${conflict('a();', 'b();')}\`\`\`\n`,
    'words.ts': '<?xml version="1.0"?>\n<TS><const/></TS>\n',
  });

  writeFileSync(Buffer.concat([Buffer.from(project.path('z')), Buffer.from('\xFF.js', 'latin1')]), CLEAN);

  const {errors} = JSON.parse((await project.putout(['--no-prefilter', '-f', 'json', '.'])).stdout);

  expect(errors.map(({name, places: [{position, message}]}) => `${name}:${position.line} ${message}`)).toEqual([
    expect.stringMatching(/^code\.js:2 .*merge conflict/),
    expect.stringMatching(/^data\.json:1 .*merge conflict/),
    expect.stringMatching(/^words\.ts:1 This is XML/),
    expect.stringMatching(/not valid UTF-8\. Rename it/),
  ]);

  expect(await project.findings(['data.json'])).toEqual(['data.json parser']);
});

test('both commands say when package.json cannot be read', async () => {
  const project = createProject({'package.json': '{\n  type: "module"\n}', 'a.js': CLEAN});

  for (const {stderr} of [await project.putout(['a.js']), await project.redlint(['scan'])])
    expect(stderr).toMatch(/package\.json:2:3: .*double quotes\. Nothing was read from it/);
});

test('the tools name a file that is nested too deeply for them, and a move goes on', async () => {
  const deep = '['.repeat(20_000) + ']'.repeat(20_000);
  const project = createProject({'deep.js': `f(${deep});`, 'tsconfig.json': `{"a": ${deep}}`, 'a.js': ''});

  for (const args of [['--ast'], ['--find', 'f(__a)']])
    expect((await project.putout([...args, 'deep.js'])).stderr).toContain('deep.js: The code is nested too deeply');

  expect((await project.redlint(['move', 'a.js', 'b.js'])).code).toBe(0);
});
