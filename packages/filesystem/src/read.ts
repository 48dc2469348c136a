import type {NodePath} from '@coppice/syntax';
import {fromBase64, toBase64} from './content.ts';
import type {FileText, FileType} from './listing.ts';
import {textOf} from './literals.ts';
import {joinName} from '@coppice/paths';
import {entryOf, pathOf, type FileOrAst} from './paths.ts';
import {childrenOf, type Entry} from './tree.ts';

export const getFilename = (file: NodePath): string => textOf(entryOf(file).node, 'filename') ?? '';

export const getFileType = (file: NodePath): FileType => (entryOf(file).isDirectory ? 'directory' : 'file');

export const getRootDirectory = (from: FileOrAst): NodePath => entryOf(from).tree.rootPath;

export function getParentDirectory(file: NodePath): NodePath | null {
  const entry = entryOf(file);

  // A removed file still tells where it was, so that a fix can go on to remove the emptied folder.
  const formerParent = entry === entry.tree.root ? null : (file.parentPath?.parentPath?.parentPath ?? null);

  return entry.parent ? pathOf(entry.parent) : formerParent;
}

export const readDirectory = (directory: NodePath): NodePath[] => childrenOf(entryOf(directory)).map(pathOf);

export const childOf = (directory: Entry, name: string): Entry | undefined =>
  directory.tree.byName.get(joinName(directory.name, name));

/** One result for each name: the folder's own entry, or null. */
export function getFile(
  directory: NodePath,
  names: string | readonly string[],
  {type}: {type?: FileType} = {},
): IterableIterator<NodePath | null> {
  return [names]
    .flat()
    .map((name) => {
      const child = childOf(entryOf(directory), name);

      return child && (!type || child.isDirectory === (type === 'directory')) ? pathOf(child) : null;
    })
    .values();
}

export function entryAbove(entry: Entry, name: string): Entry | undefined {
  for (let directory = entry.parent; directory; directory = directory.parent) {
    const found = childOf(directory, name);

    if (found) return found;
  }

  return undefined;
}

/** The nearest file of this name, beside `file` or in a folder above it. */
export function findFileUp(file: NodePath, name: string): NodePath | null {
  const found = entryAbove(entryOf(file), name);

  return found ? pathOf(found) : null;
}

/** What the disk holds for this file. It is read once: the plan must start from what the rules saw. */
export function diskTextOf({tree, origin, source}: Entry): FileText | undefined {
  const listing = origin ?? source;

  if (!tree.host || listing?.type !== 'file' || listing.isLink) return undefined;

  let read = tree.reads.get(listing);

  if (!read) tree.reads.set(listing, (read = tree.host.read(listing.filename)));

  return read;
}

export function contentOf(entry: Entry): string {
  if (entry.isDirectory) return '';

  const stored = textOf(entry.node, 'content');

  if (stored === undefined) return diskTextOf(entry)?.text ?? '';

  if (entry.decoded?.stored !== stored) entry.decoded = {stored, text: fromBase64(stored)};

  return entry.decoded.text;
}

/** The content without keeping it, for a rule that looks at every file and changes few. */
export function peekContent(entry: Entry): string {
  const {
    tree: {host, reads},
    origin,
    node,
  } = entry;
  const isUnread = host && origin?.type === 'file' && !origin.isLink && !reads.has(origin);

  return isUnread && textOf(node, 'content') === undefined ? host.read(origin.filename).text : contentOf(entry);
}

/** Where answers about the file's content are kept between runs. Undefined without a cache, and once it has changed. */
export const factsOf = ({tree, origin, node, name}: Entry): Record<string, unknown> | undefined =>
  origin?.type === 'file' && origin.filename === name && !origin.isLink && textOf(node, 'content') === undefined
    ? tree.host?.factsOf?.(name)
    : undefined;

/** An answer that depends only on the file's name and content, and that survives JSON. The cache spares the reading. */
export function askContent<Value>(entry: Entry, question: string, read: () => Value): Value {
  const facts = factsOf(entry);

  // A slice of a string keeps the whole text in memory, and a copy through JSON does not.
  return facts ? ((facts[question] ??= JSON.parse(JSON.stringify(read()))) as Value) : read();
}

/** Does git track the file, or anything in the folder? */
export const isTracked = ({tree, origin}: Entry): boolean => Boolean(origin && tree.host?.isTracked(origin.filename));

export const readFileContent = (file: NodePath): string => contentOf(entryOf(file));

/** Whether the content is known yet, and its stored form. */
export function getFileContent(file: NodePath): [has: boolean, stored: string | undefined] {
  const {node, tree, origin} = entryOf(file);
  const read = origin && tree.reads.get(origin);
  const stored = textOf(node, 'content') ?? (read && toBase64(read.text));

  return [stored !== undefined, stored];
}
