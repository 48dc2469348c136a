import {OK, PLACE} from '@coppice/config/exit-codes';
import {checkTree, fixTree, type TreeOutcome, type TreeRequest} from '@coppice/service/tree';
import {baselineMode, noteHidden} from '../baseline-flags.ts';
import {openReport, type OpenReport} from '../report.ts';
import {verdictOn} from '../verdict.ts';
import {tellPlan} from './commit.ts';
import type {Command, RedlintInvocation} from './flags.ts';

const requestOf = (invocation: RedlintInvocation, paths: readonly string[], {progress}: OpenReport): TreeRequest => ({
  paths,
  since: invocation.flags.since,
  baseline: baselineMode(invocation),
  onProgress: invocation.terminal.err.isTerminal ? progress.update : undefined,
});

async function fill(report: OpenReport, {files, hidden}: TreeOutcome): Promise<void> {
  report.summary.count = files.length;
  report.summary.knownCount = hidden;

  for (const file of files) await report.add(file);

  await report.end();
}

function tellNotes(invocation: RedlintInvocation, {notes, hidden, hasSoughtUnused}: TreeOutcome): void {
  const {flags, note} = invocation;

  noteHidden(invocation, hidden);
  notes.forEach(note);

  // Whoever chose the rules or a format needs no hint.
  if (!hasSoughtUnused && !flags.format && !flags.rule)
    note('Unused files, exports and dependencies were not looked for. Add --unused for that.');
}

export const scan: Command = async (invocation, paths) => {
  const report = await openReport(invocation, 0, {tool: 'redlint', paths});
  const outcome = await checkTree(invocation.service, requestOf(invocation, paths, report));

  await fill(report, outcome);
  tellNotes(invocation, outcome);

  return verdictOn(report.summary, invocation);
};

export const fix: Command = async (invocation, paths) => {
  // A format that does not exist must not surface after the changes are made.
  const report = await openReport(invocation, 0, {tool: 'redlint', paths});
  const outcome = await fixTree(invocation.service, requestOf(invocation, paths, report), report.wants === 'diff');

  if (outcome.files.some(({places}) => places.length > 0) || invocation.flags.format || invocation.outputFile)
    await fill(report, outcome);

  tellPlan(invocation, outcome.plan);
  tellNotes(invocation, outcome);

  return outcome.hasTakenBack ? PLACE : OK;
};
