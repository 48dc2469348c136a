// Takes the selected statements out of one file and puts them into the other, with the imports that both then need.
import {freeName} from '@coppice/analysis/imports';
import {TextEditor} from '@coppice/patcher/text';
import {folderOf, isRelative} from '@coppice/paths';
import type {Span} from '@coppice/processors/parts';
import {Renames, respell, type Link} from '@coppice/project';
import {importedNameOf, isMarkedType, splitMember} from '@coppice/project/names';
import {
  applyEdits,
  isFileHeader,
  isTypeScriptFile,
  isUnknown,
  mentionedNames,
  walk,
  type Binding,
  type Edit,
  type Node,
  type Reference,
  type types,
} from '@coppice/syntax';
import {isValueUse, TopLevel} from '../load-order.ts';
import {Renamer} from '../renamer.ts';
import {quoted, Refusal} from '../sources.ts';
import type {Move} from './move.ts';
import {holdsJsx} from './obstacles.ts';
import {isImport, type Selection} from './selection.ts';
import {exportKeywordFor, joinSpans, removalOf, spanWithComments} from './spans.ts';

const isOnlyType = ({declarations}: Binding): boolean =>
  declarations.every(({kind}) => kind === 'type' || kind === 'interface');

const directivesOf = ({file}: TopLevel): string[] =>
  file.program.directives.map(({value}) => value.value).filter((value) => value !== 'use strict');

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

    this.#refuseOtherSurroundings();
    this.#declareMoved();

    for (const binding of imports) this.#copyImport(binding);

    for (const [binding, uses] of this.#selection.needed) if (!isImport(binding)) this.#importFromSource(binding, uses);

    this.#copyLoads();
    this.#respellInside();
    this.#place(imports);

    for (const span of this.#spans) this.#move.renamerOf(source).add(removalOf(this.#from.text, span));

    for (const {name} of imports) this.#move.editsOf(source).unused.add(name);

    this.#move.editsOf(source).unlisted.add(this.#move.name);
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

  #refuseOtherSurroundings(): void {
    const {source, target, isType} = this.#move;
    const [own, other] = [directivesOf(this.#from), directivesOf(this.#to)];
    const odd = [...own, ...other].find((each) => !own.includes(each) || !other.includes(each));

    if (odd && !this.#isNew && !isType)
      throw new Refusal(`only one of the two files starts with '${odd}', which changes where its code runs`);

    for (const index of this.#selection.statements) {
      for (const {binding, node} of this.#from.usesIn(index)) {
        if (!binding && this.#to.table.root.bindings?.has(node.name))
          throw new Refusal(`it uses the global '${node.name}', and ${quoted(target)} has its own '${node.name}'`);

        if (
          !binding &&
          (node.name === '__filename' || (node.name === '__dirname' && folderOf(source) !== folderOf(target)))
        )
          this.#refusePlace(node);
      }

      walk(this.#from.body[index]!, (node) => {
        const member = splitMember(node);

        if (member?.object.type === 'MetaProperty' && /^(?:url|filename|dirname|main)$/.test(member.name ?? ''))
          this.#refusePlace(node);
      });
    }
  }

  /** A path that counts from the file is fine if it is respelled, or if the folder is the same. */
  #refusePlace(node: Node): void {
    const {sources, source, target} = this.#move;
    const outer = this.#from.ancestorsOf(node).find(({type}) => /^(?:Call|New|Binary)Expression$/.test(type));
    const written = outer ? this.#editor.slice(outer) : '';
    const isRespelled = sources
      .linksFrom(source)
      .some(
        ({reference: {kind, start}}) =>
          /^(?:url|path)$/.test(kind) && outer && outer.start! < start && start < outer.end!,
      );
    const isFolder = /dirname$/.test(this.#editor.slice(node)) || /^(?:createRequire|new URL)\(/.test(written);

    if (!isRespelled && !(isFolder && folderOf(source) === folderOf(target)))
      throw new Refusal(`line ${this.#from.lineOf(node)} depends on the file's own path`);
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
    const known = sources.namesOf(source).exports.find(({local}) => local === binding.name);
    const name = known?.name ?? this.#exportFrom(source, binding, binding.name);
    const isType = this.#isTypeImport(target, binding, uses);

    if (!this.#reuseImport(binding, `${source}\0${name}`, isType))
      move
        .editsOf(target)
        .imports.push({from: move.specifierIn(target), name, as: this.#nameInTarget(binding), isType});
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
        from: this.#respelled(link),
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
        .loads.push(...links.filter(({targets}) => targets[0] !== target).map((link) => this.#respelled(link)));
  }

  /** What names, from the target, the thing that a link names from the source. */
  #respelled(link: Link): string {
    const {sources, source, target} = this.#move;
    const {resolver, packages} = sources.project;
    const {reference} = link;

    if (link.targets[0] === source && /^(?:dynamic-import|require|import)$/.test(reference.kind))
      throw new Refusal(`line ${sources.lineAt(source, reference.start)} loads its own file`);

    if (reference.kind === 'computed' && folderOf(source) !== folderOf(target))
      throw new Refusal(
        `line ${sources.lineAt(source, reference.start)} loads a module by a computed name, which may count from the file's folder`,
      );

    const specifier = respell(reference, source, {
      renames: new Renames([{from: source, to: target}]),
      before: resolver,
      after: resolver,
    });
    const isOtherPackage = packages.scopeOf(source) !== packages.scopeOf(target);

    if (isOtherPackage && link.package)
      this.#move.advise(target, `See that this file's package depends on '${link.package}'.`);

    if (
      isOtherPackage &&
      isRelative(specifier) &&
      link.targets.some((path) => packages.scopeOf(path) !== packages.scopeOf(target))
    )
      throw new Refusal(`it needs '${reference.specifier}', which is not in the package of ${quoted(target)}`);

    return specifier;
  }

  #respell(link: Link): void {
    const {start, end, specifier} = link.reference;
    const text = this.#respelled(link);

    if (text !== specifier) this.#moving.add({start, end, text});
  }

  #respellInside(): void {
    const {sources, source} = this.#move;

    for (const link of sources.linksFrom(source)) if (this.#isMoving(link.reference)) this.#respell(link);
  }

  #textOf({start, end}: Span, edits: readonly Edit[]): string {
    const own = edits.filter((edit) => start <= edit.start && edit.end <= end);

    return applyEdits(
      this.#from.text.slice(start, end),
      own.map((edit) => ({...edit, start: edit.start - start, end: edit.end - start})),
    );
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

  /** The first statement of the target that needs the export while the file loads. */
  #firstUser(): number | undefined {
    const to = this.#to;
    const index = to.body.findIndex((_, at) => to.usesRunBy(at).some(({binding}) => this.#replaced.includes(binding!)));

    if (index < 0) return undefined;

    const isReadOnLoad = this.#selection.statements.some((at) => this.#from.usesRunBy(at).length > 0);
    const late = this.#awaited.find(
      (each) => each.kind !== 'function' && !isOnlyType(each) && to.indexOf(each.declarations[0]!.id) >= index,
    );

    if (late && isReadOnLoad)
      throw new Refusal(`${quoted(this.#move.target)} uses it above '${late.name}', which it needs`);

    return index;
  }

  #place(imports: readonly Binding[]): void {
    const {text, file} = this.#to;
    const header = this.#isNew ? this.#headerSpans(imports) : [];
    const edits = this.#moving.edits();
    const editor = this.#isNew ? this.#editor : new TextEditor(file);
    const {eol} = editor;
    const gap = eol + eol;
    const code = this.#spans.map((span) => this.#textOf(span, edits)).join(gap);
    const user = this.#firstUser();
    const add = (start: number, end: number, added: string): void =>
      this.#move.renamerOf(this.#move.target).add({start, end, text: added.replaceAll(/\r?\n/g, eol)});

    if (this.#isNew) {
      const opening = header.map((span, index) => {
        const isApart =
          index === header.length - 1 || /\n\s*\n/.test(this.#from.text.slice(span.end, header[index + 1]!.start));

        return this.#textOf(span, edits) + (isApart ? gap : eol);
      });

      add(0, text.length, opening.join('') + code + eol);
    } else if (user === undefined) {
      add(text.trimEnd().length, text.trimEnd().length, gap + code);
    } else {
      const {start} = spanWithComments(editor, file.program, user);

      add(start, start, code + gap);
    }
  }
}

function freeExportName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;

  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;

  return name;
}
