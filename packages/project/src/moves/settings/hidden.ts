// Lists in the syntax of .gitignore: what was hidden stays hidden, and what was visible stays visible.
import {asBytes, compileIgnorePattern, type IgnorePattern} from '@coppice/disk';
import {folderOf, isInside, nameOf, pathFrom, pathWithin, relativePath, upFrom, withExtension} from '@coppice/paths';
import {isSourceFile} from '@coppice/syntax/text';
import type {Rename} from '../renames.ts';
import type {SettingsChange} from './change.ts';
import {respellings} from './globs.ts';
import {PathMover} from './path-mover.ts';

export interface IgnoreList {
  path: string;
  entries: readonly string[];
  /** Every entry counts from the list's folder, as in .dockerignore. */
  isAnchored?: boolean;
}

export interface FollowedList {
  /** One for each of the old entries. */
  entries: string[];
  /** These go last, where they win. */
  added: string[];
}

/** Only a slash before its end ties an entry to a place. */
export function moveIgnoreEntry(entry: string, mover: PathMover, isAnchored = false): string {
  const isTied = (text: string): boolean => isAnchored || /\/./.test(text);
  const moved = isTied(entry) ? mover.move(entry) : entry;

  if (moved === entry || /^!?\/?\.\.?(?:\/|$)/.test(moved.replace(/^(!?)\.\/(?=.)/, '$1'))) return entry;

  return isTied(moved) ? moved : moved.replace(/^!?/, '$&/');
}

interface Rule {
  entry: string;
  pattern: IgnorePattern;
}

/** Lists by their folders. A deeper one wins. */
class Verdicts {
  readonly #rules = new Map<string, Rule[]>();

