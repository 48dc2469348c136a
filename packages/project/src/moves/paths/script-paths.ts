// The paths that one script computes from its own place. Each is worked out twice: before the renames, and after them.
import {withoutCasts} from '@coppice/analysis';
import {folderOf, pathFrom, relativePath} from '@coppice/paths';
import {bindingsOf, walk, type BindingTable, type File, type Node} from '@coppice/syntax';
import type {Edit} from '@coppice/syntax/text';
import {nameIn, splitMember} from '../../files/names/uses.ts';
import {decodePath, namesFolder, splitSuffix} from '../../resolver.ts';
import {encodePath} from '../../specifiers.ts';
import {escapeFor, foldersIn, headOf, pieceOf, respellArguments, spellLike, startOf, type Piece} from './literals.ts';
import {exportOf, originOf, requiredBy, type Origin} from './origins.ts';

type Call = Extract<Node, {type: 'CallExpression' | 'NewExpression'}>;
type Callable = Extract<Node, {type: 'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'}>;

interface Place {
  kind: 'place';
  before: string;
  /** What the expression gives once the files have moved and the edits are made. */
  after: string;
  endsInSlash?: boolean;
}

/** How a string is added to a place: by `path.join`, by `path.resolve`, by `+`, or as a URL. */
type Joint = 'join' | 'resolve' | 'text' | 'url';

/** A function that adds one of its parameters to a place, as `(name) => join(__dirname, name)` does. */
interface Helper {
  kind: 'helper';
  base: Place;
  joint: Joint;
  index: number;
  isRest: boolean;
  returnsPath: boolean;
}

/** An object or a module. */
interface Members {
  kind: 'members';
  get(name: string): Meaning | undefined;
}

export type Meaning = Place | Helper | Members;

export interface Surroundings {
  /** The script's file, before the renames. */
  path: string;
  after(path: string): string;
  /** The same for a path that may leave out its extension. */
  afterLoose(path: string): string;
  /** Does another file in this folder change its name, or leave it? */
  losesName(folder: string): boolean;
  /** Is it a URL that a bundler looks up as a module? */
  namesModule(url: string): boolean;
  exportOf(specifier: string, name: string): Meaning | undefined;
}

export type PathDoubt = 'own-folder' | 'computed';

const KEEPS_PATH =
  /^(?:fileURLToPath|pathToFileURL|normalize|normalizePath|realpathSync|slash|String|decodeURI(?:Component)?)$/;
