// The order in which loading a file runs the modules that do something.
import {isDependency} from '@coppice/paths';
import {hasOwnEffect, PackageEffects} from '@coppice/plugin-unused/loading';
import type {Link} from '@coppice/project';
import {modulesLoadedBy} from '@coppice/project/structure';
import {memo} from '@coppice/syntax/text';
import type {Sources} from '../sources.ts';

/** What a module loads, in order. A file of the project is its path, and a package is its specifier. */
export type Loads = (module: string) => readonly string[];

/** Each module after those that it loads. */
export function loadingOrder(roots: readonly string[], loads: Loads): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  const stack = roots.toReversed().map((module): [string, isLoaded: boolean] => [module, false]);

  for (let next = stack.pop(); next; next = stack.pop()) {
    const [module, isLoaded] = next;

    if (isLoaded) {
      order.push(module);
    } else if (!seen.has(module)) {
      seen.add(module);
      stack.push([module, true]);

      for (const other of loads(module).toReversed()) stack.push([other, false]);
    }
  }

  return order;
}

export class EffectOrder {
  readonly #sources: Sources;
  readonly #packages: PackageEffects;
  /** For each package, a file that imports it. */
  readonly #importers = new Map<string, string>();
  readonly #matters = new Map<string, boolean>();

  /** What a module does itself is read from `sources`, since a change of imports leaves that as it is. */
  constructor(sources: Sources) {
    this.#sources = sources;
    this.#packages = new PackageEffects(sources.project, sources.root);
  }

  loadsIn({project}: Sources): Loads {
    const known = new Map<string, string[]>();

    return (module) =>
      memo(known, module, () =>
        this.#importers.has(module) ? [] : modulesLoadedBy(project, module).flatMap((link) => this.#modulesAt(link)),
      );
  }

  /** `loads` without the modules that lead to no effect, so that a large barrel is not walked for each importer. */
  towardsEffects(loads: Loads): Loads {
    const leadsToEffect = new Map<string, boolean>();
    const known = new Map<string, string[]>();

    const explore = (root: string): void => {
      const fresh = loadingOrder([root], (module) => loads(module).filter((other) => !leadsToEffect.has(other)));
      const loaders = new Map<string, string[]>();

      for (const module of fresh) for (const other of loads(module)) memo(loaders, other, () => []).push(module);

      const leading = new Set(
        fresh.filter((module) => this.matters(module) || loads(module).some((other) => leadsToEffect.get(other))),
      );

      for (const module of leading) for (const loader of loaders.get(module) ?? []) leading.add(loader);
      for (const module of fresh) leadsToEffect.set(module, leading.has(module));
    };

    return (module) =>
      memo(known, module, () => {
        if (!leadsToEffect.has(module)) explore(module);

        return loads(module).filter((other) => leadsToEffect.get(other));
      });
  }

  effectsOf(root: string, loads: Loads): string[] {
    return loadingOrder([root], loads).filter((module) => this.matters(module));
  }

  /** May the program notice that the module is not loaded, or is loaded at another time? */
  matters(module: string): boolean {
    return memo(this.#matters, module, () => {
      const {project, root} = this.#sources;
      const importer = this.#importers.get(module);

      if (importer === undefined) return !this.#isDeclaredFree(module) && hasOwnEffect(project, module);

      const {path} = project.resolver.resolve(module, importer, 'loose');

      return this.#packages.hasEffect(module, path !== undefined && isDependency(path, root) ? path : undefined);
    });
  }

  /** `"sideEffects": false` is taken at its word, unless something imports the file for nothing but its effect. */
  #isDeclaredFree(path: string): boolean {
    const {graph} = this.#sources.project;
    const isBare = (link: Link): boolean => {
      const taken = link.reference.kind === 'import' ? graph.importOf(link) : undefined;

      return taken?.names.length === 0 && !taken.escapes && !taken.isErasable;
    };

    return this.#packages.isDeclaredFree(path) && !this.#sources.linksTo(path).some(isBare);
  }

  #modulesAt({from, reference: {specifier}, targets, doubt}: Link): readonly string[] {
    if (/\?(?:raw|url|inline|worker)\b|^\$(?:app|env)\//.test(specifier)) return [];

    if (targets.length > 0 && !doubt) return targets;

    if (this.#sources.project.resolver.resolve(specifier, from, 'loose').kind === 'builtin') return [];

    if (!this.#importers.has(specifier)) this.#importers.set(specifier, from);

    return [specifier];
  }
}
