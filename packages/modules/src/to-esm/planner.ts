// Decides, for the whole project, what each file becomes.
import {LoadEffects} from '@coppice/analysis/loading';
import {SharedHabits} from '@coppice/patcher/text';
import {folderOf, nameOf, relativePath} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {addUsage, isPatched, noUsage, type Usage} from '../commonjs/usage.ts';
import type {Codebase, ComputedLoad} from './codebase.ts';
import {convert, faultIn, type FilePlan} from './convert.ts';
import {breakingEdge, edgesBetween, findCycles} from './cycles.ts';
import {collectDemands} from './demands.ts';
import {planHoisting, type Hoisting} from './hoisting.ts';
import {initiallyKept, reasonByUse, usesJest} from './keeping.ts';
import type {Mentions} from './mentions.ts';
import type {Load, Module} from './module.ts';
import {nameAfter} from './names.ts';
import type {PlannerOptions} from './options.ts';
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
  readonly brokenMocks: BrokenMock[] = [];
  readonly hoistings = new Map<Module, Hoisting>();
  readonly computedLoads: readonly ComputedLoad[];
  readonly #codebase: Codebase;
  readonly #candidates: ReadonlySet<string>;
  readonly #mentions: Mentions;
  readonly #loadEffects: LoadEffects;
  readonly #routing: RouteContext;
  readonly #routes = new Map<Load, Route>();
  /** What the project's files do with each module, by its key. */
  readonly #usages = new Map<string, Usage>();
  #converted = new Map<string, Module>();

  constructor(
    codebase: Codebase,
    candidates: ReadonlySet<string>,
    mentions: Mentions,
    {isAlone, isInKeptFolder, pinned}: PlannerOptions,
  ) {
    const isKept = (path: string): boolean => this.kept.has(path) || isInKeptFolder(path);
    const computing = codebase.sources.filter((path) =>
      /\brequire\s*\((?!\s*(['"])[^'"]*\1\s*\))/.test(codebase.textOf(path)),
    );

    this.#codebase = codebase;
    this.#candidates = candidates;
    this.#mentions = mentions;
    this.#loadEffects = new LoadEffects(codebase.modules);
    this.kept = initiallyKept(codebase, candidates, mentions);

    for (const [path, reason] of pinned ?? []) if (candidates.has(path)) this.kept.set(path, reason);

    this.computedLoads = computing
      .flatMap((path) => codebase.modules.get(path) ?? [])
      .flatMap((module) => codebase.computedLoadsOf(module));

    this.#routing = {
      codebase,
      surfaces: new Surfaces(codebase.modules),
      isAlone,
      isKept,
      isConverted: (path) => this.#converted.has(path),
      isStillRequired: (path) =>
        codebase
          .linksTo(path)
          .some(
            ({from, kind, start}) =>
              kind === 'require' &&
              (!this.#converted.has(from) ||
                this.#converted
                  .get(from)!
                  .loads.some(({argument, timing}) => argument?.start === start - 1 && timing !== 'top')),
          ),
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

  /** The new text of each converted file. Keeping one file can force others to stay, so it plans until none does. */
  run(): Map<string, string> {
    for (;;) {
      const count = this.kept.size;

      this.#keepWhatJestRequires();
      this.#planImports();
      this.#keepBrokenCycles();

      const texts = this.kept.size === count ? this.#write() : undefined;

      if (texts && this.kept.size === count) return texts;
    }
  }

  #keep(path: string, reason: Reason): void {
    if (this.#candidates.has(path) && !this.kept.has(path)) this.kept.set(path, reason);
  }

  #keepWhatJestRequires(): void {
    const codebase = this.#codebase;

    for (const path of codebase.reachable(
      [...this.kept.keys()].filter((test) => codebase.isTestFile(test) && usesJest(codebase, test)),
    ))
      this.#keep(path, {reason: `is loaded by a CommonJS test, and Jest's \`require\` takes no ES module`, line: 1});
  }

  #planImports(): void {
    const paths = [...this.#candidates].filter((path) => !this.kept.has(path));

    this.#converted = new Map(paths.map((path) => [path, this.#codebase.modules.get(path)!]));
    this.#routes.clear();
    this.hoistings.clear();

    for (const module of this.#converted.values()) {
      this.hoistings.set(
        module,
        planHoisting(module, {
          loadEffects: this.#loadEffects,
          isPatched: (key) => Boolean(this.#usages.get(key)?.patched.size),
          isDependency: (path) => this.#codebase.modules.isDependency(path),
          isFixedData: (path) => this.#codebase.isFixedData(path),
          isVolatile: (load) => this.#isVolatile(module, load),
          whyNotImportable: (load) => {
            const route = memo(this.#routes, load, () => routeOf(module, load, this.#routing));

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
      [...names].some((name) => isPatched(usage, name) || target?.isWrittenLate(name))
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

    for (const cycle of findCycles(edges)) {
      const members = [...cycle];
      const entries = members.filter(
        ({path}) =>
          codebase.entries.has(path) ||
          codebase.commands.has(path) ||
          codebase.linksTo(path).some(({from}) => !cycle.has(modules.get(from)!)),
      );

      const edge = breakingEdge(cycle, entries.length > 0 ? entries : members, edges);

      for (const module of edge ? members : []) {
        const own = module === edge!.from ? edge! : edges.get(module)!.find(({to}) => cycle.has(to))!;
        const other = relativePath(folderOf(module.path), own.load.resolution.path!);
        const reason = `is in a cycle with ${other} that needs exports before they are complete`;

        this.#keep(module.path, {reason, line: module.unit.lineOf(own.load.node)});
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
      names.has(name) && (!fixed || !isPatched(usage, name)) && !(isBuiltin && isProbed(module.unit.text, name));

    return {load, specifier, whole, isJson, canName};
  }

  #nameOfExports(path: string): string {
    const {root} = this.#codebase;
    const scope = this.#codebase.project.packages.scopeOf(path);
    const isMain =
      nameOf(path) === 'index.js' && typeof scope?.manifest.name === 'string' && this.#codebase.entries.has(path);

    return nameAfter(isMain ? (scope.manifest.name as string) : `${nameOf(root)}/${relativePath(root, path)}`);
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
    const demands = collectDemands({codebase, converted, hoisted, forwards, isAlone, ...known});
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

    for (const [path, module] of converted) {
      const shape = shapeAt(path);
      const {isRequired} = demandOn(path);
      const hasDefault = shape.hasDefault || shape.names.has('default');

      const plan: FilePlan = {
        imports: this.hoistings.get(module)!.hoisted.map((load) => this.#importFor(module, load, shapeAt)),
        exports: {shape, isRequired, name: this.#nameOfExports(path)},
        forwards: forwards.has(path)
          ? {hasNames: shape.names.size + shape.extras.size > 0, hasDefault, isRequired: isRequired && shape.hasDefault}
          : undefined,
        habits,
        resolvable: (site) => resolvableAs(codebase, site, path),
        endings: this.#endingsOf(path),
      };

      try {
        const text = convert(module, plan);
        const fault = text === codebase.textOf(path) ? undefined : faultIn(text, path, module.unit);

        if (fault) this.#keep(path, fault);
        else texts.set(path, text);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;

        this.#keep(path, {reason: `is written in a way that the conversion cannot follow (${error.message})`, line: 1});
      }
    }

    return texts;
  }
}
