import type {Node} from '@babel/types';
import {layOut} from '@coppice/doc/internals';
import type {LayoutOptions, Doc, Layout, Writer} from '@coppice/doc/internals';
import {printCommentsInParens} from './comments/in-parens.ts';
import type {Note, NoteTable} from './comments/notes.ts';
import {printDangling, printLeading, printTrailing} from './comments/print.ts';
import {NONE, type Maybe, type NodeOf} from './kinds.ts';
import {NODE_PRINTERS} from './nodes/index.ts';
import type {Style} from './style.ts';
import {endsLine, followsEmptyLine, isNextLineEmpty, spansLines, startsLine} from './text.ts';

/** What a parent tells a child about the place that it gets. */
export type Hint = 'first-argument' | 'last-argument' | 'assigned' | 'chain-tail';

/**
 * Builds a node's document, without its parentheses and its leading and trailing comments. Optional blanks stand
 * only at the edges of strings, and text whose blanks matter is `verbatim`, so a writer can drop the former.
 */
export type NodePrinter<Of = Node> = (node: Of, printer: Printer, hint?: Hint) => Doc;

export type NodePrinters = {[Type in Node['type']]?: NodePrinter<NodeOf<Type>>};

export interface PrinterOptions {
  /** The text that the nodes' positions refer to. Empty lines and open objects are taken from it. */
  text?: string;
  notes?: NoteTable;
  /** The parents of the first node to be printed, outermost first. */
  ancestors?: readonly Node[];
  /**
   * Asked first about every node, with `stack` ending in its parent. Its answer includes any parentheses,
   * unless the parent has put its own.
   */
  intercept?: (node: Node, printer: Printer, isWrapped?: boolean) => Doc | undefined;
  /** Wraps the document of every node, as to link it. */
  decorate?: (node: Node, doc: Doc) => Doc;
}

const BUILT_IN = new Map(Object.entries(NODE_PRINTERS as Record<string, NodePrinter>));

/** Turns one tree into a document. */
export class Printer {
  readonly style: Style;
  readonly fitted: boolean;
  readonly text: string;
  readonly notes: NoteTable;
  /** The node being printed, after its ancestors. */
  readonly stack: Node[];
  /** How many entries of `stack` are outside of what is being printed. */
  readonly base: number;
  /** What ends a statement. */
  readonly semicolon: string;
  /** Calls that were laid out as a chain, one call a line. */
  readonly chains = new Set<Node>();
  /** Whether some key of an object or a class cannot do without quotes. */
  readonly quotedOwners = new Map<Node, boolean>();
  /** Set by a function whose signature cannot stay on the line of the call that tries to hug it. */
  hugRefused = false;
  /** Filled as types are met, since a file has few of them. */
  readonly #printers = new Map<string, NodePrinter>();
  readonly #intercept: PrinterOptions['intercept'];
  readonly #decorate: PrinterOptions['decorate'];
  readonly #printed = new Map<Node, Doc>();

  constructor(
    style: Style,
    {text = '', notes = new Map(), ancestors = NONE, intercept, decorate}: PrinterOptions = {},
  ) {
    this.style = style;
    this.fitted = style.layout === 'fitted';
    this.text = text;
    this.notes = notes;
    this.stack = [...ancestors];
    this.base = ancestors.length;
    this.semicolon = style.semicolons ? ';' : '';
    this.#intercept = intercept;
    this.#decorate = decorate;
  }

  /** The parent of the node being printed. */
  get parent(): Node | undefined {
    return this.stack[this.stack.length - 2];
  }

  /** Its grandparent for 2, and so on. */
  up(levels: number): Node | undefined {
    return this.stack[this.stack.length - 1 - levels];
  }

  /** A child of the node being printed, with its parentheses and comments. */
  print(node: Maybe, hint?: Hint): Doc {
    if (!node) return '';

    if (!this.notes.has(node)) return this.printUncommented(node, hint);

    return printCommentsInParens(node, this) ?? this.withComments(node, this.printUncommented(node, hint));
  }

  printUncommented(node: Node, hint?: Hint): Doc {
    const ready = this.#intercept?.(node, this);

    if (ready !== undefined) return this.decorate(node, ready);

    const doc = this.decorate(node, this.printBare(node, hint));

    return this.stack.length > this.base && this.wantsParens(node) ? ['(', doc, ')'] : doc;
  }

  /** For a printer that builds a child's document without `print`. */
  decorate(node: Node, doc: Doc): Doc {
    return this.#decorate ? this.#decorate(node, doc) : doc;
  }

