import {didYouMean} from '@coppice/config';
import {invalidOption} from '@coppice/service';
import type {Flag, ValuesOf} from './flags.ts';

export interface Arguments<Table extends Record<string, Flag>> {
  flags: ValuesOf<Table>;
  paths: string[];
}

const FLAG = /^(--[^=]+)(?:=([^]*))?$|^(-[^-])(?:=?([^]+))?$/;

function nameOf(written: string, table: Record<string, Flag>, command: string): string {
  const names = Object.keys(table);
  const name = names.find((each) => written === `--${each}` || written === `-${table[each]!.short}`);

  if (name) return name;

  const advice = didYouMean(written.replace(/^-+/, ''), names, '--') || ` '${command} --help' lists the flags.`;

  throw invalidOption(`Unknown flag '${written}'.${advice}`);
}

/** By hand, because yargs takes longer to load than a small run takes. */
export function parseArguments<Table extends Record<string, Flag>>(
  argv: readonly string[],
  table: Table,
  command = 'putout',
): Arguments<Table> {
  const flags: Record<string, true | string | number | string[]> = {};
  const paths: string[] = [];

  for (let index = 0; index < argv.length; index++) {
    const word = argv[index]!;

    if (word === '--') return {flags: flags as ValuesOf<Table>, paths: paths.concat(argv.slice(index + 1))};

    // `-fix` is a slip for `--fix`, not the format `ix`.
    const found = word[0] === '-' && Object.hasOwn(table, word.slice(1)) ? [word, word] : FLAG.exec(word);

    if (!found) {
      paths.push(word);
      continue;
    }

    const name = nameOf(found[1] ?? found[3]!, table, command);
    const flag: Flag = table[name]!;
    const attached = found[2] ?? found[4];

    if (flag.type === 'boolean') {
      if (attached !== undefined) throw invalidOption(`--${name} takes no value, but got '${attached}'.`);

      flags[name] = true;
      continue;
    }

    if (flag.choices) {
      const choice = attached ?? (flag.choices.includes(argv[index + 1] ?? '') ? argv[++index]! : '');

      if (attached !== undefined && !flag.choices.includes(choice))
        throw invalidOption(
          `--${name} takes ${flag.choices.join(' or ')}, but got '${choice}'.${didYouMean(choice, flag.choices)}`,
        );

      flags[name] = choice;
      continue;
    }

    if (flag.isOptional && attached === undefined && (argv[index + 1] ?? '-').startsWith('-')) {
      flags[name] = '';
      continue;
    }

    const value = attached ?? argv[++index];

    if (
      value === undefined ||
      (!value && !flag.mayBeEmpty) ||
      (attached === undefined && /^--[a-z][\w-]*$/.test(value))
    )
      throw invalidOption(`--${name} needs a value: --${name} ${flag.value}`);

    if (flag.type === 'count' && !(flag.mayBeZero ? /^\d+$/ : /^[1-9]\d*$/).test(value))
      throw invalidOption(`--${name} needs a whole number${flag.mayBeZero ? '' : ' above 0'}, but got '${value}'.`);

    if (flag.type === 'list') flags[name] = [...((flags[name] as string[] | undefined) ?? []), value];
    else flags[name] = flag.type === 'count' ? Number(value) : value;
  }

  return {flags: flags as ValuesOf<Table>, paths};
}
