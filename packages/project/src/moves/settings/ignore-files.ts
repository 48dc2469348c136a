// .gitignore and its like, and the other files whose lines start with such a pattern.
import {nameOf} from '@coppice/paths';
import {lineEndOf, type Edit} from '@coppice/syntax/text';
import type {SettingsChange} from './change.ts';
import {followIgnoreLists, moveIgnoreEntry} from './hidden.ts';
import type {SettingsFile} from './lists.ts';
import {PathMover} from './path-mover.ts';

type TextFile = Pick<SettingsFile, 'path' | 'text'>;

export const isIgnoreFile = (path: string): boolean => /^\.[\w-]+ignore$/.test(nameOf(path));

export const isAttributesFile = (path: string): boolean => /^(?:\.gitattributes|CODEOWNERS)$/.test(nameOf(path));

const ENTRY = /(?<=^\uFEFF?)[^#\s](?:.*\S)?/gm;

const replacing = ({0: old, index}: RegExpExecArray, text: string): Edit[] =>
  text === old ? [] : [{start: index, end: index + old.length, text}];

function followTogether(files: readonly TextFile[], change: SettingsChange): [string, Edit[]][] {
  const lines = files.map(({text}) => [...text.matchAll(ENTRY)]);

  const lists = files.map(({path}, index) => ({
    path,
    entries: lines[index]!.map(([entry]) => entry),
    isAnchored: nameOf(path) === '.dockerignore',
  }));

  return followIgnoreLists(lists, change).map(({entries, added}, index) => {
    const {path, text} = files[index]!;
    const lineEnd = lineEndOf(text);
    const tail = added.map((entry) => (text.endsWith('\n') || !text ? entry + lineEnd : lineEnd + entry)).join('');
    const edits = lines[index]!.flatMap((line, at) => replacing(line, entries[at]!));

    return [path, tail ? [...edits, {start: text.length, end: text.length, text: tail}] : edits];
  });
}

/** The edits for each file. */
export function followIgnoreFiles(files: readonly TextFile[], change: SettingsChange): [string, Edit[]][] {
  const ofGit = files.filter(({path}) => nameOf(path) === '.gitignore');
  const groups = [ofGit, ...files.filter((file) => !ofGit.includes(file)).map((file) => [file])];

  return groups.flatMap((group) => (group.length > 0 ? followTogether(group, change) : []));
}

export function followAttributes({path, text}: TextFile, change: SettingsChange): Edit[] {
  const {folder} = PathMover.beside(path, change);

  // CODEOWNERS counts from the top, also where it lies in one of these folders.
  const top = nameOf(path) === 'CODEOWNERS' ? folder.replace(/[\\/](?:\.github|\.gitlab|docs)$/, '') : folder;
  const mover = new PathMover(change, top);

  return [...text.matchAll(/(?<=^\uFEFF?)[^#\s["]\S*/gm)].flatMap((word) => {
    const moved = moveIgnoreEntry(word[0], mover);

    return /\s/.test(moved) ? [] : replacing(word, moved);
  });
}
