import {lineEndOf} from '../text.ts';
import {indentAt, startOfLine, type Span} from './rows.ts';
import {successorsOf, type Successor} from './successors.ts';
import {printKey, printPair, rewriteInline} from './toml-inline.ts';
import {spanOf, type TomlNode} from './toml-read.ts';
import type {Data} from './value.ts';

type Table = Map<string, Data>;
type Edit = Span & {text: string};

const isTableList = (value: Data): value is Table[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => item instanceof Map);

const isSection = (value: Data): value is Table | Table[] => value instanceof Map || isTableList(value);

/** The lines of a new table, or of an array of them, each after a blank line. */
function printSections(path: readonly string[], value: Table | Table[]): string[] {
  const name = path.map(printKey).join('.');

  return (Array.isArray(value) ? value : [value]).flatMap((table) => [
    '',
    Array.isArray(value) ? `[[${name}]]` : `[${name}]`,
    ...[...table].flatMap(([key, item]) => (isSection(item) ? [] : printPair(key, item))),
    ...[...table].flatMap(([key, item]) => (isSection(item) ? printSections([...path, key], item) : [])),
  ]);
}

function applyEdits(text: string, {start, end}: Span, edits: readonly Edit[]): string {
  let result = '';
  let at = start;

  // A new pair would fall into a new table that came before it.
  const rankOf = (edit: Edit): number => (/^\s*\[/.test(edit.text) ? 1 : 0);

  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end || rankOf(a) - rankOf(b))) {
    result += text.slice(at, edit.start) + edit.text;
    at = Math.max(at, edit.end);
  }

  return result + text.slice(at, end);
}

