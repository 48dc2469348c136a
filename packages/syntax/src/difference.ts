import type {Node} from '@babel/types';
import {isNode} from './walk.ts';

/** Fields that tell where a node stands or how it is spelled, not what it means. */
export const LAYOUT_FIELDS: ReadonlySet<string> = new Set([
  'start', 'end', 'loc', 'range', 'extra', 'raw', 'errors', 'tokens', 'trailingComma',
  'comments', 'leadingComments', 'innerComments', 'trailingComments',
]);

export interface Difference {
  /** The innermost nodes that hold the difference. */
  left: Node;
  right: Node;
  field: string;
}

type Data = Record<string, unknown>;

// Builders and the parser disagree on how to write an absent field.
const isAbsent = (field: string, value: unknown): boolean => value === undefined || value === null || value === false
  || Array.isArray(value) && value.length === 0
  || value === 'value' && (field === 'importKind' || field === 'exportKind');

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

function compareField(left: Node, right: Node, field: string): Difference | undefined {
  const a = (left as unknown as Data)[field];
  const b = (right as unknown as Data)[field];

  if (a === b || LAYOUT_FIELDS.has(field) || field === 'shorthand') return undefined;

  const verdict = compareValues(a, b);

  if (verdict === true || isAbsent(field, a) && isAbsent(field, b)) return undefined;

  return verdict || {left, right, field};
}

// A template's line ends are normalised when it is read, so they are layout too.
const templateText = (raw: string): string => raw.replaceAll(/\r\n?/g, '\n');

/** Where two trees first differ in meaning. Positions, comments, parentheses and spelling do not count. */
export function findDifference(left: Node, right: Node): Difference | undefined {
  if (left.type !== right.type) return {left, right, field: 'type'};

  if (left.type === 'TemplateElement' && right.type === 'TemplateElement')
    return templateText(left.value.raw) === templateText(right.value.raw) ? undefined : {left, right, field: 'value'};

  for (const field in left) {
    const difference = field === 'sourceType' ? undefined : compareField(left, right, field);

    if (difference) return difference;
  }

  for (const field in right) {
    const difference = field in left || field === 'sourceType' ? undefined : compareField(left, right, field);

    if (difference) return difference;
  }

  return undefined;
}

export const isSameTree = (left: Node, right: Node): boolean => !findDifference(left, right);
