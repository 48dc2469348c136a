// Changes to the imports and the lists of exports of one file, made through the patcher and the guard.
import {dropIfUnused, insertImport, keepAModule, mergeImport, type ImportRequest} from '@coppice/analysis/imports';
import {verify} from '@coppice/engine';
import {patch, takeSnapshot} from '@coppice/patcher';
import {TextEditor} from '@coppice/patcher/text';
import {importedNameOf, isMarkedType, nameIn} from '@coppice/project/names';
import {applyEdits, forgetBindings, sourceOf, types, type Node, type Statement} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Document} from './document.ts';
import type {Piece} from './piece.ts';
import {quoted, Refusal} from './sources.ts';

export interface ModuleName {
  /** As a specifier. */
  from: string;
  /** `*` is the whole module. */
  name: string;
}

export interface NewImport extends ImportRequest {
  as: string;
  attributes?: types.ImportAttribute[] | null;
  /** It goes below the import of this module. */
  after?: string;
}

export interface NewExport {
  local: string;
  name: string;
  isType: boolean;
  from?: string;
  after?: string;
}

type Listing = types.ImportDeclaration | types.ExportNamedDeclaration;

const sourceIn = (node: Node): string | undefined =>
  /^(?:Import|Export)/.test(node.type) && 'source' in node
    ? (node.source as types.StringLiteral | null)?.value
    : undefined;

const isListing = (node: Node): node is Listing =>
  node.type === 'ImportDeclaration' || (node.type === 'ExportNamedDeclaration' && !node.declaration);

const keyNode = (name: string): types.Identifier =>
  (types.isValidIdentifier(name, false) ? {type: 'Identifier', name} : types.stringLiteral(name)) as types.Identifier;

/** The same local or exported name, for another name in the module. */
function respecified(specifier: Node, name: string): Node {
  if (importedNameOf(specifier) === name) return specifier;

  if (specifier.type === 'ExportSpecifier') {
    const exported = keyNode(nameIn(specifier.exported)!);

    return name === '*'
      ? types.exportNamespaceSpecifier(exported)
      : {...types.exportSpecifier(keyNode(name), exported), exportKind: specifier.exportKind};
  }

  const local = types.identifier((specifier as types.ImportSpecifier).local.name);

  if (name === '*') return types.importNamespaceSpecifier(local);

  return name === 'default' && !isMarkedType(specifier)
    ? types.importDefaultSpecifier(local)
    : {...types.importSpecifier(local, keyNode(name)), importKind: isMarkedType(specifier) ? 'type' : null};
}

/** A statement of the same kind as `model`. One of types alone loads nothing. */
function listingLike(model: Listing, from: string, specifiers: Node[]): Listing {
  const isType = isMarkedType(model) || specifiers.every(isMarkedType);
  const key = model.type === 'ImportDeclaration' ? 'importKind' : 'exportKind';
  const own = specifiers.map((each) =>
    isType && isMarkedType(each) ? {...types.cloneNode(each, true, true), [key]: null} : each,
  );
  const source = types.stringLiteral(from);

  const statement =
    model.type === 'ImportDeclaration'
      ? types.importDeclaration(own as types.ImportSpecifier[], source)
      : types.exportNamedDeclaration(null, own as types.ExportSpecifier[], source);

  return Object.assign(statement, {[key]: isType ? 'type' : 'value'});
}

function mergeListing(body: readonly Statement[], added: Listing): boolean {
  if (added.type === 'ImportDeclaration') return mergeImport(body, added);

  const isPlain = (node: Node): node is types.ExportNamedDeclaration =>
    node.type === 'ExportNamedDeclaration' &&
    !node.attributes?.length &&
    node.specifiers.length > 0 &&
    node.specifiers.every(({type}) => type === 'ExportSpecifier');

  const target = body
    .filter(isPlain)
    .find((node) => sourceIn(node) === sourceIn(added) && isMarkedType(node) === isMarkedType(added));

  if (!isPlain(added) || !target) return false;

  target.specifiers.push(...added.specifiers);

  return true;
}

export class ImportEdits {
  readonly imports: NewImport[] = [];
  readonly exports: NewExport[] = [];
  /** Modules to import for their effect. */
  readonly loads: string[] = [];
  /** The local names of imports that go if nothing uses them. */
  readonly unused = new Set<string>();
  /** Exported names that leave their lists. */
  readonly unlisted = new Set<string>();
  /** These modules are still imported, at their place, when no name is taken from them any more. */
  readonly keptLoading = new Set<string>();
  /** For a text that has lost its exports already. */
  wasModule = false;
  /** The order for statements that one is split into. By default that of its names. */
  order: ((a: string, b: string) => number) | undefined;
  readonly #redirects = new Map<string, ModuleName | undefined>();

  /** Imports and re-exports of one name take another in its place. Without `to`, they go. */
  redirect({from, name}: ModuleName, to: ModuleName | undefined): void {
    this.#redirects.set(`${from}\0${name}`, to);
  }

