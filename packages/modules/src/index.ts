// Nothing here loads Babel. The migration, which does, is in `@coppice/modules/migrate/plan`.
export * from './edits.ts';
export * from './host.ts';
export * from './packages.ts';
export * from './paths.ts';
export * from './references.ts';
export * from './renames.ts';
export * from './resolver.ts';
export * from './specifiers.ts';
export * from './tsconfig.ts';
export * from './update-references.ts';
