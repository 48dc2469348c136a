import {type Settings, UserError} from '@coppice/config';
import {mayBeDeep} from '@coppice/syntax/nesting';
import type {Confined} from '../confine.ts';
import {type Death, loadFailure} from '../death.ts';
import {memoryFor, secondsFor} from '../limits.ts';
import type {LintOptions, Outcome, Task} from '../task.ts';
import type {Reply, SentTask, WorkerSetup} from './protocol.ts';
import {type Allowance, Supervisor} from './supervisor.ts';

export interface ThreadOptions {
  lint: LintOptions;
  /** Its first work is to fix, which runs other code than a lint. */
  fixes: boolean;
  watchesRules: boolean;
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

/** One worker that lints texts. After a death it takes no more tasks. */
export class Thread {
  isAlive = true;
  readonly #supervisor: Supervisor<Reply>;
  readonly #abilities: Pick<ThreadOptions, 'watchesRules' | 'heapMb'>;
  readonly #pending = new Map<number, Pending>();
  readonly #settingsIds = new Map<Settings, number>();
  #lastId = 0;

  constructor({lint, fixes, watchesRules, ownsProcess = false, stackMb, heapMb}: ThreadOptions) {
    this.#abilities = {watchesRules, heapMb};
    this.#supervisor = new Supervisor<Reply>({
      setup: {options: lint, fixes, watchesRules, ownsProcess} satisfies Omit<WorkerSetup, 'status'>,
      stackMb,
      heapMb,
      allowanceOf: (id) => this.#allowanceOf(id),
      onMessage: (reply) => this.#receive(reply),
      onDeath: (death, id) => this.#onDeath(death, id),
    });

    // It may be started ahead of work that never comes.
    this.#supervisor.worker.unref();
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
            // Beside the only worker this thread is idle, so it takes what it can of the work.
            isShallow: task.isAlone && task.native && !mayBeDeep(task.text),
            id: this.#lastId,
            settingsId,
            settings: known === undefined ? task.settings : undefined,
          });
        }),
    );

    this.#supervisor.worker.ref();
    this.#supervisor.worker.postMessage(batch);

    return Promise.all(answers);
  }

  stop(): void {
    this.#settleAll(({resolve}) => resolve(undefined));
  }

  #allowanceOf(id: number): Allowance | undefined {
    const task = this.#pending.get(id)?.task;

    return task && {seconds: secondsFor(task), megabytes: memoryFor(task)};
  }

  #settleAll(settle: (pending: Pending, id: number) => void): void {
    this.isAlive = false;
    this.#supervisor.stop();
    this.#pending.forEach(settle);
    this.#pending.clear();
  }

  #receive(reply: Reply): void {
    if (reply.kind === 'refusal')
      return this.#settleAll(({reject}) => reject(new UserError(reply.message, reply.exitCode, {stack: reply.stack})));

    for (const [id, outcome] of reply.outcomes) {
      this.#pending.get(id)?.resolve({result: outcome});
      this.#pending.delete(id);
    }

    // An idle worker does not keep the program of a caller who forgot `close` from ending.
    if (this.#pending.size === 0) this.#supervisor.worker.unref();
  }

  #onDeath(death: Death, running: number): void {
    // A worker that died between tasks is blamed on the next, so that the run always gets further.
    const [culprit] = this.#pending.has(running) ? [running] : this.#pending.keys();

    this.#settleAll(({resolve, reject}, id) =>
      death.plugin === undefined ? resolve(id === culprit ? {death} : undefined) : reject(loadFailure(death)),
    );
  }
}
