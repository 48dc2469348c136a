const FIXED = /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w\s])+$/;

/** The one text that the source of a regular expression matches, if it is that simple. */
export const fixedTextOf = (pattern: string): string | undefined =>
  FIXED.test(pattern) ? pattern.replaceAll(/\\(.)/g, '$1') : undefined;
