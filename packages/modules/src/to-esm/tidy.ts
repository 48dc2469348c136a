// A last look at a converted text, for what only shows once all of its statements are written.
import {stringOf} from '@coppice/analysis';
import {Unit} from '@coppice/analysis/loading';
import {TextEditor, type SharedHabits} from '@coppice/patcher/text';
import {sourceOf, type File, type Node, type Statement, type types} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Load} from './module.ts';

type Import = types.ImportDeclaration;

export interface TidyPlan {
  imports: readonly {specifier: string; load: Load}[];
  isInCycle: boolean;
  habits: SharedHabits;
}

const WIDEST_LINE = 80;

/** `prefix {a, b} suffix`, with a line for each item if one line would be too long. */
function listLine(editor: TextEditor, prefix: string, items: readonly string[], suffix = ''): string {
  const room = WIDEST_LINE - prefix.length - suffix.length - editor.semicolon.length;

  return prefix + editor.braces(items, items.length > 1 ? room : Infinity) + suffix;
}

/** Where a statement ends, before its semicolon. */
function bareEnd(editor: TextEditor, statement: Node): number {
  const end = editor.endOf(statement);

  return editor.text[end - 1] === ';' ? end - 1 : end;
}

const hasInnerComments = (editor: TextEditor, {start, end}: Node): boolean =>
  editor.commentsIn(start!, end!).length > 0;

/** A comment on the line above it, or after it, would be left with other code. */
function isMovable(editor: TextEditor, statement: Statement): boolean {
  const end = editor.lineEndAfter(statement) ?? statement.end!;

  return editor.commentsIn(editor.startWithComments(statement), end).length === 0;
}

/**
 * What one import has no room for, a second default or names beside a namespace, becomes a declaration. Returns those,
 * for below the imports.
 */
function mergeGroup(editor: TextEditor, [first, ...others]: readonly Import[], mayDeclare: boolean): string[] {
  let specifiers = first!.specifiers;
  const namesOf = (type: string, among = specifiers): string[] =>
    among.filter((item) => item.type === type).map(({local}) => local.name);

  const fitsOne = (items: Import['specifiers']): boolean =>
    namesOf('ImportDefaultSpecifier', items).length <= 1 &&
    (namesOf('ImportNamespaceSpecifier', items).length === 0 || items.length === 1);

  for (const statement of others.filter((other) => isMovable(editor, other))) {
    const merged = [...specifiers, ...statement.specifiers];

    if (!mayDeclare && !fitsOne(merged)) continue;

    specifiers = merged;
    editor.remove(statement);
  }

  if (specifiers.length === first!.specifiers.length) return [];

  const [value, ...values] = namesOf('ImportDefaultSpecifier');
  const [namespace, ...namespaces] = namesOf('ImportNamespaceSpecifier');
  const named = specifiers.filter((item) => item.type === 'ImportSpecifier');
  const wholes = [value, namespace && `* as ${namespace}`].filter(Boolean).join(', ');
  const end = bareEnd(editor, first!);
  const from = ` from ${editor.text.slice(first!.source.start!, end)}`;
  const items = named.map((item) => editor.slice(item));

  editor.replace(
    first!.start!,
    end,
    namespace || named.length === 0
      ? `import ${wholes}${from}`
      : listLine(editor, `import ${wholes && `${wholes}, `}`, items, from),
  );

  const keys = (namespace ? named : []).map(({imported, local}) =>
    editor.slice(imported) === local.name ? local.name : `${editor.slice(imported)}: ${local.name}`,
  );

  return [
    ...values.map((name) => `const ${name} = ${value}`),
    ...namespaces.map((name) => `const ${name} = ${namespace}`),
    ...(keys.length > 0 ? [listLine(editor, 'const ', keys, ` = ${namespace}`)] : []),
  ];
}

/** The same for two specifiers of one module, such as `path` and `node:path`. */
function modulesIn({imports}: TidyPlan): (statement: Import) => string {
  const keys = new Map(imports.toReversed().map(({specifier, load}) => [specifier, load.key]));

  return ({source: {value}}) => keys.get(value) ?? value;
}

/** One import for each module. */
function mergeImports(body: readonly Statement[], editor: TextEditor, original: Unit, plan: TidyPlan): void {
  const groups = new Map<string, Import[]>();
  const moduleOf = modulesIn(plan);
  const written = new Set(original.body.map(({start, end}) => original.text.slice(start!, end!)));

  for (const statement of body) {
    const isNew = statement.type === 'ImportDeclaration' && !written.has(editor.slice(statement));

    // The names of an import that was there before may be live, so it stays as it is.
    if (isNew && statement.importKind !== 'type' && !hasInnerComments(editor, statement))
      memo(groups, moduleOf(statement), () => []).push(statement);
  }

  const opening = body.findIndex(({type}) => type !== 'ImportDeclaration');

  // In a cycle the other module may have no value yet. In TypeScript the name may stand for a type too.
  const mayDeclare = !plan.isInCycle && !sourceOf(original.file)?.isTS;

  const declarations = [...groups.values()].flatMap((group) =>
    group.length > 1 ? mergeGroup(editor, group, mayDeclare) : [],
  );

  if (declarations.length === 0) return;

  const {eol, semicolon, text} = editor;
  const next = body[opening];
  const block = declarations.map((line) => line + semicolon + eol).join('');
  const at = next ? editor.startWithComments(next) : text.length;

  editor.insert(at, block + (next ? eol : ''));
}

