// Undo and the list of runs in words, a line each.
import {relativePath} from '@coppice/paths';
import type {RunInfo} from './journal.ts';
import {describeProblem} from './roll-back.ts';
import {isUndoable, type PastRun, type UndoResult} from './undo.ts';

const MOST_RESTORED = 50;
const MOST_LISTED = 5;

const countPaths = ({length}: readonly string[]): string => `${length} ${length === 1 ? 'path' : 'paths'}`;

/** In local time, as `2027-01-02 14:03:09`. */
function showTime(time: number): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000);

  return Number.isNaN(local.getTime()) ? 'an unknown time' : local.toISOString().slice(0, 19).replace('T', ' ');
}

const nameRun = ({command, commandLine = command, time}: RunInfo): string =>
  `'${commandLine}' from ${showTime(Date.parse(time))}`;

function listPaths(root: string, paths: readonly string[], most: number): string[] {
  const lines = paths.slice(0, most).map((path) => `  ${relativePath(root, path)}`);

  return paths.length > most ? [...lines, `  and ${paths.length - most} more`] : lines;
}

/** `forceCommand` is how the user asks for `force`. */
export function describeUndo(root: string, result: UndoResult, forceCommand: string): string[] {
  const {outcome, run, dryRun, restored, conflicts, movedWithEdits = [], folder} = result;

  const section = (heading: string, problems: UndoResult['conflicts']): string[] =>
    problems.length > 0 ? [heading, ...problems.map((problem) => `  ${describeProblem(root, problem)}`)] : [];

  if (outcome === 'nothing') return ['Nothing to undo.'];
  if (outcome === 'recovered') return ['The last run was an interrupted one; nothing more was undone.'];

  if (outcome === 'set-aside')
    return [
      `The last run's journal cannot be read, so nothing was restored. Its originals stay in '${relativePath(root, folder!)}'.`,
    ];

  if (outcome === 'refused') {
    return [
      ...section(`Cannot undo ${nameRun(run!)}, so nothing was changed:`, conflicts),
      `To keep these changes and restore the rest: ${forceCommand}`,
    ];
  }

  return [
    dryRun
      ? `Would undo ${nameRun(run!)}, and restore ${countPaths(restored)}:`
      : `Undid ${nameRun(run!)}, and restored ${countPaths(restored)}:`,
    ...listPaths(root, restored, dryRun ? Infinity : MOST_RESTORED),
    ...section('Left alone:', conflicts),
    ...section(`${dryRun ? 'Would move' : 'Moved'} back with their changes, so check their imports:`, movedWithEdits),
  ];
}

/** `runs` are in the order in which undo takes them. */
export function describeRuns(root: string, runs: readonly PastRun[]): string[] {
  const lines = runs.filter(isUndoable).flatMap(({info, time, state, paths, path}, index) => {
    const start = `${index + 1}. ${showTime(time)}`;

    if (!info) return `${start}  The journal in '${relativePath(root, path)}' cannot be read.`;

    return [
      `${start}  ${info.commandLine ?? info.command}  (${countPaths(paths)}${state === 'done' ? '' : ', not finished'})`,
      ...listPaths(root, paths, MOST_LISTED).map((line) => ` ${line}`),
    ];
  });

  const kept = runs.filter((run) => !isUndoable(run));

  return [
    ...(lines.length > 0 ? lines : ['Nothing to undo.']),
    ...kept.map(({path}) => `Originals that were not put back are kept in '${relativePath(root, path)}'.`),
  ];
}
