import fc from 'fast-check';
import {parse as parseToml, stringify as stringifyToml} from 'smol-toml';
import {describe, expect, test} from 'vitest';
import {parse as parseYaml, stringify as stringifyYaml} from 'yaml';
import * as toml from '../toml.ts';
import * as yaml from '../yaml.ts';

const dataIn = (source) => new Function(`return ${source.replace(/^\w+/, '')}`)();

/** Changes each document as a rule would: through the wrapped text. */
function edit(processor, text, change) {
  return processor.merge(
    text,
    processor.branch(text).map(({source}, index) => {
      const data = dataIn(source);

      return `call(${JSON.stringify(change(data, index) ?? data)});`;
    }),
  );
}

function positionOf(processor, text, word) {
  const {source, locate} = processor.branch(text).find((branch) => branch.source.includes(word));
  const lines = source.slice(0, source.indexOf(word)).split('\n');

  return locate({line: lines.length, column: lines.at(-1).length});
}

const set = (change) => (data, index) => void change(data, index);
const rename = (data, from, to) =>
  Object.fromEntries(Object.entries(data).map(([key, value]) => [key === from ? to : key, value]));

describe('YAML', () => {
  test.each([
    ['a scalar', 'a: 1   # one\nb: 0x10\n', set((d) => (d.a = 2)), 'a: 2   # one\nb: 0x10\n'],
    ['a quoted scalar', `a: 'x'\nb: "y"\n`, () => ({a: 'p', b: 'q'}), `a: 'p'\nb: "q"\n`],
    ['a string that looks like a boolean', 'a: x\n', () => ({a: 'no'}), 'a: "no"\n'],
    ['a tagged scalar', 'a: !Ref x\n', () => ({a: 'z'}), 'a: !Ref z\n'],
    ['an empty value', 'a: # later\nb: 1\n', set((d) => (d.a = 5)), 'a: 5 # later\nb: 1\n'],
    ['a key', 'a:  [1,2] # c\nb: 2\n', (d) => rename(d, 'a', 'z'), 'z:  [1,2] # c\nb: 2\n'],
    [
      'a removed entry',
      '# top\na: 1\n# group\nb: 2 # own\nc: 3\n',
      set((d) => delete d.b),
      '# top\na: 1\n# group\nc: 3\n',
    ],
    ['the first entry of an item', '- a: 1\n  b: 2\n', set((d) => delete d[0].a), '- b: 2\n'],
    ['the only entry', 'a:\n  b: 1\nc: 2\n', set((d) => delete d.a.b), 'a: {}\nc: 2\n'],
    ['a new block', 'a:\n    b: 1 # c\n', set((d) => (d.a.e = {f: 1})), 'a:\n    b: 1 # c\n    e:\n        f: 1\n'],
    ['a scalar that becomes a list', 'a: 1 # c\nb:\n- 2\n', set((d) => (d.a = [1])), 'a: # c\n- 1\nb:\n- 2\n'],
    ['a scalar that gains lines', 'a: x # c\n', () => ({a: 'p\nq\n'}), 'a: | # c\n  p\n  q\n'],
    ['a block scalar', 'a: |\n  x\n\nb: 1\n', set((d) => (d.a = 'y\n')), 'a: |\n  y\n\nb: 1\n'],
    ['a sorted list', '- c # 3\n# first\n- a\n- b\n', (d) => d.sort(), '# first\n- a\n- b\n- c # 3\n'],
    ['an item that becomes like the next', '- a # 1\n- b # 2\n', () => ['b', 'b'], '- b # 1\n- b # 2\n'],
    [
      'items that are edited and reordered',
      '- {id: 1, os: x, v: 1} # 1\n- {id: 2, os: x, v: 1} # 2\n',
      (d) => d.reverse().map((item) => ({...item, v: 2})),
      '- {id: 2, os: x, v: 2} # 2\n- {id: 1, os: x, v: 2} # 1\n',
    ],
    ['a flow list', 'a: [ 1, 2, 3 ]\n', () => ({a: [2, 3, 'x,y']}), 'a: [ 2, 3, "x,y" ]\n'],
    ['a tall flow list', 'a: [\n  1, # one\n  2 # two\n ]\n', () => ({a: [1]}), 'a: [\n  1 # one\n ]\n'],
    [
      'an anchor with its alias',
      'a: &x\n  v: 1\nb:\n  <<: *x\n',
      set((d) => (d.a.v = d.b['<<'].v = 2)),
      'a: &x\n  v: 2\nb:\n  <<: *x\n',
    ],
    ['an anchor alone', 'a: &x 1\nb: *x\n', set((d) => (d.a = 2)), 'a: &x 2\nb: 1\n'],
    ['a removed anchor', 'a: &x [1]\nb: *x\n', set((d) => delete d.a), 'b:\n  - 1\n'],
    [
      'one document of several',
      'a: 1\n---\n# none\n---\na: 1\n...\n',
      set((d, i) => (d.a += i)),
      'a: 1\n---\n# none\n---\na: 2\n...\n',
    ],
    [
      'a file with CRLF and a BOM',
      '\uFEFFa: 1\r\nb:\r\n  - x',
      set((d) => d.b.push({c: 1, d: 2})),
      '\uFEFFa: 1\r\nb:\r\n  - x\r\n  - c: 1\r\n    d: 2',
    ],
  ])('edits %s', async (_name, text, change, expected) => {
    expect(await edit(yaml, text, change)).toBe(expected);
  });

  test('points into the file', () => {
    expect(positionOf(yaml, 'a: 1\n---\nb:\n  - {c:  deep}\n', '"deep"')).toEqual({line: 4, column: 9});
    expect(positionOf(yaml, 'a:\n  key: 1\n', '"key"')).toEqual({line: 2, column: 2});
  });

  test('points at a repeated key', () => {
    expect(() => yaml.branch('a: 1\nb: 2\n"a": 3\n')).toThrow(
      expect.objectContaining({message: expect.stringContaining('unique'), position: {line: 3, column: 0}}),
    );
  });

  test('carries what JSON cannot', async () => {
    const text = '__proto__: .nan\nbig: 12345678901234567890123\n? [a]\n: -.inf\nold: 1\n';
    const [{source}] = yaml.branch(text);

    expect(await yaml.merge(text, [source.replace('"old"', '"new"')])).toBe(text.replace('old', 'new'));
  });

  test('refuses code, bad syntax and a flood of aliases', async () => {
    const flood = [...'bcdefgh'].map((name, i) => `${name}: &${name} [${Array(9).fill(`*${'abcdefg'[i]}`)}]`);

    await expect(yaml.merge('a: 1', ['call({a: f()})'])).rejects.toThrow('only data');
    expect(() => yaml.branch('a: 1\nb: [\n')).toThrow(expect.objectContaining({position: {line: 3, column: 0}}));
    expect(() => yaml.branch(`a: &a [1]\n${flood.join('\n')}`)).toThrow('too much data');
  });
});

