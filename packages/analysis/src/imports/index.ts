export * from './add.ts';
export * from './drop.ts';
export * from './ensure.ts';
export * from './names.ts';
export * from './origins.ts';
