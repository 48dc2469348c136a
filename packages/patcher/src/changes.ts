import type {Node} from '@babel/types';
import {childKeysOf, fieldsOf} from '@coppice/syntax/parser';
import {NodeIndex} from './node-index.ts';
import type {Snapshot} from './snapshot.ts';

/** How the edited tree relates to its snapshot. An "original" is a node that came from the parse. */
export class Changes {
  readonly #snapshot: Snapshot;
  readonly #index: NodeIndex;
  readonly #restored = new Map<Node, Node>();
  readonly #dirty = new Set<Node>();
  /** The nodes of the edited tree, with their parents there. */
  readonly #used = new Map<Node, Node | undefined>();
  readonly #unmoved = new Set<Node>();
  readonly #aliases = new Map<Node, Node>();

  constructor(snapshot: Snapshot, root: Node) {
    const {nodes, parents} = snapshot;

    this.#snapshot = snapshot;
    this.#index = new NodeIndex(nodes);

    for (let index = 0; index < nodes.length; index++) {
      const isEdited = snapshot.isEdited(index);

      this.#index.add(index, isEdited);

      if (!isEdited) continue;

      this.#restored.set(nodes[index]!, snapshot.restore(index));

      for (let at = index; at >= 0 && !this.#dirty.has(nodes[at]!); at = parents[at]!) this.#dirty.add(nodes[at]!);
    }

    this.#findUses(root);
  }

  #findUses(root: Node): void {
    const queue = [root];

    this.#used.set(root, undefined);

    for (const parent of queue) {
      if (this.isClean(parent)) continue;

      const siblings = new Set<Node>();

      const visit = (child: Node): Node => {
        // A node's place is found by identity, so `a - a` needs two objects to give only the right one parentheses.
        const node = siblings.has(child) ? this.#alias(child) : child;

        siblings.add(node);

        if (this.parentOf(node) === parent) this.#unmoved.add(node);

        if (!this.#used.has(node)) queue.push(node);

        this.#used.set(node, parent);

        return node;
      };

      for (const key of childKeysOf(parent)) {
        const child = fieldsOf(parent)[key];

        if (Array.isArray(child)) child.forEach((item, index) => (child[index] = item && visit(item)));
        else if (child) fieldsOf(parent)[key] = visit(child);
      }
    }
  }

  #alias(node: Node): Node {
    const copy = {...node};
    const original = this.originalOf(node);

    if (original) this.#aliases.set(copy, original);

    return copy;
  }

  /** The original that `node` is, or is a second use of. */
  originalOf(node: Node): Node | undefined {
    return this.#index.indexOf(node) !== undefined ? node : this.#aliases.get(node);
  }

  /** An original with the fields that it had when parsed. */
  before<T extends Node>(original: T): T {
    return (this.#restored.get(original) as T | undefined) ?? original;
  }

  parentOf(original: Node): Node | undefined {
    const index = this.#index.indexOf(original);

    return index ? this.#snapshot.nodes[this.#snapshot.parents[index]!] : undefined;
  }

  /** The node's parent in the edited tree. Unknown below a clean node. */
  holderOf(node: Node): Node | undefined {
    return this.#used.get(node);
  }

  /** The originals whose own fields were written to. */
  get edited(): Iterable<Node> {
    return this.#restored.keys();
  }

  /** An original in which nothing changed, at any depth. */
  isClean(node: Node): boolean {
    return this.#index.indexOf(node) !== undefined && !this.#dirty.has(node);
  }

  /** Is the node somewhere in the edited tree? Unknown, and false, below a clean node. */
  isUsed(node: Node): boolean {
    return this.#used.has(node);
  }

  /** Does the original still stand in its parent, whatever other uses it has? */
  isUnmoved(original: Node): boolean {
    for (let outer = this.parentOf(original); outer && this.isClean(outer); outer = this.parentOf(outer))
      if (this.#used.has(outer)) return true;

    return this.#unmoved.has(original);
  }
}
