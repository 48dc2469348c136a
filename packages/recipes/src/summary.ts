// The parts that the summaries of all recipes share.
import {shortPath} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import type {Advice} from './plan.ts';

const LONGEST_LIST = 12;

export const placeOf = (path: string, line?: number): string => `${shortPath(path)}${line ? `:${line}` : ''}`;

export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ['', `${title}:`, ...lines.map((line) => `  ${line}`)] : [];

export const describeAdvice = ({path, line, message}: Advice): string => `${placeOf(path, line)} ${message}`;

/** The largest group first. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();

  for (const item of items) memo(groups, keyOf(item), () => []).push(item);

  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

export const listed = (names: readonly string[]): string =>
  names.length > LONGEST_LIST
    ? `${names.slice(0, LONGEST_LIST).join(', ')} and ${names.length - LONGEST_LIST} more`
    : names.join(', ');

/** Each message once, with the places that it is about. */
export function groupedAdvice(advice: readonly Advice[]): string[] {
  return groupBy(advice, ({message}) => message).flatMap(([message, group]) => {
    const places = [...new Set(group.map(({path, line}) => placeOf(path, line)))];

    return places.length === 1 ? `${places[0]} ${message}` : [message, ...places.map((place) => `  ${place}`)];
  });
}
