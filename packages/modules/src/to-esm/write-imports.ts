import {isCalledBy, keyOf} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import type {TextEditor} from '@coppice/patcher/text';
import {namesIn, type Node, type types} from '@coppice/syntax';
import type {Load} from './module.ts';
import {camelCase, capitalized, isPlainKey, nameAfter, type Names} from './names.ts';
import {formOf, type LoadForm} from './picks.ts';
import {splitDeclaration} from './split-declaration.ts';
import type {Surface} from './surfaces.ts';

/** What one `require` turns into. */
export interface Import extends Omit<Surface, 'names'> {
  load: Load;
  specifier: string;
  canName(name: string): boolean;
  /** A name for the module, for a specifier such as `..` that has none. */
  ownName(): string;
}

/** The member that a module is stored under. The `value` of a property descriptor says nothing about it. */
function keyGivenBy(parent: Node | undefined): string | undefined {
  const key = keyOf(
    parent?.type === 'AssignmentExpression' ? parent.left : parent?.type === 'ObjectProperty' ? parent : undefined,
  );

  return key === 'value' ? undefined : key;
}

/** Writes a file's imports: in the place of their declarations where it can, and otherwise after the import before. */
export class ImportWriter {
  /** The imported name that now stands in place of an expression. */
  readonly substitutes = new Map<Node, string>();
  /** The declarations that have become imports. */
  readonly declarators = new Set<Node>();
  readonly #unit: Unit;
  readonly #editor: TextEditor;
  readonly #names: Names;
  readonly #exported: ReadonlySet<string>;
  readonly #known = new Map<string, string>();
  /** New lines, by the statement that they follow. */
  readonly #added = new Map<Node | undefined, string[]>();
  readonly #movedUp = new Set<Node>();
  readonly #bare = new Set<Node>();
  #last: Node | undefined;
  #ownImports: Node[] | undefined;

  constructor(unit: Unit, editor: TextEditor, names: Names, exported: ReadonlySet<string>) {
    this.#exported = exported;
    this.#unit = unit;
    this.#editor = editor;
    this.#names = names;
  }

  /** The lines that go before the first statement. */
  get opening(): readonly string[] {
    return this.#added.get(undefined) ?? [];
  }

  /** Do new lines follow this statement? */
  isExtended(statement: Node): boolean {
    return this.#added.has(statement);
  }

  exportName(name: string): string {
    return isPlainKey(name) ? name : this.#editor.string(name);
  }

  source({specifier, load, isJson}: Import): string {
    const editor = this.#editor;
    const literal =
      specifier === load.specifier && load.argument!.type === 'StringLiteral'
        ? editor.slice(load.argument!)
        : editor.string(specifier, load.argument);

    return isJson ? `${literal} with ${editor.braces([`type: ${editor.string('json')}`])}` : literal;
  }

