// Whether the program would notice that a file no longer imports a module.
import {isDependency} from '@coppice/paths';
import type {Project} from '@coppice/project';
import {bringsGlobalTypes} from '@coppice/project/global-types';
import {findCycles, modulesLoadedBy} from '@coppice/project/structure';
import {isSourceFile, isUnknown, memo} from '@coppice/syntax/text';
import type {Loads} from '../removal/edit-loads.ts';
import {hasOwnEffect, readsImportsOnLoad} from './own-effects.ts';
import {PackageEffects} from './package-effects.ts';

/** A file of the project, or a package, which is taken as a whole. */
interface Module {
  key: string;
  /** It has an effect, or works only at its place in the order of loading. */
  matters(): boolean;
  loads(): readonly Module[];
}

/** Beyond this, a search gives up and the import stays. Time would otherwise grow with the square of the project. */
const MOST_MODULES = 3000;

function once<Value>(make: () => Value): () => Value {
  let made: {value: Value} | undefined;

  return () => (made ??= {value: make()}).value;
}

export class Loading {
  readonly #project: Project;
  readonly #root: string;
  readonly #packages: PackageEffects;
  readonly #modules = new Map<string, Module>();
  /** Those of which it is known that nothing they load matters. */
  readonly #quiet = new Set<Module>();
  /** For each file in a cycle: does that work only if its files load in the right order? */
  readonly #cycles: () => ReadonlyMap<string, () => boolean>;

  constructor(project: Project, root: string, files: readonly string[]) {
    this.#project = project;
    this.#root = root;
    this.#packages = new PackageEffects(project, root);
    this.#cycles = once(() => {
      const pairs = findCycles(project, files.filter(isSourceFile)).flatMap((group) => {
        const needsOrder = once(() => group.files.some((path) => readsImportsOnLoad(project, path)));

        return group.files.map((path) => [path, needsOrder] as const);
      });

      return new Map(pairs);
    });
  }

  /** Neither the file nor anything that it loads matters. */
  isQuiet(path: string): boolean {
    return this.#orderOf([this.#ownModule(path)])?.length === 0;
  }

  /** `isNamedElsewhere` tells whether another file of its compiler's project goes on importing a package. */
  loadsFrom(from: string, isNamedElsewhere: (specifier: string) => boolean): Loads {
    const {graph, files, repository} = this.#project;
    const orderOf = (specifiers: readonly string[]): string | undefined =>
      this.#orderOf(
        specifiers.flatMap((specifier) => this.#resolve(specifier, from)),
        this.#ownModule(from),
      )?.join('\0');

    const matters = (specifier: string): boolean => orderOf([specifier]) !== '';
    const ownTarget = (specifier: string): string | undefined => this.#targetsOf(specifier, from)[0];

    return {
      matters,
      mattersAmong(specifiers, index) {
        if (!matters(specifiers[index]!)) return false;

        const order = orderOf(specifiers);

        return order === undefined || order !== orderOf(specifiers.toSpliced(index, 1));
      },
      bringsTypes(specifier) {
        const target = ownTarget(specifier);
        const names = target === undefined ? undefined : files.namesOf(target);

        const mayBring = names ? isUnknown(names) || names.declaresGlobals : !isNamedElsewhere(specifier);

        return mayBring && bringsGlobalTypes(repository, specifier, from);
      },
      isType(specifier, name) {
        const target = ownTarget(specifier);
        const origin = target === undefined ? undefined : graph.originOf(target, name);

        return origin !== undefined && !isUnknown(origin) && graph.exportOf(origin.path, origin.name)?.isType === true;
      },
    };
  }

  #targetsOf(specifier: string, from: string): readonly string[] {
    const links = this.#project.graph.linksFrom(from);
    const link = isUnknown(links) ? undefined : links.find(({reference}) => reference.specifier === specifier);

    return link && !link.doubt ? link.targets : [];
  }

  #resolve(specifier: string, from: string, targets = this.#targetsOf(specifier, from)): Module[] {
    // Such an import gives a URL or a text, and runs nothing.
    if (/\?(?:raw|url|inline|worker)\b/.test(specifier)) return [];

    if (targets.length > 0) return targets.map((path) => this.#ownModule(path));

    const {kind, path} = this.#project.resolver.resolve(specifier, from, 'loose');

    if (kind === 'builtin' || /^\$(?:app|env)\//.test(specifier)) return [];

    const key = path ?? specifier;
    const entry = path !== undefined && isDependency(path, this.#root) ? path : undefined;

    return [
      memo(this.#modules, key, () => ({
        key,
        matters: () => this.#packages.hasEffect(specifier, entry),
        loads: () => [],
      })),
    ];
  }

  #ownModule(path: string): Module {
    const project = this.#project;

    return memo(this.#modules, path, () => ({
      key: path,
      matters: once(() => hasOwnEffect(project, path) || this.#cycles().get(path)?.() === true),
      loads: once(() =>
        modulesLoadedBy(project, path).flatMap(({reference, targets, doubt}) =>
          this.#resolve(reference.specifier, path, doubt ? [] : targets),
        ),
      ),
    }));
  }

  /** The modules that matter, in the order in which they run. `importer` is loading already. Undefined if too many load. */
  #orderOf(modules: readonly Module[], importer?: Module): string[] | undefined {
    const order: string[] = [];
    const seen = new Set<Module>();
    const stack: [Module, isLoaded: boolean][] = modules.toReversed().map((module) => [module, false]);
    let reachesImporter = false;

    for (let next = stack.pop(); next; next = stack.pop()) {
      const [module, isLoaded] = next;

      if (isLoaded) {
        if (module.matters()) order.push(module.key);
      } else if (module === importer) {
        reachesImporter = true;
      } else if (!seen.has(module) && !this.#quiet.has(module)) {
        if (seen.add(module).size > MOST_MODULES) return undefined;

        stack.push([module, true]);

        for (const other of module.loads().toReversed()) stack.push([other, false]);
      }
    }

    if (order.length === 0 && !reachesImporter) for (const module of seen) this.#quiet.add(module);

    return order;
  }
}
