// ESTree wraps an optional chain in one node. Babel marks each link of it, from the first `?.` on.
import type * as Oxc from 'oxc-parser';
import type {Built, Context} from './context.ts';
import {begin, convert, convertAll} from './build.ts';
import {withTrailingComma} from './literals.ts';

export function convertMember(
  node: Oxc.MemberExpression,
  context: Context,
  object = convert(node.object, context),
): Built {
  return {
    type: 'MemberExpression',
    start: node.start,
    end: node.end,
    loc: context.locator?.of(node.start, node.end),
    object,
    computed: node.computed,
    property: convert(node.property, context),
  };
}

export function convertCall(node: Oxc.CallExpression, context: Context, callee = convert(node.callee, context)): Built {
  const {start, end, arguments: args} = node;
  const built: Built = {
    type: 'CallExpression',
    start,
    end,
    loc: context.locator?.of(start, end),
    callee,
    arguments: args,
  };

  if (node.typeArguments) built.typeArguments = convert(node.typeArguments, context);
  else if (args.length > 0 && args[args.length - 1]!.end < end - 1) withTrailingComma(built, args, context);

  convertAll(args, context);

  return built;
}

const isInChain = (node: Built): boolean =>
  !node.extra?.parenthesized &&
  (node.type === 'TSNonNullExpression' ? isInChain(node.expression as Built) : node.type.startsWith('Optional'));

function convertLink(node: Oxc.Node, context: Context): Built {
  if (node.type === 'TSNonNullExpression')
    return Object.assign(begin(node.type, node, context), {expression: convertLink(node.expression, context)});

  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return convert(node, context);

  const isMember = node.type === 'MemberExpression';
  const before = convertLink(isMember ? node.object : node.callee, context);
  const built = isMember ? convertMember(node, context, before) : convertCall(node, context, before);

  if (node.optional || isInChain(before)) {
    built.type = isMember ? 'OptionalMemberExpression' : 'OptionalCallExpression';
    built.optional = node.optional;

    // Babel notes no trailing comma after `?.(`.
    if (node.optional) built.extra = undefined;
  }

  return built;
}

export const convertChain = (node: Oxc.ChainExpression, context: Context): Built =>
  convertLink(node.expression, context);
