import type {Comment, Node} from '@babel/types';
import {fitsInLine, writeComment, writeTravelling} from './comments.ts';
import {copy, shiftFor, shiftSpace} from './copy.ts';
import {emit} from './emit.ts';
import {countBreaks, spaceBefore, type Entry, type ListLayout, type SpacedComment} from './list-layout.ts';
import {matchItems, type Match} from './list-match.ts';
import {losesSlash, spacingOf, wantsBlankLine, widerSpace, type Spacing} from './list-spacing.ts';
import {hasBreak} from './original.ts';
import type {Placement, PatchPass, Shift} from './pass.ts';
import {listKindOf, type Items, type ListKind} from './slots.ts';

export interface List {
  parent: Node;
  key: string;
  items: Items;
  /** The list that stood here, if one did. */
  layout?: ListLayout | undefined;
  shift: Shift;
  isReshaped?: boolean;
  /** New comments to open the list with. */
  heading?: readonly Comment[];
}

/** Writes a list item by item. The text between two items that are still neighbours is copied. */
class ListWriter {
  readonly #pass: PatchPass;
  readonly #list: List;
  readonly #kind: ListKind;
  readonly #shift: Shift;
  readonly #entries: Entry[];
  readonly #matches: Match[];
  readonly #owned: Set<Entry | undefined>;
  readonly #spacing: Spacing;
  /** The first entry whose detached comments are still to be written. */
  #unread = 0;
  /** The space of the entries that were skipped since the last thing written. */
  #carried = '';
  /** How the line of the last thing written ended in the source. */
  #lineEnd: string | undefined;
  #isEmpty = true;
  #isAfterComment = false;
  /** The last thing written is a comment whose code is gone. */
  #isAfterApart = false;

  readonly #isClaimed = ({comment}: SpacedComment): boolean => this.#pass.comments.isClaimed(comment);

  constructor(pass: PatchPass, list: List) {
    const {layout, parent, items} = list;

    this.#pass = pass;
    this.#list = list;
    this.#kind = layout?.kind ?? listKindOf(parent, list.key)!;
    this.#shift = layout?.kind.isEnclosed && layout.kind.separator ? shiftFor(pass, layout, list.shift) : list.shift;
    this.#entries = layout?.entries ?? [];
    this.#matches = [...matchItems(pass, items, layout), layout ? {slot: this.#entries.length - 1} : {}];
    this.#owned = new Set(this.#matches.map(({entry}) => entry));
    this.#spacing = spacingOf(pass, parent, items.length + (list.heading?.length ?? 0), layout, this.#shift);
  }

