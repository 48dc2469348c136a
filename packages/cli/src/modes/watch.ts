import {UserError} from '@coppice/config';
import {DiskError} from '@coppice/disk';
import {plural} from '@coppice/reporters';
import {invalidOption, recoverRuns} from '@coppice/service';
import {UserChanges, pathsOfStep, Rounds} from '@coppice/service/watch';
import {lintAndReport, selectInput} from '../lint-command.ts';
import type {Mode} from '../modes.ts';
import {announce, refuseOneTimeFlags, WAITING} from '../watching.ts';

export const watch: Mode = async (invocation) => {
  const {service, terminal, paths, fixes} = invocation;
  const changes = new UserChanges();
  const rounds = new Rounds(service);

  refuseOneTimeFlags(invocation);

  if (!invocation.hasInput) throw invalidOption(`--watch needs paths, such as '.' for this folder.`);

  service.options.onWrite = (steps) => changes.recordOwn(steps.flatMap(pathsOfStep));

  async function round(): Promise<string> {
    await recoverRuns(service, {writes: fixes});

    const selection = await rounds.narrow(await selectInput(invocation));

    if (selection.files.length > 0) await lintAndReport(invocation, selection, {onFile: (file) => rounds.record(file)});

    const {findings, files} = rounds.totals;
    const all = findings > 0 ? `${plural(findings, 'finding')} in ${plural(files, 'file')}` : 'no findings';

    changes.watchToo([...rounds.userFiles, ...service.configuration.filesIn(service.cwd).map(({path}) => path)]);

    return `Linted ${plural(selection.files.length, 'file')}; ${all} in all. `;
  }

  await changes.start(service, paths);

  for (;;) {
    // The next save may repair a setting or a plugin.
    const status = await round().catch((error: unknown) => {
      if (!(error instanceof UserError || error instanceof DiskError)) throw error;

      terminal.tell('error', error.message);
      service.reload();

      return '';
    });

    terminal.tell('note', status + WAITING);

    const changed = await changes.next();

    announce(invocation, changed);
    rounds.forget(changed);
  }
};
