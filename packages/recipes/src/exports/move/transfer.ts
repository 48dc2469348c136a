// Takes the selected statements out of one file and puts them into the other, with the imports that both then need.
import {freeName} from '@coppice/analysis/imports';
import {TextEditor} from '@coppice/patcher/text';
import type {Span} from '@coppice/processors/parts';
import type {Link} from '@coppice/project';
import {importedNameOf, isMarkedType} from '@coppice/project/names';
import {
  isFileHeader,
  isTypeScriptFile,
  isUnknown,
  mentionedNames,
  type Binding,
  type Node,
  type Reference,
  type types,
} from '@coppice/syntax';
import {isValueUse, TopLevel} from '../load-order.ts';
import {Renamer} from '../renamer.ts';
import {quoted, Refusal} from '../sources.ts';
import type {Move} from './move.ts';
import {holdsJsx} from './obstacles.ts';
import {place} from './placement.ts';
import {isImport, isOnlyType, standsForGlobal, type Selection} from './selection.ts';
import {exportKeywordFor, joinSpans, removalOf, spanWithComments} from './spans.ts';
import {directivesOf, refuseOtherSurroundings, respelledForTarget} from './surroundings.ts';

export class Transfer {
  readonly #move: Move;
  readonly #from: TopLevel;
  readonly #to: TopLevel;
  readonly #subject: Binding;
  readonly #selection: Selection;
  readonly #editor: TextEditor;
  readonly #spans: Span[];
  readonly #isNew: boolean;
  /** Changes to the code that moves, by its offsets in the old file. */
  readonly #moving: Renamer;
  /** The target's imports of the export, which its declaration replaces. */
  readonly #replaced: Binding[];
  /** The target's own declarations that the code uses. */
  readonly #awaited: Binding[] = [];
  /** Statements that both files need for themselves. */
  readonly #copied: Span[] = [];
  readonly #taken = new Set<string>();

  constructor(move: Move, from: TopLevel, subject: Binding, selection: Selection) {
    const {sources, source, target} = move;

    this.#move = move;
    this.#from = from;
    this.#to = new TopLevel(sources.documentOf(target).scripts[0]!);
    this.#subject = subject;
    this.#selection = selection;
    this.#editor = new TextEditor(from.file);
    this.#isNew = !sources.textOf(target).trim();
    this.#moving = new Renamer(sources.documentOf(source));
    this.#replaced = this.#bindingsOf(this.#to).filter(
      (each) => this.#originOf(target, each) === `${source}\0${move.name}`,
    );
    this.#spans = joinSpans(
      from.text,
      selection.statements.map((index) => spanWithComments(this.#editor, from.file.program, index)),
    );
  }

