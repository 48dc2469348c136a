// A file of any type as the pieces of code in it.
import {hasParts, partsOf, type Part, type ScriptPart} from '@coppice/processors/parts';
import {parseSource, type Binding, type SourceOptions} from '@coppice/syntax';
import {Piece, type Occurrence} from './piece.ts';
import {Template} from './template.ts';

const isOwn = ({role}: ScriptPart): boolean => role === 'component' || role === 'front-matter';

/** Without `<script setup>`, a Vue template sees only what the component hands to it. */
const templateSeesScripts = (text: string, path: string): boolean =>
  /\.vue$/i.test(path) ? /<script\b(?:"[^"]*"|[^>"])*\ssetup\b/.test(text) : /\.(?:svelte|astro|mdx)$/i.test(path);

export class Document {
  readonly path: string;
  readonly text: string;
  readonly scripts: readonly Piece[];
  readonly #parts: readonly Part[];
  #template: Template | undefined;

  /** Throws the parser's error. */
  constructor(text: string, path: string, facts: SourceOptions) {
    const parse = (part: ScriptPart): Piece => {
      const options = {...facts, filename: `part.${part.extension}`, isModule: part.role !== 'classic'};
      const code = text.slice(part.start, part.end);

      return new Piece(parseSource(code, options), isOwn(part) ? 'module' : 'browser', part.start);
    };

    this.path = path;
    this.text = text;
    this.#parts = partsOf(text, path);
    this.scripts = hasParts(path)
      ? this.#parts.flatMap((part) => (part.kind === 'script' && !part.isTemplated ? parse(part) : []))
      : [new Piece(parseSource(text, {...facts, filename: path}), 'module', 0)];
  }

  /** Every use of a binding, in the file's other scripts and its template too. In Svelte, `$count` uses `count`. */
  usesOf(piece: Piece, binding: Binding): Occurrence[] {
    const own = binding.references.map(({node}) => ({piece, node}));

    return this.#isShared(piece, binding) ? [...own, ...this.undeclaredUsesOf(binding.name)] : own;
  }

  /** Might the binding have a use that `usesOf` does not show? */
  hides(piece: Piece, binding: Binding, name = binding.name): boolean {
    return binding.scope.hasEval || (this.#isShared(piece, binding) && this.#templateOf()?.hides(name) === true);
  }

  /** The uses of a name in the pieces that do not declare it. */
  undeclaredUsesOf(name: string): Occurrence[] {
    const names = /\.svelte$/i.test(this.path) ? [name, `$${name}`] : [name];
    const pieces = [
      ...this.scripts.filter(({role}) => role === 'module'),
      ...(this.#templateOf()?.piecesWith(name) ?? []),
    ];

    return pieces.flatMap((piece) =>
      piece.table.globals.filter(({node}) => names.includes(node.name)).map(({node}) => ({piece, node})),
    );
  }

  /** Could a top-level name be added without changing what any other means? */
  isFree(name: string): boolean {
    return (
      this.scripts.every(({table}) => !table.root.bindings?.has(name)) &&
      this.undeclaredUsesOf(name).length === 0 &&
      !this.#templateOf()?.hides(name)
    );
  }

  /** The string whose text starts at an offset. */
  stringAt(offset: number, value: string): Occurrence | undefined {
    const inScript = this.scripts.find((script) => script.stringAt(offset));
    const piece =
      inScript ??
      this.#templateOf()
        ?.piecesWith(value)
        .find((each) => each.stringAt(offset));

    return piece && {piece, node: piece.stringAt(offset)!};
  }

  #isShared(piece: Piece, {scope}: Binding): boolean {
    return this.#parts.length > 0 && piece.role === 'module' && scope === piece.table.root;
  }

  #templateOf(): Template | undefined {
    if (templateSeesScripts(this.text, this.path)) this.#template ??= new Template(this.text, this.path, this.#parts);

    return this.#template;
  }
}
