// The language server's edits, applied as an editor applies them, to texts with every kind of line end and character.
import {transformSync} from 'esbuild';
import {expect, test} from 'vitest';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {SOON, startEditor} from '../support/editor.ts';
import {createProject} from '../support/project.ts';
import {createRandom, firstSeed, runsOr} from './random.ts';

const FAULTY = [
  'debugger;',
  `use('😀'); debugger; use('😁');`,
  'use({a: "😀", a: "😁"});',
  'use({\n  a: 1,\n  b: 2,\n  a: 3,\n});',
  'if (use) {\n\tdebugger; // é\n}',
  'use(`\n😀${() => { debugger; }}\n`);',
  'use(<a>\n  {() => { debugger; }}\n</a>);',
  'use(<a\n  b={{c: 1, c: 2}}\n/>);',
  '/* a\n b */ debugger;',
  'use(function () {\n  return 1;\n  use(2);\n});',
];

const SOUND = ['', '// 😀', `use('\u2028');`, '/* \u2029 */', '\fuse(1);', 'use(/[/]/);', `use('a\\\nb');`];

const LINE_ENDS = [['\n'], ['\r\n'], ['\n', '\r\n'], ['\r']];

function textFrom(random) {
  const ends = random.pick(LINE_ENDS);
  const parts = Array.from({length: 1 + random.below(3)}, () => [random.pick(SOUND), random.pick(FAULTY)]).flat();
  const text = random.pick(['', '', '\uFEFF']) + parts.join('\n') + random.pick(['', '\n']);

  return text.replaceAll('\n', () => random.pick(ends));
}

const compiled = (text) => transformSync(text, {loader: 'jsx', minifyWhitespace: true}).code;

test('its edits do what the command does', async () => {
  const seeds = Array.from({length: Math.ceil(runsOr(200) / 10)}, (_, index) => firstSeed + index);
  const texts = Object.fromEntries(seeds.map((seed) => [`seed-${seed}.jsx`, textFrom(createRandom(seed))]));
  const [project, fixed] = [createProject(texts), createProject(texts)];
  const [editor] = await Promise.all([startEditor(project), fixed.putout(['--fix', '.'])]);

  async function diagnosticsFor(name, text) {
    await editor.type(name, text);
    await expect.poll(() => editor.diagnostics(name), SOON).toBeDefined();

    return editor.diagnostics(name);
  }

  for (const [name, text] of Object.entries(texts)) {
    const subject = `${name}: ${JSON.stringify(text)}`;
    const document = TextDocument.create('', '', 0, text);
    const diagnostics = await diagnosticsFor(name, text);

    for (const {range} of diagnostics.filter(({code}) => code === 'remove-debugger'))
      expect(document.getText(range), subject).toBe('debugger;');

    const [all = text] = Object.values(await editor.actions(name, {only: ['source.fixAll']}));

    expect(all, subject).toBe(fixed.read(name));

    const {range} = createRandom(text.length).pick(diagnostics);
    const actions = await editor.actions(name, {range, only: ['quickfix']});

    expect(Object.keys(actions), subject).not.toEqual([]);

    for (const [title, result] of Object.entries(actions)) {
      const left = await diagnosticsFor(name, result);
      const step = `${title} in ${subject} gives ${JSON.stringify(result)}`;

      expect(left.length, step).toBeLessThan(diagnostics.length);
      expect(result.isWellFormed(), step).toBe(true);
      expect(compiled(result) === compiled(text), step).toBe(title.startsWith('Suppress'));
    }

    await editor.connection.sendNotification('textDocument/didClose', {textDocument: {uri: editor.uriOf(name)}});
  }
});
