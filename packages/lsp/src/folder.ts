// One workspace folder: its project, and the findings of the rules that see all of it.
import type {Place} from '@coppice/engine';
import {
  type Buffers,
  EditorProject,
  type EditorListener,
  type EditorOptions,
  watchProject,
  watchSingleFiles,
} from '@coppice/service/editor';
import {followLines} from './findings.ts';

/** A scan takes a core for a while, so it waits for a pause in the typing: a few times what the last scan took. */
const PAUSE_PER_SCAN = 4;
const PAUSE_MS = 600;
const LONGEST_PAUSE_MS = 5000;

export interface FolderListener extends EditorListener {
  buffersOf(folder: Folder): Buffers;
  /** The findings of the open files may have changed. */
  onStale(folder: Folder): void;
}

export class Folder {
  readonly project: EditorProject;
  /** Grows when something besides a file's own text may have changed its findings. */
  generation = 0;
  readonly #listener: FolderListener;
  #scanned: {buffers: Buffers; places: Map<string, Place[]>} = {buffers: new Map(), places: new Map()};
  #timer: NodeJS.Timeout | undefined;
  #pause = PAUSE_MS;
  #state: 'idle' | 'scanning' | 'outdated' | 'closed' = 'idle';
  /** Each gives what ends it. */
  readonly #watches: Promise<() => Promise<void>>[] = [];
  readonly #outerFiles = new Set<string>();

  constructor(path: string, options: EditorOptions, listener: FolderListener) {
    this.project = new EditorProject(path, options, listener);
    this.#listener = listener;
  }

  watch(): void {
    this.#watches.push(watchProject(this.project, (paths) => void this.changed(paths)));
  }

  /** From then on, a change to the file's settings or plugins is seen even if they are outside the folder. */
  async lint(path: string, text: string): Promise<Place[]> {
    const places = await this.project.lint(path, text);
    const added = this.project.outerFilesOf(path).filter((file) => !this.#outerFiles.has(file));

    if (added.length > 0 && this.#state !== 'closed') {
      for (const file of added) this.#outerFiles.add(file);

      this.#watches.push(watchSingleFiles(added, (paths) => void this.changed(paths), this.#listener.onNote));
      await this.#watches.at(-1);
    }

    return places;
  }

  async changed(paths: readonly string[]): Promise<void> {
    await this.project.invalidate(paths);
    this.generation++;
    this.#listener.onStale(this);
    this.scanSoon(PAUSE_MS);
  }

  placesIn(path: string, text: string): Place[] {
    const {buffers, places} = this.#scanned;

    return followLines(places.get(path) ?? [], buffers.get(path) ?? '', text);
  }

  scanSoon(pause = this.#pause): void {
    clearTimeout(this.#timer);

    if (this.#state === 'scanning') this.#state = 'outdated';

    if (this.#state === 'idle') this.#timer = setTimeout(() => void this.#scan(), pause);
  }

  async close(): Promise<void> {
    this.#state = 'closed';
    clearTimeout(this.#timer);

    for (const stop of await Promise.all(this.#watches)) await stop();

    await this.project.close();
  }

  async #scan(): Promise<void> {
    const buffers = this.#listener.buffersOf(this);
    const summary = (places: Map<string, Place[]>): string =>
      JSON.stringify([...places].filter(([, list]) => list.length > 0));

    this.#state = 'scanning';

    const started = performance.now();
    const places = buffers.size > 0 ? await this.project.scan(buffers) : new Map<string, Place[]>();
    const state = this.#state as 'scanning' | 'outdated' | 'closed';

    if (state === 'closed') return;

    const shown = new Map([...buffers].map(([path, text]) => [path, this.placesIn(path, text)]));

    this.#state = 'idle';
    this.#pause = Math.min(Math.max((performance.now() - started) * PAUSE_PER_SCAN, PAUSE_MS), LONGEST_PAUSE_MS);

    if (places) this.#scanned = {buffers, places};

    if (places && summary(places) !== summary(shown)) this.#listener.onStale(this);

    if (state === 'outdated' || !places) this.scanSoon();
  }
}
