import fs from 'node:fs';
import {dirname, join} from 'node:path';
import {isInside, upFrom} from '@coppice/paths';
import {toProblem} from './check-plan.ts';
import {attempt, entryAt, kindOfEntry} from './entry.ts';
import type {Problem} from './errors.ts';
import {flushFolders} from './flush.ts';
import {type Action, type Journal, pathsOfAction} from './journal.ts';
import {editsSinceMove} from './moved-files.ts';
import {childrenOf, contentOf, Overlay, type OverlayEntry} from './overlay.ts';
import {TouchedPaths} from './touched-paths.ts';
import {isBlank, Refusal, refuseLinksAbove, siblingOf, transfer} from './transfer.ts';

/** A path that could not be taken back. `saved` is where its original is. */
export interface Conflict extends Problem {
  saved?: string;
}

/** The disk, or an overlay on it for a dry run: one function decides how an action is taken back on either. */
interface RevertTarget {
  get(path: string): OverlayEntry | undefined;
  move(entry: OverlayEntry, to: string, from?: string): void;
  unlink(path: string): void;
  touch?(path: string): void;
  /** Removes a saved original that the project has too. */
  dropSaved?(path: string): void;
  makeFolder(path: string, mode: number): void;
  removeFolder(path: string): void;
}

const EDITED = 'was edited since';

function onDisk(path: string): OverlayEntry | undefined {
  const stats = entryAt(path);

  return stats && {kind: kindOfEntry(stats), origin: path};
}

const diskTarget = (root: string): RevertTarget => ({
  get(path) {
    refuseLinksAbove(root, path);

    // What an interrupted copy between devices left.
    if (entryAt(siblingOf(path))) fs.unlinkSync(siblingOf(path));

    return onDisk(path);
  },
  move({origin}, to) {
    if (fs.mkdirSync(dirname(to), {recursive: true}) !== undefined)
      flushFolders([...upFrom(dirname(to))].filter((folder) => isInside(root, folder)));

    transfer(origin!, to);
  },
  unlink: (path) => fs.unlinkSync(path),
  touch: (path) => attempt(() => fs.lutimesSync(path, new Date(), new Date())),
  dropSaved: (path) => fs.unlinkSync(path),
  makeFolder(path, mode) {
    fs.mkdirSync(path, {recursive: true});
    fs.chmodSync(path, mode);
  },
  removeFolder: (path) => fs.rmdirSync(path),
});

const overlayTarget = (overlay: Overlay): RevertTarget => ({
  get: (path) => overlay.get(path),
  move(entry, to, from) {
    if (from) overlay.delete(from);

    overlay.set(to, entry);
  },
  unlink: (path) => overlay.delete(path),
  makeFolder: (path) => overlay.set(path, overlay.get(path) ?? {kind: 'directory'}),
  removeFolder: (path) => overlay.delete(path),
});

const isSameFile = (a: OverlayEntry, b: OverlayEntry): boolean =>
  contentOf(a) !== undefined && contentOf(a) === contentOf(b);

/** Such a file has nothing to lose. */
const isLeftBlank = (entry: OverlayEntry | undefined): boolean => entry?.origin !== undefined && isBlank(entry.origin);

/** Does nothing for an action that never happened or was taken back already. Throws a `Refusal` rather than lose data. */
function takeBack(target: RevertTarget, root: string, action: Action, savedAt: string): void {
  const path = join(root, action.path);
  const present = target.get(path);

  switch (action.do) {
    case 'replace': {
      const saved = onDisk(savedAt);
      const content = present && contentOf(present);

      if (content === action.before && !(saved && content === action.after))
        return saved && target.dropSaved?.(savedAt);
      if (content !== action.after && !isLeftBlank(present))
        throw new Refusal(path, present ? EDITED : 'was removed since');
      if (!saved || contentOf(saved) !== action.before) throw new Refusal(path, 'has lost its saved original');

      target.move(saved, path);

      // With its old time, the file would look older than what was built from the fixed one.
      return target.touch?.(path);
    }

    case 'create':
      if (present && contentOf(present) !== action.after && !isLeftBlank(present)) throw new Refusal(path, EDITED);

      return present && target.unlink(path);

    case 'remove': {
      const saved = onDisk(savedAt);

      if (!present && !saved) throw new Refusal(path, 'has lost its saved original');
      if (present && saved && !isSameFile(present, saved)) throw new Refusal(path, 'was created again since');

      return present ? saved && target.dropSaved?.(savedAt) : target.move(saved!, path);
    }

    case 'move': {
      const to = join(root, action.to);
      const moved = target.get(to);

      if (!present && !moved) throw new Refusal(to, 'was removed since');
      if (!moved) return;
      if (!present) return target.move(moved, path, to);
      if (!isSameFile(present, moved)) throw new Refusal(path, 'was created again since');

      // A move between devices had made its copy, but not yet removed the original.
      return target.unlink(to);
    }

    case 'make-directory':
      // What was put there since is not ours to remove.
      return present?.kind === 'directory' && !childrenOf(present).size ? target.removeFolder(path) : undefined;

    case 'remove-directory':
      if (present && present.kind !== 'directory') throw new Refusal(path, 'was created again since');

      return target.makeFolder(path, action.mode);
  }
}

