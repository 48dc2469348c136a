/**
 * A value for each tree, kept on its root. A `WeakMap` would do the same, but V8 keeps the values of a `WeakMap` alive
 * through minor collections, so a value that points into the tree would have every tree copied into the old heap.
 */
export class Attached<Value> {
  readonly #key = Symbol();

  get(root: object): Value | undefined {
    return (root as Record<symbol, Value | undefined>)[this.#key];
  }

  set(root: object, value: Value | undefined): void {
    Object.defineProperty(root, this.#key, {value, configurable: true});
  }
}
