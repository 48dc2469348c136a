import {expect, test} from 'vitest';
import {namesStartingWith} from './listing.ts';

test('finds names by their start in any letter case, in the order of the listing', () => {
  const names = ['b.js', 'ab.js', 'a.js', 'AB.ts', 'e\u0301.js'];

  expect(namesStartingWith(names, 'aB')).toEqual(['ab.js', 'AB.ts']);
  expect(namesStartingWith(names, '\u00C9')).toEqual(['e\u0301.js']);
  expect(namesStartingWith(names, 'z')).toEqual([]);
});

test('reads a listing once, however often it is asked', () => {
  let reads = 0;
  const names = new Proxy(
    Array.from({length: 200}, (_, index) => `part${index}.js`),
    {get: (target, key) => (reads++, target[key])},
  );

  for (let index = 0; index < 200; index++) expect(namesStartingWith(names, `gone${index}`)).toEqual([]);

  expect(reads).toBeLessThan(400);
});
