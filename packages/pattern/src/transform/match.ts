// Matching with backtracking. Each step calls `next` for the rest of the match, and takes its bindings back if that fails.
import {keyNameOf, type Origin} from '@coppice/analysis/imports';
import {isNode, type Node, types} from '@coppice/syntax';
import {isSameValue} from '../matcher.ts';
import {extraNameOf, isAbsent, isUnordered, meaningfulKeys, valueOf} from './fields.ts';
import {isAnonymous, isList, splitText, textIn} from './placeholders.ts';
import type {Snippet} from './snippet.ts';

export type Next = () => boolean;

type Item = Node | null;

/** What a match has found so far. */
export interface MatchState {
  readonly values: Map<string, Node | Node[]>;
  /** The code that each node of the pattern met. */
  readonly counterparts: Map<Node, Node>;
  comesFrom(node: Node, origin: Origin): boolean;
}

/** White space with a line break only lays JSX children out. */
const isLayout = (node: Item): boolean => node?.type === 'JSXText' && /^\s*\n\s*$/.test(node.value);

const escapeText = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** `tint="red"` is `tint={'red'}`, and a bare `open` is `open={true}`. */
const asContainer = (value: Item | undefined): Node =>
  value?.type === 'JSXExpressionContainer'
    ? value
    : types.jsxExpressionContainer((value as types.Expression | null) ?? types.booleanLiteral(true));

export function all<Each>(
  items: readonly Each[],
  test: (item: Each, next: Next) => boolean,
  next: Next,
  from = 0,
): boolean {
  return from === items.length ? next() : test(items[from]!, () => all(items, test, next, from + 1));
}

export class Matcher {
  readonly #snippet: Snippet;
  readonly #state: MatchState;

  constructor(snippet: Snippet, state: MatchState) {
    this.#snippet = snippet;
    this.#state = state;
  }

  node(pattern: Node, node: Node, next: Next): boolean {
    const name = this.#snippet.placeholders.get(pattern);
    const origin = this.#snippet.originOf(pattern);

    this.#state.counterparts.set(pattern, node);

    if (name) return this.#placeholder(name, pattern, node, next);

    if (origin) return this.#state.comesFrom(node, origin) && next();

    if (pattern.type !== node.type) return false;

    const text = textIn(pattern);

    if (text !== undefined) return this.#text(text, node, next);

    if (pattern.type === 'JSXText') return pattern.value.trim() === (node as types.JSXText).value.trim() && next();

    const keys = meaningfulKeys(pattern, node).filter((key) => !(isAbsent(pattern, key) && extraNameOf(pattern, key)));

    return all(keys, (key, rest) => this.#field(pattern, node, key, rest), next);
  }

  /** Items in a row, from `start` on. `next` is told where they end. A list placeholder takes as few as it can. */
  row(patterns: readonly Item[], items: readonly Item[], start: number, next: (end: number) => boolean): boolean {
    const [pattern, ...rest] = patterns;

    if (pattern === undefined) return next(start);

    const name = this.#listNameOf(pattern);

    if (name) {
      for (let end = start; end <= items.length; end++) {
        // The rest first, so that a long list is not copied for each length.
        if (this.row(rest, items, end, (last) => this.#bind(name, items.slice(start, end) as Node[], () => next(last))))
          return true;
      }

      return false;
    }

    let index = start;

    while (index < items.length && isLayout(items[index]!)) index++;

    const item = items[index];
    const goOn = (): boolean => this.row(rest, items, index + 1, next);

    return pattern && item ? this.node(pattern, item, goOn) : pattern === item && goOn();
  }

  #listNameOf(pattern: Item): string | undefined {
    const name = pattern && this.#snippet.placeholders.get(pattern);

    return name && isList(name) ? name : undefined;
  }

  #bind(name: string, value: Node | Node[], next: Next): boolean {
    const {values} = this.#state;
    const earlier = values.get(name);

    if (earlier) return isSameValue(earlier, value) && next();

    values.set(name, value);

    return next() || !values.delete(name);
  }

  #placeholder(name: string, pattern: Node, node: Node, next: Next): boolean {
    const value =
      pattern.type === 'ExpressionStatement' && node.type === 'ExpressionStatement' ? node.expression : node;
    const isTyped = pattern.type === 'Identifier' && pattern.typeAnnotation;

    // `...rest` may be any number of arguments, and `{}` in JSX is none.
    if (node.type === 'SpreadElement' || node.type === 'RestElement' || node.type === 'JSXEmptyExpression')
      return false;

    return this.#bind(name, value, isTyped ? () => this.#field(pattern, node, 'typeAnnotation', next) : next);
  }

