// Whether a cycle of imports makes a file read a value before the file that declares it has run.
import {isCall} from '@coppice/analysis';
import {Unit} from '@coppice/analysis/loading';
import type {Link} from '@coppice/project';
import {importedNameOf, splitMember} from '@coppice/project/names';
import {findCycles, type CycleGroup} from '@coppice/project/structure';
import {isUnknown, type Binding, type Node, type Reference} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Piece} from './piece.ts';
import {routeOf, type Route} from './route.ts';
import type {Sources} from './sources.ts';

export interface EarlyRead {
  /** The file of the cycle that is loaded first. */
  entrance: string;
  reader: string;
  name: string;
  declaredIn: string;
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

  /** For each way in which the program may enter the cycle. */
  earlyReadsIn(group: CycleGroup): EarlyRead[] {
    const sources = this.#sources;
    const members = new Set(group.files);
    const isFromOutside = ({from, reference}: Link): boolean =>
      /^(?:import|export|require|dynamic-import|glob|mock)$/.test(reference.kind) &&
      (!members.has(from) || reference.kind === 'dynamic-import');

    const entrances = group.files.filter(
      (path) =>
        sources.entriesAt(path).length > 0 ||
        sources.linksTo(path).some((link) => isFromOutside(link) && !sources.project.graph.isTypeOnly(link)),
    );

    return (entrances.length > 0 ? entrances : group.files).flatMap((entrance) => this.#load(group, entrance));
  }

  #load({files, edges}: CycleGroup, entrance: string): EarlyRead[] {
    const waiting = new Set(files);
    const pending = new Set(edges.map(({link}) => link));
    const started = new Set<string>();
    const found: EarlyRead[] = [];

    const run = (path: string): void => {
      started.add(path);

      for (const {link, to} of edges.filter((edge) => edge.link.from === path)) {
        if (!started.has(to)) run(to);

        pending.delete(link);
      }

      waiting.delete(path);

      // Compiled to CommonJS, an `export *` has its names only once its own line has run.
      for (const need of this.#needsOf(path))
        if (waiting.has(need.path) || need.stars.some((link) => pending.has(link)))
          found.push({entrance, reader: path, name: need.name, declaredIn: need.path});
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
      .flatMap((link) => graph.importOf(link)?.names.flatMap(({name}) => this.#routeTo(link.targets[0], name)) ?? []);
  }

  #importedBy(path: string, piece: Piece, {binding, parent}: Reference): Route[] {
    const {node, statement} = binding?.declarations[0] ?? {};

    if (statement?.type !== 'ImportDeclaration') return [];

    const {graph} = this.#sources.project;
    const target = graph.linkAt(path, piece.spanOf(statement.source).start + 1)?.targets[0];
    const name = importedNameOf(node!) === '*' ? splitMember(parent)?.name : importedNameOf(node!);
    const names = name === undefined && target ? graph.exportedNames(target).names : [name!];

    return names.flatMap((each) => this.#routeTo(target, each));
  }

  #routeTo(start: string | undefined, name: string): Route[] {
    const {graph} = this.#sources.project;
    const route = start === undefined ? undefined : routeOf(graph, start, name);

    return route && !graph.exportOf(route.path, route.name)?.isType ? [route] : [];
  }
}

/** The early reads that `after` has and `before` had not. `formerly` gives the file in which a file's code stood. */
export function newEarlyReads(
  before: LoadOrder,
  after: LoadOrder,
  changed: ReadonlySet<string>,
  formerly: (path: string) => string = (path) => path,
): EarlyRead[] {
  const keyOf = ({entrance, reader, name}: EarlyRead): string => `${formerly(entrance)}\0${formerly(reader)}\0${name}`;
  const groups = after.groups.filter(({files}) => files.some((path) => changed.has(path)));
  const found = groups.flatMap((group) => after.earlyReadsIn(group));
  const readers = new Set(found.map(({reader}) => formerly(reader)));

  const known = before.groups
    .filter(({files}) => files.some((path) => readers.has(formerly(path))))
    .flatMap((group) => before.earlyReadsIn(group));
  const keys = new Set(known.map(keyOf));

  return found.filter((read) => !keys.has(keyOf(read)));
}
