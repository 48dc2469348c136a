// Puts a match into a template of Putout's form, so that none of its code is lost.
import {childKeysOf, fieldsOf, isNode, type Node, someNode, types, walk} from '@coppice/syntax';
import {instantiate, Misfit} from './instantiate.ts';
import {compileNode, isSameValue} from './matcher.ts';
import {compilePattern, type Pattern} from './pattern.ts';
import {isLinked, placeholderOf} from './placeholder.ts';
import {PatternError, unwrapStatement} from './read.ts';
import type {Vars} from './vars.ts';

type Value = Node | Node[] | null | undefined;

/** The places of the placeholders whose repeats may match different code, in the order of the text. */
function unlinkedIn(root: Node): Map<string, Node[]> {
  const carriers = new Map<string, Node[]>();

  walk(root, (node, _parent, key) => {
    const name = placeholderOf(node);

    if (name && !isLinked(name) && !carriers.get(name)?.some(({start}) => start === node.start))
      carriers.set(name, [...(carriers.get(name) ?? []), node]);

    return key !== 'closingElement' && (!name || node.type === 'Identifier');
  });

  for (const list of carriers.values()) list.sort((a, b) => a.start! - b.start!);

  return carriers;
}

/** The names that the template uses, and of which one value in `vars` does not say all. */
function ambiguousNames(pattern: Pattern, template: string): [name: string, sources: Node[], targets: Node[]][] {
  const sources = unlinkedIn(pattern.node);

  // Where the pattern has none, `__` is a name like any other, as in gettext.
  return [...unlinkedIn(compilePattern(template).node)].flatMap(([name, targets]) =>
    (sources.get(name)?.length ?? 0) > (name === '__' ? 0 : 1) ? [[name, sources.get(name)!, targets]] : [],
  );
}

/** Throws for a template that no match could fill. */
export function checkPlaceholders(pattern: Pattern, template: string): void {
  for (const [name, sources, targets] of ambiguousNames(pattern, template))
    if (name === '__' && sources.length !== targets.length)
      throw new PatternError(
        `It is not clear which '__' of the pattern '${template}' means. Name them, as '__a' and '__b'`,
      );
}

/** Repeats are filled in their order. Where the template has another number of them, they must have matched equal code. */
function valuesByCarrier(pattern: Pattern, template: string, matched: Node): Map<Node, Node | Node[]> {
  const names = ambiguousNames(pattern, template);
  const found = new Map<Node, Value>();
  const values = new Map<Node, Node | Node[]>();
  const onBind = (carrier: Node, value: Value): unknown => found.set(carrier, value);

  if (names.length > 0)
    compileNode(pattern.node, {literals: new Set(), placeholders: new Set(), onBind})(unwrapStatement(matched), {});

  for (const [name, sources, targets] of names) {
    const [first, ...others] = sources.map((carrier) => found.get(carrier));

    if (!first || others.some((value) => !value)) throw new Misfit(`a part that '${name}' stands for is left out here`);

    if (sources.length === targets.length)
      targets.forEach((target, index) => values.set(target, [first, ...others][index]!));
    else if (others.some((value) => !isSameValue(first, value!)))
      throw new Misfit(`the repeats of '${name}' matched different code, and the template cannot tell them apart`);
  }

  return values;
}

const TYPE_FIELDS = ['typeArguments', 'typeParameters', 'returnType'];
const CLASS_FIELDS = ['decorators', 'implements', 'abstract', 'declare'];

const isGiven = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

const isEmptyBody = (node: unknown): boolean =>
  isNode(node) &&
  (node.type === 'BlockStatement' || node.type === 'ClassBody') &&
  node.body.length === 0 &&
  !node.innerComments?.length;

/** Carries over what a pattern let pass unmentioned, wherever the template keeps the node that had it. */
function keepUnmentioned(pattern: Node, matched: Node, replacement: Node, kept: Set<Node>): void {
  const isNew = replacement.start === undefined || replacement.start === null;
  const isClass = types.isClass(pattern) && types.isClass(replacement);

  if (pattern.type !== matched.type || (pattern.type !== replacement.type && !isClass) || !isNew) return;

  const [before, from, to] = [pattern, matched, replacement].map(fieldsOf);
  const fields = isClass
    ? [...TYPE_FIELDS, ...CLASS_FIELDS, ...(to!.superClass ? ['superTypeArguments'] : [])]
    : TYPE_FIELDS;

  kept.add(matched);

  for (const field of fields)
    if (isGiven(from![field]) && !isGiven(before![field]))
      to![field] = Array.isArray(to![field])
        ? ([from![field], to![field]].flat() as Node[])
        : to![field] || from![field];

  for (const kind of ['importKind', 'exportKind'])
    if (String(from![kind]) === 'type' && String(before![kind]) !== 'type')
      Object.assign(replacement, {[kind]: 'type'});

  for (const key of childKeysOf(pattern)) {
    const [a, b, c] = [before![key], from![key], to![key]];

    // An empty body in a pattern stands for any, so the same in the template stands for that one.
    if (isEmptyBody(a) && isEmptyBody(c) && isNode(b) && b.type === (c as Node).type) to![key] = b;
    else if (isNode(a) && isNode(b) && isNode(c)) keepUnmentioned(a, b, c, kept);
  }
}

/** A class that the template moves into other code keeps its decorators too. */
function keepMovedClass(pattern: Node, matched: Node, replacement: Node, kept: Set<Node>): void {
  if (!types.isClass(pattern) || kept.has(matched)) return;

  someNode(replacement, (node) => {
    if (types.isClass(node)) keepUnmentioned(pattern, matched, node, kept);

    return kept.has(matched);
  });

  const lost = CLASS_FIELDS.find((field) => isGiven(fieldsOf(matched)[field]) && !isGiven(fieldsOf(pattern)[field]));

  if (lost && !kept.has(matched)) throw new Misfit(`the template has no class to take its '${lost}'`);
}

/** Could `fill` throw a `Misfit` for some match? */
export const mayMisfit = (pattern: Pattern, template: string): boolean =>
  types.isClass(pattern.node) ||
  ambiguousNames(pattern, template).length > 0 ||
  someNode(compilePattern(template).node, (node) => node.type === 'StringLiteral' || node.type === 'TemplateElement');

/** The tree that replaces `matched`. Throws a `Misfit` if this match cannot take the template. */
export function fill(pattern: Pattern, template: string, matched: Node, vars: Vars): Node {
  const node = instantiate(template, vars, valuesByCarrier(pattern, template, matched));
  const kept = new Set<Node>();

  keepUnmentioned(pattern.node, matched, node, kept);
  keepMovedClass(pattern.node, matched, node, kept);

  return node;
}
