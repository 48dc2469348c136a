export * from './changes.ts';
export * from './rounds.ts';
