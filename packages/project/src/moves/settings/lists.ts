// Edits for the strings of a settings file: single paths, and lists of paths and globs.
import type {Edit} from '@coppice/syntax/text';
import {addItem, setString, type WrittenString} from '../../files/strings.ts';
import {joinGlobs} from './globs.ts';
import type {Following, PathMover} from './path-mover.ts';

/** A settings file as it is before the renames. */
export interface SettingsFile {
  path: string;
  text: string;
  strings: readonly WrittenString[];
}

/** The values at any depth below a path of keys, such as `compilerOptions.paths`. `a|b` is either. */
export function valuesAt({strings}: SettingsFile, key: string): WrittenString[] {
  const steps = key.split('.').map((step) => step.split('|'));

  return strings.filter(
    ({keys, role}) => role !== 'key' && steps.every((names, index) => names.includes(keys[index]!)),
  );
}

export function replaceEach(
  file: SettingsFile,
  strings: readonly WrittenString[],
  change: (text: string) => string,
): Edit[] {
  return strings.flatMap((string) => replaceWith(file, string, [change(string.text)]));
}

/** Several values become items of the list, or else one glob with braces. */
export function replaceWith({text}: SettingsFile, string: WrittenString, values: readonly string[]): Edit[] {
  const [first, ...more] = string.role === 'item' ? values : [joinGlobs(values)];

  return [
    ...(first === string.text ? [] : [setString(text, string, first!)]),
    ...more.map((value) => addItem(text, string, value)),
  ];
}

/** Keeps what each of `strings` matches, as one of its list. */
export function followGlobs(
  file: SettingsFile,
  strings: readonly WrittenString[],
  mover: PathMover,
  options: Following = {},
): Edit[] {
  const added = new Map<number | undefined, string[]>();

  return strings.flatMap((string) => {
    const {list, text, role} = string;
    const siblings = role === 'item' ? file.strings.filter((other) => other.list === list && other !== string) : [];
    const earlier = role === 'item' ? (added.get(list) ?? []) : [];
    const others = [...siblings.map((other) => other.text), ...earlier];
    const values = mover.follow(text, {onlyRespells: role !== 'item', ...options, others});

    added.set(list, [...earlier, ...values.filter((value) => value !== mover.move(text))]);

    return replaceWith(file, string, values);
  });
}
