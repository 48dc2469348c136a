import {expect, test} from 'vitest';
import {successorsOf} from './successors.ts';

test.each([
  ['has its own id', (index) => index],
  ['is like the others', () => 0],
])('a list in which every item is edited and %s takes linear work', (_name, idOf) => {
  let reads = 0;

  class CountingMap extends Map {
    [Symbol.iterator]() {
      reads++;

      return super[Symbol.iterator]();
    }
  }

  const indexes = [...Array(500).keys()];
  const listWith = (uses) => indexes.map((index) => new CountingMap(Object.entries({id: idOf(index), uses})));

  expect(successorsOf(listWith('v1'), listWith('v2')).map(({from}) => from)).toEqual(indexes);
  expect(reads).toBeLessThan(indexes.length * 20);
});