  write(imports: readonly Import[]): void {
    const unit = this.#unit;
    const forms = imports.map((item) => formOf(unit, item.load));
    const isDirect = imports.map((item, index) => this.#isDirect(item, forms[index]!));

    for (const [index, item] of imports.entries()) {
      const statement = unit.body[unit.indexOf(item.load.node)]!;
      const form = forms[index]!;

      if (item.load.timing === 'top') this.#passImportsBefore(statement);

      // Imports run in the order of the text, so one that follows a new line in the same statement must be new too.
      const isInPlace = isDirect[index] && !(this.#last === statement && this.#added.has(statement));

      if (statement.type === 'TSImportEqualsDeclaration') this.#writeImportEquals(item, statement);
      else if (isInPlace && this.#shouldRise(statement)) this.#rise(item, form, statement);
      else if (isInPlace) this.#writeInPlace(item, form, statement);
      else this.#substitute(item, form);
    }

    this.#passImportsBefore(
      unit.body.find(
        (statement) => statement.start! > (this.#last?.end ?? -1) && statement.type !== 'ImportDeclaration',
      ),
    );

    for (const statement of unit.body)
      if (statement.type === 'VariableDeclaration' && !this.#movedUp.has(statement))
        splitDeclaration(this.#editor, statement, this.declarators);
  }

  /** A name from one of Node's modules, for code that the migration adds. */
  helper(source: string, name: string, uses: readonly Node[]): string {
    return this.#named(`node:${source}`, this.#editor.string(`node:${source}`), name, uses);
  }

  /** The same for the top level, where a module that the file has imported whole needs no new name. */
  member(source: string, name: string): string {
    const whole = this.#known.get(`node:${source}`);

    return whole === undefined ? this.helper(source, name, []) : `${whole}.${name}`;
  }

  /** A line that goes after the imports. */
  addLine(line: string): void {
    this.#added.set(this.#last, [...(this.#added.get(this.#last) ?? []), line]);
  }

  /** Returns the last of the import statements that open the file. */
  finish(): Node | undefined {
    const {body} = this.#unit;

    const end = body.findIndex(
      (statement) =>
        !(statement.type === 'VariableDeclaration'
          ? statement.declarations.every((declarator) => this.declarators.has(declarator))
          : statement.type.includes('Import') || this.#bare.has(statement)),
    );

    for (const [statement, lines] of this.#added) if (statement) this.#editor.addAfter(statement, lines);

    return end < 0 ? body.at(-1) : body[end - 1];
  }

  #passImportsBefore(limit: Node | undefined): void {
    this.#ownImports ??= this.#unit.body.filter(({type}) => type === 'ImportDeclaration');

    const own = this.#ownImports.findLast(({end}) => end! <= (limit?.start ?? Infinity));

    if (own && own.start! > (this.#last?.start ?? -1)) this.#last = own;
  }

  #isDirect(item: Import, form: LoadForm): boolean {
    return (
      form.kind === 'bare' || ('declarator' in form && form.declarator !== undefined && form.names.every(item.canName))
    );
  }

  #alias(name: string, local: string): string {
    return name === local ? name : `${this.exportName(name)} as ${local}`;
  }

  #writeImportEquals(item: Import, statement: types.TSImportEqualsDeclaration): void {
    const {name} = statement.id;
    const clause =
      (statement.importKind === 'type' ? 'type ' : '') + (item.whole === 'namespace' ? `* as ${name}` : name);

    this.#editor.replace(statement.start!, item.load.node.end!, `import ${clause} from ${this.source(item)}`);
    this.#last = statement;
  }

  /** An import below other code joins those above it, unless a comment ties it to its place. */
  #shouldRise(statement: types.Statement): boolean {
    const unit = this.#unit;
    const between = unit.body.slice(this.#last ? unit.indexOf(this.#last) + 1 : 0, unit.indexOf(statement));

    return (
      between.some((other) => !this.#movedUp.has(other)) &&
      !this.#editor.isCommented(statement) &&
      (statement.type !== 'VariableDeclaration' || statement.declarations.length === 1)
    );
  }

  #rise(item: Import, form: LoadForm, statement: Node): void {
    const declarator = 'declarator' in form ? form.declarator : undefined;
    const locals = declarator ? namesIn(declarator.id).map(({name}) => name) : [];
    const isTall = declarator !== undefined && this.#editor.slice(declarator.id).includes('\n');
    const clause = declarator && this.#clauseFor(item, form, locals, isTall ? 0 : Infinity);

    if (declarator) this.declarators.add(declarator);

    this.#movedUp.add(statement);
    this.#editor.remove(statement);
    this.addLine(`import ${clause ? `${clause} from ` : ''}${this.source(item)}`);
  }

  /** What stands between `import` and `from`. The names are remembered for other uses of the module. */
  #clauseFor({load: {key}, whole}: Import, form: LoadForm, locals: readonly string[], room?: number): string {
    const members: readonly string[] = form.names;

    for (const [index, local] of locals.entries())
      this.#known.set(form.kind === 'whole' ? key! : `${key}\0${members[index]}`, local);

    if (form.kind === 'whole') return whole === 'namespace' ? `* as ${locals[0]}` : locals[0]!;

    return members.join() === 'default'
      ? locals[0]!
      : this.#editor.braces(
          members.map((name, index) => this.#alias(name, locals[index]!)),
          room,
        );
  }

  #writeInPlace(item: Import, form: LoadForm, statement: Node): void {
    const editor = this.#editor;
    const source = this.source(item);

    this.#last = statement;

    if (!('declarator' in form)) {
      const end = editor.endOf(statement);

      this.#bare.add(statement);

      return editor.replace(statement.start!, editor.text[end - 1] === ';' ? end - 1 : end, `import ${source}`);
    }

    const declarator = form.declarator!;
    const {id} = declarator;
    const locals = namesIn(id).map(({name}) => name);
    const clause = this.#clauseFor(item, form, locals);

    this.declarators.add(declarator);

    // A pattern keeps its layout and its comments.
    if (id.type !== 'ObjectPattern' || form.names.join() === 'default') editor.replaceNode(id, clause);
    else
      for (const [index, property] of id.properties.entries())
        editor.replaceNode(property, this.#alias(form.names[index]!, locals[index]!));

    const gap = editor.text.slice(id.end!, item.load.node.start!);

    // Declarations whose `=` signs are lined up stay so.
    editor.replace(
      id.end!,
      declarator.end!,
      `${(form.kind === 'whole' && /^ +(?== $)/.exec(gap)?.[0]) || ' '}from ${source}`,
    );
  }

  #reuse(key: string, uses: readonly Node[], declare: () => string): string {
    const known = this.#known.get(key);
    const name = known !== undefined && this.#names.isVisible(known, uses) ? known : declare();

    this.#known.set(key, name);

    return name;
  }

  #named(key: string, source: string, member: string, uses: readonly Node[]): string {
    return this.#reuse(`${key}\0${member}`, uses, () => {
      const owner = nameAfter(source.slice(1, -1));
      const name = this.#names.claimForMember(owner, member === 'default' ? owner : member, uses);
      const clause = member === 'default' ? name : this.#editor.braces([this.#alias(member, name)], Infinity);

      this.addLine(`import ${clause} from ${source}`);

      return name;
    });
  }

