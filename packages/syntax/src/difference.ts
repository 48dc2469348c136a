import {NODE_FIELDS, type Identifier, type JSXElement, type Node} from '@babel/types';
import {asParsed, renderedChildren, withoutBraces} from './equivalents.ts';
import {isNode} from './walk.ts';

/** Fields that tell where a node stands or how it is spelled, not what it means. */
export const LAYOUT_FIELDS: ReadonlySet<string> = new Set([
  'start',
  'end',
  'loc',
  'range',
  'extra',
  'raw',
  'errors',
  'tokens',
  'trailingComma',
  'comments',
  'leadingComments',
  'innerComments',
  'trailingComments',
]);

export interface Difference {
  /** The innermost nodes that hold the difference. */
  left: Node;
  right: Node;
  field: string;
}

type Data = Record<string, unknown>;

// Builders and the parser disagree on how to write an absent field.
const isAbsent = (field: string, value: unknown): boolean =>
  value === undefined ||
  value === null ||
  value === false ||
  (Array.isArray(value) && value.length === 0) ||
  (value === 'value' && (field === 'importKind' || field === 'exportKind'));

function compareValues(a: unknown, b: unknown): Difference | boolean {
  if (a === b) return true;

  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;

    for (let index = 0; index < a.length; index++) {
      const verdict = compareValues(a[index], b[index]);

      if (verdict !== true) return verdict;
    }

    return true;
  }

  return isNode(a) && isNode(b) && (findDifference(a, b) ?? true);
}

// These follow from other fields, and whoever edits those does not keep them up to date.
const isDerived = (field: string, value: unknown): boolean =>
  field === 'shorthand' || field === 'tail' || (field === 'expression' && typeof value !== 'object');

function isEquivalent(left: Node, field: string, a: unknown, b: unknown): boolean {
  // A node whose type was changed in place keeps the fields of the old type, and plugins add marks of their own.
  if (NODE_FIELDS[left.type] && !(field in NODE_FIELDS[left.type]!) && (field === 'method' || isAbsent(field, b)))
    return true;

  if (field === 'prefix') return left.type === 'UnaryExpression';

  if (field !== 'consequent' || left.type !== 'IfStatement' || !left.alternate || !isNode(a) || !isNode(b))
    return false;

  return a.type !== 'BlockStatement' && b.type === 'BlockStatement' && !findDifference(a, withoutBraces(b));
}

function compareField(left: Node, right: Node, field: string, a: unknown, b: unknown): Difference | undefined {
  if (a === b || LAYOUT_FIELDS.has(field) || isDerived(field, a ?? b)) return undefined;

  const verdict =
    field === 'children' && Array.isArray(a) && Array.isArray(b) && left.type.startsWith('JSX')
      ? compareValues(renderedChildren(a as JSXElement['children']), renderedChildren(b as JSXElement['children']))
      : compareValues(a, b);

  if (verdict === true || (isAbsent(field, a) && isAbsent(field, b)) || isEquivalent(left, field, a, b))
    return undefined;

  return verdict || {left, right, field};
}

/** Four nodes in ten are such names. */
const isSamePlainName = (a: Identifier, b: Identifier): boolean =>
  a.name === b.name &&
  !(a.typeAnnotation || b.typeAnnotation || a.optional || b.optional || a.decorators || b.decorators);

// A template's line ends are normalised when it is read, so they are layout too.
const templateText = (raw: string): string => raw.replaceAll(/\r\n?/g, '\n');

/** Where two trees first differ in meaning. Positions, comments, parentheses and spelling do not count. */
export function findDifference(left: Node, right: Node): Difference | undefined {
  const {type} = left;

  if (type !== right.type) {
    const [a, b] = [asParsed(left), asParsed(right)];

    return a.type === b.type ? findDifference(a, b) : {left, right, field: 'type'};
  }

  if (type === 'TemplateElement' && right.type === 'TemplateElement')
    return templateText(left.value.raw) === templateText(right.value.raw) ? undefined : {left, right, field: 'value'};

  if (type === 'Identifier' && right.type === type && isSamePlainName(left, right)) return undefined;

  // The guard runs this on every node, so the usual fields are settled here, where `for…in` reads them fastest.
  let unseen = 0;

  for (const field in left) {
    const a = (left as unknown as Data)[field];
    const b = (right as unknown as Data)[field];

    if (b !== undefined) unseen--;

    if (a === b || field === 'start' || field === 'end' || field === 'extra' || field === 'sourceType') continue;

    const difference = compareField(left, right, field, a, b);

    if (difference) return difference;
  }

  for (const field in right) if ((right as unknown as Data)[field] !== undefined) unseen++;

  if (unseen === 0) return undefined;

  for (const field in right) {
    const difference =
      field in left || field === 'sourceType'
        ? undefined
        : compareField(left, right, field, undefined, (right as unknown as Data)[field]);

    if (difference) return difference;
  }

  return undefined;
}

export const isSameTree = (left: Node, right: Node): boolean => !findDifference(left, right);
