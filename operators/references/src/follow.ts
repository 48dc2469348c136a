import {baseOf, joinName, nameWithin, parentOf} from '@coppice/paths';
import {layoutOf, markStart, RefusedChange, setContent, type Entry, type FileTree} from '@coppice/filesystem';
import {Project, updateReferences, type Rename} from '@coppice/project';
import {keepFormats, takeCompanions, type Pending} from './go-along.ts';
import {toName, toPath, TreeView} from './tree-view.ts';

/** Leaves out what only moves along with its folder. */
export function shortestRenames(newNames: ReadonlyMap<string, string>): Rename[] {
  return [...newNames].flatMap(([from, to]) => {
    const folder = newNames.get(parentOf(from)) ?? parentOf(from);

    return to === joinName(folder, baseOf(from)) ? [] : {from: toPath(from), to: toPath(to)};
  });
}

/** The tree under the names that its files are known by, and what was renamed since. */
function pendingIn(tree: FileTree): Pending {
  const before = new Map<string, Entry>();
  const newNames = new Map<string, string>();

  for (const {name, entry} of layoutOf(tree, tree.listing!).places.values()) {
    // A new file may have taken the name of one that left, and it is the old one that others refer to.
    if (entry && (entry.knownAs !== undefined || !before.has(name))) {
      before.set(entry.knownAs ?? name, entry);
      newNames.set(entry.knownAs ?? name, name);
    }
  }

  return {tree, before, newNames, host: new TreeView(tree, before), renames: shortestRenames(newNames)};
}

/** A tool would stop working. Only `--unsafe` goes on. */
function refuseUnlessUnsafe({host}: FileTree, message: string): void {
  if (host && !host.isUnsafe) throw new RefusedChange(`${message} Pass --unsafe to move it all the same`);

  host?.note?.(message);
}

/** Mends all that refers to what was renamed since the last call, and renames what has to go along. */
export function followRenames(tree: FileTree): void {
  tree.refresh();

  if (tree.byName.size === tree.root.size && [...tree.byName.values()].every(({name, knownAs}) => name === knownAs))
    return;

  const report = {
    note: (message: string) => tree.host?.note?.(message),
    nameOf: (path: string) => nameWithin(tree.root.name, toName(path)) ?? path,
    breaks: (message: string) => refuseUnlessUnsafe(tree, message),
  };

  let pending = pendingIn(tree);

  const {resolver} = new Project(pending.host);

  // A new extension comes first, since the companions take it too.
  for (const complete of pending.renames.length > 0 ? [keepFormats, takeCompanions] : []) {
    const {version} = tree;

    complete(pending, resolver, report);

    if (tree.version !== version) pending = pendingIn(tree);
  }

  const {before, newNames, host, renames} = pending;

  const files = [...before].flatMap(([name, {isDirectory, origin}]) =>
    isDirectory || origin?.isLink ? [] : toPath(name),
  );

  for (const entry of tree.byName.values()) entry.knownAs = entry.name;

  for (const [old, entry] of before) entry.knownAs = newNames.get(old);

  for (const {path, text} of updateReferences({host, files, renames, mentions: true, report}))
    setContent(before.get(toName(path))!, text);
}

/** From now on, references follow right after each scanner, so that the next one sees a project that works. */
export function keepReferences(tree: FileTree): void {
  let {version} = tree;

  markStart(tree);

  tree.afterFixes ??= () => {
    if (tree.version !== version) followRenames(tree);

    ({version} = tree);
  };
}
