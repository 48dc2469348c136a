// Refactorings across files: a project in, the new texts and what is left to check out.
export {moveExport} from './move/move-export.ts';
export type {Refactoring} from './refactoring.ts';
export {renameExport} from './rename/rename-export.ts';
export {Refusal, Sources} from './sources.ts';
