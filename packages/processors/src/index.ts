export * from './contract.ts';
export * from './process-text.ts';
export * from './registry.ts';
