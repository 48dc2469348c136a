import {fileURLToPath} from 'node:url';
import {pathFrom} from '@coppice/paths';
import {diffLines, splitLines} from '@coppice/reporters/diffs';
import {type Edit, editBetween, LineIndex, type Position} from '@coppice/syntax/text';
import type {Range, TextEdit} from 'vscode-languageserver';
import {TextDocument} from 'vscode-languageserver-textdocument';

const EXTENSIONS: Readonly<Record<string, string>> = {
  javascript: 'js',
  javascriptreact: 'jsx',
  typescript: 'ts',
  typescriptreact: 'tsx',
  markdown: 'md',
};

export function pathOfUri(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** A text that was never saved is linted as a file in `folder`. Other schemes, such as git's old versions, are not. */
export function pathOfDocument({uri, languageId}: TextDocument, folder: string): string | undefined {
  return uri.startsWith('untitled:')
    ? pathFrom(folder, `untitled.${EXTENSIONS[languageId] ?? languageId}`)
    : pathOfUri(uri);
}

/** One version of a document. It translates between the linter's positions and the protocol's, which count lines differently. */
export class Source {
  readonly uri: string;
  readonly version: number;
  /** Without a byte order mark, as the linter wants it. */
  readonly text: string;
  readonly #document: TextDocument;
  readonly #shift: number;
  #lines: LineIndex | undefined;

  constructor(uri: string, version: number, text: string) {
    this.uri = uri;
    this.version = version;
    this.#shift = Number(text.startsWith('\uFEFF'));
    this.text = text.slice(this.#shift);
    this.#document = TextDocument.create(uri, '', version, text);
  }

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }

  offsetOf({line, column}: Position): number {
    return Math.min(this.text.length, (this.lines.starts[Math.max(0, line - 1)] ?? this.text.length) + column);
  }

  rangeOf(start: number, end: number): Range {
    return {start: this.#document.positionAt(start + this.#shift), end: this.#document.positionAt(end + this.#shift)};
  }

  /** Nearly always both count alike, and no lines need to be found. */
  rangeBetween(start: Position, end: Position): Range {
    const isAlike = this.#shift === 0 && !this.text.includes('\u2028') && !this.text.includes('\u2029');
    const convert = ({line, column}: Position): Range['start'] => ({line: line - 1, character: column});

    return isAlike
      ? {start: convert(start), end: convert(end)}
      : this.rangeOf(this.offsetOf(start), this.offsetOf(end));
  }

  toTextEdit({start, end, text}: Edit): TextEdit {
    return {range: this.rangeOf(start, end), newText: text};
  }

  /** As small as they can be, so that cursors, folds and marks stay where they are. */
  editsTo(text: string): TextEdit[] {
    const [before, after] = [splitLines(this.text), splitLines(text)];
    const starts = [0];

    for (const line of before) starts.push(starts.at(-1)! + line.length);

    return diffLines(before, after).map(({oldStart, oldEnd, newStart, newEnd}) => {
      const edit = editBetween(before.slice(oldStart, oldEnd).join(''), after.slice(newStart, newEnd).join(''));
      const whole = {start: starts[oldStart]!, end: starts[oldEnd]!, text: after.slice(newStart, newEnd).join('')};
      const narrow = {start: whole.start + edit.start, end: whole.start + edit.end, text: edit.text};

      // The protocol has no position inside a CRLF or a surrogate pair.
      const splits = (offset: number): boolean =>
        /^(?:\r\n|[\uD800-\uDBFF].)$/s.test(this.text.slice(Math.max(0, offset - 1), offset + 1));

      return this.toTextEdit(splits(narrow.start) || splits(narrow.end) ? whole : narrow);
    });
  }
}
