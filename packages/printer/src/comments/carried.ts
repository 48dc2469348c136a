import type {Comment, Node} from '@babel/types';
import {addNote, bareNote, type NoteTable, type Side} from './notes.ts';

const STANDS_ALONE = /Statement$|Declaration$|^Class(?:Private|Accessor)?(?:Method|Property)$|^Directive$|^SwitchCase$/;

/**
 * Notes the comments that a node carries in Babel's own fields. Babel gives a comment between two nodes to both,
 * so `seen` remembers which have a place.
 */
export function noteCarried(table: NoteTable, node: Node, seen: Set<Comment>, keep?: (comment: Comment) => boolean): void {
  if (!node.leadingComments && !node.innerComments && !node.trailingComments) return;

  const sides: [Side, Comment[] | null | undefined][] = [
    ['leading', node.leadingComments], ['dangling', node.innerComments], ['trailing', node.trailingComments],
  ];

  for (const [side, comments] of sides) {
    for (const comment of comments ?? []) {
      if (seen.has(comment) || keep?.(comment) === false) continue;

      seen.add(comment);
      addNote(table, node, side, bareNote(comment, side === 'leading' && STANDS_ALONE.test(node.type)));
    }
  }
}
