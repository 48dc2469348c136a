import Ajv from 'ajv';
import {expect, test} from 'vitest';
import schema from '../../../schema.json' with {type: 'json'};
import {DEFAULT_LIMITS, PRESETS} from './settings.ts';
import {SETTING_NAMES, validateConfig} from './validate.ts';

const fitsSchema = new Ajv().compile(schema);

test.each([
  {},
  {$schema: './schema.json', extends: 'modernize', parser: 'babel', fixCount: 2, ignore: ['a'], plugins: ['a']},
  {extends: ['recommended', 'putout'], limits: {time: 0.5}},
  {rules: {a: 'on', b: false, c: ['off'], d: ['on', {}], e: ['on', 'Why'], f: [true, 'Why', {}]}},
  {match: {'*.md': {a: 'off'}}, transforms: {a: {from: 'a', to: ''}}},
  {processors: ['a', ['b', 'off']], formatter: ['dump', {}], printer: 'putout'},
])('the loader and the schema accept %j', (config) => {
  expect(validateConfig(config, 'a.json')).toBe(config);
  expect(fitsSchema(config)).toBe(true);
});

test.each([
  [[], 'the configuration must be an object'],
  [{ignroe: []}, `unknown setting 'ignroe'. Did you mean 'ignore'?`],
  [{constructor: 1}, `unknown setting 'constructor'. The settings are extends, rules`],
  [{ignore: 'dist'}, 'ignore must be a list, but is "dist".'],
  [{extends: 'modernise'}, `Did you mean 'modernize'?`],
  [{rules: {a: 'error'}}, 'rules["a"] must be "on", "warn", "off"'],
  [{rules: {a: ['on', {}, {}]}}, 'rules["a"] must be'],
  [{match: {src: {a: 1}}}, 'match["src"]["a"] must be'],
  [{match: {'': {}}}, 'match has an empty key'],
  [{transforms: {a: {from: 'a'}}}, 'transforms["a"].to must be a string, but is missing.'],
  [{transforms: {a: {form: 'a', to: ''}}}, `Did you mean 'from'?`],
  [{processors: [['a', 'yes']]}, 'processors[0] must be'],
  [{formatter: []}, 'formatter must be'],
  [{fixCount: 1.5}, 'fixCount must be a whole number'],
  [{limits: {time: 0}}, 'limits.time must be a number above 0'],
  [{limits: {filesize: 1}}, `Did you mean 'fileSize'?`],
])('both refuse %j', (config, message) => {
  expect(() => validateConfig(config, 'a.json')).toThrow(message);
  expect(fitsSchema(config)).toBe(false);
});

test('the schema has every setting, preset and default limit', () => {
  const limits = Object.entries(schema.properties.limits.properties).map(([name, limit]) => [name, limit.default]);

  expect(Object.keys(schema.properties)).toEqual(SETTING_NAMES);
  expect(schema.definitions.preset.anyOf[0].enum).toEqual(PRESETS);
  expect(Object.fromEntries(limits)).toEqual(DEFAULT_LIMITS);
});
