import {rewriteRows} from './rows.ts';
import {spanOf, type TomlNode} from './toml-read.ts';
import {successorsOf} from './successors.ts';
import {isSameData, isScalar, type Data} from './value.ts';

const DATE = /^(?:\d{4}-\d\d-\d\d|\d\d:\d\d)[\dTZ :.+-]*$/i;

const quote = (text: string): string => JSON.stringify(text).replaceAll('\x7F', '\\u007F');

export const printKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : quote(key));

export const printPair = (key: string, value: Data): string => `${printKey(key)} = ${printValue(value)}`;

function printValue(value: Data): string {
  if (value === null) throw new Error('a fix put `null` into TOML, which has no such value');

  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;

  if (value instanceof Map) return value.size ? `{ ${[...value].map((pair) => printPair(...pair)).join(', ')} }` : '{}';

  return typeof value === 'string' ? quote(value) : String(value).replace('Infinity', 'inf').replace('NaN', 'nan');
}

/** A changed scalar is spelt like the one before it, so that a float or a date keeps its type. */
function printLike({inline}: TomlNode, value: Data): string {
  const printed = printValue(value);

  if (inline?.type !== 'TOMLValue') return printed;

  if (inline.kind === 'float' && /^-?\d+$/.test(printed)) return `${printed}.0`;

  if (typeof value !== 'string') return printed;

  if (inline.value instanceof Date && DATE.test(value)) return value;

  return inline.kind === 'string' && inline.style === 'literal' && !/['\0-\x1F\x7F]/.test(value)
    ? `'${value}'`
    : printed;
}

/** The new text of a value after `=`. */
export function rewriteInline(text: string, node: TomlNode, value: Data): string {
  const inline = node.inline!;
  const {start, end} = spanOf(inline);
  const {value: old, children} = node;

  if (isSameData(old, value)) return text.slice(start, end);

  if (isScalar(old) || isScalar(value) || Array.isArray(old) !== Array.isArray(value) || !children.length)
    return printLike(node, value);

  // Dotted keys spread one entry over several pairs.
  if (children.some((child) => !child.node.inline)) return printValue(value);

  const oldKeys = old instanceof Map ? [...old.keys()] : undefined;
  const items = children.map((child) => ({start: child.start, end: child.node.inline!.range[1]}));

  const rows = successorsOf(old, value).map(({key, value: item, from}) => {
    if (from === undefined) return {from, text: oldKeys ? printPair(key, item) : printLike(children[0]!.node, item)};

    const {start: itemStart, node: child} = children[from]!;
    const head =
      oldKeys && oldKeys[from] !== key
        ? printKey(key) + text.slice(child.keys[0]!.end, child.start)
        : text.slice(itemStart, child.start);

    return {from, text: head + rewriteInline(text, child, item)};
  });

  return text[start] + rewriteRows(text, {start: start + 1, end: end - 1, items}, rows) + text[end - 1];
}
