import {OK, PLACE} from '@coppice/config/exit-codes';
import {harmless, type Paint, painter, plural, toJson} from '@coppice/reporters';
import {compileSearch, type Match, searchFiles} from '@coppice/service/authoring';
import {selectInput} from '../lint-command.ts';
import type {Mode} from '../modes.ts';
import {hintForOldForm} from '../pattern-hints.ts';

const LONGEST_LINE = 160;

function oneLine(code: string): string {
  const line = code.replaceAll(/\s*\n\s*/g, ' ');

  return harmless(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE - 1)}…` : line);
}

function show({name, position: {line, column}, code, values}: Match, paint: Paint): string {
  const rows = Object.entries(values).map(
    ([placeholder, value]) => `  ${paint('cyan', placeholder)} = ${oneLine(value)}\n`,
  );

  return `${paint('bold', `${harmless(name)}:${line}:${column + 1}`)} ${oneLine(code)}\n${rows.join('')}`;
}

/** As with grep, the exit code is 1 when nothing matches. */
export const find: Mode = async (invocation) => {
  const {flags, terminal} = invocation;
  const ruleSet = compileSearch(flags.find!);
  const selection = await selectInput(invocation, invocation.paths.length > 0 ? invocation.paths : ['.']);
  const matches = await searchFiles(invocation.service, ruleSet, selection, (fault) => terminal.tell('error', fault));

  if (flags.format === 'json') {
    terminal.out.write(`${toJson(matches, 2)}\n`);
  } else {
    for (const match of matches) terminal.out.write(show(match, painter(terminal.out)));

    terminal.out.write(
      `${plural(matches.length, 'match', 'matches')} in ${plural(new Set(matches.map(({name}) => name)).size, 'file')}\n`,
    );
  }

  const hint = matches.length === 0 && hintForOldForm(flags.find!, '--pattern');

  if (hint) invocation.note(hint);

  return matches.length > 0 ? OK : PLACE;
};
