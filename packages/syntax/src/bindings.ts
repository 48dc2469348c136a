import type {NodePath} from '@babel/traverse';
import type {File, Node} from '@babel/types';
import {Attached} from './attached.ts';
import {BindingTable} from './bindings/table.ts';
import {fileOf} from './source.ts';

export type {
  Binding,
  BindingDeclaration,
  BindingKind,
  BindingScope,
  Reference,
  ScopeKind,
  SourceFormat,
} from './bindings/model.ts';
export {ANY_MEANING} from './bindings/model.ts';
export {isDecorated} from './bindings/decorators.ts';
export {mentionedNames} from './bindings/mentions.ts';
export {namesIn} from './bindings/names-in.ts';
export type {BindingTable};

const tables = new Attached<BindingTable>();

/** The names of a file, or of the file that a path is in. The table is built on first use. */
export function bindingsOf(from: File | NodePath): BindingTable {
  const file = 'parentPath' in from ? fileOf(from) : from;
  let table = tables.get(file);

  if (!table) tables.set(file, (table = new BindingTable(file)));

  return table;
}

/** Drops the table of a file whose tree was edited. The next question builds a new one. */
export function forgetBindings(file: Node): void {
  tables.set(file, undefined);
}
