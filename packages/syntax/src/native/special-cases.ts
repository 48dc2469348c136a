// Nodes that follow their shape, apart from a detail.
import type * as Oxc from 'oxc-parser';
import {type Built, type Context, uncovered} from './context.ts';
import {begin, convert, convertAll, convertByShape, convertOperation, parenthesize} from './build.ts';
import {convertAttributeString, withTrailingComma} from './literals.ts';
import {nextToken} from './tokens.ts';
import {isUncovered} from './uncovered.ts';

function startAt(built: Built, start: number, {locator}: Context): void {
  built.start = start;
  built.loc = locator?.of(built);
}

/** For Babel, both the class and the export in `@decorator export class {}` start at the decorator. */
function convertExport(node: Oxc.ExportNamedDeclaration | Oxc.ExportDefaultDeclaration, context: Context): Built {
  const first = node.declaration?.type === 'ClassDeclaration' ? node.declaration.decorators[0] : undefined;
  const built = convertByShape(node, context);

  if (first && first.start < node.start) {
    startAt(built, first.start, context);
    startAt(built.declaration as Built, first.start, context);
  }

  return built;
}

function convertNamespaceExport(node: Oxc.ExportAllDeclaration, exported: Oxc.Node, context: Context): Built {
  const span = {start: context.text.indexOf('*', node.start), end: exported.end};

  if (context.text.slice(node.start, span.start).includes('/')) uncovered();

  return Object.assign(begin('ExportNamedDeclaration', node, context), {
    exportKind: node.exportKind,
    specifiers: [
      Object.assign(begin('ExportNamespaceSpecifier', span, context), {exported: convert(exported, context)}),
    ],
    source: convert(node.source, context),
    attributes: convertAll(node.attributes, context),
  });
}

/** oxc drops the parentheses in `(a) = 1` and `(a)++`, which casts need. */
function withTarget(built: Built, key: string, context: Context): Built {
  const {text} = context;
  const target = built[key] as Built;
  const starts: number[] = [];
  let {end} = target;

  for (let at = built.start; at < target.start; at = nextToken(text, at + 1)) starts.unshift(at);

  for (const start of starts) parenthesize(target, {start, end: (end = nextToken(text, end) + 1)}, context);

  return built;
}

export function convertOther(node: Oxc.Node, context: Context): Built {
  if (isUncovered(node, context)) uncovered();

  switch (node.type) {
    case 'AssignmentExpression':
      return withTarget(convertOperation(node, context), 'left', context);
    case 'UpdateExpression':
      if (!node.prefix) return withTarget(convertByShape(node, context), 'argument', context);
      break;
    case 'JSXAttribute':
      if (node.value?.type !== 'Literal') break;

      return Object.assign(begin(node.type, node, context), {
        name: convert(node.name, context),
        value: convertAttributeString(node.value, context),
      });
    case 'ImportDeclaration':
    case 'TSImportEqualsDeclaration': {
      const built = convertByShape(node, context);
      const isBare = 'source' in node && nextToken(context.text, node.start + 'import'.length) === node.source.start;

      if ('source' in node ? !isBare : node.importKind === 'type') built.phase = null;

      return built;
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return convertExport(node, context);
    case 'ExportAllDeclaration':
      if (node.exported) return convertNamespaceExport(node, node.exported, context);
      break;
    case 'AwaitExpression':
      context.hasTopLevelAwait ||= context.functionDepth === 0;
      break;
    case 'ForOfStatement':
      context.hasTopLevelAwait ||= node.await && context.functionDepth === 0;
      break;
    case 'PrivateIdentifier': {
      const id = convert({type: 'Identifier', start: node.start + 1, end: node.end, name: node.name}, context);

      return Object.assign(begin('PrivateName', node, context), {id});
    }
    case 'TSTypeParameterDeclaration':
      return Object.assign(withTrailingComma(begin(node.type, node, context), node.params, context), {
        params: convertAll(node.params, context),
      });
    case 'TSModuleDeclaration': {
      context.ambientDepth += Number(node.declare);

      const built = convertByShape(node, context);

      context.ambientDepth -= Number(node.declare);

      return built;
    }
    case 'TSConditionalType': {
      // Babel leaves out the parentheses around the first type.
      const built = convertByShape(node, context);

      startAt(built, (built.checkType as Built).start, context);

      return built;
    }
  }

  return convertByShape(node, context);
}
