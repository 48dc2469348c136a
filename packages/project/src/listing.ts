// Looks into a folder's names without reading them all, since each broken import of a large folder asks.

interface Entry {
  key: string;
  index: number;
}

const sortedEntries = new WeakMap<readonly string[], Entry[]>();

export const folded = (name: string): string => name.normalize().toLowerCase();

function entriesOf(names: readonly string[]): Entry[] {
  let entries = sortedEntries.get(names);

  if (!entries) {
    entries = names.map((name, index) => ({key: folded(name), index})).sort((a, b) => (a.key < b.key ? -1 : 1));
    sortedEntries.set(names, entries);
  }

  return entries;
}

/** The names that start so in any letter case, in their order. `names` is a listing that a host remembers. */
export function namesStartingWith(names: readonly string[], start: string): string[] {
  const entries = entriesOf(names);
  const wanted = folded(start);
  const found: number[] = [];
  let low = 0;

  for (let high = entries.length; low < high;) {
    const middle = (low + high) >> 1;

    if (entries[middle]!.key < wanted) low = middle + 1;
    else high = middle;
  }

  for (; entries[low]?.key.startsWith(wanted); low++) found.push(entries[low]!.index);

  return found.sort((a, b) => a - b).map((index) => names[index]!);
}
