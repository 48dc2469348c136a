import {didYouMean, UserError} from '@coppice/config';
import {PLACE} from '@coppice/config/exit-codes';
import {invalidOption} from '@coppice/service';
import {parseArguments} from '../arguments.ts';
import {runCommand} from '../command.ts';
import {version} from '../modes/version.ts';
import {refuseVerify} from '../verify-flags.ts';
import {COMMANDS} from './commands.ts';
import {EDIT_FLAGS, REDLINT_FLAGS, RedlintInvocation} from './flags.ts';

const FINDING_FLAGS = ['watch', 'since', 'write-baseline', 'prune-baseline', 'no-baseline'] as const;

async function chooseCommand(invocation: RedlintInvocation): Promise<string | undefined> {
  const {canAsk, choose} = await import('./menu.ts');
  const offered = [...COMMANDS].filter(([, {needsArguments}]) => !needsArguments);

  return canAsk(invocation)
    ? choose(
        invocation,
        offered.map(([name, {describe}]) => [name, describe]),
      )
    : undefined;
}

async function dispatch(
  invocation: RedlintInvocation,
  [given, ...words]: readonly string[],
  argv: readonly string[],
): Promise<number> {
  if (invocation.flags.version || given === 'version') return version(invocation);

  const asked = given === 'debug' ? undefined : given?.replace(/:debug$/, '');
  const name = invocation.flags.help ? undefined : (asked ?? (await chooseCommand(invocation)));

  if (name === undefined || name === 'help') return (await import('./help.ts')).help(invocation);

  const command = COMMANDS.get(name);

  if (!command) {
    const advice = didYouMean(name, [...COMMANDS.keys()]);

    throw new UserError(`'${given}' is not a redlint command. See 'redlint --help'.${advice}`, PLACE);
  }

  // RedLint's `debug` commands run without workers.
  if (asked !== given) invocation.service.options.workers = 0;

  if (words.length > 0 && !command.usage)
    throw invalidOption(`'redlint ${name}' works on the current folder and takes no paths, but got '${words[0]}'.`);

  const stray = FINDING_FLAGS.find((flag) => invocation.flags[flag]);

  if (stray && !command.hasFindings) throw invalidOption(`--${stray} goes with 'redlint scan' and 'redlint fix'.`);

  if (invocation.flags.list && name !== 'undo') throw invalidOption(`--list goes with 'redlint undo'.`);

  if (command.onlyLooks) refuseVerify(invocation.flags, `'redlint ${name}' changes nothing`);

  if (!invocation.flags.watch) return (await command.load())(invocation, words);

  const {reportWrites, watch} = await import('./watch.ts');
  const finishRound = reportWrites(invocation);

  if (!finishRound) return watch(invocation, name, given === undefined ? [name, ...argv] : argv);

  const code = await (await command.load())(invocation, words);

  await finishRound();

  return code;
}

/** The `redlint` command. */
export const main = (argv: readonly string[]): Promise<void> =>
  runCommand(argv, (terminal) => {
    // The arrow of RedLint's `convert toml '->' json: FILE` is not a flag.
    const words = argv.filter((word) => word !== '->');
    const {flags, paths} = parseArguments(words, words[0] === 'edit' ? EDIT_FLAGS : REDLINT_FLAGS, 'redlint');

    return dispatch(new RedlintInvocation(flags, [], terminal), paths, argv);
  });
