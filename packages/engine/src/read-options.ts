import type {RuleOptions} from './rule.ts';

/** An option that holds a string or a list of them. */
export function stringsOption(options: RuleOptions, name: string): string[] {
  const list: unknown[] = [options[name] ?? []].flat();

  if (list.every((item) => typeof item === 'string')) return list;

  throw new TypeError(`Its option '${name}' must be a list of strings, but is ${JSON.stringify(options[name])}`);
}

export function stringOption(options: RuleOptions, name: string): string | undefined {
  const value = options[name];

  if (value === undefined || typeof value === 'string') return value;

  throw new TypeError(`Its option '${name}' must be a string, but is ${JSON.stringify(value)}`);
}

/** A rule's own list, with what one option adds and without what `dismiss` names. */
export function adjustedList(list: readonly string[], options: RuleOptions, adding: string): string[] {
  const dismissed = new Set(stringsOption(options, 'dismiss'));

  return [...new Set([...list, ...stringsOption(options, adding)])].filter((item) => !dismissed.has(item));
}

/** An option that lists names, in which `*` stands for any text, as a test for a name. */
export function namesOption(options: RuleOptions, name: string): (candidate: string) => boolean {
  const patterns = stringsOption(options, name).map(
    (mask) => new RegExp(`^${mask.replaceAll(/[^\w*]/g, '\\$&').replaceAll(/\*+/g, '.*')}$`),
  );

  return (candidate) => patterns.some((pattern) => pattern.test(candidate));
}