  write(): void {
    const {items} = this.#list;
    const {out, comments} = this.#pass;
    const nextSlots: number[] = [];

    for (let index = items.length; index >= 0; index--)
      nextSlots[index] = this.#matches[index]!.slot ?? nextSlots[index + 1] ?? -1;

    for (let index = 0; index <= items.length; index++) {
      const {entry} = this.#matches[index]!;
      const item = items[index];
      const isCopied = this.#canCopyGap(index);

      if (isCopied && this.#isAmidUntouched(index)) {
        this.#copyWhole(index);
        continue;
      }

      const copyLead = isCopied ? this.#copyGap(index) : undefined;

      if (!isCopied) this.#writeGap(index, nextSlots[index]!);

      const hasAnchor = item && (out.isAtLineStart || comments.anchors.length === 0);

      if (hasAnchor) comments.anchors.push({piece: out.reserve(), indent: out.indent});

      writeTravelling(this.#pass, item, 'above');

      if (copyLead) copyLead();
      else if (index < items.length) this.#writeLead(index, entry);

      if (item) {
        writeTravelling(this.#pass, item, 'before');
        emit(this.#pass, item, this.#placementOf(this.#matches[index]!, isCopied));
        writeTravelling(this.#pass, item, 'after');
      }

      if (hasAnchor) comments.anchors.pop();

      this.#isEmpty = false;
      this.#isAfterComment = false;
    }
  }

  #isIntact(item: Node | null | undefined, old: Entry | undefined): boolean {
    return item === old?.node && this.#pass.changes.isClean(item!);
  }

  #holdsIntactItem(index: number): boolean {
    const item = this.#list.items[index];

    return Boolean(item) && this.#isIntact(item, this.#matches[index]!.entry);
  }

  /** It starts its line, and neither it nor its neighbours changed. Most items of a long list are such. */
  #isAmidUntouched(index: number): boolean {
    const {items, isReshaped} = this.#list;
    const {comments} = this.#pass;

    if (isReshaped || !this.#kind.isEnclosed || this.#shift.from !== this.#shift.to || comments.hasOrphans)
      return false;

    return (
      this.#holdsIntactItem(index) &&
      hasBreak(this.#matches[index]!.entry!.space) &&
      !comments.travelling.has(items[index]!) &&
      this.#holdsIntactItem(index - 1) &&
      this.#holdsIntactItem(index + 1) &&
      this.#canCopyGap(index + 1)
    );
  }

  /** The item and the gap before it, without asking what its place needs. */
  #copyWhole(index: number): void {
    const pass = this.#pass;
    const slot = this.#matches[index]!.slot!;

    pass.out.trustOpenEnd();
    copy(pass, this.#entries[slot - 1]!.end, this.#entries[slot]!.end, this.#shift);
    pass.written.add(this.#list.items[index]!);
    this.#unread = slot + 1;
  }

  #placementOf({slot, entry}: Match, hasOldNeighbour: boolean): Placement {
    const isFromHere = entry?.node && this.#list.layout?.indexes.has(entry.node);
    const old = isFromHere ? entry.node : this.#entries[slot ?? -1]?.node;

    return {old, shift: old ? this.#shift : undefined, isReshaped: this.#list.isReshaped || !hasOldNeighbour};
  }

  #hasTrailingSeparator(): boolean {
    const {items} = this.#list;

    // A final hole exists only through its comma, and a rest element allows none.
    if (items.at(-1) === null) return true;

    return (
      items.at(-1)?.type !== 'RestElement' &&
      this.#kind.separator === ',' &&
      (this.#entries.at(-1)?.separatorAt ?? -1) >= 0
    );
  }

  #canCopyGap(index: number): boolean {
    const {items, heading} = this.#list;
    const {slot, entry} = this.#matches[index]!;
    const previous = this.#matches[index - 1];

    if (slot === undefined || slot !== (previous ? (previous.slot ?? -2) : -1) + 1) return false;

    if (this.#spacing.isExpanded || (index === 0 && heading?.length)) return false;

    if (index === items.length && losesSlash(this.#pass, this.#list.parent, this.#list.layout!)) return false;

    if (this.#pass.comments.travelling.get(items[index - 1]!)?.below.length) return false;

    const here = this.#entries[slot]!;
    const before = this.#entries[slot - 1];

    if (previous?.entry !== before || (index < items.length && entry !== here)) return false;

    if (index === items.length && this.#kind.separator && this.#hasTrailingSeparator() !== here.separatorAt >= 0)
      return false;

    return !before?.tail.some(this.#isClaimed) && !here.lead.some(this.#isClaimed);
  }

  /** Copies up to the item's own comments, and returns what copies the rest. */
  #copyGap(index: number): () => void {
    const pass = this.#pass;
    const {items, layout} = this.#list;
    const slot = this.#matches[index]!.slot!;
    const entry = this.#entries[slot]!;
    const before = this.#entries[slot - 1];
    const isSettled = before && this.#isIntact(items[index - 1], before) && this.#isIntact(items[index], entry);
    const guard = this.#kind.separator || isSettled ? -1 : entry.separatorAt;
    const split =
      entry.lead[0]?.comment.start ??
      (entry.separatorAt === entry.start - 1 && !this.#kind.separator ? entry.separatorAt : entry.start);

    // A guarding `;` is left out, for the output to put back if the new neighbours need it.
    const copyPart = (start: number, end: number): void => {
      const hasGuard = start <= guard && guard < end;

      copy(pass, start, hasGuard ? guard : end, this.#shift);

      if (hasGuard) copy(pass, guard + 1, end, this.#shift);
    };

    if (isSettled) pass.out.trustOpenEnd();

    copyPart(before?.end ?? layout!.start, split);
    this.#unread = slot + 1;

    return () => copyPart(split, entry.start);
  }

  #writeGap(index: number, nextSlot: number): void {
    const {items, heading = []} = this.#list;
    const isEnd = index === items.length;

    const previous = this.#matches[index - 1]?.entry;

    if (index > 0) this.#closeItem(index - 1, isEnd);

    this.#lineEnd = previous && this.#pass.original.lineEndAfter(previous.end);

    // The ends of a bare list touch code that a comment could break. Its comments are placed as orphans.
    const canHoldComments = this.#kind.isEnclosed || (index > 0 && !isEnd);

    for (; this.#unread <= nextSlot; this.#unread++) {
      const entry = this.#entries[this.#unread]!;

      if (canHoldComments) this.#writeComments(entry.detached);

      if (this.#unread < nextSlot) this.#skip(entry, canHoldComments);
    }

    const replaced = this.#entries[this.#matches[index]!.slot ?? -1];

    if (replaced && !isEnd && !this.#owned.has(replaced)) this.#skip(replaced, canHoldComments);

    if (index === 0) this.#writeComments(heading.map((comment) => ({comment, space: '\n', isBeforeSeparator: false})));

    if (!isEnd) this.#writeSpace(this.#spaceFor(index, nextSlot), this.#startsWithLineOfItsOwn(index));
    else if (!this.#isEmpty || this.#keepsClosingWhenEmpty()) this.#writeAfterLine(this.#spacing.closing);
  }

  /** On the line of the opening bracket, the item's comment would seem to be about that line. */
  #startsWithLineOfItsOwn(index: number): boolean {
    return this.#kind.isEnclosed && hasBreak(this.#matches[index]!.entry?.lead[0]?.space ?? '');
  }

  #keepsClosingWhenEmpty(): boolean {
    const {parent} = this.#list;

    return parent.type === 'JSXOpeningElement'
      ? parent.selfClosing
      : parent.type === 'Program' && Boolean(parent.interpreter);
  }

  #isSeparatorDeferred(index: number): boolean {
    return Boolean(this.#list.layout?.isSeparatorFirst) && index < this.#list.items.length;
  }

  #closeItem(index: number, isLast: boolean): void {
    const pass = this.#pass;
    const {separator, isEnclosed} = this.#kind;
    const tail = this.#unclaimed(isLast && !isEnclosed ? [] : this.#matches[index]!.entry?.tail);
    const staysBefore = ({isBeforeSeparator, comment}: SpacedComment): boolean =>
      isBeforeSeparator && fitsInLine(comment);

    const writeTail = (comments: SpacedComment[]): void => {
      for (const {space, comment} of comments) {
        pass.out.write(hasBreak(space) ? ' ' : space);
        writeComment(pass, comment);
      }
    };

    writeTail(tail.filter(staysBefore));

    if (isLast ? this.#hasTrailingSeparator() : !this.#isSeparatorDeferred(index + 1))
      pass.out.write(separator === ',' ? separator : separator && ` ${separator}`);

    writeTail(tail.filter((spaced) => !staysBefore(spaced)));
    writeTravelling(pass, this.#list.items[index], 'below');
  }

  #unclaimed(comments: SpacedComment[] = []): SpacedComment[] {
    return comments.filter((spaced) => !this.#isClaimed(spaced));
  }

  /** Passes an entry that left this place. Its comments stay, unless they follow it. */
  #skip(entry: Entry, canHoldComments: boolean): void {
    const {changes, comments} = this.#pass;
    const space = shiftSpace(spaceBefore(entry), this.#shift);
    const isOpening = entry === this.#entries[0] && entry.detached.length === 0;

    if (!isOpening) this.#carried = widerSpace(this.#carried, space);

    if (!canHoldComments || this.#owned.has(entry)) return;

    const hasMoved = entry.node && changes.isUsed(entry.node);
    const inner = hasMoved ? [] : comments.orphansIn(entry);
    const tail = entry.tail.map(({comment}) => comment).filter((comment) => !hasMoved || comments.isOrphan(comment));
    const between = this.#spacing.between(this.#unread);
    const lead = hasMoved ? [] : entry.lead;

    this.#writeComments(lead.map((spaced, index) => (index || !isOpening ? spaced : {...spaced, space: between})));

    for (const comment of [...inner, ...tail]) if (!comments.isClaimed(comment)) this.#writeComment(comment, between);
  }

  #writeComments(comments: SpacedComment[]): void {
    for (const {comment, space} of this.#unclaimed(comments)) {
      const isOwnSpace = this.#pass.original.commentAt(comment.start!) === comment && !this.#spacing.isExpanded;

      this.#writeComment(comment, isOwnSpace ? shiftSpace(space, this.#shift) : this.#spacing.between(0));
    }
  }

  #writeComment(comment: Comment, space: string): void {
    const isApart = this.#pass.comments.apart.has(comment);

    this.#isAfterApart &&= !isApart;
    this.#writeSpace(space);
    writeComment(this.#pass, comment);
    this.#isAfterApart = isApart;
    this.#isAfterComment = true;
    this.#lineEnd = comment.end === undefined ? undefined : this.#pass.original.lineEndAfter(comment.end);
  }

  /** In a file with mixed line ends, each line that stays keeps its own. */
  #writeAfterLine(space: string): void {
    this.#pass.out.write(this.#lineEnd ? space.replace(/\r\n?|\n/, this.#lineEnd) : space);
  }

  #writeSpace(space: string, needsLine = false): void {
    const carried = this.#spacing.isExpanded ? '' : this.#carried;
    const {opening} = this.#spacing;
    const {parent} = this.#list;

    // An empty line under the old first statement still sets a hashbang off.
    const first = parent.type === 'Program' && parent.interpreter ? widerSpace(space, opening) : opening;

    const keepsOpening =
      this.#isEmpty && !(needsLine && !hasBreak(first) && this.#list.layout && parent.type !== 'Program');
    const wider = keepsOpening ? first : widerSpace(carried, space);

    this.#writeAfterLine(this.#isAfterApart && countBreaks(wider) === 1 ? this.#pass.style.lineEnd + wider : wider);
    this.#isAfterApart = false;
    this.#carried = '';
    this.#isEmpty = false;
  }

  #spaceFor(index: number, nextSlot: number): string {
    const {items} = this.#list;
    const {slot, entry, after} = this.#matches[index]!;
    const previous = this.#matches[index - 1];
    const next = this.#entries[nextSlot];
    const usual = this.#spacing.between(nextSlot);
    const nextSpace = next && shiftSpace(spaceBefore(next), this.#shift);

    if (
      !entry &&
      this.#list.parent.type === 'TSIntersectionType' &&
      items[index]?.type === 'TSTypeLiteral' &&
      index > 0
    )
      return ' ';

    if (this.#spacing.isExpanded && !entry) return this.#partStatements(index, usual);

    // The space under a heading goes to the first item after it.
    if (this.#isAfterComment && next?.detached.length && next.node && !this.#spacing.isExpanded) return nextSpace!;

    const hasOwnSpace = slot !== undefined && slot > 0 && !this.#spacing.isExpanded;

    if (hasOwnSpace) {
      const isAfterNew = previous?.slot === undefined && items[index - 1];
      // The file has shown how it parts its imports from the rest.
      const wasAfterImport = [items[index - 1], this.#entries[slot - 1]!.node].every(
        (node) => node?.type === 'ImportDeclaration',
      );

      return isAfterNew && !wasAfterImport ? this.#partStatements(index, nextSpace!) : nextSpace!;
    }

    if (!entry || !after || (after.node !== items[index - 1] && after !== previous?.entry))
      return this.#partStatements(index, usual);

    return hasBreak(usual) && countBreaks(spaceBefore(entry)) > 1 ? this.#pass.style.lineEnd + usual : usual;
  }

  #partStatements(index: number, space: string): string {
    const previous = this.#list.items[index - 1];
    const isParted =
      this.#kind.isBody && previous && countBreaks(space) === 1 && wantsBlankLine(previous, this.#list.items[index]!);

    return isParted ? this.#pass.style.lineEnd + space : space;
  }

  #writeLead(index: number, entry: Entry | undefined): void {
    const pass = this.#pass;
    const lead = entry && (this.#kind.isEnclosed || index > 0) ? entry.lead : [];
    const shift = {from: lead.length > 0 ? pass.original.indentAt(entry!.start) : '', to: pass.out.indent};

    for (const [at, {comment}] of lead.entries()) {
      if (pass.comments.isClaimed(comment)) continue;

      writeComment(pass, comment);
      pass.out.write(shiftSpace(lead[at + 1]?.space ?? entry!.space, shift));
    }

    if (index > 0 && this.#isSeparatorDeferred(index)) pass.out.write(`${this.#kind.separator} `);
  }
}

/** A destructured parameter that has lost its neighbours does not need the lines that the list took. */
function hugsItsParentheses({original}: PatchPass, {key, items, layout}: List): boolean {
  const isAlone = key === 'params' && items.length === 1 && items[0]?.type === 'ObjectPattern';

  return isAlone && layout !== undefined && layout.entries.length > 2 && !original.hasComments(layout);
}

export function emitList(pass: PatchPass, list: List): void {
  new ListWriter(pass, hugsItsParentheses(pass, list) ? {...list, layout: undefined} : list).write();
}
