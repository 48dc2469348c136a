// Whether a cycle of imports makes a file read a value before the file that declares it has run.
import {isCall} from '@coppice/analysis';
import {Unit} from '@coppice/analysis/loading';
import type {Link} from '@coppice/project';
import {importedNameOf, splitMember} from '@coppice/project/names';
import {findCycles, modulesLoadedBy, type CycleGroup} from '@coppice/project/structure';
import {isUnknown, type Binding, type Node, type Reference} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Piece} from './piece.ts';
import {routeOf, type Route} from './route.ts';
import type {Sources} from './sources.ts';

export interface EarlyRead {
  /** The file that the program loads first. */
  start: string;
  reader: string;
  name: string;
  /** What has not run yet. Compiled to CommonJS, an import or a re-export has its names only once its own line has. */
  lacks: 'declaration' | 'import';
}

export const isValueUse = ({use, mayBeEmitted}: Reference): boolean => use !== 'type' || mayBeEmitted;

const isListed = ({parent}: Reference): boolean => parent.type === 'ExportSpecifier';

/** A piece's top level, with the uses of its names in each statement. */
export class TopLevel extends Unit {
  readonly piece: Piece;
  readonly #uses: Reference[][];

  constructor(piece: Piece) {
    super(piece.file);
    this.piece = piece;
    this.#uses = this.body.map(() => []);

    for (const use of this.table.references)
      if (!use.binding || use.binding.scope === this.table.root) this.#uses[this.indexOf(use.node)]?.push(use);
  }

  usesIn(index: number): readonly Reference[] {
    return this.#uses[index]!;
  }

  /** The uses that may be evaluated while a statement runs, in the functions that it calls too. */
  usesRunBy(index: number): Reference[] {
    const direct = this.usesIn(index).filter(({node}) => !this.isDeferred(node));
    const reached = [...this.reachOf(index)].flatMap((other) => this.usesIn(other));

    return [...direct, ...reached].filter((use) => isValueUse(use) && !isListed(use));
  }
}

export class LoadOrder {
  readonly groups: readonly CycleGroup[];
  readonly #sources: Sources;
  readonly #levels = new Map<string, TopLevel[]>();
  readonly #needs = new Map<string, Route[]>();

  constructor(sources: Sources) {
    this.#sources = sources;
    this.groups = findCycles(sources.project, sources.files);
  }

  /** For each file from which the program may reach the cycle. With `isEach`, also for each file in it. */
  earlyReadsIn(group: CycleGroup, isEach = false): EarlyRead[] {
    const sources = this.#sources;
    const members = new Set(group.files);
    const reaching = new Set(members);
    const entrances = new Map<string, string | undefined>(group.files.map((path) => [path, path]));
    const reads = new Map<string, Omit<EarlyRead, 'start'>[]>();

    for (const path of reaching)
      for (const {from, reference} of sources.linksTo(path))
        if (/^(?:import|export|require)$/.test(reference.kind)) reaching.add(from);

    function entranceOf(path: string): string | undefined {
      if (entrances.has(path) || !reaching.has(path)) return entrances.get(path);

      entrances.set(path, undefined);

      for (const {targets} of modulesLoadedBy(sources.project, path))
        if (targets[0] && !entrances.get(path)) entrances.set(path, entranceOf(targets[0]));

      return entrances.get(path);
    }

    const isLoadedAlone = (path: string): boolean =>
      sources.entriesAt(path).length > 0 ||
      sources
        .linksTo(path)
        .some(({reference: {kind, isType}}) => !isType && /^(?:dynamic-import|glob|mock)$/.test(kind));

    const starts = [...reaching].filter((path) =>
      members.has(path) ? isEach || isLoadedAlone(path) : entranceOf(path),
    );

    return (starts.length > 0 ? starts : group.files).flatMap((start) => {
      const entrance = entranceOf(start)!;

      return memo(reads, entrance, () => this.#load(group, entrance)).map((read) => ({...read, start}));
    });
  }

  #load({files, edges}: CycleGroup, entrance: string): Omit<EarlyRead, 'start'>[] {
    const waiting = new Set(files);
    const pending = new Set(edges.map(({link}) => link));
    const started = new Set<string>();
    const found: Omit<EarlyRead, 'start'>[] = [];

    const run = (path: string): void => {
      started.add(path);

      for (const {link, to} of edges.filter((edge) => edge.link.from === path)) {
        if (!started.has(to)) run(to);

        pending.delete(link);
      }

      waiting.delete(path);

      for (const {path: owner, name, links} of this.#needsOf(path)) {
        if (waiting.has(owner)) found.push({reader: path, name, lacks: 'declaration'});

        if (links.some((link) => pending.has(link))) found.push({reader: path, name, lacks: 'import'});
      }
    };

    run(entrance);

    return found;
  }

