// For the authors of rules.
export * from './fixtures.ts';
export * from './search.ts';
export * from './test-rules.ts';
