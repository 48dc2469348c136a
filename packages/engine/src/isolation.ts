// When the guard refuses the fixes of a rule whose matches stand alone, this finds the match at fault, so that the
// others are still fixed. Matches are known by their order, since the text around them changes.

/** Each costs several passes over the text. A rule that fails more often is itself at fault. */
const MOST_REFUSED = 20;

export class Isolation {
  /** The first matches of the text, which stay as they are. */
  #skipped = 0;
  #allowed = Infinity;
  #refused = 0;
  #offered = 0;

  /** Call it before each pass. */
  restart(): void {
    this.#offered = 0;
  }

  /** Asked for each match in turn. */
  admits(): boolean {
    const index = this.#offered++;

    return index >= this.#skipped && index < this.#skipped + this.#allowed;
  }

  get #admitted(): number {
    return Math.min(this.#allowed, this.#offered - this.#skipped);
  }

  /** This pass left matches for a later one. */
  get hasMore(): boolean {
    return this.#offered > this.#skipped + this.#allowed;
  }

  /** A match was found at fault. */
  get hasRefused(): boolean {
    return this.#refused > 0;
  }

  accept(): void {
    this.#allowed *= 2;
  }

  /** The fixes of the pass changed nothing. */
  passOver(): void {
    this.#skipped += this.#admitted;
  }

  /** `narrowed` means that the next pass tries fewer matches. `found` means that the only one of this pass is at fault. */
  refuse(): 'narrowed' | 'found' | 'hopeless' {
    if (this.#admitted > 1) {
      this.#allowed = Math.ceil(this.#admitted / 2);

      return 'narrowed';
    }

    this.#skipped++;

    return ++this.#refused < MOST_REFUSED ? 'found' : 'hopeless';
  }
}
