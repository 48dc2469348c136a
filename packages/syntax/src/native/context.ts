import type {Node} from '@babel/types';
import type * as Oxc from 'oxc-parser';
import type {Locator} from './locator.ts';

/** A node in Babel's shape while it is built. The differential tests, not the types, hold it to that shape. */
export type Built = {type: Node['type']; start: number; end: number; extra?: Record<string, unknown>} & Record<
  string,
  unknown
>;

export type NodeOf<Type extends Oxc.Node['type']> = Oxc.Node & {type: Type};

/** A function for each of some types of oxc's nodes. */
export type ByType<Result> = {[Type in Oxc.Node['type']]?: (node: NodeOf<Type>, context: Context) => Result};

/** Thrown for code whose tree or whose validity might not be what Babel says. Babel then reads the text. */
export const UNCOVERED = new Error('This code is left to Babel');

export function uncovered(): never {
  throw UNCOVERED;
}

export interface Parentheses extends Oxc.Span {
  node: Built;
}

/** The conversion of one tree. */
export interface Context {
  readonly text: string;
  readonly isTS: boolean;
  /** Only for a detailed tree. */
  readonly locator: Locator | undefined;
  readonly parentheses: Parentheses[];
  /** For `mayClash`. */
  readonly declarations: Built[];
  readonly convert: (node: Oxc.Node, context: Context) => Built;
  functionDepth: number;
  /** Above 0 in a declaration file and inside `declare`. */
  ambientDepth: number;
  hasTopLevelAwait: boolean;
}
