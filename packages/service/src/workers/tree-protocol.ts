// What passes between a run and the worker that runs the rules about the tree of files.
import type {Plan, Step} from '@coppice/filesystem';
import type {ServiceOptions} from '../service.ts';
import type {TreeRequest} from '../tree/run.ts';
import type {Stages} from '../tree/stages.ts';

export interface TreeSetup {
  entry: 'tree-worker';
  cwd: string;
  options: Omit<ServiceOptions, 'preview' | 'verify' | 'onWrite' | 'onNote' | 'treeObserver'>;
  request: Omit<TreeRequest, 'onProgress'>;
  isDryRun: boolean;
  showsProgress: boolean;
  status: Int32Array;
}

export type Stage = Exclude<keyof Stages, 'close'>;

export type TreeCall = {[Name in Stage]: {stage: Name; args: Parameters<Stages[Name]>}}[Stage];

export type TreeReply =
  | {kind: 'result'; result: unknown}
  /** Without an exit code it is a fault of Coppice's own. */
  | {kind: 'failure'; message: string; exitCode?: number; stack?: string}
  | {kind: 'note'; note: string}
  | {kind: 'progress'; done: number; total: number}
  | {kind: 'preview'; plan: Plan}
  | {kind: 'written'; steps: readonly Step[]};
