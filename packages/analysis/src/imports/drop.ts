// Removes an import, or a name that `require` gave, once nothing uses it.
import {type Binding, type BindingTable, type File, type Node, sourceOf, types, walk} from '@coppice/syntax';
import {originOfBinding} from './origins.ts';

function take<Item>(list: Item[], item: Item): boolean {
  const index = list.indexOf(item);

  if (index >= 0) list.splice(index, 1);

  return index >= 0;
}

/** False if the name has to stay: beside a rest element, it keeps its key out of the rest. */
function removeFromPattern(pattern: Node, id: Node): boolean {
  if (pattern.type !== 'ObjectPattern' || pattern.properties.at(-1)?.type === 'RestElement') return false;

  for (const property of pattern.properties as types.ObjectProperty[]) {
    const {value} = property;

    if (value !== id && !removeFromPattern(value, id)) continue;

    if (value === id || (value as types.ObjectPattern).properties.length === 0) take(pattern.properties, property);

    return true;
  }

  return false;
}

function listHolding(root: Node, statement: Node): Node[] | undefined {
  let found: Node[] | undefined;

  walk(root, (node) => {
    const list: unknown = 'body' in node && node.body;

    if (Array.isArray(list) && list.includes(statement)) found = list as Node[];

    return !found;
  });

  return found;
}

export interface Dropped {
  /** Where a whole statement of the program's body stood. */
  index?: number;
}

/** Undefined if the binding is no import, or may still be needed. `table` has to be that of the tree as it is. */
export function dropIfUnused(file: File, table: BindingTable, binding: Binding): Dropped | undefined {
  if (binding.references.length > 0 || !originOfBinding(table, binding) || table.hasHiddenUse(binding))
    return undefined;

  const {id, node, statement, scope} = binding.declarations[0]!;
  const list = listHolding(scope.node, statement);

  if (!list) return undefined;

  if (statement.type === 'ImportDeclaration') {
    take<Node>(statement.specifiers, node);

    if (statement.specifiers.length > 0) return {};
  } else if (node.type === 'VariableDeclarator' && statement.type === 'VariableDeclaration') {
    if (node.id !== id && !removeFromPattern(node.id, id)) return undefined;

    if (node.id !== id && (node.id as types.ObjectPattern).properties.length > 0) return {};

    take(statement.declarations, node);

    if (statement.declarations.length > 0) return {};
  }

  const index = list.indexOf(statement);

  list.splice(index, 1);

  return list === file.program.body ? {index} : {};
}

export const hasModuleSyntax = ({program}: File): boolean =>
  program.body.some(
    (node) => types.isImportOrExportDeclaration(node) || /^TS(?:ImportEquals|ExportAssignment)/.test(node.type),
  );

/** For a file that had an import. Without any, TypeScript would take its names for globals. */
export function keepAModule(file: File): void {
  const {isTS, options} = sourceOf(file) ?? {};

  if (
    isTS &&
    !options?.isModule &&
    !options?.isFragment &&
    !/\.[cm]ts$/.test(options?.filename ?? '') &&
    !hasModuleSyntax(file)
  )
    file.program.body.push(types.exportNamedDeclaration());
}
