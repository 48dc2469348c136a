import {diffArrays} from 'diff';

/** Lines `[oldStart, oldEnd)` become lines `[newStart, newEnd)`, counted from 0. */
export interface LineChange {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

// The shortest diff costs the square of the number of changes, so it is sought only between anchors.
const EXACT_EDITS = 200;

/** Each line keeps its line end. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The longest run of pairs that rises on both sides. */
function longestRising(pairs: [number, number][]): [number, number][] {
  const tails: number[] = [];
  const previous = pairs.map(([, value], index) => {
    let low = 0;

    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;

      if (pairs[tails[middle]!]![1] < value) low = middle + 1;
      else high = middle;
    }

    tails[low] = index;

    return tails[low - 1];
  });

  const run: [number, number][] = [];

  for (let index = tails.at(-1); index !== undefined; index = previous[index]) run.push(pairs[index]!);

  return run.reverse();
}

/** Pairs up the lines that occur once on each side. */
function anchorsOf(
  before: string[],
  after: string[],
  {oldStart, oldEnd, newStart, newEnd}: LineChange,
): [number, number][] {
  const indexOnce = (lines: string[], start: number, end: number): Map<string, number> => {
    const found = new Map<string, number>();

    for (let i = start; i < end; i++) found.set(lines[i]!, found.has(lines[i]!) ? -1 : i);

    return found;
  };

  const inAfter = indexOnce(after, newStart, newEnd);

  return longestRising(
    [...indexOnce(before, oldStart, oldEnd)]
      .map(([line, index]): [number, number] => [index, inAfter.get(line) ?? -1])
      .filter(([a, b]) => a >= 0 && b >= 0),
  );
}

export function diffLines(before: string[], after: string[]): LineChange[] {
  const changes: LineChange[] = [];

  function add(change: LineChange): void {
    const last = changes.at(-1);

    if (last?.oldEnd === change.oldStart && last.newEnd === change.newStart)
      Object.assign(last, {oldEnd: change.oldEnd, newEnd: change.newEnd});
    else changes.push(change);
  }

  function compare(oldStart: number, oldEnd: number, newStart: number, newEnd: number, mayAnchor: boolean): void {
    for (; oldStart < oldEnd && newStart < newEnd && before[oldStart] === after[newStart]; oldStart++) newStart++;
    for (; oldStart < oldEnd && newStart < newEnd && before[oldEnd - 1] === after[newEnd - 1]; oldEnd--) newEnd--;

    const whole = {oldStart, oldEnd, newStart, newEnd};

    if (oldStart === oldEnd && newStart === newEnd) return;
    if (oldStart === oldEnd || newStart === newEnd) return add(whole);

    const parts = diffArrays(before.slice(oldStart, oldEnd), after.slice(newStart, newEnd), {
      maxEditLength: mayAnchor ? EXACT_EDITS : EXACT_EDITS * 10,
    });

    if (parts) {
      for (const {added, removed, count} of parts) {
        const change = {
          oldStart,
          oldEnd: (oldStart += added ? 0 : count),
          newStart,
          newEnd: (newStart += removed ? 0 : count),
        };

        if (added || removed) add(change);
      }
    } else if (mayAnchor) {
      for (const [a, b] of [...anchorsOf(before, after, whole), [oldEnd, newEnd] as const]) {
        compare(oldStart, a, newStart, b, false);
        [oldStart, newStart] = [a + 1, b + 1];
      }
    } else {
      add(whole);
    }
  }

  compare(0, before.length, 0, after.length, true);

  return changes;
}

export interface Hunk extends LineChange {
  /** Each starts with a space, `-` or `+`, and keeps its line end. */
  lines: string[];
}

export function hunksOf(beforeText: string, afterText: string, context = 3): Hunk[] {
  const before = splitLines(beforeText);
  const after = splitLines(afterText);
  const changes = diffLines(before, after);
  const hunks: Hunk[] = [];
  let hunk: Hunk | undefined;

  for (const [index, {oldStart, oldEnd, newStart, newEnd}] of changes.entries()) {
    const lead = Math.min(context, oldStart);
    const gap = (changes[index + 1]?.oldStart ?? before.length) - oldEnd;
    const continues = index < changes.length - 1 && gap <= context * 2;
    const trail = continues ? gap : Math.min(context, gap);

    if (!hunk) {
      hunk = {
        oldStart: oldStart - lead,
        newStart: newStart - lead,
        oldEnd,
        newEnd,
        lines: before.slice(oldStart - lead, oldStart).map((line) => ` ${line}`),
      };
      hunks.push(hunk);
    }

    for (let i = oldStart; i < oldEnd; i++) hunk.lines.push(`-${before[i]}`);
    for (let i = newStart; i < newEnd; i++) hunk.lines.push(`+${after[i]}`);
    for (let i = oldEnd; i < oldEnd + trail; i++) hunk.lines.push(` ${before[i]}`);

    hunk.oldEnd = oldEnd + trail;
    hunk.newEnd = newEnd + trail;

    if (!continues) hunk = undefined;
  }

  return hunks;
}
