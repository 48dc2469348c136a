/** Lines start at 1, columns at 0. */
export interface Position {
  line: number;
  column: number;
}

const LINE_END = /\r\n?|[\n\u2028\u2029]/g;
const OTHER_LINE_ENDS = ['\r', '\u2028', '\u2029'];

/** Turns offsets into positions, for trees that were parsed without `loc`. */
export class LineIndex {
  readonly starts: number[] = [0];

  constructor(text: string) {
    LINE_END.lastIndex = 0;

    // `indexOf` is several times as fast, and few texts have other line ends.
    if (OTHER_LINE_ENDS.some((end) => text.includes(end)))
      while (LINE_END.test(text)) this.starts.push(LINE_END.lastIndex);
    else for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;

    while (low < high) {
      const middle = (low + high + 1) >> 1;

      if (this.starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }

    return {line: low + 1, column: offset - this.starts[low]!};
  }

  offsetAt({line, column}: Position): number {
    return (this.starts[line - 1] ?? this.starts.at(-1)!) + column;
  }
}
