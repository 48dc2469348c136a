// The strings of a settings file, each with its place and the keys above it. It needs no knowledge of the tool.
import type {Node} from '@babel/types';
import {parseJsonTree, type JsonNode} from '@coppice/json';
import {nameOf} from '@coppice/paths';
import {isParseError, parseSource} from '@coppice/syntax/parser';
import {indentAt, isSourceFile, lineEndOf, type Edit} from '@coppice/syntax/text';
import {loadYaml, parseYamlDocuments} from './yaml.ts';

export interface WrittenString {
  /** With its escapes decoded. */
  text: string;
  /** The offsets leave out the quotes. */
  start: number;
  end: number;
  quote: string;
  syntax: 'json' | 'yaml' | 'script';
  /** From the top down. Lists add none. */
  keys: readonly string[];
  /** `code` is any other place in a script, such as an argument. */
  role: 'key' | 'value' | 'item' | 'code';
  /** For an item: where its list starts. */
  list?: number;
}

type Place = Pick<WrittenString, 'keys' | 'role' | 'list'>;

const TOP: Place = {keys: [], role: 'code'};

export const isCommand = ({keys, role}: Place): boolean =>
  role === 'value' && /^(?:command|exec)$/.test(keys.at(-1) ?? '');

/** In the `overrides` of ESLint, Prettier and Stylelint, a glob without a slash fits a file's name in any folder. */
export const matchesByName = ({keys, text}: WrittenString): boolean =>
  !text.includes('/') && /(?:^|\.)(?:overrides\.(?:files|excluded?Files)|ignorePatterns)$/.test(keys.join('.'));

function inJson(node: JsonNode, place: Place): WrittenString[] {
  const {type, offset, length, children = []} = node;
  const {keys} = place;

  if (type === 'string')
    return [
      {...place, text: node.value as string, start: offset + 1, end: offset + length - 1, quote: '"', syntax: 'json'},
    ];

  if (type === 'array') return children.flatMap((item) => inJson(item, {keys, role: 'item', list: offset}));

  return children.flatMap(({children: [key, value] = []}) => [
    ...inJson(key!, {keys, role: 'key'}),
    ...inJson(value!, {keys: [...keys, key!.value as string], role: 'value'}),
  ]);
}

