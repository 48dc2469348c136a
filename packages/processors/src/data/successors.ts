// Works out what a rule did to a list or a mapping: which items it kept, moved, renamed, edited or added.
import {memo} from '@coppice/syntax/text';
import {isSameData, isScalar, type Data} from './value.ts';

type Collection = Data[] | Map<string, Data>;

/** An item of an edited collection, and the index of the old item that it continues. */
export interface Successor {
  key: string;
  value: Data;
  from: number | undefined;
}

/** For each entry of an edited mapping, this many old mappings that had it are compared with it. */
const MOST_CANDIDATES = 8;

function entriesOf(collection: Collection): [string, Data][] {
  return Array.isArray(collection) ? collection.map((item) => ['', item]) : [...collection];
}

/** Equal for the same data. */
function signatureOf(value: Data): string {
  if (isScalar(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);

  return Array.isArray(value) ? `[${value.map(signatureOf).join()}]` : `{${entrySignaturesOf(value).join()}}`;
}

const entrySignaturesOf = (value: Data): string[] =>
  value instanceof Map ? Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${signatureOf(item)}`) : [];

function sharesMost(before: Data, after: Data): boolean {
  if (!(before instanceof Map && after instanceof Map)) return false;

  const shared = [...after].filter(([key, value]) => before.has(key) && isSameData(value, before.get(key)!));

  return shared.length * 2 >= Math.max(before.size, 1);
}

/** Finds the unclaimed old items that have one of some labels: those with the rarest label first, then the earliest. */
function indexBy(unclaimed: ReadonlySet<number>, labelsOf: (from: number) => string[]): (labels: string[]) => number[] {
  const stacks = new Map<string, number[]>();

  for (const from of [...unclaimed].reverse())
    for (const label of labelsOf(from)) memo(stacks, label, () => []).push(from);

  function topOf(stack: number[]): number[] {
    const top: number[] = [];

    // Claimed items leave the stack for good, so each is passed over only once.
    while (top.length < MOST_CANDIDATES && stack.length > 0) {
      const from = stack.pop()!;

      if (unclaimed.has(from)) top.push(from);
    }

    stack.push(...top.toReversed());

    return top;
  }

  return (labels) => [
    ...new Set(
      labels
        .map((label) => stacks.get(label) ?? [])
        .sort((a, b) => a.length - b.length)
        .flatMap(topOf),
    ),
  ];
}

export function successorsOf(before: Collection, after: Collection): Successor[] {
  const old = entriesOf(before);
  const unclaimed = new Set(old.keys());
  const successors = entriesOf(after).map(([key, value]): Successor => ({key, value, from: undefined}));
  const valueAt = (from: number): Data => old[from]![1];

  function claim(choose: (successor: Successor, index: number, previous: number) => number | undefined): void {
    let previous = -1;

    for (const [index, successor] of successors.entries()) {
      const from = successor.from === undefined && unclaimed.size > 0 ? choose(successor, index, previous) : undefined;

      if (from !== undefined && unclaimed.delete(from)) successor.from = from;

      previous = successor.from ?? previous;
    }
  }

  function claimAlike(labelsOf: (value: Data) => string[], fits: (before: Data, after: Data) => boolean): void {
    let find: ReturnType<typeof indexBy> | undefined;

    claim(({value}) => {
      find ??= indexBy(unclaimed, (from) => labelsOf(valueAt(from)));

      return find(labelsOf(value)).find((from) => fits(valueAt(from), value));
    });
  }

  if (before instanceof Map) {
    const indexes = new Map(old.map(([key], index) => [key, index]));

    claim(({key}) => indexes.get(key));
  } else if (old.length === successors.length) {
    // Otherwise an item that was edited to equal a later one would take that one's place and comments.
    claim(({value}, index) => (isSameData(valueAt(index), value) ? index : undefined));
  }

  claimAlike((value) => [signatureOf(value)], isSameData);
  claimAlike(entrySignaturesOf, sharesMost);

  if (Array.isArray(before)) claim((_successor, _index, previous) => previous + 1);

  return successors;
}
