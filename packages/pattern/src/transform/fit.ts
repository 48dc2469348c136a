// Makes matched code fit the place that a rewrite gives it, or says why it cannot.
import {dottedName, keyNameOf, nameSyntaxAt, splitMember} from '@coppice/analysis/imports';
import {type Node, renderedChildren, types} from '@coppice/syntax';
import {duplicate} from '../copy.ts';
import {Misfit, withoutType} from '../instantiate.ts';
import {valueOf} from './fields.ts';

const DECLARING = new Set(['id', 'params', 'param', 'left']);

function partsOf(node: Node): string[] | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return [node.name];

  if (node.type === 'TSTypeReference' && !node.typeArguments) return partsOf(node.typeName);

  const [object, name] = splitMember(node) ?? [];
  const parts = object && partsOf(object);

  return parts && [...parts, name!];
}

const SPELLINGS = {
  expression: /^(?!JSXIdentifier|JSXMemberExpression|TSQualifiedName|TSTypeReference)/,
  type: /^(?:Identifier|TSQualifiedName)$/,
  tag: /^JSX(?:Identifier|MemberExpression|NamespacedName)$/,
};

/** For a place that takes an expression or a name. */
export function fitExpression(node: Node, parent: Node | undefined, key: string): Node {
  const isAttributeName = parent?.type === 'JSXAttribute' && key === 'name';
  const syntax = isAttributeName ? 'tag' : nameSyntaxAt(parent, key);

  if (types.isStatement(node) && !(node.type === 'BlockStatement' && key === 'body'))
    throw new Misfit('a statement would stand where only an expression fits');

  if (node.type === 'JSXExpressionContainer') return node.expression;

  if (node.type === 'JSXText') return types.stringLiteral(renderedChildren([node]).join(''));

  if (node.type === 'StringLiteral' && key === 'property' && parent && valueOf(parent, 'computed') === false) {
    if (!types.isValidIdentifier(node.value, false)) throw new Misfit(`'${node.value}' cannot follow a dot`);

    return types.identifier(node.value);
  }

  if (node.type === 'StringLiteral' && /^(?:im|ex)ported$/.test(key) && types.isValidIdentifier(node.value, false))
    return types.identifier(node.value);

  if (key === 'id' && parent?.type !== 'VariableDeclarator' && valueOf(node, 'typeAnnotation') && !types.isTSType(node))
    throw new Misfit('its type annotation would be lost');

  if (SPELLINGS[syntax].test(node.type)) {
    if (DECLARING.has(key)) return node;

    // A parameter that is passed on as an argument.
    if (key === 'arguments' && node.type === 'AssignmentPattern') return withoutType(node.left);

    return key === 'arguments' && node.type === 'RestElement'
      ? types.spreadElement(node.argument as types.Expression)
      : withoutType(node);
  }

  const parts = isAttributeName && node.type === 'StringLiteral' ? [node.value] : partsOf(node);

  if (!parts) throw new Misfit('only a name fits in its place');

  return dottedName(parts, syntax);
}

/** What a placeholder matched, as the kind of node that its `carrier` in the rewrite is. */
export function fit(node: Node, carrier: Node, parent: Node | undefined, key: string): Node {
  switch (carrier.type) {
    case 'ExpressionStatement':
      return types.isExpression(node) ? types.expressionStatement(node) : node;
    case 'TSTypeReference':
      return types.isTSType(node) ? node : asType(node);
    case 'JSXText':
    case 'JSXExpressionContainer':
      return types.isExpression(node) && !types.isJSX(node) ? types.jsxExpressionContainer(node) : node;
    case 'Identifier':
    case 'JSXIdentifier':
      return fitExpression(node.type === 'ExpressionStatement' ? node.expression : node, parent, key);
    default:
      return node;
  }
}

function asType(node: Node): Node {
  if (/^(?:String|Numeric|Boolean)Literal$/.test(node.type)) return types.tsLiteralType(node as types.StringLiteral);

  return types.tsTypeReference(fitExpression(node, undefined, 'typeName') as types.TSEntityName);
}

/** The name of a property, an attribute, a member or a specifier, which a list can hold only once. */
export function uniqueNameOf(item: Node): string | undefined {
  if (item.type === 'JSXAttribute') return keyNameOf(item.name, false);

  if (item.type === 'ImportSpecifier') return item.local.name;

  const key = valueOf(item, 'key') as Node | undefined;
  const name = key && keyNameOf(key, Boolean(valueOf(item, 'computed')));
  const kind = valueOf(item, 'kind');

  return (
    name && `${valueOf(item, 'static') ? 'static ' : ''}${kind === 'get' || kind === 'set' ? `${kind} ` : ''}${name}`
  );
}

/** Gives an element the closing tag that its opening tag and its children call for. It edits `element` alone. */
export function closeElement(element: types.JSXElement, prefersShort: boolean): void {
  const {openingElement, closingElement} = element;
  const selfClosing = prefersShort && element.children.length === 0;

  if (selfClosing !== Boolean(openingElement.selfClosing)) element.openingElement = {...openingElement, selfClosing};

  if (selfClosing) element.closingElement = null;
  else if (!closingElement || String(partsOf(closingElement.name)) !== String(partsOf(openingElement.name)))
    element.closingElement = {...closingElement, type: 'JSXClosingElement', name: duplicate(openingElement.name)};
}
