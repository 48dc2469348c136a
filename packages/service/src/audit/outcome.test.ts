import {expect, test} from 'vitest';
import {outcomeOf} from './outcome.ts';

const move = (from, to) => ({kind: 'move', from: `/p/${from}`, to: `/p/${to}`});
const write = (path) => ({kind: 'write', path: `/p/${path}`, before: null, after: new Uint8Array()});

test('steps add up to one set of renames', () => {
  const {renames, removed, written} = outcomeOf({
    root: '/p',
    steps: [
      move('a', 'spare'),
      move('b', 'a'),
      move('spare', 'b'),
      write('lib/x.js'),
      move('lib', 'src'),
      move('src/y.js', 'y.js'),
      {kind: 'remove', path: '/p/src/z.js'},
    ],
  });

  expect(['a', 'b', 'lib/x.js', 'lib/y.js'].map((name) => renames.after(`/p/${name}`))).toEqual([
    '/p/b',
    '/p/a',
    '/p/src/x.js',
    '/p/y.js',
  ]);
  expect([...removed]).toEqual(['/p/lib/z.js']);
  expect([...written.keys()]).toEqual(['/p/src/x.js']);
});
