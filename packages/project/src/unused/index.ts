import type {Project} from '../project.ts';
import type {UnusedOptions} from './model.ts';
import {Unused} from './unused.ts';

export {typesPackageOf} from './ledger.ts';
export type * from './model.ts';
export type {Unused};

/** Describes the files as they are now. After a change, invalidate the project and ask again: no other file is parsed twice. */
export const findUnused = (project: Project, options: UnusedOptions): Unused => new Unused(project, options);