  /** A child without parentheses, for a parent that puts its own around it. */
  printUnwrapped(node: Node): Doc {
    return this.withComments(node, this.decorate(node, this.#intercept?.(node, this, true) ?? this.printBare(node)));
  }

  /** A child without parentheses or comments of its own. */
  printBare(node: Node, hint?: Hint): Doc {
    const print = this.#printers.get(node.type) ?? this.#choosePrinter(node);

    this.stack.push(node);

    const doc = print(node, this, hint);

    this.stack.pop();

    return doc;
  }

  /** For an override: what the built-in printer makes of the node being printed. */
  printDefault(node: Node, hint?: Hint): Doc {
    return (BUILT_IN.get(node.type) ?? this.#unknown(node))(node, this, hint);
  }

  printAll(nodes: readonly Node[] | null | undefined): Doc[] {
    return (nodes ?? NONE).map((node) => this.print(node));
  }

  /** For the parts of a callback. It is printed in two ways, which would double the work at each level of nesting. */
  printOnce(node: Node): Doc {
    if (!this.fitted || node.type === 'Identifier') return this.print(node);

    let doc = this.#printed.get(node);

    if (doc === undefined) this.#printed.set(node, (doc = this.print(node)));

    return doc;
  }

  /** Runs `build` as if `child` were the node being printed. */
  within<Result>(child: Node, build: () => Result): Result {
    this.stack.push(child);

    const result = build();

    this.stack.pop();

    return result;
  }

  /** Does the style put parentheses around this child? */
  wantsParens(child: Node): boolean {
    return this.style.parens(child, this.stack, this.stack.length, this);
  }

  /** Does the node being printed get parentheses? */
  get isParenthesized(): boolean {
    const depth = this.stack.length - 1;

    return depth > this.base && this.style.parens(this.stack[depth]!, this.stack, depth, this);
  }

  withComments(node: Node, doc: Doc): Doc {
    return this.notes.get(node)?.taken === false ? this.commentsAround(node, [doc]) : doc;
  }

  /** For a printer that puts its node's comments inside brackets of its own. They are then not printed outside. */
  takeComments(node: Node, doc: Doc): Doc {
    const notes = this.notes.get(node);

    if (!notes) return doc;

    notes.taken = false;

    const commented = this.commentsAround(node, [doc]);

    notes.taken = true;

    return commented;
  }

  /** `withComments` for a node whose parts its parent still has to tell apart. The first part stays the first. */
  commentsAround(node: Node, [first = '', ...rest]: readonly Doc[]): Doc[] {
    const {before, after} = this.commentsOf(node);

    return [[before, first], ...rest, after];
  }

  /** For a parent that puts a child's comments apart from the child. */
  commentsOf(node: Node): {before: Doc; after: Doc} {
    const notes = this.notes.get(node);

    if (!notes || notes.taken) return {before: '', after: ''};

    const {leading, trailing, dangling, placed} = notes;
    const after = printTrailing(placed ? trailing : [...dangling, ...trailing], Boolean(node.extra?.parenthesized));

    return {before: printLeading(leading), after};
  }

  /** The comments inside a node that stand beside no child. If nobody asks for them, they follow the node. */
  dangling(node: Node): Doc | undefined {
    const notes = this.notes.get(node);

    if (!notes?.dangling.length) return undefined;

    notes.placed = true;

    return printDangling(notes.dangling, this.style.tidy);
  }

  hasComment(node: Maybe): boolean {
    return Boolean(node) && this.notes.has(node!);
  }

  leadingNotes(node: Maybe): readonly Note[] {
    return (node && this.notes.get(node)?.leading) ?? NONE;
  }

  trailingNotes(node: Maybe): readonly Note[] {
    return (node && this.notes.get(node)?.trailing) ?? NONE;
  }

  danglingNotes(node: Maybe): readonly Note[] {
    return (node && this.notes.get(node)?.dangling) ?? NONE;
  }

  /** Does a comment before it end its line? */
  hasCommentAbove(node: Node): boolean {
    return this.leadingNotes(node).some((note) => note.endsLine);
  }

  /** Does a line comment follow it, or one on a line of its own? */
  hasCommentBelow(node: Maybe): boolean {
    return this.trailingNotes(node).some((note) => !note.block || note.startsLine);
  }

  blankBetween(previous: Node, next: Maybe): boolean {
    const decided = next ? this.style.blankBetween?.(previous, next, this) : undefined;
    const {text} = this;
    const {end} = previous;

    if (decided !== undefined || text === '' || typeof end !== 'number') return decided ?? false;

    // In a file without semicolons, the one that guards the next line is the end of this statement.
    if (text[end - 1] === ';' && end - 1 > previous.start! && startsLine(text, end - 1) && !endsLine(text, end))
      return followsEmptyLine(text, Math.min(end - 1, this.leadingNotes(next)[0]?.comment.start ?? end));

    return isNextLineEmpty(text, end);
  }

  /** Has the source a line break between two positions? */
  spansLines(start: number | null | undefined, end: number | null | undefined): boolean {
    return typeof start === 'number' && typeof end === 'number' && spansLines(this.text, start, end);
  }

  /** Lays a document out with the style's width, indentation and line ends. */
  layOut(doc: Doc, options?: LayoutOptions, writer?: Writer): Layout {
    const {width, indentUnit, tabWidth, lineEnd} = this.style;

    return layOut(doc, {width, indentUnit, tabWidth, lineEnd, ...options}, 'pretty', writer);
  }

  #choosePrinter(node: Node): NodePrinter {
    const overrides = (this.style.overrides ?? {}) as Record<string, NodePrinter | undefined>;
    const print =
      (Object.hasOwn(overrides, node.type) ? overrides[node.type] : BUILT_IN.get(node.type)) ?? this.#unknown(node);

    this.#printers.set(node.type, print);

    return print;
  }

  #unknown(node: Node): never {
    const what = typeof node.type === 'string' ? `a node of type '${node.type}'` : `${typeof node} that is not a node`;
    const where = this.stack.findLast((outer) => outer !== node)?.type;

    throw new TypeError(`Cannot print ${what}${where ? ` inside ${where}` : ''}.`);
  }
}
