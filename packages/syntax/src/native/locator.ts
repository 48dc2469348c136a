import type {SourceLocation} from '@babel/types';
import type {LineIndex} from '../lines.ts';

/** Gives nodes their `loc`. They come nearly in the order of the text, so it steps from the last line that it found. */
export class Locator {
  readonly #starts: readonly number[];
  #line = 0;

  constructor({starts}: LineIndex) {
    this.#starts = starts;
  }

  of(start: number, end: number, identifierName?: string): SourceLocation {
    const starts = this.#starts;
    let line = this.#line;

    while (starts[line]! > start) line--;
    while (line + 1 < starts.length && starts[line + 1]! <= start) line++;

    let last = line;

    while (last + 1 < starts.length && starts[last + 1]! <= end) last++;

    this.#line = line;

    return {
      start: {line: line + 1, column: start - starts[line]!, index: start},
      end: {line: last + 1, column: end - starts[last]!, index: end},
      filename: undefined!,
      identifierName,
    };
  }
}
