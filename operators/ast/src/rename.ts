// Renames a binding with all its uses, in types too, so that every name goes on meaning what it meant.
import {freeName} from '@coppice/analysis/imports';
import {
  afterFix,
  ANY_MEANING,
  type Binding,
  type BindingTable,
  bindingsOf,
  type File,
  fileOf,
  forgetBindings,
  markScopeStale,
  type Node,
  type NodePath,
  someNode,
  types,
  walk,
} from '@coppice/syntax';
import {getBinding} from './binding.ts';

/** Gives `export const a` a list of its own, so that the module's exports keep their names. Gives the new uses. */
function splitExport(table: BindingTable, {declarations, scope, name: own}: Binding): Node[] {
  const {body} = table.root.node as types.Program;
  const statements = new Set(scope === table.root ? declarations.map(({statement}) => statement) : []);
  const isExport = (node: Node): node is types.ExportNamedDeclaration =>
    node.type === 'ExportNamedDeclaration' && statements.has(node.declaration as Node);
  const exports = body.filter(isExport);
  const exported = table.bindings.filter(
    (each) =>
      each.declarations.some(({statement}) => exports.some(({declaration}) => declaration === statement)) &&
      each.scope === scope,
  );

  if (exports.length === 0) return [];

  const list = types.exportNamedDeclaration(
    null,
    exported.map(({name}) => types.exportSpecifier(types.identifier(name), types.identifier(name))),
  );

  if (exported.every(({kind}) => kind === 'type' || kind === 'interface')) list.exportKind = 'type';

  body.splice(body.indexOf(exports.at(-1)!) + 1, 0, list);

  for (const statement of exports) body[body.indexOf(statement)] = statement.declaration!;

  return list.specifiers.flatMap((each) =>
    each.type === 'ExportSpecifier' && types.isIdentifier(each.local, {name: own}) ? each.local : [],
  );
}

function setName(binding: Binding, name: string, renamesKey: boolean, newUses: readonly Node[]): void {
  const declared = new Set(binding.declarations.map(({id}) => id));
  const names = new Set<Node>([...declared, ...binding.references.map(({node}) => node), ...newUses]);
  const old = binding.name;

  walk(binding.scope.parent?.node ?? binding.scope.node, (node) => {
    if (node.type === 'ObjectProperty' && node.shorthand) {
      const value = node.value.type === 'AssignmentPattern' ? node.value.left : node.value;

      if (!names.has(value)) return;

      node.shorthand = renamesKey && declared.has(node.value);
      node.key = {...node.key, name: node.shorthand ? name : old} as types.Identifier;
    } else if (node.type === 'ImportSpecifier' && names.has(node.local)) {
      node.imported = {...node.imported};
    } else if (node.type === 'ExportSpecifier' && names.has(node.local)) {
      node.exported = {...node.exported};
    } else if (node.type === 'JSXElement' && node.closingElement) {
      const rootOf = (tag: Node): Node => (tag.type === 'JSXMemberExpression' ? rootOf(tag.object) : tag);

      if (names.has(rootOf(node.openingElement.name))) names.add(rootOf(node.closingElement.name));
    }
  });

  for (const node of names) Object.assign(node, {name});
}

/** The bindings that would take a use of `binding` from it, or lose one to it, if it were called `name`. */
function rivalsOf(table: BindingTable, binding: Binding, name: string): Binding[] {
  const {scope, references} = binding;

  return table.bindings.filter((other) => {
    if (other.name !== name || other === binding || !(other.meaning & binding.meaning)) return false;

    if (other.scope === scope) return true;

    return scope.contains(other.scope)
      ? references.some((use) => other.scope.contains(use.scope))
      : other.scope.contains(scope) && other.references.some((use) => scope.contains(use.scope));
  });
}

function freshBinding(path: NodePath, name: string): [BindingTable, Binding | undefined] {
  forgetBindings(fileOf(path));

  const table = bindingsOf(path);
  const scope = table.scopeOpenedBy(path.node) ?? table.scopeAt(path);

  // A function's own name is declared outside the scope that it opens, and `lookup` goes outwards.
  return [table, scope.lookup(name) ?? scope.lookup(name, ANY_MEANING)];
}

const isStillDeclared = (file: File, {declarations}: Binding): boolean =>
  someNode(file.program, (node) => declarations.some(({id}) => id === node));

function moveAside(file: File, table: BindingTable, rival: Binding): void {
  const exported = splitExport(table, rival);

  forgetBindings(file);
  setName(rival, freeName(bindingsOf(file), rival.name), false, exported);
}

/**
 * Renames a binding and its uses. If it was declared as `{from}`, the key is renamed with it. Another binding that is in
 * the way gets a number after its name. Throws if the name is that of a global which the scope uses.
 */
export function rename(path: NodePath, from: string, to: string): void {
  if (!path.node || from === to) return;

  const file = fileOf(path);
  const [table, binding] = freshBinding(path, from);

  // The fix may have removed the declaration already, which Babel's scope has not seen.
  if (!binding) return void getBinding(path, from)?.scope.rename(from, to);

  const rivals = rivalsOf(table, binding, to);
  const isInner = ({scope}: Binding): boolean => scope !== binding.scope && binding.scope.contains(scope);

  // A plugin may write a new name at the uses first, and rename the declaration last.
  const hidesGlobal =
    to in globalThis && table.globals.some(({node, scope}) => node.name === to && binding.scope.contains(scope));

  setName(binding, to, true, splitExport(table, binding));

  for (const rival of rivals.filter(isInner)) moveAside(file, table, rival);

  forgetBindings(file);
  markScopeStale(path);

  // Plugins also rename a binding to merge it with another, and then remove its declaration.
  if (hidesGlobal || !rivals.every(isInner))
    afterFix(file, () => {
      if (!isStillDeclared(file, binding)) return;

      if (hidesGlobal)
        throw new Error(`'${from}' cannot be renamed to '${to}', which would hide the global of that name`);

      for (const rival of rivals) if (!isInner(rival) && isStillDeclared(file, rival)) moveAside(file, table, rival);

      forgetBindings(file);
    });
}
