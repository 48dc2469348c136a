export {check, format, formatSync, formatWithCursor, type CursorResult} from './format/format.ts';
export {FormatOptionError, inferParser, type FormatOptions, type Parser} from './format/options.ts';
export {FormatSyntaxError} from './format/syntax-error.ts';
export * as util from './format/util.ts';
export type {Format, PrintOptions, RoundBraces, Semantics} from './putout/options.ts';
export {print} from './putout/print.ts';
export type {Visitor, VisitorPrinter, Visitors} from './putout/visitor-types.ts';
export {maybeVisitor, visitors} from './putout/visitors.ts';
