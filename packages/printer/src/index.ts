export {check, format, formatSync, formatWithCursor, type CursorResult} from './format/format.ts';
export {FormatOptionError, inferParser, type FormatOptions, type Parser} from './format/options.ts';
export {FormatSyntaxError} from './format/syntax-error.ts';
export * as util from './format/util.ts';
