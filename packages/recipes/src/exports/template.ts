// The uses of a script's names in the template of a Vue, Svelte, Astro or MDX file.
import {blank, namesInMarkup, type Part, type Span} from '@coppice/processors/parts';
import {isParseError, parseSource} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {Piece, type Role} from './piece.ts';
import {placesOfWord} from './words.ts';

interface Code extends Span {
  role: Role;
}

const TAG = /<\/?[A-Za-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/g;
const NAME_IN_TAG = /(?<=^<\/?)(?:[A-Z][\w$]*|[\w$]+(?=\.))(?:\.[\w$]+)*(?=[\s/>])/g;
const SVELTE_DIRECTIVE = /(?<=\s(?:use|transition|in|out|animate):)[\w$.]+(?=[\s/>=|])/g;

/** The expression in one of Svelte's blocks, in a spread, or in Vue's double braces. The rest declares names. */
const IN_BRACES = [
  /^\s*#each\s([^]*?)\sas\s/d,
  /^\s*#await\s([^]*?)\s(?:then|catch)\b/d,
  /^\s*@const\s+[\w$]+\s*=([^]*)/d,
  /^\s*(?:#(?:if|key|each|await)\s|:else\s+if\s|@(?:html|render|attach|debug)\s|\.\.\.)([^]*)/d,
];
const IN_LOOP = /\s(?:in|of)\s([^]*)/d;
const DECLARING_ATTRIBUTE = /\s(?:#|v-slot|let:)[^\s=]*\s*=\s*["']?\{?$/;

const holds = (spans: readonly Span[], offset: number): boolean =>
  spans.some(({start, end}) => start <= offset && offset < end);

const spansOf = (text: string, pattern: RegExp, offset = 0): Span[] =>
  Array.from(text.matchAll(pattern), ({index, 0: found}) => ({
    start: offset + index,
    end: offset + index + found.length,
  }));

export class Template {
  readonly #text: string;
  readonly #isVue: boolean;
  readonly #filename: string;
  readonly #isUnread: boolean;
  readonly #tags: Span[];
  /** Where a word may be a name. The rest is prose. */
  readonly #active: Span[];
  readonly #code: Code[];
  readonly #pieces = new Map<Code, Piece | undefined>();

  constructor(text: string, path: string, parts: readonly Part[]) {
    const partsOf = (...kinds: Part['kind'][]): Part[] => parts.filter(({kind}) => kinds.includes(kind));
    const expressions = partsOf('expression');
    const markup = blank(text, partsOf('script', 'style', 'expression'));

    this.#text = text;
    this.#isVue = /\.vue$/i.test(path);
    this.#filename = /\.(?:astro|mdx)$/i.test(path) ? 'part.tsx' : 'part.ts';
    this.#isUnread = parts.some((part) => part.kind === 'script' && part.outside?.isUnread);
    this.#tags = spansOf(markup, TAG);
    this.#active = [...this.#tags, ...expressions, ...partsOf('foreign', ...(this.#isVue ? ['style' as const] : []))];

    const inTags = (pattern: RegExp, role: Role): Code[] =>
      this.#tags
        .flatMap(({start, end}) => spansOf(markup.slice(start, end), pattern, start))
        .map((span) => ({...span, role}));

    // A tag in MDX may stand in an example.
    const tags = /\.mdx$/i.test(path) ? [] : [...inTags(NAME_IN_TAG, 'tag'), ...inTags(SVELTE_DIRECTIVE, 'expression')];

    this.#code = [...tags, ...expressions.flatMap((span) => this.#codeIn(span) ?? [])];
  }

  /** The code that holds the word, as far as it can be parsed. */
  piecesWith(word: string): Piece[] {
    return this.#codeWith(word).flatMap((code) => this.#parse(code) ?? []);
  }

  /** May the template use or declare the name in a way that `piecesWith` does not show? */
  hides(name: string): boolean {
    const text = this.#text;
    const read = this.#codeWith(name).filter((code) => this.#parse(code));
    const isAttribute = (offset: number): boolean =>
      /^="|^=\{/.test(text.slice(offset + name.length, offset + name.length + 2)) && holds(this.#tags, offset);

    return (
      this.#isUnread ||
      this.#isSpelledOtherwise(name) ||
      placesOfWord(text, name).some((at) => holds(this.#active, at) && !holds(read, at) && !isAttribute(at))
    );
  }

  /** Vue takes `<my-list>` for `MyList`, and `v-focus` for `vFocus`. */
  #isSpelledOtherwise(name: string): boolean {
    const words = this.#isVue ? this.#text.match(/(?<=<)[a-z][\w-]*|(?<=\s)v-[\w-]+/g) : undefined;

    return namesInMarkup(words?.join(' ') ?? '').has(name);
  }

  #codeWith(word: string): Code[] {
    return this.#code.filter(({start, end}) => this.#text.slice(start, end).includes(word));
  }

  #codeIn({start, end}: Span): Code | undefined {
    const code = this.#text.slice(start, end);
    const before = this.#text.slice(Math.max(0, start - 100), start);
    const isInTag = holds(this.#tags, start);

    if (isInTag && DECLARING_ATTRIBUTE.test(before)) return undefined;

    // `<List {items} />` names the prop too.
    if (isInTag && /\s\{$/.test(before) && /^\s*[\w$]+\s*$/.test(code)) return undefined;

    if (this.#isVue && !isInTag) return {start: start + 1, end: end - 1, role: 'expression'};

    const forms = this.#isVue ? (/\sv-for\s*=\s*["']$/.test(before) ? [IN_LOOP] : []) : IN_BRACES;
    const [from, to] = forms.map((form) => form.exec(code)?.indices?.[1]).find(Boolean) ?? [0, code.length];

    return {start: start + from, end: start + to, role: 'expression'};
  }

  #parse(code: Code): Piece | undefined {
    return memo(this.#pieces, code, () => {
      const source = `(${this.#text.slice(code.start, code.end)}\n)`;

      try {
        return new Piece(parseSource(source, {filename: this.#filename, isModule: true}), code.role, code.start - 1);
      } catch (error) {
        if (isParseError(error)) return undefined;

        throw error;
      }
    });
  }
}