  add(folder: string, entry: string, isAnchored = false): void {
    const line = isAnchored ? entry.replace(/^(!?)(?:\.?\/)?/, '$1/') : entry.replace(/^(!?)\.\//, '$1/');
    const pattern = compileIgnorePattern(asBytes(line), false);

    if (!this.#rules.has(folder)) this.#rules.set(folder, []);

    if (pattern) this.#rules.get(folder)!.push({entry, pattern});
  }

  /** The topmost of the path and its folders that is hidden, and the entry that hides it. */
  hiding(path: string, isFolder: boolean): {path: string; entry: string} | undefined {
    for (const each of [...upFrom(path)].reverse()) {
      const rule = this.#ruleFor(each, isFolder || each !== path);

      if (rule && !rule.pattern.negated) return {path: each, entry: rule.entry};
    }

    return undefined;
  }

  #ruleFor(path: string, isFolder: boolean): Rule | undefined {
    for (const folder of upFrom(folderOf(path))) {
      const rule = this.#rules
        .get(folder)
        ?.findLast(
          ({pattern: {regexp, anchored, onlyFolders}}) =>
            (isFolder || !onlyFolders) && regexp.test(asBytes(anchored ? relativePath(folder, path) : nameOf(path))),
        );

      if (rule) return rule;
    }

    return undefined;
  }
}

const literal = (name: string): string => name.replaceAll(/[*?[\\]| $/g, '\\$&');

/** To rename `.env.example` to `.env` is to ask for it to be hidden. */
const isHiddenByNewName = ({from, to}: Rename, hidden: string): boolean =>
  hidden === to && (withExtension(nameOf(from), '') !== withExtension(nameOf(to), '') || !isSourceFile(to));

/** `lists` work together, as the .gitignore files of a repository do. The result is in their order. */
export function followIgnoreLists(lists: readonly IgnoreList[], change: SettingsChange): FollowedList[] {
  const {
    renames,
    before: {host},
    note,
  } = change;
  const [before, after] = [new Verdicts(), new Verdicts()];

  const followed = lists.map(({path, entries, isAnchored}) => {
    const mover = PathMover.beside(path, change);
    const moved = entries.map((entry) => moveIgnoreEntry(entry, mover, isAnchored));

    for (const entry of entries) before.add(mover.folder, entry, isAnchored);
    for (const entry of moved) after.add(mover.newFolder, entry, isAnchored);

    return {path, isAnchored, mover, entries: moved, added: [] as string[]};
  });

  type List = (typeof followed)[number];

  const deepestFirst = followed.toSorted((a, b) => b.mover.newFolder.length - a.mover.newFolder.length);
  const listAbove = (path: string): List | undefined =>
    deepestFirst.find(({mover}) => pathWithin(mover.newFolder, path));

  function add({mover, added, isAnchored}: List, entry: string): void {
    added.push(entry);
    after.add(mover.newFolder, entry, isAnchored);
  }

  const entryFor = ({mover, isAnchored}: List, path: string, isFolder: boolean): string =>
    (isAnchored ? '' : '/') + literal(relativePath(mover.newFolder, path)) + (isFolder ? '/' : '');

  const refused = new Set<string>();

  /** A pattern for many files is respelled, if it then hides those and no others. */
  function respell(list: List, entry: string, subject: Rename): string | undefined {
    const named = ({from, to}: Rename): Rename => ({
      from: relativePath(list.mover.folder, from),
      to: relativePath(list.mover.newFolder, to),
    });
    const cause = change.causeOf(subject.from) ?? subject;

    return (entry.includes('*') ? respellings(entry, named(subject), named(cause)) : []).find((candidate) => {
      const trial = new Verdicts();

      trial.add(list.mover.newFolder, candidate, list.isAnchored);

      if (refused.has(candidate) || !trial.hiding(subject.to, false)) return false;

      const hidesOthers = change.files.some(({from, to}) => trial.hiding(to, false) && !before.hiding(from, false));

      if (hidesOthers) refused.add(candidate);

      return !hidesOthers;
    });
  }

  function reveal(path: string, isFolder: boolean): void {
    for (const each of [...upFrom(path)].reverse()) {
      const list = listAbove(each);

      if (!list || after.hiding(path, isFolder)?.path !== each) continue;

      add(list, `!${entryFor(list, each, isFolder || each !== path)}`);

      // Nothing comes back from inside a folder that is hidden whole.
      if (each !== path) add(list, `${entryFor(list, each, true)}*`);
    }
  }

  const folders = renames.list.filter(({from}) => host.kindOf(from) === 'directory');

  /** A pattern with a star for the folder also hid what will be written there later, such as each package's `dist`. */
  function hideUnwritten({from, to}: Rename, entry: string): void {
    const list = listAbove(to);
    const names = entry.split('/');

    for (let skipped = 1; list && skipped < names.length; skipped++) {
      const tail = names.slice(skipped).join('/');
      const sample = tail.replaceAll('**/', '').replaceAll(/[*?]+/g, '_');
      const isLost =
        before.hiding(pathFrom(from, sample), true)?.entry === entry && !after.hiding(pathFrom(to, sample), true);

      if (isLost) add(list, entryFor(list, to, true) + tail);
    }
  }

  const patterns = lists.flatMap(({entries}) => entries.filter((entry) => /^(?!!).*\*.*\/./.test(entry)));

  for (const folder of folders.filter(({from}) => !before.hiding(from, true)))
    for (const entry of patterns) hideUnwritten(folder, entry);

  for (const subject of [...folders, ...change.moved]) {
    const {from, to} = subject;
    const isFolder = folders.includes(subject);
    const [was, is] = [before.hiding(from, isFolder), after.hiding(to, isFolder)];
    const list = listAbove(to);
    const isForGit = nameOf(lists[0]!.path) === '.gitignore';

    if (was && !is && list)
      add(list, (isFolder ? undefined : respell(list, was.entry, subject)) ?? entryFor(list, to, isFolder));
    else if (was && !is && isForGit)
      note(lists[0]!.path, (shown) => `Git ignored ${shown(from)}, and no .gitignore covers ${shown(to)}.`);

    if (was || !is || !list || !(isForGit || isInside(list.mover.folder, from))) continue;

    if (!isFolder && nameOf(from) !== nameOf(to) && isHiddenByNewName(subject, is.path))
      note(
        list.path,
        (shown) => `'${is.entry}' in ${shown(renames.after(list.path))} hides ${shown(to)} under its new name.`,
      );
    else reveal(to, isFolder);
  }

  return followed;
}
