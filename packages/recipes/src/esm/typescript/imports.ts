// Import statements that the compiler used to turn into `require`, which takes JSON and sees every member.
import {isMember, isWrittenBy, keyOf, stringOf} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import {nameAfter, Names, type Surfaces} from '@coppice/modules';
import {TextEditor} from '@coppice/patcher/text';
import {isDependency} from '@coppice/paths';
import {walk, type Reference, type types} from '@coppice/syntax';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {parseUnit} from '../../settings/tree.ts';
import type {Draft} from '../draft.ts';

type Statement = types.ImportDeclaration | types.ExportNamedDeclaration;
type Item = Statement['specifiers'][number];

export interface ImportContext {
  surfaces: Surfaces;
  /** Why JSON cannot be imported, if it cannot. */
  lacksAttributes: string | undefined;
  /** With `esModuleInterop`, a default import of plain CommonJS was the whole of it, as it is for Node. */
  hadInterop: boolean;
}

const textOfName = (name: types.Identifier | types.StringLiteral): string =>
  stringOf(name) ?? (name as types.Identifier).name;

function importedName(item: Item): string {
  if (item.type === 'ImportSpecifier') return textOfName(item.imported);

  return item.type === 'ExportSpecifier' ? textOfName(item.local) : item.type.includes('Default') ? 'default' : '*';
}

class ImportRewriter {
  readonly editor: TextEditor;
  readonly #draft: Draft;
  readonly #path: string;
  readonly #unit: Unit;
  readonly #names: Names;
  readonly #context: ImportContext;
  /** These go below the imports. */
  readonly declarations: string[] = [];

  constructor(draft: Draft, path: string, unit: Unit, context: ImportContext) {
    this.editor = new TextEditor(unit.file);
    this.#draft = draft;
    this.#path = path;
    this.#unit = unit;
    this.#names = new Names(unit);
    this.#context = context;
  }

  get attributes(): string {
    return this.editor.braces([`type: ${this.editor.string('json')}`]);
  }

  rewrite(statement: Statement): void {
    const {codebase} = this.#draft;
    const {surfaces, lacksAttributes} = this.#context;
    const specifier = statement.source!.value;
    const {kind, path: target} = codebase.resolver.resolve(specifier, this.#path, 'import');

    if (kind === 'builtin') return this.#takeFromDefault(statement, (name) => name === '*');

    if (target?.endsWith('.json')) {
      if (lacksAttributes)
        return this.#warn(statement, `Node needs an import attribute here, but ${lacksAttributes}. Upgrade it.`);

      if (!statement.attributes?.length) this.editor.insert(statement.source!.end!, ` with ${this.attributes}`);

      return this.#takeFromDefault(statement, (name) => name !== 'default');
    }

    const isCommonJs =
      target !== undefined &&
      !isTypeScriptFile(target) &&
      (isDependency(target, codebase.root)
        ? !surfaces.isEsModule(target)
        : !this.#draft.isModule(target) && !surfaces.isEsModule(target));

    if (!isCommonJs) return;

    const detected = surfaces.detectedNames(target);
    const isCompiled = detected.has('__esModule') || !this.#context.hadInterop;

    this.#takeFromDefault(statement, (name) =>
      name === 'default' ? isCompiled && detected.has(name) : !detected.has(name),
    );
  }

  #warn(node: types.Node, message: string): void {
    this.#draft.warn(this.#path, message, this.#unit.lineOf(node));
  }

  #usesOf(item: Item): readonly Reference[] {
    return 'local' in item && item.type !== 'ExportSpecifier'
      ? (this.#unit.table.bindingOf(item.local)?.references ?? [])
      : [];
  }

  #isHidden(item: Item, isHidden: (name: string) => boolean): boolean {
    const values = this.#usesOf(item).filter(({use}) => use !== 'type');

    // A name that is only passed on may be a type, unless it comes from JSON.
    if (item.type === 'ExportSpecifier') return false;

    if (importedName(item) !== '*')
      return values.some(({parent}) => parent.type !== 'ExportSpecifier') && isHidden(importedName(item));

