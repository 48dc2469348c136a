// What the steps of a plan, which run one after the other, add up to.
import type {Plan} from '@coppice/filesystem';
import {upFrom} from '@coppice/paths';
import {Renames} from '@coppice/project';

export interface Outcome {
  renames: Renames;
  /** By their old paths. */
  removed: Set<string>;
  /** By their new paths. */
  written: Map<string, Uint8Array>;
}

/** A place that the plan has touched. */
interface Place {
  /** Where what is here now was at first. Null if it is new, or the place is empty. Absent if it came with its folder. */
  origin?: string | null;
  bytes?: Uint8Array;
  children: Map<string, Place>;
}

export function outcomeOf({steps}: Plan): Outcome {
  const top: Place = {origin: '', children: new Map()};
  const removed = new Set<string>();

  /** Children are keyed by the rest of their path, with its separator, so that joining needs no platform. */
  function placeAt(path: string): {place: Place; origin: string | null} {
    let [place, origin, outer]: [Place, string | null, string] = [top, '', ''];

    for (const each of [...upFrom(path)].reverse()) {
      const name = each.slice(outer.length);

      if (!place.children.has(name)) place.children.set(name, {children: new Map()});

      place = place.children.get(name)!;
      origin = place.origin === undefined ? (origin === null ? null : origin + name) : place.origin;
      outer = each;
    }

    return {place, origin};
  }

  function take(path: string): Place {
    const {place, origin} = placeAt(path);
    const taken = {...place, origin};

    Object.assign(place, {origin: null, bytes: undefined, children: new Map()});

    return taken;
  }

  function markRemoved({origin, children}: Place): void {
    if (origin) removed.add(origin);

    children.forEach(markRemoved);
  }

  for (const step of steps) {
    if (step.kind === 'write') placeAt(step.path).place.bytes = step.after;
    else if (step.kind === 'remove') markRemoved(take(step.path));
    else if (step.kind === 'move') Object.assign(placeAt(step.to).place, {bytes: undefined}, take(step.from));
  }

  const renames: {from: string; to: string}[] = [];
  const written = new Map<string, Uint8Array>();

  function collect({origin, bytes, children}: Place, path: string): void {
    if (origin && origin !== path) renames.push({from: origin, to: path});

    if (bytes) written.set(path, bytes);

    for (const [name, child] of children) collect(child, path + name);
  }

  collect(top, '');

  return {renames: new Renames(renames), removed, written};
}
