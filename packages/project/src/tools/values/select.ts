// Looks keys up in settings. What may hide a key is among the results, as unknown.
import {
  givenTable,
  isFalsy,
  optionsOf,
  type Callable,
  type Imported,
  type Single,
  type Table,
  type Text,
  type Unreadable,
  type Value,
} from './value.ts';

/**
 * Steps with dots between them:
 * - `alias`, or `input|entry`: a key. Lists, functions and wrappers on the way are looked into.
 * - `*`: each item or value.
 * - `webpack()`: a hook, with what it does to the settings that it is handed.
 * - `[a|b]`: the options of those plugins in a list. `[*]` is any plugin, and `[]` one that is written in place.
 */
export type Key = string;

const STEP = /\[[^\]]*\]|[^.]+/g;

/** These hand on the settings that they are given. Any other function may add to them. */
const WRAPPER = /^(?:define|with[A-Z]|wrap|createJestConfig$|config$)|merge/i;

/** These give a tool's own defaults, which its file here describes. */
const DEFAULTS = /^get\w*(?:Default|Expo)Config$/;

const results = new WeakMap<Callable, Value>();
const defaults = new WeakMap<Imported, Table>();

function resultOf(callable: Callable): Value {
  if (!results.has(callable)) results.set(callable, callable.call([callable.reason, callable.reason]));

  return results.get(callable)!;
}

/** The tables that a value stands for. Of merged ones, the one that wins is first. */
export function tablesOf(value: Value, seen = new Set<Value>()): (Table | Unreadable)[] {
  if (seen.has(value)) return [];

  const within = (values: readonly Value[]): (Table | Unreadable)[] => values.flatMap((inner) => tablesOf(inner, seen));

  seen.add(value);

  switch (value.kind) {
    case 'table':
    case 'unknown':
      return [value];
    case 'either':
      return within(value.options);
    case 'list':
      return within(value.items);
    case 'function':
      return within([resultOf(value)]);

    case 'imported': {
      const {name = '', args = []} = value.call ?? {};

      // `MiniCssExtractPlugin.loader` stands among webpack's rules, and is a path.
      if (!value.call && value.members.at(-1) === 'loader') return [];

      if (DEFAULTS.test(name)) return [defaults.get(value) ?? defaults.set(value, givenTable()).get(value)!];

      const wrapped = within(args.toReversed());

      // Vitest's workspace may list nothing but paths.
      if (name === 'defineWorkspace') return wrapped;

      return wrapped.length > 0 && WRAPPER.test(name) && !value.isOwn ? wrapped : [...wrapped, value.reason];
    }

    default:
      return [];
  }
}

/** The alternatives of a value, with lists flattened at any depth. */
export function itemsOf(value: Value, seen = new Set<Value>()): Single[] {
  return optionsOf(value).flatMap((option) => {
    if (option.kind !== 'list') return isFalsy(option) ? [] : [option];

    return seen.has(option) ? [] : option.items.flatMap((item) => itemsOf(item, seen.add(option)));
  });
}

function childrenOf(value: Single): Value[] {
  if (value.kind === 'list') return value.items;

  if (value.kind !== 'table') return [value];

  return [...[...value.fields.values()].map((field) => field.value), ...(value.rest ? [value.rest] : [])];
}

function fieldsNamed(value: Single, names: readonly string[]): Value[] {
  return tablesOf(value).flatMap((table) =>
    table.kind === 'unknown' ? [table] : names.flatMap((name) => table.fields.get(name)?.value ?? table.rest ?? []),
  );
}

function afterHook(hook: Single): Value[] {
  if (hook.kind !== 'function') return [hook];

  const given = givenTable();

  return [hook.call([given, hook.reason]), given];
}

/** A plugin is a call, `alias({…})`, or a pair, `['module-resolver', {…}]`. */
function pluginOptions(value: Single, names: readonly string[], depth = 0): readonly Value[] {
  const isWanted = (name: string): boolean => names.some((wanted) => wanted === '*' || name.includes(wanted));

  if (value.kind === 'unknown') return [value];

  if (value.kind === 'table') return names.length === 0 ? [value] : [];

  if (value.kind === 'imported') {
    if (value.call) return isWanted(value.module) ? value.call.args : [];

    return depth === 0 ? [value.reason] : [];
  }

  if (value.kind !== 'list' || depth > 4) return [];

  const [first, options] = value.items;
  const name = first?.kind === 'text' ? first.text : first?.kind === 'imported' && !first.call ? first.module : '';

  if (name && depth > 0) return options && isWanted(name) ? [options] : [];

  return value.items.flatMap(optionsOf).flatMap((item) => pluginOptions(item, names, depth + 1));
}

function follow(value: Single, step: string): readonly Value[] {
  if (step === '*') return childrenOf(value);

  if (step.startsWith('[')) return pluginOptions(value, step.slice(1, -1).split('|').filter(Boolean));

  if (!step.endsWith('()')) return fieldsNamed(value, step.split('|'));

  return fieldsNamed(value, step.slice(0, -2).split('|')).flatMap(optionsOf).flatMap(afterHook);
}

/** All that the key may hold. Empty only if it is surely not set. */
export function select(settings: Value, key: Key): Single[] {
  let found = optionsOf(settings);

  for (const step of key.match(STEP) ?? [])
    found = [...new Set(found.flatMap((value) => follow(value, step)).flatMap(optionsOf))];

  return found.filter((value) => value.kind !== 'primitive' || value.value !== undefined);
}

/** The strings of a value or a list. Tables are passed over: a longer key reaches into them. */
export function textsOf(value: Value): (Text | Unreadable)[] {
  return itemsOf(value).flatMap((item): (Text | Unreadable)[] => {
    if (item.kind === 'text' || item.kind === 'unknown') return [item];

    return item.kind === 'imported' || item.kind === 'function' ? [item.reason] : [];
  });
}
