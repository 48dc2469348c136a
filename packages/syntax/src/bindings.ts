import type {Node} from '@babel/types';

/** Drops the table of a file whose tree was edited. The next question builds a new one. */
export function forgetBindings(file: Node): void {
  tables.delete(file);
}

const tables = new WeakMap<Node, unknown>();
