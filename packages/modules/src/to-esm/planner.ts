// Decides, for the whole project, what each file becomes.
import {LoadEffects} from '@coppice/analysis/loading';
import {SharedHabits} from '@coppice/patcher/text';
import {folderOf, isRelative, nameOf, relativePath} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {addUsage, isPatched, noUsage, type Usage} from '../commonjs/usage.ts';
import type {Codebase, ComputedLoad} from './codebase.ts';
import {convert, type FilePlan} from './convert.ts';
import {breakingEdge, edgesBetween, findCycles} from './cycles.ts';
import {collectDemands} from './demands.ts';
import {requiredByDependencies} from './dual-builds.ts';
import {isFullyKnown, planHoisting, type Hoisting} from './hoisting.ts';
import {brokenBy, findHolds, whyNeededForMocking, type Hold} from './holding.ts';
import {isJestTest} from './jest.ts';
import {updateTypeImports} from './jsdoc.ts';
import {initiallyKept, reasonByUse} from './keeping.ts';
import type {Mentions} from './mentions.ts';
import type {Load, Module} from './module.ts';
import {nameAfter} from './names.ts';
import {LACKS_BY_DEFAULT, type PlannerOptions} from './options.ts';
import type {BrokenMock, Reason} from './reason.ts';
import {resolvableAs, routeOf, type Route, type RouteContext} from './routes.ts';
import {shapeOf, type Demand, type Shape} from './shapes.ts';
import {Surfaces} from './surfaces.ts';
import type {Import} from './write-imports.ts';

/** `if (glob)` or `typeof glob`: the name may be missing from an older Node, where importing it would be an error. */
const isProbed = (text: string, name: string): boolean =>
  new RegExp(String.raw`(?:typeof |if \(!?)${name.replaceAll(/\W/g, '\\$&')}\b(?![.(])`).test(text);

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

  #findForwards(): Map<string, string> {
    return new Map(
      [...this.#converted.values()].flatMap((module): [string, string][] => {
        const [load] = this.hoistings.get(module)!.hoisted;
        const [main] = module.exports.replacements;
        const target = load?.resolution.path;
        const isForward =
          module.unit.body.length === 1 &&
          main?.value === load?.node &&
          !main?.declarator &&
          this.#converted.has(target!);

        return isForward ? [[module.path, target!]] : [];
      }),
    );
  }

  #importFor(module: Module, load: Load, shapeAt: (path: string) => Shape): Import {
    const {specifier, surface: fixed} = this.#routes.get(load) as Exclude<Route, string>;
    const {whole, isJson, names} = fixed ?? shapeAt(load.resolution.path!);
    const usage = this.#usages.get(load.key!)!;
    const isBuiltin = load.resolution.kind === 'builtin';

    const canName = (name: string): boolean =>
      names.has(name) &&
      (!fixed || (!isPatched(usage, name) && !this.#changesLater(load, name))) &&
      !(isBuiltin && isProbed(module.unit.text, name));

    return {load, specifier, whole, isJson, canName, ownName: () => this.#nameOfExports(load.key!)};
  }

  #nameOfExports(path: string): string {
    const {root} = this.#codebase;
    const scope = this.#codebase.project.packages.scopeOf(path);
    const isMain =
      nameOf(path) === 'index.js' && typeof scope?.manifest.name === 'string' && this.#codebase.entries.has(path);

    return nameAfter(isMain ? (scope.manifest.name as string) : relativePath(root, path));
  }

  /** What may follow the argument of `node` to give this file's path. */
  #endingsOf(path: string): string[] {
    const scope = this.#codebase.project.packages.scopeOf(path);
    const isMain = scope && this.#codebase.entries.has(path);

    return [
      ...new Set([
        ...(/\.[jt]s$/.test(path) ? ['.js'] : []),
        ...(/^index\.[jt]s$/.test(nameOf(path)) ? ['/index.js'] : []),
        ...(isMain ? [`/${relativePath(scope.folder, path)}`] : []),
      ]),
    ];
  }

  #write(): Map<string, string> {
    const codebase = this.#codebase;
    const converted = this.#converted;
    const forwards = this.#findForwards();
    const hoisted = new Set([...this.hoistings.values()].flatMap((hoisting) => hoisting.hoisted));
    const {isAlone} = this.#routing;
    const known = {computedLoads: this.computedLoads, loadEffects: this.#loadEffects, mentions: this.#mentions};
    const {required} = this.#options;
    const demands = collectDemands({codebase, converted, hoisted, forwards, isAlone, required, ...known});
    const shapes = new Map<string, Shape>();
    const texts = new Map<string, string>();
    const habits = new SharedHabits([...converted.values()].map(({unit}) => unit.file));
    const finalOf = (path: string): string => (forwards.has(path) ? finalOf(forwards.get(path)!) : path);
    const demandOn = (path: string): Demand => demands.get(finalOf(path))!;

    const shapeAt = (path: string): Shape =>
      memo(shapes, finalOf(path), () =>
        shapeOf(converted.get(finalOf(path))!, demandOn(path), () =>
          this.#routing.surfaces.detectedNames(finalOf(path)),
        ),
      );

    const isDefaultNow = (path: string): boolean =>
      converted.has(path) && converted.get(finalOf(path))!.exports.form !== 'none' && shapeAt(path).whole === 'default';

    for (const [path, module] of converted) {
      const shape = shapeAt(path);
      const demand = demandOn(path);
      const lacks = this.#routing.lacks(path);
      const hasDefault = shape.hasDefault || shape.names.has('default');
      const withoutMarker = lacks.get('string-export-names');
      const isRequired = demand.isRequired && withoutMarker === undefined;

      if (withoutMarker !== undefined && demand.isRequiredHere && shape.hasDefault) {
        const reason = `is still loaded with \`require\`, which would get a namespace, because ${withoutMarker}`;

        this.#keep(path, {reason, line: 1, cause: 'tool'});
        continue;
      }

      const plan: FilePlan = {
        imports: this.hoistings.get(module)!.hoisted.map((load) => this.#importFor(module, load, shapeAt)),
        exports: {shape, isRequired, name: this.#nameOfExports(path)},
        forwards: forwards.has(path)
          ? {hasNames: shape.names.size + shape.extras.size > 0, hasDefault, isRequired: isRequired && shape.hasDefault}
          : undefined,
        habits,
        isInCycle: this.#inCycles.has(module),
        lacks,
        resolvable: (site) => resolvableAs(codebase, site, path),
        endings: this.#endingsOf(path),
      };

      try {
        const text = convert(module, plan);

        if (typeof text === 'string') texts.set(path, updateTypeImports(codebase, path, text, isDefaultNow));
        else this.#keep(path, text);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;

        const reason = `is written in a way that the conversion cannot follow (${error.message})`;

        this.#keep(path, {reason, line: 1, cause: 'other'});
      }
    }

    return texts;
  }
}
