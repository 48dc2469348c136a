import {distance} from 'fastest-levenshtein';

/** The candidate that `name` is most likely a slip for. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 4)) + 1;

  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    // A rule written without its plugin is as near as a slip of one letter.
    const steps = known.endsWith(`/${wanted}`) ? 1 : distance(wanted, known);

    if (steps < least && steps < candidate.length) [best, least] = [candidate, steps];
  }

  return best;
}
