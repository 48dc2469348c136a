import {availableParallelism} from 'node:os';
import {DEFAULT_LIMITS} from '@coppice/config';
import {plural} from '@coppice/reporters';
import {type Death, outcomeOfDeath} from '../death.ts';
import {isHeapSetByFlag, isHeapSmall, mayFillHeap} from '../heap.ts';
import {DEFAULT_HEAP_MB, MEGABYTE, memoryFor, stackFor} from '../limits.ts';
import {countEdits, MOST_EDITS} from '../lint/edits.ts';
import type {Linter} from '../linter.ts';
import {type LintOptions, type Outcome, runsUserCode, type Task} from '../task.ts';
import type {GuardedLinter} from './guarded.ts';
import type {Thread, ThreadOptions} from './thread.ts';
import {limitYoungHeap, tuneCompiler} from './tuning.ts';

export interface PoolOptions {
  /** 0 keeps all work on the main thread. If absent, the amount of work decides. */
  workers?: number;
  /** The process does nothing else, so V8's settings may be changed for it. */
  ownsProcess?: boolean;
  /** The native parser may be used. */
  native?: boolean;
  mostStrikes?: number;
  onNote?(note: string): void;
}

export type OnOutcome<T> = (task: T, outcome: Outcome) => void;

// Each thread loads Babel and warms up its own compiler, which takes about as long as linting this much.
const TEXT_PER_THREAD = 3 * MEGABYTE;

// With two cores, the second is already busy with the compiler and the collector of the first thread.
const TEXT_PER_THREAD_ON_TWO_CORES = 16 * MEGABYTE;
const MAX_THREADS = 8;
const WINDOW_ALONE = MEGABYTE / 2;
const WINDOW_PER_WORKER = 2 * MEGABYTE;

// Below this much text, Babel is done before the native parser has loaded.
const NATIVE_FROM = 128 * 1024;

// A shorter run is over before V8 has grown its heap.
const LONG_RUN = 32 * MEGABYTE;

// The more plugins, the likelier that one needs Babel's scope, which triples the work.
const MOST_PLUGIN_WEIGHT = 3;
const TEXT_PER_BATCH = 64 * 1024;
const FILE_OVERHEAD = 500;
const MAX_STRIKES = 3;

// The higher V8's limit, the more garbage it lets pile up. This is ample for built-in rules on a file of ordinary size.
const SMALL_HEAP_MB = 512;

const isLarge = ({text}: Task): boolean => text.length > MEGABYTE;

const weightOf = (task: Task): number =>
  (task.text.length + FILE_OVERHEAD) * Math.min(MOST_PLUGIN_WEIGHT, 1 + task.settings.plugins.length / 2);

/** Only a worker can be stopped, and only its death spares the run. */
function needsWorker(task: Task): boolean {
  const {time, memory} = task.settings.limits;
  const isLowered = time < DEFAULT_LIMITS.time || memory < DEFAULT_LIMITS.memory;

  return runsUserCode(task) || isLarge(task) || isLowered || mayFillHeap(task.text);
}

/** A retry has the process to itself, and the largest heap that a worker can be given. */
const mayFitAlone = ({cause}: Death, isShared: boolean): boolean =>
  cause === 'heap' ? !isHeapSetByFlag() : isShared && (cause === 'memory' || cause === 'machine');

function takeBatch<T extends Task>(queue: T[]): T[] {
  const batch: T[] = [];

  for (let size = 0; size < TEXT_PER_BATCH && queue.length > 0; size += batch.at(-1)!.text.length + FILE_OVERHEAD)
    batch.push(queue.pop()!);

  return batch;
}

/** Lints texts on the main thread, on workers, or on both. Threads start when they pay, and last until `close`. */
export class Pool {
  readonly #options: PoolOptions;
  readonly #lint: LintOptions;
  readonly #threads: (Thread | undefined)[] = [];
  /** How often each rule ran into a limit. */
  readonly #strikes = new Map<string, number>();
  readonly #dropped: string[] = [];
  #linter: Promise<Linter> | undefined;
  #guarded: Promise<GuardedLinter> | undefined;
  #weight = 0;
  /** Of the whole run, judged by the tasks so far. */
  #expectedWeight = 0;
  #isShared = false;
  #isAlone = false;
  #editCount = 0;
  #isClosed = false;