  /** Gives the new text. The document's trees are spent afterwards. */
  applyTo(document: Document): string {
    const edits = document.scripts.map((piece) => {
      const {file} = piece;
      const {text, options} = sourceOf(file)!;
      const comments = [...(file.comments ?? [])];
      const snapshot = takeSnapshot(file);

      this.#edit(piece, document.scripts.length === 1);

      const patched = patch(file, snapshot);
      const fault = patched.text === text ? undefined : verify(file, comments, patched, options);

      if (typeof fault === 'string')
        throw new Refusal(`the imports of ${quoted(document.path)} cannot be changed: ${fault}`);

      return {start: piece.offset, end: piece.offset + text.length, text: patched.text};
    });

    return applyEdits(document.text, edits);
  }

  #edit(piece: Piece, isOnly: boolean): void {
    const {file} = piece;
    const {body} = file.program;
    const original = [...body];
    const isHere = ({after}: {after?: string}): boolean => isOnly || original.some((node) => sourceIn(node) === after);
    const below = (after: string | undefined): number | undefined =>
      (after !== undefined && body.findLastIndex((node) => sourceIn(node) === after) + 1) || undefined;

    const editor = new TextEditor(file);
    const commented = new Set(original.filter((node) => isListing(node) && editor.isCommented(node)));

    for (const statement of original.filter(isListing)) this.#editListing(body, statement, commented.has(statement));

    for (const from of this.loads.toReversed())
      if (!body.some((node) => sourceIn(node) === from))
        body.unshift(types.importDeclaration([], types.stringLiteral(from)));

    for (const request of this.imports.filter(isHere)) {
      insertImport(file, piece.table, request, request.as, {at: below(request.after), asImport: true});

      if (request.attributes?.length)
        (body.findLast((node) => sourceIn(node) === request.from) as Listing).attributes = request.attributes.map(
          (each) => types.cloneNode(each, true, true),
        );
    }

    for (const {local, name, isType, from, after} of this.exports.filter(isHere)) {
      const specifier = types.exportSpecifier(keyNode(local), keyNode(name));
      const added = types.exportNamedDeclaration(null, [specifier], from ? types.stringLiteral(from) : null);

      added.exportKind = isType ? 'type' : 'value';

      if (!mergeListing(body, added)) body.splice(below(after) ?? body.length, 0, added);
    }

    this.#dropUnused(piece);

    if (this.wasModule || original.some((node) => types.isImportOrExportDeclaration(node))) keepAModule(file);
  }

  #editListing(body: Statement[], statement: Listing, hasComments: boolean): void {
    const from = sourceIn(statement);
    const leaving = new Map<string, Node[]>();
    const whole: Listing[] = [];

    const staying = (statement.specifiers as Node[]).filter((specifier) => {
      const key = `${from}\0${importedNameOf(specifier)}`;
      const to = this.#redirects.get(key);

      if ('exported' in specifier && this.unlisted.has(nameIn(specifier.exported)!)) return false;

      if (!to) return !this.#redirects.has(key);

      const moved = respecified(specifier, to.name);
      const group = leaving.get(to.from) ?? [];

      // One statement has room for one default, and for a namespace beside nothing else.
      const isAlone =
        to.name === '*' || (to.name === 'default' && group.some((each) => importedNameOf(each) === 'default'));

      if (isAlone || (isMarkedType(statement) && moved.type === 'ImportDefaultSpecifier'))
        whole.push(listingLike(statement, to.from, [moved]));
      else memo(leaving, to.from, () => [])[moved.type === 'ImportDefaultSpecifier' ? 'unshift' : 'push'](moved);

      return false;
    });

    if (staying.length === statement.specifiers.length) return;

    const others = body.filter((node) => node !== statement);
    const added = [...[...leaving].map(([to, specifiers]) => listingLike(statement, to, specifiers)), ...whole]
      .sort((a, b) => this.order?.(sourceIn(a)!, sourceIn(b)!) ?? 0)
      .filter((listing) => !mergeListing(others, listing));

    const index = body.indexOf(statement);
    const keepsLoading = from !== undefined && this.keptLoading.has(from) && !isMarkedType(statement);

    if (staying.length > 0) {
      statement.specifiers = staying as never;
      body.splice(index + 1, 0, ...added);
    } else if (keepsLoading) {
      body.splice(index, 1, types.importDeclaration([], statement.source!), ...added);
    } else if (added.length > 1 && !hasComments) {
      body.splice(index, 1, ...added);
    } else if (added.length > 0) {
      // The statement stays, for its comments and its layout.
      const {specifiers, source} = added[0]!;

      if (isMarkedType(added[0]!) && !isMarkedType(statement))
        Object.assign(statement, {[statement.type === 'ImportDeclaration' ? 'importKind' : 'exportKind']: 'type'});

      Object.assign(statement, {specifiers, source});
      body.splice(index + 1, 0, ...added.slice(1));
    } else {
      body.splice(index, 1);
    }
  }

  #dropUnused(piece: Piece): void {
    const {file} = piece;

    if (this.unused.size === 0) return;

    forgetBindings(file);

    const {table} = piece;

    for (const name of this.unused) {
      const binding = table.root.bindings?.get(name);
      const statement = binding?.declarations[0]!.statement;
      const index = binding && dropIfUnused(file, table, binding)?.index;

      if (
        index !== undefined &&
        statement?.type === 'ImportDeclaration' &&
        this.keptLoading.has(statement.source.value)
      )
        file.program.body.splice(index, 0, types.importDeclaration([], statement.source));
    }
  }
}
