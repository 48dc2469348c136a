import type {Node} from '@babel/types';

/** Finds a node's index in a list by its offsets. A `Map` of every node of a file is several times larger and slower. */
export class NodeIndex {
  readonly #nodes: readonly Node[];
  /** An open hash table of indexes plus one. */
  readonly #slots: Int32Array;
  readonly #shift: number;
  readonly #unplaced = new Map<Node, number>();

  constructor(nodes: readonly Node[]) {
    this.#nodes = nodes;
    this.#shift = Math.clz32(nodes.length * 1.5 + 1);
    this.#slots = new Int32Array(2 ** (32 - this.#shift));
  }

  /** The slot that holds the node, or else the free one where it would go. */
  #slotOf(node: Node): number {
    const slots = this.#slots;
    let slot = Math.imul(Math.imul(node.start!, 0x85_eb_ca_6b) ^ node.end!, 0x9e_37_79_b1) >>> this.#shift;

    while (slots[slot] !== 0 && this.#nodes[slots[slot]! - 1] !== node) slot = (slot + 1) & (slots.length - 1);

    return slot;
  }

  /** A node that a rule has edited may have any offsets, so it is kept apart. */
  add(index: number, isEdited: boolean): void {
    const node = this.#nodes[index]!;

    if (isEdited || typeof node.start !== 'number') this.#unplaced.set(node, index);
    else this.#slots[this.#slotOf(node)] = index + 1;
  }

  /** A hole in a list is no node. */
  indexOf(node: Node | null): number | undefined {
    if (!node) return undefined;

    const found = this.#slots[this.#slotOf(node)]!;

    return found > 0 ? found - 1 : this.#unplaced.get(node);
  }
}
