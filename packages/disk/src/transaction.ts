// The parts of every change to the disk: the lock, the journal, the steps and the end.
import {resolve} from 'node:path';
import type {Plan, Step} from '@coppice/filesystem';
import {blaming, type StepFailure} from './batch.ts';
import {checkPlan, pathsOf, toProblem} from './check-plan.ts';
import {causeOf, DiskError, type Problem} from './errors.ts';
import {STORE} from './forbidden-paths.ts';
import {discard, Journal, pruneRuns, type RunInfo} from './journal.ts';
import {acquireLock, type Lock, type LockOptions} from './lock.ts';
import {Performer} from './perform.ts';
import {recoverLocked} from './recover.ts';
import {describeProblem, rollBack} from './roll-back.ts';
import {withoutInterruption} from './signals.ts';

export interface ApplyOptions extends LockOptions {
  /** What the user ran, for the messages of undo and recovery. */
  command: string;
  /** The same with its arguments. */
  commandLine?: string;
}

/** A plan whose steps depend on each other was refused, or failed and was rolled back. */
export class PlanError extends DiskError {
  override name = 'PlanError';
  readonly problems: readonly Problem[];

  constructor(root: string, problems: readonly Problem[], outcome = 'Nothing was changed.') {
    super([...problems.map((problem) => `${describeProblem(root, problem)}.`), outcome].join('\n'));
    this.problems = problems;
  }
}

export interface Transaction {
  lock: Lock;
  journal: Journal;
  performer: Performer;
}

export const normalised = (root: string, step: Step): Step =>
  'path' in step
    ? {...step, path: resolve(root, step.path)}
    : {...step, from: resolve(root, step.from), to: resolve(root, step.to)};

const journalError = (error: unknown): DiskError =>
  error instanceof DiskError ? error : new DiskError(`Cannot write the journal in ${STORE}: ${causeOf(error)}.`);

/** Throws a `PlanError` that names each step which cannot be carried out. It changes nothing. */
export function refuseUnlessPossible(plan: Plan): void {
  const problems = checkPlan(plan);

  if (problems.length > 0) throw new PlanError(plan.root, problems);
}

/** Waits for other runs, and settles those that were interrupted. */
export function takeLock(root: string, options: LockOptions): Lock {
  const lock = acquireLock(root, options);

  try {
    for (const notice of recoverLocked(root, lock)) options.onNotice?.(notice);

    return lock;
  } catch (error) {
    lock.release();

    throw journalError(error);
  }
}

export function begin(
  root: string,
  lock: Lock,
  {command, commandLine}: ApplyOptions,
  kind: Pick<RunInfo, 'independent' | 'tentative'>,
): Transaction {
  try {
    const journal = Journal.create(root, {command, commandLine, time: new Date().toISOString(), ...kind});

    return {lock, journal, performer: new Performer(root, journal, lock)};
  } catch (error) {
    throw journalError(error);
  }
}

export const problemOf = ({step, cause}: StepFailure): Problem => toProblem(cause, pathsOf(step)[0]!, step.rule);

/** All of the steps and then `afterwards`, or else the whole transaction is rolled back and a `PlanError` says why. */
export function performAll(root: string, transaction: Transaction, steps: Step[], afterwards?: () => void): void {
  try {
    withoutInterruption(() => {
      transaction.performer.perform(steps);

      if (afterwards) blaming(steps.at(-1)!, afterwards);
    });
  } catch (error) {
    const problem = problemOf(error as StepFailure);
    let conflicts: Problem[];

    try {
      conflicts = rollBack(root, transaction.journal, transaction.lock).filter(({path}) => path !== problem.path);
    } catch (rollBackError) {
      throw new PlanError(root, [problem], causeOf(rollBackError));
    }

    throw new PlanError(root, [problem, ...conflicts], conflicts.length ? 'The rest was rolled back.' : undefined);
  }
}

export function finish(root: string, {lock, journal, performer}: Transaction, {onNotice}: LockOptions): void {
  journal.close();
  lock.refresh();

  if (journal.actions.length) journal.setState('done');
  else discard(journal.run);

  pruneRuns(root);

  for (const problem of performer.unlinked) onNotice?.(`${describeProblem(root, problem)}.`);
}
