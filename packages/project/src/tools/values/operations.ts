// What JavaScript's operators do to values that are only partly known.
import {isAbsolute} from 'node:path/win32';
import {tablesOf} from './select.ts';
import {
  either,
  givenTable,
  isFalsy,
  NOTHING,
  optionsOf,
  plainText,
  type List,
  type Single,
  type Table,
  type Text,
  type Unreadable,
  type Value,
} from './value.ts';

const MOST_COMBINATIONS = 32;

export const mapOptions = (value: Value, change: (option: Single) => Value): Value =>
  either(optionsOf(value).map(change));

/** Applies `combine` to each choice of strings that the values allow. */
export function mapTexts(values: readonly Value[], reason: Unreadable, combine: (texts: Text[]) => Value): Value {
  let choices: Text[][] = [[]];
  let isPartial = false;

  for (const value of values) {
    const options = optionsOf(value).filter((option) => option !== NOTHING);
    const texts = options.filter((option) => option.kind === 'text');

    isPartial ||= texts.length === 0 || texts.length < options.length;
    choices = choices.flatMap((choice) => texts.map((text) => [...choice, text]));

    if (choices.length > MOST_COMBINATIONS) return reason;
  }

  return either([...choices.map(combine), ...(isPartial ? [reason] : [])]);
}

/** Notes the folder that a string counts from, if it is written in one piece. */
export function countedFrom(base: string, {text, literals}: Text): Text['literals'] {
  const [literal] = literals;

  return literals.length === 1 && literal!.text === text && isAbsolute(base) ? [{...literal!, base}] : literals;
}

export const concatenate = (texts: readonly Text[]): Text =>
  texts.reduce(
    (left, right) => ({
      kind: 'text',
      text: left.text + right.text,
      literals: [...left.literals, ...(right.text.startsWith('/') ? countedFrom(left.text, right) : right.literals)],
    }),
    plainText(''),
  );

function fieldOf(table: Table, key: Text): Value {
  if (table.isGiven && !table.fields.has(key.text))
    table.fields.set(key.text, {key, value: table.rest ?? givenTable()});

  return table.fields.get(key.text)?.value ?? table.rest ?? NOTHING;
}

function itemAt({items, isLoose}: List, index: number, reason: Unreadable): Value {
  if (items.some(({kind}) => kind === 'unknown')) return reason;

  return isLoose ? either([...items, NOTHING]) : (items[index] ?? NOTHING);
}

/** Spread, it gives just its items, in their order. */
export const isExactList = (value: Value): boolean => value.kind === 'list' && !value.isLoose;

export function memberOf(owner: Value, name: Value, reason: Unreadable): Value {
  return mapTexts([name], reason, ([key]) =>
    mapOptions(owner, (value) => {
      if (value.kind === 'table') return fieldOf(value, key!);

      if (value.kind === 'primitive') return NOTHING;

      // A URL is held as its path.
      if (value.kind === 'text' && /^(?:pathname|href)$/.test(key!.text)) return value;

      if (value.kind === 'list' && /^\d+$/.test(key!.text)) return itemAt(value, Number(key!.text), reason);

      if (value.kind !== 'imported') return reason;

      if (!value.call) return {...value, members: [...value.members, key!.text], reason};

      return either(tablesOf(value).map((table) => (table.kind === 'table' ? fieldOf(table, key!) : reason)));
    }),
  );
}

/** Any key of the table may have been set. */
function open(table: Table, reason: Unreadable): void {
  table.rest ??= reason;

  for (const [name, {key, value}] of table.fields) table.fields.set(name, {key, value: either([value, reason])});
}

export function setMember(owner: Value, name: Value, value: Value, isCertain: boolean, reason: Unreadable): void {
  const holders = optionsOf(owner).flatMap((option): Single[] =>
    option.kind === 'imported' ? tablesOf(option) : [option],
  );
  const replaces = isCertain && holders.length === 1 && name.kind === 'text';

  for (const holder of holders) {
    if (holder.kind === 'list') holder.items.push(reason);

    if (holder.kind !== 'table') continue;

    for (const key of optionsOf(name))
      if (key.kind === 'text') {
        const old = holder.fields.get(key.text)?.value ?? holder.rest ?? NOTHING;

        holder.fields.set(key.text, {key, value: replaces ? value : either([value, old])});
      } else {
        // A computed key is taken to be a new one.
        holder.rest ??= reason;
      }
  }
}

/** `{...source}`, and `Object.assign`. */
export function spreadInto(target: Table, source: Value, isCertain: boolean, reason: Unreadable): void {
  const tables = optionsOf(source).flatMap((option) => (option.kind === 'function' ? [] : tablesOf(option)));
  const isOnly = isCertain && tables.length === 1 && source.kind !== 'either';

  for (const table of tables.toReversed()) {
    if (table.kind === 'unknown' || table.rest) open(target, table.kind === 'unknown' ? reason : table.rest!);

    if (table.kind === 'table')
      for (const {key, value} of table.fields.values()) setMember(target, key, value, isOnly, reason);
  }
}

/** `[...source]`. */
export const spreadItems = (source: Value, reason: Unreadable): Value[] =>
  optionsOf(source).flatMap((option): Value[] => {
    if (option.kind === 'list') return option.items;

    if (isFalsy(option) || (option.kind === 'table' && option.isGiven)) return [];

    return [option.kind === 'imported' && option.call ? option : reason];
  });

/** Code that cannot be read has had the value, and may have changed anything in it. */
export function expose(value: Value, reason: Unreadable, seen = new Set<Value>()): void {
  for (const option of optionsOf(value)) {
    if (seen.has(option)) continue;

    seen.add(option);

    if (option.kind === 'table') {
      for (const field of option.fields.values()) expose(field.value, reason, seen);

      open(option, reason);
    } else if (option.kind === 'list') {
      for (const item of option.items) expose(item, reason, seen);

      option.items.push(reason);
    } else if (option.kind === 'imported' && option.call) {
      for (const table of tablesOf(option)) expose(table, reason, seen);
    }
  }
}
