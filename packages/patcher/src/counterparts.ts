import type {Node, TSTypeParameterInstantiation} from '@babel/types';
import {isSameTree, childKeysOf, fieldsOf} from '@coppice/syntax/parser';
import type {PatchPass} from './pass.ts';
import {haveSameScalars, isList, slotsOf} from './slots.ts';

const FAMILIES: Partial<Record<Node['type'], string>> = {
  CallExpression: 'call',
  OptionalCallExpression: 'call',
  NewExpression: 'call',
  MemberExpression: 'member',
  OptionalMemberExpression: 'member',
  BinaryExpression: 'operator',
  LogicalExpression: 'operator',
  AssignmentExpression: 'operator',
  ForInStatement: 'each',
  ForOfStatement: 'each',
  FunctionDeclaration: 'function',
  FunctionExpression: 'function',
  ArrowFunctionExpression: 'function',
  ClassDeclaration: 'class',
  ClassExpression: 'class',
  ObjectExpression: 'object',
  ObjectPattern: 'object',
  ArrayExpression: 'array',
  ArrayPattern: 'array',
};

// Enough to find a clone's source in the code that it replaces, without making each new node cost a whole subtree.
const SEARCH_LIMIT = 48;

export const areRelated = (a: Node, b: Node): boolean => (FAMILIES[a.type] ?? a.type) === (FAMILIES[b.type] ?? b.type);

const isShorter = ({params}: TSTypeParameterInstantiation, old: Node): boolean =>
  old.type === 'TSTypeParameterInstantiation' && params.length < old.params.length;

/** The first nodes of a subtree, nearest first. */
export function nearestNodes(root: Node, view = (node: Node): Node => node): Node[] {
  const found = [root];

  for (const node of found) {
    const seen = view(node);

    for (const key of childKeysOf(seen)) {
      const child = fieldsOf(seen)[key];

      for (const item of Array.isArray(child) ? child : [child]) {
        if (found.length === SEARCH_LIMIT) return found;

        if (item) found.push(item);
      }
    }
  }

  return found;
}

/** Pairs a new node with an original that it resembles, so that it can be written as an edit of that one's text. */
export class Counterparts {
  readonly #found = new Map<Node, Node | undefined>();
  readonly #taken = new Set<Node>();
  #byStart: Map<string, Node> | undefined;

  /** The original whose text `node` starts from. `old` is the one that stood in its place. */
  templateOf(pass: PatchPass, node: Node, old?: Node | null): Node | undefined {
    const known = pass.changes.originalOf(node) ?? this.#found.get(node);

    if (known || (this.#found.has(node) && !old)) return known;

    const counterpart =
      (old && this.#isFree(pass, old) && this.#fitsPlace(pass, node, old) ? old : undefined) ??
      this.#byPosition(pass, node) ??
      this.#byItems(pass, node) ??
      this.#byContent(pass, node);

    this.#found.set(node, counterpart);

    if (counterpart) this.#taken.add(counterpart);

    return counterpart;
  }

  #isFree({changes}: PatchPass, original: Node): boolean {
    return !changes.isUsed(original) && !this.#taken.has(original);
  }

  #fitsPlace(pass: PatchPass, node: Node, old: Node): boolean {
    if (node.type === 'Program' || resembles(pass, node, old)) return true;

    return (
      areRelated(node, pass.changes.before(old)) &&
      pass.original.hasComments(pass.original.rangeOf(old)) &&
      !pass.original.spansLines(pass.original.rangeOf(old))
    );
  }

  /** A clone may still know where it came from. Nodes from another parse have positions too, so that is no proof. */
  #byPosition(pass: PatchPass, node: Node): Node | undefined {
    const start = node.start ?? node.loc?.start.index;

    if (typeof start !== 'number') return undefined;

    const keyOf = ({type, start}: Node, end: number | null | undefined): string => `${type} ${start} ${end}`;

    this.#byStart ??= new Map(
      pass.snapshot.nodes.map((original) => {
        const old = pass.changes.before(original);

        return [keyOf(old, old.end), original];
      }),
    );

    const counterpart = this.#byStart.get(keyOf({type: node.type, start} as Node, node.end ?? node.loc?.end.index));

    return counterpart && resembles(pass, node, counterpart) ? counterpart : undefined;
  }

  /** `await load(__args)` takes the layout of the call that the arguments came from. */
  #byItems(pass: PatchPass, node: Node): Node | undefined {
    for (const slot of slotsOf(node).values()) {
      const parent = isList(slot) && slot[0] && pass.changes.parentOf(slot[0]);

      // One type out of several does not need the lines that they took.
      if (parent && node.type === 'TSTypeParameterInstantiation' && isShorter(node, pass.changes.before(parent)))
        continue;

      if (parent && this.#isFree(pass, parent) && !pass.written.has(parent) && resembles(pass, node, parent))
        return parent;
    }

    return undefined;
  }

  #byContent(pass: PatchPass, node: Node): Node | undefined {
    if (!pass.replacing || node.type === 'Identifier') return undefined;

    return nearestNodes(pass.replacing, (inner) => pass.changes.before(inner)).find(
      (original) => original.type === node.type && this.#isFree(pass, original) && isSameTree(original, node),
    );
  }
}

/** Do the two have a part in common, in the same place? */
function resembles(pass: PatchPass, node: Node, original: Node, depth = 0): boolean {
  const {changes} = pass;
  const old = changes.before(original);

  if (node === original) return true;

  if (!areRelated(node, old) || (depth > 0 && changes.originalOf(node))) return false;

  const slots = slotsOf(node);
  const oldSlots = slotsOf(old, (child) => changes.before(child));
  const isBare = (slot: Node | readonly unknown[]): boolean => Array.isArray(slot) && slot.length === 0;

  if ([...slots.values()].every(isBare)) return node.type === old.type && haveSameScalars(node, old);

  for (const [key, slot] of slots) {
    const oldSlot = oldSlots.get(key);

    if (!oldSlot || isList(slot) !== isList(oldSlot)) continue;

    const oldItems = [oldSlot].flat();
    const isShared = [slot].flat().some((item, index) => {
      const oldItem = oldItems[index];

      if (!item) return false;

      if (isList(slot) && changes.parentOf(item) === original) return true;

      return oldItem && depth < SEARCH_LIMIT && resembles(pass, item, oldItem, depth + 1);
    });

    if (isShared) return true;
  }

  return false;
}
