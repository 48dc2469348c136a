import {UserError} from '@coppice/config';
import {DiskError} from '@coppice/disk';
import {plural} from '@coppice/reporters';
import {invalidOption, recoverRuns, type Selection} from '@coppice/service';
import {UserChanges, pathsOfStep, Rounds} from '@coppice/service/watch';
import {lintAndReport, selectInput} from '../lint-command.ts';
import type {Mode} from '../modes.ts';
import {announce, refuseOneTimeFlags, WAITING} from '../watching.ts';

const totalOf = ({totals: {findings, files}}: Rounds): string =>
  findings > 0 ? `${plural(findings, 'finding')} in ${plural(files, 'file')}` : 'no findings';

export const watch: Mode = async (invocation) => {
  const {service, terminal, paths, fixes} = invocation;
  const changes = new UserChanges();
  const rounds = new Rounds(service);

  refuseOneTimeFlags(invocation);

  if (!invocation.hasInput) throw invalidOption(`--watch needs paths, such as '.' for this folder.`);

  service.options.onWrite = (steps) => changes.recordOwn(steps.flatMap(pathsOfStep));

  /** `shown` is the total that the last round gave, unless it failed. Gives the new one. */
  async function round(changed: readonly string[], shown: string | undefined): Promise<string> {
    let selection: Selection;

    try {
      await recoverRuns(service, {writes: fixes});
      selection = await rounds.narrow(await selectInput(invocation));
    } catch (error) {
      announce(invocation, changed);

      throw error;
    }

    // A change that affects nothing must not clear the findings off the screen.
    if (selection.files.length === 0 && totalOf(rounds) === shown) return shown;

    announce(invocation, changed);

    if (selection.files.length > 0) await lintAndReport(invocation, selection, {onFile: (file) => rounds.record(file)});

    changes.watchToo([...rounds.userFiles, ...service.configuration.filesIn(service.cwd).map(({path}) => path)]);
    terminal.tell('note', `Linted ${plural(selection.files.length, 'file')}; ${totalOf(rounds)} in all. ${WAITING}`);

    return totalOf(rounds);
  }

  let changed: string[] = [];
  let shown: string | undefined;

  await changes.start(service, paths);

  for (;;) {
    // The next save may repair a setting or a plugin.
    shown = await round(changed, shown).catch((error: unknown) => {
      if (!(error instanceof UserError || error instanceof DiskError)) throw error;

      terminal.tell('error', error.message);
      terminal.tell('note', WAITING);
      service.reload();

      return undefined;
    });

    changed = await changes.next();
    rounds.forget(changed);
  }
};
