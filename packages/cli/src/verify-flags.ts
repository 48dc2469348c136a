import {invalidOption, type VerifyOptions} from '@coppice/service';
import type {Flags} from './flags.ts';
import type {Terminal} from './terminal.ts';

/** Refuses `--verify` on a run that it could not test, which `reason` describes. */
export function refuseVerify(flags: Flags, reason: string): void {
  if (flags.verify !== undefined) throw invalidOption(`--verify tests what a run writes, and ${reason}.`);
}

export function verifyOptionsOf(flags: Flags, terminal: Terminal): VerifyOptions | undefined {
  const {'verify': command, 'verify-timeout': timeout, 'verify-runs': mostRuns} = flags;

  if (command === undefined) {
    if (timeout ?? mostRuns)
      throw invalidOption(`--verify-${timeout ? 'timeout' : 'runs'} needs a command, as in --verify 'npm test'.`);

    return undefined;
  }

  if (!command.trim()) throw invalidOption(`--verify needs a command, as in --verify 'npm test'.`);

  if (mostRuns === 1)
    throw invalidOption('--verify-runs must be at least 2: one run before the change, and one after.');

  if (flags['dry-run']) terminal.tell('note', 'A dry run writes nothing, so the command of --verify is not run.');

  return {
    command,
    timeout,
    mostRuns,
    onRun(number, subject) {
      terminal.out.flush();
      terminal.err.write(`verify: run ${number}, ${subject}: `);

      return ({failure = 'passed', seconds}) => terminal.err.write(`${failure} (${seconds.toFixed(1)} s)\n`);
    },
  };
}
