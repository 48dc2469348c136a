import {isTypeScriptFile, isUnknown, type Answer, type Unknown, memo} from '@coppice/syntax/text';
import type {Files} from '../files/files.ts';
import type {Export, Import} from '../files/names/model.ts';
import type {Repository} from '../repository.ts';
import type {Resolver} from '../resolver.ts';
import {Barrel} from './barrels.ts';
import {Linker, type Link} from './links.ts';
import {Usage, type Entry, type Narrow} from './usage.ts';

/** Where a name is declared. `*` is a whole module, as after `export * as name`. */
export interface Origin {
  path: string;
  name: string;
}

interface Layers {
  repository: Repository;
  resolver: Resolver;
  files: Files;
}

const byKey = <Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item> =>
  new Map(items.map((item) => [keyOf(item), item]));

/** Who uses what. A question about one file reads only the files that the answer passes through. */
export class Graph {
  readonly files: Files;
  readonly #layers: Layers;
  readonly #links = new Map<string, Answer<Map<number, Link>>>();
  readonly #imports = new Map<string, Map<number, Import>>();
  readonly #exports = new Map<string, Map<string, Export>>();
  readonly #barrels = new Map<string, Barrel>();
  #linker: Linker;

  constructor(layers: Layers) {
    this.files = layers.files;
    this.#layers = layers;
    this.#linker = new Linker(layers);
  }

  /** One new file can change where any specifier leads, so all links go. The files' facts stay, and nothing is parsed again. */
  forget(): void {
    for (const table of [this.#links, this.#imports, this.#exports, this.#barrels]) table.clear();

    this.#linker = new Linker(this.#layers);
  }

  /** Each reference of a file, with where it leads. It takes no parse. */
  linksFrom(path: string): Answer<Link[]> {
    const links = this.#linksByStart(path);

    return isUnknown(links) ? links : [...links.values()];
  }

  linkAt(path: string, start: number): Link | undefined {
    const links = this.#linksByStart(path);

    return isUnknown(links) ? undefined : links.get(start);
  }

  /** What a link takes by name. Undefined if it is no import, or if its file cannot be parsed. */
  importOf({from, reference}: Link): Import | undefined {
    return memo(this.#imports, from, () => {
      const names = this.files.namesOf(from);

      return byKey(isUnknown(names) ? [] : names.imports, ({start}) => start);
    }).get(reference.start);
  }

  /** What a computed specifier is known to fit. */
  patternsOf({from, reference}: Link): readonly string[] | undefined {
    const names = reference.kind === 'computed' ? this.files.namesOf(from) : undefined;
    const loads = names && !isUnknown(names) ? names.computed : undefined;

    return loads?.findLast(({start, end}) => start <= reference.start && reference.start < end)?.patterns;
  }

  /** An export that the file spells out itself. */
  exportOf(path: string, name: string): Export | undefined {
    return memo(this.#exports, path, () => {
      const names = this.files.namesOf(path);

      return byKey(isUnknown(names) ? [] : names.exports, (found) => found.name);
    }).get(name);
  }

  /** Is it certain that nothing is loaded through the link when the program runs? */
  isTypeOnly(link: Link): boolean {
    const {isType, isErasable} = this.importOf(link) ?? (link.reference as Partial<Import>);

    if (isType || !isErasable || !isTypeScriptFile(link.from)) return Boolean(isType);

    return this.#layers.repository.factsOf(link.from).keepsUnusedImports === false;
  }

  barrelOf(path: string): Barrel {
    return memo(this.#barrels, path, () => new Barrel(this, path));
  }

  /** All that a file exports, through `export *` too, and why there may be more. */
  exportedNames(path: string): {names: string[]; doubt: Unknown | undefined} {
    const barrel = this.barrelOf(path);

    return {names: barrel.names(), doubt: barrel.doubt};
  }

  /** Follows an exported name through re-exports. Undefined if the file does not export it. */
  originOf(path: string, name: string): Answer<Origin | undefined> {
    const seen = new Set<Export>();

    for (let at: Origin = {path, name}; ;) {
      const barrel = this.barrelOf(at.path);
      const [holder] = barrel.holdersOf(at.name);

      if (!holder) return barrel.doubt;

      const found = this.exportOf(holder.path, at.name)!;
      const link = found.from && this.linkAt(holder.path, found.from.start);

      if (link?.doubt) return link.doubt;

      // What comes from outside the project starts, for the project, at its re-export.
      if (!link?.targets[0]) return {path: holder.path, name: at.name};

      if (seen.has(found)) return undefined;

      seen.add(found);
      at = {path: link.targets[0], name: found.from!.name};

      if (at.name === '*') return at;
    }
  }

  /** What the entry points use, as the files are now. `includes` keeps out files such as those that git ignores. */
  usageFrom(
    entries: Iterable<Entry>,
    includes: (path: string) => boolean = () => true,
    narrow: Narrow = ({targets}) => targets,
  ): Usage {
    return new Usage(this, entries, includes, narrow);
  }

  /** The files that an unreadable one could load. */
  filesNear(path: string): readonly string[] {
    return this.#linker.filesNear(path);
  }

  /** All the files below a folder, but for installed ones and tools' caches. */
  filesUnder(folder: string): readonly string[] {
    return this.#linker.filesUnder(folder);
  }

  #linksByStart(path: string): Answer<Map<number, Link>> {
    return memo(this.#links, path, () => {
      const facts = this.files.referencesOf(path);

      return isUnknown(facts)
        ? facts
        : byKey(this.#linker.linksOf(facts.references, path), ({reference}) => reference.start);
    });
  }
}
