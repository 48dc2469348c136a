// The strings that a script adds to its places, and the edits that keep each on its target.
import {pathFrom, relativePath} from '@coppice/paths';
import type {BindingTable, Node} from '@coppice/syntax';
import type {Edit} from '@coppice/syntax/text';
import {decodePath, namesFolder, splitSuffix} from '../../resolver.ts';
import {encodePath} from '../../specifiers.ts';
import {escapeFor, foldersIn, headOf, pieceOf, respellArguments, spellLike, type Piece} from './literals.ts';
import type {Joint, Meaning, Place, Surroundings} from './model.ts';
import {originOf} from './origins.ts';

const ADDRESS = /^(?:[a-z][\w+.-]*:|[/#?]|$)/i;

export class Additions {
  readonly edits: Edit[] = [];
  /** What is computed at the end of a path, and the place that it is added to. */
  readonly openEnds = new Map<Node, {base: Place; joint: Joint; whole: Node}>();
  readonly #source: string;
  readonly #table: BindingTable;
  readonly #around: Surroundings;

  constructor(source: string, table: BindingTable, around: Surroundings) {
    this.#source = source;
    this.#table = table;
    this.#around = around;
  }

  /** Does it now lead to another place than the one that it meant? */
  isStray(meaning: Meaning | undefined): boolean {
    return meaning?.kind === 'place' && meaning.after !== this.#around.after(meaning.before);
  }

  /** `join(__dirname, name)` has no string to change, and gets one. */
  beforeComputed(base: Place, [first, next]: readonly Node[]): Place {
    const head = next && (this.#pieceOf(next) ?? this.#foldersAtStartOf(next));

    if (!next || head || !this.isStray(base)) return base;

    const after = this.#around.after(base.before);
    const quote = /(?:from|require\()\s*(['"])/.exec(this.#source)?.[1] ?? `'`;
    const text = `, ${quote}${escapeFor(quote, relativePath(base.after, after))}${quote}`;

    if (first!.extra?.parenthesized) return base;

    this.edits.push({start: first!.end!, end: first!.end!, text});

    return {...base, after};
  }

  /** A string, or a constant that holds one for this use alone. */
  #pieceOf(node: Node): Piece | undefined {
    const binding = this.#table.referenceOf(node)?.binding;
    const origin = binding?.references.length === 1 && !binding.isExported ? originOf(binding) : undefined;

    return pieceOf(origin && 'node' in origin && !origin.member ? origin.node : node, this.#source);
  }

  #foldersAtStartOf(node: Node): Piece | undefined {
    const head = headOf(node, this.#source);

    return head && foldersIn(head);
  }

  /** Undefined if any part is computed. The parts before that one follow all the same. */
  addAll(base: Place, parts: readonly Node[], joint: Joint, whole: Node): Place | undefined {
    const [first] = parts;

    if (!first) return base;

    const count = parts.findIndex((part) => !pieceOf(part, this.#source));
    const written = parts.slice(0, count < 0 ? undefined : count).map((part) => pieceOf(part, this.#source)!);
    const pieces = written.length > 0 ? written : [this.#pieceOf(first)].filter((piece) => piece !== undefined);
    const rest = parts.slice(pieces.length);

    if (pieces.length > 0) {
      const place = this.add(base, pieces, joint, rest.length === 0);

      return place && this.addAll(place, rest, joint, whole);
    }

    const folders = this.#foldersAtStartOf(first);
    const known = folders ? this.add(base, [folders], joint, false) : base;

    // Only what ends the path, and is all of that end, can be a helper's parameter.
    if (known) this.openEnds.set(folders || parts.length > 1 ? whole : first, {base: known, joint, whole});

    return undefined;
  }

  add(base: Place, pieces: readonly Piece[], joint: Joint, isLast: boolean): Place | undefined {
    const written = pieces.map(({text}) => text).join('/');
    const [name, suffix] = joint === 'url' ? splitSuffix(written) : [written, ''];
    const plain = joint === 'url' ? decodePath(name) : name;

    if (joint === 'url' && (ADDRESS.test(written) || this.#around.namesModule(written))) return undefined;

    if (joint === 'resolve' && pieces.some(({text}) => text.startsWith('/'))) return undefined;

    if (joint === 'text' && !base.endsInSlash && !written.startsWith('/')) return undefined;

    const before = pathFrom(base.before, `./${plain}`);
    const after = isLast ? this.#around.afterLoose(before) : this.#around.after(before);
    const endsInSlash = joint === 'url' ? namesFolder(name) : joint !== 'resolve' && name.endsWith('/');

    if (pathFrom(base.after, `./${plain}`) !== after) {
      // Vite takes only a URL that starts with a dot for a file.
      const path = spellLike(joint === 'url' ? name.replace(/^\.\.\//, './') : name, base.after, after);
      const text = joint === 'url' ? encodePath(endsInSlash && !namesFolder(path) ? `${path}/` : path) + suffix : path;

      if (pieces.length > 1) this.edits.push(...respellArguments(pieces, path, this.#source));
      else this.edits.push({...pieces[0]!, text: escapeFor(pieces[0]!.quote, text)});
    }

    return {kind: 'place', before, after, endsInSlash};
  }

  addOpen(base: Place, folders: Piece | undefined, end: Node, whole: Node): undefined {
    const known = folders ? this.add(base, [folders], 'text', false) : base;

    if (known) this.openEnds.set(end, {base: known, joint: 'text', whole});
  }
}
