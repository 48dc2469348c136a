export type Scalar = string | number | boolean | null;

/** A mapping is a Map, so that its order is kept and `__proto__` is a key like any other. */
export type Data = Scalar | Data[] | Map<string, Data>;

export const isScalar = (value: Data): value is Scalar => typeof value !== 'object' || value === null;

export function isSameData(left: Data, right: Data, {ordered = true} = {}): boolean {
  if (Array.isArray(left)) {
    return (
      Array.isArray(right) &&
      left.length === right.length &&
      left.every((item, index) => isSameData(item, right[index]!, {ordered}))
    );
  }

  if (!(left instanceof Map)) return Object.is(left, right);

  if (!(right instanceof Map) || left.size !== right.size) return false;

  const keys = [...right.keys()];

  return [...left].every(
    ([key, value], index) =>
      (ordered ? keys[index] === key : right.has(key)) && isSameData(value, right.get(key)!, {ordered}),
  );
}

/** An item of an edited collection, and the index of the old item that it continues. */
export interface Successor {
  key: string;
  value: Data;
  from: number | undefined;
}

function entriesOf(collection: Data[] | Map<string, Data>): [string, Data][] {
  return Array.isArray(collection) ? collection.map((item) => ['', item]) : [...collection];
}

/** Works out what a rule did to a list or a mapping: which items it kept, moved, renamed, edited or added. */
export function successorsOf(before: Data[] | Map<string, Data>, after: Data[] | Map<string, Data>): Successor[] {
  const old = entriesOf(before);
  const unclaimed = new Set(old.keys());
  const successors = entriesOf(after).map(([key, value]): Successor => ({key, value, from: undefined}));

  const claim = (fits: (successor: Successor, from: number, previous: number) => boolean): void => {
    let previous = -1;

    for (const successor of successors) {
      if (successor.from === undefined)
        successor.from = takeFirst(unclaimed, (from) => fits(successor, from, previous));

      previous = successor.from ?? previous;
    }
  };

  if (before instanceof Map) claim(({key}, from) => old[from]![0] === key);

  claim(({value}, from) => isSameData(old[from]![1], value));
  claim(({value}, from) => sharesMost(old[from]![1], value));
  claim((_, from, previous) => Array.isArray(before) && from === previous + 1);

  return successors;
}

function takeFirst(indexes: Set<number>, fits: (index: number) => boolean): number | undefined {
  for (const index of indexes) if (fits(index) && indexes.delete(index)) return index;

  return undefined;
}

function sharesMost(before: Data, after: Data): boolean {
  if (!(before instanceof Map && after instanceof Map)) return false;

  const shared = [...before].filter(([key, value]) => after.has(key) && isSameData(value, after.get(key)!));

  return shared.length * 2 >= Math.max(before.size, 1);
}
