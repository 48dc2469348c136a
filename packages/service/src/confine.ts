// As much of a worker's protection as the main thread can give: it stops a rule that never ends, calls `process.exit`
// or throws where no callback of the engine sees it, but not one that exhausts memory.
import {setImmediate} from 'node:timers/promises';
import {createContext, Script} from 'node:vm';
import {messageOf} from '@coppice/config';
import {type Death, Stopped} from './death.ts';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

export type Confined<Result> = {result: Result} | {death: Death};

/** Watches over users' code on the main thread. */
export class Confinement {
  /** The rule that is running. Whoever runs the rules keeps it up to date. */
  rule: string | undefined;
  /** Likewise the plugin that is loading. */
  plugin: string | undefined;

  readonly #context = createContext({});
  readonly #script = new Script('work()');
  #death: Death | undefined;

  async run<Result>(work: () => Promise<Result>): Promise<Confined<Result>> {
    const {exit} = process;

    function release(): void {
      process.exit = exit;
      process.setUncaughtExceptionCaptureCallback(null);
      process.off('beforeExit', release);
    }

    this.#death = this.rule = this.plugin = undefined;

    process.exit = (code) => {
      const stopped = new Stopped('it called process.exit');
      const {rule, plugin} = this;

      this.#death ??= {cause: 'exit', rule, plugin, detail: String(code ?? 0), stack: stopped.stack};

      throw stopped;
    };

    process.setUncaughtExceptionCaptureCallback((error: Error | undefined) => {
      this.#death ??= {cause: 'error', detail: messageOf(error), stack: error?.stack};
    });

    // If `work` never settles, the command's own listener must be able to end the process.
    process.prependListener('beforeExit', release);

    try {
      const result = await work();

      // An async `fix` goes on, or is rejected, only now.
      await setImmediate();

      return this.#death ? {death: this.#death} : {result};
    } catch (error) {
      if (this.#death) return {death: this.#death};

      throw error;
    } finally {
      release();
    }
  }

  /** For the synchronous part of `run`'s work. Past the time, it ends that work. */
  within<Result>(milliseconds: number, work: () => Result): Result {
    const timeout = Math.min(LONGEST_TIMEOUT_MS, Math.max(1, Math.ceil(milliseconds)));

    try {
      return this.#script.runInContext(Object.assign(this.#context, {work}), {timeout, displayErrors: false}) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;

      this.#death = {cause: 'time', rule: this.rule};

      throw new Stopped();
    }
  }
}
