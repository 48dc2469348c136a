import {VISITOR_KEYS, type Node} from '@babel/types';

export type Child = Node | (Node | null)[] | null | undefined;

/** A node seen as a table of its children, for code that handles every type alike. */
export type Fields = Record<string, Child>;

// TypeScript allows decorators on these parameters. Babel has the field, but does not count it among the children.
for (const type of ['ArrayPattern', 'RestElement'])
  if (!VISITOR_KEYS[type]!.includes('decorators')) VISITOR_KEYS[type]!.unshift('decorators');

const NO_KEYS: readonly string[] = [];

export const fieldsOf = (node: Node): Fields => node as unknown as Fields;

export const childKeysOf = (node: Node): readonly string[] => VISITOR_KEYS[node.type] ?? NO_KEYS;

/** Can `walk` see into it? A plugin may build a node of any type. */
export const isKnownNode = (node: Node): boolean => node.type in VISITOR_KEYS;

export const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';

/** Returning `false` skips the node's children. */
export type Enter = (node: Node, parent: Node | undefined, key: string) => boolean | void;

/** Visits `node` and everything in it, parents first, without building paths. */
export function walk(node: Node, enter: Enter, parent?: Node, parentKey = ''): void {
  if (enter(node, parent, parentKey) === false) return;

  const keys = childKeysOf(node);

  // Indexes, since `for…of` is slow until V8 has optimised it, and many runs are over by then.
  for (let position = 0; position < keys.length; position++) {
    const key = keys[position]!;
    const child = fieldsOf(node)[key];

    if (!child) continue;

    if (!Array.isArray(child)) walk(child, enter, node, key);
    else for (let index = 0; index < child.length; index++) if (child[index]) walk(child[index]!, enter, node, key);
  }
}

/** Does `node`, or something in it, pass the test? */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  let found = false;

  walk(node, (inner) => {
    found ||= test(inner);

    return !found;
  });

  return found;
}
