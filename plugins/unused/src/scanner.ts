import type {Scanner} from '@coppice/engine';
import {pathOf, treeOf} from '@coppice/filesystem';
import type {NodePath} from '@coppice/syntax';
import {Rounds, type Round} from './round.ts';
import type {Finding, Kind} from './search.ts';

export interface InRound {
  finding: Finding;
  round: Round;
}

/** A rule for one kind of finding, without its `meta` and its `fix`. */
export const scannerFor = (kind: Kind): Omit<Scanner<NodePath, InRound>, 'fix'> => ({
  report: (_file, {finding}) => finding.message,
  position: (_file, {finding}) => finding.position ?? {line: 1, column: 0},
  canFix: (_file, {finding, round}) => round.canFix(finding),
  scan(root, {push, run, name}) {
    const round = treeOf(root).view(Rounds).of(run, kind, name);

    for (const finding of round.findings) if (finding.kind === kind) push(pathOf(finding.entry), {finding, round});
  },
});

/** An application for the rules' examples. */
export const application = (files: Record<string, string>, fields = ''): Record<string, string> => ({
  ...files,
  'package.json': `{"private": true, "scripts": {"start": "node main.js"}${fields}}\n`,
});
