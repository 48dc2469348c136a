import type {Binding} from '@babel/traverse';
import {nodeOf, someNode, types, type Node, type NodePath} from '@coppice/syntax';

type Named = string | Node | NodePath;

function rootNameOf(named: Named): string {
  if (typeof named === 'string') return named;

  const node = nodeOf(named);

  if (node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression') return rootNameOf(node.object);

  return node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : '';
}

/** Babel's binding of a name as seen from a path. A member expression means the name at its root. */
export const getBinding = (path: NodePath, name: Named): Binding | undefined =>
  path.scope?.getBinding(rootNameOf(name));

export const getBindingPath = (path: NodePath, name: Named): NodePath | undefined => getBinding(path, name)?.path;

/** The same as `getBinding`, but seen from the parent. */
export const findBinding = (path: NodePath, name: Named): Binding | null =>
  (path.parentPath && getBinding(path.parentPath, name)) ?? null;

/** Renames both sides of the first `{from}` inside a path. */
export function renameProperty(path: NodePath, from: string, to: string): void {
  someNode(path.node, (node) => {
    if (node.type !== 'ObjectProperty' || !types.isIdentifier(node.key, {name: from})) return false;

    const value = node.value.type === 'AssignmentPattern' ? node.value.left : node.value;

    if (!types.isIdentifier(value, {name: from})) return false;

    node.key.name = to;
    value.name = to;
    node.shorthand = true;

    return true;
  });
}
