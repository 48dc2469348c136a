import type {Node, NodePath, types} from '@coppice/syntax';

export type Import = types.ImportDeclaration;
export type Program = NodePath<types.Program>;

export const isImport = (node: Node): node is Import => node.type === 'ImportDeclaration';

export const importsOf = (program: Program): Import[] => program.node.body.filter(isImport);

/** `import type` and Flow's `import typeof` leave nothing in the compiled code. */
export const isTypeOnly = ({importKind}: Import | types.ImportSpecifier): boolean =>
  importKind === 'type' || importKind === 'typeof';

/** Does the statement load a module: an import, or an `export … from`? */
export const loadsModule = (node: Node): boolean => 'source' in node && Boolean(node.source);

/** `export {a}`, without a module or a declaration. */
export const isExportList = (node: Node): node is types.ExportNamedDeclaration =>
  node.type === 'ExportNamedDeclaration' && !node.source && !node.declaration;

export const nameOf = (name: types.Identifier | types.StringLiteral): string =>
  name.type === 'Identifier' ? name.name : name.value;

export function removeAll<T>(list: T[], removed: readonly T[]): void {
  for (const item of removed) list.splice(list.indexOf(item), 1);
}
