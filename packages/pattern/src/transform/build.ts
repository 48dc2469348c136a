// Builds what replaces a match. It edits no node of the file, so it can be tried before anything is decided.
import {type ImportRequest, keyNameOf} from '@coppice/analysis/imports';
import {childKeysOf, fieldsOf, isNode, type Node, types} from '@coppice/syntax';
import {copyTemplate, duplicate, passComments} from '../copy.ts';
import {Misfit, withoutType, withText} from '../instantiate.ts';
import type {Alignment} from './align.ts';
import type {Surroundings} from './conditions.ts';
import {extraNameOf, isAbsent, isUnordered, meaningfulKeys, valueOf} from './fields.ts';
import {closeElement, fit, fitExpression, uniqueNameOf} from './fit.ts';
import {splitText, textIn} from './placeholders.ts';
import type {Snippet} from './snippet.ts';

export interface Plan {
  pattern: Snippet;
  rewrite: Snippet;
  alignment: Alignment;
}

const hasComments = ({leadingComments, trailingComments}: Node): boolean =>
  Boolean(leadingComments?.length || trailingComments?.length);

export class Builder {
  /** Each node of the file that has an edited copy, with that copy. */
  readonly copies = new Map<Node, Node>();
  readonly #plan: Plan;
  readonly #match: Surroundings;
  readonly #nameFor: (request: ImportRequest) => string;

  constructor(plan: Plan, match: Surroundings, nameFor: (request: ImportRequest) => string) {
    this.#plan = plan;
    this.#match = match;
    this.#nameFor = nameFor;
  }

  /** Throws a `Misfit` if the match cannot take the rewrite. */
  build(): Node[] {
    const seen = new Set<Node>();
    const nodes = this.#plan.rewrite.nodes
      .flatMap((node) => this.#node(node, undefined, ''))
      .map((node) => once(node, seen));

    if (nodes.length > 0) this.#refuseLosses(seen);

    return nodes;
  }

  #node(node: Node, parent: Node | undefined, key: string): Node | Node[] {
    const {rewrite, alignment} = this.#plan;
    const name = rewrite.placeholders.get(node);
    const same = this.#match.counterparts.get(alignment.same.get(node)!);
    const source = alignment.edited.get(node);
    const matched = source && this.#match.counterparts.get(source);
    const request = rewrite.imported.get(node);

    if (name) return this.#placeholder(name, node, parent, key);

    if (same) return rewrite.originOf(node) ? fitExpression(same, parent, key) : same;

    if (request) return {...this.#fresh(node, parent, key), name: this.#nameFor(request)} as Node;

    if (textIn(node) !== undefined) return this.#text(node, parent, key);

    return tidy(matched ? this.#edit(source, node, matched) : this.#fresh(node, parent, key), node, matched);
  }

  #fresh(node: Node, parent: Node | undefined, key: string): Node {
    const build = (inner: Node, outer: Node | undefined, innerKey: string): Node | Node[] | undefined =>
      inner === node
        ? undefined
        : innerKey === 'closingElement'
          ? (copyTemplate(inner, () => undefined) as Node)
          : this.#node(inner, outer, innerKey);

    return copyTemplate(node, build, parent, key) as Node;
  }

  #placeholder(name: string, carrier: Node, parent: Node | undefined, key: string): Node[] | Node {
    const value = this.#match.values.get(name)!;
    let nodes = [value]
      .flat()
      .map((each) => each && (this.#statementOf(each, carrier) ?? fit(each, carrier, parent, key)));

    if (carrier.type === 'Identifier' && !Array.isArray(value)) {
      const wasTyped = [...this.#plan.pattern.placeholders].some(
        ([node, other]) => other === name && valueOf(node, 'typeAnnotation'),
      );
      const type = carrier.typeAnnotation && this.#node(carrier.typeAnnotation, carrier, 'typeAnnotation');

      if (type && !wasTyped && valueOf(nodes[0]!, 'typeAnnotation'))
        throw new Misfit('its type annotation would be lost');

      if (type || wasTyped) nodes = [{...withoutType(nodes[0]!), ...(type && {typeAnnotation: type})} as Node];
    }

    if (hasComments(carrier)) passComments(carrier, (nodes = nodes.map((node) => node && {...node})));

    return Array.isArray(value) ? nodes : nodes[0]!;
  }

  /** An expression that was a statement, and becomes one again, keeps its text as one. */
  #statementOf(node: Node, carrier: Node): Node | undefined {
    const parent = carrier.type === 'ExpressionStatement' && types.isExpression(node) && this.#match.parentOf(node);

    return parent && parent.type === 'ExpressionStatement' && parent.expression === node ? parent : undefined;
  }

  /** A placeholder that the pattern does not have is plain text, as in `'$HOME'`. */
  #text(node: Node, parent: Node | undefined, key: string): Node {
    const {values} = this.#match;
    const whole = values.get(textIn(node)!);

    if (node.type === 'StringLiteral' && isNode(whole) && whole.type === 'StringLiteral') return whole;

    const parts = splitText(textIn(node)!).map((part, index) => (index % 2 && values.get(part)) || part);
    const fresh = this.#fresh(node, parent, key);

    return parts.every((part) => typeof part === 'string') ? fresh : withText(fresh, parts);
  }

