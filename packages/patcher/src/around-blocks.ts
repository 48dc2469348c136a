// Most fixes lie inside a block, whose braces keep them from bearing on any text outside it. The code around such blocks
// is copied as it stands, which spares reading the layout of every list on the way down.
import type {Node} from '@babel/types';
import {childKeysOf, fieldsOf} from '@coppice/syntax/parser';
import {memo} from '@coppice/syntax/text';
import {copy} from './copy.ts';
import {emit} from './emit.ts';
import type {Range} from './original.ts';
import {NO_SHIFT, type PatchPass} from './pass.ts';

/** A block that holds changes, and its ancestors from the node that is being written. */
interface Stop {
  block: Node;
  way: Node[];
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];

  for (const key of childKeysOf(node)) {
    const field = fieldsOf(node)[key];

    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }

  return children;
}

/** A comment that has no place of its own goes above its line, so each line must start inside the block. */
function isSealed({changes, original}: PatchPass, node: Node): boolean {
  const old = changes.before(node);

  if (node.type !== 'BlockStatement' || old.type !== node.type || old.body.length === 0) return false;

  const hasNew = (now: Node['leadingComments'], then: Node['leadingComments']): boolean =>
    Boolean(now?.some((comment) => !then?.includes(comment)));

  return (
    !hasNew(node.leadingComments, old.leadingComments) &&
    !hasNew(node.trailingComments, old.trailingComments) &&
    old.body.every((statement) => {
      const start = changes.before(statement).start!;

      return original.spansLines({start: original.skipSpaceBack(start), end: start});
    })
  );
}

/** Is the node itself unedited, with all its changes in sealed blocks? */
function isOnlyAround(pass: PatchPass, node: Node): boolean {
  const {changes, aroundBlocks} = pass;

  return memo(aroundBlocks, node, () => {
    // Whether an `in` in a loop's head needs parentheses depends on those around it.
    if (changes.before(node) !== node || (node.type === 'ForStatement' && node.init && !changes.isClean(node.init)))
      return false;

    return childrenOf(node).every(
      (child) =>
        changes.isClean(child) ||
        (changes.originalOf(child) === child && (isOnlyAround(pass, child) || isSealed(pass, child))),
    );
  });
}

function collect(pass: PatchPass, way: Node[], stops: Stop[]): void {
  for (const child of childrenOf(way.at(-1)!)) {
    if (pass.changes.isClean(child)) {
      pass.written.add(child);
    } else if (isOnlyAround(pass, child)) {
      way.push(child);
      collect(pass, way, stops);
      way.pop();
    } else {
      stops.push({block: child, way: [...way]});
    }
  }
}

/** For an original that stands where it stood. If this is false, nothing was written. */
export function emitAroundBlocks(pass: PatchPass, node: Node): boolean {
  const {comments, original, ancestors} = pass;

  if (comments.hasOrphans || comments.travelling.size > 0 || !isOnlyAround(pass, node)) return false;

  const stops: Stop[] = [];
  const rangeOf = ({block}: Stop): Range => original.rangeOf(block);
  const {start, end} = original.rangeOf(node);
  let at = start;

  collect(pass, [node], stops);
  stops.sort((a, b) => rangeOf(a).start - rangeOf(b).start);

  // A parameter's decorators lie before it.
  if (stops.length === 0 || rangeOf(stops[0]!).start < start || rangeOf(stops.at(-1)!).end > end) return false;

  for (const stop of stops) {
    const {block, way} = stop;

    copy(pass, at, rangeOf(stop).start, NO_SHIFT);
    ancestors.push(...way);
    emit(pass, block, {old: block, shift: NO_SHIFT, indent: original.indentAt(way.at(-1)!.start!)});
    ancestors.length -= way.length;
    at = rangeOf(stop).end;
  }

  copy(pass, at, end, NO_SHIFT);

  return true;
}
