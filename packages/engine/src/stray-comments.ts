// The part of the guard that asks whether each comment still stands with its own code.
import type {History} from '@coppice/patcher';
import {
  childKeysOf,
  CommentOwners,
  coveredLine,
  expectsError,
  fieldsOf,
  isDocComment,
  isToolDirective,
  someNode,
  sourceOf,
  type Comment,
  type File,
  type Node,
} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';

export interface Range {
  start: number;
  end: number;
}

/** A comment that a fix parted from its code. The range holds both, in the old text. */
export interface Stray extends Range {
  comment: Comment;
  /** Tools read it, its code is still there, and it now applies to other code. No rule can have meant that. */
  isHarmful: boolean;
}

// Enough to tell two lines apart, without making a minified file quadratic.
const CONTEXT = 160;

/** Code that moves is indented anew, and its comments with it. */
export const wordingOf = ({value}: Comment): string => value.replaceAll(/\s+/g, ' ').trim();

const isWithin = (inner: Range | undefined, {start, end}: Range): boolean =>
  inner !== undefined && start <= inner.start && inner.end <= end;

function addTo(groups: Map<string, Comment[]>, key: string, comment: Comment): void {
  if (groups.has(key)) groups.get(key)!.push(comment);
  else groups.set(key, [comment]);
}

/** The line of a comment up to its start, and the text from its end to the end of the next line. */
function contextOf(text: string, {start, end}: Comment): string {
  const before = text.slice(Math.max(0, start! - CONTEXT), start!);
  const after = text.slice(end!, end! + CONTEXT);
  const lineEnd = after.indexOf('\n', after.search(/\S/));

  return before.slice(before.lastIndexOf('\n') + 1) + (lineEnd < 0 ? after : after.slice(0, lineEnd));
}

/** Leaves out the comments that have the same text in and around them in both files, which is nearly all. */
function withoutSettled(olds: readonly Comment[], oldText: string, news: readonly Comment[], newText: string) {
  const keyOf = (text: string, comment: Comment): string => comment.value + contextOf(text, comment);
  const isInStep = olds.length === news.length;
  const unsettled = olds.map((old, index) => {
    const now = news[index];

    return !isInStep || old.value !== now!.value || contextOf(oldText, old) !== contextOf(newText, now!);
  });

  const waiting = new Map<string, Comment[]>();

  for (const comment of news.filter((_, index) => !isInStep || unsettled[index]))
    addTo(waiting, keyOf(newText, comment), comment);

  const before = olds.filter((old, index) => unsettled[index] && !waiting.get(keyOf(oldText, old))?.pop());

  return {before, after: [...waiting.values()].flat()};
}

/** How many items of a sorted list start before an offset. */
function countBefore<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let low = 0;

  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;

    if (startOf(items[middle]!) < offset) low = middle + 1;
    else high = middle;
  }

  return low;
}

type Pair = readonly [intended: Node, actual: Node];

/** The children of two equal nodes in pairs, with one list for each field. */
function childPairsOf([left, right]: Pair): Pair[][] {
  return childKeysOf(left).map((key) => {
    const [lefts, rights] = [left, right].map((node) => {
      const field = fieldsOf(node)[key];

      if (!Array.isArray(field)) return [field];

      // Text may be joined or split as it is written.
      return key === 'children' ? field.filter((item) => item?.type !== 'JSXText') : field;
    });

    return lefts!.flatMap((child, index): Pair[] =>
      child && child.type === rights![index]?.type ? [[child, rights![index]]] : [],
    );
  });
}

/** A name or a literal that came from the old text, and where it is now. */
interface Survivor {
  old: Range;
  start: number;
}

/** Gives the survivors that start in a range. */
function indexBy(survivors: readonly Survivor[], startOf: (each: Survivor) => number): (range: Range) => Survivor[] {
  const sorted = survivors.toSorted((a, b) => startOf(a) - startOf(b));

  return ({start, end}) => sorted.slice(countBefore(sorted, start, startOf), countBefore(sorted, end, startOf));
}

type SurvivorIndexes = Record<'wereIn' | 'areIn', (range: Range) => Survivor[]>;

class Comparison {
  readonly #intended: File;
  readonly #actual: File;
  readonly #history: History;
  readonly #text: string;
  readonly #owners: CommentOwners;
  readonly #childPairs = new Map<Node, Pair[][]>();
  #indexes: SurvivorIndexes | undefined;

  constructor(intended: File, actual: File, history: History) {
    this.#intended = intended;
    this.#actual = actual;
    this.#history = history;
    this.#text = sourceOf(actual)!.text;
    this.#owners = new CommentOwners(this.#text, actual.program, actual.comments ?? []);
  }

  get #survivors(): SurvivorIndexes {
    if (this.#indexes) return this.#indexes;

    const survivors: Survivor[] = [];
    const pairs: Pair[] = [[this.#intended.program, this.#actual.program]];

    for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
      const [node, {start}] = pair;
      const old = /(?:Identifier|Literal|ThisExpression)$/.test(node.type) && this.#history.rangeOf(node);

      if (old) survivors.push({old, start: start!});

      for (const list of childPairsOf(pair)) for (const child of list) pairs.push(child);
    }

    return (this.#indexes = {
      wereIn: indexBy(survivors, ({old}) => old.start),
      areIn: indexBy(survivors, ({start}) => start),
    });
  }

