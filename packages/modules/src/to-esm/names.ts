import type {Unit} from '@coppice/analysis/loading';
import {types, type Node} from '@coppice/syntax';
import {WRAPPER_NAMES} from '../commonjs/obstacles.ts';

const UNUSABLE = new Set(['await', 'arguments', 'eval', 'undefined', ...WRAPPER_NAMES]);

export const isPlainKey = (name: string): boolean => types.isValidIdentifier(name, false);

const isBindable = (name: string): boolean => types.isValidIdentifier(name) && !UNUSABLE.has(name);

export function camelCase(text: string): string {
  const name = text
    .replace(/^[^\p{L}_$]+/u, '')
    .replaceAll(/[^\p{L}\d_$]+(.?)/gu, (_, next: string) => next.toUpperCase());

  return name || 'value';
}

export const capitalized = (name: string): string => name[0]!.toUpperCase() + name.slice(1);

/** `createLink` and `CREATE_LINK` give ` create link `. */
const wordsOf = (name: string): string => ` ${name.replaceAll(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()} `;

/** What a person would call the module at a specifier or a path. */
export function nameAfter(specifier: string): string {
  const segments = specifier
    .replace(/^node:/, '')
    .replace(/\.(?:[cm]?[jt]sx?|json)$/, '')
    .split(/[\\/]/);

  return camelCase(segments.findLast((segment) => !/^(?:\.*|index|dist)$/.test(segment)) ?? 'main');
}

/** Hands out top-level names that clash with nothing in a file. */
export class Names {
  readonly #unit: Unit;
  readonly #claimed = new Set<string>();
  readonly #own: string;
  #inner: Set<string> | undefined;

  /** `own` is what the module itself would be called. */
  constructor(unit: Unit, own = 'module') {
    this.#own = own;
    this.#unit = unit;
  }

  /** Can the top level declare it, and would it then be visible at each of `uses`? */
  isFree(name: string, uses: readonly Node[] = []): boolean {
    const unit = this.#unit;

    return (
      isBindable(name) &&
      !this.#claimed.has(name) &&
      !unit.table.root.bindings?.has(name) &&
      unit.globals(name).length === 0 &&
      this.isVisible(name, uses)
    );
  }

  /** Does no inner declaration hide a top-level name from any of `uses`? */
  isVisible(name: string, uses: readonly Node[]): boolean {
    const {table} = this.#unit;

    if (uses.length === 0) return true;

    this.#inner ??= new Set(table.bindings.filter(({scope}) => scope !== table.root).map((binding) => binding.name));

    return (
      !this.#inner.has(name) ||
      uses.every(
        (use) => !this.#unit.ancestorsOf(use).some((ancestor) => table.scopeOpenedBy(ancestor)?.bindings?.has(name)),
      )
    );
  }

  /** The first free one of `wishes`, or else the last with a number. */
  claim(wishes: readonly string[], uses: readonly Node[] = []): string {
    let name = wishes.find((wish) => this.isFree(wish, uses));

    for (let count = 2; name === undefined; count++)
      if (this.isFree(`${wishes.at(-1)}${count}`, uses)) name = `${wishes.at(-1)}${count}`;

    this.#claimed.add(name);

    return name;
  }

  /** A name for a member of `owner`: its own, or else `_delete` for a reserved word and `pathJoin` for a taken one. */
  claimForMember(owner: string, name: string, uses: readonly Node[] = []): string {
    if (!isPlainKey(name)) return this.claim([camelCase(name), owner + capitalized(camelCase(name))], uses);

    const isConstant = /^[A-Z][A-Z\d_]+$/.test(name);
    const qualified = isConstant
      ? `${owner.replaceAll(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase()}_${name}`
      : (/^[A-Z]/.test(name) ? capitalized(owner) : owner) + capitalized(name);

    // `linkCreateLink` would say the same twice.
    const namesOwner = owner.toLowerCase() === name.toLowerCase() || wordsOf(name).includes(wordsOf(owner));

    return this.claim([name, isBindable(name) && !namesOwner ? qualified : `_${name}`], uses);
  }

  claimForExport(name: string, uses: readonly Node[] = []): string {
    return this.claimForMember(this.#own, name, uses);
  }
}
