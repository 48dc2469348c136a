// The search for a name behind `export *`.
import {isUnknown, type Unknown} from '@coppice/syntax/text';
import type {Outline} from '../files/names/model.ts';
import type {Link} from './links.ts';
import type {Modules} from './modules.ts';

/** A file that a barrel leads to, with the way back. */
export interface Reached {
  path: string;
  /** The `export *` that leads here, and the file that holds it. Undefined for the barrel itself. */
  through?: {link: Link; source: Reached};
  /** One of the steps is `export type *`. */
  isType: boolean;
}

/** It goes only as far as the names that are asked for demand, and takes up from there for the next. */
export class Barrel {
  /** Why it may have names that the search does not find. */
  doubt: Unknown | undefined;
  readonly #modules: Modules<Outline>;
  readonly #queue: Reached[];
  readonly #seen: Set<string>;
  readonly #holders = new Map<string, Reached[]>();
  #next = 0;

  constructor(modules: Modules<Outline>, path: string) {
    this.#modules = modules;
    this.#queue = [{path, isType: false}];
    this.#seen = new Set([path]);
  }

  /** The nearest files that export the name themselves: one, or a module and its declarations or variants. */
  holdersOf(name: string): readonly Reached[] {
    const isBeside = (holder: Reached): boolean => this.#queue[this.#next]!.through?.link === holder.through?.link;

    while (this.#next < this.#queue.length && (this.#holders.get(name)?.every(isBeside) ?? true)) this.#step();

    return this.#holders.get(name) ?? [];
  }

  names(): string[] {
    while (this.#next < this.#queue.length) this.#step();

    return [...this.#holders.keys()];
  }

  #step(): void {
    const source = this.#queue[this.#next++]!;
    const names = this.#modules.namesOf(source.path);

    if (isUnknown(names)) {
      this.doubt ??= names;

      return;
    }

    this.doubt ??= names.otherExports;

    for (const {name} of names.exports) this.#add(name, source);

    for (const {start, isType} of names.exportsAll) {
      const link = this.#modules.linkAt(source.path, start);

      if (!link?.targets.length || link.doubt)
        this.doubt ??= link?.doubt ?? {
          unknown: `The names of '${link?.reference.specifier}' are not the project's own`,
        };

      for (const path of link?.targets.filter((target) => !this.#seen.has(target)) ?? []) {
        this.#seen.add(path);
        this.#queue.push({path, through: {link: link!, source}, isType: isType || source.isType});
      }
    }
  }

  #add(name: string, holder: Reached): void {
    const known = this.#holders.get(name);

    // `export *` leaves the default out, and `module.exports = require()` does not.
    if (name === 'default' && holder.through?.link.reference.kind === 'export') return;

    if (!known) this.#holders.set(name, [holder]);
    else if (known[0]!.through?.link === holder.through?.link) known.push(holder);
  }
}
