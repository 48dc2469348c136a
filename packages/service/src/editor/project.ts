// One folder of an editor. Texts come without a byte order mark, and nothing is written.
import {messageOf} from '@coppice/config';
import {attempt} from '@coppice/disk';
import type {Place} from '@coppice/engine';
import {folderOf, isInside, nameOf} from '@coppice/paths';
import type {Rename} from '@coppice/project';
import {RuleFailure} from '../death.ts';
import {lintInMemory} from '../lint/one-file.ts';
import {Service} from '../service.ts';
import {realPathOf, Session} from '../session.ts';
import type {Choice} from '../task.ts';
import {ProjectThread, Superseded} from './project-thread.ts';
import type {Buffers, EditorOptions, MoveEdits} from './protocol.ts';

export interface EditorListener {
  /** Something keeps rules from running. It is told once, until the settings change. */
  onFault(message: string): void;
  onNote(message: string): void;
}

/** What an install changes, of the files that are watched. */
const LOCK_FILE = /^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;

export class EditorProject {
  readonly folder: string;
  readonly #session: Session;
  readonly #thread: ProjectThread;
  readonly #listener: EditorListener;
  /** Messages, and the rules whose faults were told. A rule may fail both on a file and on the tree. */
  readonly #told = new Set<string>();
  readonly #crashed = new Set<string>();
  /** By folder, or `tree`. A plugin that hangs as it loads would cost its time limit at every key. */
  readonly #broken = new Set<string>();

  constructor(folder: string, options: EditorOptions, listener: EditorListener) {
    const onNote = (note: string): void => void (this.#isNews(note) && listener.onNote(note));

    this.folder = realPathOf(folder);
    this.#listener = listener;
    this.#session = new Session(new Service(this.folder, {...options, onNote, cache: false, mostStrikes: 1}));
    this.#thread = new ProjectThread(
      this.folder,
      options,
      () => this.service.configuration.settingsIn(this.folder).limits,
    );
  }

  get service(): Service {
    return this.#session.service;
  }

  /** The settings and plugins of a file that are outside the folder, where the editor does not watch. */
  outerFilesOf(path: string): string[] {
    const settings = this.#broken.size > 0 ? [] : attempt(() => this.service.configuration.filesIn(folderOf(path)));

    return [...(settings ?? []).map((file) => file.path), ...this.#session.userFiles].filter(
      (file) => !isInside(this.folder, file),
    );
  }

  /** Without edits. Empty if the settings are broken. */
  async lint(path: string, text: string): Promise<Place[]> {
    const lintOnce = (): Promise<Place[] | undefined> =>
      this.#guarded(path, async () => (await this.#session.lintFile(path, text, {fix: false})).places);

    for (;;) {
      const places = (await lintOnce()) ?? [];
      const crashes = places.filter(({failure, rule}) => failure === 'crash' && !this.#crashed.has(rule));

      for (const {rule, message} of crashes) {
        this.#crashed.add(rule);

        if (this.#isNews(rule)) this.#listener.onFault(`${rule}, in ${this.service.shownName(path)}: ${message}`);
      }

      // A rule that hung has taken the others' findings with it, and is left out from now on.
      if (crashes.length === 0) return places.filter(({failure}) => failure !== 'crash');
    }
  }

  /** The findings that start on these lines, each with its edit if it has one. */
  async editsIn(path: string, text: string, lines: readonly [first: number, last: number]): Promise<Place[]> {
    const outcome = await this.#guarded(path, () =>
      lintInMemory(this.service, realPathOf(path), text, {edits: {known: {}, lines, most: 10}}),
    );

    return outcome?.places.filter(({edit}) => edit) ?? [];
  }

  /** What `--fix` would write, or with `choice` only some of it. */
  async fix(path: string, text: string, choice?: Omit<Choice, 'fix'>): Promise<string> {
    const outcome = await this.#guarded<{code?: string | undefined}>(path, () =>
      choice
        ? lintInMemory(this.service, realPathOf(path), text, {choice: {...choice, fix: true}})
        : this.#session.lintFile(path, text, {fix: true}),
    );

    return outcome?.code ?? text;
  }

  /** The findings of the project's rules in the open files. Undefined if the settings changed meanwhile. */
  async scan(buffers: Buffers): Promise<Map<string, Place[]> | undefined> {
    try {
      const found = this.#broken.has('tree') ? new Map<string, Place[]>() : await this.#thread.run('scan', buffers);

      return new Map([...found].map(([path, places]) => [path, places.filter(({failure}) => !failure)]));
    } catch (error) {
      if (error instanceof Superseded) return undefined;

      this.#broken.add('tree');
      this.#fault(error);

      return new Map();
    }
  }

  /** Rejects if `redlint move` would refuse. */
  planMoves(buffers: Buffers, renames: readonly Rename[]): Promise<MoveEdits> {
    return this.#thread.run('move', buffers, renames).catch((error: unknown) => {
      if (error instanceof Superseded) return this.planMoves(buffers, renames);

      throw error;
    });
  }

  /** These files or folders were changed, created or removed on the disk. */
  invalidate(paths: readonly string[]): Promise<void> {
    const isInstall = paths.some((path) => LOCK_FILE.test(nameOf(path)));

    return this.#session.inTurn(() => {
      // What a broken plugin imports is not known, so any change may have repaired it.
      const isNew = this.#session.invalidate(
        isInstall || this.#broken.size > 0 ? [...paths, this.service.root] : paths,
      );

      if (!isNew) return;

      if (this.#broken.size === 0) this.#told.clear();

      this.#broken.clear();
      this.#crashed.clear();
      this.#thread.stop();
    });
  }

  close(): Promise<void> {
    this.#thread.stop();

    return this.#session.inTurn(() => this.service.close());
  }

  #isNews(key: string): boolean {
    return !this.#told.has(key) && Boolean(this.#told.add(key));
  }

  #fault(error: unknown): void {
    const rule = error instanceof RuleFailure ? error.rule : undefined;

    if (this.#isNews(rule ?? messageOf(error))) this.#listener.onFault(messageOf(error));
  }

  #guarded<Result>(path: string, work: () => Promise<Result>): Promise<Result | undefined> {
    const folder = path.slice(0, -nameOf(path).length);

    return this.#session.inTurn(async () => {
      try {
        return this.#broken.has(folder) ? undefined : await work();
      } catch (error) {
        this.#broken.add(folder);

        return void this.#fault(error);
      }
    });
  }
}
