// Renames an export in a file that spells it out.
import {isFunction, withoutCasts} from '@coppice/analysis';
import {TextEditor} from '@coppice/patcher/text';
import {nameIn, splitMember} from '@coppice/project/names';
import {isDeclarationFile, namesIn, walk, type Binding, type Node, type types} from '@coppice/syntax';
import type {Document} from '../document.ts';
import type {Piece} from '../piece.ts';
import type {Renamer} from '../renamer.ts';
import {Sites, type Site} from '../sites.ts';
import {quoted, Refusal, type Sources} from '../sources.ts';

export interface Names {
  old: string;
  new: string;
}

/** Where the new name is taken, the declaration keeps its own, and a list of exports gives it the new one. */
function exportFromList(piece: Piece, binding: Binding, statements: Node[], name: string, renamer: Renamer): void {
  const editor = new TextEditor(piece.file);
  const others = statements.flatMap((statement) =>
    statement.type === 'VariableDeclaration' ? statement.declarations.flatMap(({id}) => namesIn(id)) : [],
  );

  for (const statement of statements) {
    const {start} = piece.parentOf(statement)!;
    const keyword = /\bexport\s+/g;

    // Decorators may come before the keyword, which then stands inside the class's node.
    keyword.lastIndex = (statement.start === start && (statement as types.Class).decorators?.at(-1)?.end) || start!;

    const {index, 0: written} = keyword.exec(editor.text)!;

    renamer.add({...piece.spanOf({start: index, end: index + written.length}), text: ''});
  }

  const last = piece.parentOf(statements.at(-1)!)!;
  const end = editor.lineEndAfter(last) ?? editor.endOf(last);
  const isType = binding.declarations.every(({kind}) => kind === 'type' || kind === 'interface');
  const items = [`${binding.name} as ${name}`, ...others.map((id) => id.name).filter((each) => each !== binding.name)];
  const list = `export ${isType ? 'type ' : ''}${editor.braces(items)}${editor.semicolon}`;

  renamer.add({
    ...piece.spanOf({start: end, end}),
    text: editor.eol + list + (editor.lineEndAfter(last) ? '' : editor.eol),
  });
}

/** False if the file's own name for it has to stay. */
export function renameInModule(document: Document, names: Names, renamer: Renamer): boolean {
  let isRenamed = true;

  for (const piece of document.scripts.filter(({role}) => role === 'module')) {
    const binding = piece.table.root.bindings?.get(names.old);
    const specifiers = piece.file.program.body
      .flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []))
      .filter(({exported}) => nameIn(exported) === names.old);

    for (const {exported} of specifiers) renamer.set({piece, node: exported}, names.new);

    if (!binding || binding.kind === 'import') continue;

    const statements = [...new Set(binding.declarations.map(({statement}) => statement))];
    const exported = statements.filter((node) => piece.parentOf(node)?.type === 'ExportNamedDeclaration');
    const isListed = specifiers.some((node) => 'local' in node && piece.table.bindingOf(node.local) === binding);
    const isImplied = isDeclarationFile(document.path) && specifiers.length === 0;

    if (exported.length === 0 && !isListed && !isImplied) continue;

    if (renamer.canRename(piece, binding, names.new)) {
      renamer.rename(piece, binding, names.new);
      continue;
    }

    if (isImplied) throw new Refusal(`${quoted(document.path)} uses the name '${names.new}' already`);

    if (exported.length > 0) exportFromList(piece, binding, exported, names.new, renamer);

    isRenamed = false;
  }

  return isRenamed;
}

/** In `exports.a = function () {}` and `module.exports = {a() {}}`, `this` is the module. */
function thisUsesIn(value: Node): Node[] {
  const found: Node[] = [];

  if (value.type === 'FunctionExpression' || value.type === 'ObjectMethod') {
    walk(value.body, (node) => {
      if (node.type === 'ThisExpression') found.push(node);

      return node.type === 'ArrowFunctionExpression' || !(isFunction(node) || node.type === 'ClassBody');
    });
  }

  return found;
}

/** The places where a CommonJS file gives or reads its own exports. */
export function ownSitesOf(sources: Sources, document: Document): Site[] {
  const piece = document.scripts[0]!;
  const modules = [document.path];
  const sites = new Sites(sources, document);

  function followMethod(value: Node): void {
    for (const node of thisUsesIn(value)) sites.ofValue(piece, node, modules);
  }

  function followObject(object: Node): void {
    sites.ofObject(piece, object, modules);

    for (const property of object.type === 'ObjectExpression' ? object.properties : [])
      followMethod(property.type === 'ObjectProperty' ? property.value : property);
  }

  for (const {node, parent} of piece.table.globals) {
    const isModule = node.name === 'module' && splitMember(parent)?.name === 'exports';

    if (node.name !== 'exports' && !isModule) continue;

    const object = isModule ? parent : node;
    const outer = piece.parentOf(object)!;
    const assignment = splitMember(outer) ? piece.parentOf(outer) : undefined;

    if (outer.type === 'AssignmentExpression' && outer.left === object) {
      followObject(withoutCasts(outer.right));
      sites.ofValue(piece, outer, modules);
    } else {
      sites.ofValue(piece, object, modules);
    }

    // A constructor has a `this` of its own.
    if (assignment?.type === 'AssignmentExpression' && /^[^A-Z]/.test(splitMember(outer)!.name ?? 'A'))
      followMethod(assignment.right);
  }

  for (const node of piece.file.program.body) if (node.type === 'TSExportAssignment') followObject(node.expression);

  return sites.found;
}
