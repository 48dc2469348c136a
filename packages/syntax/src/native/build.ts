// The steps that the conversions of all nodes share.
import type * as Oxc from 'oxc-parser';
import {type Built, type Context, uncovered} from './context.ts';
import {type Shape, SHAPES} from './shapes.ts';

export type Maybe = Oxc.Node | null | undefined;

export const convert = (node: Oxc.Node, context: Context): Built => context.convert(node, context);

export const convertMaybe = (node: Maybe, context: Context): Built | null =>
  node ? context.convert(node, context) : null;

/** The list is oxc's own, filled anew. */
export function convertAll(nodes: readonly Maybe[], context: Context): (Built | null)[] {
  const list = nodes as unknown as (Built | null)[];

  for (let index = 0; index < nodes.length; index++) list[index] = convertMaybe(nodes[index], context);

  return list;
}

/** A node without fields. */
export const begin = (type: Built['type'], {start, end}: Oxc.Span, {locator}: Context): Built => ({
  type,
  start,
  end,
  loc: locator?.of(start, end),
});

export function copyFields(built: Built, node: object, fields: Shape, context: Context): Built {
  for (let index = 0; index < fields.length; index++) {
    const {name, isOptional} = fields[index]!;
    const value = (node as Record<string, unknown>)[name];

    if (Array.isArray(value)) {
      if (value.length > 0 || !isOptional) built[name] = convertAll(value, context);
    } else if (value || !isOptional) {
      built[name] = typeof value === 'object' ? convertMaybe(value as Maybe, context) : value;
    }
  }

  return built;
}

export const convertByShape = (node: Oxc.Node, context: Context): Built =>
  copyFields(begin(node.type as Built['type'], node, context), node, SHAPES.get(node.type) ?? uncovered(), context);

export function convertOperation(
  node: Oxc.Node & {left: Oxc.Node; operator: string; right: Oxc.Node},
  context: Context,
): Built {
  return {
    type: node.type as Built['type'],
    start: node.start,
    end: node.end,
    loc: context.locator?.of(node.start, node.end),
    left: convert(node.left, context),
    operator: node.operator,
    right: convert(node.right, context),
  };
}

export function parenthesize(node: Built, {start, end}: Oxc.Span, context: Context): Built {
  const extra = (node.extra ??= {});

  extra.parenthesized = true;
  extra.parenStart = start;

  if (context.locator) context.parentheses.push({start, end, node});

  return node;
}
