import fs from 'node:fs';
import {afterEach, expect, test, vi} from 'vitest';
import {sandbox} from '../../../test/support/sandbox.ts';
import {hashOf} from './hash.ts';
import {openCache} from './cache.ts';

afterEach(() => vi.restoreAllMocks());

function remember(box, name = 'a.js') {
  const cache = openCache(box.root);

  cache.get(box.path(name), 'key');
  cache.set(box.path(name), 'key', hashOf(box.read(name)), ['found']);
  cache.save();
}

const recall = (box, name = 'a.js', key = 'key') => openCache(box.root).get(box.path(name), key);

test('a value holds for the same content and key, also in a copy at another path', () => {
  const box = sandbox({'__proto__/x': '', 'a.js': 'one'});
  const copy = sandbox();

  remember(box);
  fs.cpSync(box.root, copy.root, {recursive: true});

  expect([recall(box), recall(copy), recall(box, 'a.js', 'other'), recall(box, '__proto__')]).toEqual([
    ['found'],
    ['found'],
    undefined,
    undefined,
  ]);
  expect(box.read('.coppice/.gitignore')).toBe('*\n');
});

test('a settled file is not read again, yet an edit that keeps size and time is seen', async () => {
  const box = sandbox({'a.js': 'one'});

  fs.utimesSync(box.path('a.js'), 1000, 1000);
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  remember(box);

  const read = vi.spyOn(fs, 'readFileSync');

  expect(recall(box)).toEqual(['found']);
  expect(read.mock.calls.flat()).not.toContain(box.path('a.js'));

  await new Promise((resolve) => setTimeout(resolve, 20));
  box.write({'a.js': 'two'});
  fs.utimesSync(box.path('a.js'), 1000, 1000);

  expect(recall(box)).toBeUndefined();
});

test('a young file is always read', () => {
  const box = sandbox({'a.js': 'one'});

  vi.spyOn(Date, 'now').mockReturnValue(Date.now());
  remember(box);

  const read = vi.spyOn(fs, 'readFileSync');

  expect(recall(box)).toEqual(['found']);
  expect(read.mock.calls.flat()).toContain(box.path('a.js'));
});

test.each([
  ['cut short', (text) => text.slice(0, -5)],
  ['altered', (text) => text.replace('found', 'found!')],
  ['of another version', (text) => text.replace(' 2 ', ' 3 ')],
  ['empty', () => ''],
])('a cache that is %s is rebuilt', (_, damage) => {
  const box = sandbox({'a.js': 'one'});

  remember(box);
  box.write({'.coppice/cache/lint': damage(box.read('.coppice/cache/lint'))});
  expect(recall(box)).toBeUndefined();

  remember(box);
  expect(recall(box)).toEqual(['found']);
});

test('a cache of version 1 still answers', () => {
  const box = sandbox({'a.js': 'one'});

  remember(box);

  const [, body] = box.read('.coppice/cache/lint').split('\n');

  box.write({'.coppice/cache/lint': `coppice-cache 1 ${hashOf(body)}\n${body}`});
  expect(recall(box)).toEqual(['found']);

  box.write({'.coppice/cache/lint': `coppice-cache 1 ${hashOf(body)}\n${body.replace('found', 'fount')}`});
  expect(recall(box)).toBeUndefined();
});

test('a run on some files keeps the others, and forgets those that are gone', () => {
  const box = sandbox({'a.js': '', 'b.js': '', 'c.js': ''});

  remember(box, 'a.js');
  remember(box, 'b.js');
  fs.rmSync(box.path('b.js'));
  remember(box, 'c.js');

  expect(
    box
      .read('.coppice/cache/lint')
      .match(/\w\.js/g)
      .sort(),
  ).toEqual(['a.js', 'c.js']);
});

test.each(['.coppice', '.coppice/cache', '.coppice/cache/lint', '.coppice/.gitignore'])(
  'nothing is written through a link at %s',
  (name) => {
    const box = sandbox({'a.js': '', [`${name}/../`]: ''});

    fs.symlinkSync(
      box.path(name.endsWith('e') && !name.endsWith('ignore') ? '../outside' : '../outside/file'),
      box.path(name),
    );
    remember(box);

    expect(box.snapshot('../outside')).toEqual({});
  },
);
