import {blockStatement, expressionStatement, isExpression, isStatement, type Node, type Statement} from '@babel/types';
import {nodeOf, type NodePath} from './path.ts';
import {unescapeRegExpSource} from './regexp-text.ts';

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

  unescapeRegExpSource(target, node);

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
  const nodes = replacements.flatMap((item) => (item ? nodeOf(item) : []));
  const items = target.isStatement() ? nodes.map(toStatement) : nodes;

  if (items.length === 0) {
    remove(target);

    return [];
  }

  if (target.inList || !target.isStatement()) return target.replaceWithMultiple(items) as NodePath[];

  if (items.length === 1) return [replaceWith(target, items[0]!)];

  return replaceWith(target, blockStatement(items as Statement[])).get('body') as NodePath[];
}

type Insertion = NodeOrPath | NodeOrPath[];

export const insertBefore = (path: NodePath, items: Insertion): NodePath[] => insertBeside(path, items, 0);

export const insertAfter = (path: NodePath, items: Insertion): NodePath[] => insertBeside(path, items, 1);

function insertBeside(path: NodePath, items: Insertion, offset: 0 | 1): NodePath[] {
  const nodes = [items].flat().map(nodeOf);

  // Babel would join an expression and its new neighbour with the comma operator.
  if (path.inList && path.isExpression()) {
    const list = path.container as Node[];
    const index = list.indexOf(path.node) + offset;

    list.splice(index, 0, ...nodes);

    return (path.parentPath.get(path.listKey!) as NodePath[]).slice(index, index + nodes.length);
  }

  const siblings = path.isStatement() ? nodes.map(toStatement) : nodes;

  return (offset ? path.insertAfter(siblings) : path.insertBefore(siblings)) as NodePath[];
}
