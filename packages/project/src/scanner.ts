// Tells code from comments, strings, regular expressions and JSX text, without parsing.
import {memo} from '@coppice/syntax/text';

export interface ScanVisitor {
  /** Matches the words of interest. */
  words: string;
  word(start: number, word: string): void;
  comment?(start: number, end: number): void;
}

// Written so that a string of megabytes takes no stack.
const STRING = /'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_STOP = /\\[^]|`|\$\{/g;
const LINE_END = /[\n\r]|$/g;
const JSX_START = /<(?:[A-Za-z_$][\w$.:-]*(?:<[^<>]*>)?(?=[\s/>])|(?=>))/y;
const JSX_IN_TAG = /\s*(?:[\w$:.=-]+|"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/|(\/>|[>{]))/y;
const JSX_TEXT_STOP = /[<>{}]/g;
const JSX_END = /<\s*\/[\s\w$.:-]*>/y;
const BEFORE_OPERAND = /(?:^|[^\w$.#])(?:return|typeof|case|in|of|do|else|void|throw|new|delete|yield|await|default)$/;
const BEFORE_CONDITION = /(?:^|[^\w$.])(?:if|while|for|with)\s*$/;
const LONGEST_CONDITION = 2000;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;

  return pattern.exec(text);
}

function endOf(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;

  return pattern.test(text) ? pattern.lastIndex : undefined;
}

type Stops = readonly [outer: RegExp, inner: RegExp];

/** By the words of interest. Scans can share them, since each use sets `lastIndex`. */
const KNOWN_STOPS = new Map<string, readonly [plain: Stops, withJsx: Stops]>();
const MOST_KNOWN_STOPS = 16;

function stopsAt(words: string, hasJsx: boolean): Stops {
  const pairOf = (signs: string): Stops => [
    new RegExp(`[${signs}]|\\b(?:${words})\\b`, 'g'),
    new RegExp(`[${signs}{}]|\\b(?:${words})\\b`, 'g'),
  ];

  if (KNOWN_STOPS.size > MOST_KNOWN_STOPS) KNOWN_STOPS.clear();

  return memo(KNOWN_STOPS, words, () => [pairOf(`'"\`/`), pairOf(`'"\`/<`)] as const)[hasJsx ? 1 : 0];
}

export class Scanner {
  readonly #text: string;
  readonly #visitor: ScanVisitor;
  readonly #outer: RegExp;
  readonly #inner: RegExp;
  /** Each comment's start, by its end. */
  readonly #comments = new Map<number, number>();
  readonly #notJsx = new Set<number>();
  /** Words inside what may turn out not to be JSX wait here. */
  readonly #pending: [start: number, word: string][] = [];
  #openElements = 0;

  constructor(text: string, visitor: ScanVisitor, hasJsx: boolean) {
    this.#text = text;
    this.#visitor = visitor;
    [this.#outer, this.#inner] = stopsAt(visitor.words, hasJsx);
  }

  /** Nothing that starts after `limit` is of interest. */
  scan(limit: number): void {
    this.#code(/^\uFEFF?#!.*/.exec(this.#text)?.[0].length ?? 0, false, limit);
  }

  /** The offset just after the last character of code before `offset`. */
  previousEnd(offset: number): number {
    for (let end = offset; ;) {
      const comment = this.#comments.get(end);

      if (comment !== undefined) end = comment;
      else if (end > 0 && /\s/.test(this.#text[end - 1]!)) end--;
      else return end;
    }
  }

  /** With `isNested`, stops after the brace that closes the code. */
  #code(start: number, isNested: boolean, limit = Infinity): number {
    const text = this.#text;
    const stops = isNested ? this.#inner : this.#outer;
    let depth = 0;

    for (let offset = start; offset <= limit;) {
      const match = matchAt(stops, text, offset);

      if (!match) break;

      const {0: token, index} = match;

      offset = index + token.length;

      if (token === `'` || token === '"') offset = endOf(STRING, text, index) ?? offset;
      else if (token === '/') offset = this.#slash(index);
      else if (token === '`') offset = this.#template(offset);
      else if (token === '<') offset = this.#tryJsx(index) ?? offset;
      else if (token === '{') depth++;
      else if (token !== '}') this.#word(index, token);
      else if (depth-- === 0) return offset;
    }

    return text.length;
  }

  #word(start: number, word: string): void {
    if (this.#text[start - 1] === '$' || this.#text[start - 1] === '#') return;

    if (this.#openElements > 0) this.#pending.push([start, word]);
    else this.#visitor.word(start, word);
  }

  #slash(start: number): number {
    const text = this.#text;
    const next = text[start + 1];

    if (next !== '/' && next !== '*') return (this.#expectsOperand(start) && endOf(REGEXP, text, start)) || start + 1;

    const end = next === '/' ? matchAt(LINE_END, text, start)!.index : text.indexOf('*/', start + 2) + 2;

    if (end < start + 2) return text.length;

    if (!this.#comments.has(end)) this.#visitor.comment?.(start, end);

    this.#comments.set(end, start);

    return end;
  }

  #template(start: number): number {
    for (let offset = start; ;) {
      const match = matchAt(TEMPLATE_STOP, this.#text, offset);

      if (!match) return this.#text.length;

      offset = match.index + match[0].length;

      if (match[0] === '`') return offset;

      if (match[0] === '${') offset = this.#code(offset, true);
    }
  }

  #expectsOperand(offset: number): boolean {
    const end = this.previousEnd(offset);
    const tail = this.#text.slice(Math.max(0, end - 9), end);

    if (tail.endsWith(')')) return this.#endsCondition(end);

    // TypeScript's `value!` ends an operand, and so does `count++`.
    if (/(?:[\]'"`]|\+\+|--|[\w$)\]]!|\d\.)$/.test(tail)) return BEFORE_OPERAND.test(tail.replace(/!$/, ''));

    return !/[\w$\u0080-\uFFFF]$/.test(tail) || BEFORE_OPERAND.test(tail);
  }

  /** The last few characters, which is enough for a keyword. */
  #codeBefore(offset: number): string {
    const end = this.previousEnd(offset);

    return this.#text.slice(Math.max(0, end - 12), end);
  }

  #endsCondition(end: number): boolean {
    for (let offset = end - 1, depth = 0; offset >= Math.max(0, end - LONGEST_CONDITION); offset--) {
      if (this.#text[offset] === ')') depth++;
      else if (this.#text[offset] === '(' && --depth === 0) return BEFORE_CONDITION.test(this.#codeBefore(offset));
    }

    return false;
  }

  /** Type parameters start like an element, and only the attempt to read one tells them apart. */
  #tryJsx(start: number): number | undefined {
    if (!endOf(JSX_START, this.#text, start) || this.#text[start - 1] === '<') return undefined;

    if (this.#notJsx.has(start) || !this.#expectsOperand(start)) return undefined;

    const waiting = this.#pending.length;

    this.#openElements++;

    const end = this.#element(start);

    this.#openElements--;

    if (end === undefined) {
      this.#notJsx.add(start);
      this.#pending.length = waiting;
    } else if (this.#openElements === 0) {
      for (const [offset, word] of this.#pending.splice(0)) this.#visitor.word(offset, word);
    }

    return end;
  }

  #element(start: number): number | undefined {
    let offset = endOf(JSX_START, this.#text, start);

    while (offset !== undefined) {
      const match = matchAt(JSX_IN_TAG, this.#text, offset);

      if (!match) return undefined;

      offset += match[0].length;

      if (match[1] === '/>') return offset;

      if (match[1] === '>') return this.#children(offset);

      if (match[1] === '{') offset = this.#code(offset, true);
    }

    return undefined;
  }

  #children(start: number): number | undefined {
    let offset: number | undefined = start;

    while (offset !== undefined) {
      const match = matchAt(JSX_TEXT_STOP, this.#text, offset);

      if (match?.[0] === '{') {
        offset = this.#code(match.index + 1, true);
      } else if (match?.[0] === '<') {
        const end = endOf(JSX_END, this.#text, match.index);

        if (end) return end;

        offset = this.#element(match.index);
      } else {
        return undefined;
      }
    }

    return undefined;
  }
}