/** The whole new file. Whatever kept its value keeps its text. */
export function rewriteToml(original: string, root: TomlNode, data: Data): string {
  if (!(data instanceof Map)) throw new Error('a fix replaced the top table of a TOML file with something else');

  const eol = lineEndOf(original);
  const text = original.endsWith('\n') || !original ? original : original + eol;
  const isHeader = ({start, end}: Span): boolean => text.slice(start, end).trimStart().startsWith('[');
  const afterLine = ({end}: Span): number => text.indexOf('\n', end) + 1;
  let edits: Edit[] = [];

  function insert(at: number, lines: readonly string[]): void {
    edits.push({start: at, end: at, text: lines.map((line) => line + eol).join('')});
  }

  function startOfLinesAbove({start}: Span, kind: RegExp): number {
    let at = start;

    while (at > 0 && kind.test(text.slice(startOfLine(text, at - 1), at))) at = startOfLine(text, at - 1);

    return at;
  }

  /** Inserts before the comments that head a line. */
  function insertAbove(below: Span, lines: readonly string[]): void {
    insert(startOfLinesAbove(below, /^[ \t]*#/), [...lines.filter((line, index) => line || index), '']);
  }

  function remove({lines}: TomlNode): void {
    for (const line of lines) {
      const start = isHeader(line) ? startOfLinesAbove(line, /^\s*$/) : line.start;

      edits.push({start, end: afterLine(line), text: ''});
    }
  }

  /** Puts kept siblings into their new order, by moving each into the place of another. */
  function reorder(nodes: readonly TomlNode[]): void {
    const spans = nodes.map(({lines}) => ({start: lines[0]!.start, end: afterLine(lines.at(-1)!)}));
    const slots = spans.toSorted((a, b) => a.start - b.start);
    const isWithin = (edit: Edit, {start, end}: Span): boolean => edit.end > start && edit.end <= end;
    const holdsOnlyItself = (span: Span, index: number): boolean =>
      root.lines.filter(({start}) => start >= span.start && start < span.end).length === nodes[index]!.lines.length;

    if (spans.every((span, index) => span === slots[index]) || !spans.every(holdsOnlyItself)) return;

    const moved = spans.map((span, index) => ({
      ...slots[index]!,
      text: applyEdits(
        text,
        span,
        edits.filter((edit) => isWithin(edit, span)),
      ),
    }));

    edits = [...edits.filter((edit) => !spans.some((span) => isWithin(edit, span))), ...moved];
  }

  /** `prefix` is the part of `path` that no header spells, for a table made by dotted keys. */
  function edit(node: TomlNode, value: Table | Table[], path: readonly string[], prefix: readonly string[]): void {
    const old = node.value as Table | Table[];
    const oldKeys = old instanceof Map ? [...old.keys()] : undefined;
    const successors = successorsOf(old, value);
    const childAt = ({from}: Successor): TomlNode | undefined =>
      from === undefined ? undefined : node.children[from]!.node;

    for (const successor of successors) {
      const child = childAt(successor);
      const {key, value: item, from} = successor;

      if (!child) continue;

      if (child.inline) {
        edits.push({...spanOf(child.inline), text: rewriteInline(text, child, item)});
      } else if (child.value instanceof Map ? item instanceof Map && (item.size || child.header) : isTableList(item)) {
        edit(child, item as Table, oldKeys ? [...path, key] : path, child.header ? [] : [...prefix, key]);
      } else {
        successor.from = undefined;
        continue;
      }

      if (oldKeys && oldKeys[from!] !== key) edits.push(...child.keys.map((span) => ({...span, text: printKey(key)})));
    }

    const kept = successors.flatMap((successor) => childAt(successor) ?? []);

    const keptNodes = new Set(kept);

    for (const child of node.children) if (!keptNodes.has(child.node)) remove(child.node);

    reorder(kept.filter(({lines}) => !lines.some(isHeader)));
    reorder(kept.filter(({lines}) => isHeader(lines[0]!)));

    if (oldKeys) addEntries(node, successors, path, prefix);
    else addTables(node, successors, path);
  }

  function addTables(list: TomlNode, successors: readonly Successor[], path: readonly string[]): void {
    const slots = successors.flatMap(({from}) => from ?? []).sort((a, b) => a - b);
    let previous: Span | undefined;

    for (const {from, value} of successors) {
      if (from !== undefined) previous = list.children[slots.shift()!]!.node.lines.at(-1);
      else if (previous) insert(afterLine(previous), printSections(path, [value as Table]));
      else insertAbove(list.lines[0]!, printSections(path, [value as Table]));
    }
  }

  function addEntries(
    table: TomlNode,
    successors: readonly Successor[],
    path: readonly string[],
    prefix: readonly string[],
  ): void {
    const {header, lines, children} = table;
    const isSpelt = table === root || header !== undefined;
    const pairs = pairLinesOf(table);
    const pairSet = new Set(pairs);
    const sections: string[] = [];
    const homeless: string[] = [];
    let previous: Span | undefined;

    for (const {key, value, from} of successors) {
      if (from !== undefined) {
        previous = children[from]!.node.lines.findLast((line) => pairSet.has(line)) ?? previous;
      } else if (isSection(value) && (isSpelt || !pairs.length)) {
        sections.push(...printSections([...path, key], value));
      } else {
        const dotted = prefix.map((name) => `${printKey(name)}.`).join('');
        const neighbour = previous ?? pairs[0];

        if (neighbour) {
          const line = indentAt(text, neighbour.end) + dotted + printPair(key, value);

          insert(previous ? afterLine(previous) : header ? afterLine(header) : neighbour.start, [line]);
        } else if (header) {
          insert(afterLine(header), [printPair(key, value)]);
        } else {
          homeless.push(printPair(key, value));
        }
      }
    }

    // So far it exists only through the headers of its children, or has lost them all.
    if (!isSpelt && !pairs.length && homeless.length) homeless.unshift(`[${path.map(printKey).join('.')}]`);

    if (homeless.length && lines[0]) insertAbove(lines[0], homeless);
    else if (homeless.length) insert(text.length, homeless);

    if (sections.length) insert(table === root ? text.length : endOfSection(lines.at(-1)!), sections);
  }

  /** The `key = value` lines that are not under a header of one of its children. */
  function pairLinesOf({lines, header}: TomlNode): Span[] {
    const own = lines.slice(header ? lines.indexOf(header) + 1 : 0);
    const next = own.findIndex(isHeader);

    return next < 0 ? own : own.slice(0, next);
  }

  function endOfSection(line: Span): number {
    const rest = root.lines.slice(root.lines.indexOf(line));
    const next = rest.findIndex((other, index) => index > 0 && isHeader(other));

    return afterLine(rest.at(next < 0 ? -1 : next - 1)!);
  }

  edit(root, data, [], []);

  const result = applyEdits(text, {start: 0, end: text.length}, edits).replace(
    /^(?:\r?\n)*/,
    /^(?:\r?\n)*/.exec(text)![0],
  );

  return text === original ? result : result.replace(/\r?\n$/, '');
}
