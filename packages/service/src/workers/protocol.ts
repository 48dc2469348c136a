import type {Settings} from '@coppice/config';
import type {LintOptions, Outcome, Task} from '../task.ts';

export interface WorkerSetup {
  options: LintOptions;
  fixes: boolean;
  status: Int32Array;
  /** Naming the rule that runs costs a little for each node, so it is done only for users' code. */
  watchesRules: boolean;
  ownsProcess: boolean;
}

/** Settings are sent with the first task that has them, and by number after that. */
export type SentTask = Omit<Task, 'settings'> & {id: number; settingsId: number; settings?: Settings};

export type Reply =
  | {kind: 'outcomes'; outcomes: [id: number, outcome: Outcome][]}
  /** A mistake in a plugin or a setting, which ends the run. */
  | {kind: 'refusal'; message: string; exitCode: number; stack?: string};
