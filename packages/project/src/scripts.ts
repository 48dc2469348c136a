// The shell commands under `scripts` in package.json.
import {posix} from 'node:path';
import {isRelative} from '@coppice/paths';
import {applyEdits, isUnknown, type Edit} from '@coppice/syntax/text';
import {readScript, wordsIn, type Command} from './shell/commands.ts';
import {spell, splitAtEquals, type Word} from './shell/words.ts';

export {readScript, type Command, type Script} from './shell/commands.ts';
export {spell, splitAtEquals, type Word} from './shell/words.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** What follows these is the name of a script, a package or a subcommand, even where a folder has that name too. */
const TAKES_NAMES = words('npm pnpm yarn bun run turbo nx lerna gulp grunt make git echo docker ng nest');

const TAKES_SUBCOMMAND = words(
  'vite next nuxt nuxi astro webpack parcel playwright react-scripts vue-cli-service vitest deno storybook node-gyp jest expo cypress prisma tsx go cargo dotnet gradle gradlew mvn flutter swift hardhat forge',
);

const FLAGS_WITH_NAMES = words(
  '--mode --env --environment --reporter -R --ui --format --filter --target --platform --configuration --grep --tag --name --names --preset --selectProjects',
);

const FLAGS_WITH_GLOBS = words('--include --exclude --ignore --ignore-pattern --spec --file --watch-files -x -n');

/** Folders have these names, and so have subcommands, stages and modes. */
const COMMON_VALUES = words(
  'test build dev start serve lint check deploy release generate config e2e unit production staging',
);

const TAKES_FILES = words(
  'cd pushd cp mv rm mkdir ls find cat tar rimraf del-cli cpy copyfiles node mocha _mocha tape tap ava jasmine uvu eslint oxlint biome prettier stylelint standard xo putout tsc babel swc',
);

const FLAG_WITH_PATH = /^-[dop]$|dir|path|root|out|dest|src|source|cwd|folder|prefix/i;

const looksLikePath = ({text}: Word): boolean => /[./]/.test(text);

function pathsAmong(args: readonly Word[], program: string): Word[] {
  const dashes = args.findIndex(({text}) => text === '--');

  return args.flatMap((argument, index) => {
    const pair = splitAtEquals(argument);
    const word = pair?.value ?? argument;
    const flag = pair?.name ?? args[index - 1]?.text ?? '';

    const isName =
      (TAKES_NAMES.has(program) && (dashes < 0 || index < dashes) && !/^(?:-C|--dir|--prefix|--cwd)$/.test(flag)) ||
      (TAKES_SUBCOMMAND.has(program) && index === 0 && !pair) ||
      FLAGS_WITH_NAMES.has(flag) ||
      (/^(?:npm|pnpm|yarn|run)$/.test(flag) && (flag !== 'run' || TAKES_NAMES.has(program))) ||
      (pair && !flag.startsWith('-'));

    return word.text.startsWith('-') || (isName && !looksLikePath(word)) ? [] : [word];
  });
}

/** The words of a command that may be paths or globs. They count from its folder. */
export function pathWordsOf({name, program, args, environment, redirects, scripts}: Command): Word[] {
  const values = environment.flatMap(({name: variable, value}) => {
    if (variable === 'NODE_OPTIONS') return pathsAmong(wordsIn(value), 'node');

    return looksLikePath(value) || variable === 'NODE_PATH' ? [value] : [];
  });

  return [
    ...values,
    ...(program && looksLikePath(program) ? [program] : []),
    ...pathsAmong(args, name),
    ...redirects,
  ].filter(({text, start, isLiteral}) => text && isLiteral && !scripts.some((script) => script.start === start));
}

/** Such a word stays as it is. The audit names it. */
function mayBeValue({name, args}: Command, {text, end}: Word): boolean {
  const at = args.findIndex((word) => word.end === end);
  const flag = (args[at] && splitAtEquals(args[at])?.name) ?? args[at - 1]?.text ?? '';
  const isKnown = TAKES_FILES.has(name) || TAKES_NAMES.has(name) || TAKES_SUBCOMMAND.has(name);

  return COMMON_VALUES.has(text) && !isKnown && !(flag.startsWith('-') && FLAG_WITH_PATH.test(flag));
}

type Change = (word: string, command: Command) => string[];

/** `change` for a word that counts from another folder than the package's. That folder may change too. */
function changeFrom(folder: string, word: string, change: (word: string) => string[]): string[] {
  if (folder === '.' || word.startsWith('/')) return change(word);

  const mark = word.startsWith('!') ? '!' : '';
  const written = word.slice(mark.length);
  const [newFolder = folder] = change(folder);

  return change(mark + posix.join(folder, written)).map((changed) => {
    const path = changed.slice(mark.length);

    if (posix.join(newFolder, written) === posix.normalize(path)) return word;

    const relative = (posix.relative(newFolder, path) || '.') + (path.endsWith('/') ? '/' : '');

    return mark + (isRelative(written) && !isRelative(relative) ? `./${relative}` : relative);
  });
}

/** The flag before a word, with its `=` or space, if each further value needs it again. */
function flagBefore(script: string, {start}: Word): string {
  const flag = /(?<![^\s"'])--?[\w.:-]+[= ]$/.exec(script.slice(Math.max(0, start - 60), start))?.[0] ?? '';

  return flag.endsWith('=') || FLAGS_WITH_GLOBS.has(flag.trim()) ? flag : '';
}

/** Replaces each word that may be a path with the words that `change` gives for it. Both count from the package's folder. */
export function editsOfScript(script: string, change: Change): Edit[] {
  return readScript(script).commands.flatMap((command) =>
    pathWordsOf(command).flatMap((word): Edit[] => {
      const {text, start, end, source, within} = word;
      const {folder} = command;
      const changed =
        isUnknown(folder) || mayBeValue(command, word)
          ? [text]
          : changeFrom(folder, text, (path) => change(path, command));

      if (changed.length === 1 && changed[0] === text) return [];

      const spelled = changed.map((next) => (next === text && within.length === 0 ? source.text : spell(word, next)));

      return [{start, end, text: spelled.join(` ${flagBefore(script, word)}`)}];
    }),
  );
}

export const rewriteScript = (script: string, change: Change): string =>
  applyEdits(script, editsOfScript(script, change));
