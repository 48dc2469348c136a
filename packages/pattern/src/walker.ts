import {childPath, fieldsOf, type Node, type NodePath} from '@coppice/syntax';
import type {DispatchTable, Listener, Route, TypeRoutes} from './dispatch.ts';
import {indexNameOf} from './pattern.ts';
import type {Vars} from './vars.ts';

export interface WalkHost {
  /** Listeners may edit the tree while it is walked, which costs copies of the lists around them and a check after each call. */
  readonly mutable: boolean;
  /** Asked before a path is built for a listener. */
  wants(listener: Listener): boolean;
  call(listener: Listener, path: NodePath, vars: Vars): void;
  /** False for a statement or a member in which no listener can find anything. */
  readonly mayHoldMatch?: ((node: Node) => boolean) | undefined;
}

const NO_VARS: Vars = Object.freeze({});
const INTACT = 0x3fff_ffff;
const STOPPED = -1;

// A node that is replaced is visited again, but two rules that undo each other must not do so for ever.
const MOST_VISITS = 32;

/**
 * The one walk that all rules share. It runs over bare nodes and keeps its way down in parallel arrays, from which
 * paths are built only for a node that a listener receives.
 */
export class Walker {
  readonly #table: DispatchTable;
  readonly #listeners: readonly Listener[];
  readonly #host: WalkHost;
  readonly #mutable: boolean;
  readonly #skipsNames: boolean;
  readonly #nodes: Node[] = [];
  readonly #keys: string[] = [];
  readonly #indices: number[] = [];
  readonly #paths: (NodePath | undefined)[] = [];
  readonly #copies: ((Node | null)[] | undefined)[] = [];
  /** For an owner that called `skip` or `stop`: the depth below which it hears nothing. */
  readonly #silenced = new Map<number, number>();
  /** The least depth at which the way down no longer matches the tree. */
  #brokenAt = INTACT;

  constructor(table: DispatchTable, listeners: readonly Listener[], host: WalkHost) {
    this.#table = table;
    this.#listeners = listeners;
    this.#host = host;
    this.#mutable = host.mutable;
    this.#skipsNames = !table.listensFor('Identifier');
  }

  /** Visits a node and everything in it. */
  walk(root: NodePath): void {
    this.#start(root);
    this.#visit(root.node, this.#table.routesOf(root.node.type), 0);
  }

  /** Visits only what is in a node. */
  walkInside(root: NodePath): void {
    this.#start(root);
    this.#visitChildren(root.node, this.#table.routesOf(root.node.type).childKeys, 1);
  }

