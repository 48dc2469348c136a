import fs from 'node:fs';
import {resolve} from 'node:path';
import type {Plan, Step} from '@coppice/filesystem';
import type {StepFailure} from './batch.ts';
import {pathsOf, refuseForbiddenPaths, toProblem} from './check-plan.ts';
import {attempt, entryAt} from './entry.ts';
import {causeOf, type Problem} from './errors.ts';
import {LostLockError} from './lock.ts';
import {revert} from './revert.ts';
import {removeQuietly} from './store.ts';
import {
  type ApplyOptions,
  begin,
  finish,
  normalised,
  performAll,
  problemOf,
  refuseUnlessPossible,
  takeLock,
  type Transaction,
} from './transaction.ts';

export interface ApplyResult {
  /** How many steps were carried out. */
  applied: number;
  /** The steps of an independent plan that were left out. */
  skipped: Problem[];
}

/** Steps that stand alone, written as they come so that a large fix needs little memory. One undo restores them all. */
export interface Writer {
  /** Gives the reason for each step that was left out. It never throws. Steps of one call share their flushes. */
  apply(steps: readonly Step[]): Map<Step, Problem>;
  /** Call it before anything slow, if the run is to stay open. It keeps the lock, at the cost of a thread. */
  keepAlive(): void;
  /** Ends the run and lets others in. Call it also after an error. */
  close(): void;
}

/** Another run, or another name of the same file, got there first. */
function isDoneAlready(step: Step): boolean {
  if (step.kind !== 'write' || step.mode !== undefined) return false;

  const stats = entryAt(step.path);

  return stats?.isFile() === true && stats.size === step.after.length && fs.readFileSync(step.path).equals(step.after);
}

const asClause = (sentence: string): string => sentence.charAt(0).toLowerCase() + sentence.slice(1).replace(/\.$/, '');

function beginIndependent(root: string, options: ApplyOptions): Transaction {
  const lock = takeLock(root, options);

  try {
    return begin(root, lock, options, {independent: true});
  } catch (error) {
    lock.release();

    throw error;
  }
}

/** Takes no lock and creates nothing until the first step. */
export function openWriter(projectRoot: string, options: ApplyOptions): Writer {
  const root = resolve(projectRoot);
  let transaction: Transaction | undefined;
  // Once the journal cannot be kept, nothing more is written.
  let failure: unknown;

  /** A process that was suspended may have been taken for dead. Its run was then ended for it, and it starts another. */
  function takeTurn(): void {
    try {
      transaction?.lock.refresh();
    } catch (error) {
      if (!(error instanceof LostLockError)) throw error;

      transaction!.journal.close();
      transaction!.lock.release();
      transaction = undefined;
    }

    transaction ??= beginIndependent(root, options);
  }

  function takeBackTo({journal, lock}: Transaction, depth: number): void {
    const pushed = journal.actions.length;

    try {
      lock.refresh();
      revert(root, journal, {depth, onAction: lock.refresh});

      for (let index = depth; index < pushed; index++) removeQuietly(journal.savedAt(index));
    } catch (error) {
      failure = error;
    }
  }

  /** A step that fails takes its batch back with it. The others are then tried again, in smaller batches. */
  function write(steps: readonly Step[], problems: Map<Step, Problem>): void {
    if (steps.length === 0) return;

    try {
      if (!failure) takeTurn();
    } catch (error) {
      failure = error;
    }

    if (failure) {
      for (const step of steps)
        problems.set(step, toProblem(new Error(asClause(causeOf(failure))), pathsOf(step)[0]!, step.rule));

      return;
    }

    const depth = transaction!.journal.actions.length;

    try {
      transaction!.performer.perform(steps.filter((step) => !attempt(() => isDoneAlready(step))));
    } catch (error) {
      const failed = error as StepFailure;
      const index = steps.indexOf(failed.step);
      const middle = Math.ceil((index + 1 + steps.length) / 2);

      takeBackTo(transaction!, depth);
      problems.set(failed.step, problemOf(failed));

      for (const part of [steps.slice(0, index), steps.slice(index + 1, middle), steps.slice(middle)])
        write(part, problems);
    }
  }

  return {
    apply(given) {
      const steps = given.map((step) => normalised(root, step));
      const problems = new Map<Step, Problem>();

      for (const step of steps) {
        try {
          refuseForbiddenPaths(root, step);
        } catch (error) {
          problems.set(step, toProblem(error, pathsOf(step)[0]!, step.rule));
        }
      }

      write(
        steps.filter((step) => !problems.has(step)),
        problems,
      );

      return new Map(
        steps.flatMap((step, index) => (problems.has(step) ? [[given[index]!, problems.get(step)!]] : [])),
      );
    },

    keepAlive: () => transaction?.lock.keepAlive(),

    close() {
      const ending = transaction;

      transaction = undefined;

      if (!ending) return;

      // If this fails, recovery ends the run in the same way.
      if (!failure) attempt(() => finish(root, ending, options));

      ending.journal.close();
      ending.lock.release();
    },
  };
}

function applyWhole(root: string, steps: Step[], options: ApplyOptions): void {
  refuseUnlessPossible({root, steps});

  const lock = takeLock(root, options);

  try {
    const transaction = begin(root, lock, options, {independent: false});

    performAll(root, transaction, steps, () => finish(root, transaction, options));
  } finally {
    lock.release();
  }
}

/**
 * Checks the plan, takes the lock, and writes the journal ahead of each change. Missing folders are made on the way.
 * Unless the plan is `independent` it is all or nothing, and a `DiskError` says what stopped it.
 */
export function applyPlan(plan: Plan, options: ApplyOptions): ApplyResult {
  const root = resolve(plan.root);

  if (!plan.independent) {
    if (plan.steps.length)
      applyWhole(
        root,
        plan.steps.map((step) => normalised(root, step)),
        options,
      );

    return {applied: plan.steps.length, skipped: []};
  }

  const writer = openWriter(root, options);

  try {
    const skipped = [...writer.apply(plan.steps).values()];

    return {applied: plan.steps.length - skipped.length, skipped};
  } finally {
    writer.close();
  }
}
