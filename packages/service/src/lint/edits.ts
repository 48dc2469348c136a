// Which findings get their edit. Each costs a patch and a parse of its file, so a run with thousands cannot do all.
import type {Place} from '@coppice/engine';
import {byPosition} from '@coppice/reporters';

/** Findings by rule that the baseline will hide. */
export type KnownCounts = Readonly<Record<string, number>>;

export interface EditRequest {
  known: KnownCounts;
  /** For each piece of the file. By default its size decides. */
  most?: number;
  /** Only the findings that start on these lines. */
  lines?: readonly [first: number, last: number];
}

/** A run works out edits in the order of its files, and stops after the file in which it reaches this many. */
export const MOST_EDITS = 100;

const MOST_TEXT_PER_FILE = 2_000_000;

export const hasFix = ({fixable, unsafe, failure}: Place): boolean => !failure && Boolean(fixable || unsafe);

export const countEdits = (places: readonly Place[]): number => places.filter(({edit}) => edit).length;

export const withoutEdits = (places: Place[]): Place[] =>
  countEdits(places) === 0 ? places : places.map(({edit: _edit, ...place}) => place);

/** Those of a text's findings that deserve an edit, from the top down. */
export function chooseForEdits(places: readonly Place[], {known, most}: EditRequest, textLength = 1): Place[] {
  const counts = new Map<string, number>();

  for (const {rule} of places) counts.set(rule, (counts.get(rule) ?? 0) + 1);

  return places
    .filter(
      (place) => hasFix(place) && counts.get(place.rule)! > (Object.hasOwn(known, place.rule) ? known[place.rule]! : 0),
    )
    .sort(byPosition)
    .slice(0, most ?? Math.min(MOST_EDITS, Math.ceil(MOST_TEXT_PER_FILE / textLength)));
}

/** Is given the findings of each file in turn, and leaves the edits only to the first files, as a run promises. */
export class EditLimit {
  #left: number;

  constructor(wantsEdits: boolean) {
    this.#left = wantsEdits ? MOST_EDITS : 0;
  }

  get left(): number {
    return this.#left;
  }

  apply(places: Place[]): Place[] {
    if (this.#left <= 0) return withoutEdits(places);

    this.#left -= countEdits(places);

    return places;
  }
}