  run(): void {
    const {source} = this.#move;
    const imports = this.#neededImports();

    refuseOtherSurroundings(this.#move, this.#from, this.#to, this.#selection);
    this.#declareMoved();

    for (const binding of imports) this.#copyImport(binding);

    for (const [binding, uses] of this.#selection.needed) if (!isImport(binding)) this.#importFromSource(binding, uses);

    this.#copyLoads();
    this.#respellInside();

    const header = this.#isNew ? this.#headerSpans(imports) : undefined;
    const spans = [...this.#copied, ...this.#spans];
    const arrival = {header, spans, edits: this.#moving.edits(), replaced: this.#replaced, awaited: this.#awaited};

    place(this.#move, this.#from, this.#to, this.#selection, arrival);
    this.#adviseOnTypedefs();

    for (const span of this.#spans) this.#move.renamerOf(source).add(removalOf(this.#from.text, span));

    for (const {name} of imports) this.#move.editsOf(source).unused.add(name);

    this.#move.editsOf(source).unlisted.add(this.#move.name);
    this.#move.editsOf(source).wasModule = true;
  }

  #bindingsOf({table}: TopLevel): Binding[] {
    return [...(table.root.bindings?.values() ?? [])];
  }

  #isMoving({start}: {start?: number | null}): boolean {
    return this.#spans.some((span) => span.start <= start! && start! < span.end);
  }

  #linkOf(path: string, {source}: types.ImportDeclaration): Link {
    return this.#move.sources.project.graph.linkAt(path, source.start! + 1)!;
  }

  /** The same text for two imports of one thing. */
  #originOf(path: string, binding: Binding): string | undefined {
    if (!isImport(binding)) return undefined;

    const {node, statement} = binding.declarations[0]!;
    const {targets, reference} = this.#linkOf(path, statement as types.ImportDeclaration);
    const name = importedNameOf(node);
    const file = reference.specifier.includes('?') ? undefined : targets[0];
    const origin = file && name !== '*' ? this.#move.sources.project.graph.originOf(file, name) : undefined;

    return origin && !isUnknown(origin) ? `${origin.path}\0${origin.name}` : `${file ?? reference.specifier}\0${name}`;
  }

  /** Also those that only JSX or a doc comment uses. */
  #neededImports(): Binding[] {
    const {file, body} = this.#from;
    const mentioned = mentionedNames(file.comments?.filter((comment) => this.#isMoving(comment)) ?? []);
    const hasJsx = this.#selection.statements.some((index) => holdsJsx(body[index]!));
    const jsx = String(this.#move.sources.project.tsconfigs.ownerOf(this.#move.source)?.options.jsx);

    return this.#bindingsOf(this.#from).filter(
      (binding) =>
        isImport(binding) &&
        (this.#selection.needed.has(binding) ||
          mentioned.has(binding.name) ||
          (hasJsx && binding.isUsedImplicitly && !/^react-jsx/i.test(jsx))),
    );
  }

  /** Gives the name that a binding of the source has in the target, and renames its uses in the code that moves. */
  #nameInTarget(binding: Binding, wanted?: string): string {
    const {table} = this.#to;
    const own = table.root.bindings?.get(binding.name);
    const isFree =
      (own
        ? binding === this.#subject && this.#replaced.includes(own)
        : !table.globals.some(({node}) => node.name === binding.name)) && !this.#taken.has(binding.name);

    const everyName = new Set([...this.#taken, ...this.#from.table.bindings.map(({name}) => name)]);
    const name = wanted ?? (isFree ? binding.name : freeName(table, binding.name, everyName));

    this.#taken.add(name);

    if (name === binding.name) return name;

    if (
      binding === this.#subject ||
      binding.references.some((use) => this.#isMoving(use.node) && use.scope.lookup(name))
    )
      throw new Refusal(`${quoted(this.#move.target)} uses the name '${binding.name}' already`);

    for (const node of [...binding.declarations.map(({id}) => id), ...binding.references.map((use) => use.node)])
      if (this.#isMoving(node)) this.#moving.set({piece: this.#from.piece, node}, name);

    return name;
  }

  /** Gives the name under which a file exports a declaration, which it may not have done so far. */
  #exportFrom(path: string, binding: Binding, local: string, wanted?: string): string {
    const move = this.#move;
    const {graph} = move.sources.project;
    const barrels = [path, ...move.starsOver(path)];
    const name =
      wanted ??
      freeExportName(local, (each) => barrels.some((barrel) => graph.barrelOf(barrel).holdersOf(each).length > 0));
    const statements = new Set(binding.declarations.map(({id}) => this.#from.body[this.#from.indexOf(id)]!));
    const plain = [...statements].filter(({type}) => !type.startsWith('Export'));
    const isAlone = plain.every(
      (node) =>
        node.type !== 'VariableDeclaration' ||
        (node.declarations.length === 1 && node.declarations[0]!.id.type === 'Identifier'),
    );
    const renamer = path === move.source ? move.renamerOf(path) : this.#moving;

    if (!wanted && !isOnlyType(binding) && directivesOf(this.#from).includes('use server'))
      throw new Refusal(
        `'${binding.name}' would have to be exported, which in a 'use server' file lets clients call it`,
      );

    if (plain.length > 0 && (name !== local || !isAlone))
      move.editsOf(path).exports.push({local, name, isType: isOnlyType(binding)});
    else for (const statement of plain) renamer.add(exportKeywordFor(this.#from.text, statement));

    if (!wanted) move.advise(path, `The helper '${name}' is now exported, since both files use it.`);

    return name;
  }

  #isTypeImport(path: string, binding: Binding, uses: readonly Reference[]): boolean {
    return isTypeScriptFile(path) && (isOnlyType(binding) || !uses.some(isValueUse));
  }

  #declareMoved(): void {
    const move = this.#move;
    const {source, target, sources} = move;
    const {moved, missed} = this.#selection;

    for (const binding of moved) {
      const local = this.#nameInTarget(binding);
      const uses = missed.get(binding);

      if (binding !== this.#subject && !uses) continue;

      const name = this.#exportFrom(target, binding, local, binding === this.#subject ? move.name : undefined);

      if (uses)
        move.editsOf(source).imports.push({
          from: move.specifierIn(source),
          name,
          as: binding.name,
          isType: this.#isTypeImport(source, binding, uses),
        });
    }

    const edits = move.editsOf(target);
    const local = this.#subject.name;

    for (const binding of this.#replaced) {
      const {node, statement} = binding.declarations[0]!;

      edits.redirect(
        {from: (statement as types.ImportDeclaration).source.value, name: importedNameOf(node)},
        undefined,
      );

      if (binding.references.some(({scope}) => ![undefined, ...this.#replaced].includes(scope.lookup(local))))
        throw new Refusal(`${quoted(target)} uses the name '${local}' already`);

      for (const use of binding.name === local ? [] : binding.references)
        move.renamerOf(target).set({piece: this.#to.piece, node: use.node}, local);
    }

    edits.unlisted.add(move.name);

    // `export {a as b} from './source.js'` has no file to come from any more.
    for (const {name, from, local: imported, isType} of sources.namesOf(target).exports) {
      if (
        name === move.name ||
        imported ||
        from?.name !== move.name ||
        sources.project.graph.linkAt(target, from.start)?.targets[0] !== source
      )
        continue;

      edits.unlisted.add(name);
      edits.exports.push({local, name, isType});
    }
  }

  #importFromSource(binding: Binding, uses: readonly Reference[]): void {
    const move = this.#move;
    const {source, target, sources} = move;
    const known = sources
      .namesOf(source)
      .exports.find(({local, isType}) => local === binding.name && (!isType || !uses.some(isValueUse)));

    if (!known && standsForGlobal(binding)) return this.#copyDeclaration(binding);

    const name = known?.name ?? this.#exportFrom(source, binding, binding.name);
    const isType = this.#isTypeImport(target, binding, uses);

    if (!this.#reuseImport(binding, `${source}\0${name}`, isType))
      move
        .editsOf(target)
        .imports.push({from: move.specifierIn(target), name, as: this.#nameInTarget(binding), isType});
  }

  #copyDeclaration(binding: Binding): void {
    const own = this.#to.table.root.bindings?.get(binding.name);
    const statements = new Set(binding.declarations.map(({statement}) => statement));
    const isPlain = (statement: Node): boolean =>
      this.#from.usesIn(this.#from.indexOf(statement)).every((use) => !use.binding);

    if (own && standsForGlobal(own)) return;

    if (own || ![...statements].every(isPlain))
      throw new Refusal(`both files would need the 'declare' of '${binding.name}'. Put it into a .d.ts file first`);

    this.#copied.push(...[...statements].map((statement) => this.#from.piece.spanOf(statement)));
  }

  /** In JavaScript, a comment may declare a type. */
  #adviseOnTypedefs(): void {
    const comments = this.#from.file.comments ?? [];
    const mentioned = mentionedNames(comments.filter((comment) => this.#isMoving(comment)));
    const declaring = comments.filter(
      (each) => !this.#isMoving(each) && /@(?:typedef|callback|import)\s/.test(each.value),
    );

    for (const name of mentioned)
      if (
        declaring.some(({value}) =>
          new RegExp(`(?:\\}|@callback|@import.*)\\s*${name.replaceAll('$', '\\$')}\\b`).test(value),
        )
      )
        this.#move.advise(
          this.#move.target,
          `The JSDoc type '${name}' is declared in ${quoted(this.#move.source)}. Import it with @import.`,
        );
  }

  /** Does the target import the same thing already? An import of its type alone gives way to one of its value. */
  #reuseImport(binding: Binding, origin: string, isType: boolean): boolean {
    const {target} = this.#move;
    const same = this.#bindingsOf(this.#to).filter((each) => this.#originOf(target, each) === origin);
    const own = same.find(({name}) => name === binding.name);
    const {node, statement} = own?.declarations[0] ?? {};

    if (!own || statement?.type !== 'ImportDeclaration') return false;

    if (!isType && [node!, statement].some(isMarkedType)) {
      const request = {from: statement.source.value, name: importedNameOf(node!)};

      this.#move.editsOf(target).redirect(request, undefined);
      this.#move.editsOf(target).imports.push({...request, as: own.name});
    }

    return true;
  }

  #copyImport(binding: Binding): void {
    const move = this.#move;
    const {source, target} = move;
    const {node, statement} = binding.declarations[0]! as {node: Node; statement: types.ImportDeclaration};
    const origin = this.#originOf(source, binding)!;
    const link = this.#linkOf(source, statement);
    const uses = this.#selection.needed.get(binding) ?? [];
    const isMarked = [node, statement].some(isMarkedType);
    const own = this.#move.sources.namesOf(target).exports.find(({name}) => origin === `${target}\0${name}`);
    const declared = own?.local === undefined ? undefined : this.#to.table.root.bindings?.get(own.local);

    if (declared) {
      this.#nameInTarget(binding, declared.name);
      this.#awaited.push(declared);
    } else if (link.targets[0] === target) {
      throw new Refusal(`it uses '${binding.name}', which ${quoted(target)} does not declare under a name of its own`);
    } else if (
      !this.#isNew &&
      !this.#reuseImport(binding, origin, isMarked || (!uses.some(isValueUse) && !binding.isUsedImplicitly))
    ) {
      const {attributes} = statement;

      move.editsOf(target).imports.push({
        from: respelledForTarget(this.#move, link),
        name: importedNameOf(node),
        as: this.#nameInTarget(binding),
        isType: isMarked,
        attributes,
      });
    }
  }

  #bareImports(): types.ImportDeclaration[] {
    const isBare = (node: Node): node is types.ImportDeclaration =>
      node.type === 'ImportDeclaration' && node.specifiers.length === 0;

    return this.#move.isType ? [] : this.#from.body.filter(isBare);
  }

  /** The code may count on a polyfill or a style sheet. */
  #copyLoads(): void {
    const {source, target} = this.#move;
    const links = this.#bareImports().map((statement) => this.#linkOf(source, statement));

    if (!this.#isNew)
      this.#move
        .editsOf(target)
        .loads.push(
          ...links.filter(({targets}) => targets[0] !== target).map((link) => respelledForTarget(this.#move, link)),
        );
  }

  #respell(link: Link): void {
    const {start, end, specifier} = link.reference;
    const text = respelledForTarget(this.#move, link);

    if (text !== specifier) this.#moving.add({start, end, text});
  }

  #respellInside(): void {
    const {sources, source} = this.#move;

    for (const link of sources.linksFrom(source)) if (this.#isMoving(link.reference)) this.#respell(link);
  }

  /** A new file starts as the old one does: with its pragmas, its directives, and the imports that it needs. */
  #headerSpans(imports: readonly Binding[]): Span[] {
    const {source, target, isType} = this.#move;
    const {program, comments} = this.#from.file;
    const needed = new Set<Node>([
      ...this.#bareImports(),
      ...imports.map(({declarations}) => declarations[0]!.statement),
    ]);
    const statements = program.body.filter((node): node is types.ImportDeclaration => needed.has(node));
    const top = (program.directives[0] ?? program.body[0])!.start!;
    const pragmas = (comments ?? []).filter(
      (each) =>
        each.end! <= top && !this.#isMoving(each) && isFileHeader(each) && !/@(?:file|module|author)/.test(each.value),
    );

    for (const statement of statements) {
      this.#respell(this.#linkOf(source, statement));

      for (const {local} of statement.specifiers)
        if (!imports.some(({name}) => name === local.name)) this.#move.editsOf(target).unused.add(local.name);
    }

    return [
      ...pragmas.map(({start, end}) => ({start: start!, end: end!})),
      ...[...(isType ? [] : program.directives), ...statements].map((node) => ({
        start: node.start!,
        end: this.#editor.endOf(node),
      })),
    ];
  }
}

function freeExportName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;

  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;

  return name;
}
