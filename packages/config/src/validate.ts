import {isJsonObject} from '@coppice/json';
import {UserError} from './errors.ts';
import {shortPath} from '@coppice/paths';
import {type Config, DEFAULT_LIMITS, PRESETS} from './settings.ts';
import {didYouMean} from './suggest.ts';

/** Throws a `Mistake` for a wrong value; `at` is its place, such as `rules["a"]`. */
type Check = (value: unknown, at: string) => void;

class Mistake extends Error {}

function refuse(value: unknown, at: string, expected: string, advice = ''): never {
  const shown = JSON.stringify(value) ?? 'missing';

  throw new Mistake(
    `${at} must be ${expected}, but is ${shown.length > 60 ? `${shown.slice(0, 57)}...` : shown}.${advice}`,
  );
}

const is =
  (expected: string, holds: (value: unknown) => boolean): Check =>
  (value, at) => {
    if (!holds(value)) refuse(value, at, expected);
  };

const oneOf =
  (names: readonly string[]): Check =>
  (value, at) => {
    if (typeof value === 'string' && names.includes(value)) return;

    const expected = `one of ${names.map((name) => `"${name}"`).join(', ')}`;

    refuse(value, at, expected, typeof value === 'string' ? didYouMean(value, names) : '');
  };

const listOf =
  (item: Check): Check =>
  (value, at) => {
    if (!Array.isArray(value)) refuse(value, at, 'a list');

    value.forEach((each, index) => item(each, `${at}[${index}]`));
  };

const recordOf =
  (item: Check): Check =>
  (value, at) => {
    if (!isJsonObject(value)) refuse(value, at, 'an object');

    for (const [key, each] of Object.entries(value)) {
      if (key === '') throw new Mistake(`${at} has an empty key.`);

      item(each, `${at}[${JSON.stringify(key)}]`);
    }
  };

const shape =
  (fields: Record<string, Check>, required: readonly string[] = []): Check =>
  (value, at) => {
    if (!isJsonObject(value)) refuse(value, at || 'the configuration', 'an object');

    for (const key of new Set([...Object.keys(value), ...required])) {
      const path = at ? `${at}.${key}` : key;

      if (!Object.hasOwn(fields, key)) {
        const known = Object.keys(fields).filter((field) => field !== '$schema');

        throw new Mistake(
          `unknown setting '${path}'.${didYouMean(key, known) || ` The settings are ${known.join(', ')}.`}`,
        );
      }

      fields[key]!(value[key], path);
    }
  };

const isName = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isSwitch = (value: unknown): boolean =>
  value === 'on' || value === 'warn' || value === 'off' || typeof value === 'boolean';

function isState(value: unknown): boolean {
  if (!Array.isArray(value)) return isSwitch(value);

  const [state, ...rest] = value as unknown[];

  if (typeof rest[0] === 'string') rest.shift();

  return isSwitch(state) && rest.length <= 1 && rest.every(isJsonObject);
}

const text = is('a string', (value) => typeof value === 'string');
const name = is('a string that is not empty', isName);
// What has a slash or ends in .json is a file.
const preset: Check = (value, at) =>
  isName(value) && /[\\/]|\.jsonc?$/.test(value) ? undefined : oneOf(PRESETS)(value, at);
const amount = is('a number above 0', (value) => typeof value === 'number' && value > 0 && Number.isFinite(value));
const rules = recordOf(is('"on", "warn", "off", or a list such as ["on", {options}]', isState));

const nameWithOptions = is('a name or [name, {options}]', (value) =>
  Array.isArray(value) ? isName(value[0]) && value.length <= 2 && value.slice(1).every(isJsonObject) : isName(value),
);

// The last two are Putout's, and mean `preserve` here.
const PRINTERS = ['preserve', 'putout', 'prettier', 'recast', 'babel'];

const oldTransform = shape({from: name, to: text, message: text}, ['from', 'to']);
const accepted = shape({valid: text, filename: name});
const reported = shape({before: text, after: text, filename: name}, ['before']);
const example: Check = (value, at) => (isJsonObject(value) && 'valid' in value ? accepted : reported)(value, at);

// `where` is checked when it is compiled, which takes the parser.
const newTransform = shape(
  {pattern: name, where: is('an object', isJsonObject), rewrite: text, message: text, examples: listOf(example)},
  ['pattern'],
);

const SETTINGS: Record<keyof Config | '$schema', Check> = {
  $schema: text,
  extends: (value, at) => (Array.isArray(value) ? listOf(preset) : preset)(value, at),
  rules,
  match: recordOf(rules),
  ignore: listOf(text),
  entries: listOf(name),
  plugins: listOf(name),
  transforms: recordOf((value, at) =>
    (isJsonObject(value) && ('pattern' in value || 'rewrite' in value) ? newTransform : oldTransform)(value, at),
  ),
  processors: listOf(
    is('a name or [name, "on" or "off"]', (value) =>
      Array.isArray(value) ? value.length === 2 && isName(value[0]) && ['on', 'off'].includes(value[1]) : isName(value),
    ),
  ),
  formatter: nameWithOptions,
  printer(value, at) {
    nameWithOptions(value, at);
    oneOf(PRINTERS)([value].flat()[0], at);
  },
  parser: name,
  fixCount: is('a whole number above 0', (value) => Number.isInteger(value) && Number(value) > 0),
  limits: shape(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((key) => [key, amount]))),
};

export const SETTING_NAMES: readonly string[] = Object.keys(SETTINGS);

/** `at` is the key that holds the configuration, when it is not the whole file. */
export function validateConfig(value: unknown, path: string, at = ''): Config {
  try {
    shape(SETTINGS)(value, at);
  } catch (error) {
    throw error instanceof Mistake ? new UserError(`${shortPath(path)}: ${error.message}`) : error;
  }

  return value as Config;
}