  #start(root: NodePath): void {
    this.#nodes[0] = root.node;
    this.#paths[0] = root;
  }

  #pathAt(depth: number): NodePath {
    return (this.#paths[depth] ??= childPath(this.#pathAt(depth - 1), this.#keys[depth]!, this.#indices[depth]!));
  }

  #visit(node: Node, {childKeys, enter, enterByName, exit}: TypeRoutes, depth: number): void {
    const routes = enterByName?.get(indexNameOf(node)!) ?? enter;

    if (routes.length > 0) this.#offer(node, routes, depth);

    if (childKeys.length > 0 && this.#brokenAt > depth) this.#visitChildren(node, childKeys, depth + 1);

    if (exit.length > 0 && this.#brokenAt > depth) this.#offer(node, exit, depth);

    if (this.#silenced.size > 0)
      for (const [owner, from] of this.#silenced) if (from === depth) this.#silenced.delete(owner);
  }

  #visitChildren(node: Node, childKeys: readonly string[], depth: number): void {
    for (let k = 0; k < childKeys.length; k++) {
      const key = childKeys[k]!;
      const child = fieldsOf(node)[key];

      if (!child) continue;

      if (this.#mutable) {
        if (Array.isArray(child)) this.#visitEditableList(node, key, depth);
        else this.#visitEditable(child, key, -1, depth);

        if (this.#brokenAt < depth) return;
      } else if (Array.isArray(child)) {
        for (let index = 0; index < child.length; index++)
          if (child[index]) this.#enter(child[index]!, key, index, depth);
      } else {
        this.#enter(child, key, -1, depth);
      }
    }
  }

  #enter(node: Node, key: string, index: number, depth: number): void {
    const {type} = node;

    // Four nodes in ten are plain names, which few rules listen for.
    if (type === 'Identifier' && this.#skipsNames && !node.typeAnnotation && !node.decorators) return;

    if (index >= 0 && key === 'body' && this.#host.mayHoldMatch?.(node) === false) return;

    this.#nodes[depth] = node;
    this.#keys[depth] = key;
    this.#indices[depth] = index;
    this.#paths[depth] = undefined;
    this.#visit(node, this.#table.routesOf(type), depth);
  }

  /** Visits the items that the list had at first and still has. Inserted ones wait for the next pass. */
  #visitEditableList(parent: Node, key: string, depth: number): void {
    let items = fieldsOf(parent)[key] as (Node | null)[];
    let isCopy = false;

    this.#copies[depth] = undefined;

    for (let position = 0; position < items.length && this.#brokenAt >= depth; position++) {
      const item = items[position];
      const list = fieldsOf(parent)[key];

      if (!item || !Array.isArray(list)) continue;

      const index = isCopy ? indexNear(list, item, position + list.length - items.length) : position;

      if (index >= 0) this.#visitEditable(item, key, index, depth);

      if (this.#copies[depth]) [items, isCopy] = [this.#copies[depth], true];
    }
  }

  /** Most lists never meet a listener, so one is copied only just before it could change. */
  #copyLists(depth: number): void {
    for (let level = 1; level <= depth; level++)
      if (this.#indices[level]! >= 0)
        this.#copies[level] ??= [...(fieldsOf(this.#nodes[level - 1]!)[this.#keys[level]!] as Node[])];
  }

  #visitEditable(first: Node, key: string, firstIndex: number, depth: number): void {
    let node: Node | undefined = first;
    let index = firstIndex;

    for (let visits = 0; node && visits < MOST_VISITS; visits++) {
      this.#enter(node, key, index, depth);

      if (this.#brokenAt !== depth) return;

      this.#brokenAt = INTACT;

      const field = fieldsOf(this.#nodes[depth - 1]!)[key];

      if (Array.isArray(field)) {
        node = this.#paths[depth]?.node;
        index = node ? indexNear(field, node, index) : -1;

        if (index < 0) return;
      } else {
        node = field ?? undefined;
        index = -1;
      }
    }
  }

  #offer(node: Node, routes: readonly Route[], depth: number): void {
    const {type} = node;

    // An index, since `for…of` is slow until V8 has optimised it, and most runs are over by then.
    for (let index = 0; index < routes.length; index++) {
      const {listener: position, pattern, test} = routes[index]!;
      const listener = this.#listeners[position]!;

      if (listener.when && !listener.when(node)) continue;

      const vars = pattern ? pattern.match(node) : NO_VARS;

      if (!vars || this.#silenced.has(listener.owner) || !this.#host.wants(listener)) continue;

      const path = this.#pathAt(depth);

      if (test && !(path as unknown as Record<string, () => boolean>)[test]!()) continue;

      if (this.#mutable) this.#copyLists(depth);

      this.#host.call(listener, path, vars);

      if (path.shouldSkip && !path.removed) this.#silence(listener, path, depth);

      if (this.#mutable && (this.#findBreak(depth) || node.type !== type)) return;
    }
  }

  #silence({owner}: Listener, path: NodePath, depth: number): void {
    this.#silenced.set(owner, path.shouldStop ? STOPPED : depth);
    path.shouldSkip = false;
    path.shouldStop = false;
  }

  #findBreak(depth: number): boolean {
    for (let level = 1; level <= depth; level++) {
      const node = this.#nodes[level]!;
      const field = fieldsOf(this.#nodes[level - 1]!)[this.#keys[level]!];
      const index = Array.isArray(field) ? indexNear(field, node, this.#indices[level]!) : -1;

      this.#indices[level] = index;

      if (index < 0 && field !== node) {
        this.#brokenAt = level;

        return true;
      }
    }

    return false;
  }
}

/** Searches outwards from where the item should be, since an edit seldom moves it far. */
function indexNear(list: readonly (Node | null)[], item: Node, guess: number): number {
  const from = Math.max(0, Math.min(guess, list.length - 1));

  for (let distance = 0; distance < 4; distance++) {
    if (list[from + distance] === item) return from + distance;

    if (from >= distance && list[from - distance] === item) return from - distance;
  }

  return list.indexOf(item);
}