function conflictOf(error: unknown, root: string, journal: Journal, index: number): Conflict {
  const problem = toProblem(error, join(root, journal.actions[index]!.path));

  return entryAt(journal.savedAt(index)) ? {...problem, saved: journal.savedAt(index)} : problem;
}

export interface RevertCheck {
  /** Those that `revert` would meet. */
  conflicts: Conflict[];
  /** The moved files that have changed since. `revert` moves them back as they are. */
  edits: Problem[];
}

export function checkRevert(root: string, journal: Journal, onAction: () => void): RevertCheck {
  const target = overlayTarget(new Overlay(root));
  const conflicts: Conflict[] = [];
  const edits = new Map<string, Problem>();

  function noteEdits(action: Action): void {
    if (action.do !== 'move' || !action.files || target.get(join(root, action.path))) return;

    const path = join(root, action.to);
    const moved = target.get(path);

    for (const edit of moved ? editsSinceMove(path, moved, action.files) : []) edits.set(edit.path, edit);
  }

  for (let index = journal.actions.length - 1; index >= 0; index--) {
    onAction();

    try {
      noteEdits(journal.actions[index]!);
      takeBack(target, root, journal.actions[index]!, journal.savedAt(index));
    } catch (error) {
      conflicts.push(conflictOf(error, root, journal, index));
    }
  }

  for (const {path} of conflicts) edits.delete(path);

  return {conflicts, edits: [...edits.values()]};
}

/** Puts on the device what these actions, or taking them back, have changed. */
export function flushActions(root: string, journal: Journal, actions: readonly Action[]): void {
  const folders = actions.flatMap(pathsOfAction).map((path) => dirname(join(root, path)));

  flushFolders([...folders, journal.run.path]);
}

/**
 * Takes back the newest actions until `depth` are left, and passes over those that conflict. If the disk fails it
 * throws, and the journal still describes the project.
 *
 * Actions on separate paths are taken back as a batch. The journal forgets a batch only when the result is on the
 * device, and has forgotten it before the next one touches the same paths.
 */
export function revert(
  root: string,
  journal: Journal,
  {depth = 0, onAction}: {depth?: number; onAction?(): void} = {},
): Conflict[] {
  const target = diskTarget(root);
  const conflicts: Conflict[] = [];
  let touched = new TouchedPaths();
  let hasOnlyFolders = true;

  function endBatch(left: number): void {
    if (left >= journal.actions.length) return;

    flushActions(root, journal, journal.actions.slice(left));
    journal.popTo(left);
    touched = new TouchedPaths();
    hasOnlyFolders = true;
  }

  // A run that was killed may have shortened it without a flush.
  journal.flush();

  for (let index = journal.actions.length - 1; index >= depth; index--) {
    const action = journal.actions[index]!;
    const paths = pathsOfAction(action).map((path) => join(root, path));
    const isFolder = action.do === 'make-directory';

    // Empty folders inside each other hold nothing that their order could lose.
    if (!(isFolder && hasOnlyFolders) && paths.some((path) => touched.overlaps(path))) endBatch(index + 1);

    try {
      onAction?.();
      takeBack(target, root, action, journal.savedAt(index));
    } catch (error) {
      if (!(error instanceof Refusal)) {
        attempt(() => endBatch(index + 1));

        throw error;
      }

      conflicts.push(conflictOf(error, root, journal, index));
    }

    for (const path of paths) touched.add(path);

    hasOnlyFolders &&= isFolder;
  }

  endBatch(depth);

  return conflicts;
}
