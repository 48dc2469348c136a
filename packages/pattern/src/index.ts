export type * from './vars.ts';
