import type {Host} from '../host.ts';
import {memo} from '@coppice/syntax/text';
import {folderOf, isInside, nameOf, pathFrom, upFrom} from '@coppice/paths';

/** A file or a folder: `from` is its path before any rename of the set, and `to` its path after all of them. */
export interface Rename {
  from: string;
  to: string;
}

function follow(table: ReadonlyMap<string, string>, path: string): string {
  for (const ancestor of upFrom(path)) {
    const moved = table.get(ancestor);

    if (moved !== undefined) return moved + path.slice(ancestor.length);
  }

  return path;
}

/** A name without all that an import may leave out. */
export const stemOf = (name: string): string => name.replace(/(?<=.)\..*/s, '');

/** A set of renames that happen at once. The rename of a file wins over that of a folder above it. */
export class Renames {
  readonly list: readonly Rename[];
  readonly #forward: Map<string, string>;
  readonly #backward: Map<string, string>;
  #stems: Set<string> | undefined;

  constructor(renames: readonly Rename[]) {
    this.list = renames;
    this.#forward = new Map(renames.map(({from, to}) => [from, to]));
    this.#backward = new Map(renames.map(({from, to}) => [to, from]));
  }

  after(path: string): string {
    return follow(this.#forward, path);
  }

  /** Undefined for a path whose file has left. */
  before(path: string): string | undefined {
    const old = follow(this.#backward, path);

    return this.after(old) === path ? old : undefined;
  }

  /** Is it the name of something that is renamed, or of a folder above that? Extensions do not count. */
  involves(name: string): boolean {
    this.#stems ??= new Set(this.list.flatMap(({from}) => from.split(/[\\/]/).map(stemOf)));

    return this.#stems.has(stemOf(name));
  }

  /** `host` as it will be. */
  applyTo(host: Host): Host {
    const arrivals = new Map<string, Set<string>>();

    for (const {to} of this.list)
      for (const path of upFrom(to))
        if (folderOf(path) !== path) memo(arrivals, folderOf(path), () => new Set<string>()).add(nameOf(path));

    // Through a link in node_modules, a workspace's files have a second path.
    const locate = (path: string): string | undefined => {
      if (!path.includes('node_modules')) return this.before(path);

      const known = [...upFrom(path)].find((ancestor) => host.kindOf(ancestor)) ?? path;
      const real = host.realPath(known);

      if (real === known) return this.before(path);

      const link = [...upFrom(known)].findLast((ancestor) => host.realPath(ancestor) !== ancestor)!;

      return this.before(this.after(host.realPath(link)) + path.slice(link.length));
    };

    const atOldPath = <T>(path: string, ask: (old: string) => T): T | undefined => {
      const old = locate(path);

      return old === undefined ? undefined : ask(old);
    };

    return {
      readText: (path) => atOldPath(path, (old) => host.readText(old)),
      kindOf: (path) => atOldPath(path, (old) => host.kindOf(old)) ?? (arrivals.has(path) ? 'directory' : undefined),
      realPath: (path) => atOldPath(path, (old) => this.after(host.realPath(old))) ?? path,
      list: (folder) => {
        const staying = atOldPath(folder, (old) =>
          host.list(old).filter((name) => isInside(pathFrom(this.after(old), name), this.after(pathFrom(old, name)))),
        );

        return [...new Set([...(staying ?? []), ...(arrivals.get(folder) ?? [])])];
      },
    };
  }
}
