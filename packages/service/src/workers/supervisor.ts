import {Worker} from 'node:worker_threads';
import {installedFile, messageOf} from '@coppice/config';
import type {Death} from '../death.ts';
import {isHeapSetByFlag, machineMb, workerHeapMb} from '../heap.ts';
import {MEGABYTE} from '../limits.ts';
import {type Announcement, LOADING, RULE, SLOTS, TASK} from './status.ts';

/** What one task may take. */
export interface Allowance {
  seconds: number;
  megabytes: number;
}

export interface SupervisorOptions<Message> {
  /** The worker gets it as `workerData`, with its `status`. */
  setup: object;
  stackMb?: number;
  heapMb: number;
  /** Undefined for a task that is not watched. */
  allowanceOf(task: number): Allowance | undefined;
  onMessage(message: Message): void;
  /** Also after `stop`. `task` is 0 between tasks. */
  onDeath(death: Death, task: number): void;
}

const WATCH_MS = 25;
const LONGEST_GAP_MS = 1000;

// A syntax tree lives for one file. With room for a few, most die young, and are never copied.
const YOUNG_HEAP_MB = 96;

// Node gives a worker with a full heap little room to stop in. If more than that survives from the young generation,
// V8 aborts the whole process.
const HEAP_PER_YOUNG_HEAP = 5;

// As much as the main thread has, so that the same files count as deep on both.
const DEFAULT_STACK_MB = 1.2;

/** The process grows between two looks at it. */
const SAFE_SHARE_OF_MACHINE = 0.9;

/** A worker, and the watch over its time and memory. */
export class Supervisor<Message extends {kind: string}> {
  readonly worker: Worker;
  readonly #options: SupervisorOptions<Message>;
  readonly #heapMb: number;
  readonly #machineMb = machineMb();
  readonly #status = new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT));
  readonly #names: (string | undefined)[] = [undefined];
  readonly #timer = setInterval(() => this.#watch(), WATCH_MS).unref();
  #watched = {task: 0, elapsed: 0, memory: 0};
  #lastWatch = 0;
  #death: Death | undefined;
  /** The task that went over a limit. The worker may get past it before it stops. */
  #overLimit: number | undefined;

  constructor(options: SupervisorOptions<Message>) {
    const {setup, stackMb = DEFAULT_STACK_MB} = options;

    this.#options = options;
    this.#heapMb = workerHeapMb(options.heapMb);
    this.worker = new Worker(installedFile('bin/worker.js'), {
      workerData: {...setup, status: this.#status},
      resourceLimits: {
        stackSizeMb: stackMb,
        maxOldGenerationSizeMb: this.#heapMb,
        maxYoungGenerationSizeMb: Math.min(YOUNG_HEAP_MB, Math.ceil(this.#heapMb / HEAP_PER_YOUNG_HEAP)),
      },
    });

    this.worker.on('message', (message: Message | Announcement) => {
      if (message.kind === 'name') this.#names.push((message as Announcement).name);
      else options.onMessage(message as Message);
    });

    this.worker.on('exit', (code) => this.#onExit(this.#death ?? {cause: 'exit', detail: String(code)}));
    this.worker.on('error', (error: NodeJS.ErrnoException | undefined) => {
      this.#death ??=
        error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? this.#explainFullHeap()
          : {cause: 'error', detail: messageOf(error), stack: error?.stack};
    });
  }

  stop(): void {
    clearInterval(this.#timer);
    void this.worker.terminate();
  }

  /** The setting is to blame only if the heap had room for all that it allows. */
  #explainFullHeap(): Death {
    const allowed = this.#options.allowanceOf(this.#status[TASK]!)?.megabytes ?? Infinity;

    if (this.#heapMb >= allowed) return {cause: 'memory'};

    return !isHeapSetByFlag() && this.#heapMb < this.#options.heapMb
      ? {cause: 'machine', detail: String(this.#machineMb)}
      : {cause: 'heap', detail: String(this.#heapMb)};
  }

  /**
   * The heap limit is no guard by itself: it does not count buffers, and an array that outgrows it in one step ends the
   * whole process. So the growth of the process is watched too.
   */
  #watch(): void {
    const task = Atomics.load(this.#status, TASK);
    const allowance = this.#options.allowanceOf(task);

    // The same number may come again after a pause, and is then a new task.
    if (!allowance) this.#watched.task = 0;

    if (!allowance || this.#death) return;

    const now = performance.now();
    const memory = process.memoryUsage.rss() / MEGABYTE;

    // A long gap means that the process was stopped or the machine slept, which is not the file's fault.
    this.#watched.elapsed += Math.min(now - this.#lastWatch, LONGEST_GAP_MS);
    this.#lastWatch = now;

    if (task !== this.#watched.task) this.#watched = {task, elapsed: 0, memory};
    else if (this.#watched.elapsed > allowance.seconds * 1000) this.#death = {cause: 'time'};
    else if (memory - this.#watched.memory > allowance.megabytes) this.#death = {cause: 'memory'};
    else if (memory > Math.max(this.#watched.memory, this.#machineMb * SAFE_SHARE_OF_MACHINE))
      this.#death = {cause: 'machine', detail: String(this.#machineMb)};

    if (!this.#death) return;

    this.#overLimit = task;
    void this.worker.terminate();
  }

  #onExit(death: Death): void {
    const [plugin, rule] = [LOADING, RULE].map((slot) => this.#names[this.#status[slot]!]);

    clearInterval(this.#timer);
    this.#options.onDeath({...death, plugin, rule}, this.#overLimit ?? this.#status[TASK]!);
  }
}
