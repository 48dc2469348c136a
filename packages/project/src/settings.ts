// What every run asks. It loads no parser.
export type {Host} from './host.ts';
export * from './memory.ts';
export * from './tsconfig.ts';
export * from './repository.ts';
export * from './root.ts';
export * from './resolver.ts';
export {submodulesAround} from './moves/submodules.ts';
