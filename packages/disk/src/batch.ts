// A flush for each file would take longer than the fix. Actions that do not depend on each other share their flushes.
import {dirname} from 'node:path';
import type {Step} from '@coppice/filesystem';
import {relativePath} from '@coppice/paths';
import {flushFile, flushFolders} from './flush.ts';
import {type Action, type Journal, pathsOfAction} from './journal.ts';
import type {Lock} from './lock.ts';
import {folded, TouchedPaths} from './touched-paths.ts';
import {linkOrCopy} from './transfer.ts';

/** An action that is prepared, and has not yet changed the project. */
export interface Change {
  step: Step;
  /** With absolute paths. */
  action: Action;
  /** The file in the run's folder that holds the new content. */
  draft?: string;
  /** Changes the project. `saved` is the place for the original. */
  make(saved: string): void;
}

/** Says which step an error belongs to, since a batch is carried out after later steps were prepared. */
export class StepFailure extends Error {
  readonly step: Step;

  constructor(step: Step, cause: unknown) {
    super('A step failed.', {cause});
    this.step = step;
  }
}

export function blaming(step: Step, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof StepFailure ? error : new StepFailure(step, error);
  }
}

function relativeTo(root: string, action: Action): Action {
  const path = relativePath(root, action.path);

  return action.do === 'move' ? {...action, path, to: relativePath(root, action.to)} : {...action, path};
}

export class Batch {
  readonly #touched = new TouchedPaths();
  /** By folded path. They are made first, so the other changes may put things into them. */
  readonly #folders = new Map<string, Change>();
  readonly #others: Change[] = [];

  get isEmpty(): boolean {
    return this.#folders.size + this.#others.length === 0;
  }

  /** Is the disk at this path not yet what the batch will leave there? */
  touches(path: string): boolean {
    return this.#touched.overlaps(path);
  }

  /** The folder that it will make under this name, in whichever case. */
  folderAt(path: string): string | undefined {
    return this.#folders.get(folded(path))?.action.path;
  }

  add(change: Change): void {
    const {action} = change;

    if (action.do === 'make-directory') {
      this.#folders.set(folded(action.path), change);
      this.#touched.addWayTo(action.path);
    } else {
      this.#others.push(change);

      for (const path of pathsOfAction(action)) this.#touched.add(path);
    }
  }

  /**
   * Each stage is on the device before the next begins: the journal, the originals and the new contents, the new
   * folders, the other changes. After a `StepFailure`, all that it added to the journal has to be taken back.
   */
  carryOut(root: string, journal: Journal, lock: Lock): void {
    const folders = [...this.#folders.values()];
    const changes = [...folders, ...this.#others];
    const indexes = new Map(changes.map((change, index) => [change, journal.actions.length + index]));

    function forEach(group: readonly Change[], work: (change: Change, saved: string) => void): void {
      for (const change of group) {
        blaming(change.step, () => {
          lock.refresh();
          work(change, journal.savedAt(indexes.get(change)!));
        });
      }
    }

    blaming(changes[0]!.step, () => {
      forEach(changes, ({action}) => journal.push(relativeTo(root, action)));
      journal.flush();

      forEach(changes, ({action}, saved) => action.do === 'replace' && linkOrCopy(action.path, saved));

      forEach(changes, ({action, draft}, saved) => {
        if (draft) flushFile(draft);
        if (action.do === 'replace') flushFile(saved);
      });

      flushFolders([journal.run.path]);

      forEach(folders, ({make}, saved) => make(saved));
      flushFolders(folders.flatMap(({action: {path}}) => [dirname(path), path]));

      forEach(this.#others, ({make}, saved) => make(saved));
      flushFolders([...this.#others.flatMap(({action}) => pathsOfAction(action).map(dirname)), journal.run.path]);
    });
  }
}
