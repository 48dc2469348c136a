// Settings in JSON and YAML.
import type * as Yaml from 'yaml';
import {parseJsonTree, type JsonNode} from '@coppice/json';
import {loadYaml, parseYamlDocuments} from '../../files/yaml.ts';
import {emptyTable, NOTHING, type SettingsText, type Text, type Value} from './value.ts';

function fromJson(node: JsonNode, source: SettingsText): Value {
  const {type, offset, length, children = []} = node;

  if (type === 'string') return source.string(offset + 1, offset + length - 1, node.value as string);

  if (type === 'array') return {kind: 'list', items: children.map((child) => fromJson(child, source))};

  if (type !== 'object') return {kind: 'primitive', value: node.value as number | boolean | null};

  const table = emptyTable();

  for (const property of children) {
    const [key, value] = property.children!.map((child) => fromJson(child, source)) as [Text, Value];

    table.fields.set(key.text, {key, value});
  }

  return table;
}

/** Undefined unless the text is one object. */
export function readJson(source: SettingsText): Value | undefined {
  const root = parseJsonTree(source.text);

  return root && fromJson(root, source);
}

function fromYaml(root: Yaml.Document, source: SettingsText): Value {
  const {isAlias, isMap, isScalar, isSeq} = loadYaml();
  const anchored = new Map<unknown, Value>();

  function convert(node: unknown): Value {
    if (isAlias(node))
      return anchored.get(node.resolve(root)) ?? source.unreadable(node.range![0], `'*${node.source}' has no value.`);

    const value = convertInPlace(node);

    anchored.set(node, value);

    return value;
  }

  function convertInPlace(node: unknown): Value {
    if (isSeq(node)) return {kind: 'list', items: node.items.map(convert)};

    if (isScalar(node)) {
      const quote = node.type?.startsWith('QUOTE') ? 1 : 0;

      return typeof node.value === 'string'
        ? source.string(node.range![0] + quote, node.range![1] - quote, node.value)
        : {kind: 'primitive', value: node.value as number | boolean | null};
    }

    if (!isMap(node)) return NOTHING;

    const table = emptyTable();

    for (const pair of node.items) {
      const key = convert(pair.key);
      const value = convert(pair.value);

      if (key.kind !== 'text') continue;

      if (key.text !== '<<') table.fields.set(key.text, {key, value});
      else
        for (const base of value.kind === 'list' ? value.items : [value])
          if (base.kind === 'table') table.fields = new Map([...base.fields, ...table.fields]);
          else if (base.kind === 'unknown') table.rest = base;
    }

    return table;
  }

  return convert(root.contents);
}

export function readYaml(source: SettingsText): Value {
  const [document, second] = parseYamlDocuments(source.text);

  if (!document) return NOTHING;

  if (second) return source.unreadable(second.range[0], 'a second document of YAML starts here.');

  const [error] = document.errors;

  return error ? source.unreadable(error.pos[0], 'this is not valid YAML.') : fromYaml(document, source);
}
