import {OK, PLACE} from '@coppice/config/exit-codes';
import type {Mode} from '../modes.ts';
import {openChanges} from './apply.ts';
import {lintFiles} from './lint.ts';
import {openReport} from './report.ts';
import {selectFiles} from './select.ts';

/** The usual run: select, lint, apply, report. Files pass through in order, a limited amount of text at a time. */
export const lintProject: Mode = async (run) => {
  if (run.paths.length === 0) {
    if (run.terminal.err.isTerminal) run.note(`No paths were given. 'putout .' lints this folder; 'putout --help' shows the flags.`);

    return OK;
  }

  if (run.fixes) (await import('@coppice/disk/recover')).recover(run.root, {look: !run.writes}).forEach(run.note);

  const selection = await selectFiles(run);
  const report = await openReport(run, selection.files.length);
  const changes = run.fixes ? await openChanges(run) : undefined;

  try {
    for await (const result of lintFiles(run, selection)) await report.add(changes ? changes.apply(result) : result);
  } finally {
    changes?.close();
  }

  const {errorsCount} = await report.end();

  return errorsCount > 0 || selection.isPartial ? PLACE : OK;
};
