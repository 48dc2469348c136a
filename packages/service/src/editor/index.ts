export {realPathOf} from '../session.ts';
export {watchProject, watchSingleFiles} from './watch.ts';
export * from './project.ts';
export type {Buffers, EditorOptions, MoveEdits} from './protocol.ts';
