import {Worker} from 'node:worker_threads';
import {installedFile, messageOf} from '@coppice/config';
import {RuleFailure} from '../death.ts';
import {failure} from '../errors.ts';
import type {EditorOptions, Jobs, ProjectWorkerSetup, Reply} from './protocol.ts';

/** A scanner that runs too long is stopped by its own limit. This one is for a plugin that never finishes loading. */
const MOST_SECONDS = 300;

/** Thrown for a job whose thread was ended because the settings changed. */
export class Superseded extends Error {}

/** The thread for work on the whole tree. It starts with the first job, and again after it was stopped or has died. */
export class ProjectThread {
  readonly #setup: ProjectWorkerSetup;
  readonly #pending = new Map<number, {resolve(result: unknown): void; reject(error: Error): void}>();
  #worker: Worker | undefined;
  #lastId = 0;

  constructor(folder: string, options: EditorOptions) {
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
        (this.#worker ??= this.#start()).postMessage({id, job, args});
      })) as Awaited<ReturnType<Jobs[Name]>>;
    } finally {
      clearTimeout(timer);
      this.#pending.delete(id);
    }
  }

  stop(reason: Error = new Superseded()): void {
    void this.#worker
      ?.removeAllListeners()
      .on('error', () => {})
      .terminate();
    this.#worker = undefined;

    for (const {reject} of this.#pending.values()) reject(reason);
  }

  #start(): Worker {
    return new Worker(installedFile('bin/worker.js'), {workerData: this.#setup})
      .on('message', (reply: Reply) => {
        const pending = this.#pending.get(reply.id);

        if ('error' in reply) pending?.reject(new RuleFailure(reply.error, {rule: reply.rule}));
        else pending?.resolve(reply.result);
      })
      .on('error', (error) => this.stop(failure(`The project's rules failed: ${messageOf(error)}`, error)))
      .on('exit', (code) => this.stop(failure(`A plugin ended the project's rules with exit code ${code}.`)));
  }
}
