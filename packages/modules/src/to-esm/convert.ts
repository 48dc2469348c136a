// One file's new text.
import type {Unit} from '@coppice/analysis/loading';
import {continuesLine, TextEditor} from '@coppice/patcher/text';
import {isParseError, parseSource, type File} from '@coppice/syntax';
import type {Module} from './module.ts';
import {Names} from './names.ts';
import type {Reason} from './reason.ts';
import {tidy, type TidyPlan} from './tidy.ts';
import {writeExports, type ExportsPlan} from './write-exports.ts';
import {writeGlobals, type GlobalsPlan, type Writers} from './write-globals.ts';
import {ImportWriter, type Import} from './write-imports.ts';

export interface FilePlan extends Omit<GlobalsPlan, 'hoisted'>, TidyPlan {
  imports: readonly Import[];
  exports: ExportsPlan;
  /** The file is only `module.exports = require(…)`, and passes these on. */
  forwards?: {hasNames: boolean; hasDefault: boolean; isRequired: boolean};
}

function writeForward(
  editor: TextEditor,
  imports: ImportWriter,
  module: Module,
  {imports: [item], forwards}: FilePlan,
): void {
  const {statement, value} = module.exports.replacements[0]!;
  const {hasNames, hasDefault, isRequired} = forwards!;
  const defaults = [
    ...(hasDefault ? ['default'] : []),
    ...(hasDefault && isRequired ? [`default as ${editor.string('module.exports')}`] : []),
  ];
  const clauses = [...(hasNames || !hasDefault ? ['*'] : []), ...(hasDefault ? [editor.braces(defaults)] : [])];

  editor.replace(
    statement.start!,
    value.end!,
    clauses.map((clause) => `export ${clause} from ${imports.source(item!)}`).join(editor.semicolon + editor.eol),
  );
}

/** The declarations go below the imports that open the file, and so above all code that runs. */
function writeTop({unit, editor, imports}: Writers, declarations: readonly string[]): void {
  const {eol, semicolon} = editor;
  const header = imports.finish();
  const block = (lines: readonly string[]): string => lines.map((line) => line + semicolon + eol).join('');
  const opening = block(imports.opening) + (imports.opening.length > 0 && !header ? eol : '');

  editor.insertFirst(
    editor.startWithComments(unit.body[0]),
    opening + (header || declarations.length === 0 ? '' : block(declarations) + eol),
  );

  if (!header || (declarations.length === 0 && !imports.isExtended(header))) return;

  const next = unit.body[unit.indexOf(header) + 1];
  const isCrowded =
    next &&
    editor.lineEndAfter(header) !== undefined &&
    !next.type.includes('Import') &&
    !/\n[ \t]*\r?\n/.test(unit.text.slice(header.end!, next.start!));

  editor.addAfter(header, [...(declarations.length > 0 ? ['', ...declarations] : []), ...(isCrowded ? [''] : [])]);
}

function write(module: Module, plan: FilePlan): string {
  const {unit} = module;
  const editor = new TextEditor(unit.file, plan.habits);
  const names = new Names(unit, plan.exports.name);
  const imports = new ImportWriter(unit, editor, names, plan.exports.shape.names);
  const writers = {unit, editor, names, imports};

  for (const directive of unit.file.program.directives)
    if (directive.value.value === 'use strict') editor.remove(directive);

  if (plan.forwards) {
    writeForward(editor, imports, module, plan);

    return editor.finish();
  }

  imports.write(plan.imports);

  const declarations = [
    ...writeGlobals(writers, {...plan, hoisted: plan.imports.map(({load}) => load)}),
    ...writeExports(writers, module, plan.exports),
  ];

  for (const [node, name] of imports.substitutes) {
    const [parent] = unit.ancestorsOf(node);
    const isShorthand =
      parent?.type === 'ObjectProperty' &&
      !parent.computed &&
      name !== '__proto__' &&
      unit.text.slice(parent.start!, node.start!).replace(/\s*:\s*$/, '') === name;

    editor.replaceNode(isShorthand ? parent : node, name);
  }

  writeTop(writers, declarations);

  return editor.finish();
}

const commentsOf = ({comments}: File): string =>
  (comments ?? [])
    .map(({value}) => value.replaceAll(/\s+/g, ''))
    .sort()
    .join('\n');

/** The new text's tree, or why it cannot be trusted. */
function check(text: string, path: string, original: Unit): File | Reason {
  const fault = (reason: string, line = 1): Reason => ({reason, line, cause: 'other'});

  try {
    const file = parseSource(text, {filename: path});

    if (file.program.sourceType !== 'module') return fault('would not parse as an ES module once converted');

    const count = (source: string, {program}: File): number =>
      program.body.filter((statement) => continuesLine(source, statement)).length;

    if (count(text, file) < count(original.text, original.file))
      return fault('would have two statements run together once converted');

    return commentsOf(file) === commentsOf(original.file) ? file : fault('would lose a comment in the conversion');
  } catch (error) {
    if (!isParseError(error)) throw error;

    return fault(`would not parse once converted: ${error.message}`, error.loc.line);
  }
}

/** The new text, or why the file must stay as it is. */
export function convert(module: Module, plan: FilePlan): string | Reason {
  const {path, unit} = module;
  const text = write(module, plan);
  const file = check(text, path, unit);

  if ('reason' in file) return text === unit.text ? text : file;

  const tidied = tidy(file, unit, plan);

  return tidied === text || 'reason' in check(tidied, path, unit) ? text : tidied;
}
