export const DEFAULT_FIX_COUNT = 10;

/** Passes that only catch up on overlapping fixes do not count towards `fixCount`, but this many may make no progress. */
export const MOST_STALLS = 200;

/** Past `fixCount`, this many more passes are tried and thrown away, to tell a slow rule from one that never settles. */
export const TRIAL_PASSES = 15;

/**
 * Each layer of dead code or of nested fixes takes a pass over the whole text, which is quadratic. Past `MOST_STALLS`
 * passes, fixing stops once they have read this many characters, and keeps what it has.
 */
export const MOST_CHARACTERS = 20_000_000;