  /** A placeholder in a string stands for a piece of its text. */
  #text(expected: string, node: Node, next: Next): boolean {
    const parts = splitText(expected);

    if (parts.length === 1) return textIn(node) === expected && next();

    const source = parts.map((part, index) => (index % 2 ? '([^]*?)' : escapeText(part))).join('');
    const pieces = new RegExp(`^${source}$`).exec(textIn(node) ?? '');
    const isWhole = parts.length === 3 && parts[1] === expected && node.type === 'StringLiteral';
    const named = parts.flatMap((name, index) =>
      index % 2 && !isAnonymous(name) ? {name, piece: (index + 1) / 2} : [],
    );

    return (
      pieces !== null &&
      all(
        named,
        ({name, piece}, rest) => this.#bind(name, isWhole ? node : types.stringLiteral(pieces[piece]!), rest),
        next,
      )
    );
  }

  #field(pattern: Node, node: Node, key: string, next: Next): boolean {
    const [expected, actual] = [valueOf(pattern, key), valueOf(node, key)];

    if (Array.isArray(expected)) {
      const [patterns, items] = [(expected as Item[]).filter((item) => !isLayout(item)), (actual ?? []) as Item[]];

      return isUnordered(pattern, key)
        ? this.#anyOrder(patterns as Node[], items as Node[], next)
        : this.row(patterns, items, 0, (end) => isAtEnd(items, end) && next());
    }

    if (pattern.type === 'JSXAttribute' && key === 'value')
      return this.node(asContainer(expected as Item), asContainer(actual as Item), next);

    if (!isNode(expected)) return (expected === actual || (isAbsent(pattern, key) && isAbsent(node, key))) && next();

    // `f<$$$TYPES>()` also matches a call without any.
    if (!isNode(actual))
      return (
        /^TSTypeParameter\w/.test(expected.type) && this.#field(expected, {type: expected.type} as Node, 'params', next)
      );

    const name = key === 'key' && !valueOf(pattern, 'computed') ? keyNameOf(expected, false) : undefined;

    if (name !== undefined && splitText(name).length === 1) return name === keyNameOf(actual, false) && next();

    return this.node(expected, actual, next);
  }

  #anyOrder(patterns: readonly Node[], items: readonly Node[], next: Next): boolean {
    const named = patterns.filter((pattern) => !this.#listNameOf(pattern));
    const restName = patterns.map((pattern) => this.#listNameOf(pattern)).find(Boolean);
    const taken = new Set<Node>();

    if (restName ? items.length < named.length : items.length !== named.length) return false;

    const place = (pattern: Node, rest: Next): boolean =>
      items.some(
        (item) =>
          !taken.has(item) && this.node(pattern, item, () => (taken.add(item) && rest()) || !taken.delete(item)),
      );

    return all(named, place, () =>
      restName
        ? this.#bind(
            restName,
            items.filter((item) => !taken.has(item)),
            next,
          )
        : next(),
    );
  }
}

function isAtEnd(items: readonly Item[], from: number): boolean {
  for (let index = from; index < items.length; index++) if (!isLayout(items[index]!)) return false;

  return true;
}
