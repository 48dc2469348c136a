// The parts of a document, for the printer. Not public.
export * from './indentation.ts';
export * from './inspect.ts';
export * from './layout.ts';
export * from './link.ts';
export * from './page.ts';
export * from './part.ts';
export * from './primitives.ts';
export * from './width.ts';
export * from './writer.ts';