  survives(range: Range): boolean {
    return this.#survivors.wereIn(range).some(({old}) => isWithin(old, range));
  }

  /** What the rules built for a node of the new text. */
  #intendedFor(target: Node, pair: Pair = [this.#intended.program, this.#actual.program]): Node | undefined {
    if (pair[1] === target) return pair[0];

    for (const list of memo(this.#childPairs, pair[1], () => childPairsOf(pair))) {
      const child = list[countBefore(list, target.start! + 1, ([, {start}]) => start!) - 1];
      const found = child && isWithin(target as Range, child[1] as Range) && this.#intendedFor(target, child);

      if (found) return found;
    }

    return undefined;
  }

  /** Whose a comment is now, which belonged to the code in a range. */
  standingOf(now: Comment, owned: Range, isItem: boolean): 'own' | 'none' | 'other' {
    const {rangeOf} = this.#history;
    const owner = this.#owners.ownerOf(now);

    if (!owner) return 'none';

    const node = this.#intendedFor(owner.node);

    if (!node || someNode(node, (inner) => isWithin(rangeOf(inner), owned))) return 'own';

    const whole = rangeOf(node);

    // From inside an expression that has no place for it any more, it goes to the statement.
    if (!isItem && whole && isWithin(owned, whole)) return 'own';

    return someNode(node, (inner) => rangeOf(inner) !== undefined) ? 'other' : 'own';
  }

  /** Does a directive cover what is left of its old line, and nothing from another? */
  coversTheSame(now: Comment, line: Range): boolean {
    const covered = coveredLine(this.#text, now)!;
    const [was, is] = [
      this.#history.text.slice(line.start, line.end),
      this.#text.slice(covered.start, covered.end),
    ].map((code) => code.trim().replace(/[,;]$/, ''));

    // Any edit of the line may take away the error that is expected.
    if (was === is || expectsError(now)) return was === is;

    const starts = (offset: number, {start, end}: Range): boolean => start <= offset && offset < end;
    const {wereIn, areIn} = this.#survivors;

    return [...wereIn(line), ...areIn(covered)].every(
      ({old, start}) => starts(old.start, line) === starts(start, covered),
    );
  }
}

/** `onlyHarmful` spares the look at plain words, which a user's plugin may put where it likes. */
export function findStrayComments(intended: File, actual: File, history: History, onlyHarmful: boolean): Stray[] {
  const {text, owners, rangeOf} = history;
  const isJudged = (comment: Comment): boolean => !onlyHarmful || isDocComment(comment) || isToolDirective(comment);
  const olds = history.comments.filter(isJudged);

  if (olds.length === 0) return [];

  const {before, after} = withoutSettled(olds, text, (actual.comments ?? []).filter(isJudged), sourceOf(actual)!.text);
  const comparison = new Comparison(intended, actual, history);
  const byWording = new Map<string, Comment[]>();
  const strays: Stray[] = [];

  for (const comment of after) addTo(byWording, wordingOf(comment), comment);

  for (const comment of before) {
    const owner = owners.ownerOf(comment);
    const owned = owner && rangeOf(owner.node);
    const line = coveredLine(text, comment);
    const candidates = byWording.get(wordingOf(comment)) ?? [];

    const stray = (code: Range, isHarmful: boolean): number =>
      strays.push({
        comment,
        start: Math.min(comment.start!, code.start),
        end: Math.max(comment.end!, code.end),
        isHarmful,
      });

    const isGoneWithItsCode = history.removed.has(comment);

    if (isGoneWithItsCode) {
      if (line && !onlyHarmful && comparison.survives(line)) stray(line, false);

      continue;
    }

    const around = owner || line || onlyHarmful ? undefined : rangeOf(owners.neighboursOf(comment).parent);

    // One without an owner is still about something in the node that holds it.
    if (
      around &&
      candidates.length > 0 &&
      candidates.every((now) => comparison.standingOf(now, around, false) === 'other')
    )
      stray(comment as Range, false);

    const standings = new Set<string>();
    const isOwn = (now: Comment): boolean =>
      standings.add(comparison.standingOf(now, owned!, owner!.isItem)).has('own');
    const found = owned ? candidates.findIndex(isOwn) : -1;
    const matches = found < 0 ? candidates : candidates.splice(found, 1);

    if (owned && standings.size > 0 && !standings.has('own')) {
      const survives = comparison.survives(owned);
      const isTakenOver = !standings.has('none');
      const isRead = isDocComment(comment) || isToolDirective(comment);

      // An empty line does not keep a compiler from giving JSDoc to the next declaration.
      if (isRead || (survives ? isTakenOver || owner.isItem : isTakenOver && !owner.isShared))
        stray(owned, survives && isTakenOver && isRead);
    } else if (line && !onlyHarmful && !matches.some((now) => comparison.coversTheSame(now, line))) {
      stray(line, false);
    }
  }

  return strays;
}
