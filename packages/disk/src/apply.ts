import fs from 'node:fs';
import {resolve} from 'node:path';
import type {Plan, Step} from '@coppice/filesystem';
import {pathsOf, refuseForbiddenPaths, toProblem} from './check-plan.ts';
import {attempt, entryAt} from './entry.ts';
import {causeOf, type Problem} from './errors.ts';
import {revert} from './revert.ts';
import {removeQuietly} from './store.ts';
import {
  type ApplyOptions,
  begin,
  finish,
  normalised,
  perform,
  performAll,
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
  /** Returns why the step was left out, or undefined if it was carried out. It never throws. */
  apply(step: Step): Problem | undefined;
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
    return begin(root, lock, {command: options.command, independent: true});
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

  function takeBackStep({journal}: Transaction, depth: number): void {
    const pushed = journal.actions.length;

    try {
      revert(root, journal, {depth});

      for (let index = depth; index < pushed; index++) removeQuietly(journal.savedAt(index));
    } catch (error) {
      failure = error;
    }
  }

  return {
    apply(given) {
      const step = normalised(root, given);
      const [path] = pathsOf(step) as [string];
      const depth = transaction?.journal.actions.length ?? 0;

      try {
        refuseForbiddenPaths(root, step);

        try {
          if (!failure) transaction ??= beginIndependent(root, options);
        } catch (error) {
          failure = error;
        }

        if (failure) return toProblem(new Error(asClause(causeOf(failure))), path, step.rule);
        if (!isDoneAlready(step)) perform(root, transaction!, step);

        return undefined;
      } catch (error) {
        if (transaction && !failure) takeBackStep(transaction, depth);

        return toProblem(error, path, step.rule);
      }
    },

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
    const transaction = begin(root, lock, {command: options.command, independent: false});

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
    const skipped = plan.steps.flatMap((step) => writer.apply(step) ?? []);

    return {applied: plan.steps.length - skipped.length, skipped};
  } finally {
    writer.close();
  }
}