  /** A copy of the matched node, with the differences between the pattern's node and the rewrite's. */
  #edit(before: Node, after: Node, matched: Node): Node {
    const isRetyped = matched.type !== after.type;
    const copy = (isRetyped ? {type: after.type} : {...matched}) as Record<string, unknown>;

    for (const key of meaningfulKeys(after, matched)) {
      const isExtra = isAbsent(before, key) && extraNameOf(before, key) !== undefined;

      if (isRetyped && !(key in (types.NODE_FIELDS[after.type] ?? {}))) continue;

      if (isExtra && isAbsent(after, key)) copy[key] = valueOf(matched, key);
      else if (this.#plan.alignment.isSame(valueOf(before, key), valueOf(after, key)))
        copy[key] = valueOf(matched, key);
      else copy[key] = this.#field(before, after, matched, key, isExtra);
    }

    const result = copy as unknown as Node;

    if (!hasComments(before)) passComments(after, [result]);

    this.copies.set(matched, result);

    return result;
  }

  #field(before: Node, after: Node, matched: Node, key: string, isExtra: boolean): unknown {
    const value = valueOf(after, key);

    if (isNode(value)) return this.#node(value, after, key);

    if (!Array.isArray(value)) return value;

    if (isUnordered(after, key)) return this.#inPlace(before, after, matched, key);

    const items = (value as (Node | null)[]).flatMap((item) => item && this.#node(item, after, key));

    return isExtra ? [...((valueOf(matched, key) as Node[] | undefined) ?? []), ...items] : items;
  }

  /** What the rewrite keeps or edits stays where it stood. A new item follows the one before it in the rewrite. */
  #inPlace(before: Node, after: Node, matched: Node, key: string): Node[] {
    const {pattern, rewrite, alignment} = this.#plan;
    const [sources, targets, originals] = [before, after, matched].map((node) => valueOf(node, key) as Node[]) as [
      Node[],
      Node[],
      Node[],
    ];
    const restName = sources.map((source) => pattern.placeholders.get(source)).find(Boolean);
    const successors = new Map<Node | undefined, Node[]>();
    const kept = new Map<Node, Node>();
    let previous: Node | undefined;

