import {join} from 'node:path';
import {attempt, entryAt} from './entry.ts';
import {causeOf, DiskError} from './errors.ts';
import {type Action, isUnfinished, Journal, JournalError, listRuns, setState, type RunFolder} from './journal.ts';
import {acquireLock, BusyError, type Lock} from './lock.ts';
import {STORE} from './forbidden-paths.ts';
import {type Conflict, flushActions, revert} from './revert.ts';
import {describeProblem, rollBack} from './roll-back.ts';
import {removeQuietly} from './store.ts';
import {fingerprintOf, isBlank, refuseLinksAbove, transfer} from './transfer.ts';

const leftAlone = (root: string, conflicts: readonly Conflict[]): string[] =>
  conflicts.map((conflict) => `Left alone: ${describeProblem(root, conflict)}.`);

/** A disk that ignores flushes, or release 0.1.0, which made none, can leave a replaced file without its content. */
function restoreIfBlank(root: string, action: Action, saved: string): string[] {
  const path = join(root, action.path);

  const isRestorable = attempt(() => {
    refuseLinksAbove(root, path);

    return (
      action.do === 'replace' &&
      isBlank(path) &&
      ![action.before, action.after].includes(fingerprintOf(path)!) &&
      fingerprintOf(saved) === action.before
    );
  });

  if (!isRestorable) return [];

  transfer(saved, path);

  return [`Restored '${action.path}', which was left empty.`];
}

function hasHappened(root: string, action: Action, saved: string): boolean {
  if (!('after' in action)) return true;

  const content = attempt(() => fingerprintOf(join(root, action.path)));

  return action.do === 'create' ? content !== undefined : content !== action.before && entryAt(saved) !== undefined;
}

/** Every file of an independent run is whole and right, so the run is closed where it stopped. */
function keepFinishedPart(root: string, journal: Journal, lock: Lock): string[] {
  const notices: string[] = [];

  const happened = journal.actions.map((action, index) => {
    lock.refresh();
    notices.push(...restoreIfBlank(root, action, journal.savedAt(index)));

    return hasHappened(root, action, journal.savedAt(index));
  });

  const count = happened.filter(Boolean).length;

  if (!count) return [...notices, ...leftAlone(root, rollBack(root, journal, lock))];

  revert(root, journal, {depth: happened.lastIndexOf(true) + 1, onAction: lock.refresh});

  // A power cut may keep any part of the last batch. The saved original of a file that stayed is a hard link to it.
  for (const index of journal.actions.keys()) if (!happened[index]) removeQuietly(journal.savedAt(index));

  flushActions(root, journal, journal.actions);
  journal.setState('done');

  return [
    `Finished an interrupted '${journal.info.command}' where it stopped: ${count === 1 ? 'its 1 change is' : `its ${count} changes are`} kept, and can be undone.`,
    ...notices,
  ];
}

function settle(root: string, run: RunFolder, lock: Lock): string[] {
  const journal = Journal.read(run);
  const {command, independent, tentative} = journal.info;

  if (run.state === 'applying' && independent && !tentative) return keepFinishedPart(root, journal, lock);

  const summary =
    run.state === 'undoing'
      ? `Finished an interrupted undo of '${command}'.`
      : `Rolled back an interrupted '${command}'.`;

  return [summary, ...leftAlone(root, rollBack(root, journal, lock))];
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
