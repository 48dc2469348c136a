// The search from the entry points. It takes the surest ways first, so each file and name is visited once.
import {nameOf} from '@coppice/paths';
import {isUnknown, type Unknown, memo} from '@coppice/syntax/text';
import {holdsReferences} from '../files/collect.ts';
import type {Outline} from '../files/names/model.ts';
import type {Reached} from './barrels.ts';
import type {Graph} from './graph.ts';
import type {Link} from './links.ts';
import type {Modules} from './modules.ts';

export interface Entry {
  path: string;
  /** What makes it one, as words for the user: `"main" in package.json`. */
  reason: string;
  /** The exports that the outside uses. By default none. */
  uses?: 'all' | readonly string[];
  /** Nothing shows that it is loaded, but it may be. */
  isGuess?: boolean;
}

/** Of the files that a link with a doubt may lead to, those that the search is to follow. */
export type Narrow = (link: Link) => readonly string[];

export interface Setting {
  graph: Graph;
  modules: Modules<Outline>;
  includes(path: string): boolean;
  narrow: Narrow;
  /** It leaves out the parses that cannot change what is used. */
  isQuick?: boolean;
}

/** How sure it is that something is used. A way is as sure as its weakest step. */
export type Strength = 'value' | 'type' | Unknown;

/** All of a namespace may be used. One that exists only `at run time` has no types. */
type Escape = 'public' | 'handed on' | 'at run time';

/** What becomes of a value that may be a namespace: one member is read, it escapes, or it is `untouched`. */
type Handling = {member: string} | Escape | 'untouched';

/** A file as it loads, one of its names, or all of them. */
type Subject =
  | {kind: 'file'}
  | {kind: 'name'; name: string; handling: Handling}
  | {kind: 'all'; hasDefault: boolean; handling: Escape};

export interface Arrival {
  source?: Visit;
  entry?: Entry;
  link?: Link;
  /** The `export *`s that were passed on the way. */
  barrel?: Reached;
}

export interface Visit {
  path: string;
  subject: Subject;
  strength: Strength;
  /** The first is the surest. */
  arrivals: Arrival[];
  isDone: boolean;
}

/** Something in a used file that cannot be followed. */
export interface Gap extends Unknown {
  path: string;
  start: number;
}

const TAKES_NAMES = /^(?:import|export|dynamic-import|require|mock)$/;
const FILE: Subject = {kind: 'file'};
export const rankOf = (strength: Strength): number => (strength === 'value' ? 0 : strength === 'type' ? 1 : 2);
const weaker = (a: Strength, b: Strength | false | undefined): Strength => (b && rankOf(b) > rankOf(a) ? b : a);

/** No type can be named through a mock, or an `import()` that has no name after it. */
const escapeOf = ({reference: {kind, isType}}: Link, isRead: boolean): Escape =>
  kind === 'mock' || (kind === 'dynamic-import' && isRead && !isType) ? 'at run time' : 'handed on';

function keyOf(subject: Subject): string {
  if (subject.kind === 'file') return 'file';

  const handling = typeof subject.handling === 'string' ? subject.handling : `.${subject.handling.member}`;

  return `${subject.kind}\0${subject.kind === 'name' ? subject.name : subject.hasDefault}\0${handling}`;
}

export class Search {
  /** By path. */
  readonly visits = new Map<string, Map<string, Visit>>();
  readonly gaps: Gap[] = [];
  readonly links: Link[] = [];
  /** The files, in the order in which they were reached. */
  readonly loaded: string[] = [];
  /** The entry points of which every name is used, with the visit that says so. */
  readonly whole = new Map<string, Visit>();
  readonly #settled = new Map<string, boolean>();
  readonly #graph: Graph;
  readonly #modules: Modules<Outline>;
  readonly #isQuick: boolean;
  readonly #includes: (path: string) => boolean;
  readonly #narrow: Narrow;
  readonly #queues: Visit[][] = [[], [], []];
  readonly #guessed = new Set<readonly string[]>();

  constructor({graph, modules, includes, narrow, isQuick = false}: Setting) {
    this.#isQuick = isQuick;
    this.#modules = modules;
    this.#graph = graph;
    this.#includes = includes;
    this.#narrow = narrow;
  }

