// A tool finds its settings by their name and folder. When they move, it has to be told.
import {folderOf, nameOf, pathFrom, relativePath, relativeSpecifier} from '@coppice/paths';
import {applyEdits, indentAt, isSourceFile, isUnknown, lineEndOf, type Edit} from '@coppice/syntax/text';
import {readScript} from '../../scripts.ts';
import {spell} from '../../shell/words.ts';
import {filesNamed} from '../../tools/detect.ts';
import type {ToolUse} from '../../tools/index.ts';
import {flagValues} from '../../shell/runners.ts';
import type {SettingsChange} from './change.ts';

/** Jest's `rootDir` is the folder of its settings unless they name another, so they now name the old one. */
export function pinFolders(use: ToolUse, text: string, {renames, note}: SettingsChange): Edit[] {
  const {settingsFile: path, tool} = use;
  const [old, now] = [renames.after(folderOf(path!)), folderOf(renames.after(path!))];

  const unset = Object.values(tool.folders ?? {}).filter(
    (folder) => old !== now && folder.default === '<settings>' && folder.keys && use.select(folder.keys).length === 0,
  );

  return unset.flatMap(({keys}): Edit[] => {
    const [key, value] = [keys![0]!, relativePath(now, old)];
    const [table] = use.select(['']).filter((each) => each.kind === 'table');
    const first = [...(table?.fields.values() ?? [])][0]?.key.literals[0];
    const start = first && first.start - Number(/['"]/.test(text[first.start - 1]!));

    if (!first || first.file !== path || /\.ya?ml$/.test(path)) {
      note(
        path!,
        (shown) =>
          `Set '${key}' to '${value}' in ${shown(renames.after(path!))}: ${tool.name} counts from that file's folder.`,
      );

      return [];
    }

    const quote = isSourceFile(path) && text.includes("'") ? "'" : '"';
    const isOwnLine = /\n[ \t]*$/.test(text.slice(0, start));
    const space = isOwnLine ? lineEndOf(text) + indentAt(text, start!) : ' ';

    return [
      {start: start!, end: start!, text: `${isSourceFile(path) ? key : `"${key}"`}: ${quote}${value}${quote},${space}`},
    ];
  });
}

/** Did the tool find the file by its name, and no longer will? */
export function losesSettings(
  {tool, folder, settingsFile}: ToolUse,
  {before, after, renames}: SettingsChange,
): boolean {
  const globs = [...(tool.settings ?? []), ...(tool.borrowedSettings ?? [])];
  const found = ({host}: typeof before, place: string): string[] => filesNamed(host, place, host.list(place), globs);

  return (
    found(before, folder).includes(settingsFile!) &&
    !found(after, renames.after(folder)).includes(renames.after(settingsFile!))
  );
}

/** Gives each command of the tool the flag that names its settings. `top` is the folder of the script's package. */
export function nameSettingsIn(
  script: string,
  top: string,
  {tool, folder, settingsFile}: ToolUse,
  change: SettingsChange,
): string {
  const {programs = [], settingsFlags = []} = tool;
  const [flag] = settingsFlags;
  const newFile = change.renames.after(settingsFile!);
  const named = flag?.endsWith('-dir') ? folderOf(newFile) : newFile;
  const newFolder = change.renames.after(folder);

  const edits = readScript(script).commands.flatMap(({name, program, args, folder: inner}): Edit[] => {
    const isHere = !isUnknown(inner) && pathFrom(top, inner) === newFolder;

    if (!flag || !programs.includes(name) || !isHere || flagValues(args, settingsFlags).length > 0) return [];

    // `rollup -c` has the flag, and lacks only its value.
    const bare = args.find(({text}) => settingsFlags.includes(text));
    const dashes = args.findIndex(({text}) => text === '--');
    const last = bare ?? (dashes < 0 ? args : args.slice(0, dashes)).at(-1) ?? program!;
    const value = spell({...last, quote: ''}, relativeSpecifier(newFolder, named));

    return [{start: last.end, end: last.end, text: bare ? ` ${value}` : ` ${flag} ${value}`}];
  });

  return applyEdits(script, edits);
}

export function noteLostSettings(
  {tool, settingsFile}: ToolUse,
  isNamed: boolean,
  {renames, note}: SettingsChange,
): void {
  note(settingsFile!, (shown) => {
    const advice = isNamed
      ? 'The scripts in package.json now name it; editors and other callers need it too'
      : 'Tell it the new place';

    return `${tool.name} looks for ${nameOf(settingsFile!)}, and does not find ${shown(renames.after(settingsFile!))} by itself. ${advice}.`;
  });
}
