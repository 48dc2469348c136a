import {OK, PLACE} from '@coppice/config/exit-codes';
import {harmless} from '@coppice/reporters';
import {invalidOption, listPastRuns, undoLastRun} from '@coppice/service';
import type {Invocation} from '../invocation.ts';
import type {Mode} from '../modes.ts';
import {refuseVerify} from '../verify-flags.ts';

export async function undoAndTell(
  {service, flags, terminal}: Invocation,
  forceCommand: string,
  path?: string,
): Promise<number> {
  refuseVerify(flags, 'an undo only restores what was there');

  const {lines, hasFailed} = flags.list
    ? {lines: await listPastRuns(service, path), hasFailed: false}
    : await undoLastRun(service, {path, force: flags.force, forceCommand});

  for (const line of lines) terminal[hasFailed ? 'err' : 'out'].write(`${harmless(line)}\n`);

  return hasFailed ? PLACE : OK;
}

/** A path names the project, for a run that fixed files outside the working folder's. */
export const undo: Mode = (invocation) => {
  if (invocation.flags.fix) throw invalidOption('Give either --undo or --fix, not both.');

  return undoAndTell(invocation, 'putout --undo --force', invocation.paths[0]);
};