  /** After the first call, the entries must be guesses: what has been reached keeps its strength. */
  startFrom(entries: Iterable<Entry>): void {
    for (const entry of entries) {
      const {path, uses = [], isGuess, reason} = entry;
      const names = (uses === 'all' ? [] : uses).map((name): Subject => ({kind: 'name', name, handling: 'public'}));
      const all: Subject[] = uses === 'all' ? [{kind: 'all', hasDefault: true, handling: 'public'}] : [];
      const strength = isGuess ? {unknown: `'${nameOf(path)}' may be loaded: ${reason}`} : 'value';

      for (const subject of [FILE, ...names, ...all]) this.#add([path], subject, strength, {entry});

      const visit = all[0] && this.visits.get(path)?.get(keyOf(all[0]));

      if (visit) this.whole.set(path, visit);
    }

    for (const queue of this.#queues) {
      for (const visit of queue) this.#take(visit);

      queue.length = 0;
    }
  }

  #add(paths: readonly string[], subject: Subject, strength: Strength, arrival: Arrival): void {
    const key = keyOf(subject);

    for (const path of paths) {
      if (!this.#includes(path)) continue;

      const visits = memo(this.visits, path, () => new Map<string, Visit>());
      const known = visits.get(key);

      if (known && (known.isDone || rankOf(strength) >= rankOf(known.strength))) {
        known.arrivals.push(arrival);
        continue;
      }

      // A surer way puts it in an earlier queue.
      const visit = known ?? {path, subject, strength, arrivals: [arrival], isDone: false};

      if (known) known.arrivals.unshift(arrival);

      visit.strength = strength;
      visits.set(key, visit);
      this.#queues[rankOf(strength)]!.push(visit);
    }
  }

  #take(visit: Visit): void {
    const {path, subject} = visit;

    if (visit.isDone) return;

    visit.isDone = true;

    if (this.isSettled(path)) {
      if (subject.kind === 'file') this.#load(visit, undefined);

      return;
    }

    const names = this.#modules.namesOf(path);

