import type {NodePath} from '@coppice/syntax';
import type {ListStore, PathSetStore, Store} from '../rule.ts';

const isLive = (path: NodePath): boolean => Boolean(path.node) && !path.removed;

/** Keys are compared as strings, as in an object. */
function keyedStore<T>(merge: (earlier: T | undefined, value: T) => T): Store<T> {
  const values = new Map<string, T>();

  const store = (...args: [key?: unknown, value?: T]): T[] | T | undefined => {
    if (args.length === 0) return [...values.values()];

    const key = String(args[0]);

    if (args.length > 1) values.set(key, merge(values.get(key), args[1] as T));

    return values.get(key);
  };

  return Object.assign(store, {clear: () => values.clear(), entries: () => [...values]}) as Store<T>;
}

export const createStore = (): Store => keyedStore((_earlier, value) => value);

export const createUpstore = (): Store<object> => keyedStore((earlier, value) => Object.assign(earlier ?? {}, value));

export function createUplist(): PathSetStore {
  const sets = keyedStore<Set<NodePath>>((_earlier, value) => value);

  const store = (...args: [key?: unknown, path?: NodePath]): NodePath[][] | Set<NodePath> | undefined => {
    const [key, path] = args;

    if (args.length === 0) return sets().map((paths) => [...paths].filter(isLive));

    return path ? (sets(key) ?? sets(key, new Set())).add(path) : sets(key);
  };

  return Object.assign(store, {clear: sets.clear, entries: sets.entries}) as PathSetStore;
}

export function createListStore<T>(isKept?: (value: T) => boolean): ListStore<T> {
  const values = new Set<T>();
  let list: T[] = [];

  // A write gives the list itself, since a copy for each would take quadratic time.
  const store = (...args: [value?: T]): T[] => {
    if (args.length === 0) return isKept ? list.filter(isKept) : [...list];

    if (!values.has(args[0] as T)) list.push(args[0] as T);

    values.add(args[0] as T);

    return list;
  };

  return Object.assign(store, {
    clear() {
      values.clear();
      list = [];
    },
  });
}

export const createPathStore = (): ListStore<NodePath> => createListStore(isLive);
