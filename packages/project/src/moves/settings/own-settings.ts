// Coppice's own files: .putout.json and the baseline.
import {folderOf, isRelative, pathFrom, relativePath} from '@coppice/paths';
import type {Edit} from '@coppice/syntax/text';
import {addItem} from '../../files/strings.ts';
import type {SettingsChange} from './change.ts';
import {followIgnoreLists} from './hidden.ts';
import {followGlobs, replaceEach, replaceWith, valuesAt, type SettingsFile} from './lists.ts';
import {PathMover} from './path-mover.ts';

const keysUnder = ({strings}: SettingsFile, key: string): SettingsFile['strings'] =>
  strings.filter(({keys, role}) => role === 'key' && keys.length === 1 && keys[0] === key);

export function followOwnSettings(file: SettingsFile, change: SettingsChange): Edit[] {
  const mover = PathMover.beside(file.path, change);
  const ignored = valuesAt(file, 'ignore').filter(({role}) => role === 'item');
  const [list] = followIgnoreLists([{path: file.path, entries: ignored.map(({text}) => text)}], change);

  function moveModule(name: string): string {
    const path = name.replace(/^import:/, '');

    return isRelative(path) ? name.slice(0, -path.length) + mover.moveEntry(path) : name;
  }

  // A key fits a path by its end, so it may name folders that stay, too.
  const matching = {withFolders: true, anywhere: true, onlyRespells: true};

  return [
    ...ignored.flatMap((item, index) => replaceWith(file, item, [list!.entries[index]!])),
    ...list!.added.map((entry) => addItem(file.text, ignored.at(-1)!, entry)),
    ...replaceEach(file, valuesAt(file, 'plugins|extends|processors|formatter'), moveModule),
    ...followGlobs(file, keysUnder(file, 'match'), new PathMover(change, mover.folder), matching),
  ];
}

/** A file takes its known findings along, which would otherwise count as new. */
export function followBaseline(file: SettingsFile, {renames}: SettingsChange): Edit[] {
  const folder = folderOf(renames.after(file.path));

  return replaceEach(file, keysUnder(file, 'files'), (name) =>
    relativePath(folder, renames.after(pathFrom(folderOf(file.path), name))),
  );
}
