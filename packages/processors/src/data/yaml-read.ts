import {isAlias, isMap, isPair, isScalar, isSeq, parseAllDocuments, type Document, type ParsedNode} from 'yaml';
import {errorAt} from './format-error.ts';
import {endOfLine, type Span} from './rows.ts';
import type {Data} from './value.ts';
import type {Located} from './wrapped.ts';

export interface YamlNode extends Located, Span {
  kind: 'scalar' | 'alias' | 'block' | 'flow';
  /** The name that it defines or, for an alias, refers to. */
  anchor: string | undefined;
  children?: YamlItem[];
}

export interface YamlItem extends Span {
  /** Absent in a sequence. */
  key?: Span;
  /** Just after its `:` or `-`, and so before its value's tag and anchor. */
  valueStart: number;
  node: YamlNode;
}

// Aliases of aliases can describe more data than fits in memory.
const MOST_ALIASED_VALUES = 100_000;

function sizeOf(value: Data): number {
  return typeof value === 'object' && value
    ? [...value.values()].reduce<number>((sum, item) => sum + sizeOf(item), 1)
    : 1;
}

function readDocument(text: string, contents: ParsedNode): YamlNode {
  const anchors = new Map<string, Data>();
  let aliased = 0;

  const trimmed = (start: number, end: number): number => start + text.slice(start, end).trimEnd().length;
  const nothingAt = (at: number): YamlNode => ({kind: 'scalar', value: null, start: at, end: at, anchor: undefined});

  function readItem(item: unknown, mark: {start: number | undefined; indicator: number | undefined}): YamlItem {
    const key = isPair<ParsedNode | null>(item) && item.key ? read(item.key) : undefined;
    const value = (isPair(item) ? item.value : item) as ParsedNode | null;
    const valueStart = mark.indicator === undefined ? (key?.end ?? mark.start ?? value!.range[0]) : mark.indicator + 1;
    const node = value ? read(value) : nothingAt(valueStart);

    // An empty value has no place of its own, and the parser may put it after a comment.
    if (node.start === node.end && !node.anchor && !value?.tag) node.start = node.end = valueStart;

    return {start: mark.start ?? key?.start ?? node.start, end: node.end, key, valueStart, node};
  }

  function read(node: ParsedNode): YamlNode {
    const start = node.range[0];
    const end = trimmed(start, node.range[1]);

    if (isAlias(node)) {
      const value = anchors.get(node.source);

      if (value === undefined)
        throw errorAt(`The alias '*${node.source}' has no finished anchor before it`, text, start);

      if ((aliased += sizeOf(value)) > MOST_ALIASED_VALUES) throw errorAt('Aliases repeat too much data', text, start);

      return {kind: 'alias', value, start, end, anchor: node.source};
    }

    const result: YamlNode = {kind: 'scalar', value: null, start, end, anchor: node.anchor};

    if (isScalar(node)) {
      const isPlain = node.value === null || /^(string|number|boolean)$/.test(typeof node.value);

      result.value = isPlain ? (node.value as Data) : node.source;
    } else {
      const marks = marksOf(node);
      const children = node.items.map((item, index) =>
        readItem(item, marks[index] ?? {start: undefined, indicator: undefined}),
      );
      const nameOf = ({key}: YamlItem): string => {
        const {value = '', start: from = 0, end: to = 0} = (key ?? {}) as Partial<YamlNode>;

        return typeof value === 'string' ? value : text.slice(from, to);
      };

      result.kind = node.flow ? 'flow' : 'block';
      result.children = children;
      result.value = isSeq(node)
        ? children.map((child) => child.node.value)
        : new Map(children.map((child) => [nameOf(child), child.node.value]));

      if (!node.flow) Object.assign(result, {start: children[0]!.start, end: endOfLine(text, children.at(-1)!.end)});

      if (isMap(node) && (result.value as Map<string, Data>).size < children.length) {
        const names = new Set<string>();
        const repeated = children.find((child) => names.size === names.add(nameOf(child)).size)!;

        throw errorAt('Map keys must be unique', text, repeated.start);
      }
    }

    if (node.anchor) anchors.set(node.anchor, result.value);

    return result;
  }

  return read(contents);
}

/** Where each item starts, with its `-`, `?`, tag or anchor, and where its `:` or `-` is. Only the tokens tell. */
function marksOf({srcToken}: ParsedNode): {start: number | undefined; indicator: number | undefined}[] {
  if (!srcToken || !('items' in srcToken)) return [];

  return srcToken.items
    .map(({start, sep, key, value}) => ({
      start: start.find(({type}) => !/^(space|newline|comment|comma)$/.test(type))?.offset,
      indicator: [...start, ...(sep ?? [])].find(({type}) => /^(?:seq-item|map-value)-ind$/.test(type))?.offset,
      hasContent: Boolean(key ?? value),
    }))
    .filter(({start, indicator, hasContent}) => hasContent || (start ?? indicator) !== undefined);
}

/** One root for each document that is not empty. */
export function readYaml(text: string): YamlNode[] {
  const documents: Document.Parsed[] = parseAllDocuments(text, {
    keepSourceTokens: true,
    merge: false,
    prettyErrors: false,
    // The library compares each key with every earlier one. `readDocument` finds a repeated key in linear time.
    uniqueKeys: false,
  });

  return documents.flatMap(({errors: [error], contents}) => {
    if (error) throw errorAt(error.message, text, error.pos[0]);

    return contents && !isScalar(contents) ? [readDocument(text, contents)] : [];
  });
}
