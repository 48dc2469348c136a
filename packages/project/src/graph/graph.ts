import {isTypeScriptFile, isUnknown, type Answer, type Unknown, memo} from '@coppice/syntax/text';
import type {Files} from '../files/files.ts';
import type {Export, FileNames, Import, Outline} from '../files/names/model.ts';
import type {Repository} from '../repository.ts';
import type {Resolver} from '../resolver.ts';
import type {Barrel} from './barrels.ts';
import {Linker, type Link} from './links.ts';
import {Modules} from './modules.ts';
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

/** Who uses what. A question about one file reads only the files that the answer passes through. */
export class Graph {
  readonly files: Files;
  readonly #layers: Layers;
  readonly #links = new Map<string, Answer<Link[]>>();
  readonly #linksByStart = new Map<string, Map<number, Link>>();
  readonly #parsed: Modules<FileNames>;
  readonly #outlined: Modules<Outline>;
  #linker: Linker;

  constructor(layers: Layers) {
    this.files = layers.files;
    this.#layers = layers;
    this.#linker = new Linker(layers);
    this.#parsed = new Modules((path) => this.files.namesOf(path), this.linkAt.bind(this));
    this.#outlined = new Modules((path) => this.files.outlineOf(path), this.linkAt.bind(this));
  }

  /** One new file can change where any specifier leads, so all links go. The files' facts stay, and nothing is parsed again. */
  forget(): void {
    this.#links.clear();
    this.#linksByStart.clear();
    this.#parsed.forget();
    this.#outlined.forget();
    this.#linker = new Linker(this.#layers);
  }

  /** Each reference of a file, with where it leads. It takes no parse. */
  linksFrom(path: string): Answer<Link[]> {
    return memo(this.#links, path, () => {
      const facts = this.files.referencesOf(path);

      return isUnknown(facts) ? facts : this.#linker.linksOf(facts.references, path);
    });
  }

  linkAt(path: string, start: number): Link | undefined {
    const links = this.linksFrom(path);

    if (isUnknown(links)) return undefined;

    return memo(this.#linksByStart, path, () => new Map(links.map((link) => [link.reference.start, link]))).get(start);
  }

  /** What a link takes by name. Undefined if it is no import, or if its file cannot be parsed. */
  importOf(link: Link): Import | undefined {
    return this.#parsed.importOf(link);
  }

  /** What a computed specifier is known to fit. */
  patternsOf({from, reference}: Link): readonly string[] | undefined {
    const names = reference.kind === 'computed' ? this.files.namesOf(from) : undefined;
    const loads = names && !isUnknown(names) ? names.computed : undefined;

    return loads?.findLast(({start, end}) => start <= reference.start && reference.start < end)?.patterns;
  }

  /** An export that the file spells out itself. */
  exportOf(path: string, name: string): Export | undefined {
    return this.#parsed.exportOf(path, name);
  }

  /** Is it certain that nothing is loaded through the link when the program runs? */
  isTypeOnly(link: Link): boolean {
    const {isType, isErasable} = this.importOf(link) ?? (link.reference as Partial<Import>);

    if (isType || !isErasable || !isTypeScriptFile(link.from)) return Boolean(isType);

    return this.#layers.repository.factsOf(link.from).keepsUnusedImports === false;
  }

  barrelOf(path: string): Barrel {
    return this.#parsed.barrelOf(path);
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
  usageFrom(entries: Iterable<Entry>, includes: (path: string) => boolean = () => true): Usage {
    return new Usage({graph: this, modules: this.#parsed, includes, narrow: ({targets}) => targets}, entries);
  }

  /** The same with few parses. It finds the same things unused, but may take the use of a type for that of a value. */
  quickUsageFrom(entries: Iterable<Entry>, narrow: Narrow): Usage {
    return new Usage({graph: this, modules: this.#outlined, includes: () => true, narrow, isQuick: true}, entries);
  }

  /** The files that an unreadable one could load. */
  filesNear(path: string): readonly string[] {
    return this.#linker.filesNear(path);
  }

  /** All the files below a folder, but for installed ones and tools' caches. */
  filesUnder(folder: string): readonly string[] {
    return this.#linker.filesUnder(folder);
  }
}
