// Tells a long run of passes that must end from one that may not. Nested fixes take a pass for each level.
import type {Place} from './place.ts';

export interface Progress {
  /** The fewest fixable findings that any pass has had. */
  fewest: number;
  /** The passes that neither shortened the text nor had fewer findings than all before them. */
  stalls: number;
}

export const NO_PROGRESS: Progress = {fewest: Infinity, stalls: 0};

export function progressAfter({fewest, stalls}: Progress, places: readonly Place[], isShorter = false): Progress {
  const open = places.filter(({fixable}) => fixable).length;

  return {fewest: Math.min(fewest, open), stalls: isShorter || open < fewest ? stalls : stalls + 1};
}
