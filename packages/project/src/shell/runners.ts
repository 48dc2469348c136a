// Programs that run other programs, files or scripts.
import {splitAtEquals, type Word} from './words.ts';

/** What a program makes of its arguments. */
export interface Running {
  /** The arguments from here on are another command. */
  commandAt?: number;
  /** Arguments that are shell scripts. */
  shell?: readonly Word[];
  /** Arguments that name scripts of package.json, or are patterns of such names. */
  scripts?: readonly Word[];
  /** Arguments that name code to run: a file, or a package to load first. */
  files?: readonly Word[];
  /** Where that runs: in a folder, or in members of a workspace. */
  folder?: Word | 'members';
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const PRELOADS = '-r --require --import --loader --experimental-loader --preload';
const NODE_FLAGS = words(
  `${PRELOADS} -e --eval -p --print -C --conditions --env-file --watch-path --test-reporter --test-name-pattern -P --project --tsconfig -O -x --extensions --config --config-file --presets`,
);

/** Programs that run the rest of their arguments, with their flags that take a value. */
const WRAPPERS = new Map(
  Object.entries({
    'npx': '-p --package',
    'pnpx': '-p --package',
    'bunx': '-p --package',
    'cross-env': '',
    'env': '-u',
    'env-cmd': '-f --file -e --environments',
    'dotenv': '-e -v -c',
    'dotenvx': '-f --env-file -e',
    'exec': '',
    'sudo': '-u',
    'nice': '-n',
    'xargs': '-n -I -P',
    'xvfb-run': '-s --server-args',
    'shx': '',
    'nyc':
      '-r --reporter -x --exclude -n --include -i --require -e --extension --report-dir --temp-dir -t --lines --branches --functions --statements --nycrc-path',
    'c8': '-r --reporter -x --exclude -n --include -e --extension -o --reports-dir --src --lines --branches --functions --statements -c --config',
  }).map(([name, flags]) => [name, words(flags)]),
);

const INTERPRETERS = words(
  'node tsx ts-node ts-node-esm babel-node esno jiti vite-node zx electron node-dev ts-node-dev',
);
const NODEMON_FLAGS = words(`${PRELOADS} -w --watch -e --ext -i --ignore -x --exec -d --delay --config --signal`);
const CONCURRENTLY_FLAGS = words(
  '-n --names -c --prefix-colors -p --prefix -s --success -m --max-processes --restart-tries',
);
const FOLDER_FLAGS = words('-C --dir --prefix --cwd');
const MANAGER_FLAGS = new Set([...FOLDER_FLAGS, ...words('--filter -F --workspace')]);
const MANAGER_COMMANDS = words(
  'install i ci add remove publish pack version link audit outdated update up rebuild prune dedupe create init config build test',
);

/** The arguments that are neither flags nor their values. */
function operands(args: readonly Word[], takeValues: ReadonlySet<string>): Word[] {
  return args.filter(({text}, index) => !text.startsWith('-') && !takeValues.has(args[index - 1]?.text ?? ''));
}

/** The values of `--flag value` and `--flag=value`. */
export function flagValues(args: readonly Word[], flags: Iterable<string>): Word[] {
  const wanted = new Set(flags);

  return args.flatMap((word, index) => {
    const pair = splitAtEquals(word);
    const next = args[index + 1];

    if (pair) return wanted.has(pair.name) ? [pair.value] : [];

    return wanted.has(word.text) && next && !next.text.startsWith('-') ? [next] : [];
  });
}

export const preloadsIn = (args: readonly Word[]): Word[] => flagValues(args, words(PRELOADS));

function wrapper(args: readonly Word[], flags: ReadonlySet<string>): Running {
  const dashes = args.findIndex(({text}) => text === '--');
  const program = operands(args, flags).find((word) => !splitAtEquals(word) && word.text !== 'run');
  const commandAt = program ? args.indexOf(program) : undefined;

  // `dotenv -c -- next`: a flag's value may be left out.
  return {commandAt: dashes >= 0 && (commandAt ?? Infinity) > dashes ? dashes + 1 : commandAt};
}

function interpreter(args: readonly Word[], flags = NODE_FLAGS): Running {
  const given = operands(args, flags).filter(({text}) => !/^(?:watch|run|inspect)$/.test(text));
  const at = given[0] ? args.indexOf(given[0]) : args.length;
  const own = args.slice(0, at).map(({text}) => text);
  const preloads = preloadsIn(args.slice(0, at));

  if (own.includes('--run')) return {scripts: given.slice(0, 1)};

  if (own.includes('--test')) return {files: [...preloadsIn(args), ...given]};

  if (own.some((flag) => /^(?:-e|-p|--eval|--print)$/.test(flag))) return {files: preloads};

  if (given[0]?.text.includes('node_modules/')) return {commandAt: at, files: preloads};

  return {files: [...preloads, ...given.slice(0, 1)]};
}

function packageManager(name: string, args: readonly Word[], scriptNames?: ReadonlySet<string>): Running {
  const given = operands(args, name === 'npm' ? new Set([...MANAGER_FLAGS, '-w']) : MANAGER_FLAGS);
  const isInMember = given[0]?.text === 'workspace';
  const [first, second] = given.slice(isInMember ? 2 : 0);

  if (!first) return {};

  const own = name === 'npm' ? args : args.slice(0, args.indexOf(first));
  const inMembers =
    isInMember || own.some(({text}) => /^(?:-r|-F|-ws?|--recursive|--filter|--workspaces?)(?:=|$)/.test(text));
  const folder = inMembers ? 'members' : flagValues(own, FOLDER_FLAGS)[0];
  const script = /^run(?:-script)?$/.test(first.text) ? second : first;

  if (/^(?:exec|dlx|x|node)$/.test(first.text)) {
    const program = first.text === 'node' ? first : second;

    return {commandAt: program && args.indexOf(program), folder};
  }

  if (!script) return {};

  if (name === 'bun' && /\.[cm]?[jt]sx?$/.test(script.text)) return {files: [script]};

  if (name === 'npm')
    return script === second || /^(?:test|start|stop|restart)$/.test(script.text) ? {scripts: [script], folder} : {};

  if (scriptNames?.has(script.text) || folder) return {scripts: [script], folder};

  if (script === first && MANAGER_COMMANDS.has(script.text)) return scriptNames ? {} : {scripts: [script]};

  // Yarn, pnpm and Bun run a program where no script has the name.
  return scriptNames ? {commandAt: args.indexOf(script)} : {scripts: [script]};
}

function concurrently(args: readonly Word[]): Running {
  const given = operands(args, CONCURRENTLY_FLAGS);
  const prefixOf = ({text}: Word): string => /^(?:npm|pnpm|yarn|bun|node):/.exec(text)?.[0] ?? '';

  return {
    shell: given.filter((word) => !prefixOf(word)),
    scripts: given.filter(prefixOf).map((word) => ({...word, text: word.text.slice(prefixOf(word).length)})),
  };
}

export function runningOf(name: string, args: readonly Word[], scriptNames?: ReadonlySet<string>): Running {
  // In `npx jest -c a.js`, the flag is Jest's.
  const own = name === 'npx' ? args.slice(0, wrapper(args, words('-p --package -c --call')).commandAt) : args;
  const shell = flagValues(
    own,
    /^(?:ba|z|da)?sh$/.test(name) ? ['-c', '-ec', '-lc'] : name === 'npx' ? ['-c', '--call'] : [],
  );
  const flags = WRAPPERS.get(name);

  if (shell.length > 0) return {shell};

  if (flags) return wrapper(args, flags);

  if (INTERPRETERS.has(name) || name === 'deno') return interpreter(args);

  switch (name) {
    case 'npm':
    case 'pnpm':
    case 'yarn':
    case 'bun':
      return packageManager(name, args, scriptNames);
    case 'concurrently':
    case 'conc':
      return concurrently(args);
    case 'run-s':
    case 'run-p':
    case 'npm-run-all':
    case 'redrun':
    case 'madrun':
      return {scripts: operands(args, words('--max-parallel'))};
    case 'cross-env-shell':
      return {
        shell: args.filter((word) => word.quote),
        commandAt: args.some((word) => word.quote) ? undefined : wrapper(args, new Set()).commandAt,
      };
    case 'nodemon':
      return {...interpreter(args, NODEMON_FLAGS), shell: flagValues(args, ['-x', '--exec'])};
    case 'sh':
    case 'bash':
    case 'zsh':
    case 'source':
    case '.':
      return {files: operands(args, new Set()).slice(0, 1)};
    default:
      return {};
  }
}
