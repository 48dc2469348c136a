// Putout's numbers, under Putout's names.

export const OK = 0;
/** Findings remain, or a file could not be read, parsed or written. */
export const PLACE = 1;
export const STAGE = 2;
/** A path fits nothing. */
export const NO_FILES = 3;
/** No processor handles a file that was named. */
export const NO_PROCESSORS = 4;
export const NO_FORMATTER = 5;
/** The run was interrupted. */
export const WAS_STOP = 6;
export const INVALID_OPTION = 7;
export const CANNOT_LOAD_PROCESSOR = 8;
export const CANNOT_LOAD_FORMATTER = 9;
export const RULER_WITH_FIX = 10;
export const RULER_NO_FILES = 11;
/** A setting or a plugin was refused. */
export const INVALID_CONFIG = 12;
export const UNHANDLED = 13;
export const CANNOT_LINT_STAGED = 14;
export const INTERACTIVE_CANCELED = 15;
