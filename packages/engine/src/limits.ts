export const DEFAULT_FIX_COUNT = 10;

/** Passes that only catch up on overlapping fixes do not count towards `fixCount`, but this many may make no progress. */
export const MOST_STALLS = 200;

/** Past `fixCount`, this many more passes are tried and thrown away, to tell a slow rule from one that never settles. */
export const TRIAL_PASSES = 15;
