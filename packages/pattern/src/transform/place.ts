// Where a match stands, and what may take its place.
import {fieldsOf, type Node, types} from '@coppice/syntax';
import {Misfit} from '../instantiate.ts';
import {closeElement, fitExpression} from './fit.ts';
import type {Syntax} from './snippet.ts';

export interface Place {
  node: Node;
  key: string;
  /** Undefined for the program. */
  outer: Place | undefined;
}

function put({node, key, outer}: Place, count: number, nodes: readonly Node[]): void {
  const fields = fieldsOf(outer!.node);
  const field = fields[key];

  if (Array.isArray(field)) field.splice(field.indexOf(node), count, ...nodes);
  else fields[key] = nodes[0] ?? null;
}

const isInList = ({key, outer}: Place): boolean => Array.isArray(fieldsOf(outer!.node)[key]);

function forStatements(place: Place, count: number, nodes: readonly Node[]): () => void {
  const {key, outer} = place;
  const [only] = nodes.length === 1 ? nodes : [];

  if (isInList(place)) return () => put(place, count, nodes);

  if (key === 'declaration') {
    if (nodes.length === 0) return forStatements(outer!, 1, nodes);

    const isDefault = outer!.node.type === 'ExportDefaultDeclaration';

    if (isDefault && only?.type === 'ExpressionStatement') return () => put(place, 1, [only.expression]);

    if (
      !only ||
      !(isDefault
        ? types.isFunction(only) || types.isClass(only)
        : types.isDeclaration(only) && !types.isImportOrExportDeclaration(only))
    )
      throw new Misfit(`it cannot follow '${isDefault ? 'export default' : 'export'}'`);
  } else if (key === 'init' || key === 'left') {
    if (only?.type !== 'VariableDeclaration') throw new Misfit('only a declaration fits in the head of a loop');
  } else if (
    !only ||
    types.isDeclaration(only) ||
    (place.node.type === 'BlockStatement' && only.type !== 'BlockStatement')
  ) {
    return () =>
      put(
        place,
        1,
        nodes.length === 0 && key === 'alternate' ? [] : [types.blockStatement([...nodes] as types.Statement[])],
      );
  }

  return () => put(place, 1, [only]);
}

function isAssignedTo({key, outer}: Place): boolean {
  const {type} = outer!.node;

  if (type === 'ObjectProperty') return key === 'value' && outer!.outer!.node.type === 'ObjectPattern';

  return key === 'left'
    ? /^(?:Assignment|For)/.test(type)
    : /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(type);
}

function forExpression(place: Place, node: Node): () => void {
  const {key, outer} = place;
  const fitted = fitExpression(node, outer!.node, key);

  if (outer!.node.type === 'ExportSpecifier' && fitted.type !== 'Identifier')
    throw new Misfit('only a name fits in its place');

  if (isAssignedTo(place) && !types.isLVal(fitted)) throw new Misfit('it is assigned to, and the rewrite cannot be');

  return () => {
    let tag = outer!;

    put(place, 1, [fitted]);

    if (tag.node.type === 'ObjectProperty') tag.node.shorthand = false;

    while (tag.node.type === 'JSXMemberExpression') tag = tag.outer!;

    if (tag.node.type === 'JSXOpeningElement')
      closeElement(tag.outer!.node as types.JSXElement, tag.node.selfClosing === true);
  };
}

/** Gives the edit that puts `nodes` in the place of `count` matched ones. Throws a `Misfit` if they do not fit there. */
export function prepareEdit(place: Place, count: number, nodes: readonly Node[], syntax: Syntax): () => void {
  const {node: matched, key, outer} = place;
  const [first] = nodes;

  if (syntax === 'type' || syntax === 'members') return () => put(place, count, nodes);

  if (types.isStatement(matched))
    return forStatements(
      place,
      count,
      syntax === 'expression' && !types.isStatement(first)
        ? [types.expressionStatement(first as types.Expression)]
        : nodes,
    );

  if (key === 'children') {
    const child = types.isExpression(first) && !types.isJSX(first) ? [types.jsxExpressionContainer(first)] : nodes;

    if (syntax === 'expression' || !first) return () => put(place, 1, child);
  } else if (syntax === 'expression' && !(types.isStatement(first) && outer!.node.type === 'ExpressionStatement')) {
    return forExpression(place, first!);
  }

  if (outer!.node.type === 'ExpressionStatement') return forStatements(outer!, 1, nodes);

  if (
    types.isJSX(matched) &&
    nodes.some((node) => types.isJSX(types.isExpressionStatement(node) ? node.expression : node))
  )
    throw new Misfit('children need an element around them. Put them into <>…</>');

  throw new Misfit(
    first ? 'a statement would stand where only an expression fits' : 'its value is used, so it cannot be removed',
  );
}