  #levelsOf(path: string): TopLevel[] {
    return memo(this.#levels, path, () =>
      isUnknown(this.#sources.project.files.namesOf(path)) || !this.#sources.files.has(path)
        ? []
        : this.#sources
            .documentOf(path)
            .scripts.filter(({role}) => role === 'module')
            .map((piece) => new TopLevel(piece)),
    );
  }

  /** The values that a file reads from others while it loads. */
  #needsOf(path: string): Route[] {
    return memo(this.#needs, path, () => {
      const needs: Route[] = [];
      const called = new Set<Binding>();

      const read = (from: string, level: TopLevel, use: Reference, mayCall: boolean): void => {
        for (const need of this.#importedBy(from, level.piece, use)) {
          needs.push(need);

          if (mayCall) call(need);
        }
      };

      // A function of another file may read that file's imports in turn.
      const call = ({path: owner, name}: Route): void => {
        const local = this.#sources.project.graph.exportOf(owner, name);

        for (const level of local ? this.#levelsOf(owner) : []) {
          const binding = level.table.root.bindings?.get(local!.local ?? '');
          const ids = binding && !called.has(binding) ? binding.declarations.map(({id}) => id) : [];

          if (binding) called.add(binding);

          for (const id of ids)
            for (const index of level.reachFrom([level.body[level.indexOf(id)]!], [level.indexOf(id)]))
              for (const use of level.usesIn(index).filter(isValueUse)) read(owner, level, use, true);
        }
      };

      const isInCall = (level: TopLevel, node: Node): boolean =>
        level.ancestorsOf(node).some((outer) => isCall(outer) || /^(?:Decorator|TaggedTemplate)/.test(outer.type));

      for (const level of this.#levelsOf(path))
        for (const use of new Set(level.body.flatMap((_, index) => level.usesRunBy(index))))
          read(path, level, use, isInCall(level, use.node));

      return [...needs, ...this.#requiredBy(path)];
    });
  }

  /** `require` takes the exports as they are at that moment. */
  #requiredBy(path: string): Route[] {
    const {graph} = this.#sources.project;

    return this.#sources
      .linksFrom(path)
      .filter(({reference}) => reference.kind === 'require')
      .flatMap((link) => graph.importOf(link)?.names.flatMap(({name}) => this.#routeTo(link, name)) ?? []);
  }

  #importedBy(path: string, piece: Piece, {binding, parent}: Reference): Route[] {
    const {node, statement} = binding?.declarations[0] ?? {};

    if (statement?.type !== 'ImportDeclaration') return [];

    const {graph} = this.#sources.project;
    const link = graph.linkAt(path, piece.spanOf(statement.source).start + 1);
    const target = link?.targets[0];
    const name = importedNameOf(node!) === '*' ? splitMember(parent)?.name : importedNameOf(node!);
    const names = name === undefined && target ? graph.exportedNames(target).names : [name!];

    return names.flatMap((each) => this.#routeTo(link, each));
  }

  #routeTo(link: Link | undefined, name: string): Route[] {
    const start = link?.targets[0];
    const {graph} = this.#sources.project;
    const route = start === undefined ? undefined : routeOf(graph, start, name);

    return route && !graph.exportOf(route.path, route.name)?.isType ? [{...route, links: [link!, ...route.links]}] : [];
  }
}

/** The early reads that `after` has and `before` had not. `formerly` gives the file in which a file's code stood. */
export function newEarlyReads(
  before: LoadOrder,
  after: LoadOrder,
  formerly: (path: string) => string = (path) => path,
): EarlyRead[] {
  const keyOf = ({start, reader, name, lacks}: EarlyRead): string => [start, reader, name, lacks].join('\0');
  const found = after.groups.flatMap((group) => after.earlyReadsIn(group));
  const readers = new Set(found.flatMap(({reader}) => [reader, formerly(reader)]));
  const groups = before.groups.filter(({files}) => files.some((path) => readers.has(path)));
  const known = new Set(groups.flatMap((group) => before.earlyReadsIn(group, true)).map(keyOf));

  const wasThere = (read: EarlyRead): boolean =>
    [read.start, formerly(read.start)].some((start) =>
      [read.reader, formerly(read.reader)].some((reader) => known.has(keyOf({...read, start, reader}))),
    );

  return found.filter((read) => !wasThere(read));
}
