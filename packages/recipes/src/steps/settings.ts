import type {RecipeSettings} from '../define.ts';
import {SettingsFile} from '../settings/file.ts';
import type {Setting} from '../settings/tree.ts';
import type {Folder} from './folder.ts';

function plainValueOf({kind, value, children}: Setting): unknown {
  if (kind === 'value' || kind === 'code') return value;

  const values = children.map(({setting}) => plainValueOf(setting));

  if (values.includes(undefined)) return undefined;

  if (kind === 'list') return values;

  return children.every(({key}) => key !== undefined)
    ? Object.fromEntries(children.map(({key}, index) => [key, values[index]]))
    : undefined;
}

/** Each call sees the file as it is now, and each edit goes straight into the tree. */
export function openSettings(folder: Folder, name: string, manifestKey?: string): RecipeSettings | undefined {
  let known: SettingsFile | undefined;

  function current(): SettingsFile {
    const text = folder.read(name) ?? '';

    if (known?.text !== text) known = new SettingsFile(folder.pathOf(name), text, manifestKey);

    return known;
  }

  function edit(change: (file: SettingsFile) => boolean): boolean {
    const file = current();
    const isDone = change(file);

    if (isDone) folder.write(name, file.text);

    return isDone;
  }

  if (folder.read(name) === undefined || !current().isReadable) return undefined;

  return {
    kindAt: (keys) => current().at(keys)?.kind,
    get: (keys) => [current().at(keys)].map((setting) => setting && plainValueOf(setting))[0],
    sourceAt: (keys) =>
      [current().at(keys)].map((setting) => setting && current().text.slice(setting.start, setting.end))[0],
    keysAt: (keys) => current().keysAt(keys),
    set: (keys, value) => edit((file) => file.set(keys, value)),
    append: (keys, item) => edit((file) => file.append(keys, item)),
    renameKey: (keys, newName) => edit((file) => file.renameKey(keys, newName)),
    remove: (keys) => edit((file) => file.remove(keys)),
  };
}
