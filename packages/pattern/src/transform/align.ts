// Which parts of a rewrite are parts of its pattern. Those keep the code that they matched, so only what differs changes.
import {keyOfOrigin} from '@coppice/analysis/imports';
import {childKeysOf, isNode, isSameTree, type Node, types, walk} from '@coppice/syntax';
import {textIn} from './placeholders.ts';
import type {Snippet} from './snippet.ts';

interface Slot {
  node: Node;
  parent: Node | undefined;
  key: string;
}

const commentsOn = ({leadingComments, innerComments, trailingComments}: Node): string =>
  [leadingComments, innerComments, trailingComments].flatMap((list) => list?.map(({value}) => value) ?? []).join('\n');

/** Nodes of one family can hand on their types and decorators. */
function familyOf(node: Node): string {
  if (types.isFunction(node)) return 'Function';

  if (types.isClass(node)) return 'Class';

  return /^(?:Optional)?(?:Call|New)Expression$/.test(node.type) ? 'Call' : node.type;
}

/** Without the inside of placeholders and of imported names. */
function slotsOf(snippet: Snippet): Slot[] {
  const slots: Slot[] = [];

  for (const root of snippet.nodes)
    walk(root, (node, parent, key) => {
      if (key === 'closingElement' || snippet.placeholders.has(node)) return false;

      slots.push({node, parent, key});

      return !snippet.originOf(node);
    });

  return slots;
}

/** What `isSameTree` cannot see: which import a name is, which nameless placeholder, and the comments. */
function fingerprintOf(snippet: Snippet, root: Node): string {
  const marks: unknown[] = [];

  walk(root, (node) => {
    const request = snippet.imported.get(node);

    marks.push(snippet.placeholders.get(node), commentsOn(node), request && keyOfOrigin(snippet.originOf(node)!));
  });

  return JSON.stringify(marks);
}

function wordsIn(snippet: Snippet, root: Node): Set<string> {
  const words = new Set<string>();

  walk(root, (node) => {
    const word = snippet.placeholders.get(node) ?? textIn(node) ?? ('name' in node ? node.name : undefined);

    if (typeof word === 'string') words.add(word);
  });

  return words;
}

export class Alignment {
  /** From a node of the rewrite to one of the pattern that is the same throughout. */
  readonly same = new Map<Node, Node>();
  /** From a node of the rewrite to the one of the pattern that it is an edit of. */
  readonly edited = new Map<Node, Node>();
  readonly #pattern: Snippet;
  readonly #rewrite: Snippet;
  readonly #claimed = new Set<Node>();
  readonly #verdicts = new Map<Node, Map<Node, boolean>>();

  constructor(pattern: Snippet, rewrite: Snippet) {
    this.#pattern = pattern;
    this.#rewrite = rewrite;

    const [sources, targets] = [slotsOf(pattern), slotsOf(rewrite)];
    const isComposite = ({node}: Slot, snippet: Snippet): boolean =>
      childKeysOf(node).some((key) => node[key as keyof Node]) ||
      snippet.originOf(node) !== undefined ||
      snippet.nodes.includes(node);

    for (const target of targets) if (isComposite(target, rewrite)) this.#findSame(target, sources);

    const open = (slots: Slot[], snippet: Snippet): Slot[] =>
      slots.filter(
        (slot) => isComposite(slot, snippet) && !this.#claimed.has(slot.node) && !snippet.originOf(slot.node),
      );

    this.#findEdited(open(sources, pattern), open(targets, rewrite));
  }

  /** Of a field of the pattern and one of the rewrite. */
  isSame(before: unknown, after: unknown): boolean {
    if (Array.isArray(before) && Array.isArray(after))
      return before.length === after.length && before.every((item, index) => this.isSame(item, after[index]));

    if (!isNode(before) || !isNode(after)) return before === after;

    const known = this.#verdicts.get(before) ?? this.#verdicts.set(before, new Map()).get(before)!;

    if (!known.has(after))
      known.set(
        after,
        isSameTree(before, after) && fingerprintOf(this.#pattern, before) === fingerprintOf(this.#rewrite, after),
      );

    return known.get(after)!;
  }

  #findSame({node, key}: Slot, sources: readonly Slot[]): void {
    if (this.#claimed.has(node)) return;

    // An attribute's `{…}` may have matched a string, which fits nowhere else.
    const fits = (source: Slot): boolean =>
      !this.#claimed.has(source.node) &&
      this.isSame(source.node, node) &&
      (node.type !== 'JSXExpressionContainer' || source.key === key);
    const found = sources.find((source) => source.key === key && fits(source)) ?? sources.find(fits);

    if (!found) return;

    this.same.set(node, found.node);

    for (const root of [node, found.node]) walk(root, (inner) => void this.#claimed.add(inner));
  }

  /** The pairs that share the most words go first. Then come those that only stand in the same place. */
  #findEdited(sources: readonly Slot[], targets: readonly Slot[]): void {
    const candidates = targets.flatMap((target) =>
      sources
        .filter(({node}) => familyOf(node) === familyOf(target.node))
        .map((source) => {
          const [before, after] = [wordsIn(this.#pattern, source.node), wordsIn(this.#rewrite, target.node)];
          const shared = [...before].filter((word) => after.has(word)).length;

          return {source, target, likeness: shared / (before.size + after.size || 1)};
        }),
    );

    const isInSamePlace = ({source, target}: (typeof candidates)[number]): boolean =>
      source.key === target.key && (target.parent ? this.edited.get(target.parent) === source.parent : !source.parent);

    const pair = ({source, target}: (typeof candidates)[number]): void => {
      if (this.#claimed.has(source.node) || this.#claimed.has(target.node)) return;

      this.edited.set(target.node, source.node);
      this.#claimed.add(source.node).add(target.node);
    };

    // The layout of a list of type arguments belongs to the code that has it.
    for (const candidate of candidates.toSorted((a, b) => b.likeness - a.likeness))
      if (candidate.likeness > 0 && candidate.target.key !== 'typeArguments') pair(candidate);

    for (const candidate of candidates) if (isInSamePlace(candidate)) pair(candidate);
  }
}
