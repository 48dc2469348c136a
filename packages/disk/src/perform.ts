import fs from 'node:fs';
import {dirname, join} from 'node:path';
import type {Step} from '@coppice/filesystem';
import {Batch, blaming, type Change} from './batch.ts';
import {CHANGED, EXISTS, pathsOf, refuseReadOnly, refuseUnlessFile} from './check-plan.ts';
import {attempt, entryAt, kindOfEntry} from './entry.ts';
import {codeOf, type Problem} from './errors.ts';
import {hashOf} from './hash.ts';
import type {Journal} from './journal.ts';
import type {Lock} from './lock.ts';
import {recordMoved} from './moved-files.ts';
import {removeQuietly} from './store.ts';
import {folded} from './touched-paths.ts';
import {
  copyEntry,
  copyOwner,
  fingerprintOf,
  linkOrCopy,
  Refusal,
  refuseLinksAbove,
  siblingOf,
  transfer,
} from './transfer.ts';

type Write = Extract<Step, {kind: 'write'}>;

/** The names of one hard-linked file that have been replaced. */
interface LinkGroup {
  names: number;
  after: string;
  replaced: Set<string>;
}

function refuseIfTaken(path: string): void {
  if (entryAt(path)) throw new Refusal(path, EXISTS);
}

function refuseIfChanged(path: string, before: Uint8Array): void {
  if (!fs.readFileSync(path).equals(before)) throw new Refusal(path, CHANGED);
}

/**
 * Turns steps into journalled actions, and carries them out in batches. A step that needs the result of an earlier one
 * ends the batch.
 */
export class Performer {
  readonly #root: string;
  readonly #journal: Journal;
  readonly #lock: Lock;
  readonly #linkGroups = new Map<string, LinkGroup>();
  #batch = new Batch();
  /** The hard-linked files that the batch replaces. */
  readonly #linksInBatch = new Set<string>();
  /** The folders of the batch that could not be renamed, as work that moves their entries. */
  #fallbacks: (() => void)[] = [];
  #drafts: string[] = [];
  #step!: Step;

  constructor(root: string, journal: Journal, lock: Lock) {
    this.#root = root;
    this.#journal = journal;
    this.#lock = lock;
  }

  /** When it returns, the steps are on the device. After a `StepFailure`, what it added to the journal has to be taken back. */
  perform(steps: readonly Step[]): void {
    try {
      for (const step of steps) blaming(step, () => this.#prepare(step));

      this.#endBatch();
    } catch (error) {
      this.#drafts.forEach(removeQuietly);
      this.#startBatch();
      this.#fallbacks = [];

      throw error;
    } finally {
      this.#drafts = [];
    }
  }

  /** The files that no longer share their content with all of their other names. */
  get unlinked(): Problem[] {
    return [...this.#linkGroups.values()]
      .filter(({names, replaced}) => replaced.size < names)
      .map(({replaced: [path]}) => ({path: path!, reason: 'was a hard link; its other names keep the old content'}));
  }

  #prepare(step: Step): void {
    this.#step = step;
    this.#lock.refresh();
    this.#catchUp(...pathsOf(step));

    for (const path of pathsOf(step)) refuseLinksAbove(this.#root, path);

    if (step.kind === 'write') this.#write(step);
    else if (step.kind === 'make-directory') this.#makeFolders(step.path);
    else if (step.kind === 'remove') this.#remove(step.path);
    else if (step.kind === 'copy') this.#copy(step.from, step.to);
    else this.#move(step.from, step.to);
  }

  #add(change: Omit<Change, 'step'>): void {
    this.#batch.add({...change, step: this.#step});
  }

  #startBatch(): void {
    this.#batch = new Batch();
    this.#linksInBatch.clear();
  }

  #endBatch(): void {
    const step = this.#step;

    while (!this.#batch.isEmpty) {
      this.#batch.carryOut(this.#root, this.#journal, this.#lock);
      this.#startBatch();

      for (const fallback of this.#fallbacks.splice(0)) fallback();
    }

    this.#step = step;
  }

