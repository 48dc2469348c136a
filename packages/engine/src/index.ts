export * from './define.ts';
export type * from './options.ts';
export type * from './place.ts';
export type * from './rule.ts';
export * from './rule-error.ts';
export * from './rule-set.ts';
export * from './states.ts';
export * from './text-loop.ts';
export * from './tree-loop.ts';
