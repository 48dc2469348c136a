import {nodeOf, type Node, type NodePath} from '@coppice/syntax';

export const hasParens = (path: NodePath | Node): boolean => nodeOf(path)?.extra?.parenthesized === true;

function setParens<T extends NodePath | Node>(path: T, parenthesized: boolean): T {
  const node = nodeOf(path);

  node.extra = {...node.extra, parenthesized};

  return path;
}

export const addParens = <T extends NodePath | Node>(path: T): T => setParens(path, true);

/** Parentheses that the grammar needs are printed all the same. */
export const removeParens = <T extends NodePath | Node>(path: T): T => setParens(path, false);
