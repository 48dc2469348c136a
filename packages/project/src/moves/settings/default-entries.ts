// A test runner that is given no files goes by globs of its own. A test that leaves them drops out of a green run.
import {pathFrom, relativePath, withExtension} from '@coppice/paths';
import {applyEdits, isUnknown, type Edit} from '@coppice/syntax/text';
import type {Project} from '../../project.ts';
import {pathWordsOf, readScript, type Command} from '../../scripts.ts';
import {spell} from '../../shell/words.ts';
import type {ToolUse} from '../../tools/index.ts';
import type {Rename} from '../renames.ts';
import type {SettingsChange} from './change.ts';

/** Is it given a file, a folder or a glob, other than as the value of a flag such as `--require`? */
function namesFiles(command: Command): boolean {
  const {args} = command;
  const isValue = (at: number): boolean =>
    /^(?:-[rcRutgs]|--(?:require|import|config|file|timeout|slow|reporter|ui|grep))$/.test(args[at - 1]?.text ?? '');

  return pathWordsOf(command).some((word) => args.includes(word) && !isValue(args.indexOf(word)));
}

/** The moved files that the tool loaded, and in `after` no longer does. The migration sees to new extensions. */
export function lostEntries(use: ToolUse, after: Project, {moved, renames}: SettingsChange): Rename[] {
  const {tool, folder, commands, settingsFile} = use;
  const goesByDefaults = commands.length > 0 ? !commands.every(namesFiles) : settingsFile !== undefined;

  if (!tool.entries || !goesByDefaults) return [];

  const isFound = (path: string): boolean =>
    [...after.tools.at(renames.after(folder)), ...after.tools.of(path)].some(
      (other) => other.tool === tool && other.has('entries', path) === true,
    );

  // A file that the settings name outright follows there, also from `__dirname`, or else the audit names it.
  const named = new Set(use.paths().flatMap((each) => (!isUnknown(each) && each.role === 'entry' ? each.path : [])));

  return moved
    .filter(({from, to}) => withExtension(from, '') !== withExtension(to, '') && !named.has(from))
    .filter(({from, to}) => use.has('entries', from) === true && !isFound(to));
}

/** Mocha runs the folder `test` unless it is given another. */
export function nameTestFolderIn(script: string, {tool, folder}: ToolUse, {renames}: SettingsChange): string {
  const name = relativePath(renames.after(folder), renames.after(pathFrom(folder, 'test')));

  const edits = readScript(script).commands.flatMap((command): Edit[] => {
    const last = command.args.at(-1) ?? command.program;
    const isHere = !isUnknown(command.folder) && command.folder === '.';

    return tool.name === 'Mocha' &&
      name !== 'test' &&
      tool.programs!.includes(command.name) &&
      isHere &&
      !namesFiles(command)
      ? [{start: last!.end, end: last!.end, text: ` ${spell({...last!, quote: ''}, name)}`}]
      : [];
  });

  return applyEdits(script, edits);
}

export function noteLostEntries({tool}: ToolUse, lost: readonly Rename[], {note}: SettingsChange): void {
  note(
    lost[0]!.from,
    (shown) =>
      `${tool.name} found these by their old names, and no longer does. Name them in its settings: ${lost.map(({to}) => shown(to)).join(', ')}.`,
  );
}
