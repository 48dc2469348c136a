import {isUnknown, type Answer, memo} from '@coppice/syntax/text';
import type {Link} from './links.ts';
import {rankOf, Search, type Entry, type Gap, type Narrow, type Setting, type Visit} from './search.ts';

export type {Entry, Gap, Narrow};

/** `type` is a use that compiles to nothing. Unknown is "perhaps", and its reason names the step that is not sure. */
export type Use = Answer<'value' | 'type' | false>;

/** One file in a chain of evidence. The first has an `entry`, and the others the `link` that leads to them. */
export interface Step {
  path: string;
  name?: string;
  entry?: Entry;
  link?: Link;
}

/** What some entry points use. It describes the files as they were when it was made. */
export class Usage {
  /** What could not be followed in the files that are, or may be, used. */
  readonly gaps: readonly Gap[];
  /** The links of those files. */
  readonly links: readonly Link[];
  readonly #search: Search;
  readonly #visits: Search['visits'];
  readonly #names = new Map<string, Map<string, Visit[]>>();
  readonly #modules: Setting['modules'];

  constructor(setting: Setting, entries: Iterable<Entry>) {
    const search = new Search(setting);

    search.startFrom(entries);
    this.#search = search;
    this.gaps = search.gaps;
    this.links = search.links;
    this.#visits = search.visits;
    this.#modules = setting.modules;
  }

  /** Goes on from more files that may be loaded. */
  guess(entries: readonly Entry[]): void {
    this.#search.startFrom(entries.map((entry) => ({...entry, isGuess: true})));
    this.#names.clear();
  }

  /** The files that are, or may be, used, in the order in which they were reached. */
  files(from = 0): string[] {
    return this.#search.loaded.slice(from);
  }

  /** Of a file, or of a name that it exports itself. A re-export counts only if something uses it in turn. */
  useOf(path: string, name?: string): Use {
    const strength = this.#visitsOf(path, name)[0]?.strength ?? false;

    if (name === undefined || isUnknown(strength)) return strength;

    if (strength) return this.#modules.exportOf(path, name)?.isType ? 'type' : strength;

    // Without the file's own names, nothing tells which of them an `export *` or an escape would reach.
    const names = this.#visits.has(path) && this.#modules.namesOf(path);

    return isUnknown(names) && names;
  }

  /** Is it an entry point of which every name counts as used? */
  isWhole(path: string): boolean {
    return this.#search.whole.has(path);
  }

  /** The links by which files load it, or take the name, through any re-exports. */
  usersOf(path: string, name?: string): Link[] {
    const visits = new Set(this.#visitsOf(path, name));
    const users = new Set<Link>();

    for (const {arrivals} of visits) {
      for (const {source, link} of arrivals) {
        if (source && source.subject.kind !== 'file') visits.add(source);
        else if (link) users.add(link);
      }
    }

    return [...users];
  }

  /** The surest way from an entry point, or nothing if there is none. */
  chainTo(path: string, name?: string): Step[] {
    const steps: Step[] = [];
    let nameHere: string | undefined;

    for (let visit = this.#visitsOf(path, name)[0]; visit; visit = visit.arrivals[0]!.source) {
      const {entry, link, barrel, source} = visit.arrivals[0]!;

      if (visit.subject.kind === 'name') nameHere ??= visit.subject.name;

      // A file's name may be reached from all of its names, which is no step of its own.
      if (!link && !barrel && source?.path === visit.path) continue;

      const named = nameHere === undefined ? {} : {name: nameHere};

      if (!barrel) steps.push({path: visit.path, ...named, ...(entry ? {entry} : link && {link})});

      for (let at = barrel; at?.through; at = at.through.source)
        steps.push({path: at.path, ...named, link: at.through.link});

      nameHere = undefined;
    }

    return steps.reverse();
  }

  #visitsOf(path: string, name: string | undefined): Visit[] {
    const visits = this.#visits.get(path);

    if (!visits) return [];

    if (name === undefined) return visits.has('file') ? [visits.get('file')!] : [];

    const byName = memo(this.#names, path, () => {
      const table = new Map<string, Visit[]>();

      for (const visit of [...visits.values()].sort((a, b) => rankOf(a.strength) - rankOf(b.strength)))
        if (visit.subject.kind === 'name') memo(table, visit.subject.name, () => []).push(visit);

      return table;
    });

    const whole = this.#search.whole.get(path);

    return byName.get(name) ?? (whole && this.#search.isSettled(path) ? [whole] : []);
  }
}
