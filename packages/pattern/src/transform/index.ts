// The second form of pattern, with `$NAME`, conditions and imports.
export type {Condition} from './conditions.ts';
export * from './file-search.ts';
export {splitText} from './placeholders.ts';
export * from './transform.ts';