function inYaml(text: string): WrittenString[] {
  const {isMap, isScalar, isSeq} = loadYaml();
  const documents = parseYamlDocuments(text);

  function visit(node: unknown, place: Place): WrittenString[] {
    const {keys} = place;

    if (isSeq(node)) return node.items.flatMap((item) => visit(item, {keys, role: 'item', list: node.range![0]}));

    if (isMap(node))
      return node.items.flatMap(({key, value}) => [
        ...visit(key, {keys, role: 'key'}),
        ...visit(value, {keys: [...keys, String(key)], role: 'value'}),
      ]);

    if (!isScalar(node) || typeof node.value !== 'string') return [];

    const [start, end] = node.range!;

    // Each line of a block is a string of its own, as in the `path` of an action.
    if (node.type === 'BLOCK_LITERAL')
      return [...text.slice(start, end).matchAll(/(?<=\n[ \t]*)\S(?:.*\S)?/g)].map(({0: line, index}) => ({
        keys,
        role: 'code',
        text: line,
        start: start + index,
        end: start + index + line.length,
        quote: '',
        syntax: 'yaml',
      }));

    if (node.type === 'BLOCK_FOLDED') return [];

    const quote = node.type === 'PLAIN' ? '' : text[start]!;

    return [{...place, text: node.value, start: start + quote.length, end: end - quote.length, quote, syntax: 'yaml'}];
  }

  return documents.some(({errors}) => errors.length > 0) ? [] : documents.flatMap(({contents}) => visit(contents, TOP));
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

function inScript(node: Node, place: Place, source: string): WrittenString[] {
  const {keys} = place;
  const visit = (child: Node, inner: Place): WrittenString[] => inScript(child, inner, source);

  const found = (text: string): WrittenString[] => [
    {...place, text, start: node.start! + 1, end: node.end! - 1, quote: source[node.start!]!, syntax: 'script'},
  ];

  if (node.type === 'StringLiteral') return found(node.value);

  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return found(node.quasis[0]!.value.cooked ?? '');

  // A shell reads `${PORT}` as a variable too, so such a command can be taken as it is written.
  if (node.type === 'TemplateLiteral' && isCommand(place)) {
    const written = source.slice(node.start! + 1, node.end! - 1);

    if (/^(?:[^\\$]|\$\{[\w.]+\})*$/.test(written)) return found(written);
  }

  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((item) => (item ? visit(item, {keys, role: 'item', list: node.start!}) : []));

  if (node.type === 'ObjectProperty' && !node.computed) {
    const {key, value} = node;
    const name = key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : '';

    return [...visit(key, {keys, role: 'key'}), ...visit(value, {keys: [...keys, name], role: 'value'})];
  }

  if (node.type === 'ConditionalExpression' && place.role === 'value')
    return [node.consequent, node.alternate].flatMap((branch) => visit(branch, place));

  return Object.values(node)
    .flat()
    .filter(isNode)
    .flatMap((child) => visit(child, {keys, role: 'code'}));
}

/** None for a text that does not parse, or that is not a script, JSON or YAML. */
export function stringsOf(text: string, path: string): WrittenString[] {
  try {
    if (isSourceFile(path)) return inScript(parseSource(text, {filename: path}).program, TOP, text);

    if (/\.ya?ml$/.test(path)) return inYaml(text);

    const root = parseJsonTree(text);

    if (root) return inJson(root, TOP);

    return /^\.[\w-]+rc$/.test(nameOf(path)) ? inYaml(text) : [];
  } catch (error) {
    if (isParseError(error) || error instanceof RangeError) return [];

    throw error;
  }
}

/** `value` with its quotes, in the style of `model`. */
function quoted({quote, syntax}: WrittenString, value: string, isInFlow: boolean): string {
  if (syntax === 'script') return quote + value.replaceAll(new RegExp(`[\\\\${quote}]`, 'g'), '\\$&') + quote;

  if (quote === '"') return JSON.stringify(value);

  const isPlain = /^[\w./](?!.*(?:: | #|:$))/.test(value) && !/^(?:[\d.]+|true|false|null)$/.test(value);

  return !quote && isPlain && !(isInFlow && /[,[\]{}]/.test(value)) ? value : `'${value.replaceAll("'", "''")}'`;
}

const isInBrackets = (text: string, {list}: WrittenString): boolean => list !== undefined && text[list] === '[';

export function setString(text: string, string: WrittenString, value: string): Edit {
  const {start, end, quote, role, syntax} = string;
  const isBlockLine = syntax === 'yaml' && role === 'code';

  return {
    start: start - quote.length,
    end: end + quote.length,
    text: isBlockLine ? value : quoted(string, value, isInBrackets(text, string)),
  };
}

/** Adds an item to a list, after `item` and laid out like it. */
export function addItem(text: string, item: WrittenString, value: string): Edit {
  const [start, end] = [item.start - item.quote.length, item.end + item.quote.length];
  const startsLine = text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '';
  const space = startsLine ? lineEndOf(text) + indentAt(text, start) : ' ';

  if (isInBrackets(text, item)) return {start: end, end, text: `,${space}${quoted(item, value, true)}`};

  // A comment stays on the line of its item.
  const lineEnd = end + text.slice(end).search(/\r?\n|$/);
  const indent = ' '.repeat(item.list! - text.lastIndexOf('\n', item.list) - 1);

  return {start: lineEnd, end: lineEnd, text: `${lineEndOf(text)}${indent}- ${quoted(item, value, false)}`};
}

const SETTINGS_NAME =
  /^\.[\w-]+rc(?:\.\w+)*$|[.-](?:config|conf|workspace)\.(?:[\w-]+\.)?(?:[cm]?[jt]s|jsonc?|ya?ml)$|^(?:gulpfile|gruntfile|plopfile)\.|^(?:components|typedoc|jsdoc|tsdoc|knip|nodemon|turbo|nx|project|biome|deno|jsr|cypress|api-extractor|ng-package|\.size-limit|codegen|lefthook|\.oxlintrc|jasmine|tslint)\.(?:[cm]?[jt]s|jsonc?|ya?ml)$/i;

/** By its name alone. */
export const isSettingsFile = (path: string): boolean => SETTINGS_NAME.test(nameOf(path));

/** Also by the names that only a flag or `extends` leads to, such as typedoc.tsconfig.json. */
export const mayBeTsConfig = (path: string): boolean => /(?:^|[.-])[jt]sconfig(?:[.-].+)?\.json$/.test(nameOf(path));
