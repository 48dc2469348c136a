import {OK, PLACE} from '@coppice/config/exit-codes';
import {shortPath} from '@coppice/paths';
import {
  type Changes,
  type FileResult,
  invalidOption,
  lintProject,
  prepareToLint,
  recoverRuns,
  selectFiles,
  type Selection,
} from '@coppice/service';
import {BASELINE_WRITERS, baselineMode, noteHidden} from './baseline-flags.ts';
import type {Invocation} from './invocation.ts';
import type {Mode} from './modes.ts';
import {hintFor} from './pattern-hints.ts';
import {openReport} from './report.ts';
import {describeTiming} from './timing.ts';
import {verdictOn} from './verdict.ts';
import {refuseVerify} from './verify-flags.ts';

/** The files that the arguments and the flags stand for. */
export async function selectInput(
  {service, fileRequest, terminal}: Invocation,
  paths = fileRequest.paths,
): Promise<Selection> {
  const selection = await selectFiles(service, {...fileRequest, paths});

  for (const {path, reason} of selection.unreadable) terminal.tell('error', `${shortPath(path)} ${reason}.`);

  return selection;
}

interface Extras {
  /** Takes the fixes in place of the disk. */
  changes?: Changes;
  onFile?(file: FileResult): void;
}

/** Gives the exit code. */
export async function lintAndReport(
  invocation: Invocation,
  selection: Selection,
  {changes, onFile}: Extras = {},
): Promise<number> {
  const {flags, terminal, service, fixes, note} = invocation;
  const baseline = baselineMode(invocation);
  const report = await openReport(invocation, selection.files.length, {shard: selection.shard});
  const review = fixes && flags.interactive ? (await import('./interactive.ts')).createReview(invocation) : undefined;

  const {transforms} = service.configuration.settingsIn(service.cwd);
  const silent = new Set(transforms.map(({name}) => name));

  const {hidden, timing, notes} = await lintProject(service, selection, {
    fix: fixes,
    reformat: flags.reformat,
    timing: flags.timing,
    edits: report.wants === 'edits',
    baseline,
    changes,
    review,
    onProgress: report.progress.update,
    onFile(file) {
      if (silent.size > 0) for (const {rule} of [...file.places, ...file.fixed]) silent.delete(rule);

      onFile?.(file);

      return report.add(file);
    },
  });

  report.summary.knownCount = hidden;

  const summary = await report.end();

  noteHidden(invocation, hidden);
  notes.forEach(note);

  if (hidden === 0 && !flags.rule && flags.reformat === undefined)
    transforms.flatMap((transform) => (silent.has(transform.name) && hintFor(transform)) || []).forEach(note);

  terminal.out.flush();

  if (flags.timing) terminal.err.write(describeTiming(timing));

  return selection.unreadable.length > 0 ? PLACE : verdictOn(summary, invocation);
}

/** The usual run. */
export const lint: Mode = async (invocation) => {
  const {flags, hasInput, terminal} = invocation;

  if (flags.reformat !== undefined) {
    const rival = ([...BASELINE_WRITERS, 'interactive', 'transform', 'pattern', 'rule'] as const).find(
      (name) => flags[name],
    );

    if (rival) throw invalidOption(`--reformat runs no rules, so it cannot go with --${rival}.`);

    if (!hasInput) throw invalidOption('--reformat needs paths: putout --reformat .');
  }

  if (!hasInput) {
    const writer = BASELINE_WRITERS.find((name) => flags[name]);

    if (writer) throw invalidOption(`--${writer} needs paths to lint: putout --${writer} .`);

    if (flags.pattern !== undefined)
      throw invalidOption(`--pattern needs paths to search, such as '.' for this folder.`);

    if (terminal.err.isTerminal)
      invocation.note(`No paths were given. 'putout .' lints this folder; 'putout --help' shows the flags.`);

    return OK;
  }

  if (!invocation.fixes && !BASELINE_WRITERS.some((name) => flags[name]))
    refuseVerify(flags, 'without --fix this one writes nothing');

  await recoverRuns(invocation.service, {writes: invocation.fixes});
  await prepareToLint(invocation.service, invocation.fixes);

  return lintAndReport(invocation, await selectInput(invocation));
};