    if (subject.kind === 'file') this.#load(visit, isUnknown(names) ? names : undefined);
    else if (isUnknown(names)) return;
    else if (subject.kind === 'all') this.#useAll(visit, names, subject);
    else this.#useName(visit, names, subject.name, subject.handling);
  }

  /** All of it is used, and so is all that it could pass on, so its names are not worth a parse. */
  isSettled(path: string): boolean {
    if (!this.#isQuick || !this.whole.has(path)) return false;

    return memo(this.#settled, path, () => {
      const links = this.#graph.files.needsParse(path) && this.#graph.linksFrom(path);

      return (
        links !== false && !isUnknown(links) && links.every(({targets, doubt}) => doubt ?? this.#areWhole(targets))
      );
    });
  }

  #areWhole(paths: readonly string[]): boolean {
    return this.#isQuick && paths.every((path) => this.whole.has(path) || !holdsReferences(path));
  }

  /** Any of these files may be loaded, and any of their names used. */
  #guess(paths: readonly string[], doubt: Unknown, arrival: Arrival): void {
    if (this.#guessed.has(paths)) return;

    this.#guessed.add(paths);
    this.#add(paths, FILE, doubt, arrival);
    this.#useModule(paths, 'handed on', doubt, arrival);
  }

  #load(source: Visit, parseError: Unknown | undefined): void {
    const {path} = source;
    const facts = this.#graph.files.referencesOf(path);
    const links = this.#graph.linksFrom(path);

    this.loaded.push(path);

    if (parseError) this.gaps.push({...parseError, path, start: 0});

    if (isUnknown(links)) this.#guess(this.#graph.filesNear(path), links, {source});

    if (isUnknown(facts) || isUnknown(links)) return;

    this.gaps.push(...facts.unread.map((gap) => ({...gap, path})));

    // That a document mentions a file does not make it part of the program.
    for (const link of links) if (link.reference.kind !== 'link') this.#follow(source, link, parseError);
  }

  #follow(source: Visit, link: Link, parseError: Unknown | undefined): void {
    const {from, reference, targets, doubt} = link;
    const arrival = {source, link};

    this.links.push(link);

    if (doubt) {
      const reached = this.#narrow(link);

      if (reached.length > 0 || targets.length === 0) this.gaps.push({...doubt, path: from, start: reference.start});

      this.#guess(reached, doubt, arrival);

      return;
    }

    if (targets.length === 0) return;

    const taken = this.#takenBy(link);
    const isType = taken?.escapes === undefined ? reference.isType : this.#graph.isTypeOnly(link);
    const strength = weaker(source.strength, isType && 'type');

    this.#add(targets, FILE, strength, arrival);

    if (!taken || taken.escapes)
      this.#useModule(targets, escapeOf(link, taken !== undefined), weaker(strength, parseError), arrival);

    for (const {name, isType, members, isPassedOn} of taken?.names ?? []) {
      const handlings: Handling[] = members ? ['untouched', ...members.map((member) => ({member}))] : ['handed on'];

      for (const handling of isPassedOn ? [] : handlings)
        this.#add(targets, {kind: 'name', name, handling}, weaker(strength, isType && 'type'), arrival);
    }
  }

  /** An outline says enough, unless it lacks the import, or a name in it stands for a module whose members are read. */
  #takenBy(link: Link): Outline['imports'][number] | undefined {
    const {targets, reference} = link;
    const modules = this.#modules;
    const taken = this.isSettled(link.from) ? undefined : modules.importOf(link);

    if (taken?.escapes !== undefined || !TAKES_NAMES.test(reference.kind) || this.#areWhole(targets)) return taken;

    const isEnough = taken?.names.every(
      ({name, isPassedOn}) => isPassedOn ?? !targets.some((path) => modules.mayBeModule(path, name)),
    );

    return isEnough ? taken : this.#graph.importOf(link);
  }

  #useModule(paths: readonly string[], handling: Handling, strength: Strength, arrival: Arrival): void {
    if (handling === 'untouched') return;

    if (typeof handling === 'object') {
      this.#add(paths, {kind: 'name', name: handling.member, handling: 'handed on'}, strength, arrival);

      return;
    }

    const holder = nameOf(arrival.source?.path ?? '');
    const doubt = handling !== 'public' && {
      unknown: `'${holder}' hands the whole module on, so any of its names may be used`,
    };

    this.#add(paths, {kind: 'all', hasDefault: true, handling}, weaker(strength, doubt), arrival);
  }

  #useAll(source: Visit, names: Outline, {hasDefault, handling}: Subject & {kind: 'all'}): void {
    const {path, strength} = source;

    for (const {name, isType} of names.exports)
      if ((hasDefault || name !== 'default') && !(isType && handling === 'at run time'))
        this.#add([path], {kind: 'name', name, handling}, strength, {source});

    for (const {start, isType} of names.exportsAll) {
      const link = this.#graph.linkAt(path, start);
      const subject: Subject = {kind: 'all', hasDefault: hasDefault && names.format === 'commonjs', handling};

      if (link && !link.doubt) this.#add(link.targets, subject, weaker(strength, isType && 'type'), {source, link});
    }
  }

  #useName(source: Visit, names: Outline, name: string, handling: Handling): void {
    const {path} = source;
    const own = this.#modules.exportOf(path, name);
    const link = own?.from && this.#graph.linkAt(path, own.from.start);
    const strength = weaker(source.strength, own?.isType && 'type');

    if (name === 'default' && names.format === 'commonjs') this.#useModule([path], handling, strength, {source});

    if (link && !link.doubt) {
      if (own.from!.name === '*') this.#useModule(link.targets, handling, strength, {source, link});
      else this.#add(link.targets, {kind: 'name', name: own.from!.name, handling}, strength, {source, link});
    }

    if (own || names.exportsAll.length === 0) return;

    for (const barrel of this.#modules.barrelOf(path).holdersOf(name))
      this.#add([barrel.path], {kind: 'name', name, handling}, weaker(strength, barrel.isType && 'type'), {
        source,
        barrel,
      });
  }
}