  /** Makes the disk show what the earlier steps leave at these paths. */
  #catchUp(...paths: string[]): void {
    if (paths.some((path) => this.#batch.touches(path))) this.#endBatch();
  }

  /** New content is prepared inside the run's folder, so an interruption leaves nothing among the project's files. */
  #newDraft(): string {
    const draft = join(this.#journal.run.path, `${this.#drafts.length}.new`);

    this.#drafts.push(draft);

    return draft;
  }

  #makeFolders(path: string, mode?: number): void {
    const planned = this.#batch.folderAt(path);

    if (planned === path) return;

    // Only the file system knows whether two spellings are one folder.
    if (planned) this.#endBatch();

    const stats = path === this.#root ? fs.statSync(path) : entryAt(path);

    if (stats?.isDirectory()) return;
    if (stats) throw new Refusal(path, EXISTS);

    this.#makeFolders(dirname(path));

    this.#add({
      action: {do: 'make-directory', path},
      make() {
        fs.mkdirSync(path);

        if (mode !== undefined) fs.chmodSync(path, mode | 0o700);
      },
    });
  }

  #makeRoomFor(path: string): void {
    this.#makeFolders(dirname(path));
    refuseIfTaken(path);
  }

  #create(path: string, prepare: (draft: string) => void): void {
    const draft = this.#newDraft();

    prepare(draft);
    this.#makeRoomFor(path);

    this.#add({
      action: {do: 'create', path, after: fingerprintOf(draft)!},
      draft,
      make() {
        refuseIfTaken(path);
        transfer(draft, path);
      },
    });
  }

  #write(step: Write): void {
    if (step.before) return this.#replace(step, step.before);

    this.#create(step.path, (draft) => {
      fs.writeFileSync(draft, step.after, {flag: 'wx'});

      if (step.mode !== undefined) fs.chmodSync(draft, step.mode & 0o777);
    });
  }

  #replace({path, after, mode}: Write, before: Uint8Array): void {
    const stats = entryAt(path);

    refuseUnlessFile(path, stats && kindOfEntry(stats));
    refuseReadOnly(path, path, stats!);

    const {dev, ino, nlink} = stats!;
    const inode = `${dev} ${ino}`;

    if (this.#linksInBatch.has(inode)) this.#endBatch();
    if (nlink > 1) this.#linksInBatch.add(inode);

    const afterHash = hashOf(after);
    const group = this.#linkGroups.get(inode);
    const [first] = group?.after === afterHash ? group.replaced : [];
    const twin = first !== undefined && attempt(() => fingerprintOf(first)) === afterHash ? first : undefined;
    const draft = this.#newDraft();

    refuseIfChanged(path, before);

    if (twin) {
      linkOrCopy(twin, draft);
    } else {
      fs.writeFileSync(draft, after, {flag: 'wx', mode: 0o600});
      copyOwner(draft, stats!);
      fs.chmodSync(draft, mode === undefined ? stats!.mode : mode & 0o777);
    }

    this.#add({
      action: {do: 'replace', path, before: hashOf(before), after: afterHash},
      draft,
      make: () => {
        // Again, as late as can be. What an editor writes into the old file even later lands in the saved original.
        refuseIfChanged(path, before);
        transfer(draft, path);

        if (twin) group!.replaced.add(path);
        else if (nlink > 1 && !group)
          this.#linkGroups.set(inode, {names: nlink, after: afterHash, replaced: new Set([path])});
      },
    });
  }

  /**
   * A folder cannot be renamed to another device, nor out of a lower layer of a container's file system. Its action
   * then stays in the journal as one that never happened, and those for its entries follow.
   */
  #renameOrElse(step: Step, from: string, to: string, entryByEntry: (names: string[], mode: number) => void): void {
    try {
      transfer(from, to);
    } catch (error) {
      const stats = entryAt(from);

      if (codeOf(error) !== 'EXDEV' || !stats?.isDirectory()) throw error;

      const mode = stats.mode & 0o7777;
      const names = fs.readdirSync(from);

      if (names.includes('.git')) throw new Refusal(from, 'holds a git repository, and cannot be moved in one step');

      this.#fallbacks.push(() =>
        blaming(step, () => {
          this.#step = step;
          entryByEntry(names, mode);
          this.#catchUp(from);
          this.#add({action: {do: 'remove-directory', path: from, mode}, make: () => fs.rmdirSync(from)});
        }),
      );
    }
  }

  #remove(path: string): void {
    const step = this.#step;

    if (!entryAt(path)) return;

    this.#add({
      action: {do: 'remove', path},
      make: (saved) =>
        this.#renameOrElse(step, path, saved, (names) => {
          for (const name of names) this.#remove(join(path, name));
        }),
    });
  }

  #move(from: string, to: string): void {
    // Where case does not count, `to` seems to exist until `from` is out of the way.
    if (folded(from) === folded(to)) {
      this.#rename(from, siblingOf(from, 'rename'));
      this.#rename(siblingOf(from, 'rename'), to);
    } else {
      this.#rename(from, to);
    }
  }

  #rename(from: string, to: string): void {
    const step = this.#step;

    this.#catchUp(from, to);

    if (!entryAt(from)) throw new Refusal(from, 'does not exist');

    this.#makeRoomFor(to);

    this.#add({
      action: {do: 'move', path: from, to, files: recordMoved(from)},
      make: () => {
        refuseIfTaken(to);

        this.#renameOrElse(step, from, to, (names, mode) => {
          this.#makeFolders(to, mode);

          for (const name of names) this.#rename(join(from, name), join(to, name));
        });
      },
    });
  }

  #copy(from: string, to: string): void {
    const stats = fs.lstatSync(from);

    if (!stats.isDirectory()) return this.#create(to, (draft) => copyEntry(from, draft));

    const names = fs.readdirSync(from).filter((name) => name !== '.git' && name !== '.coppice');

    this.#makeRoomFor(to);
    this.#makeFolders(to, stats.mode & 0o7777);

    for (const name of names) this.#copy(join(from, name), join(to, name));
  }
}
