// Decides, for the whole project, what each file becomes.
import {LoadEffects} from '@coppice/analysis/loading';
import {folderOf, isRelative, relativePath} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {addUsage, isPatched, noUsage, type Usage} from '../commonjs/usage.ts';
import type {Codebase, ComputedLoad} from './codebase.ts';
import {breakingEdge, edgesBetween, findCycles} from './cycles.ts';
import {requiredByDependencies} from './dual-builds.ts';
import {isFullyKnown, planHoisting, type Hoisting} from './hoisting.ts';
import {brokenBy, findHolds, whyNeededForMocking, type Hold} from './holding.ts';
import {isJestTest} from './jest.ts';
import {initiallyKept, reasonByUse} from './keeping.ts';
import type {Mentions} from './mentions.ts';
import type {Load, Module} from './module.ts';
import {LACKS_BY_DEFAULT, type PlannerOptions} from './options.ts';
import type {BrokenMock, Reason} from './reason.ts';
import {routeOf, type Route, type RouteContext} from './routes.ts';
import {Surfaces} from './surfaces.ts';
import {writeModules} from './write-modules.ts';

export class Planner {
  readonly kept: Map<string, Reason>;
  readonly hoistings = new Map<Module, Hoisting>();
  readonly computedLoads: readonly ComputedLoad[];
  readonly #codebase: Codebase;
  readonly #candidates: ReadonlySet<string>;
  readonly #mentions: Mentions;
  readonly #options: PlannerOptions;
  readonly #holds: ReadonlyMap<Module, Hold>;
  /** The files that Jest's tests load. */
  readonly #underJest: ReadonlySet<string>;
  /** The lazy loads whose imports would close a cycle that cannot load. */
  readonly #stillLazy = new Set<Load>();
  /** The CommonJS builds that a converted file still requires, each with the first such load. */
  readonly #stillRequired = new Map<string, {from: string; load: Load; reason: string}>();
  readonly #loadEffects: LoadEffects;
  readonly #routing: RouteContext;
  readonly #routes = new Map<Load, Route>();
  /** What the project's files do with each module, by its key. */
  readonly #usages = new Map<string, Usage>();
  #inCycles = new Set<Module>();
  #converted = new Map<string, Module>();

