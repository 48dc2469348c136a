import type {Graph, Link, Origin} from '@coppice/project';
import {isUnknown} from '@coppice/syntax/text';

/** Where an export is declared, and the re-exports that lead there. */
export interface Route extends Origin {
  links: Link[];
}

/** Undefined if the file has no such export, or if its origin is not known. */
export function routeOf(graph: Graph, start: string, exported: string): Route | undefined {
  const origin = graph.originOf(start, exported);

  if (!origin || isUnknown(origin)) return undefined;

  const route: Route = {...origin, links: []};

  for (let [path, name] = [start, exported]; name !== '*' && (path !== origin.path || name !== origin.name);) {
    const holder = graph.barrelOf(path).holdersOf(name)[0]!;
    const {from} = graph.exportOf(holder.path, name)!;
    const link = from && graph.linkAt(holder.path, from.start);

    for (let at = holder; at.through; at = at.through.source) route.links.push(at.through.link);

    if (!link?.targets[0]) break;

    route.links.push(link);
    [path, name] = [link.targets[0], from!.name];
  }

  return route;
}