  /** Moves `const a = require('a')` out of a function as it is, if its name is free at the top. */
  #lift(item: Import): boolean {
    const unit = this.#unit;
    const {key, node} = item.load;
    const [declarator, declaration, block] = unit.ancestorsOf(node);

    if (
      declarator?.type !== 'VariableDeclarator' ||
      declarator.id.type !== 'Identifier' ||
      block?.type !== 'BlockStatement'
    )
      return false;

    const {name} = declarator.id;
    const binding = unit.table.bindingOf(declarator.id)!;
    const isAlone = (declaration as types.VariableDeclaration).declarations.length === 1;
    const isKnown = this.#known.get(key!) === name;
    const outer = binding.scope.parent?.lookup(name);

    if (
      !isAlone ||
      binding.kind !== 'const' ||
      (outer && outer.scope !== unit.table.root) ||
      (!isKnown && (this.#known.has(key!) || !this.#names.isFree(name)))
    )
      return false;

    if (!isKnown) this.#addWhole(item, this.#names.claim([name]));

    this.#known.set(key!, name);
    this.#editor.remove(declaration!);

    return true;
  }

  #addWhole(item: Import, name: string): string {
    this.addLine(`import ${item.whole === 'namespace' ? '* as ' : ''}${name} from ${this.source(item)}`);

    return name;
  }

  #substitute(item: Import, form: LoadForm): void {
    const {node, key, specifier} = item.load;

    if (form.kind === 'member' && item.canName(form.names[0]))
      return void this.substitutes.set(form.member, this.#named(key!, this.source(item), form.names[0], [form.member]));

    if (this.#lift(item)) return;

    this.substitutes.set(
      node,
      this.#reuse(key!, [node], () => {
        const [parent] = this.#unit.ancestorsOf(node);
        const given = keyGivenBy(parent);
        const base = /^[./]*(?:index(?:\.js)?)?$/.test(specifier!) ? item.ownName() : nameAfter(specifier!);
        const qualified =
          /^\w[^/]*\/[^/]+$/.test(specifier!) && !item.isJson
            ? camelCase(specifier!.replace(/^node:|\.js$/g, ''))
            : undefined;
        // `const debug = require('debug')('app')`
        const factory = isCalledBy(node, parent) ? `create${capitalized(base)}` : undefined;
        // In `{copy: wrap(require('./copy'))}` the plain name is better left to the export.
        const plain = given === undefined && this.#exported.has(base) ? `_${base}` : base;
        const wishes = [given, qualified, plain, factory, base + (item.isJson ? 'Json' : 'Module')].filter(
          (wish) => wish !== undefined,
        );

        return this.#addWhole(item, this.#names.claim(wishes, [node]));
      }),
    );
  }
}
