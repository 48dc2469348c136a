import type {Doc} from './part.ts';
import {annotate} from './primitives.ts';
import type {Layout} from './writer.ts';

/** Offsets into the plain text; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

class Link {
  readonly target: unknown;

  constructor(target: unknown) {
    this.target = target;
  }
}

/** Prints as `doc`, and records where that is. */
export const link = (value: unknown, doc: Doc): Doc => annotate(new Link(value), doc);

/** Every linked value, with each place where it was printed. */
export function links({spans}: Layout): Map<unknown, Range[]> {
  const found = new Map<unknown, Range[]>();

  for (const {value, start, end} of spans) {
    if (!(value instanceof Link)) continue;

    if (!found.has(value.target)) found.set(value.target, []);

    found.get(value.target)!.push({start, end});
  }

  return found;
}

/** The first place where a linked value was printed. */
export const rangeOf = (layout: Layout, value: unknown): Range | undefined => links(layout).get(value)?.[0];
