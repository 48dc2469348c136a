import {Worker} from 'node:worker_threads';
import {installedFile, messageOf, type Settings, UserError} from '@coppice/config';
import type {Confined} from '../confine.ts';
import type {Death} from '../death.ts';
import {MEGABYTE, memoryFor, secondsFor} from '../limits.ts';
import type {LintOptions, Outcome, Task} from '../task.ts';
import {LOADING, type Reply, RULE, type SentTask, SLOTS, TASK, type WorkerSetup} from './protocol.ts';

export interface ThreadOptions {
  lint: LintOptions;
  /** Its first work is to fix, which runs other code than a lint. */
  fixes: boolean;
  watchesRules: boolean;
  /** No other thread lints, so this one may tune the compiler of the whole process. */
  mayTune: boolean;
  /** The process is Coppice's own, and not that of a program that calls it. */
  ownsProcess?: boolean;
  stackMb?: number;
  heapMb: number;
}

/** Undefined for a task that was waiting behind the one that killed the worker. */
export type Answer = Confined<Outcome> | undefined;

interface Pending {
  task: Task;
  resolve(answer: Answer): void;
  reject(error: Error): void;
}

const WATCH_MS = 25;
const LONGEST_GAP_MS = 1000;

// A syntax tree lives for one file. With room for a few, most die young, and are never copied.
const YOUNG_HEAP_MB = 96;

// As much as the main thread has, so that the same files count as deep on both.
const DEFAULT_STACK_MB = 1.2;

const LOAD_FAULTS: Record<Death['cause'], string> = {
  time: 'it never finished loading',
  memory: 'it ran out of memory',
  exit: 'it ended the process with exit code',
  error: 'it threw:',
};

/** One worker, and the watch over it. After a death it takes no more tasks. */
export class Thread {
  isAlive = true;
  readonly #worker: Worker;
  readonly #abilities: Pick<ThreadOptions, 'watchesRules' | 'heapMb'>;
  readonly #status = new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT));
  readonly #names: (string | undefined)[] = [undefined];
  readonly #pending = new Map<number, Pending>();
  readonly #settingsIds = new Map<Settings, number>();
  readonly #timer = setInterval(() => this.#watch(), WATCH_MS).unref();
  #watched = {id: 0, elapsed: 0, memory: 0};
  #lastWatch = 0;
  #lastId = 0;
  #death: Death | undefined;
  /** The task that went over a limit. The worker may get past it before it stops. */
  #overLimit: number | undefined;

  constructor({
    lint,
    fixes,
    watchesRules,
    mayTune,
    ownsProcess = false,
    stackMb = DEFAULT_STACK_MB,
    heapMb,
  }: ThreadOptions) {
    this.#abilities = {watchesRules, heapMb};
    this.#worker = new Worker(installedFile('bin/worker.js'), {
      workerData: {
        options: lint,
        fixes,
        status: this.#status,
        watchesRules,
        mayTune,
        ownsProcess,
      } satisfies WorkerSetup,
      resourceLimits: {stackSizeMb: stackMb, maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: YOUNG_HEAP_MB},
    });

    this.#worker.on('message', (reply: Reply) => this.#receive(reply));
    this.#worker.on('exit', (code) => this.#onExit(this.#death ?? {cause: 'exit', detail: String(code)}));
    this.#worker.on('error', (error: NodeJS.ErrnoException | undefined) => {
      const isMemory = error?.code === 'ERR_WORKER_OUT_OF_MEMORY';

      this.#death ??= isMemory ? {cause: 'memory'} : {cause: 'error', detail: messageOf(error), stack: error?.stack};
    });
  }

  canServe({watchesRules, heapMb}: ThreadOptions): boolean {
    return (this.#abilities.watchesRules || !watchesRules) && this.#abilities.heapMb >= heapMb;
  }

  /** Rejects with a `UserError` when a plugin cannot be loaded. */
  lint(tasks: readonly Task[]): Promise<Answer[]> {
    const batch: SentTask[] = [];

    const answers = tasks.map(
      (task) =>
        new Promise<Answer>((resolve, reject) => {
          const known = this.#settingsIds.get(task.settings);
          const settingsId = known ?? this.#settingsIds.size;

          this.#settingsIds.set(task.settings, settingsId);
          this.#pending.set(++this.#lastId, {task, resolve, reject});
          batch.push({
            ...task,
            id: this.#lastId,
            settingsId,
            settings: known === undefined ? task.settings : undefined,
          });
        }),
    );

    this.#worker.ref();
    this.#worker.postMessage(batch);

    return Promise.all(answers);
  }

  stop(): void {
    this.#settleAll(({resolve}) => resolve(undefined));
    void this.#worker.terminate();
  }

  #settleAll(settle: (pending: Pending, id: number) => void): void {
    this.isAlive = false;
    clearInterval(this.#timer);
    this.#pending.forEach(settle);
    this.#pending.clear();
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'name') {
      this.#names.push(reply.name);
    } else if (reply.kind === 'refusal') {
      this.#settleAll(({reject}) => reject(new UserError(reply.message, reply.exitCode, {stack: reply.stack})));
    } else {
      for (const [id, outcome] of reply.outcomes) {
        this.#pending.get(id)?.resolve({result: outcome});
        this.#pending.delete(id);
      }

      // An idle worker does not keep the program of a caller who forgot `close` from ending.
      if (this.#pending.size === 0) this.#worker.unref();
    }
  }

  /**
   * The heap limit is no guard by itself: it does not count buffers, and an array that outgrows it in one step ends the
   * whole process. So the growth of the process is watched too.
   */
  #watch(): void {
    const id = Atomics.load(this.#status, TASK);
    const task = this.#pending.get(id)?.task;

    if (!task || this.#death) return;

    const now = performance.now();
    const memory = process.memoryUsage.rss();

    // A long gap means that the process was stopped or the machine slept, which is not the file's fault.
    this.#watched.elapsed += Math.min(now - this.#lastWatch, LONGEST_GAP_MS);
    this.#lastWatch = now;

    if (id !== this.#watched.id) this.#watched = {id, elapsed: 0, memory};
    else if (this.#watched.elapsed > secondsFor(task) * 1000) this.#death = {cause: 'time'};
    else if (memory - this.#watched.memory > memoryFor(task) * MEGABYTE) this.#death = {cause: 'memory'};

    if (!this.#death) return;

    this.#overLimit = id;
    void this.#worker.terminate();
  }

  #onExit(death: Death): void {
    const plugin = this.#names[this.#status[LOADING]!];
    const rule = this.#names[this.#status[RULE]!];
    const running = this.#overLimit ?? this.#status[TASK]!;
    // A worker that died between tasks is blamed on the next, so that the run always gets further.
    const [culprit] = this.#pending.has(running) ? [running] : this.#pending.keys();

    this.#settleAll(({resolve, reject}, id) => {
      if (plugin === undefined) return resolve(id === culprit ? {death: {...death, rule}} : undefined);

      const fault = [LOAD_FAULTS[death.cause], death.detail].filter(Boolean).join(' ');

      return reject(new UserError(`Cannot load the plugin '${plugin}': ${fault}.`, undefined, {stack: death.stack}));
    });
  }
}
