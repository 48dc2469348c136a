// Gives names in one file a new spelling, and changes no other byte.
import {nameIn} from '@coppice/project/names';
import {ANY_MEANING, mentionedNames, type Binding, type Edit, type Node} from '@coppice/syntax';
import type {Document} from './document.ts';
import type {Occurrence, Piece} from './piece.ts';
import {placesOfWord} from './words.ts';

/** The two names that a shorthand spells once: `{a}` for `{a: a}`, or for `{a as a}`. */
function pairAround(piece: Piece, node: Node): [first: Node, second: Node, joint: string] | undefined {
  const inner = piece.parentOf(node)!;
  const parent = inner.type === 'AssignmentPattern' && inner.left === node ? piece.parentOf(inner)! : inner;

  if (parent.type === 'ImportSpecifier') return [parent.imported, parent.local, ' as '];

  if (parent.type === 'ExportSpecifier') return [parent.local, parent.exported, ' as '];

  if (parent.type !== 'ObjectProperty' || !parent.shorthand) return undefined;

  return [parent.key, parent.value.type === 'AssignmentPattern' ? parent.value.left : parent.value, ': '];
}

const isTagName = ({piece, node}: Occurrence): boolean =>
  piece.role === 'tag'
    ? piece.parentOf(node)!.type === 'ExpressionStatement'
    : piece.parentOf(node)!.type === 'JSXOpeningElement';

/** The same part of the closing tag, for a part of the name in an opening one. */
function closingTwin(piece: Piece, node: Node): Node | undefined {
  const parent = piece.parentOf(node)!;

  if (parent.type === 'JSXOpeningElement') {
    const element = piece.parentOf(parent)!;

    return element.type === 'JSXElement' ? element.closingElement?.name : undefined;
  }

  const twin = parent.type === 'JSXMemberExpression' ? closingTwin(piece, parent) : undefined;

  if (parent.type !== 'JSXMemberExpression' || twin?.type !== 'JSXMemberExpression') return undefined;

  return parent.object === node ? twin.object : twin.property;
}

export class Renamer {
  readonly #document: Document;
  readonly #names = new Map<Node, {piece: Piece; name: string}>();
  readonly #edits = new Map<string, Edit>();

  constructor(document: Document) {
    this.#document = document;
  }

  /** For an identifier or a string. */
  set({piece, node}: Occurrence, name: string): void {
    const twin = closingTwin(piece, node);

    for (const each of twin ? [node, twin] : [node]) this.#names.set(each, {piece, name});
  }

  /** Puts a plain name in the place of `a.b`. */
  replace({piece, node}: Occurrence, name: string): void {
    const twin = closingTwin(piece, node);

    for (const each of twin ? [node, twin] : [node]) this.add({...piece.spanOf(each), text: name});
  }

  add(edit: Edit): void {
    this.#edits.set(`${edit.start} ${edit.end}`, edit);
  }

  /** Would each use of the binding, and of every other name, go on meaning what it does? */
  canRename(piece: Piece, binding: Binding, name: string): boolean {
    const {scope} = binding;
    const {table} = piece;
    const uses = this.#document.usesOf(piece, binding);

    const isCaptured = (use: Occurrence): boolean => {
      const {scope: inner, isDynamic} = use.piece.table.referenceOf(use.node)!;
      const rival = inner.lookup(name, ANY_MEANING);

      return isDynamic || (rival !== undefined && (use.piece !== piece || scope.contains(rival.scope)));
    };

    const hidesOuter = table.references.some(
      (use) =>
        use.node.name === name && scope.contains(use.scope) && !(use.binding && scope.contains(use.binding.scope)),
    );

    return (
      (scope === table.root ? this.#document.isFree(name) : !scope.bindings?.has(name) && !hidesOuter) &&
      !this.#document.hides(piece, binding) &&
      !(binding.isUsedImplicitly && binding.kind !== 'class') &&
      !uses.some(isCaptured) &&
      // `<chip />` would be an element of the page.
      (/^[A-Z]/.test(name) || !uses.some(isTagName))
    );
  }

  /** Ask `canRename` first. */
  rename(piece: Piece, binding: Binding, name: string): void {
    for (const {id} of binding.declarations) this.set({piece, node: id}, name);

    for (const use of this.#document.usesOf(piece, binding))
      this.set(use, nameIn(use.node) === binding.name ? name : `$${name}`);

    if (binding.scope === piece.table.root && piece.table.isMentioned(binding.name))
      this.#renameInComments(piece, binding.name, name);
  }

  edits(): Edit[] {
    const edits = new Map<number, Edit>();
    const nameOf = (node: Node): string => this.#names.get(node)?.name ?? nameIn(node)!;

    for (const [node, {piece, name}] of this.#names) {
      const {start, end} = piece.spanOf(node);
      const [first, second, joint] = pairAround(piece, node) ?? [];
      const isPlain = first?.type === 'Identifier' && second?.type === 'Identifier';

      if (isPlain && (first.start === second.start || nameOf(first) === nameOf(second))) {
        const span = piece.spanOf({start: first.start, end: second.end});

        edits.set(span.start, {...span, text: [...new Set([nameOf(first), nameOf(second)])].join(joint)});
      } else if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
        // An identifier's node covers its type too.
        const [written] = /^(?:[\p{ID_Continue}$]|\\u\{\w+\}|\\)+/u.exec(this.#document.text.slice(start, end))!;

        edits.set(start, {start, end: start + written.length, text: name});
      } else {
        edits.set(start, {start: start + 1, end: end - 1, text: name});
      }
    }

    return [...this.#edits.values(), ...edits.values()];
  }

  /** In JSDoc's types and links, and not in prose. */
  #renameInComments(piece: Piece, old: string, name: string): void {
    const marker = `${old}$here`;

    for (const comment of piece.file.comments ?? []) {
      const {value} = comment;

      for (const index of placesOfWord(value, old)) {
        const marked = {...comment, value: value.slice(0, index) + marker + value.slice(index + old.length)};
        const start = piece.spanOf(comment).start + '/*'.length + index;

        if (!/[.#/'"-]/.test(value[index - 1] ?? '') && mentionedNames([marked]).has(marker))
          this.add({start, end: start + old.length, text: name});
      }
    }
  }
}
