import type {Node} from '@babel/types';
import {canBreak, flatWidth, willBreak, group, indent, line} from '@coppice/doc/internals';
import type {Doc} from '@coppice/doc/internals';
import {hasIgnoreNote} from '../comments/notes.ts';
import {
  endsInBrackets,
  fieldOf,
  isBinary,
  isCall,
  isIntersection,
  isJsx,
  isLiteral,
  isMember,
  isNamed,
  isObjectType,
  isUnion,
  listOf,
  typeArgumentsOf,
  typeIn,
  type Maybe,
} from '../kinds.ts';
import type {Printer} from '../printer.ts';
import {fluid} from './lists.ts';
import {spellString} from './literals.ts';
import {startsWithLineBreak} from './restricted.ts';
import {hugsUnion} from './types.ts';

/**
 * - `below`: the value moves to the next line before anything in it breaks.
 * - `beside`: it never does.
 * - `fluid`: it does if not even its start fits.
 * - `open-left`: the left side breaks first.
 */
type Placement = 'below' | 'beside' | 'fluid' | 'open-left';

const isAssignment = (node: Maybe): boolean => node?.type === 'AssignmentExpression';

export function isShortArgument(node: Node, p: Printer): boolean {
  const limit = p.style.width / 4;

  if (p.hasComment(node)) return false;

  switch (node.type) {
    case 'ThisExpression':
      return true;
    case 'Identifier':
      return node.name.length <= limit;
    case 'RegExpLiteral':
      return node.pattern.length <= limit;
    case 'StringLiteral':
      return spellString(node, p).length <= limit;
    case 'TemplateLiteral': {
      const {raw} = node.quasis[0]!.value;

      return node.expressions.length === 0 && raw.length <= limit && !raw.includes('\n');
    }
    case 'UnaryExpression':
      return isShortArgument(node.argument, p);
    case 'TSNonNullExpression':
      return isShortArgument(node.expression, p);
    default:
      return isLiteral(node);
  }
}

function hasRichTypeArguments(call: Node): boolean {
  const typeArguments = typeArgumentsOf(call);
  const [first, second] = typeArguments ? listOf(typeArguments, 'params') : [];

  return (
    Boolean(second) ||
    isUnion(first) ||
    isIntersection(first) ||
    first?.type === 'TSTypeLiteral' ||
    first?.type === 'ObjectTypeAnnotation'
  );
}

/** A short chain of names and trivial calls, which has no good place for a line break. */
function isRigidChain(start: Node, p: Printer): boolean {
  let node = start;

  for (;;) {
    if (node.type === 'TSNonNullExpression') {
      node = node.expression;
    } else if (isMember(node)) {
      node = node.object;
    } else if (isCall(node)) {
      const [first, second] = node.arguments;

      if (p.chains.has(node) || second || (first && !isShortArgument(first, p)) || hasRichTypeArguments(node))
        return false;

      node = node.callee;
    } else {
      return node !== start && (node.type === 'Identifier' || node.type === 'ThisExpression');
    }
  }
}

const isGeneric = (type: Node): boolean =>
  (type.type === 'TSTypeReference' || type.type === 'TSFunctionType') && Boolean(typeArgumentsOf(type));

function readsBetterBelow(value: Node, hasShortKey: boolean, p: Printer): boolean {
  switch (value.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return !endsInBrackets(value);
    case 'SequenceExpression':
    case 'StringLiteralTypeAnnotation':
      return true;
    case 'ConditionalExpression':
      return p.style.curiousTernaries || (isBinary(value.test) && !endsInBrackets(value.test));
    case 'TSConditionalType':
      return p.style.curiousTernaries || isGeneric(value.checkType) || isGeneric(value.extendsType);
    case 'ClassExpression':
      return Boolean(value.decorators?.length);
  }

  if (hasShortKey) return false;

  let core: Maybe = value;

  while (/^(?:Unary|Await|Yield|TSNonNull)Expression$/.test(core.type)) {
    core = fieldOf(core, 'argument') ?? fieldOf(core, 'expression');

    if (!core) return false;
  }

  return core.type === 'StringLiteral' || isRigidChain(core, p);
}

function isRichPattern(target: Maybe): boolean {
  return (
    target?.type === 'ObjectPattern' &&
    target.properties.length > 2 &&
    target.properties.some(
      (property) =>
        property.type === 'ObjectProperty' &&
        (property.computed || property.key.type !== 'Identifier' || !isNamed(property.value, property.key.name)),
    )
  );
}

