import {join} from 'node:path';
import {attempt, entryAt} from './entry.ts';
import {DiskError, type Problem} from './errors.ts';
import {Journal, listRuns, pathsOfAction, type RunFolder, type RunInfo, setState} from './journal.ts';
import {acquireLock, type LockOptions} from './lock.ts';
import {relativePath} from '@coppice/paths';
import {recoverLocked} from './recover.ts';
import {checkRevert, type Conflict} from './revert.ts';
import {rollBack} from './roll-back.ts';

export interface UndoOptions extends LockOptions {
  /** Restores what it can even of a run whose steps depend on each other. It never overwrites an edit. */
  force?: boolean;
  /** How the user asks for `force`. */
  forceCommand?: string;
  /** Only says what would happen. */
  dryRun?: boolean;
}

export interface UndoResult {
  /**
   * `refused`: the conflicts stopped it, and nothing was changed. `recovered`: the last run was an interrupted one.
   * `set-aside`: its journal cannot be read, and `force` took it out of the way.
   */
  outcome: 'undone' | 'refused' | 'recovered' | 'set-aside' | 'nothing';
  run?: RunInfo;
  dryRun?: boolean;
  restored: string[];
  conflicts: Conflict[];
  /** The files that went back to their old place with what was edited since. */
  movedWithEdits?: Problem[];
  /** Where a run that was set aside is. */
  folder?: string;
}

/** A run as its folder shows it. */
export interface PastRun extends RunFolder {
  /** Undefined if its journal cannot be read. */
  info: RunInfo | undefined;
  /** When it began, in milliseconds. */
  time: number;
  /** What undo would restore. */
  paths: string[];
  /** These too, and where the moves led. */
  touched: string[];
}

export const isUndoable = ({state}: RunFolder): boolean => state !== 'kept' && state !== 'discarded';

const findLastRun = (root: string): RunFolder | undefined => listRuns(root).findLast(isUndoable);

/** Without the folders that were only made on the way, and the name between the two steps of a change of case. */
function pathsToRestore(root: string, {actions}: Journal): string[] {
  const own = actions.filter((action) => action.do !== 'make-directory' && !action.path.includes('.coppice-rename-'));

  return [...new Set((own.length > 0 ? own : actions).map(({path}) => join(root, path)))];
}

/** The folder may hold the only copy of the originals, so it is renamed and never removed. */
function setAside(root: string, run: RunFolder, error: Error, {force, forceCommand, dryRun}: UndoOptions): UndoResult {
  if (!force || dryRun) {
    throw new DiskError(
      `${error.message} Nothing was changed. Keep '${relativePath(root, run.path)}': its files named *.old are the originals.` +
        (forceCommand ? ` To set that run aside and reach the earlier ones: ${forceCommand}` : ''),
    );
  }

  setState(run, 'kept');

  return {outcome: 'set-aside', restored: [], conflicts: [], folder: run.path};
}

/** Restores what the last run changed; each further call goes one run back. Throws a `DiskError`. */
export function undo(root: string, options: UndoOptions = {}): UndoResult {
  const nothing: UndoResult = {outcome: 'nothing', restored: [], conflicts: []};

  if (!findLastRun(root)) return nothing;

  const lock = acquireLock(root, options);

  try {
    const wanted = findLastRun(root);

    if (!options.dryRun) for (const notice of recoverLocked(root, lock)) options.onNotice?.(notice);

    const run = findLastRun(root);

    if (!run || run.id !== wanted?.id) return {...nothing, outcome: wanted ? 'recovered' : 'nothing'};

    let journal: Journal;

    try {
      journal = Journal.read(run);
    } catch (error) {
      return setAside(root, run, error as Error, options);
    }

    const paths = pathsToRestore(root, journal);
    const {conflicts: expected, edits} = checkRevert(root, journal, lock.refresh);
    const obstacles = [...expected, ...edits];
    const mayPassOver = options.force || (journal.info.independent && obstacles.length < journal.actions.length);

    if (obstacles.length && !mayPassOver)
      return {outcome: 'refused', run: journal.info, restored: [], conflicts: obstacles};

    const conflicts = options.dryRun ? expected : rollBack(root, journal, lock);
    const left = new Set(conflicts.map(({path}) => path));

    return {
      outcome: 'undone',
      run: journal.info,
      dryRun: options.dryRun,
      restored: paths.filter((path) => !left.has(path)),
      conflicts,
      movedWithEdits: edits,
    };
  } finally {
    lock.release();
  }
}

/** Newest first. It takes no lock and changes nothing. */
export function pastRunsIn(root: string): PastRun[] {
  const runs = listRuns(root).filter(({state}) => state !== 'discarded');

  return runs.reverse().map((run) => {
    // Undo has to get to a damaged journal too, and say so.
    const journal = attempt(() => Journal.read(run));

    return {
      ...run,
      info: journal?.info,
      time: Date.parse(journal?.info.time ?? '') || (entryAt(run.path)?.mtimeMs ?? 0),
      paths: journal ? pathsToRestore(root, journal) : [],
      touched: journal?.actions.flatMap(pathsOfAction).map((path) => join(root, path)) ?? [],
    };
  });
}
