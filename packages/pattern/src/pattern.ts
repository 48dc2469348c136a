import type {Node} from '@coppice/syntax';
import {compileNode, type Matcher, type Traits} from './matcher.ts';
import {placeholderOf, typesOfPlaceholder} from './placeholder.ts';
import {probesOf} from './probes.ts';
import {readNode, unwrapStatement} from './read.ts';
import type {Vars} from './vars.ts';

/** The name or operator by which patterns are indexed, so that most nodes meet no matcher at all. */
export function indexNameOf(node: Node): string | undefined {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return node.callee.type === 'Identifier' ? node.callee.name : propertyNameOf(node.callee);
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
    case 'UnaryExpression':
      return node.operator;
    default:
      return propertyNameOf(node);
  }
}

function propertyNameOf(node: Node): string | undefined {
  const isMember = node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

  return isMember && !node.computed && node.property.type === 'Identifier' ? node.property.name : undefined;
}

export class Pattern implements Traits {
  readonly node: Node;
  /** The node types that it can match. */
  readonly types: readonly string[];
  /** What `indexNameOf` gives for every match, if that is fixed. */
  readonly indexName: string | undefined;
  readonly literals = new Set<string>();
  readonly placeholders = new Set<string>();
  readonly isCode: boolean;
  readonly #matcher: Matcher;
  #probes: RegExp[] | undefined;

  constructor(node: Node, isCode = false) {
    const placeholder = placeholderOf(node);

    this.node = node;
    // Alone, `{}` asks for an empty block, as in Putout.
    this.isCode = isCode || (node.type === 'BlockStatement' && node.body.length === 0);
    this.#matcher = compileNode(node, this);
    this.types = (placeholder && typesOfPlaceholder(placeholder, node)) || [node.type];

    const name = indexNameOf(node);

    this.indexName = name !== undefined && ('operator' in node || this.literals.has(name)) ? name : undefined;
  }

  /** False only if a text that holds all of `literals` still cannot hold a match. */
  mayBeIn(text: string): boolean {
    return (this.#probes ??= probesOf(this.node, this.literals)).every((probe) => probe.test(text));
  }

  /** What the placeholders matched, or undefined if the node does not fit. */
  match(node: Node): Vars | undefined {
    const subject = unwrapStatement(node);

    if (!this.types.includes(subject.type)) return undefined;

    const vars: Vars = {};

    return this.#matcher(subject, vars) ? vars : undefined;
  }
}

// Plugins build patterns from the code that they see, so the cache needs a bound.
const MOST_CACHED = 5000;
const compiled = new Map<string, Pattern>();

export function compilePattern(pattern: string | Node): Pattern {
  if (typeof pattern !== 'string') return new Pattern(unwrapStatement(pattern));

  let result = compiled.get(pattern);

  if (!result) {
    if (compiled.size >= MOST_CACHED) compiled.clear();

    compiled.set(pattern, (result = new Pattern(readNode(pattern))));
  }

  return result;
}

export const matchPattern = (pattern: string, node: Node): Vars | undefined => compilePattern(pattern).match(node);

/** Tells a pattern from a node type, an alias or `A|B`. */
export const isTemplate = (key: string): boolean => !/^[A-Z]/.test(key) || /[\s(;={.[]/.test(key);
