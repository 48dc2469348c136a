import type {Link} from '../graph/links.ts';
import type {Project} from '../project.ts';
import {cyclicComponents, type Edges} from './components.ts';
import {staticImportsFrom, whileLoading, type Edge} from './edges.ts';

/** Files that all load each other, directly or not. */
export interface CycleGroup {
  files: string[];
  /** Every import between them. Each is part of some cycle. */
  edges: Edge[];
  /** The shortest cycle through each file that no earlier cycle holds. Each starts at its first file by name. */
  cycles: Edge[][];
  /** False if the list of cycles was cut short, so that some of the files are in none. */
  isComplete: boolean;
}

/** Each cycle costs a search of its group, which without a limit would take quadratic time. */
const MOST_CYCLES = 100;

/** `./a.js?worker` and `./a.js?raw` do not run the file here. */
const edgesOf = (links: readonly Link[]): Edge[] =>
  links.flatMap((link) => {
    const [to] = link.targets;

    return to === undefined || link.doubt || link.reference.specifier.includes('?') ? [] : {link, to};
  });

function shortestCycle(edges: Edges, start: string): Edge[] {
  const arrivals = new Map<string, Edge>();
  const queue = [start];

  for (let index = 0; !arrivals.has(start); index++) {
    for (const edge of edges.get(queue[index]!)!) {
      if (arrivals.has(edge.to)) continue;

      arrivals.set(edge.to, edge);
      queue.push(edge.to);
    }
  }

  const cycle = [arrivals.get(start)!];

  while (cycle.at(-1)!.link.from !== start) cycle.push(arrivals.get(cycle.at(-1)!.link.from)!);

  return cycle.reverse();
}

function fromFirstFile(cycle: readonly Edge[]): Edge[] {
  const first = cycle.reduce((best, {link}, index) => (link.from < cycle[best]!.link.from ? index : best), 0);

  return [...cycle.slice(first), ...cycle.slice(0, first)];
}

function groupOf(edges: Edges): CycleGroup {
  const uncovered = new Set(edges.keys());
  const cycles: Edge[][] = [];

  for (const path of uncovered) {
    if (cycles.length === MOST_CYCLES) break;

    const cycle = shortestCycle(edges, path);

    for (const {to} of cycle) uncovered.delete(to);

    cycles.push(fromFirstFile(cycle));
  }

  return {files: [...edges.keys()], edges: [...edges.values()].flat(), cycles, isComplete: uncovered.size === 0};
}

/**
 * The cycles that exist while these files load. Imports of types, `import()` and a `require` in a function make none,
 * nor does an import for which `counts` is false. Only the files that may be in a cycle are parsed.
 */
export function findCycles(
  project: Project,
  files: Iterable<string>,
  counts: (link: Link) => boolean = () => true,
): CycleGroup[] {
  const all = new Map([...files].sort().map((path) => [path, edgesOf(staticImportsFrom(project, path))]));
  const suspects = cyclicComponents(all).flatMap((component) => [...component]);

  const certain = new Map(
    suspects.map(([path, edges]) => [
      path,
      edgesOf(
        whileLoading(
          project,
          path,
          edges.map(({link}) => link),
        ).filter(counts),
      ),
    ]),
  );

  return cyclicComponents(certain).map(groupOf);
}
