import {fieldsOf, types, walk, type Node} from '@coppice/syntax';
import {copyTemplate, duplicate, passComments, type Substitute} from './copy.ts';
import {compilePattern} from './pattern.ts';
import {bareName, placeholderOf} from './placeholder.ts';
import {PatternError} from './read.ts';
import type {Vars} from './vars.ts';

/** One match cannot take a template. The message says why, as a clause. */
export class Misfit extends Error {}

/** The placeholders that a template uses. */
export function placeholdersIn(template: string): Set<string> {
  const names = new Set<string>();

  walk(compilePattern(template).node, (node) => {
    const name = placeholderOf(node);

    if (name && name !== '__') names.add(name);
  });

  return names;
}

const escapeForTemplate = (text: string): string => text.replaceAll(/[`\\]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r');

const isDeclaredAt = (parent: Node | undefined, key: string): boolean =>
  key === 'id' || key === 'params' || key === 'param' || (parent?.type === 'AssignmentPattern' && key === 'left');

export function withoutType(node: Node): Node {
  const isTyped =
    (node.type === 'Identifier' || node.type === 'ObjectPattern' || node.type === 'ArrayPattern') &&
    node.typeAnnotation;

  return isTyped ? {...node, typeAnnotation: undefined, optional: undefined, start: undefined, end: undefined} : node;
}

function plainTextOf(value: string | Node | Node[]): string {
  if (typeof value === 'string') return value;

  const node = Array.isArray(value) ? undefined : bareName(value);

  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;

  if (node?.type === 'StringLiteral' || node?.type === 'NumericLiteral') return String(node.value);

  if (node?.type === 'TemplateElement') return node.value.cooked ?? node.value.raw;

  throw new Misfit('only a string, a number or a name can be written into a string');
}

/** A new string, or piece of a template literal, with its text put together from these parts. */
export function withText(fresh: Node, parts: readonly (string | Node | Node[])[]): Node {
  const text = parts.map(plainTextOf).join('');

  return {
    ...fresh,
    value: fresh.type === 'TemplateElement' ? {raw: escapeForTemplate(text), cooked: text} : text,
  } as Node;
}

/** For `"menu.__a"`. A name that the pattern does not have is plain text. */
function withPlaceholdersInText(node: Node, vars: Vars): Node | undefined {
  const text =
    node.type === 'StringLiteral' ? node.value : node.type === 'TemplateElement' ? node.value.cooked : undefined;
  const parts = text
    ?.split(/(?<![a-z\d_])(__[a-z])(?![a-z\d_])/i)
    .map((part, index) => (index % 2 && vars[part]) || part);

  return parts?.some((part) => typeof part !== 'string')
    ? withText(copyTemplate(node, () => undefined) as Node, parts)
    : undefined;
}

/** Turns what a placeholder matched into the kind of node that its new place takes. */
function adapt(value: Node, carrier: Node, parent: Node | undefined, key: string): Node {
  if (carrier.type === 'TemplateElement') {
    const text =
      value.type === 'StringLiteral' ? {raw: escapeForTemplate(value.value), cooked: value.value} : undefined;

    return {...carrier, start: undefined, end: undefined, value: text ?? (value as types.TemplateElement).value};
  }

  if (value.type === 'TemplateElement')
    return carrier.type === 'StringLiteral'
      ? types.stringLiteral(value.value.cooked ?? value.value.raw)
      : types.templateLiteral([{...value, tail: true}], []);

  if (carrier.type === 'TSTypeReference' && value.type === 'Identifier')
    return types.tsTypeReference(withoutType(value) as types.Identifier);

  if (carrier.type === 'Identifier' && value.type === 'TSTypeReference') return bareName(value);

  if (carrier.type === 'JSXIdentifier' && value.type === 'Identifier') return types.jsxIdentifier(value.name);

  if (carrier.type === 'Identifier' && value.type === 'JSXIdentifier') return {type: 'Identifier', name: value.name};

  if (carrier.type === 'JSXText' && types.isExpression(value) && !types.isJSX(value))
    return types.jsxExpressionContainer(value);

  return isDeclaredAt(parent, key) ? value : withoutType(value);
}

/** Builds the tree of a template, with the matched code in its placeholders. `byCarrier` has values for single places. */
export function instantiate(template: string, vars: Vars, byCarrier?: ReadonlyMap<Node, Node | Node[]>): Node {
  const used = new Set<Node | Node[]>();

  function take(name: string, carrier: Node): Node | Node[] {
    const value = byCarrier?.get(carrier) ?? vars[name];

    if (!value) throw new PatternError(`'${name}' is used in '${template}', but the pattern does not have it`);

    // One node cannot stand in two places: a later edit of one would change both.
    const result = used.has(value) ? duplicate(value) : value;

    used.add(value);

    return result;
  }

  const substitute: Substitute = (node, parent, key) => {
    if (node.type === 'ExpressionStatement') {
      const name = placeholderOf(node.expression);

      const value = name && (byCarrier?.get(node.expression) ?? vars[name]);

      return name && types.isStatement(value as Node) ? take(name, node.expression) : undefined;
    }

    const name = placeholderOf(node);

    if (!name) return withPlaceholdersInText(node, vars);

    if (name === '__' && !byCarrier?.has(node)) return undefined;

    const value = take(name, node);

    if (Array.isArray(value)) {
      if (!parent || !Array.isArray(fieldsOf(parent)[key]))
        throw new PatternError(`'${name}' is a list, but '${template}' uses it where one node belongs`);

      return value;
    }

    if (node.type !== 'Identifier' || !node.typeAnnotation) return adapt(value, node, parent, key);

    return {...withoutType(value), typeAnnotation: copyTemplate(node.typeAnnotation, substitute, node)} as Node;
  };

  const substituteWithComments: Substitute = (node, parent, key) => {
    const value = substitute(node, parent, key);

    if (value) passComments(node, [value].flat());

    return value;
  };

  return copyTemplate(compilePattern(template).node, substituteWithComments) as Node;
}
