import {join} from 'node:path';
import {attempt, entryAt} from './entry.ts';
import {causeOf, DiskError} from './errors.ts';
import {discard, isUnfinished, Journal, JournalError, listRuns, setState, type RunFolder} from './journal.ts';
import {acquireLock, BusyError, type Lock} from './lock.ts';
import {STORE} from './forbidden-paths.ts';
import {revert} from './revert.ts';
import {describeProblem, rollBack} from './roll-back.ts';
import {fingerprintOf} from './transfer.ts';

/** Every file of an independent run is whole and right, so the run is closed where it stopped. */
function keepFinishedPart(root: string, journal: Journal): string[] {
  const last = journal.actions.at(-1);

  if (last && 'after' in last) {
    const content = attempt(() => fingerprintOf(join(root, last.path)));
    const neverHappened =
      last.do === 'create'
        ? content === undefined
        : content === last.before || !entryAt(journal.savedAt(journal.actions.length - 1));

    if (neverHappened) revert(root, journal, {depth: journal.actions.length - 1});
  }

  const count = journal.actions.length;

  journal.close();

  if (!count) {
    discard(journal.run);

    return [];
  }

  journal.setState('done');

  return [
    `Finished an interrupted '${journal.info.command}' where it stopped: ${count === 1 ? 'its 1 change is' : `its ${count} changes are`} kept, and can be undone.`,
  ];
}

function settle(root: string, run: RunFolder, lock: Lock): string[] {
  const journal = Journal.read(run);
  const {command, independent, tentative} = journal.info;

  if (run.state === 'applying' && independent && !tentative) return keepFinishedPart(root, journal);

  const summary =
    run.state === 'undoing'
      ? `Finished an interrupted undo of '${command}'.`
      : `Rolled back an interrupted '${command}'.`;

  return [
    summary,
    ...rollBack(root, journal, lock).map((conflict) => `Left alone: ${describeProblem(root, conflict)}.`),
  ];
}

/** For one who holds the lock. */
export function recoverLocked(root: string, lock: Lock): string[] {
  return listRuns(root)
    .filter(isUnfinished)
    .reverse()
    .flatMap((run) => {
      try {
        return settle(root, run, lock);
      } catch (error) {
        if (error instanceof DiskError && !(error instanceof JournalError)) throw error;
        if (!(error instanceof JournalError))
          throw new DiskError(`Cannot recover an interrupted run: ${causeOf(error)}.`);

        attempt(() => setState(run, 'kept'));

        return `${error.message} It was set aside as ${STORE}/runs/${run.id}.${run.state}, with any originals that it holds.`;
      }
    });
}

/**
 * Deals with a run that was interrupted, and returns what to tell the user. Call it before reading the project; when
 * there is nothing to do it costs a few system calls. With `look`, for a command that promises to change nothing, it
 * only warns. It throws a `DiskError` if a rollback fails.
 */
export function recover(root: string, {look = false}: {look?: boolean} = {}): string[] {
  if (!listRuns(root).some(isUnfinished)) return [];

  const warning = ['An earlier run was interrupted. The next run that fixes or undoes will finish it or roll it back.'];
  let lock: Lock;

  try {
    lock = acquireLock(root, {waitMs: 0});
  } catch (error) {
    // The run is still going on, or the project cannot be written.
    return error instanceof BusyError ? [] : warning;
  }

  try {
    if (look) return listRuns(root).some(isUnfinished) ? warning : [];

    return recoverLocked(root, lock);
  } finally {
    lock.release();
  }
}
