// Gives an export a new name, in its file and wherever it is used.
import type {Link} from '@coppice/project';
import {nameIn} from '@coppice/project/names';
import {applyEdits, isUnknown, types, type Node} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Advice} from '../../plan.ts';
import type {Piece} from '../piece.ts';
import {
  adviceOnGenerated,
  exportNamed,
  IMPORTING,
  isBlind,
  publicEntryAt,
  toolEntryAt,
  type Refactoring,
} from '../refactoring.ts';
import {Renamer} from '../renamer.ts';
import {Sites, type Site} from '../sites.ts';
import {quoted, Refusal, type Sources} from '../sources.ts';
import {hasWord, placesOfWord} from '../words.ts';
import {carriersOf, exposersOf, withStandIns} from './carriers.ts';
import {ownSitesOf, renameInModule, type Names} from './own-export.ts';

export interface RenameRequest extends Names {
  path: string;
  /** Also rename an export that a framework may read by its name. */
  isUnsafe?: boolean;
}

/** The variable that has the export's name at a site, as in `import {a}`, `const {a} = b` or `exports.a = a`. */
function namesakeAt({kind, piece, node}: Site): Node | undefined {
  const parent = piece.parentOf(node)!;
  const outer = piece.parentOf(parent);

  if (kind === 'augmentation') return node;

  if (node.type === 'ImportSpecifier') return node.local;

  if (parent.type === 'ObjectProperty')
    return parent.value.type === 'AssignmentPattern' ? parent.value.left : parent.value;

  if (outer?.type === 'AssignmentExpression' && outer.left === parent) return outer.right;

  return outer?.type === 'VariableDeclarator' && outer.init === parent ? outer.id : undefined;
}

class ExportRename {
  readonly #sources: Sources;
  readonly #request: RenameRequest;
  readonly #roots: readonly string[];
  readonly #carriers: ReadonlySet<string>;
  readonly #renamers = new Map<string, Renamer>();
  readonly #advice: Advice[] = [];

  constructor(sources: Sources, request: RenameRequest) {
    this.#sources = sources;
    this.#request = request;
    this.#roots = withStandIns(sources, request.path, request.old);
    this.#carriers = carriersOf(sources, this.#roots, request.old);
  }