describe('TOML', () => {
  test.each([
    [
      'values',
      `a   = 1.0 # c\nb = 'x'\nc = 1979-05-27\nd = 0xff\n`,
      () => ({a: 2, b: 'y', c: '2000-01-01', d: 255}),
      `a   = 2.0 # c\nb = 'y'\nc = 2000-01-01\nd = 0xff\n`,
    ],
    [
      'the name of a table',
      '[a] # c\nx = 1\n[a.b]\ny = 2\n',
      (d) => rename(d, 'a', 'z'),
      '[z] # c\nx = 1\n[z.b]\ny = 2\n',
    ],
    [
      'a new key',
      '[a]\n  x = 1\n\n# b\n[b]\n',
      set((d) => (d.a['y z'] = d.b.w = 2)),
      '[a]\n  x = 1\n  "y z" = 2\n\n# b\n[b]\nw = 2\n',
    ],
    ['a new top key', '# about a\n[a]\n', set((d) => (d.k = 1)), 'k = 1\n\n# about a\n[a]\n'],
    ['dotted keys', '[t]\na.x = 1\nb = 2\n', set((d) => (d.t.a.y = 3)), '[t]\na.x = 1\na.y = 3\nb = 2\n'],
    ['an implied table', '[a.b]\nx = 1\n', set((d) => (d.a.k = 1)), '[a]\nk = 1\n\n[a.b]\nx = 1\n'],
    ['a new table', 'a = 1', set((d) => (d.t = {x: [1]})), 'a = 1\n\n[t]\nx = [1]'],
    ['a removed table', '[a]\nx = 1\n\n[b]\ny = 2\n\n[c]\n', set((d) => delete d.b), '[a]\nx = 1\n\n[c]\n'],
    [
      'an array of tables',
      '[[a]]\nx = 1\n\n[[a]]\nx = 2 # c\n',
      () => ({a: [{x: 2}, {x: 3}]}),
      '[[a]]\nx = 2 # c\n\n[[a]]\nx = 3\n',
    ],
    ['sorted keys', 'b = 1 # one\na = 2\n', () => ({a: 3, b: 1}), 'a = 3\nb = 1 # one\n'],
    [
      'a tall array',
      'a = [\r\n  "x", # c\r\n  "y",\r\n]\r\n',
      () => ({a: ['x', 'z', 'y']}),
      'a = [\r\n  "x", # c\r\n  "z",\r\n  "y",\r\n]\r\n',
    ],
    ['an inline table', 'a = { x = 1, y = 2 }\n', () => ({a: {y: 2, z: true}}), 'a = { y = 2, z = true }\n'],
  ])('edits %s', async (_name, text, change, expected) => {
    expect(await edit(toml, text, change)).toBe(expected);
  });

  test('points into the file', () => {
    expect(positionOf(toml, 'a = 1\n[t]\nk = [1, "deep"]\n', '"deep"')).toEqual({line: 3, column: 8});
  });

  test('refuses null and bad syntax', async () => {
    await expect(edit(toml, 'a = 1', () => ({a: null}))).rejects.toThrow('null');
    expect(() => toml.branch('a = 1\na = 2')).toThrow(expect.objectContaining({position: {line: 2, column: 0}}));
  });
});

const {table} = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 3},
    fc.constantFrom(1, 2, true, 'x', '', 'a: b', '# c', 'p\nq', 'p\n', '- ]'),
    tie('table'),
    fc.array(tie('value'), {maxLength: 3}),
    fc.array(tie('table'), {maxLength: 3}),
  ),
  table: fc.dictionary(fc.constantFrom('a', 'b', 'c', 'd e'), tie('value'), {maxKeys: 3, noNullPrototype: true}),
}));

const commented = (text) => text.replace(/ [12]$/gm, '$& # note');

test.each([
  ['block YAML', yaml, (data) => commented(stringifyYaml(data)), parseYaml],
  ['flow YAML', yaml, (data) => commented(stringifyYaml(data, {collectionStyle: 'flow', lineWidth: 30})), parseYaml],
  ['TOML', toml, (data) => commented(stringifyToml(data)), parseToml],
])('any %s can become any other data', async (_name, processor, stringify, parse) => {
  await fc.assert(
    fc.asyncProperty(table, table, async (before, after) => {
      expect(parse(await edit(processor, stringify(before), () => after))).toEqual(after);
    }),
    {seed: 1, numRuns: 200},
  );
});