  constructor(codebase: Codebase, candidates: ReadonlySet<string>, mentions: Mentions, options: PlannerOptions) {
    const computing = codebase.sources.filter((path) =>
      /\brequire\s*\((?!\s*(['"])[^'"]*\1\s*\))/.test(codebase.textOf(path)),
    );
    const surfaces = new Surfaces(codebase.modules);
    let requiredByOthers: Map<string, string> | undefined;

    this.#codebase = codebase;
    this.#candidates = candidates;
    this.#mentions = mentions;
    this.#options = options;
    this.#loadEffects = new LoadEffects(codebase.modules);

    const holds = findHolds({codebase, mentions, loadEffects: this.#loadEffects}, candidates);

    this.#holds = new Map(holds.map((hold) => [hold.module, hold]));
    this.#underJest = codebase.loadedFrom(codebase.sources.filter((path) => isJestTest(codebase, path)));
    this.kept = initiallyKept(codebase, candidates, holds, options);
    this.computedLoads = computing
      .flatMap((path) => codebase.modules.get(path) ?? [])
      .flatMap((module) => codebase.computedLoadsOf(module));

    this.#routing = {
      codebase,
      surfaces,
      isAlone: options.isAlone,
      lacks: options.lacks ?? (() => LACKS_BY_DEFAULT),
      isKept: (path) => this.kept.has(path) || options.isInKeptFolder(path),
      isConverted: (path) => this.#converted.has(path),
      requirerOf: (path) => {
        const link = codebase.linksTo(path).find(({from, kind}) => kind === 'require' && !this.#converted.has(from));
        const from = link?.from ?? this.#stillRequired.get(path)?.from;

        requiredByOthers ??= requiredByDependencies(codebase, surfaces);

        return requiredByOthers.get(path) ?? (from && relativePath(codebase.root, from));
      },
    };

    for (const module of [...candidates].flatMap((path) => codebase.modules.get(path) ?? []))
      for (const load of module.loads)
        if (load.key) addUsage(memo(this.#usages, load.key, noUsage), module.usageOf(load));

    for (const [path, usage] of this.#usages) {
      const module = candidates.has(path) ? codebase.modules.get(path) : undefined;
      const reason = module && reasonByUse(module, usage);

      if (reason) this.#keep(path, reason);
    }
  }

  /** With `convertMocked`: the tests that mock or reload files which are now ES modules. */
  get brokenMocks(): BrokenMock[] {
    return [...this.#holds.values()].flatMap((hold) => brokenBy(this.#codebase, hold, this.#converted) ?? []);
  }

  /** The new text of each converted file. One decision can undo others, so it plans until none does. */
  run(): Map<string, string> {
    const decisions = (): number => this.kept.size + this.#stillLazy.size + this.#stillRequired.size;

    for (;;) {
      const count = decisions();

      this.#planImports();
      this.#keepBrokenCycles();
      this.#noteRequiredBuilds();

      if (decisions() === count) this.#keepWhatJestRequires();

      const texts = decisions() === count ? this.#write() : undefined;

      if (texts && decisions() === count) return texts;
    }
  }

  #keep(path: string, reason: Reason): boolean {
    const earlier = this.kept.get(path);

    // A reason that no flag lifts outweighs a test's hold.
    const isNew = this.#candidates.has(path) && (!earlier || (earlier.heldBy !== undefined && !reason.heldBy));

    if (isNew) this.kept.set(path, reason);

    return isNew;
  }

  #keepWhatJestRequires(): void {
    const codebase = this.#codebase;
    const requirers = new Set(this.#underJest);

    for (const from of requirers) {
      const module = codebase.modules.get(from);
      const own = this.kept.get(from);

      if (!module) continue;

      const heldBy = own?.cause === 'mocks' ? {path: from, line: own.line} : own?.heldBy;

      for (const {key, node} of (!own && this.hoistings.get(module)?.staying.keys()) || module.loads) {
        const place = `${relativePath(codebase.root, from)}:${module.unit.lineOf(node)}`;
        const reason = `is required by ${place}, and Jest's \`require\` takes no ES module`;

        if (key === undefined || !this.#keep(key, {reason, line: 1, cause: heldBy ? 'mocked' : 'tool', heldBy}))
          continue;

        // What it loads is now required too.
        requirers.delete(key);
        requirers.add(key);
      }
    }
  }

  /** One `require` of a package with two builds is enough for all files to need that build. */
  #noteRequiredBuilds(): void {
    const {resolver} = this.#codebase;

    for (const [{path: from}, {staying}] of this.hoistings) {
      for (const [load, reason] of staying) {
        const {specifier} = load;
        const {path} = load.resolution;

        if (path === undefined || isRelative(specifier!) || this.#stillRequired.has(path)) continue;

        if ((resolver.resolve(specifier!, from, 'import').path ?? path) !== path)
          this.#stillRequired.set(path, {from, load, reason});
      }
    }
  }

  #planImports(): void {
    const codebase = this.#codebase;
    const paths = [...this.#candidates].filter((path) => !this.kept.has(path));
    const reloaded = new Set([...this.#holds.values()].flatMap(({files}) => [...files]));

    this.#converted = new Map(paths.map((path) => [path, codebase.modules.get(path)!]));
    this.#routes.clear();
    this.hoistings.clear();

    for (const module of this.#converted.values()) {
      this.hoistings.set(
        module,
        planHoisting(module, {
          loadEffects: this.#loadEffects,
          isTest: codebase.isTestFile(module.path),
          isUnderJest: this.#underJest.has(module.path),
          isPatched: (key) => Boolean(this.#usages.get(key)?.patched.size),
          isDependency: (path) => codebase.modules.isDependency(path),
          isFullyKnown: (path) => isFullyKnown(codebase, path),
          isFixedData: (path) => codebase.isFixedData(path),
          isVolatile: (load) => this.#isVolatile(module, load),
          mustStayLazy: (load) => this.#stillLazy.has(load) || (reloaded.has(load.key!) && this.kept.has(load.key!)),
          whyNotImportable: (load) => {
            const first = this.#stillRequired.get(load.key!);

            if (first?.load === load) return first.reason;

            const route = memo(
              this.#routes,
              load,
              () => whyNeededForMocking(this.#holds.get(module), load) ?? routeOf(module, load, this.#routing),
            );

            return typeof route === 'string' ? route : undefined;
          },
        }),
      );
    }
  }

  #isVolatile(module: Module, load: Load): boolean {
    const {names, isWhole} = module.usageOf(load);
    const usage = this.#usages.get(load.key!);
    const target = this.#codebase.files.has(load.key!) ? this.#codebase.modules.get(load.key!) : undefined;

    return (
      !usage ||
      (isWhole && usage.patched.size > 0) ||
      [...names].some(
        (name) => isPatched(usage, name) || (target ? target.isWrittenLate(name) : this.#changesLater(load, name)),
      )
    );
  }

  #changesLater({resolution: {path}}: Load, name: string): boolean {
    const {surfaces} = this.#routing;

    return (
      path !== undefined && /\.c?js$/.test(path) && !surfaces.isEsModule(path) && surfaces.changesLater(path, name)
    );
  }

  #keepBrokenCycles(): void {
    const codebase = this.#codebase;
    const linked = codebase.sources.filter(
      (path) => this.#candidates.has(path) || codebase.linksFrom(path).some(({to}) => this.#candidates.has(to)),
    );
    const modules = new Map(
      linked.flatMap((path) => codebase.modules.get(path) ?? []).map((module) => [module.path, module]),
    );

    const edges = edgesBetween(modules, new Set([...this.hoistings.values()].flatMap(({hoisted}) => hoisted)));

    const cycles = findCycles(edges);

    this.#inCycles = new Set(cycles.flatMap((cycle) => [...cycle]));

    for (const cycle of cycles) {
      const members = [...cycle];
      const entries = members.filter(
        ({path}) =>
          codebase.entries.has(path) ||
          codebase.commands.has(path) ||
          codebase.linksTo(path).some(({from}) => !cycle.has(modules.get(from)!)),
      );
      const wasLazy = members
        .flatMap((module) => edges.get(module)!)
        .filter(({to, load, isStatic}) => isStatic && load.timing !== 'top' && cycle.has(to));

      // A lazy `require` lets a program start at any member, so its import must too.
      if (wasLazy.length > 0 && breakingEdge(cycle, members, edges)) {
        for (const {load} of wasLazy) this.#stillLazy.add(load);

        continue;
      }

      const edge = breakingEdge(cycle, entries.length > 0 ? entries : members, edges);

      for (const module of edge ? members : []) {
        const own = module === edge!.from ? edge! : edges.get(module)!.find(({to}) => cycle.has(to))!;
        const other = relativePath(folderOf(module.path), own.load.resolution.path!);
        const reason = `is in a cycle with ${other} that needs exports before they are complete`;

        this.#keep(module.path, {reason, line: module.unit.lineOf(own.load.node), cause: 'cycle'});
      }
    }
  }

  #write(): Map<string, string> {
    return writeModules({
      routing: this.#routing,
      converted: this.#converted,
      hoistings: this.hoistings,
      routes: this.#routes,
      usages: this.#usages,
      inCycles: this.#inCycles,
      known: {
        computedLoads: this.computedLoads,
        loadEffects: this.#loadEffects,
        mentions: this.#mentions,
        required: this.#options.required,
      },
      changesLater: (load, name) => this.#changesLater(load, name),
      keep: (path, reason) => this.#keep(path, reason),
    });
  }
}