    for (const target of targets) {
      const built = [this.#node(target, after, key)].flat();
      const source = alignment.same.get(target) ?? alignment.edited.get(target);

      if (restName && rewrite.placeholders.get(target) === restName) {
        for (const item of this.#match.values.get(restName) as Node[]) kept.set(item, item);

        previous = originals.at(-1);
      } else if (source && sources.includes(source)) {
        previous = this.#match.counterparts.get(source)!;
        kept.set(previous, built[0]!);
      } else {
        successors.set(previous, [...(successors.get(previous) ?? []), ...built]);
      }
    }

    return [undefined, ...originals].flatMap((item) => [
      ...(kept.has(item!) ? [kept.get(item!)!] : []),
      ...(successors.get(item) ?? []),
    ]);
  }

  /** What the pattern did not mention has to survive. */
  #refuseLosses(survivors: ReadonlySet<Node>): void {
    const {pattern} = this.#plan;

    for (const [source, matched] of this.#match.counterparts) {
      if (survivors.has(matched) || pattern.placeholders.has(source) || source.type !== matched.type) continue;

      const copy = this.copies.get(matched);

      for (const key of Object.keys(matched)) {
        const name = isAbsent(source, key) && !isAbsent(matched, key) && extraNameOf(source, key);
        const parts = [valueOf(matched, key)].flat();

        if (name && !parts.every((part) => (isNode(part) ? survivors.has(part) : copy && valueOf(copy, key) === part)))
          throw new Misfit(`its ${name} would be lost`);
      }
    }
  }
}

/** One node cannot stand in two places: a later edit of one would change both. Nodes of the file are not edited for it. */
function once(node: Node, seen: Set<Node>): Node {
  if (seen.has(node)) return duplicate(node);

  let result = node;

  seen.add(node);

  for (const key of childKeysOf(node)) {
    const before = [fieldsOf(node)[key]].flat();
    const after = before.map((child) => child && once(child, seen));

    if (after.some((child, index) => child !== before[index]))
      result = {...result, [key]: Array.isArray(fieldsOf(node)[key]) ? after : after[0]};
  }

  return result;
}

function countNames(items: readonly Node[]): Map<string, number> {
  const counts = new Map<string, number>();

  for (const name of items.flatMap((item) => uniqueNameOf(item) ?? [])) counts.set(name, (counts.get(name) ?? 0) + 1);

  return counts;
}

/** Brings the fields that follow from others into line, in a node that was just built. */
function tidy(node: Node, written: Node, matched: Node | undefined): Node {
  for (const key of childKeysOf(node)) {
    const child = fieldsOf(node)[key];

    if (isNode(child) && /^TSTypeParameter\w/.test(child.type) && isAbsent(child, 'params'))
      fieldsOf(node)[key] = undefined;

    if (!isUnordered(node, key) || node.type.startsWith('TS')) continue;

    const earlier = countNames((matched && (valueOf(matched, key) as Node[])) ?? []);
    const [twice] =
      [...countNames(child as Node[])].find(([name, count]) => count > Math.max(1, earlier.get(name) ?? 0)) ?? [];

    if (twice !== undefined) throw new Misfit(`it has '${twice}' already`);
  }

  if (types.isForXStatement(node) && node.left.type === 'VariableDeclaration')
    if (node.left.declarations.some(({id}) => valueOf(id, 'typeAnnotation')))
      throw new Misfit('the variable of a loop cannot have a type annotation');

  // `A & B` needs no parentheses before `& C`.
  if (node.type === 'TSIntersectionType' || node.type === 'TSUnionType')
    node.types = node.types.flatMap((item) => (item.type === node.type ? item.types : item));

  if (node.type === 'ObjectPattern')
    node.properties = node.properties.toSorted(
      (a, b) => Number(a.type === 'RestElement') - Number(b.type === 'RestElement'),
    );

  if (node.type === 'ObjectProperty') {
    const value = node.value.type === 'AssignmentPattern' ? node.value.left : node.value;
    const canBeShort =
      node.key.type === 'Identifier' &&
      value.type === 'Identifier' &&
      keyNameOf(node.key, node.computed) === value.name;

    node.shorthand =
      canBeShort && !types.isObjectProperty(matched, {shorthand: false, key: node.key, value: node.value});
  }

  if (node.type === 'JSXAttribute' && node.value?.type === 'JSXExpressionContainer' && node.value.start === undefined) {
    const {expression} = node.value;

    if (expression.type === 'StringLiteral' && !/["&\\\n]/.test(expression.value))
      node.value = types.stringLiteral(expression.value);
  }

  if (node.type === 'JSXElement') {
    const model = (
      matched?.type === 'JSXElement' && matched.children.length === 0 ? matched : written
    ) as types.JSXElement;

    closeElement(node, model.openingElement.selfClosing === true);
  }

  return node;
}
