import type {Comment, Node} from '@babel/types';
import {isFileHeader, isStandalone} from '@coppice/syntax/parser';
import {hasBreak, type Range} from './original.ts';
import type {PatchPass} from './pass.ts';
import {isList, listKindOf, slotsOf, type Items, type ListKind, type Slots} from './slots.ts';

/** A comment and the white space before it. */
export interface SpacedComment {
  space: string;
  comment: Comment;
  isBeforeSeparator: boolean;
}

/** An item of an original list, with what stands around it. */
export interface Entry extends Range {
  node: Node | null;
  /** Comments above the item that are not about it, such as a heading. They keep their place. */
  detached: SpacedComment[];
  /** Comments before and after the item that move with it. */
  lead: SpacedComment[];
  tail: SpacedComment[];
  space: string;
  /** The offset of the separator, or of the guarding `;`, before the item. */
  separatorAt: number;
}

export interface ListLayout extends Range {
  kind: ListKind;
  /** The last one is no item: it stands for the end of the list. */
  entries: Entry[];
  indexes: Map<Node, number>;
  /** Separators start lines, as in a long union. */
  isSeparatorFirst: boolean;
}

const LAST_LISTS: Partial<Record<Node['type'], string>> = {
  ObjectExpression: 'properties',
  ArrayExpression: 'elements',
  CallExpression: 'arguments',
};

export const countBreaks = (space: string): number => space.match(/\r\n?|\n/g)?.length ?? 0;

/** The white space that parts an entry, with its own comments, from what precedes it. */
export const spaceBefore = ({lead, space}: Entry): string => lead[0]?.space ?? space;

function itemRanges(pass: PatchPass, parent: Node, items: Items): Range[] {
  const {original} = pass;
  let end = original.nextToken(parent.start!);

  return items.map((item, index) => {
    // A hole has no text: it stands before the comma that follows the last one.
    const hole = item ? 0 : original.nextToken((index ? original.nextToken(end) : end) + 1);
    const range = item ? original.outerRangeOf(item) : {start: hole, end: hole};

    ({end} = range);

    return range;
  });
}

export function hasBareParameter({original, changes}: PatchPass, arrow: Node): boolean {
  if (arrow.type !== 'ArrowFunctionExpression' || arrow.params.length !== 1) return false;

  return original.text[original.nextToken(changes.before(arrow.params[0]!).end!)] === '=';
}

function regionOf({original, changes}: PatchPass, parent: Node, ranges: Range[], kind: ListKind): Range {
  const {text} = original;
  const first = ranges[0];
  const last = ranges.at(-1);

  if (parent.type === 'Program') {
    const start = parent.interpreter ? changes.before(parent.interpreter).end! : Number(text.startsWith('\uFEFF'));

    return {start, end: text.length};
  }

  if (!first || !last) {
    const end = parent.end!;

    return parent.type === 'SwitchCase' ? {start: end, end} : {start: original.previousToken(end - 1), end: end - 1};
  }

  if (!kind.isEnclosed) return {start: first.start, end: last.end};

  const next = original.nextToken(last.end);
  const end = kind.separator && text[next] === ',' ? original.nextToken(next + 1) : next;

  return {start: original.previousToken(first.start), end: parent.type === 'SwitchCase' ? last.end : end};
}

/** Reads the text from `from` up to an entry. The comments are left in its `detached`. */
function readGap({original}: PatchPass, from: number, entry: Entry): void {
  const {text} = original;
  let space = '';

  for (let at = from; ;) {
    const next = Math.min(original.skipSpace(at), entry.start);
    const comment = next < entry.start && original.commentAt(next);

    if (!hasBreak(space)) space = text.slice(at, next);

    if (next === entry.start) break;

    if (comment) {
      entry.detached.push({space, comment, isBeforeSeparator: entry.separatorAt < 0});
      space = '';
    } else {
      entry.separatorAt = next;
    }

    at = comment ? comment.end! : next + 1;
  }

  entry.space = space;
}

