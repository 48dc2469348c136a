// A project has one baseline, at its root. Release 0.1.0 wrote one into the package that a run started in; such a
// one still hides its findings, and goes on recording those of its folder.
import {existsSync} from 'node:fs';
import {BASELINE_NAME} from '@coppice/config';
import {childPath, folderOf, isInside} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import type {Service} from '../service.ts';
import type {Baseline, TreeJudge} from './baseline.ts';
import type {Changes} from './changes.ts';
import type {KnownCounts} from './edits.ts';
import type {FileResult} from './result.ts';
import type {Selection} from './select.ts';

export type BaselineMode = 'hide' | 'record' | 'prune';

/** The baselines that apply to the files of one run. */
export class Baselines {
  /** Innermost first. */
  readonly #all: readonly Baseline[];
  readonly #mode: BaselineMode;

  /** The findings that were taken out so far. */
  hidden = 0;

  constructor(all: readonly Baseline[], mode: BaselineMode) {
    this.#all = all;
    this.#mode = mode;
  }

  /** The root's also takes the files outside the project. */
  #applyingTo(path: string): Baseline[] {
    return this.#all.filter(({folder, isAtRoot}) => isAtRoot || isInside(folder, path));
  }

  countsFor(path: string): KnownCounts {
    return Object.fromEntries(this.#applyingTo(path).flatMap((baseline) => baseline.countsFor(path)));
  }

  filter(result: FileResult): void {
    let left = result.places;

    // Two may know the same finding, and must not hide one each. A new record goes only into the innermost.
    for (const baseline of this.#applyingTo(result.path)) {
      const known = baseline.match(result, this.#mode === 'record' ? left : result.places);

      if (known.size > 0) left = left.filter((place) => !known.has(place));
    }

    this.hidden += result.places.length - left.length;
    result.places = left;
  }

  /** Writes what has to be written, with the run's fixes if there are any. Returns notes for the user. */
  async finish(changes: Changes | undefined): Promise<string[]> {
    const notes: string[] = [];

    for (const baseline of this.#all) notes.push(...(await baseline.finish(changes)));

    return notes;
  }
}

/** Undefined if there is none, and none is to be written. */
export async function openBaselines(
  service: Service,
  selection: Pick<Selection, 'files' | 'isDraft' | 'shard'>,
  mode: BaselineMode,
  judgesTree?: TreeJudge,
): Promise<Baselines | undefined> {
  const {root, cwd} = service;
  const nearest = new Map<string, string | undefined>();
  const folders = new Set<string>();

  // A project that stays open is not told when the command writes a baseline.
  const exists = selection.isDraft ? existsSync : service.host.kindOf;

  function nearestTo(folder: string): string | undefined {
    return memo(nearest, folder, () => {
      const above = folder === root ? undefined : nearestTo(folderOf(folder));

      if (!exists(childPath(folder, BASELINE_NAME))) return above;

      folders.add(folder);

      return folder;
    });
  }

  const owners = [...new Set([cwd, ...selection.files.map(folderOf)])].map((folder) =>
    nearestTo(isInside(root, folder) ? folder : root),
  );

  if (mode === 'record' && owners.includes(undefined)) folders.add(root);

  if (folders.size === 0) return undefined;

  const {Baseline} = await import('./baseline.ts');

  // A draft is not yet the project's, and shards would write over each other.
  const seesProject = !selection.isDraft && !selection.shard && !service.isDryRun;

  return new Baselines(
    [...folders]
      .sort((a, b) => b.length - a.length)
      .map((folder) => new Baseline(service, folder, {mode, seesProject, judgesTree})),
    mode,
  );
}
