// Makes imports lead straight to the files that declare their names, as far as the program cannot tell.
import {isInside} from '@coppice/paths';
import type {Link} from '@coppice/project';
import {memo} from '@coppice/syntax/text';
import {ImportEdits} from '../import-edits.ts';
import {LoadOrder, newEarlyReads, type EarlyRead} from '../load-order.ts';
import {routeOf, type Route} from '../route.ts';
import {quoted, Refusal, type Sources} from '../sources.ts';
import {Speller} from '../spell.ts';
import {EffectOrder, loadingOrder, type Loads} from './effect-order.ts';
import {Obstacles} from './obstacles.ts';

/** One name of an `import` or an `export … from`. */
export interface NamedLink {
  link: Link;
  name: string;
}

interface Redirect extends NamedLink {
  route: Route;
  specifier: string;
}

export interface Redirection {
  texts: Map<string, string>;
  /** The imports that stay as they are, each with the reason. */
  kept: Map<Link, string>;
}

function firstDifference(a: readonly string[], b: readonly string[]): string | undefined {
  const inB = new Set(b);

  return a.find((module) => !inB.has(module)) ?? a.find((module, index) => module !== b[index]) ?? b[a.length];
}

class Redirector {
  readonly #sources: Sources;
  readonly #effects: EffectOrder;
  readonly #loads: Loads;
  readonly #effectLoads: Loads;
  readonly #order: LoadOrder;
  readonly #kept = new Map<Link, string>();
  readonly #texts = new Map<string, string>();
  readonly #orders = new Map<string, string[]>();
  #redirects: Redirect[] = [];

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#effects = new EffectOrder(sources);
    this.#loads = this.#effects.loadsIn(sources);
    this.#effectLoads = this.#effects.towardsEffects(this.#loads);
    this.#order = new LoadOrder(sources);
  }

  /** Each round takes back what the last one has shown to be unsafe. */
  run(wanted: readonly NamedLink[]): Redirection {
    const [obstacles, speller] = [new Obstacles(this.#sources), new Speller(this.#sources)];

    for (const {link, name} of wanted) {
      const route = routeOf(this.#sources.project.graph, link.targets[0]!, name);

      if (!route || route.links.length === 0 || route.path === link.from) continue;

      const specifier = speller.like(link, link.from, route.path);
      const reason = obstacles.on(link, route);

      if (reason || !specifier)
        this.#kept.set(link, reason ?? `no specifier like this one leads to ${quoted(route.path)}`);
      else this.#redirects.push({link, name, route, specifier});
    }

    for (let count = -1; count !== this.#redirects.length;) {
      this.#write();
      count = this.#redirects.length;

      const after = this.#sources.with(this.#texts);
      const loads = this.#effects.loadsIn(after);

      for (const path of [...this.#texts.keys()]) this.#checkFile(path, loads);

      if (count === this.#redirects.length) this.#checkCycles(after, loads);
    }

    return {texts: this.#texts, kept: this.#kept};
  }

  /** Takes back what fits the first of the tests that anything fits. */
  #keep(reason: string, ...tests: ((redirect: Redirect) => boolean)[]): void {
    const test = tests.find((each) => this.#redirects.some(each));

    for (const {link} of test ? this.#redirects.filter(test) : []) {
      this.#kept.set(link, reason);
      this.#texts.delete(link.from);
    }

    if (test) this.#redirects = this.#redirects.filter((redirect) => !test(redirect));
  }

  #write(): void {
    const byFile = new Map<string, Redirect[]>();

    for (const redirect of this.#redirects)
      if (!this.#texts.has(redirect.link.from)) memo(byFile, redirect.link.from, () => []).push(redirect);

    for (const [path, redirects] of byFile) {
      const edits = new ImportEdits();
      const ranks = new Map<string, number>();

      for (const {link, name, route, specifier} of redirects) {
        edits.redirect({from: link.reference.specifier, name}, {from: specifier, name: route.name});
        ranks.set(specifier, this.#orderFrom(link.targets[0]!).indexOf(route.path));
      }

      // The files load in the order in which the barrel loaded them.
      edits.order = (a, b) => ranks.get(a)! - ranks.get(b)!;

      try {
        this.#texts.set(path, edits.applyTo(this.#sources.parse(path, this.#sources.textOf(path))));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;

        this.#keep(error.message, ({link}) => link.from === path);
      }
    }
  }

  #describe(module: string): string {
    const name = isInside(this.#sources.root, module) ? quoted(module) : `'${module}'`;

    return `${name} may do something when it loads, and would load at another time or not at all`;
  }

  /** With nothing but this file's imports changed, does loading it have the same effects? */
  #checkFile(path: string, after: Loads): void {
    const effects = this.#effects;
    const before = effects.effectsOf(path, this.#effectLoads);
    const now = effects.effectsOf(path, (module) => (module === path ? after : this.#effectLoads)(module));
    const lost = firstDifference(before, now);

    if (lost === undefined) return;

    const isHere = ({link}: Redirect): boolean => link.from === path;
    const loadsIt = ({link}: Redirect): boolean =>
      !this.#sources.project.graph.isTypeOnly(link) &&
      effects.effectsOf(link.targets[0]!, this.#effectLoads).includes(lost);

    this.#keep(this.#describe(lost), (redirect) => isHere(redirect) && loadsIt(redirect), isHere);
  }

  /** In a cycle, the order also depends on where it is entered, and on the other files' imports. */
  #checkCycles(after: Sources, loads: Loads): void {
    const reads = newEarlyReads(this.#order, new LoadOrder(after));

    if (reads.length > 0) return this.#keepForReads(reads);

    const effectLoads = this.#effects.towardsEffects(loads);

    for (const root of this.#order.groups.length > 0
      ? [...this.#texts.keys(), ...this.#order.groups.flatMap(({files}) => files)]
      : []) {
      const lost = firstDifference(
        this.#effects.effectsOf(root, this.#effectLoads),
        this.#effects.effectsOf(root, effectLoads),
      );

      if (lost !== undefined) return this.#keepAround(root, this.#describe(lost));
    }
  }

  /** First the files that now enter the cycle at another place, and only then the cycle's own imports. */
  #keepForReads(reads: readonly EarlyRead[]): void {
    const [{reader, name}] = reads as [EarlyRead];
    const group = new Set(this.#order.groups.find(({files}) => files.includes(reader))?.files);
    const starts = new Set(reads.filter((read) => read.reader === reader).map(({start}) => start));
    const entersIt = ({link}: Redirect): boolean =>
      starts.has(link.from) && !group.has(link.from) && this.#orderFrom(link.targets[0]!).includes(reader);

    this.#keepAround(
      reader,
      `${quoted(reader)} is in a cycle, and would read '${name}' before it has its value`,
      entersIt,
    );
  }

  #orderFrom(barrel: string): string[] {
    return memo(this.#orders, barrel, () => loadingOrder([barrel], this.#loads));
  }

  #keepAround(root: string, reason: string, ...first: ((redirect: Redirect) => boolean)[]): void {
    const reached = new Set(loadingOrder([root], this.#loads));
    const cyclic = new Set(this.#order.groups.flatMap(({files}) => files).filter((path) => reached.has(path)));
    const loads = ({link}: Redirect): boolean => !this.#sources.project.graph.isTypeOnly(link);

    this.#keep(
      reason,
      ...first,
      (redirect) => loads(redirect) && reached.has(redirect.link.from) && cyclic.has(redirect.link.targets[0]!),
      ({link}) => reached.has(link.from),
      () => true,
    );
  }
}

export const redirectImports = (sources: Sources, wanted: readonly NamedLink[]): Redirection =>
  new Redirector(sources).run(wanted);
