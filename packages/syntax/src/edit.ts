import {
  blockStatement,
  expressionStatement,
  isExpression,
  isStatement,
  type Node,
  type Statement,
} from '@babel/types';
import {nodeOf, type NodePath} from './path.ts';

type NodeOrPath = Node | NodePath;

/** Removes a node. A second call does nothing, and an array pattern keeps the places of its other items. */
export function remove(path: NodePath): void {
  if (path.removed || !path.node) return;

  const {parent} = path;

  if (parent.type === 'ArrayPattern' && path.listKey === 'elements' && parent.elements.at(-1) !== path.node) {
    parent.elements[parent.elements.indexOf(path.node as never)] = null;
    path.removed = true;

    return;
  }

  path.remove();
}

/** Makes a statement of an expression, and leaves other nodes as they are. */
export function toStatement(node: Node): Node {
  return isExpression(node) ? expressionStatement(node) : node;
}

/** Replaces a node and returns the new one's path. A statement takes the place of an expression's statement. */
export function replaceWith(path: NodePath, replacement: NodeOrPath): NodePath {
  let node = nodeOf(replacement);
  let target = path;

  if (isStatement(node)) {
    if (path.parentPath?.isExpressionStatement()) target = path.parentPath;
    else if (path.key === 'body' && path.parentPath?.isArrowFunctionExpression() && node.type !== 'BlockStatement')
      node = blockStatement([node]);
  }

  if (target.node?.loc) node.loc ??= target.node.loc;

  target.replaceWith(node);

  return target;
}

/** Replaces a statement, or the statement that holds an expression, with several. Falsy items are skipped. */
export function replaceWithMultiple(
  path: NodePath,
  replacements: readonly (NodeOrPath | null | undefined | false | '')[],
): NodePath[] {
  const target = path.parentPath?.isExpressionStatement() ? path.parentPath : path;
  const nodes = replacements.flatMap((item) => item ? nodeOf(item) : []);
  const items = target.isStatement() ? nodes.map(toStatement) : nodes;

  if (items.length === 0) {
    remove(target);

    return [];
  }

  if (target.inList || !target.isStatement()) return target.replaceWithMultiple(items) as NodePath[];

  if (items.length === 1) return [replaceWith(target, items[0]!)];

  return replaceWith(target, blockStatement(items as Statement[])).get('body') as NodePath[];
}

export function insertBefore(path: NodePath, node: NodeOrPath | NodeOrPath[]): NodePath[] {
  return path.insertBefore(forSiblingsOf(path, node)) as NodePath[];
}

export function insertAfter(path: NodePath, node: NodeOrPath | NodeOrPath[]): NodePath[] {
  return path.insertAfter(forSiblingsOf(path, node)) as NodePath[];
}

function forSiblingsOf(path: NodePath, items: NodeOrPath | NodeOrPath[]): Node[] {
  const nodes = [items].flat().map(nodeOf);

  return path.isStatement() ? nodes.map(toStatement) : nodes;
}
