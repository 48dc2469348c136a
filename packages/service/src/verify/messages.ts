import {plural} from '@coppice/reporters';
import type {CommandRun} from './run-command.ts';

const SHOWN_LINES = 30;
const LONGEST_LINE = 300;

/** The end of a command's output as a terminal would show it, under a heading. */
export function describeOutput({output}: CommandRun): string {
  const lines = output
    .trimEnd()
    .split(/\r?\n/)
    .slice(-SHOWN_LINES)
    .map((line) => line.slice(line.lastIndexOf('\r') + 1))
    .map((line) => `  ${line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line}`.trimEnd());

  return output.trim() ? ['The end of its output:', ...lines].join('\n') : 'It printed nothing.';
}

/** `rest` finishes the sentence "'npm test' exited with code 1". */
export function describeFailure(command: string, run: CommandRun, rest: string): string {
  const advice = run.failure?.startsWith('did not end') ? ' --verify-timeout allows more time.' : '';

  return `'${command}' ${run.failure} ${rest}${advice}\n${describeOutput(run)}`;
}

export const countFixes = (count: number): string => plural(count, 'fix', 'fixes');
