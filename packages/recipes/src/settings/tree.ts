// Settings as they stand in a file, with offsets, whatever the format.
import {dottedName, isCall, isFunction, keyOf, stringOf, withoutCasts} from '@coppice/analysis';
import {Unit} from '@coppice/analysis/loading';
import {parseJsonTree, type JsonNode} from '@coppice/json';
import {isParseError, parseSource, type Node} from '@coppice/syntax';
import {isMap, isScalar, isSeq, parseDocument, type ParsedNode} from 'yaml';

export interface Setting {
  /** `code` is whatever cannot be read without running it. */
  kind: 'object' | 'list' | 'value' | 'code';
  start: number;
  end: number;
  value?: unknown;
  children: Child[];
  /** A YAML collection that is laid out by indentation. */
  isBlock?: boolean;
}

/** An item or a property. A spread in an object has no key. */
export interface Child {
  key?: string;
  start: number;
  setting: Setting;
}

function fromJson({type, offset, length, value, children = []}: JsonNode): Setting {
  return {
    kind: type === 'object' ? 'object' : type === 'array' ? 'list' : 'value',
    start: offset,
    end: offset + length,
    value,
    children: children.map((child) =>
      child.type === 'property'
        ? {key: child.children![0]!.value as string, start: child.offset, setting: fromJson(child.children![1]!)}
        : {start: child.offset, setting: fromJson(child)},
    ),
  };
}

export function readJson(text: string): Setting | undefined {
  const root = parseJsonTree(text);

  return root && fromJson(root);
}

function fromYaml(node: ParsedNode): Setting {
  const [start, end] = node.range;

  if (isScalar(node)) return {kind: 'value', start, end, value: node.value, children: []};

  if (!isMap(node) && !isSeq(node)) return {kind: 'code', start, end, children: []};

  const children = isSeq(node)
    ? node.items.map((item): Child => ({start: item.range[0], setting: fromYaml(item)}))
    : node.items.map(({key, value}): Child => ({
        key: String(key),
        start: key.range[0],
        setting: fromYaml(value ?? key),
      }));
  const isBlock = !node.flow;

  // The range of a block takes in the comments and blank lines after it.
  return {
    kind: isSeq(node) ? 'list' : 'object',
    start,
    end: isBlock ? children.at(-1)!.setting.end : end,
    children,
    isBlock,
  };
}

export function readYaml(text: string): Setting | undefined {
  const {contents, errors} = parseDocument(text);

  return contents && errors.length === 0 ? fromYaml(contents) : undefined;
}

export function parseUnit(text: string, filename: string): Unit | undefined {
  try {
    return new Unit(parseSource(text, {filename, packageType: 'commonjs'}));
  } catch (error) {
    if (isParseError(error) || error instanceof RangeError) return undefined;

    throw error;
  }
}

/** These hand on the settings that they are given. */
const WRAPPER = /(?:^|\.)(?:define\w*|config|createJestConfig)$/;

function fromCode(outer: Node): Setting {
  const node = withoutCasts(outer);
  const place = {start: outer.start!, end: outer.end!};
  const listOf = (items: readonly (Node | null)[]): Child[] =>
    items.flatMap((item) => (item ? {start: item.start!, setting: fromCode(item)} : []));

  if (node.type === 'ArrayExpression') return {kind: 'list', ...place, children: listOf(node.elements)};

  if (node.type === 'ObjectExpression')
    return {
      kind: 'object',
      ...place,
      children: node.properties.map((property) => ({
        key: keyOf(property),
        start: property.start!,
        setting: fromCode(property.type === 'ObjectProperty' && !property.shorthand ? property.value : property),
      })),
    };

  const value = node.type === 'NumericLiteral' || node.type === 'BooleanLiteral' ? node.value : stringOf(node);

  return {kind: value === undefined ? 'code' : 'value', ...place, value, children: []};
}

/** Looks through names, functions and wrappers for the literal that holds the settings. */
function rootIn(unit: Unit, outer: Node, depth = 0): Setting {
  const node = withoutCasts(unit.valueOf(withoutCasts(outer)));
  const returns = isFunction(node) && node.body.type === 'BlockStatement' ? node.body.body : undefined;
  const result = returns?.find((statement) => statement.type === 'ReturnStatement')?.argument;
  const isWrapper = isCall(node) && WRAPPER.test(dottedName(node.callee)) && node.arguments.length > 0;

  if (isWrapper && node.arguments.length > 1) {
    const children = node.arguments.map((item) => ({start: item.start!, setting: fromCode(item)}));

    return {kind: 'list', start: node.start!, end: node.end!, children};
  }

  const inner = isWrapper ? node.arguments[0] : isFunction(node) ? (returns ? result : node.body) : node;

  if (inner && inner !== withoutCasts(outer) && depth < 8) return rootIn(unit, inner, depth + 1);

  return fromCode(outer);
}

export function readCode(text: string, filename: string): Setting | undefined {
  const unit = parseUnit(text, filename);

  for (const statement of unit?.body ?? []) {
    if (statement.type === 'ExportDefaultDeclaration') return rootIn(unit!, statement.declaration);

    const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;

    if (assignment?.type === 'AssignmentExpression' && dottedName(assignment.left) === 'module.exports')
      return rootIn(unit!, assignment.right);
  }

  return undefined;
}
