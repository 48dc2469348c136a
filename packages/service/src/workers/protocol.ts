import type {Settings} from '@coppice/config';
import type {LintOptions, Outcome, Task} from '../task.ts';

/**
 * The slots of the memory that a worker shares with the main thread. A worker that hangs or dies sends no message, so
 * it writes here what it is doing: the id of its task, and the numbers of the names that it announced. 0 is none.
 */
export const TASK = 0;
export const RULE = 1;
export const LOADING = 2;
export const SLOTS = 3;

export interface WorkerSetup {
  options: LintOptions;
  fixes: boolean;
  status: Int32Array;
  /** Naming the rule that runs costs a little for each node, so it is done only for users' code. */
  watchesRules: boolean;
  mayTune: boolean;
  ownsProcess: boolean;
}

/** Settings are sent with the first task that has them, and by number after that. */
export type SentTask = Omit<Task, 'settings'> & {id: number; settingsId: number; settings?: Settings};

export type Reply =
  | {kind: 'outcomes'; outcomes: [id: number, outcome: Outcome][]}
  | {kind: 'name'; name: string}
  /** A mistake in a plugin or a setting, which ends the run. */
  | {kind: 'refusal'; message: string; exitCode: number; stack?: string};
