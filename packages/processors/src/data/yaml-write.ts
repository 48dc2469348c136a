import {Document, isScalar as isScalarNode, visit} from 'yaml';
import {lineEndOf} from '../text.ts';
import {endOfLine, rewriteRows, startOfLine} from './rows.ts';
import {successorsOf} from './successors.ts';
import {isSameData, isScalar, type Data} from './value.ts';
import type {YamlItem, YamlNode} from './yaml-read.ts';

const QUOTES = {'"': 'QUOTE_DOUBLE', "'": 'QUOTE_SINGLE'} as const;

function* blocksIn(node: YamlNode): Generator<[parent: YamlItem, block: YamlNode]> {
  for (const item of node.children ?? []) {
    if (item.key && item.node.kind === 'block') yield [item, item.node];

    yield* blocksIn(item.node);
  }
}

/** The whole text, with new data in one document. Whatever kept its value keeps its text. */
export function rewriteYaml(text: string, root: YamlNode, data: Data): string {
  const eol = lineEndOf(text);
  const anchors = new Map<string, Data>();
  const columnOf = (offset: number): number => offset - startOfLine(text, offset);
  const steps = [...blocksIn(root)].map(([parent, block]) => ({
    isList: Array.isArray(block.value),
    width: columnOf(block.start) - columnOf(parent.start),
  }));

  const layout = {
    indent: steps.find(({width}) => width > 0)?.width ?? 2,
    indentSeq: steps.find(({isList}) => isList)?.width !== 0,
    singleQuote: (/[:-] '/.test(text) && !/[:-] "/.test(text)) || null,
    lineWidth: 0,
    flowCollectionPadding: false,
  };

  /** Writes a collection of one item without its brackets: the library then chooses quotes for the context. */
  function printItem(key: string | undefined, value: Data, inFlow: boolean, column: number, oldText = ''): string {
    // Readers of YAML 1.1 take a bare `no` or `on` for a boolean.
    const document = new Document(key === undefined ? [value] : new Map([[key, value]]), {compat: 'yaml-1.1'});
    const quote = QUOTES[oldText[0] as keyof typeof QUOTES] as (typeof QUOTES)[keyof typeof QUOTES] | undefined;

    visit(document, (role, node) => {
      if (!isScalarNode(node) || typeof node.value !== 'string') return;

      if (inFlow && node.value.includes('\n')) node.type = 'QUOTE_DOUBLE';
      else if (quote && role !== 'key' && typeof value === 'string' && !value.includes('\n')) node.type = quote;
    });

    const printed = document.toString({...layout, collectionStyle: inFlow ? 'flow' : 'any'}).replace(/\n$/, '');

    return (inFlow ? printed.slice(1, -1) : printed).replace(
      /\n(?=(.)?)/g,
      (_, next) => eol + (next ? ' '.repeat(column) : ''),
    );
  }

  const printKey = (key: string, inFlow: boolean): string => printItem(key, 0, inFlow, 0).slice(0, -': 0'.length);

  function rewriteItem(item: YamlItem, oldKey: string, key: string, value: Data, inFlow: boolean): string {
    const {node} = item;
    const column = columnOf(item.start);
    const head = (end: number): string =>
      item.key && key !== oldKey
        ? text.slice(item.start, item.key.start) + printKey(key, inFlow) + text.slice(item.key.end, end)
        : text.slice(item.start, end);

    const inPlace = rewrite(node, value);

    if (inPlace !== undefined) return head(node.start) + inPlace;

    // The stand-in `k:`, or the `-`, gives way to the item's own head.
    const printed = printItem(item.key && 'k', value, inFlow, column, text.slice(node.start, node.end)).slice(
      item.key ? 2 : inFlow ? 0 : 1,
    );

    const hasProperties = node.kind === 'scalar' && node.start < node.end && isScalar(value);

    if (hasProperties && node.anchor) anchors.set(node.anchor, value);

    const lacksColon = item.key?.end === item.valueStart && text[item.valueStart] !== ':';

    const rewritten = hasProperties
      ? head(node.start) + printed.trimStart()
      : head(item.valueStart) + (lacksColon ? ':' : '') + printed;

    // What follows on the old line would become part of a block scalar.
    const comment = inFlow || !printed.includes('\n') ? '' : text.slice(item.end, endOfLine(text, item.end));

    if (comment) item.end += comment.length;

    return rewritten.replace(/\r?\n|$/, (end) => comment + end);
  }

  /** Undefined if the node cannot hold the value, and has to be written anew. */
  function rewrite(node: YamlNode, value: Data): string | undefined {
    const {kind, children, value: old, anchor} = node;
    let result = text.slice(node.start, node.end);

    if (kind === 'alias') return anchors.has(anchor!) && isSameData(anchors.get(anchor!)!, value) ? result : undefined;

    if (!children || isScalar(old) || isScalar(value)) {
      if (!isSameData(old, value)) return undefined;
    } else {
      if (Array.isArray(old) !== Array.isArray(value)) return undefined;

      const successors = successorsOf(old, value);
      const inFlow = kind === 'flow';
      const column = columnOf(node.start);
      const oldKeys = old instanceof Map ? [...old.keys()] : undefined;

      if (!inFlow && !successors.length) return undefined;

      const rows = successors.map(({key, value: item, from}) => ({
        from,
        text:
          from === undefined
            ? printItem(oldKeys && key, item, inFlow, column)
            : rewriteItem(children[from]!, oldKeys?.[from] ?? '', key, item, inFlow),
      }));

      // A pair in a flow sequence, as in `[a: 1]`, is a mapping with no brackets of its own.
      const bracket = inFlow && children[0]?.start !== node.start ? 1 : 0;
      const list = {start: node.start + bracket, end: node.end - bracket, items: children};
      const inner = rewriteRows(text, inFlow ? list : {...list, lineBreak: eol + ' '.repeat(column)}, rows);

      if (bracket) result = result[0] + inner + result.at(-1);
      else result = inFlow && rows.length !== 1 ? `{${inner}}` : inner;
    }

    if (anchor) anchors.set(anchor, value);

    return result;
  }

  const rewritten = rewrite(root, data) ?? new Document(data).toString(layout).trimEnd().replaceAll('\n', eol);

  return text.slice(0, root.start) + rewritten + text.slice(root.end);
}
