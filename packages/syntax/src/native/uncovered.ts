// The forms that oxc reads otherwise than Babel does, or accepts where Babel refuses. The differential tests found them.
import {isValidIdentifier} from '@babel/types';
import type * as Oxc from 'oxc-parser';
import type {ByType, Context, NodeOf} from './context.ts';
import {nextToken} from './tokens.ts';

const textOf = ({start, end}: Oxc.Span, {text}: Context): string => text.slice(start, end);

const charAfter = ({end}: Oxc.Span, {text}: Context): string => text[nextToken(text, end)] ?? '';

/** oxc drops the parentheses in `[(a)] = b` and `for ((a) of b)`. */
const mayHaveParentheses = (target: Oxc.Node, context: Context): boolean =>
  target.type.endsWith('Pattern') ? textOf(target, context).includes('(') : charAfter(target, context) === ')';

const hasAssertions = ({source, end}: {source: Oxc.Span | null; end: number}, context: Context): boolean =>
  source !== null && end > source.end + 1 && textOf({start: source.end, end}, context).includes('assert');

/** For Babel, a line end after `type` or `namespace` makes that word a name. */
const startsOverLines = ({start, id}: {start: number; id: Oxc.Span}, context: Context): boolean =>
  textOf({start, end: id.start}, context).includes('\n');

const hasExportList = ({body}: Extract<Oxc.Node, {type: 'TSModuleDeclaration'}>): boolean =>
  Boolean(body?.body.some((node) => node.type.startsWith('Export') && !('declaration' in node && node.declaration)));

/** oxc takes any word for the name of a type, and `const` anywhere. */
function hasReservedName({start, typeName}: Oxc.TSTypeReference, {text}: Context): boolean {
  let first = typeName;

  while (first.type === 'TSQualifiedName') first = first.left;

  if (first.type !== 'Identifier' || first.end !== start + first.name.length) return true;

  return (
    /^[a-z]+$/.test(first.name) && !isValidIdentifier(first.name) && !text.startsWith('as const', start - 'as '.length)
  );
}

function hasStrayModifier(member: Oxc.ClassElement, {superClass}: Oxc.Class, context: Context): boolean {
  if (!superClass && 'override' in member && member.override) return true;

  const isConstructor = 'kind' in member && member.kind === 'constructor';

  return isConstructor && /\b(?:in|out)\b/.test(textOf({start: member.start, end: member.key.start}, context));
}

const hasOddKey = ({computed, key}: NodeOf<'TSPropertySignature' | 'TSMethodSignature'>, context: Context): boolean =>
  computed ? textOf(key, context).includes('`') : textOf(key, context) === 'new';

const hasOddModifier = (node: Oxc.Class, context: Context): boolean =>
  (node.abstract && /\babstract\s*[\n/]/.test(textOf({start: node.start, end: node.body.start}, context))) ||
  node.body.body.some((member) => hasStrayModifier(member, node, context));

/** Is the node itself, without regard to its children, left to Babel? */
export const UNCOVERED_IF: ByType<boolean> = {
  AssignmentExpression: ({left}, context) => left.type.endsWith('Pattern') && mayHaveParentheses(left, context),
  ClassDeclaration: hasOddModifier,
  ClassExpression: hasOddModifier,
  // A legacy decorator takes these for a part of its expression.
  Decorator: (node, context) => '[(`.!?<'.includes(charAfter(node, context)),
  ExportAllDeclaration: hasAssertions,
  ExportDefaultDeclaration: ({declaration}) => declaration.type === 'Identifier' && declaration.name === 'from',
  ExportNamedDeclaration: hasAssertions,
  ForInStatement: ({left}, context) => mayHaveParentheses(left, context),
  ForOfStatement: ({left}, context) => mayHaveParentheses(left, context),
  ImportDeclaration: (node, context) => node.phase !== null || hasAssertions(node, context),
  ImportExpression: ({phase}) => phase !== null,
  JSXIdentifier: ({name}) => /[\uD800-\uDFFF]/.test(name),
  MetaProperty: (node, context) => textOf(node, context) !== `${node.meta.name}.${node.property.name}`,
  TSDeclareFunction: (node) => node.async && node.declare === true,
  TSFunctionType: ({params}, context) =>
    params.some((param) => param.type.endsWith('Pattern') && textOf(param, context).includes('`')),
  TSImportType: ({options}) => options !== null,
  TSInterfaceDeclaration: startsOverLines,
  TSMethodSignature: hasOddKey,
  TSModuleDeclaration: (node, context) =>
    startsOverLines(node, context) ||
    (node.kind === 'global' && !node.declare) ||
    (node.id.type !== 'Literal' && hasExportList(node)),
  TSPropertySignature: hasOddKey,
  TSTemplateLiteralType: ({types}, context) => types.some((type) => charAfter(type, context) !== '}'),
  TSTypeAliasDeclaration: startsOverLines,
  TSTypePredicate: ({start, end, typeAnnotation}, context) =>
    textOf({start, end: typeAnnotation?.start ?? end}, context).includes('\n'),
  TSTypeReference: hasReservedName,
  UpdateExpression: ({prefix, argument, end}) => prefix && argument.end !== end,
};
