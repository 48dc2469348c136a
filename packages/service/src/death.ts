import {fileURLToPath} from 'node:url';
import {installedFile, type Limits, UserError} from '@coppice/config';
import {PLACE} from '@coppice/config/exit-codes';
import {shortPath} from '@coppice/paths';
import {HOW_TO_RAISE_HEAP} from './heap.ts';
import {howToRaise, memoryFor, secondsFor} from './limits.ts';
import {failurePlace, type Outcome, type Task} from './task.ts';

/** Why linting ended in the middle of a task. */
export interface Death {
  /** `memory` is the limit in the settings. `heap` is Node's own, and `machine` the system's or the container's. */
  cause: 'time' | 'memory' | 'heap' | 'machine' | 'exit' | 'error';
  rule?: string;
  /** The plugin that was loading. */
  plugin?: string;
  /** The exit code, the error's message, or the megabytes of the heap or the machine. */
  detail?: string;
  stack?: string;
}

export class Stopped extends Error {}

/** The end of a run, for which one rule is to blame. */
export class RuleFailure extends UserError {
  readonly rule: string | undefined;

  constructor(message: string, {rule, stack}: Pick<Death, 'rule' | 'stack'>) {
    super(message, PLACE, {stack});
    this.rule = rule;
  }
}

const LOAD_FAULTS: Record<Death['cause'], (detail?: string) => string> = {
  time: () => 'it never finished loading',
  memory: () => 'it ran out of memory',
  heap: (size) => `it filled Node's heap of ${size} MB`,
  machine: (size) => `it filled the ${size} MB of this machine or container`,
  exit: (code) => `it ended the process with exit code ${code}`,
  error: (message) => `it threw: ${message}`,
};

export const loadFailure = ({plugin, cause, detail, stack}: Death): UserError =>
  new UserError(`Cannot load the plugin '${plugin}': ${LOAD_FAULTS[cause](detail)}.`, undefined, {stack});

/** Once a callback has returned, only the stack tells whose promise or timer it was. */
function describeThrower(stack = ''): string {
  // In a development build, the stack names the source and its libraries.
  const own = ['dist/', 'packages/', 'node_modules/.pnpm/'].map((name) => fileURLToPath(installedFile(name)));

  const path = [...stack.matchAll(/^ +at (?:async )?(?:.*? \()?((?:file:|\/|\w:\\).*):\d+:\d+\)?$/gm)]
    .map(([, place]) => (place!.startsWith('file:') ? fileURLToPath(place!) : place!))
    .find((each) => !own.some((folder) => each.startsWith(folder)));

  return path ? `The plugin code in ${shortPath(path)}` : 'A plugin';
}

/** `amount` is the limit that was passed, if that is the cause. `outcome` says what became of the user's files. */
function describeDeath(
  {cause, rule, detail, stack}: Death,
  {amount, outcome}: {amount: string; outcome: string},
): string {
  if (cause === 'time' || cause === 'memory') {
    const [who, remedy] = rule
      ? [`The rule '${rule}'`, 'Repair the rule, turn it off, or raise']
      : ['Linting', 'Raise'];

    return `${who} went over the ${cause} limit of ${amount}. ${outcome} ${remedy} the limit with ${howToRaise(cause)}.`;
  }

  const during = rule ? ` while the rule '${rule}' ran` : '';

  if (cause === 'heap')
    return `Node's heap of ${detail} MB ran out${during}. ${outcome} Raise it with ${HOW_TO_RAISE_HEAP}.`;

  if (cause === 'machine')
    return `The ${detail} MB of memory of this machine or container ran out${during}. ${outcome} Give it more.`;

  const fault =
    cause === 'exit' ? `ended the process with exit code ${detail}` : `threw outside its callbacks: ${detail}`;

  return `${rule ? `The rule '${rule}'` : describeThrower(stack)} ${fault}. ${outcome}`;
}

export function outcomeOfDeath(task: Task, death: Death): Outcome {
  const {cause, rule, stack} = death;
  const amount = `${cause === 'time' ? `${secondsFor(task)} s` : `${memoryFor(task)} MB`} for this file`;
  const message = describeDeath(death, {amount, outcome: 'The file was left unchanged.'});
  const name = rule ?? (cause === 'exit' || cause === 'error' ? 'plugin' : 'limits');

  return {places: [{...failurePlace(name, message), stack}], fixed: [], transient: true};
}

/** The rules about the tree get the limits of one file for each of its `shares`. */
export function treeFailure(death: Death, {time, memory}: Limits, shares: number): UserError {
  const amount = death.cause === 'time' ? `${time * shares} s` : `${memory * shares} MB`;

  return death.plugin === undefined
    ? new RuleFailure(describeDeath(death, {amount, outcome: 'Nothing was changed.'}), death)
    : loadFailure(death);
}
