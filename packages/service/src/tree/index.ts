// Commands on the tree of files. Each that changes it gives a plan.
export * from './edit-names.ts';
export * from './extract.ts';
export * from './generate.ts';
export {planMove} from './move.ts';
export * from './pack.ts';
export * from './rename-jsx.ts';
export * from './run.ts';
export * from './saved.ts';
