import {invalidOption} from '@coppice/service';
import {parseArguments} from './arguments.ts';
import {runCommand} from './command.ts';
import {FLAGS} from './flags.ts';
import {Invocation} from './invocation.ts';
import {lint} from './lint-command.ts';
import {loadMode} from './modes.ts';

/** The `putout` command. */
export const main = (argv: readonly string[]): Promise<void> =>
  runCommand(argv, async (terminal) => {
    const {flags, paths} = parseArguments(argv, FLAGS);

    if (flags.list && !flags.undo && !flags.help)
      throw invalidOption('--list goes with --undo. To list the rules, use --list-rules.');

    const mode = (await loadMode(flags)) ?? lint;

    return mode(new Invocation(flags, paths, terminal));
  });
