import {fstatSync, lstatSync} from 'node:fs';
import {resolve} from 'node:path';
import {attempt, findRepository} from '@coppice/disk';
import type {Step} from '@coppice/filesystem';
import {isInside, upFrom} from '@coppice/paths';
import type {Service} from '../service.ts';
import {createIgnoredTest} from '../tree/git-ignored.ts';
import {type Watcher, watchFiles} from './watcher.ts';

const stampOf = (path: string): string | undefined =>
  attempt(
    () =>
      [lstatSync(path)].map((stats) =>
        stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.mtimeMs}`,
      )[0],
  );

/** Each round prints something, so a log of it in the project would start the next. */
function isLog(path: string): boolean {
  const file = attempt(() => lstatSync(path, {bigint: true}));
  const outputs = [1, 2].map((descriptor) => attempt(() => fstatSync(descriptor, {bigint: true})));

  return (
    path.endsWith('.log') || outputs.some((each) => each?.isFile() && each.ino === file?.ino && each.dev === file.dev)
  );
}

export const pathsOfStep = (step: Step): string[] => ('path' in step ? [step.path] : [step.from, step.to]);

/** The user's changes to a project, one batch at a time, without those that the run made itself. */
export class UserChanges {
  readonly #pending = new Set<string>();
  /** Each path that a run wrote, as that left it. */
  readonly #own = new Map<string, string | undefined>();
  #watcher: Watcher | undefined;
  #wake: (() => void) | undefined;

  /** `paths` are those that the user named, which may lead out of the project. */
  async start(service: Service, paths: readonly string[]): Promise<void> {
    const {root, cwd, options} = service;
    const named = [...paths, ...(options.rulesdirs ?? [])].map((path) => resolve(cwd, path));
    const isIgnoredByGit = findRepository(root) ? createIgnoredTest(root) : () => false;
    const isNamed = (path: string): boolean =>
      named.some((each) => each !== cwd && each !== root && (isInside(each, path) || isInside(path, each)));

    this.#watcher = await watchFiles([root, ...named.filter((path) => !isInside(root, path) && stampOf(path))], {
      // A broken configuration ignores nothing.
      isIgnored: (path, isFolder) =>
        isFolder &&
        isInside(root, path) &&
        !isNamed(path) &&
        Boolean(attemptIgnored(service, path) || isIgnoredByGit(path, true)),
      onChange: (batch) => {
        for (const path of batch) this.#pending.add(path);

        this.#wake?.();
      },
      onError: service.note,
    });
  }

  async stop(): Promise<void> {
    await this.#watcher?.close();
  }

  /** For settings and plugins that are outside the project, or in a folder that it ignores. */
  watchToo(paths: readonly string[]): void {
    this.#watcher?.add(paths);
  }

  /** Call it right after the run has changed these. */
  recordOwn(paths: readonly string[]): void {
    for (const path of paths) this.#own.set(path, stampOf(path));
  }

  /** Waits until there is one. */
  async next(): Promise<string[]> {
    for (;;) {
      const batch = [...this.#pending].filter((path) => !this.#isOwn(path) && !isLog(path));

      this.#pending.clear();

      if (batch.length > 0) return batch;

      await new Promise<void>((wake) => (this.#wake = wake));
    }
  }

  #isOwn(path: string): boolean {
    if (this.#own.has(path) && this.#own.get(path) === stampOf(path)) return true;

    // What stood in a folder that the run moved or removed.
    const isGoneWithFolder =
      [...upFrom(path)].some((folder) => this.#own.has(folder) && !this.#own.get(folder)) && !stampOf(path);

    this.#own.delete(path);

    // A file is written under a passing name first.
    return isGoneWithFolder || /\.coppice-[^\\/]*$/.test(path);
  }
}

function attemptIgnored({configuration}: Service, folder: string): boolean {
  try {
    return configuration.isIgnored(folder, true);
  } catch {
    return false;
  }
}