    // A namespace cannot be called or changed, as the value of `require` could.
    return values.some(({node, parent}) => {
      if (!isMember(parent) || parent.object !== node) return true;

      const [outer, above] = this.#unit.ancestorsOf(parent);

      return isHidden(keyOf(parent) ?? '*') || isWrittenBy(parent, outer!, above);
    });
  }

  #passOnJson(statement: types.ExportNamedDeclaration): void {
    const pairs = statement.specifiers.map((item) => [importedName(item), textOfName(item.exported)] as const);
    const {editor} = this;

    if (pairs.every(([name]) => name === 'default')) return;

    if (pairs.some(([name, local]) => name === '*' || name === 'default' || !this.#names.isFree(local)))
      return this.#warn(statement, 'JSON has only a default export. Import that, and export its members.');

    const whole = this.#names.claim([nameAfter(statement.source!.value), 'data']);

    editor.replace(statement.start!, statement.source!.start!, `import ${whole} from `);
    editor.addAfter(statement, [
      `export const ${editor.braces(pairs.map(([name, local]) => (name === local ? name : `${name}: ${local}`)))} = ${whole}`,
    ]);
  }

  #takeFromDefault(statement: Statement, isHidden: (name: string) => boolean): void {
    const {editor} = this;
    const specifier = statement.source!.value;

    if (statement.type === 'ExportNamedDeclaration')
      return specifier.endsWith('.json') ? this.#passOnJson(statement) : undefined;

    const hidden = statement.specifiers.filter((item) => this.#isHidden(item, isHidden));
    const namespace = statement.specifiers.find((item) => importedName(item) === '*');
    // `typeof a` works on a constant too, but a class that is used as a type would be lost.
    const typed = hidden.find(
      (item) =>
        item !== namespace &&
        this.#usesOf(item).some(({use, parent}) => use === 'type' && parent.type !== 'TSTypeQuery'),
    );

    if (hidden.length === 0) return;

    if (namespace && statement.specifiers.length === 1) return editor.replaceNode(namespace, namespace.local.name);

    if (typed ?? namespace) {
      const {name} = (typed ?? hidden[0]!).local;

      return this.#warn(
        statement,
        `Node will not find '${name}' in '${specifier}' as the compiler did. Take it from the default import.`,
      );
    }

    const own = statement.specifiers.find((item) => item.type === 'ImportDefaultSpecifier' && !hidden.includes(item));
    const base = nameAfter(specifier);
    const whole =
      own?.local.name ?? this.#names.claim([base, `${base}${specifier.endsWith('.json') ? 'Json' : 'Module'}`]);
    const staying = statement.specifiers
      .filter((item) => item !== own && !hidden.includes(item))
      .map((item) => editor.slice(item));

    const picks = hidden.map((item) => {
      const [name, local] = [importedName(item), item.local.name];

      return name === local ? name : `${/^[\w$]+$/.test(name) ? name : editor.string(name)}: ${local}`;
    });

    editor.replace(
      statement.start!,
      statement.source.start!,
      `import ${whole}${staying.length > 0 ? `, ${editor.braces(staying)}` : ''} from `,
    );
    this.declarations.push(`const ${editor.braces(picks)} = ${whole}`);
  }
}

export function adaptImports(draft: Draft, path: string, context: ImportContext): void {
  const text = draft.textOf(path);
  const {codebase} = draft;
  const mayChange =
    /import \*/.test(text) ||
    codebase.linksFrom(path).some(({to}) => !isTypeScriptFile(to) || isDependency(to, codebase.root));
  const unit = mayChange ? parseUnit(text, path) : undefined;

  if (!unit) return;

  const rewriter = new ImportRewriter(draft, path, unit, context);
  const {editor} = rewriter;

  for (const [index, statement] of unit.body.entries()) {
    const isImport = statement.type === 'ImportDeclaration' && statement.importKind !== 'type';
    const isExport = statement.type === 'ExportNamedDeclaration' && statement.source && statement.exportKind !== 'type';

    if (isImport || isExport) rewriter.rewrite(statement as Statement);

    if (unit.body[index + 1]?.type !== 'ImportDeclaration' && rewriter.declarations.length > 0)
      editor.addAfter(statement, ['', ...rewriter.declarations.splice(0)]);
  }

  walk(unit.file.program, (node) => {
    const isCall = node.type === 'CallExpression' && node.callee.type === 'Import' && node.arguments.length === 1;
    const source = isCall
      ? node.arguments[0]
      : node.type === 'ImportExpression' && !node.options
        ? node.source
        : undefined;

    if (stringOf(source)?.endsWith('.json'))
      draft.warn(
        path,
        `Node needs {with: {type: 'json'}} here, and gives the data as the default export.`,
        unit.lineOf(node),
      );
  });

  draft.texts.set(path, editor.finish());
}