  constructor(lint: LintOptions, options: PoolOptions) {
    this.#options = options;
    this.#lint = lint;
  }

  /** How much text to give `lint` at once. Threads wait for each other at its end; one alone lets its texts die young. */
  get windowBytes(): number {
    return this.#isShared && !isHeapSmall() ? this.#threads.length * WINDOW_PER_WORKER : WINDOW_ALONE;
  }

  /**
   * Outcomes come in no particular order. Rejects with a `UserError` for a plugin or a pattern that is refused. `share`
   * is the part of the run that is done with these tasks.
   */
  async lint<T extends Task>(tasks: readonly T[], onOutcome: OnOutcome<T>, share = 1): Promise<void> {
    const {workers, ownsProcess = false} = this.#options;

    for (const task of tasks) this.#weight += weightOf(task);

    this.#expectedWeight = this.#weight / share;

    // Largest first, taken from the end, so that no thread is left alone with a large file when the others are done.
    // Edits go to the files that a report shows first, so they need the given order.
    const sorted = tasks[0]?.edits ? tasks.toReversed() : tasks.toSorted((a, b) => a.text.length - b.text.length);
    const isConfined = (task: T): boolean => (workers === undefined ? needsWorker(task) : workers > 0);
    const confined = sorted.filter(isConfined);
    const free = sorted.filter((task) => !isConfined(task));
    const lintsHere = free.length > 0;
    const count = workers ?? Math.max(this.#threadsFor(tasks) - Number(lintsHere), Math.min(confined.length, 1));
    // Memory is measured for the whole process, so only a thread that runs alone can be blamed for it.
    const isShared = (this.#isShared = count + Number(lintsHere) > 1);
    const isAlone = (this.#isAlone = ownsProcess && !isShared && this.#expectedWeight > MEGABYTE);
    const retries: T[] = [];

    this.#editCount = 0;
    tuneCompiler(isAlone && count === 0);
    limitYoungHeap(isAlone && count === 0 && this.#expectedWeight > LONG_RUN);

    const settle = (task: T, outcome: Outcome, mayRetry = outcome.overflowed): void => {
      if (task.edits) this.#editCount += countEdits(outcome.places);

      if (mayRetry && workers !== 0) retries.push(task);
      else onOutcome(task, outcome);
    };

    const watchesRules = tasks.some(runsUserCode);
    const heapMb = watchesRules || tasks.some(isLarge) ? DEFAULT_HEAP_MB : SMALL_HEAP_MB;
    const options = {lint: this.#lint, fixes: tasks[0]?.work.fix ?? false, watchesRules, ownsProcess, heapMb};
    const {Thread} = count > 0 ? await import('./thread.ts') : {};

    // Threads are kept from call to call, unless these tasks ask more of them.
    for (const thread of this.#threads) if (thread && !thread.canServe(options)) thread.stop();

    const feed = async (slot: number): Promise<void> => {
      while (!this.#isClosed && confined.length + free.length > 0) {
        const queue = confined.length > 0 ? confined : free;
        const batch = takeBatch(queue);

        if (!this.#threads[slot]?.isAlive) this.#threads[slot] = new Thread!(options);

        const answers = await this.#threads[slot]!.lint(batch.map((task) => this.#prepared(task)));

        answers.forEach((answer, index) => {
          const task = batch[index]!;

          if (!answer) confined.push(task);
          else if ('result' in answer) settle(task, answer.result);
          else if (mayFitAlone(answer.death, isShared)) retries.push(task);
          else onOutcome(task, this.#recordDeath(task, answer.death));
        });
      }
    };

    // Two batches to a worker: it starts on the second while the main thread is too busy to send a third.
    const lanes = Array.from({length: count * 2}, (_, lane) => feed(lane % count));

    await Promise.all([...lanes, this.#lintHere(free, count > 0, settle)]);

    if (share === 1) {
      tuneCompiler(false);
      limitYoungHeap(false);
    }

    for (const task of retries) onOutcome(task, await this.#retryAlone(task, options));
  }

  /** Starts a worker for users' code ahead of its first task, so that it loads while this thread finds the files. */
  async expectUserCode(fixes: boolean): Promise<void> {
    const {workers, ownsProcess} = this.#options;

    if (workers === 0) return;

    const {Thread} = await import('./thread.ts');

    this.#threads[0] ??= new Thread({
      lint: this.#lint,
      fixes,
      watchesRules: true,
      ownsProcess,
      heapMb: DEFAULT_HEAP_MB,
    });
  }

  async lintOne(task: Task): Promise<Outcome> {
    let result: Outcome | undefined;

    await this.lint([task], (_, outcome) => (result = outcome));

    return result!;
  }

  close(): void {
    this.#isClosed = true;

    for (const thread of this.#threads.splice(0)) thread?.stop();
  }

  get #usesNative(): boolean {
    return Boolean(this.#options.native) && this.#expectedWeight > NATIVE_FROM;
  }

  #threadsFor(tasks: readonly Task[]): number {
    // Counting the cores reads files, and an editor comes with one text at each key.
    if (tasks.length < 2) return tasks.length;

    const cores = availableParallelism();

    // Built-in rules on native trees are then no faster with a second thread, which doubles the memory.
    if (cores <= 2 && this.#options.native && !tasks.some(runsUserCode)) return 1;

    const wanted = Math.floor(this.#expectedWeight / (cores > 2 ? TEXT_PER_THREAD : TEXT_PER_THREAD_ON_TWO_CORES)) + 1;

    return Math.min(wanted, cores, MAX_THREADS, tasks.length);
  }

  /** Only what a worker needs: a caller's task may carry more. */
  #prepared({path, name, text, work, settings, processors, facts, generation, choice, edits}: Task): Task {
    return {
      path,
      name,
      text,
      work,
      settings,
      processors,
      facts,
      generation,
      choice,
      edits: this.#editCount < MOST_EDITS ? edits : undefined,
      checkDepth: settings.limits.depth < DEFAULT_LIMITS.depth,
      native: this.#usesNative,
      isAlone: this.#isAlone,
      without: this.#dropped,
    };
  }

  async #lintHere<T extends Task>(queue: T[], feedsWorkers: boolean, settle: OnOutcome<T>): Promise<void> {
    while (queue.length > 0 && !this.#isClosed) {
      const linter = await (this.#linter ??= this.#loadLinter());

      for (const task of takeBatch(queue))
        settle(task, await (needsWorker(task) ? this.#lintGuarded(task) : linter.lint(this.#prepared(task))));

      if (feedsWorkers) await new Promise(setImmediate);
    }
  }

  async #loadLinter(): Promise<Linter> {
    // The native parser's buffer makes V8 collect its whole heap, which is quicker before Babel has filled it.
    if (this.#usesNative) (await import('@coppice/syntax/oxc')).loadOxc();

    return new (await import('../linter.ts')).Linter(this.#lint);
  }

  async #lintGuarded(task: Task): Promise<Outcome> {
    const linter = await (this.#guarded ??= import('./guarded.ts').then(
      ({GuardedLinter}) => new GuardedLinter(this.#lint),
    ));
    const answer = await linter.lint(this.#prepared(task));

    return 'result' in answer ? answer.result : this.#recordDeath(task, answer.death);
  }

  /** On a new thread with a stack for the deepest code that the limits allow. */
  async #retryAlone(task: Task, options: ThreadOptions): Promise<Outcome> {
    const {Thread} = await import('./thread.ts');
    const thread = new Thread({
      ...options,
      stackMb: stackFor(task.settings.limits),
      heapMb: Math.max(DEFAULT_HEAP_MB, memoryFor(task)),
    });

    try {
      const [answer] = await thread.lint([{...this.#prepared(task), checkDepth: true}]);

      return answer && 'result' in answer ? answer.result : this.#recordDeath(task, answer!.death);
    } finally {
      thread.stop();
    }
  }

  /** A rule that hangs on every file would cost the time limit for each of them. */
  #recordDeath(task: Task, death: Death): Outcome {
    const {rule, cause} = death;
    const {mostStrikes = MAX_STRIKES} = this.#options;

    if (rule && (cause === 'time' || cause === 'memory')) {
      this.#strikes.set(rule, (this.#strikes.get(rule) ?? 0) + 1);

      if (this.#strikes.get(rule) === mostStrikes) {
        this.#dropped.push(rule);
        this.#options.onNote?.(
          `The rule '${rule}' went over a limit on ${plural(mostStrikes, 'file')}, and was left out for the rest.`,
        );
      }
    }

    return outcomeOfDeath(task, death);
  }
}
