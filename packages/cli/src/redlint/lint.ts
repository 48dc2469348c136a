import {OK, PLACE} from '@coppice/config/exit-codes';
import type {Plan} from '@coppice/filesystem';
import type {Progress} from '@coppice/reporters';
import {installAdvice, planTreeFixes, reportsOfTree, scanTree, type TreeLint} from '@coppice/service/tree';
import {openProgress} from '../report-target.ts';
import {openReport} from '../report.ts';
import {commit} from './commit.ts';
import type {Command, RedlintInvocation} from './flags.ts';

async function withProgress<Result>(
  {terminal}: RedlintInvocation,
  work: (onProgress?: Progress['update']) => Promise<Result>,
): Promise<Result> {
  const bar = openProgress(terminal);

  return work(terminal.err.isTerminal ? bar.update : undefined).finally(bar.clear);
}

/** A format that shows diffs is given the fixes too. */
async function reportTree(invocation: RedlintInvocation, result: TreeLint & {plan?: Plan}): Promise<void> {
  const report = await openReport(invocation, 0, {tool: 'redlint'});
  const files = reportsOfTree(invocation.service, result, report.wants === 'diff' ? result.plan : undefined);

  report.summary.count = files.length;

  for (const file of files) await report.add(file);

  await report.end();
}

/** Whoever chose the rules or a format needs no hint. */
function hintAtUnused({flags, note}: RedlintInvocation, {hasSoughtUnused}: TreeLint): void {
  if (!hasSoughtUnused && !flags.format && !flags.rule)
    note('Unused files, exports and dependencies were not looked for. Add --unused for that.');
}

export const scan: Command = async (invocation) => {
  const result = await withProgress(invocation, (onProgress) => scanTree(invocation.service, onProgress));

  await reportTree(invocation, result);
  hintAtUnused(invocation, result);

  return result.places.length > 0 ? PLACE : OK;
};

export const fix: Command = async (invocation) => {
  const result = await withProgress(invocation, (onProgress) => planTreeFixes(invocation.service, {onProgress}));

  // The report comes first: a format that does not exist must not surface after the changes are made.
  if (result.places.length > 0 || invocation.flags.format || invocation.outputFile)
    await reportTree(invocation, result);

  const code = await commit(invocation, 'fix', result.plan);

  installAdvice(invocation.service, result.plan).forEach(invocation.note);
  hintAtUnused(invocation, result);

  return code;
};
