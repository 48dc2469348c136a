import generateWithBabel from '@babel/generator';
import type {Node} from '@babel/types';

/** A node as plain code, without comments, for messages and keys. Files are written by the patcher. */
export function generate(node: Node, options: object = {}): {code: string} {
  return generateWithBabel(node, {comments: false, ...options});
}