function hasRichAnnotation(target: Node): boolean {
  const type = typeIn(fieldOf(target, 'typeAnnotation'));
  const typeArguments = type && /^(?:TSTypeReference|GenericTypeAnnotation)$/.test(type.type) && typeArgumentsOf(type);
  const list = typeArguments ? listOf(typeArguments, 'params') : [];

  return (
    list.length > 1 &&
    list.some((item) => isObjectType(item) || item.type === 'TSConditionalType' || typeArgumentsOf(item))
  );
}

function hasRichTypeParameters(node: Node): boolean {
  const list =
    ((node.type === 'TSTypeAliasDeclaration' || node.type === 'TypeAlias') && node.typeParameters?.params) || [];

  return list.length > 1 && list.some((item) => item.default ?? fieldOf(item, 'constraint') ?? fieldOf(item, 'bound'));
}

const STAYS_BESIDE = new Set([
  'TemplateLiteral',
  'TaggedTemplateExpression',
  'BooleanLiteral',
  'NumericLiteral',
  'ClassExpression',
]);

function placementOf(node: Node, left: Doc, value: Node, p: Printer): Placement {
  if (value.type === 'AssignmentExpression' && isAssignment(value.right)) return 'below';

  // A union moves below by itself, with its comments.
  const movesBelow = isUnion(value) && !hugsUnion(value, p) && !hasIgnoreNote(value, p);

  if (
    !isJsx(value) &&
    !movesBelow &&
    p.leadingNotes(value).some(({endsLine, text}) => endsLine || /\n\s*\*/.test(text))
  )
    return 'below';

  if (value.type === 'CallExpression' && isNamed(value.callee, 'require')) return 'beside';

  if (node.type === 'AssignmentExpression' && isRichPattern(node.left)) return 'open-left';

  const leftCanBreak = canBreak(left);

  if (node.type === 'VariableDeclarator') {
    if (isRichPattern(node.id) || hasRichAnnotation(node.id)) return 'open-left';

    if (value.type === 'ArrowFunctionExpression' && leftCanBreak && fieldOf(node.id, 'typeAnnotation'))
      return 'open-left';
  }

  // Moving the value below would gain next to nothing after a key as short as the indentation.
  const hasShortKey =
    node.type === 'ObjectProperty' && !leftCanBreak && !willBreak(left) && flatWidth(left) < p.style.tabWidth + 3;

  if (readsBetterBelow(value, hasShortKey, p)) return 'below';

  if (hasRichTypeParameters(node)) return 'open-left';

  if (movesBelow && !leftCanBreak) return 'beside';

  return hasShortKey || (STAYS_BESIDE.has(value.type) && (!leftCanBreak || willBreak(left))) ? 'beside' : 'fluid';
}

/** `a = b = c = value` has a line for each target. Two targets are not yet a chain. */
function isChainLink(node: Node, value: Node, p: Printer): boolean {
  if (!isAssignment(node) || (!isAssignment(p.parent) && p.parent?.type !== 'VariableDeclarator')) return false;

  const holder = p.up(2)?.type;

  return isAssignment(value) || (holder !== 'ExpressionStatement' && holder !== 'VariableDeclaration');
}

/** Anything of the form `left = value` or `left: value`. */
export function printAssignment(node: Node, left: Doc, operator: string, value: Maybe, p: Printer): Doc {
  if (!value) return left;

  if (!p.fitted) {
    const doc = p.print(value);

    return [
      left,
      operator,
      p.notes.size > 0 && startsWithLineBreak(value, p) ? group(indent([line, doc]), {shouldBreak: true}) : [' ', doc],
    ];
  }

  const target = typeof left === 'string' ? left : group(left);

  if (isChainLink(node, value, p)) {
    if (value.type === 'ArrowFunctionExpression' && value.body.type === value.type)
      return [target, operator, group(p.print(value, 'chain-tail'))];

    return [target, operator, isAssignment(value) ? [line, p.print(value)] : indent([line, p.print(value)])];
  }

  const right = p.print(value, 'assigned');

  switch (placementOf(node, target, value, p)) {
    case 'below':
      return group([target, operator, group(indent([line, right]))]);
    case 'beside':
      return group([target, operator, ' ', right]);
    case 'open-left':
      return group([left, operator, ' ', group(right)]);
    case 'fluid':
      return group([target, fluid(operator, right)]);
  }
}
