import {resolve} from 'node:path';
import type {Plan, Step} from '@coppice/filesystem';
import {causeOf, DiskError} from './errors.ts';
import type {Lock} from './lock.ts';
import {rollBack} from './roll-back.ts';
import {
  type ApplyOptions,
  begin,
  finish,
  normalised,
  performAll,
  PlanError,
  refuseUnlessPossible,
  takeLock,
  type Transaction,
} from './transaction.ts';

/**
 * Puts plans on the disk to be tested, one at a time, and holds the lock until it is closed. Only `keep` makes a run
 * that can be undone. If the process dies before that, the next run rolls the plan back.
 */
export class Trial {
  readonly #root: string;
  readonly #options: ApplyOptions;
  readonly #lock: Lock;
  #transaction: Transaction | undefined;

  constructor(root: string, options: ApplyOptions) {
    this.#root = resolve(root);
    this.#options = options;
    this.#lock = takeLock(this.#root, options);
    this.#lock.keepAlive();
  }

  /** Adds steps to what is on trial. If one fails, the whole trial is taken back and a `PlanError` says why. */
  apply({steps: given, independent = false}: Omit<Plan, 'root'>): void {
    const steps = given.map((step): Step => normalised(this.#root, step));

    refuseUnlessPossible({root: this.#root, steps});

    const transaction =
      this.#transaction ?? begin(this.#root, this.#lock, this.#options, {independent, tentative: true});

    this.#transaction = undefined;
    performAll(this.#root, transaction, steps);
    this.#transaction = transaction;
  }

  /** A file that something else has changed since is left alone, and a `PlanError` says where its original is. */
  takeBack(): void {
    const {journal} = this.#transaction ?? {};

    this.#transaction = undefined;

    const conflicts = journal ? rollBack(this.#root, journal, this.#lock) : [];

    if (conflicts.length > 0)
      throw new PlanError(
        this.#root,
        conflicts,
        'The command or an editor changed that during the test, so it stays as it is. The rest was taken back.',
      );
  }

  keep(): void {
    try {
      if (this.#transaction) finish(this.#root, this.#transaction, this.#options);
    } catch (error) {
      throw new DiskError(`Cannot finish the journal: ${causeOf(error)}.`);
    }

    this.#transaction = undefined;
  }

  /** Takes back what was not kept. */
  close(): void {
    try {
      this.takeBack();
    } finally {
      this.#lock.release();
    }
  }
}
