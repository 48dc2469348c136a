// The names that mean something to a tool or to running code, and that no convention of style may change.
import {childPath, folderOf, isInside, nameOf, pathFrom, relativePath, upFrom} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {collectReferences, holdsReferences} from '../files/collect.ts';
import {foldersNamedBy, startOfPattern} from '../files/globs.ts';
import type {Resolver} from '../resolver.ts';
import type {FileKind} from '../tools/use.ts';
import {Companions} from './companions.ts';
import {mayBeFoundByName} from './found-by-name.ts';
import {isPattern, namerOf} from './patterns.ts';
import {Places} from './places.ts';
import {submodulesAround} from './submodules.ts';

const KINDS: readonly FileKind[] = ['conventions', 'served', 'fixedNames'];
const MAY_HOLD_PATTERN = /\.\s*(?:glob\w*|context)\b|\b(?:import|require|resolve)\s*\([^)]*[`+]/;

/** A database records which migrations have run by their names, which start with a number or a date. */
const RECORDED = /(?:^|\/)(?:migrations|seeders)\/\d/;

const DOCUMENT = /\.(?:md|mdx|mdoc|markdown)$/;
const FRONT_MATTER = /^\uFEFF?(?:---|\+\+\+)\r?\n/;

export class RequiredNames {
  readonly #resolver: Resolver;
  readonly #files: readonly string[];
  readonly #companions: Companions;
  readonly #places: Places;
  readonly #submodules = new Map<string, string[]>();
  #loadedByName: Set<string> | undefined;
  #folders: Set<string> | undefined;

  constructor(resolver: Resolver, files: readonly string[]) {
    this.#resolver = resolver;
    this.#files = files;
    this.#places = new Places(resolver);
    this.#companions = new Companions(resolver);
  }

  /** Must the file or the folder keep its name? So it must if the new one would make it a route, say. */
  forbids(path: string, newName: string): boolean {
    const renamed = childPath(folderOf(path), newName);
    const submodules = memo(this.#submodules, folderOf(path), () => submodulesAround(this.#resolver.host, path));

    if (submodules.some((folder) => isInside(folder, path) || isInside(path, folder))) return true;

    // It follows its owner.
    if (this.#companions.ownerOf(path) !== undefined) return true;

    if (this.#resolver.host.kindOf(path) === 'directory') return this.#requiredFolders().has(path);

    if (mayBeFoundByName(this.#resolver, path)) return true;

    return this.#isClaimed(path) || this.#isClaimed(renamed) || this.#byName().has(path);
  }

  #isClaimed(path: string): boolean {
    const uses = this.#resolver.tools?.of(path) ?? [];

    return (
      uses.some((use) => use.settingsFile === path || KINDS.some((kind) => use.has(kind, path) === true)) ||
      this.#places.signOf(path) !== undefined ||
      this.#isPage(path) ||
      RECORDED.test(relativePath(this.#resolver.packages.scopeOf(path)?.folder ?? folderOf(folderOf(path)), path))
    );
  }

  /** A site's generator makes the address of such a document from its path. */
  #isPage(path: string): boolean {
    return DOCUMENT.test(path) && FRONT_MATTER.test(this.#resolver.host.readText(path) ?? '');
  }

  /** Those above a file that a tool finds by its place. A snapshot or a mock is found in any folder. */
  #requiredFolders(): Set<string> {
    if (this.#folders) return this.#folders;

    const folders = (this.#folders = new Set(this.#byName()));

    for (const path of this.#files.filter((file) => this.#isClaimed(file))) {
      const top = this.#resolver.packages.scopeOf(path)?.folder ?? folderOf(path);
      const isFoundAnywhere = this.#isClaimed(pathFrom(top, '-', nameOf(folderOf(path)), nameOf(path)));

      for (const folder of isFoundAnywhere ? [folderOf(path)] : upFrom(folderOf(path)))
        if (folder !== top && isInside(top, folder)) folders.add(folder);
    }

    return folders;
  }

  /** What a glob, a context or a computed specifier takes, with the folders on the way. Code sees those names. */
  #byName(): Set<string> {
    if (this.#loadedByName) return this.#loadedByName;

    const names = (this.#loadedByName = new Set<string>());

    for (const from of this.#files.filter(holdsReferences)) {
      const text = this.#resolver.host.readText(from) ?? '';
      const references = MAY_HOLD_PATTERN.test(text) ? collectReferences(text, from, {all: true}) : [];

      for (const reference of references.filter(isPattern)) {
        const tops = foldersNamedBy(this.#resolver, {...reference, specifier: startOfPattern(reference)}, from);

        for (const path of tops.length > 0 ? this.#files.filter(namerOf(this.#resolver, reference, from)) : [])
          for (const part of upFrom(path)) if (tops.some((top) => top !== part && isInside(top, part))) names.add(part);
      }
    }

    return names;
  }
}
