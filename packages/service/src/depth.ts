import {type Node, types} from '@coppice/syntax';

/** Level by level and not by recursion, which is what a deep tree defeats. */
export function depthOf(root: Node): number {
  let depth = -1;

  for (let level = [root]; level.length > 0; depth++) {
    const next: Node[] = [];

    for (const node of level) {
      for (const key of types.VISITOR_KEYS[node.type] ?? []) {
        const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];

        for (const item of Array.isArray(child) ? child : [child]) if (item) next.push(item);
      }
    }

    level = next;
  }

  return depth;
}
