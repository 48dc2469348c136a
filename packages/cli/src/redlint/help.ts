import {OK} from '@coppice/config/exit-codes';
import type {Flag} from '../flags.ts';
import {COMMANDS} from './commands.ts';
import {EDIT_FLAGS, REDLINT_FLAGS, type RedlintInvocation} from './flags.ts';
import {columns} from './menu.ts';

const flagRow = ([name, flag]: [string, Flag]): [string, string] => [
  `${flag.short ? `-${flag.short},` : '   '} --${name}${'value' in flag ? ` ${flag.value}` : ''}`,
  flag.describe,
];

export function help({terminal}: RedlintInvocation): number {
  const commands = [...COMMANDS].map(([name, {usage = '', describe}]): [string, string] => [
    `${name} ${usage}`,
    describe,
  ]);
  const flags = Object.entries<Flag>({...EDIT_FLAGS, ...REDLINT_FLAGS}).map(flagRow);

  terminal.out.write(
    [
      'Usage: redlint <command> [flags]\n',
      'Finds and fixes problems in files, imports and dependencies. Every change can be undone.\n',
      `Commands:\n${columns(commands)}`,
      `Flags:\n${columns(flags)}`,
      'Settings go in .putout.json, under match[".filesystem.json"].\n',
    ].join('\n'),
  );

  return OK;
}
