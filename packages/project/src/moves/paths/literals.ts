// The strings that a path is put together from, and their new text.
import {relativePath} from '@coppice/paths';
import type {Node} from '@coppice/syntax';
import type {Edit} from '@coppice/syntax/text';

/** Text inside quotes or backticks. */
export interface Piece {
  start: number;
  end: number;
  text: string;
  quote: string;
}

export function pieceOf(node: Node | undefined, source: string): Piece | undefined {
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return pieceOf(node.quasis[0], source);

  if (node?.type === 'TemplateElement')
    return {start: node.start!, end: node.end!, text: node.value.cooked ?? '', quote: '`'};

  if (node?.type !== 'StringLiteral') return undefined;

  return {start: node.start! + 1, end: node.end! - 1, text: node.value, quote: source[node.start!]!};
}

/** Its first characters. Undefined if it has escapes, since the offsets would then differ. */
export const startOf = (piece: Piece, length: number): Piece | undefined =>
  piece.end - piece.start === piece.text.length
    ? {...piece, end: piece.start + length, text: piece.text.slice(0, length)}
    : undefined;

/** The folders that a string spells out, where something computed comes after it. */
export const foldersIn = (piece: Piece): Piece | undefined =>
  piece.text.includes('/') ? startOf(piece, piece.text.lastIndexOf('/') + 1) : undefined;

/** The known start of `'a/' + name`, or of a template. */
export function headOf(node: Node, source: string): Piece | undefined {
  if (node.type === 'BinaryExpression' && node.operator === '+') return headOf(node.left, source);

  return pieceOf(node.type === 'TemplateLiteral' ? node.quasis[0] : node, source);
}

export const escapeFor = (quote: string, text: string): string =>
  text.replaceAll(quote === '`' ? /[\\`]|\$(?=\{)/g : quote === '"' ? /[\\"]/g : /[\\']/g, '\\$&');

/** The way from `folder` to `target`, which starts and ends as `model` does. */
export function spellLike(model: string, folder: string, target: string): string {
  const relative = relativePath(folder, target);
  const lead = /^\/?(?:\.\/)?/.exec(model)![0];
  const tail = model.endsWith('/') ? '/' : '';

  if (!relative) return lead.endsWith('/') && tail ? lead : `${lead.replace('./', '')}.${tail}`;

  return (/^\.\.(?:\/|$)/.test(relative) ? lead.replace('./', '') : lead) + relative + tail;
}

const segmentsOf = (text: string): string[] => text.split('/').filter((name) => name && name !== '.');

/** How many of the pieces, from the first on, spell the first segments. Those are taken off the list. */
function takeSame(pieces: readonly string[][], segments: string[]): number {
  let count = 0;

  for (const names of pieces) {
    if (names.length >= segments.length || names.some((name, index) => name !== segments[index])) break;

    segments.splice(0, names.length);
    count++;
  }

  return count;
}

/** Makes the arguments of `join` spell `path`. Those at both ends that still fit stay as they are. */
export function respellArguments(pieces: readonly Piece[], path: string, source: string): Edit[] {
  const names = pieces.map(({text}) => segmentsOf(text));
  const segments = segmentsOf(path);
  const first = takeSame(names.slice(0, -1), segments);

  const fromEnd = names
    .slice(first + 1)
    .map((list) => list.toReversed())
    .reverse();

  const changing = pieces.slice(first, pieces.length - takeSame(fromEnd, segments.reverse()));
  const {start, quote, text: firstText} = changing[0]!;
  const last = changing.at(-1)!;
  const isOneEach = names.every((list) => list.length <= 1);
  const texts = isOneEach && segments.length > 0 ? segments.reverse() : [segments.reverse().join('/') || '.'];

  if (firstText.startsWith('/')) texts[0] = `/${texts[0]}`;

  if (last.text.endsWith('/')) texts.push(`${texts.pop()}/`);

  if (texts.length === changing.length)
    return changing.map((piece, index) => ({...piece, text: escapeFor(piece.quote, texts[index]!)}));

  const separator = /^,\s*$/.exec(source.slice(pieces[0]!.end + 1, pieces[1]!.start - 1))?.[0] ?? ', ';
  const comments = changing.slice(1).map((piece, index) => source.slice(changing[index]!.end + 1, piece.start - 1));
  const gaps = comments.filter((gap) => gap.includes('/'));

  // A comment between two arguments needs both of them.
  while (texts.length <= gaps.length) texts.unshift('.');

  const written = texts.map((text) => quote + escapeFor(quote, text) + quote);
  const list = written.reduce((all, text, index) => all + (gaps[index - 1] ?? separator) + text);

  return [{start: start - 1, end: last.end + 1, text: list}];
}
