/** An annotated stretch of the text, by offsets. */
export interface Span {
  value: unknown;
  start: number;
  end: number;
  /** How many spans are open around it. */
  depth: number;
}

/** A document that has been laid out. Spans are in the order in which they open. */
export interface Layout {
  text: string;
  spans: Span[];
}

const isBlank = (code: number): boolean => code === 32 || code === 9;

/** Collects the output. Blanks are held back until text follows them, so no line ends in one. */
export class Writer {
  protected text = '';
  protected blanks = '';
  readonly #lineEnd: string;
  readonly #spans: Span[] = [];
  readonly #open: Span[] = [];
  /** Spans with an edge in the blanks, which moves back if those are dropped. */
  #unsettled: Span[] = [];

  constructor(lineEnd = '\n') {
    this.#lineEnd = lineEnd;
  }

  write(text: string): void {
    let end = text.length;

    while (end > 0 && isBlank(text.charCodeAt(end - 1))) end--;

    if (end === text.length) {
      this.writeExactly(text);
    } else if (end === 0) {
      this.blanks += text;
    } else {
      this.writeExactly(text.slice(0, end));
      this.blanks = text.slice(end);
    }
  }

  /** Writes text whose blanks are content. */
  writeExactly(text: string): void {
    if (this.blanks !== '') {
      this.text += this.blanks;
      this.blanks = '';
    }

    this.text += text;
  }

  /** A line end inside verbatim text. */
  writeLineEnd(): void {
    this.writeExactly(this.#lineEnd);
  }

  breakLine(indentation: string): void {
    this.#dropBlanks();
    this.text += this.#lineEnd;
    this.blanks = indentation;
  }

  openSpan(value: unknown): void {
    const start = this.text.length + this.blanks.length;
    const span = {value, start, end: start, depth: this.#open.length};

    this.#spans.push(span);
    this.#open.push(span);
    this.#unsettled.push(span);
  }

  closeSpan(): void {
    const span = this.#open.pop()!;

    span.end = this.text.length + this.blanks.length;
    this.#unsettled.push(span);
  }

  finish(): Layout {
    this.#dropBlanks();

    return {text: this.text, spans: this.#spans};
  }

  #dropBlanks(): void {
    this.blanks = '';

    if (this.#unsettled.length === 0) return;

    for (const span of this.#unsettled) {
      span.start = Math.min(span.start, this.text.length);
      span.end = Math.min(span.end, this.text.length);
    }

    this.#unsettled = [];
  }
}
