import type {Comment, Node} from '@babel/types';
import {childKeysOf, fieldsOf} from '@coppice/syntax/walk';
import type {Run} from './run.ts';
import {isRemovableWhole} from './slots.ts';

/** The child of an original that holds an offset. */
function childAt({changes}: Run, original: Node, offset: number): Node | undefined {
  const old = changes.before(original);

  for (const key of childKeysOf(old)) {
    const field = fieldsOf(old)[key];
    const list = Array.isArray(field) ? field : [field];
    let low = 0;
    let high = list.length;

    while (high - low > 1) {
      const middle = (low + high) >> 1;

      if (list[middle] && changes.before(list[middle]).start! > offset) high = middle;
      else low = middle;
    }

    const child = list[low];

    if (child && changes.before(child).start! < offset && offset < changes.before(child).end!) return child;
  }

  return undefined;
}

/** Of the comments that were not written, those inside a statement, member or property of which nothing is left. */
export function findRemovedComments(run: Run, unwritten: readonly Comment[]): Comment[] {
  const {changes, snapshot} = run;
  const alive = new Set<Node>();

  for (const written of run.written)
    for (let node: Node | undefined = written; node && !alive.has(node); node = changes.parentOf(node)) alive.add(node);

  return unwritten.filter((comment) => {
    if (run.comments.wanted.has(comment)) return false;

    for (let node = snapshot.nodes[0]; node; node = childAt(run, node, comment.start!))
      if (!alive.has(node) && !run.replaced.has(node) && isRemovableWhole(changes.before(node))) return true;

    return false;
  });
}
