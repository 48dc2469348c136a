// Tests plans with the user's command. The disk holds the untouched project or one plan on trial, never a mixture.
import {createHash} from 'node:crypto';
import {UserError} from '@coppice/config';
import {WAS_STOP} from '@coppice/config/exit-codes';
import {Trial} from '@coppice/disk/write';
import type {Plan, Step} from '@coppice/filesystem';
import {failure} from '../errors.ts';
import type {Service, VerifyOptions} from '../service.ts';
import {describeFailure} from './messages.ts';
import {type CommandRun, runCommand} from './run-command.ts';

const DEFAULT_TIMEOUT = 600;
const DEFAULT_RUNS = 40;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function fingerprintOf({steps}: Plan): string {
  const hash = createHash('sha256');

  for (const step of steps) {
    hash.update(JSON.stringify('path' in step ? [step.kind, step.path] : [step.kind, step.from, step.to]));

    if (step.kind === 'write') hash.update(`${step.after.length} ${step.mode}\n`).update(step.after);
  }

  return hash.digest('hex');
}

export class Verifier {
  readonly root: string;
  readonly command: string;
  readonly mostRuns: number;
  runs = 0;
  /** The newest run that failed. */
  lastFailure: CommandRun | undefined;
  /** The newest plan that passed. */
  lastPassed: Plan | undefined;

  readonly #cwd: string;
  readonly #options: VerifyOptions;
  readonly #trial: Trial;
  readonly #interruption = new AbortController();
  readonly #known = new Map<string, CommandRun>();
  #onDisk: Plan | undefined;

  /** Takes the project's lock until `close`. `name` names the run for undo. */
  constructor({cwd, options, note}: Service, name: string, root: string) {
    this.root = root;
    this.#cwd = cwd;
    this.#options = options.verify!;
    this.command = this.#options.command;
    this.mostRuns = this.#options.mostRuns ?? DEFAULT_RUNS;
    this.#trial = new Trial(root, {command: name, commandLine: options.commandLine, onNotice: note});

    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
  }

  readonly #interrupt = (): void => this.#interruption.abort();

  #refuseIfInterrupted(): void {
    if (this.#interruption.signal.aborted) throw new UserError('Interrupted. Nothing was changed.', WAS_STOP);
  }

  async #run(subject: string): Promise<CommandRun> {
    const {timeout = DEFAULT_TIMEOUT, onRun} = this.#options;

    this.#refuseIfInterrupted();

    const onEnd = onRun?.(++this.runs, subject);
    const run = await runCommand(this.command, {cwd: this.#cwd, timeout, signal: this.#interruption.signal});

    onEnd?.(this.#interruption.signal.aborted ? {...run, failure: 'was interrupted'} : run);
    this.#refuseIfInterrupted();

    return run;
  }

  /** Throws if the command fails without any change, since it could then prove nothing. */
  async testUntouched(): Promise<void> {
    const run = await this.#run('on the untouched project');

    if (run.failure !== undefined)
      throw failure(
        describeFailure(
          this.command,
          run,
          'on the untouched project, so it cannot verify a change. Nothing was written.',
        ),
      );

    this.#known.set(fingerprintOf({root: this.root, steps: []}), run);
  }

  /** Gives the untouched project back. Plans are made from that. */
  takeBack(): void {
    this.#onDisk = undefined;
    this.#trial.takeBack();
  }

  #putOnDisk(plan: Plan): void {
    this.takeBack();
    this.#trial.apply(plan);
    this.#onDisk = plan;
  }

  /** Undefined when the runs are used up. A plan that was tested before takes none. */
  async passes(plan: Plan, subject: string): Promise<boolean | undefined> {
    const fingerprint = fingerprintOf(plan);
    let run = this.#known.get(fingerprint);

    if (!run) {
      if (this.runs >= this.mostRuns) return undefined;

      this.#putOnDisk(plan);
      run = await this.#run(subject);
      this.#known.set(fingerprint, run);
    }

    if (run.failure === undefined) this.lastPassed = plan;
    else this.lastFailure = run;

    return run.failure === undefined;
  }

  /** Leaves the last plan that passed on the disk, or else the untouched project. */
  returnToLastPassed(): void {
    if (!this.lastPassed) this.takeBack();
    else if (this.#onDisk !== this.lastPassed) this.#putOnDisk(this.lastPassed);
  }

  /** Adds a record of our own, such as the baseline, to what is on the disk. */
  add(step: Step): void {
    this.#trial.apply({steps: [step], independent: true});
  }

  /** Ends what is on the disk as one run for undo. */
  keep(): void {
    this.#refuseIfInterrupted();
    this.#trial.keep();
  }

  /** Takes back what was not kept. Call it also after an error. */
  close(): void {
    try {
      this.#trial.close();
    } finally {
      for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    }
  }
}
