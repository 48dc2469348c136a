// The names of files, indexed. It works on what a parse gives, and on outlines.
import {isUnknown, memo, type Answer} from '@coppice/syntax/text';
import type {Outline} from '../files/names/model.ts';
import {Barrel} from './barrels.ts';
import type {Link} from './links.ts';

const byKey = <Key, Item>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item> =>
  new Map(items.map((item) => [keyOf(item), item]));

/** A list this short is searched faster than it is indexed. */
const SHORT = 24;

export class Modules<Names extends Outline> {
  readonly namesOf: (path: string) => Answer<Names>;
  readonly linkAt: (path: string, start: number) => Link | undefined;
  readonly #imports = new Map<string, Map<number, Names['imports'][number]>>();
  readonly #exports = new Map<string, Map<string, Names['exports'][number]>>();
  readonly #barrels = new Map<string, Barrel>();

  constructor(namesOf: Modules<Names>['namesOf'], linkAt: Modules<Names>['linkAt']) {
    this.namesOf = namesOf;
    this.linkAt = linkAt;
  }

  forget(): void {
    for (const table of [this.#imports, this.#exports, this.#barrels]) table.clear();
  }

  importOf({from, reference: {start}}: Link): Names['imports'][number] | undefined {
    const names = this.namesOf(from);
    const imports = isUnknown(names) ? [] : names.imports;

    if (imports.length <= SHORT) return imports.find((found) => found.start === start);

    return memo(this.#imports, from, () => byKey(imports, (found) => found.start)).get(start);
  }

  exportOf(path: string, name: string): Names['exports'][number] | undefined {
    const names = this.namesOf(path);
    const exports = isUnknown(names) ? [] : names.exports;

    if (exports.length <= SHORT) return exports.find((found) => found.name === name);

    return memo(this.#exports, path, () => byKey(exports, (found) => found.name)).get(name);
  }

  barrelOf(path: string): Barrel {
    return memo(this.#barrels, path, () => new Barrel(this, path));
  }

  /** May the name stand for a whole module, so that it matters which of its members are read? */
  mayBeModule(path: string, name: string, seen?: Set<string>): boolean {
    const names = this.namesOf(path);

    if (isUnknown(names) || seen?.has(`${name} ${path}`)) return false;

    if (names.format === 'commonjs' && name === 'default') return true;

    const own = this.exportOf(path, name);

    if (own ? !own.from : names.exportsAll.length === 0) return false;

    const further = (seen ?? new Set<string>()).add(`${name} ${path}`);

    // A chain that long costs a parse, and no stack.
    if (own?.from?.name === '*' || further.size > SHORT) return true;

    return own?.from
      ? (this.linkAt(path, own.from.start)?.targets ?? []).some((target) =>
          this.mayBeModule(target, own.from!.name, further),
        )
      : this.barrelOf(path)
          .holdersOf(name)
          .some((holder) => this.mayBeModule(holder.path, name, further));
  }
}
