import {expect, test} from 'vitest';
import {memoryHost, updateReferences} from '../../index.ts';

const OTHERS = {'data/a.txt': '', 'data/b.txt': '', 'lib/worker.js': '', 'lib/other.js': ''};

function move(files, from, to) {
  const table = Object.fromEntries(Object.entries({...OTHERS, ...files}).map(([name, text]) => [`/p/${name}`, text]));
  const notes = [];

  const updated = updateReferences({
    host: memoryHost(table),
    files: Object.keys(table),
    mentions: true,
    renames: [{from: `/p/${from}`, to: `/p/${to}`}],
    report: {note: (note) => notes.push(note), nameOf: (path) => path.slice(3)},
  });

  return {texts: {...files, ...Object.fromEntries(updated.map(({path, text}) => [path.slice(3), text]))}, notes};
}

const HERE = 'const here = dirname(fileURLToPath(import.meta.url));';

test.each([
  [`${HERE} join(here, '../data/a.txt')`, `${HERE} join(here, '../../data/a.txt')`],
  [`const {dirname} = import.meta; resolve(dirname, "x")`, `const {dirname} = import.meta; resolve(dirname, "../x")`],
  [`const r = join(__dirname, '..'); join(r, 'data')`, `const r = join(__dirname, '../..'); join(r, 'data')`],
  [`const r = dirname(__dirname); join(r, 'data')`, `const r = dirname(__dirname); join(r, '../data')`],
  [`join(__dirname, '..', 'data/a.txt')`, `join(__dirname, '..', '../data/a.txt')`],
  [`join(__dirname, '..', /* why */ 'data', name)`, `join(__dirname, '..', /* why */ '..', 'data', name)`],
  [`join(__dirname, name)`, `join(__dirname, '..', name)`],
  ['`${__dirname}/../data/${name}.txt`', '`${__dirname}/../../data/${name}.txt`'],
  ['exec(`node ${__dirname}/worker.js --a/b`)', 'exec(`node ${__dirname}/../worker.js --a/b`)'],
  [`__dirname + '/work' + end`, `__dirname + '/../work' + end`],
  ['new URL(`./${name}.js`, import.meta.url)', 'new URL(`../${name}.js`, import.meta.url)'],
  [
    `new URL('a.txt', new URL('../data/', import.meta.url))`,
    `new URL('a.txt', new URL('../../data/', import.meta.url))`,
  ],
  [
    `const __dirname = fileURLToPath(new URL('.', import.meta.url)); join(__dirname, 'x')`,
    `const __dirname = fileURLToPath(new URL('.', import.meta.url)); join(__dirname, '../x')`,
  ],
  [
    `const at = (name) => new URL(name, import.meta.url); at('./worker.js')`,
    `const at = (name) => new URL(name, import.meta.url); at('../worker.js')`,
  ],
  [
    `const at = (name) => join(__dirname, name); at('worker.js')`,
    `const at = (name) => join(__dirname, '..', name); at('worker.js')`,
  ],
  [`const f = (__dirname) => join(__dirname, 'x'); resolve(__dirname, '/etc')`, undefined],
  [`join(__dirname, 'x'); syntax error`, `join(__dirname, '../x'); syntax error`],
])('in a file that moves down, %s', (before, after = before) => {
  const {texts, notes} = move({'lib/a.js': before}, 'lib/a.js', 'lib/deep/a.js');

  expect(texts['lib/a.js']).toBe(after);
  expect(notes).toEqual([]);
});

test.each([
  [`join(__dirname, '..', 'data', 'a.txt')`, `join(__dirname, '..', 'var', 'text', 'a.txt')`],
  [
    `const d = join(__dirname, '../data'); join(d, 'a.txt')`,
    `const d = join(__dirname, '../var/text'); join(d, 'a.txt')`,
  ],
  ['join(__dirname, `../data/${name}`)', 'join(__dirname, `../var/text/${name}`)'],
  [`join(__dirname, '../data/**/*.txt')`, `join(__dirname, '../var/text/**/*.txt')`],
  [`const D = '../data'; join(__dirname, D)`, `const D = '../var/text'; join(__dirname, D)`],
  [
    `function at(...names) { return path.join(__dirname, '..', ...names); } at('data', 'a.txt'); join(at('.'), 'data')`,
    `function at(...names) { return path.join(__dirname, '..', ...names); } at('var', 'text', 'a.txt'); join(at('.'), 'var/text')`,
  ],
  [`const at = (name) => [name, join(__dirname, '..', name)]; at('data')`, undefined],
  [`import {ROOT} from './root.js'; join(ROOT, 'data')`, `import {ROOT} from './root.js'; join(ROOT, 'var/text')`],
  [
    `const p = require('./paths'); p.at('data'); p.top + '/data'`,
    `const p = require('./paths'); p.at('var/text'); p.top + '/var/text'`,
  ],
])('for a folder that moves, %s', (before, after = before) => {
  const files = {
    'lib/a.js': before,
    'lib/root.js': `export const ROOT = join(import.meta.dirname, '..');`,
    'lib/paths.js': `const top = resolve(__dirname, '..'); module.exports = {top, at: (name) => join(top, name)};`,
  };

  expect(move(files, 'data', 'var/text').texts).toEqual({...files, 'lib/a.js': after});
});

test('a path may leave out the extension', () => {
  const {texts} = move({'lib/a.js': `fork(join(__dirname, 'worker'))`}, 'lib/worker.js', 'jobs/run.js');

  expect(texts['lib/a.js']).toBe(`fork(join(__dirname, '../jobs/run'))`);
});

test('a folder that is handed on is named, and so is a computed name', () => {
  expect(move({'lib/a.js': `${HERE}\nserve(here);`}, 'lib/a.js', 'a.js').notes).toEqual([
    expect.stringMatching(/now lead elsewhere.*\n {2}a\.js:2 here$/),
  ]);

  expect(move({'lib/a.js': `read(join(__dirname, '../data', name));`}, 'data/a.txt', 'a.txt').notes).toEqual([
    expect.stringMatching(/computed name.*\n {2}lib\/a\.js:1 /),
  ]);

  expect(move({'lib/a.js': 'serve(__dirname);'}, 'lib', 'src/lib').notes).toEqual([]);
});
