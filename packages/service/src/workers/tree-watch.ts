// How a supervisor watches the rules about the tree of files, for the commands and for an editor.
import type {Limits, UserError} from '@coppice/config';
import {type Death, treeFailure} from '../death.ts';
import type {TreeObserver} from '../task.ts';
import {statusWriters, TASK} from './status.ts';
import type {Allowance} from './supervisor.ts';

/** The worker's task while plugins load. While rules run, it is this plus the tree's number of shares of the limits. */
const LOADING_PLUGINS = 1;

const sharesOf = (task: number): number => Math.max(1, task - LOADING_PLUGINS);

/** For the worker's side. */
export const treeObserverOf = (status: Int32Array): TreeObserver => ({
  ...statusWriters(status),
  onStart: (shares) => void Atomics.store(status, TASK, LOADING_PLUGINS + shares),
  onEnd: () => void Atomics.store(status, TASK, 0),
});

export const treeAllowance = ({time, memory}: Limits, task: number): Allowance | undefined =>
  task === 0 ? undefined : {seconds: time * sharesOf(task), megabytes: memory * sharesOf(task)};

export const failureOfTask = (death: Death, limits: Limits, task: number): UserError =>
  treeFailure(death, limits, sharesOf(task));
