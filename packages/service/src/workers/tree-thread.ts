import {type Limits, UserError} from '@coppice/config';
import type {Death} from '../death.ts';
import {DEFAULT_HEAP_MB} from '../limits.ts';
import type {Service} from '../service.ts';
import type {TreeOutcome, TreeRequest} from '../tree/run.ts';
import type {Conclusion, PlannedFixes, Stages} from '../tree/stages.ts';
import {Supervisor} from './supervisor.ts';
import type {TreeCall, TreeReply, TreeSetup} from './tree-protocol.ts';
import {failureOfTask, treeAllowance} from './tree-watch.ts';

/** Runs the stages on a worker, whose death the run survives. Calls come one at a time. */
export class TreeThread implements Stages {
  readonly #service: Service;
  readonly #onProgress: TreeRequest['onProgress'];
  readonly #limits: Limits;
  readonly #supervisor: Supervisor<TreeReply>;
  #pending: {resolve(result: unknown): void; reject(error: Error): void} | undefined;
  #previews: Promise<unknown> = Promise.resolve();
  /** Why the worker is gone. A plugin's timer can end it between two calls. */
  #failure: Error | undefined;

  constructor(service: Service, {onProgress, ...request}: TreeRequest) {
    const {cwd, isDryRun, configuration} = service;
    const {preview: _preview, verify: _verify, onWrite: _onWrite, onNote: _onNote, ...options} = service.options;
    const setup = {entry: 'tree-worker', cwd, options, request, isDryRun, showsProgress: Boolean(onProgress)} as const;

    this.#service = service;
    this.#onProgress = onProgress;
    this.#limits = configuration.settingsIn(cwd).limits;
    this.#supervisor = new Supervisor<TreeReply>({
      setup: setup satisfies Omit<TreeSetup, 'status'>,
      heapMb: Math.max(DEFAULT_HEAP_MB, this.#limits.memory),
      allowanceOf: (task) => treeAllowance(this.#limits, task),
      onMessage: (reply) => this.#receive(reply),
      onDeath: (death, task) => this.#onDeath(death, task),
    });
  }

  check(): Promise<TreeOutcome> {
    return this.#call({stage: 'check', args: []});
  }

  plan(only?: ReadonlySet<string>): Promise<PlannedFixes> {
    return this.#call({stage: 'plan', args: [only]});
  }

  conclude(planned: PlannedFixes, withDiffs: boolean): Promise<Conclusion> {
    return this.#call({stage: 'conclude', args: [planned, withDiffs]});
  }

  close(): void {
    this.#supervisor.stop();
  }

  async #call<Result>(call: TreeCall): Promise<Result> {
    if (this.#failure) throw this.#failure;

    const result = await new Promise((resolve, reject) => {
      this.#pending = {resolve, reject};
      this.#supervisor.worker.postMessage(call);
    });

    await this.#previews;

    return result as Result;
  }

  #receive(reply: TreeReply): void {
    const {options} = this.#service;

    switch (reply.kind) {
      case 'result':
        return this.#pending?.resolve(reply.result);
      case 'failure': {
        const {message, exitCode, stack} = reply;

        return this.#pending?.reject(
          exitCode ? new UserError(message, exitCode, {stack}) : Object.assign(new Error(message), {stack}),
        );
      }
      case 'note':
        return options.onNote?.(reply.note);
      case 'progress':
        return this.#onProgress?.(reply.done, reply.total);
      case 'written':
        return options.onWrite?.(reply.steps);
      case 'preview':
        this.#previews = this.#previews.then(() => options.preview?.(reply.plan));
    }
  }

  #onDeath(death: Death, task: number): void {
    this.#failure = failureOfTask(death, this.#limits, task);
    this.#pending?.reject(this.#failure);
  }
}
