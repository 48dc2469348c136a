export * from './define.ts';
export type * from './options.ts';
export type * from './place.ts';
export type * from './rule.ts';
