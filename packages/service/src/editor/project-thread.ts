import type {Limits} from '@coppice/config';
import {RuleFailure} from '../death.ts';
import {failure} from '../errors.ts';
import {DEFAULT_HEAP_MB} from '../limits.ts';
import {Supervisor} from '../workers/supervisor.ts';
import {failureOfTask, treeAllowance} from '../workers/tree-watch.ts';
import type {EditorOptions, Jobs, ProjectWorkerSetup, Reply} from './protocol.ts';

/** Plugins and rules are stopped by the limits in the settings. This one is for all else in a job. */
const MOST_SECONDS = 300;

/** Node's own default for a worker. */
const STACK_MB = 4;

/** Thrown for a job whose thread was ended because the settings changed. */
export class Superseded extends Error {}

/** The thread for work on the whole tree. It starts with the first job, and again after it was stopped or has died. */
export class ProjectThread {
  readonly #setup: Omit<ProjectWorkerSetup, 'status'>;
  readonly #readLimits: () => Limits;
  readonly #pending = new Map<number, {resolve(result: unknown): void; reject(error: Error): void}>();
  #supervisor: Supervisor<Reply> | undefined;
  #lastId = 0;

  constructor(folder: string, options: EditorOptions, readLimits: () => Limits) {
    this.#readLimits = readLimits;
    this.#setup = {entry: 'project-worker', folder, options};
  }

  async run<Name extends keyof Jobs>(
    job: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const id = ++this.#lastId;
    const timer = setTimeout(
      () => this.stop(failure(`The project's rules did not end within ${MOST_SECONDS} s.`)),
      MOST_SECONDS * 1000,
    );

    try {
      return (await new Promise((resolve, reject) => {
        this.#pending.set(id, {resolve, reject});
        (this.#supervisor ??= this.#start()).worker.postMessage({id, job, args});
      })) as Awaited<ReturnType<Jobs[Name]>>;
    } finally {
      clearTimeout(timer);
      this.#pending.delete(id);
    }
  }

  stop(reason: Error = new Superseded()): void {
    this.#supervisor?.stop();
    this.#supervisor = undefined;

    for (const {reject} of this.#pending.values()) reject(reason);
  }

  #start(): Supervisor<Reply> {
    const limits = this.#readLimits();

    const supervisor = new Supervisor<Reply>({
      setup: this.#setup,
      stackMb: STACK_MB,
      heapMb: Math.max(DEFAULT_HEAP_MB, limits.memory),
      allowanceOf: (task) => treeAllowance(limits, task),
      onMessage: (reply) => {
        const pending = this.#pending.get(reply.id);

        if ('error' in reply) pending?.reject(new RuleFailure(reply.error, {rule: reply.rule}));
        else pending?.resolve(reply.result);
      },
      onDeath: (death, task) => {
        // One that was stopped has been replaced, and the jobs that wait are not its own.
        if (this.#supervisor === supervisor) this.stop(failureOfTask(death, limits, task));
      },
    });

    return supervisor;
  }
}
