import {expect, test} from 'vitest';
import {SettingsFile} from './file.ts';

test.each([
  ['a.json', '{"a": 1, "b": 2}', ['a'], '{"b": 2}'],
  ['a.json', '{"a": 1, "b": 2}', ['b'], '{"a": 1}'],
  ['a.json', '{\r\n  "a": 1, // A.\r\n  "b": [2]\r\n}', ['b'], '{\r\n  "a": 1 // A.\r\n}'],
  ['a.js', 'export default { a: [1, 2, 3], };', ['a', 1], 'export default { a: [1, 3], };'],
  ['a.js', 'export default {\n  a: 1,\n  b: f(),\n};', ['b'], 'export default {\n  a: 1,\n};'],
  ['a.yml', 'a:\n  - x\n  - y\nb: 1\n', ['a', 0], 'a:\n  - y\nb: 1\n'],
  ['a.yml', 'a:\n  - x\n  - y\nb: 1\n', ['a'], 'b: 1\n'],
  ['a.yml', 'a:\n  x: 1\nb: 1\n', ['a', 'x'], 'a:\n  {}\nb: 1\n'],
  ['a.json', '{"a": 1}', ['b', 'c'], '{"a": 1}'],
])('%s %j without %j', (name, text, keys, expected) => {
  const file = new SettingsFile(`/${name}`, text);

  expect([file.remove(keys), file.text]).toEqual([true, expected]);
});

test('a key that a spread may bring cannot be removed', () => {
  expect(new SettingsFile('/a.js', 'export default {...base};').remove(['a'])).toBe(false);
});