function shareComments(entry: Entry, previous: Entry | undefined, isEnd: boolean): void {
  const {detached} = entry;

  if (detached.length === 0) return;

  const firstBreak = detached.findIndex(({space}) => hasBreak(space));
  const endsLine = firstBreak >= 0 || hasBreak(entry.space) || isEnd;
  const sameLine = firstBreak < 0 ? detached.length : firstBreak;

  if (previous) {
    const beforeSeparator = entry.separatorAt < 0 ? 0 : detached.filter((spaced) => spaced.isBeforeSeparator).length;

    previous.tail = detached.splice(0, endsLine ? sameLine : beforeSeparator);
  }

  if (isEnd) return;

  const floor = !previous && endsLine ? sameLine : 0;
  let first = detached.length;

  while (
    first > floor &&
    countBreaks(detached[first]?.space ?? entry.space) < 2 &&
    !(isStandalone(detached[first - 1]!.comment) && hasBreak(detached[first]?.space ?? entry.space))
  )
    first--;

  entry.lead = detached.splice(first);
}

/** A licence or a pragma stays on top when the first statement moves, or gets another before it. */
function shareHeader(entry: Entry): void {
  const isPreamble = entry.node?.type === 'Directive' || entry.node?.type === 'ImportDeclaration';
  const isHeader = ({comment}: SpacedComment): boolean => isFileHeader(comment, isPreamble) || isStandalone(comment);

  const all = [...entry.detached, ...entry.lead];
  let first = all.length;

  while (first > 0 && countBreaks(all[first]?.space ?? entry.space) < 2 && !isHeader(all[first - 1]!)) first--;

  entry.lead = entry.node ? all.splice(first) : [];
  entry.detached = all;
}

function readLayout(pass: PatchPass, parent: Node, items: Items, listKind: ListKind): ListLayout {
  const kind = hasBareParameter(pass, parent) ? {...listKind, isEnclosed: false} : listKind;
  const ranges = itemRanges(pass, parent, items);
  const region = regionOf(pass, parent, ranges, kind);
  const layout: ListLayout = {...region, kind, entries: [], indexes: new Map(), isSeparatorFirst: false};

  for (const [index, {start, end}] of [...ranges, {start: region.end, end: region.end}].entries()) {
    const previous = layout.entries.at(-1);
    const node = items[index] ?? null;
    const entry: Entry = {node, start, end, detached: [], lead: [], tail: [], space: '', separatorAt: -1};

    readGap(pass, previous?.end ?? region.start, entry);
    shareComments(entry, previous, index === items.length);
    layout.entries.push(entry);

    if (node) layout.indexes.set(node, index);

    if (kind.separator && previous?.node && entry.separatorAt >= 0)
      layout.isSeparatorFirst ||= pass.original.spansLines({start: previous.end, end: entry.separatorAt});
  }

  if (parent.type === 'Program') shareHeader(layout.entries[0]!);

  return layout;
}

/** An original's slots. Brackets that hold only comments count as a list, so that new items join those. */
export function oldSlotsOf({changes, original}: PatchPass, node: Node): Slots {
  const old = changes.before(node);
  const slots = slotsOf(old, (child) => changes.before(child));
  const key = LAST_LISTS[old.type];
  const close = old.end! - 1;

  if (
    key &&
    !slots.has(key) &&
    original.hasComments({start: original.previousToken(close), end: close}) &&
    '([{'.includes(original.text[original.previousToken(close) - 1]!)
  )
    slots.set(key, []);

  return slots;
}

/** The layouts of an original's lists, by slot. */
export function layoutsOf(pass: PatchPass, original: Node): Map<string, ListLayout> {
  let layouts = pass.layouts.get(original);

  if (layouts) return layouts;

  const parent = pass.changes.before(original);

  pass.layouts.set(original, (layouts = new Map()));

  for (const [key, slot] of oldSlotsOf(pass, original))
    if (isList(slot) && key !== 'children') layouts.set(key, readLayout(pass, parent, slot, listKindOf(parent, key)!));

  return layouts;
}