const OWN_FOLDER_NAME = /^_*(?:dirname|here)$/i;
const ADDRESS = /^(?:[a-z][\w+.-]*:|[/#?]|$)/i;

const lastNameOf = (node: Node): string => splitMember(node)?.name ?? nameIn(node) ?? '';

export class ScriptPaths {
  readonly edits: Edit[] = [];
  readonly #source: string;
  readonly #file: File;
  readonly #around: Surroundings;
  readonly #table: BindingTable;
  readonly #parents = new Map<Node, Node | undefined>();
  readonly #meanings = new Map<Node, Meaning | undefined>();
  /** The places that only serve to make others. */
  readonly #intermediate = new Set<Node>();
  /** What is computed at the end of a path, and the place that it is added to. */
  readonly #openEnds = new Map<Node, {base: Place; joint: Joint; whole: Node}>();
  /** The open ends that each call of a helper fills in, and is followed for. */
  readonly #parameters = new Set<Node>();

  constructor(file: File, source: string, around: Surroundings) {
    this.#source = source;
    this.#file = file;
    this.#around = around;
    this.#table = bindingsOf(file);

    walk(file.program, (node, parent) => void this.#parents.set(node, parent));
  }

  /** Fills `edits`, and gives the expressions that no edit is sure to mend. */
  follow(): {doubt: PathDoubt; node: Node}[] {
    const uses = [...this.#parents.keys()].filter(
      (node) => node.type !== 'Identifier' || this.#table.referenceOf(node),
    );
    const strays = uses.filter((node) => withoutCasts(node) === node && this.#isStray(this.#meaningOf(node)));

    const computed = [...this.#openEnds].flatMap(([node, {base, whole}]) => {
      if (this.#parameters.has(node)) return [];

      if (this.#isStray(base)) return {doubt: 'own-folder' as const, node: whole};

      return this.#around.losesName(base.before) ? {doubt: 'computed' as const, node: whole} : [];
    });

    return [
      ...strays.filter((node) => !this.#isIntermediate(node)).map((node) => ({doubt: 'own-folder' as const, node})),
      ...computed,
    ];
  }

  /** A place that goes astray is named where it is exported, so its users take it as mended. */
  exportOf(name: string): Meaning | undefined {
    return this.#asMended(this.#meaningFrom(exportOf(this.#file.program, name)));
  }

  #asMended(meaning: Meaning | undefined): Meaning | undefined {
    if (meaning?.kind === 'place') return {...meaning, after: this.#around.after(meaning.before)};

    if (meaning?.kind === 'helper') return {...meaning, base: this.#asMended(meaning.base) as Place};

    return meaning && {kind: 'members', get: (name) => this.#asMended(meaning.get(name))};
  }

  #isStray(meaning: Meaning | undefined): boolean {
    return meaning?.kind === 'place' && meaning.after !== this.#around.after(meaning.before);
  }

  #isIntermediate(node: Node): boolean {
    const parent = this.#parents.get(node)!;

    if (this.#intermediate.has(node) || parent.type === 'UnaryExpression') return true;

    if (parent.type !== 'VariableDeclarator') return withoutCasts(parent) === node && this.#isIntermediate(parent);

    const binding = this.#table.bindingOf(parent.id);

    return binding !== undefined && !binding.isExported && originOf(binding) !== undefined;
  }

  #own(part: 'file' | 'folder'): Place {
    const {path: before, after} = this.#around;
    const file: Place = {kind: 'place', before, after: after(before)};

    return part === 'file' ? file : folderAbove(file);
  }

  #meaningOf(written: Node): Meaning | undefined {
    const node = withoutCasts(written);

    if (!this.#meanings.has(node)) {
      // A name may be defined by itself.
      this.#meanings.set(node, undefined);
      this.#meanings.set(node, this.#evaluate(node));
    }

    return this.#meanings.get(node);
  }

  /** For an operand of an expression that makes another place of it. */
  #baseAt(node: Node | undefined): Place | undefined {
    const meaning = node && this.#meaningOf(node);

    if (meaning?.kind !== 'place') return undefined;

    this.#intermediate.add(withoutCasts(node!));

    return meaning;
  }

  #meaningFrom(origin: Origin | undefined): Meaning | undefined {
    if (!origin) return undefined;

    const whole = 'node' in origin ? this.#meaningOf(origin.node) : this.#module(origin.specifier);

    if (origin.member === undefined) return whole;

    return whole?.kind === 'members' ? whole.get(origin.member) : undefined;
  }

  #module(specifier: string): Members {
    return {kind: 'members', get: (name) => this.#around.exportOf(specifier, name)};
  }

  #evaluate(node: Node): Meaning | undefined {
    switch (node.type) {
      case 'Identifier':
        return this.#ofName(node, node.name);
      case 'MetaProperty':
        return node.meta.name === 'import' ? {kind: 'members', get: (name) => this.#ofImportMeta(name)} : undefined;
      case 'MemberExpression':
        return this.#ofMember(node.object, nameIn(node.property, node.computed) ?? '');
      case 'ObjectExpression':
        return {kind: 'members', get: (name) => this.#ofProperty(node.properties, name)};
      case 'CallExpression':
        return this.#ofCall(node);
      case 'NewExpression':
        return lastNameOf(node.callee) === 'URL' ? this.#ofUrl(node) : undefined;
      case 'BinaryExpression':
        return node.operator === '+' ? this.#ofSum(node) : undefined;
      case 'TemplateLiteral':
        return this.#ofTemplate(node);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#ofFunction(node);
      default:
        return undefined;
    }
  }

  #ofName(node: Node, name: string): Meaning | undefined {
    const binding = this.#table.bindingOf(node);
    const meaning = binding && this.#meaningFrom(originOf(binding));

    if (meaning || binding?.kind === 'parameter' || binding?.kind === 'import') return meaning;

    // However a module makes these two, they mean what they do in CommonJS.
    return name === '__dirname' ? this.#own('folder') : name === '__filename' ? this.#own('file') : undefined;
  }

  #ofImportMeta(name: string): Place | undefined {
    if (name === 'url' || name === 'filename') return this.#own('file');

    return name === 'dirname' || name === 'dir' ? this.#own('folder') : undefined;
  }

  #ofMember(object: Node, name: string): Meaning | undefined {
    const owner = this.#meaningOf(object);

    if (owner?.kind === 'members') return owner.get(name);

    return name === 'pathname' || name === 'href' ? this.#baseAt(object) : undefined;
  }

  #ofProperty(properties: readonly Node[], name: string): Meaning | undefined {
    const found = properties.findLast(
      (item) => item.type === 'ObjectProperty' && nameIn(item.key, item.computed) === name,
    );

    // A place in an object is named if it goes astray, as an exported one is.
    return found?.type === 'ObjectProperty' ? this.#asMended(this.#meaningOf(found.value)) : undefined;
  }

  #ofFunction(node: Callable): Helper | undefined {
    for (const [index, parameter] of node.params.entries()) {
      const isRest = parameter.type === 'RestElement';
      const id = isRest ? parameter.argument : parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
      const [use, ...others] = this.#table.bindingOf(id)?.references ?? [];

      // A string that is used for anything else must stay as it is.
      if (!use || others.length > 0) continue;

      const argument = use.parent.type === 'SpreadElement' ? use.parent : use.node;

      this.#meaningOf(this.#parents.get(argument)!);

      const end = this.#openEnds.get(argument);

      if (!end || isRest !== (argument !== use.node)) continue;

      if (this.#isOnlyCalled(node)) this.#parameters.add(argument);

      return {kind: 'helper', ...end, index, isRest, returnsPath: this.#isResult(end.whole, node)};
    }

    return undefined;
  }

  #isOnlyCalled(node: Callable): boolean {
    const parent = this.#parents.get(node)!;
    const id = node.type === 'FunctionDeclaration' ? node.id : parent.type === 'VariableDeclarator' && parent.id;
    const binding = id ? this.#table.bindingOf(id) : undefined;
    const uses = binding?.isExported ? undefined : binding?.references;

    return uses?.every((use) => use.parent.type === 'CallExpression' && use.parent.callee === use.node) ?? false;
  }

  #isResult(node: Node, owner: Callable): boolean {
    const parent = this.#parents.get(node)!;

    if (parent.type === 'CallExpression' && KEEPS_PATH.test(lastNameOf(parent.callee)))
      return this.#isResult(parent, owner);

    return owner.body === node || (parent.type === 'ReturnStatement' && this.#parents.get(parent) === owner.body);
  }

  #ofCall(call: Call): Meaning | undefined {
    const {callee, arguments: args} = call;
    const name = lastNameOf(callee);
    const specifier = requiredBy(call);

    if (specifier !== undefined) return this.#ofRequire(specifier);

    const helper = args.length > 0 ? this.#meaningOf(callee) : undefined;

    if (helper?.kind === 'helper') {
      const {base, joint, index, isRest, returnsPath} = helper;
      const place = this.#addAll(base, args.slice(index, isRest ? undefined : index + 1), joint, call);

      return returnsPath ? place : undefined;
    }

    if (KEEPS_PATH.test(name)) return this.#baseAt(args[0]);

    if (name === 'toString') return this.#baseAt(splitMember(callee)?.object);

    const base = /^dirname$|(?:join|resolve)$/i.test(name) ? this.#baseAt(args[0]) : undefined;

    if (!base || name === 'dirname') return base && folderAbove(base);

    return this.#addAll(
      this.#beforeComputed(base, args),
      args.slice(1),
      /join$/i.test(name) ? 'join' : 'resolve',
      call,
    );
  }

  #ofRequire(specifier: string): Meaning | undefined {
    const whole = this.#around.exportOf(specifier, 'default');

    return whole && whole.kind !== 'members' ? whole : this.#module(specifier);
  }

  /** `join(__dirname, name)` has no string to change, and gets one. */
  #beforeComputed(base: Place, [first, next]: readonly Node[]): Place {
    const head = next && (this.#pieceOf(next) ?? this.#foldersAtStartOf(next));

    if (!next || head || !this.#isStray(base)) return base;

    const after = this.#around.after(base.before);
    const quote = /(?:from|require\()\s*(['"])/.exec(this.#source)?.[1] ?? `'`;
    const text = `, ${quote}${escapeFor(quote, relativePath(base.after, after))}${quote}`;

    if (first!.extra?.parenthesized) return base;

    this.edits.push({start: first!.end!, end: first!.end!, text});

    return {...base, after};
  }

  /** A string, or a constant that holds one for this use alone. */
  #pieceOf(node: Node): Piece | undefined {
    const binding = this.#table.referenceOf(node)?.binding;
    const origin = binding?.references.length === 1 && !binding.isExported ? originOf(binding) : undefined;

    return pieceOf(origin && 'node' in origin && !origin.member ? origin.node : node, this.#source);
  }

  #foldersAtStartOf(node: Node): Piece | undefined {
    const head = headOf(node, this.#source);

    return head && foldersIn(head);
  }

  /** Undefined if any part is computed. The parts before that one follow all the same. */
  #addAll(base: Place, parts: readonly Node[], joint: Joint, whole: Node): Place | undefined {
    const [first] = parts;

    if (!first) return base;

    const count = parts.findIndex((part) => !pieceOf(part, this.#source));
    const written = parts.slice(0, count < 0 ? undefined : count).map((part) => pieceOf(part, this.#source)!);
    const pieces = written.length > 0 ? written : [this.#pieceOf(first)].filter((piece) => piece !== undefined);
    const rest = parts.slice(pieces.length);

    if (pieces.length > 0) {
      const place = this.#add(base, pieces, joint, rest.length === 0);

      return place && this.#addAll(place, rest, joint, whole);
    }

    const folders = this.#foldersAtStartOf(first);
    const known = folders ? this.#add(base, [folders], joint, false) : base;

    // Only what ends the path, and is all of that end, can be a helper's parameter.
    if (known) this.#openEnds.set(folders || parts.length > 1 ? whole : first, {base: known, joint, whole});

    return undefined;
  }

  #add(base: Place, pieces: readonly Piece[], joint: Joint, isLast: boolean): Place | undefined {
    const written = pieces.map(({text}) => text).join('/');
    const [name, suffix] = joint === 'url' ? splitSuffix(written) : [written, ''];
    const plain = joint === 'url' ? decodePath(name) : name;

    if (joint === 'url' && (ADDRESS.test(written) || this.#around.namesModule(written))) return undefined;

    if (joint === 'resolve' && pieces.some(({text}) => text.startsWith('/'))) return undefined;

    if (joint === 'text' && !base.endsInSlash && !written.startsWith('/')) return undefined;

    const before = pathFrom(base.before, `./${plain}`);
    const after = isLast ? this.#around.afterLoose(before) : this.#around.after(before);
    const endsInSlash = joint === 'url' ? namesFolder(name) : joint !== 'resolve' && name.endsWith('/');

    if (pathFrom(base.after, `./${plain}`) !== after) {
      // Vite takes only a URL that starts with a dot for a file.
      const path = spellLike(joint === 'url' ? name.replace(/^\.\.\//, './') : name, base.after, after);
      const text = joint === 'url' ? encodePath(endsInSlash && !namesFolder(path) ? `${path}/` : path) + suffix : path;

      if (pieces.length > 1) this.edits.push(...respellArguments(pieces, path, this.#source));
      else this.edits.push({...pieces[0]!, text: escapeFor(pieces[0]!.quote, text)});
    }

    return {kind: 'place', before, after, endsInSlash};
  }

  #ofUrl(call: Call): Place | undefined {
    const [url, written] = call.arguments;

    if (!written) return this.#baseAt(url);

    const base = this.#baseAt(written);
    const folder = base && {...(base.endsInSlash ? base : folderAbove(base)), endsInSlash: true};

    if (/^\.\/?$/.test(pieceOf(url, this.#source)?.text ?? '') && this.#isOwnFolderVariable(call)) return folder;

    return folder && this.#addAll(folder, [url!], 'url', call);
  }

  /** `const __dirname = fileURLToPath(new URL('.', import.meta.url))` should go on saying what it is. */
  #isOwnFolderVariable(node: Node): boolean {
    const parent = this.#parents.get(node)!;

    if (parent.type === 'VariableDeclarator') return OWN_FOLDER_NAME.test(nameIn(parent.id) ?? '');

    const keepsPath = parent.type === 'CallExpression' && KEEPS_PATH.test(lastNameOf(parent.callee));

    return (keepsPath || parent.type === 'MemberExpression') && this.#isOwnFolderVariable(parent);
  }

  #ofSum(node: Extract<Node, {type: 'BinaryExpression'}>): Place | undefined {
    const base = this.#baseAt(node.left);
    const parent = this.#parents.get(node)!;
    const next = parent.type === 'BinaryExpression' && parent.left === node ? parent.right : undefined;
    const piece = pieceOf(node.right, this.#source);

    if (!base || !piece || !next || piece.text.endsWith('/') || headOf(next, this.#source)?.text.startsWith('/'))
      return base && this.#addAll(base, [node.right], 'text', node);

    return this.#addOpen(base, foldersIn(piece), parent, parent);
  }

  #addOpen(base: Place, folders: Piece | undefined, end: Node, whole: Node): undefined {
    const known = folders ? this.#add(base, [folders], 'text', false) : base;

    if (known) this.#openEnds.set(end, {base: known, joint: 'text', whole});
  }

  #ofTemplate(node: Extract<Node, {type: 'TemplateLiteral'}>): Place | undefined {
    const {expressions, quasis} = node;
    const isPath = /^(?:file:\/\/)?$/.test(quasis[0]!.value.raw);

    const places = expressions.map((expression, index) => {
      const piece = pieceOf(quasis[index + 1], this.#source)!;
      const meaning = this.#meaningOf(expression);
      const next = expressions[index + 1];

      if (meaning?.kind !== 'place' || !(meaning.endsInSlash || piece.text.startsWith('/'))) return undefined;

      // In a command or a sentence, a space or a quote ends the path.
      const length = isPath && index === 0 ? -1 : piece.text.search(/[\s'"]/);
      const path = length < 0 ? piece : startOf(piece, length);
      const base = path && this.#baseAt(expression);

      if (!base || !next || length >= 0) return base && this.#add(base, [path], 'text', true);

      const isWholeEnd = piece.text.endsWith('/') && next === expressions.at(-1) && !quasis.at(-1)!.value.raw;

      return this.#addOpen(base, foldersIn(piece), isWholeEnd ? next : node, node);
    });

    return isPath && places.length === 1 ? places[0] : undefined;
  }
}

const folderAbove = ({before, after}: Place): Place => ({
  kind: 'place',
  before: folderOf(before),
  after: folderOf(after),
});
