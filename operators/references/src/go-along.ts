// The renames that others make necessary.
import {
  createFile,
  createNestedDirectory,
  entryOf,
  pathOf,
  relocate,
  removeFile,
  type Entry,
  type FileTree,
} from '@coppice/filesystem';
import {baseOf, extensionOf, parentOf, upFrom} from '@coppice/paths';
import {
  COMPANION_FOLDERS,
  Companions,
  formatBySyntax,
  formatLostBy,
  isNodeCommand,
  nameInFormat,
  Project,
  Renames,
  type Host,
  type Rename,
  type Report,
  type Resolver,
} from '@coppice/project';
import {isDeclarationFile, isSourceFile, memo, type ModuleFormat} from '@coppice/syntax/text';
import {toName, toPath} from './tree-view.ts';

/** Renames that the rest of a tree does not know of yet. */
export interface Pending {
  tree: FileTree;
  /** The entries, by their old names. */
  before: ReadonlyMap<string, Entry>;
  newNames: ReadonlyMap<string, string>;
  host: Host;
  renames: Rename[];
}

const FORMAT_NAMES: Readonly<Record<ModuleFormat, string>> = {module: 'an ES module', commonjs: 'CommonJS'};

/** Says whether it could. */
function moveEntry(entry: Entry | undefined, path: string | undefined): boolean {
  const name = path && toName(path);

  if (!entry || !name || entry.tree.byName.has(name)) return false;

  relocate(entry, entryOf(createNestedDirectory(entry.tree.rootPath, parentOf(name))), baseOf(name));

  return true;
}

function removeIfEmptied(folder: Entry, {tree}: Pending): void {
  const listed = folder.origin?.files?.length ?? 0;
  const onDisk = folder.origin && tree.host?.beyond.list(folder.origin.filename).length;

  if (folder.size === 1 && COMPANION_FOLDERS.has(baseOf(folder.name)) && (onDisk ?? 0) <= listed)
    removeFile(pathOf(folder));
}

/** At once, so that two can swap their names. Gives those whose new name is taken. */
function moveAll(renames: readonly Rename[], pending: Pending): Rename[] {
  const {tree, before, newNames} = pending;
  const entryAt = ({from}: Rename): Entry | undefined => before.get(toName(from));

  // One that a rule moved by editing the tree is left to that rule.
  const byTarget = new Map(
    renames
      .filter((rename) => entryAt(rename) && entryAt(rename)!.name === newNames.get(toName(rename.from)))
      .map((rename) => [toName(rename.to), rename]),
  );

  const leaving = new Set(Array.from(byTarget.values(), entryAt));
  const blocked = [...byTarget.keys()].filter((name) => tree.byName.has(name) && !leaving.has(tree.byName.get(name)));

  // One that stays blocks the next.
  for (const name of blocked) {
    const rename = byTarget.get(name);

    byTarget.delete(name);

    if (rename) blocked.push(entryAt(rename)!.name);
  }

  const moves = [...byTarget.values()];
  const folders = new Set(moves.map((rename) => entryAt(rename)!.parent!));

  for (const [index, rename] of moves.entries()) relocate(entryAt(rename)!, tree.root, `.coppice-along-${index}`);

  for (const rename of moves) moveEntry(entryAt(rename), rename.to);

  for (const folder of folders) removeIfEmptied(folder, pending);

  return renames.filter((rename) => byTarget.get(toName(rename.to)) !== rename);
}

export function takeCompanions(pending: Pending, resolver: Resolver, {note, nameOf}: Report): void {
  const {renames} = pending;
  const wanted: Rename[] = [];
  const companions = new Companions(resolver);
  const all = new Renames(renames);
  const own = new Set(renames.map(({from}) => from));

  for (const rename of renames) {
    const owner = companions.ownerOf(rename.from);
    const isStill = (from: string): boolean =>
      companions.along({from, to: all.after(from)}).some(({to}) => to === rename.to);

    if (owner !== undefined && !own.has(owner) && !isStill(owner))
      note(`'${nameOf(rename.to)}' belonged to '${nameOf(all.after(owner))}', and is no longer found by that name.`);

    for (const {from, to} of companions.along(rename)) {
      if (!own.has(from) && all.after(from) !== to) wanted.push({from, to});

      own.add(from);
    }
  }

  for (const {from, to} of moveAll(wanted, pending))
    note(`'${nameOf(from)}' has to go along, but cannot become '${nameOf(to)}'. Move it by hand.`);
}

/** A file takes the extension that says its format. A folder of such files gets a package.json, so no name changes. */
export function keepFormats(pending: Pending, resolver: Resolver, {note, nameOf}: Report): void {
  const {before, newNames, host} = pending;
  const renames = new Renames(pending.renames);
  const after = new Project(renames.applyTo(host)).resolver;
  const tops = new Set(pending.renames.map(({from}) => from));
  const scriptsByTop = new Map<string, Rename[]>();

  for (const [old, name] of newNames) {
    const [from, to] = [toPath(old), toPath(name)];
    const isScript = (): boolean =>
      extensionOf(from)
        ? isSourceFile(from) && isSourceFile(to) && !isDeclarationFile(from)
        : isNodeCommand(host.readText(from) ?? '');

    if (from !== to && !before.get(old)!.isDirectory && isScript())
      memo(
        scriptsByTop,
        [...upFrom(from)].find((path) => tops.has(path))!,
        () => [],
      ).push({from, to});
  }

  if (pending.renames.some(({from, to}) => [from, to].some((path) => baseOf(toName(path)) === 'package.json'))) {
    const staying = [...newNames].flatMap(([old, name]) => (old === name && isSourceFile(old) ? toPath(old) : []));
    const lost = staying.filter((path) => formatLostBy({from: path, to: path}, resolver, after));

    if (lost.length > 0)
      note(
        `A package.json moves, so files such as '${nameOf(lost[0]!)}' come under another "type", and will not load.`,
      );
  }

  for (const [top, scripts] of scriptsByTop) {
    const lost = scripts.flatMap((script) => {
      const format = formatLostBy(script, resolver, after);

      return format ? {...script, format} : [];
    });

    const {format} = lost[0] ?? {};
    const isOther = ({from}: Rename): boolean =>
      /\.jsx?$/.test(from) && (formatBySyntax(host.readText(from) ?? '', from) ?? format) !== format;

    if (lost.length > 1 && !scripts.some(isOther)) {
      createFile(pathOf(before.get(toName(top))!), 'package.json', `{\n  "type": "${format}"\n}\n`);
      note(
        `'${nameOf(renames.after(top))}' gets a package.json with "type": "${format}", so that its files still load.`,
      );

      continue;
    }

    for (const {from, to, format} of lost) {
      const entry = before.get(toName(from))!;

      // An extension that the user chose stays.
      const name =
        extensionOf(from) === extensionOf(to) && entry.name === toName(to) ? nameInFormat(to, format) : undefined;
      const cause = `'${nameOf(to)}' is ${FORMAT_NAMES[format]}, and the package that it lands in has another "type"`;

      note(
        moveEntry(entry, name)
          ? `${cause}, so it becomes '${nameOf(name!)}'.`
          : `${cause}. Convert it, or it will not load.`,
      );
    }
  }
}
