// Which fields of a node a pattern speaks of.
import {fieldsOf, LAYOUT_FIELDS, type Node} from '@coppice/syntax';

/** These follow from other fields: `{a}` is `{a: a}`, and `<A/>` is `<A></A>`. */
const DERIVED = new Set([
  'type',
  'shorthand',
  'method',
  'tail',
  'selfClosing',
  'closingElement',
  'openingFragment',
  'closingFragment',
]);

/** What a match may have although the pattern does not. The rewrite has to keep it. By the words for the user. */
const EXTRAS = new Map([
  ['typeArguments', 'type arguments'],
  ['superTypeArguments', 'type arguments'],
  ['typeParameters', 'type parameters'],
  ['typeAnnotation', 'type annotation'],
  ['returnType', 'return type'],
  ['decorators', 'decorators'],
  ['directives', 'directives'],
  ['attributes', 'import attributes'],
  ['superClass', `'extends'`],
  ['extends', `'extends'`],
  ['importKind', `'type'`],
  ['exportKind', `'type'`],
  ['optional', `'?'`],
  ['definite', `'!'`],
  ['accessibility', 'access modifier'],
  ...['implements', 'abstract', 'declare', 'readonly', 'override'].map((word) => [word, `'${word}'`] as const),
]);

const UNORDERED = new Map([
  ['ObjectExpression', 'properties'],
  ['ObjectPattern', 'properties'],
  ['JSXOpeningElement', 'attributes'],
  ['ImportDeclaration', 'specifiers'],
  ['ExportNamedDeclaration', 'specifiers'],
  ['ClassBody', 'body'],
  ['TSInterfaceBody', 'body'],
  ['TSTypeLiteral', 'members'],
]);

export const valueOf = (node: Node, key: string): unknown => fieldsOf(node)[key];

export const isUnordered = ({type}: Node, key: string): boolean => UNORDERED.get(type) === key;

export function isAbsent(node: Node, key: string): boolean {
  const value = valueOf(node, key);

  if (Array.isArray(value)) return value.length === 0;

  return value === undefined || value === null || value === false || (value === 'value' && key.endsWith('portKind'));
}

/** The words for a field that may go unmentioned in a node of this type. */
export const extraNameOf = ({type}: Node, key: string): string | undefined =>
  type.startsWith('Optional') && key === 'optional'
    ? undefined
    : type === 'JSXOpeningElement' && key === 'attributes'
      ? undefined
      : EXTRAS.get(key);

/** The fields that either node has, and that have a meaning of their own. */
export const meaningfulKeys = (a: Node, b: Node): string[] =>
  [...new Set([...Object.keys(a), ...Object.keys(b)])].filter(
    (key) =>
      !LAYOUT_FIELDS.has(key) &&
      !DERIVED.has(key) &&
      !(key === 'expression' && typeof (valueOf(a, key) ?? valueOf(b, key)) !== 'object'),
  );
