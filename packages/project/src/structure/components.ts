import type {Edge} from './edges.ts';

export type Edges = ReadonlyMap<string, readonly Edge[]>;

interface Visit {
  path: string;
  index: number;
  /** The lowest index that it leads back to. */
  low: number;
  /** How many of its edges have been followed. */
  followed: number;
  isOpen: boolean;
}

/**
 * The strongly connected components that hold a cycle, each with the edges inside it. It is Tarjan's algorithm with a
 * stack of its own, since a chain of imports may be deeper than the call stack.
 */
export function cyclicComponents(edges: Edges): Edges[] {
  const visits = new Map<string, Visit>();
  const open: Visit[] = [];
  const chain: Visit[] = [];
  const components: Edges[] = [];

  function enter(path: string): void {
    const visit = {path, index: visits.size, low: visits.size, followed: 0, isOpen: true};

    visits.set(path, visit);
    open.push(visit);
    chain.push(visit);
  }

  function close(root: Visit): void {
    const members = open.splice(open.lastIndexOf(root));
    const paths = new Set(members.map(({path}) => path).sort());
    const inner = new Map([...paths].map((path) => [path, edges.get(path)!.filter(({to}) => paths.has(to))]));

    for (const member of members) member.isOpen = false;

    if (inner.get(root.path)!.length > 0) components.push(inner);
  }

  for (const start of edges.keys()) {
    if (!visits.has(start)) enter(start);

    for (let visit = chain.at(-1); visit; visit = chain.at(-1)) {
      const to = edges.get(visit.path)![visit.followed++]?.to;
      const known = to === undefined ? undefined : visits.get(to);

      if (to === undefined) {
        chain.pop();

        if (visit.low === visit.index) close(visit);
        else chain.at(-1)!.low = Math.min(chain.at(-1)!.low, visit.low);
      } else if (known?.isOpen) {
        visit.low = Math.min(visit.low, known.index);
      } else if (!known && edges.has(to)) {
        enter(to);
      }
    }
  }

  return components;
}
