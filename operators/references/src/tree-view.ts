import {baseOf, isBelow, joinName, parentOf, pathFrom} from '@coppice/paths';
import {childrenOf, contentOf, factsOf, flatten, peekContent, type Entry, type FileTree} from '@coppice/filesystem';
import type {Host} from '@coppice/project';
import {memo} from '@coppice/syntax/text';

const WINDOWS_ROOT = /^[a-z]:[\\/]/i;

/** A tree writes `/` everywhere, and resolution uses the system's separator. */
export const toName = (path: string): string =>
  path[1] === ':' && WINDOWS_ROOT.test(path) ? path.replaceAll('\\', '/') : path;
export const toPath = (name: string): string => (WINDOWS_ROOT.test(name) ? pathFrom(name) : name);

/** A file that cannot be read has been named to the user by the tree's host. */
export function orUnreadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Lets resolution see a tree under the given names, and the disk wherever the tree has a gap. */
export class TreeView implements Host {
  readonly #tree: FileTree;
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #namesOnDisk = new Map<string, Set<string>>();
  readonly #lists = new Map<string, readonly string[]>();
  #listed: Set<string> | undefined;
  #namesByOrigin: Map<string, string> | undefined;
  #children: Map<string, string[]> | undefined;

  constructor(tree: FileTree, entries: ReadonlyMap<string, Entry> = tree.byName) {
    this.#tree = tree;
    this.#entries = entries;
  }

  /** Names in the tree have changed. The disk stays as it is until the plan is written. */
  forget(): void {
    this.#namesByOrigin = undefined;
    this.#children = undefined;
    this.#lists.clear();
  }

  /** Where the disk has what the tree does not show under this name. */
  #onDisk(name: string): string | undefined {
    const {host, root, listing} = this.#tree;

    if (!host || !listing) return undefined;

    if (name !== root.name && !isBelow(root.name, name)) return name;

    let known = name;

    while (known.length > root.name.length && !this.#entries.has(known)) known = parentOf(known);

    const origin = this.#entries.get(known)?.origin;
    const rest = name.slice(known.length).replace(/^\//, '');

    if (!origin?.isLink && !origin?.hasHidden) return undefined;

    if (rest === '') return origin.filename;

    if (!origin.isLink) {
      const first = rest.split('/', 1)[0]!;

      this.#listed ??= new Set(Array.from(flatten(listing), ({filename}) => filename));

      // The listing has the exact letter case, which a system that ignores case would not insist on.
      if (this.#listed.has(joinName(origin.filename, first)) || !this.#onDiskIn(origin.filename).has(first))
        return undefined;
    }

    return joinName(origin.filename, rest);
  }

  #onDiskIn(folder: string): Set<string> {
    if (!this.#namesOnDisk.has(folder)) this.#namesOnDisk.set(folder, new Set(this.#tree.host!.beyond.list(folder)));

    return this.#namesOnDisk.get(folder)!;
  }

  #plainEntry(name: string): Entry | undefined {
    const entry = this.#entries.get(name);

    return entry?.origin?.isLink ? undefined : entry;
  }

  #ask<T>(name: string, question: (disk: Host, path: string) => T): T | undefined {
    const onDisk = this.#onDisk(name);

    return onDisk === undefined ? undefined : question(this.#tree.host!.beyond, toPath(onDisk));
  }

  readText(path: string): string | undefined {
    const entry = this.#plainEntry(toName(path));

    if (!entry) return this.#ask(toName(path), (disk, onDisk) => disk.readText(onDisk));

    return entry.isDirectory ? undefined : orUnreadable(() => contentOf(entry));
  }

  peekText(path: string): string | undefined {
    const entry = this.#plainEntry(toName(path));

    return entry && orUnreadable(() => peekContent(entry));
  }

  factsOf(path: string): Record<string, unknown> | undefined {
    const name = toName(path);
    const entry = this.#plainEntry(name);

    return entry?.name === name ? factsOf(entry) : undefined;
  }

  kindOf(path: string): 'file' | 'directory' | undefined {
    const entry = this.#plainEntry(toName(path));

    return entry
      ? entry.isDirectory
        ? 'directory'
        : 'file'
      : this.#ask(toName(path), (disk, onDisk) => disk.kindOf(onDisk));
  }

  realPath(path: string): string {
    const real = this.#plainEntry(toName(path))
      ? undefined
      : this.#ask(toName(path), (disk, onDisk) => disk.realPath(onDisk));

    if (real === undefined) return path;

    this.#namesByOrigin ??= new Map(
      [...this.#entries].flatMap(([name, {origin}]) => (origin ? [[origin.filename, name]] : [])),
    );

    const name = toName(real);

    for (let known = name; known !== parentOf(known); known = parentOf(known))
      if (this.#namesByOrigin.has(known)) return toPath(this.#namesByOrigin.get(known) + name.slice(known.length));

    return real;
  }

  #shownIn(name: string): string[] {
    const entry = this.#plainEntry(name);

    if (!entry) return [];

    if (this.#entries === this.#tree.byName) return childrenOf(entry).map((child) => baseOf(child.name));

    if (!this.#children) {
      this.#children = new Map(
        [...this.#entries].flatMap(([folder, {isDirectory}]) => (isDirectory ? [[folder, []]] : [])),
      );

      for (const inner of this.#entries.keys())
        if (inner !== '/') this.#children.get(parentOf(inner))?.push(baseOf(inner));
    }

    return this.#children.get(name) ?? [];
  }

  list(folder: string): readonly string[] {
    return memo(this.#lists, folder, () => this.#list(toName(folder)));
  }

  #list(name: string): readonly string[] {
    const onDisk = this.#ask(name, (disk, path) => disk.list(path)) ?? [];

    if (!this.#plainEntry(name)) return onDisk;

    return [...new Set([...this.#shownIn(name), ...onDisk.filter((base) => this.#onDisk(joinName(name, base)))])];
  }
}
