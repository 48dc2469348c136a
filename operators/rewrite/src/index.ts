export * from './define-rewrite.ts';
export * from './places.ts';
export * from './shapes.ts';
