import {isNode, isPath, types, type Node, type NodePath} from '@coppice/syntax';
import {compilePattern, isTemplate, Pattern} from './pattern.ts';
import {unwrapStatement} from './read.ts';

/** Code as a path, a node or text. */
export type Code = NodePath | Node | string;

export interface CompareOptions {
  /** For a path of another type than the pattern, compare its nearest ancestor of that type. True by default. */
  findUp?: boolean;
}

export function toNode(code: Code | null | undefined): Node | undefined {
  if (typeof code === 'string') return code.trim() ? compilePattern(code).node : undefined;

  const node: unknown = code && 'node' in code ? code.node : code;

  return isNode(node) ? node : undefined;
}

const isTypeName = (text: string): boolean => !isTemplate(text) && Object.hasOwn(types.VISITOR_KEYS, text);

export function compare(
  code: Code | null | undefined,
  pattern: Code | null | undefined,
  options?: CompareOptions,
): boolean {
  const node = toNode(code);

  if (!node || !pattern) return false;

  if (typeof pattern === 'string' && isTypeName(pattern))
    return node.type === pattern || unwrapStatement(node).type === pattern;

  const source = typeof pattern === 'string' ? pattern : toNode(pattern);

  if (!source) return false;

  const isCode = typeof source !== 'string' && typeof source.start === 'number';
  const compiled = isCode ? new Pattern(unwrapStatement(source), true) : compilePattern(source);
  const isComparable = (candidate: Node): boolean => compiled.types.includes(candidate.type);

  if (isComparable(unwrapStatement(node)) || !isPath(code) || options?.findUp === false)
    return compiled.match(node) !== undefined;

  const ancestor = code.findParent((parent) => Boolean(parent.node) && isComparable(parent.node));

  return Boolean(ancestor && compiled.match(ancestor.node));
}

type Patterns = Code | readonly Code[];

const listOf = (patterns: Patterns): readonly Code[] => (Array.isArray(patterns) ? patterns : [patterns as Code]);

export const compareAny = (code: Code | null | undefined, patterns: Patterns, options?: CompareOptions): boolean =>
  listOf(patterns).some((pattern) => compare(code, pattern, options));

export const compareAll = (code: Code | null | undefined, patterns: Patterns, options?: CompareOptions): boolean =>
  listOf(patterns).every((pattern) => compare(code, pattern, options));
