// Nodes that follow their shape, apart from a detail.
import type * as Oxc from 'oxc-parser';
import {type Built, type ByType, type Context, uncovered} from './context.ts';
import {begin, convert, convertAll, convertByShape, convertOperation, parenthesize} from './build.ts';
import {withTrailingComma} from './literals.ts';
import {nextToken} from './tokens.ts';

function startAt(built: Built, start: number, {locator}: Context): void {
  built.start = start;
  built.loc = locator?.of(start, built.end);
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

/** Babel gives `phase` only to an import that could have had one. */
const withPhase = (built: Built, hasPhase: boolean): Built => (hasPhase ? Object.assign(built, {phase: null}) : built);

export const SPECIAL_CASES: ByType<Built> = {
  AssignmentExpression: (node, context) => withTarget(convertOperation(node, context), 'left', context),
  AwaitExpression(node, context) {
    context.hasTopLevelAwait ||= context.functionDepth === 0;

    return convertByShape(node, context);
  },
  ExportAllDeclaration: (node, context) =>
    node.exported ? convertNamespaceExport(node, node.exported, context) : convertByShape(node, context),
  ExportDefaultDeclaration: convertExport,
  ExportNamedDeclaration: convertExport,
  ForOfStatement(node, context) {
    context.hasTopLevelAwait ||= node.await && context.functionDepth === 0;

    return convertByShape(node, context);
  },
  ImportDeclaration: (node, context) =>
    withPhase(
      convertByShape(node, context),
      nextToken(context.text, node.start + 'import'.length) !== node.source.start,
    ),
  PrivateIdentifier(node, context) {
    const id = convert({type: 'Identifier', start: node.start + 1, end: node.end, name: node.name}, context);

    return Object.assign(begin('PrivateName', node, context), {id});
  },
  TSConditionalType(node, context) {
    // Babel leaves out the parentheses around the first type.
    const built = convertByShape(node, context);

    startAt(built, (built.checkType as Built).start, context);

    return built;
  },
  TSImportEqualsDeclaration: (node, context) => withPhase(convertByShape(node, context), node.importKind === 'type'),
  TSModuleDeclaration(node, context) {
    context.ambientDepth += Number(node.declare);

    const built = convertByShape(node, context);

    context.ambientDepth -= Number(node.declare);

    return built;
  },
  TSTypeParameterDeclaration: (node, context) =>
    Object.assign(withTrailingComma(begin(node.type, node, context), node.params, context), {
      params: convertAll(node.params, context),
    }),
  UpdateExpression: (node, context) =>
    node.prefix ? convertByShape(node, context) : withTarget(convertByShape(node, context), 'argument', context),
};
