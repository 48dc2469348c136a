import traverse, {Hub, NodePath, Scope} from '@babel/traverse';
import type {File, Node, Program} from '@babel/types';
import {Attached} from './attached.ts';
import {fileOf} from './source.ts';
import {childKeysOf, fieldsOf, walk} from './walk.ts';

export {NodePath, traverse as traverseWithBabel};

/** Shared by every path of a file. */
class FileHub extends Hub {
  root: NodePath | undefined;
  scopeIsStale = false;
  recrawls = 0;
}

// Putout crawls the scopes again after every fix, which is quadratic. Past this much text in one file they are left as
// they are, as in any Babel plugin.
const MOST_RECRAWLED = 4_000_000;

type LazyPath = NodePath & {ownScope?: Scope};

function ownerOfScope(from: NodePath): LazyPath | undefined {
  let path: NodePath | null = from;

  while (path && !path.isScope()) {
    const {key, listKey, parentPath}: NodePath = path;

    // A method's key and a switch's discriminant are evaluated outside their owner.
    const isOutside: boolean | undefined =
      key === 'discriminant' || ((key === 'key' || listKey === 'decorators') && parentPath?.isMethod());

    path = isOutside ? parentPath!.parentPath : parentPath;
  }

  return path ?? undefined;
}

function scopeOf(path: NodePath): Scope | undefined {
  const hub = path.hub as FileHub | undefined;

  if (hub?.scopeIsStale) {
    hub.scopeIsStale = false;

    const root = hub.root as LazyPath;

    if (root.ownScope && hub.recrawls++ * (root.node.end ?? 0) <= MOST_RECRAWLED) root.ownScope.crawl();
  }

  const owner = ownerOfScope(path);

  if (!owner) return undefined;

  if (owner.ownScope?.block !== owner.node) {
    // Outer scopes come first: crawling the program fills in all the others.
    if (owner.parentPath) scopeOf(owner.parentPath);

    owner.ownScope = new Scope(owner as ConstructorParameters<typeof Scope>[0]);
    owner.ownScope.init();
  }

  return owner.ownScope;
}

// Babel crawls the whole file for its scopes as soon as one path exists, which costs twice the parse. `noScope`
// stops that, and the getter builds the scopes for the few rules that ask. The patched Babel is our bundled copy.
Object.defineProperties(NodePath.prototype, {
  opts: {value: {noScope: true}, writable: true, configurable: true},
  scope: {
    configurable: true,
    get(this: NodePath) {
      return scopeOf(this);
    },
    set() {},
  },
});

NodePath.prototype.traverse = function (this: NodePath, visitor: object, state?: unknown): void {
  traverse(this.node, {...visitor, noScope: true}, undefined, state, this);
};

// The parser and the guard judge redeclarations. Babel's own test also rejects valid TypeScript.
Scope.prototype.checkBlockScopedCollisions = () => {};

const {registerBinding} = Scope.prototype;

// Babel 8.1 takes an import for variable, since its module may assign to it. Plugins ask whether this file does.
Scope.prototype.registerBinding = function (this: Scope, ...args: Parameters<Scope['registerBinding']>): void {
  const [kind, path] = args;

  registerBinding.apply(this, args);

  if (kind !== 'module') return;

  for (const name of Object.keys(path.getOuterBindingIdentifiers())) {
    const binding = this.getOwnBinding(name);

    if (binding?.constantViolations.length === 0) binding.constant = true;
  }
};

/** The path of a child. `index` is -1 for a child that is not in a list. */
export function childPath(parentPath: NodePath, key: string, index: number): NodePath {
  const parent = parentPath.node;

  return NodePath.get(
    index < 0
      ? {parentPath, parent, container: parent, key, listKey: null}
      : {parentPath, parent, container: fieldsOf(parent)[key] as Node[], key: index, listKey: key},
  ) as NodePath;
}

const rootPaths = new Attached<NodePath<Program>>();

/** Made by hand, since `NodePath.get` would keep it in a `WeakMap`. */
export function programPathOf(file: File): NodePath<Program> {
  let path = rootPaths.get(file);

  if (path?.node !== file.program) {
    const hub = new FileHub();
    const fields = {container: file, key: 'program', node: file.program, type: 'Program'};

    hub.root = path = Object.assign(new NodePath(hub, file), fields) as unknown as NodePath<Program>;
    rootPaths.set(file, path);
  }

  return path;
}

/** Babel remembers every scope in a `WeakMap`, which keeps trees alive; see `Attached`. Paths hold their own. */
export const releaseScopes = (): void => traverse.cache.clearScope();

/** After an edit: Babel's scopes are rebuilt if, and when, a rule reads one again. */
export function markScopeStale(path: NodePath, {isNewPass = false} = {}): void {
  if (!(path.hub instanceof FileHub)) return;

  path.hub.scopeIsStale = true;

  if (isNewPass) path.hub.recrawls = 0;
}

interface Slot {
  parent: Node;
  key: string;
  index: number;
}

const slotsByFile = new Attached<Map<Node, Slot>>();

function indexSlots(file: File): Map<Node, Slot> {
  const slots = new Map<Node, Slot>();

  walk(file.program, (parent) => {
    for (const key of childKeysOf(parent)) {
      const child = fieldsOf(parent)[key];

      if (Array.isArray(child)) child.forEach((item, index) => item && slots.set(item, {parent, key, index}));
      else if (child) slots.set(child, {parent, key, index: -1});
    }
  });

  slotsByFile.set(file, slots);

  return slots;
}

function followSlots(root: NodePath, slots: Map<Node, Slot>, node: Node): NodePath | undefined {
  if (node === root.node) return root;

  const slot = slots.get(node);
  const parent = slot && followSlots(root, slots, slot.parent);
  const path = parent && childPath(parent, slot.key, slot.index);

  return path?.node === node ? path : undefined;
}

const encloses = (outer: Node, inner: Node): boolean => outer.start! <= inner.start! && inner.end! <= outer.end!;

function indexAtOffset(list: (Node | null)[], offset: number): number {
  let low = 0;
  let high = list.length - 1;

  while (low < high) {
    const middle = (low + high + 1) >> 1;

    if ((list[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }

  return low;
}

function followOffsets(path: NodePath, node: Node): NodePath | undefined {
  if (path.node === node) return path;

  for (const key of childKeysOf(path.node)) {
    const field = fieldsOf(path.node)[key];
    const index = Array.isArray(field) ? indexAtOffset(field, node.start!) : -1;
    const child = Array.isArray(field) ? field[index] : field;
    const found = child && encloses(child, node) && followOffsets(childPath(path, key, index), node);

    if (found) return found;
  }

  return undefined;
}

/** The path of a bare node, such as one from the binding table, in the same file as `near`. */
export function pathTo<T extends Node>(near: NodePath, node: T): NodePath<T> {
  const file = fileOf(near);
  const root = programPathOf(file);
  const known = slotsByFile.get(file);

  // Offsets lead straight to a node that has not moved; the others need an index of the whole file.
  const path =
    followOffsets(root, node) ?? (known && followSlots(root, known, node)) ?? followSlots(root, indexSlots(file), node);

  if (!path) throw new Error(`This ${node.type} is not part of the file`);

  return path as NodePath<T>;
}

/** By shape, since a plugin may have brought its own copy of Coppice or of Babel. */
export const isPath = (value: unknown): value is NodePath =>
  typeof value === 'object' && value !== null && 'parentPath' in value && 'listKey' in value;

export const nodeOf = (value: Node | NodePath): Node => (isPath(value) ? value.node : value);
