import {isPath, NodePath, programPathOf, type Node} from '@coppice/syntax';
import {DispatchTable, listenersOf} from './dispatch.ts';
import {Walker, type WalkHost} from './walker.ts';

const HOST: WalkHost = {
  mutable: true,
  wants: () => true,
  call: (listener, path, vars) => listener.visit(path, vars),
};

function detachedPathOf(node: Node): NodePath {
  const holder = {type: 'File', program: node} as Node;

  return NodePath.get({parentPath: null, parent: holder, container: holder, key: 'program'}) as NodePath;
}

/** Visits what is inside a path or node. The visitor's keys may be patterns, whose callbacks also get the match. */
export function traverse(root: NodePath | Node, visitor: object): void {
  const listeners = listenersOf(visitor, 0);
  const walker = new Walker(new DispatchTable(listeners), listeners, HOST);

  if (isPath(root)) {
    if (root.node) walker.walkInside(root);
  } else if (root.type === 'File') {
    walker.walk(programPathOf(root));
  } else {
    walker.walkInside(detachedPathOf(root));
  }
}

/** Does something inside fit one of the patterns or node types? */
export function contains(root: NodePath | Node, patterns: readonly string[]): boolean {
  let found = false;

  const visit = (path: NodePath): void => {
    found = true;
    path.stop();
  };

  traverse(root, Object.fromEntries(patterns.map((pattern) => [pattern, visit])));

  return found;
}
