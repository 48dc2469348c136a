import {resolve} from 'node:path';
import {OK, PLACE} from '@coppice/config/exit-codes';
import {describeUndo, undo as undoLastRun} from '@coppice/disk/undo';
import {harmless} from '@coppice/reporters/text';
import {invalidOption} from '../arguments.ts';
import type {Mode} from '../modes.ts';
import {findRoot} from '../root.ts';

/** A path names the project, for a run that fixed files outside the working folder's. */
export const undo: Mode = ({flags, cwd, paths, terminal, note, root: ownRoot}) => {
  if (flags.fix) throw invalidOption('Give either --undo or --fix, not both.');

  const root = paths[0] === undefined ? ownRoot : findRoot(resolve(cwd, paths[0]));
  const result = undoLastRun(root, {force: flags.force, dryRun: flags['dry-run'], onNotice: note});
  const hasFailed = result.conflicts.length > 0;

  for (const line of describeUndo(root, result, 'putout --undo --force')) terminal[hasFailed ? 'err' : 'out'].write(`${harmless(line)}\n`);

  return hasFailed ? PLACE : OK;
};
