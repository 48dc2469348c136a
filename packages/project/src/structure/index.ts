export * from './boundaries.ts';
export * from './cycles.ts';
export {modulesLoadedBy, type Edge} from './edges.ts';