const isList = (statement: Statement | undefined): statement is types.ExportNamedDeclaration =>
  statement?.type === 'ExportNamedDeclaration' &&
  !statement.declaration &&
  !statement.source &&
  statement.exportKind !== 'type' &&
  statement.specifiers.length > 0 &&
  statement.specifiers.every(({exported}) => stringOf(exported) !== 'module.exports');

/** The statement that declares an exported name and nothing else, so that `export` can go before it. */
function declarationOf({table, body}: Unit, item: Node): Node | undefined {
  const isPlain = item.type === 'ExportSpecifier' && item.local.end === item.exported.end;
  const [declaration, another] = (isPlain && table.bindingOf(item.local)?.declarations) || [];
  const statement = another ? undefined : declaration?.statement;

  const isAlone =
    statement?.type === 'VariableDeclaration'
      ? statement.declarations.length === 1 && statement.declarations[0]!.id.type === 'Identifier'
      : statement?.type === 'FunctionDeclaration' ||
        (statement?.type === 'ClassDeclaration' && !statement.decorators?.length);

  return isAlone && body.includes(statement as Statement) ? statement : undefined;
}

/** Lists that follow each other become one, and none stands between declarations that could be exported too. */
function mergeExports(unit: Unit, editor: TextEditor, original: Unit): void {
  const {body} = unit;
  const isDeclaring = (statement: Statement | undefined): boolean =>
    statement?.type === 'ExportNamedDeclaration' &&
    Boolean(statement.declaration) &&
    !/^export const \{/.test(editor.slice(statement));

  if (original.body.some(({type}) => type.startsWith('Export'))) return;

  for (let index = 0; index < body.length; index++) {
    const first = body[index];

    if (!isList(first) || hasInnerComments(editor, first)) continue;

    const run = [first];
    const joins = (next: Statement | undefined): next is types.ExportNamedDeclaration =>
      isList(next) && isMovable(editor, next) && editor.commentsIn(run.at(-1)!.end!, next.end!).length === 0;

    for (let next = body[index + 1]; joins(next); next = body[++index + 1]) run.push(next);

    const items = run.flatMap(({specifiers}) => specifiers as Node[]);
    const declarations = items.flatMap((item) => declarationOf(unit, item) ?? []);
    const isAmongDeclarations = isDeclaring(body[index - run.length]) || isDeclaring(body[index + 1]);

    if (isAmongDeclarations && declarations.length === items.length && isMovable(editor, first)) {
      for (const {start} of declarations) editor.insert(start!, 'export ');

      for (const statement of run) editor.remove(statement);
    } else if (run.length > 1) {
      const names = items.map((item) => editor.slice(item));

      editor.replace(first.start!, bareEnd(editor, run.at(-1)!), listLine(editor, 'export ', names));
    }
  }
}

/** `import aModule from` and `export const a = aModule` become `import a from` and `export {a}`. */
function dropImportAliases(unit: Unit, editor: TextEditor, original: Unit, plan: TidyPlan): void {
  const imports = unit.body.filter((statement) => statement.type === 'ImportDeclaration');
  const moduleOf = modulesIn(plan);

  for (const statement of unit.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    const [only, another] = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [];

    if (another || only?.id.type !== 'Identifier' || only.id.typeAnnotation || only.init?.type !== 'Identifier')
      continue;

    const alias = unit.table.bindingOf(only.init);
    const local = alias?.declarations[0]!.id;
    const home = imports.find(({specifiers: [first]}) => first?.type !== 'ImportSpecifier' && first?.local === local);

    // Those of one module are being merged.
    if (!home || imports.some((other) => other !== home && moduleOf(other) === moduleOf(home))) continue;

    if (alias!.references.length > 1 || original.table.root.bindings?.has(alias!.name)) continue;

    if (!unit.table.bindingOf(only.id)!.isConstant || hasInnerComments(editor, statement)) continue;

    editor.replaceNode(local!, only.id.name);
    editor.replace(statement.start!, only.end!, `export ${editor.braces([only.id.name])}`);
  }
}

export function tidy(file: File, original: Unit, plan: TidyPlan): string {
  const {body} = file.program;
  const editor = new TextEditor(file, plan.habits);

  mergeImports(body, editor, original, plan);

  if (body.some(({type}) => type === 'ExportNamedDeclaration')) {
    const unit = new Unit(file);

    if (!plan.isInCycle) dropImportAliases(unit, editor, original, plan);

    mergeExports(unit, editor, original);
  }

  return editor.finish();
}
