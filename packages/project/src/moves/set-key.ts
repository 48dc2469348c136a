// Adds a setting to a settings file, in the style of those that it has.
import {withoutCasts} from '@coppice/analysis';
import {setValue} from '@coppice/json';
import {bindingsOf, type File, type Node} from '@coppice/syntax';
import {applyEdits, indentAt, isSourceFile, lineEndOf, type Edit} from '@coppice/syntax/text';
import {nameIn} from '../files/names/uses.ts';
import {parseScript} from './parse-script.ts';
import {escapeFor} from './paths/literals.ts';
import {exportOf, originOf, type Origin} from './paths/origins.ts';

type Table = Extract<Node, {type: 'ObjectExpression'}>;

const nodeOf = (origin: Origin | undefined): Node | undefined =>
  origin && 'node' in origin && !origin.member ? origin.node : undefined;

/** Looks through variables, `defineConfig(…)` and functions that return the settings. */
function tableIn(written: Node | null | undefined, file: File, depth = 0): Table | undefined {
  const node = written && withoutCasts(written);

  if (!node || node.type === 'ObjectExpression') return node ?? undefined;

  const binding = bindingsOf(file).bindingOf(node);
  const inner = (next: Node | null | undefined): Table | undefined =>
    depth < 20 ? tableIn(next, file, depth + 1) : undefined;

  switch (node.type) {
    case 'CallExpression':
      return inner(node.arguments[0]);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return inner(node.body);
    case 'BlockStatement':
      return inner(node.body.find((statement) => statement.type === 'ReturnStatement')?.argument);
    default:
      return inner(binding && nodeOf(originOf(binding)));
  }
}

/** It becomes the first property, so that no comma or comment of the others has to change. */
function insertInto(table: Table, keys: readonly string[], value: string, text: string): Edit {
  const quote = /(?:from |require\(|: )(['"])/.exec(text)?.[1] ?? `'`;
  const space = /\{ [\w'"]/.test(text) || !/(?:import|[:(=]) ?\{[\w'"]/.test(text) ? ' ' : '';
  const [key, ...inner] = keys;
  const written = inner.reduceRight(
    (nested, name) => `{${space}${name}: ${nested}${space}}`,
    quote + escapeFor(quote, value) + quote,
  );

  const [first] = table.properties;
  const start = table.start! + 1;
  const gap = text.slice(start, first?.start ?? table.end! - 1);

  if (!gap.includes('\n'))
    return {start, end: start, text: `${space}${key}: ${written}${first ? `,${gap ? '' : ' '}` : gap ? '' : space}`};

  const indent = /\n([ \t]+)\S/.exec(`${gap}${first ? '.' : ''}`)?.[1] ?? `${indentAt(text, start)}  `;
  const lineEnd = start + gap.search(/\r?\n/);
  const at = gap.slice(0, lineEnd - start).includes('/*') ? start : lineEnd;

  return {start: at, end: at, text: `${lineEndOf(text)}${indent}${key}: ${written},`};
}

/** Undefined if the key is set already, or if the text does not show where it belongs. */
export function withKey(text: string, path: string, keys: readonly string[], value: string): string | undefined {
  if (!isSourceFile(path)) return path.endsWith('.json') ? setValue(text, keys, value) : undefined;

  const file = parseScript(text, path);
  let table = file && tableIn(nodeOf(exportOf(file.program, 'default')), file);

  for (const [index, key] of keys.entries()) {
    if (!table) break;

    const property = table.properties.findLast((item) => 'key' in item && nameIn(item.key, item.computed) === key);

    if (!property) return applyEdits(text, [insertInto(table, keys.slice(index), value, text)]);

    table = property.type === 'ObjectProperty' ? tableIn(property.value, file!) : undefined;
  }

  return undefined;
}
