// The forms that oxc reads otherwise than Babel does, or accepts where Babel refuses. The differential tests found them.
import {isValidIdentifier} from '@babel/types';
import type * as Oxc from 'oxc-parser';
import type {Context} from './context.ts';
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

/** Is the node itself, without regard to its children, left to Babel? */
export function isUncovered(node: Oxc.Node, context: Context): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
      return node.left.type.endsWith('Pattern') && mayHaveParentheses(node.left, context);
    case 'UpdateExpression':
      return node.prefix && node.argument.end !== node.end;
    case 'ForInStatement':
    case 'ForOfStatement':
      return mayHaveParentheses(node.left, context);
    case 'ImportDeclaration':
      return node.phase !== null || hasAssertions(node, context);
    case 'ImportExpression':
      return node.phase !== null;
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return hasAssertions(node, context);
    case 'ExportDefaultDeclaration':
      return node.declaration.type === 'Identifier' && node.declaration.name === 'from';
    case 'Decorator':
      // A legacy decorator takes these for a part of its expression.
      return '[(`.!?<'.includes(charAfter(node, context));
    case 'JSXIdentifier':
      return /[\uD800-\uDFFF]/.test(node.name);
    case 'TSImportType':
      return node.options !== null;
    case 'TSTypeReference':
      return hasReservedName(node, context);
    case 'TSTemplateLiteralType':
      return node.types.some((type) => charAfter(type, context) !== '}');
    case 'TSPropertySignature':
    case 'TSMethodSignature':
      return node.computed ? textOf(node.key, context).includes('`') : textOf(node.key, context) === 'new';
    case 'TSDeclareFunction':
      return node.async && node.declare === true;
    case 'MetaProperty':
      return textOf(node, context) !== `${node.meta.name}.${node.property.name}`;
    case 'TSTypePredicate':
      return textOf({start: node.start, end: node.typeAnnotation?.start ?? node.end}, context).includes('\n');
    case 'TSTypeAliasDeclaration':
    case 'TSInterfaceDeclaration':
      return startsOverLines(node, context);
    case 'TSModuleDeclaration':
      return (
        startsOverLines(node, context) ||
        (node.kind === 'global' && !node.declare) ||
        (node.id.type !== 'Literal' && hasExportList(node))
      );
    case 'ClassDeclaration':
    case 'ClassExpression':
      if (node.abstract && /\babstract\s*[\n/]/.test(textOf({start: node.start, end: node.body.start}, context)))
        return true;

      return node.body.body.some((member) => hasStrayModifier(member, node, context));
    case 'TSFunctionType':
      return node.params.some((param) => param.type.endsWith('Pattern') && textOf(param, context).includes('`'));
    default:
      return false;
  }
}