  plan(): Refactoring {
    const sources = this.#sources;
    const exposing = exposersOf(sources, this.#carriers);
    const texts = new Map<string, string>();

    for (const path of this.#carriers) this.#renameOwn(path);

    for (const link of new Set([...exposing].flatMap((path) => sources.linksTo(path)))) this.#follow(link);

    for (const [path, renamer] of this.#renamers) {
      const text = applyEdits(sources.textOf(path), renamer.edits());

      if (text !== sources.textOf(path)) texts.set(path, sources.parse(path, text).text);
    }

    return {texts, advice: [...this.#advice, ...adviceOnGenerated(texts)]};
  }

  #renamerOf(path: string): Renamer {
    return memo(this.#renamers, path, () => new Renamer(this.#sources.documentOf(path)));
  }

  #renameOwn(path: string): void {
    const sources = this.#sources;
    const {old, new: name, isUnsafe} = this.#request;
    const {graph} = sources.project;
    const [tool, offered] = [toolEntryAt(sources, path), publicEntryAt(sources, path)];

    for (const barrel of [path, ...this.#starsOver(path)])
      if (graph.barrelOf(barrel).holdersOf(name).length > 0)
        throw new Refusal(`${quoted(barrel)} exports '${name}' already`);

    if (tool && !isUnsafe)
      throw new Refusal(
        `a tool may read the exports of ${quoted(path)} by their names, since ${tool.reason}. If it does not read this one, pass --unsafe`,
      );

    if (offered)
      this.#advice.push({
        path,
        message: `This is an entry point (${offered.reason}). Code outside the project that uses '${old}' must change too.`,
      });

    if (!graph.exportOf(path, old)) return;

    const document = sources.documentOf(path);

    if (sources.namesOf(path).format === 'commonjs') {
      for (const site of ownSitesOf(sources, document)) this.#renameAt(path, site, true);
    } else if (!renameInModule(document, this.#request, this.#renamerOf(path))) {
      this.#advice.push({path, message: `The declaration keeps the name '${old}', and is exported as '${name}'.`});
    }
  }

  /** The files that get the new name through `export *`, although they have an export of the old one themselves. */
  #starsOver(path: string): string[] {
    const sources = this.#sources;

    return sources
      .reexportsOf(path)
      .filter(({from, reference}) => sources.namesOf(from).exportsAll.some(({start}) => start === reference.start))
      .map(({from}) => from);
  }

  #isRenamedIn(modules: readonly string[]): boolean {
    return modules.some((path) => this.#carriers.has(path));
  }

  #follow(link: Link): void {
    const sources = this.#sources;
    const {old} = this.#request;
    const {from, reference} = link;
    const isNamed = hasWord(sources.textOf(from), old);

    if (isBlind(link)) {
      if (this.#isRenamedIn(link.targets) && (isNamed || reference.kind !== 'computed'))
        this.#warn(from, reference.start, `This may load a file that exports '${old}', and cannot be followed.`);

      return;
    }

    // Without the word, a file matters only if it hands a module on.
    if (!IMPORTING.test(reference.kind) || (!isNamed && isUnknown(sources.project.files.namesOf(from)))) return;

    const sites = Sites.of(sources, link);

    if (!sites) return isNamed && this.#isRenamedIn(link.targets) ? this.#renameInComment(link) : undefined;

    for (const site of sites.found) this.#renameAt(from, site, false);

    const isPassedOn = sources.namesOf(from).exportsAll.some(({start}) => start === reference.start);

    for (const {modules, offset} of isPassedOn ? [] : sites.escapes)
      if (this.#isRenamedIn(modules))
        this.#warn(from, offset, `A module that exports '${old}' is used as a whole here. Check for uses of the name.`);
  }

  #renameAt(path: string, site: Site, isOwn: boolean): void {
    const {piece, node, kind} = site;
    const {old, new: name} = this.#request;

    if (site.name !== old || !this.#isRenamedIn(site.modules)) return;

    const renamer = this.#renamerOf(path);
    const written =
      node.type === 'ImportSpecifier' ? node.imported : node.type === 'ExportSpecifier' ? node.local : node;

    renamer.set({piece, node: written}, name);

    // A value that is put into a mock or over a member is not the export.
    const isAssigned = kind === 'key' || piece.parentOf(piece.parentOf(node)!)?.type === 'AssignmentExpression';
    const isRenamed = (isOwn || !isAssigned) && this.#renameVariable(renamer, piece, namesakeAt(site));

    if (kind === 'augmentation' && !isRenamed)
      throw new Refusal(`${quoted(path)} adds to '${old}' with 'declare module', and uses the name '${name}' already`);
  }

  #renameVariable(renamer: Renamer, piece: Piece, id: Node | undefined): boolean {
    const {old, new: name} = this.#request;
    const binding = id?.type === 'Identifier' && nameIn(id) === old ? piece.table.bindingOf(id) : undefined;

    // `export const {a} = b` gives the file an export of its own.
    const isDeclaredExport = binding?.declarations.some(
      ({statement, scope}) =>
        scope.kind !== 'namespace' && piece.parentOf(statement)?.type === 'ExportNamedDeclaration',
    );

    if (!binding || (binding.kind === 'parameter' && piece.table.referenceOf(id!))) return false;

    if (isDeclaredExport || !renamer.canRename(piece, binding, name)) return false;

    renamer.rename(piece, binding, name);

    return true;
  }

  /** JSDoc's `import('./a').Name` and `@import {Name} from './a'`. */
  #renameInComment(link: Link): void {
    const {from, reference} = link;
    const {old, new: name} = this.#request;
    const text = this.#sources.textOf(from);
    const taken = this.#sources.project.graph.importOf(link);

    if (!taken || !reference.isType || taken.escapes)
      return this.#warn(from, reference.start, `This names a file that exports '${old}', and cannot be followed.`);

    if (!taken.names.some((each) => each.name === old)) return;

    const places = placesOfWord(text, old);
    const isMember = /^['"]\s*\)/.test(text.slice(reference.end));
    const start = isMember
      ? places.find((at) => at > reference.end)!
      : places.findLast((at) => at < reference.start && /[{,][\s*]*$/.test(text.slice(Math.max(0, at - 80), at)))!;
    const end = start + old.length;

    this.#renamerOf(from).add({
      start,
      end,
      text: isMember || /^\s+as\b/.test(text.slice(end)) ? name : `${name} as ${old}`,
    });
  }

  #warn(path: string, offset: number, message: string): void {
    this.#advice.push({path, line: this.#sources.lineAt(path, offset), message, mayBreak: true});
  }
}

/** Throws a `Refusal`. */
export function renameExport(sources: Sources, request: RenameRequest): Refactoring {
  if (request.old === 'default' || request.new === 'default')
    throw new Refusal('a default export has no name. Each file that imports it chooses one');

  if (!types.isValidIdentifier(request.new) || /^(?:await|arguments|eval|undefined)$/.test(request.new))
    throw new Refusal(`'${request.new}' is not a valid name for a variable`);

  if (!types.isValidIdentifier(request.old, false)) throw new Refusal(`'${request.old}' is not a name`);

  exportNamed(sources, request.path, request.old);

  return request.old === request.new ? {texts: new Map(), advice: []} : new ExportRename(sources, request).plan();
}
