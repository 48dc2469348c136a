// The paths that one script computes from its own place. Each is worked out twice: before the renames, and after them.
import {withoutCasts} from '@coppice/analysis';
import {bindingsOf, walk, type BindingTable, type File, type Node} from '@coppice/syntax';
import type {Edit} from '@coppice/syntax/text';
import {nameIn, splitMember} from '../../files/names/uses.ts';
import {Additions} from './additions.ts';
import {foldersIn, headOf, pieceOf, startOf} from './literals.ts';
import {folderAbove, type Helper, type Meaning, type Members, type Place, type Surroundings} from './model.ts';
import {exportOf, originOf, requiredBy, type Origin} from './origins.ts';

type Call = Extract<Node, {type: 'CallExpression' | 'NewExpression'}>;
type Callable = Extract<Node, {type: 'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'}>;

export type PathDoubt = 'own-folder' | 'computed';

const KEEPS_PATH =
  /^(?:fileURLToPath|pathToFileURL|normalize|normalizePath|realpathSync|slash|String|decodeURI(?:Component)?)$/;
const OWN_FOLDER_NAME = /^_*(?:dirname|here)$/i;

const lastNameOf = (node: Node): string => splitMember(node)?.name ?? nameIn(node) ?? '';

export class ScriptPaths {
  readonly #additions: Additions;
  readonly #source: string;
  readonly #file: File;
  readonly #around: Surroundings;
  readonly #table: BindingTable;
  readonly #parents = new Map<Node, Node | undefined>();
  readonly #meanings = new Map<Node, Meaning | undefined>();
  /** The places that only serve to make others. */
  readonly #intermediate = new Set<Node>();
  /** The open ends that each call of a helper fills in, and is followed for. */
  readonly #parameters = new Set<Node>();

  constructor(file: File, source: string, around: Surroundings) {
    this.#source = source;
    this.#file = file;
    this.#around = around;
    this.#table = bindingsOf(file);
    this.#additions = new Additions(source, this.#table, around);

    walk(file.program, (node, parent) => void this.#parents.set(node, parent));
  }

  get edits(): readonly Edit[] {
    return this.#additions.edits;
  }

  /** Fills `edits`, and gives the expressions that no edit is sure to mend. */
  follow(): {doubt: PathDoubt; node: Node}[] {
    const uses = [...this.#parents.keys()].filter(
      (node) => node.type !== 'Identifier' || this.#table.referenceOf(node),
    );
    const strays = uses.filter((node) => withoutCasts(node) === node && this.#additions.isStray(this.#meaningOf(node)));

    const computed = [...this.#additions.openEnds].flatMap(([node, {base, whole}]) => {
      if (this.#parameters.has(node)) return [];

      if (this.#additions.isStray(base)) return {doubt: 'own-folder' as const, node: whole};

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

      const end = this.#additions.openEnds.get(argument);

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
      const place = this.#additions.addAll(base, args.slice(index, isRest ? undefined : index + 1), joint, call);

      return returnsPath ? place : undefined;
    }

    if (KEEPS_PATH.test(name)) return this.#baseAt(args[0]);

    if (name === 'toString') return this.#baseAt(splitMember(callee)?.object);

    const base = /^dirname$|(?:join|resolve)$/i.test(name) ? this.#baseAt(args[0]) : undefined;

    if (!base || name === 'dirname') return base && folderAbove(base);

    return this.#additions.addAll(
      this.#additions.beforeComputed(base, args),
      args.slice(1),
      /join$/i.test(name) ? 'join' : 'resolve',
      call,
    );
  }

  #ofRequire(specifier: string): Meaning | undefined {
    const whole = this.#around.exportOf(specifier, 'default');

    return whole && whole.kind !== 'members' ? whole : this.#module(specifier);
  }

  #ofUrl(call: Call): Place | undefined {
    const [url, written] = call.arguments;

    if (!written) return this.#baseAt(url);

    const base = this.#baseAt(written);
    const folder = base && {...(base.endsInSlash ? base : folderAbove(base)), endsInSlash: true};

    if (/^\.\/?$/.test(pieceOf(url, this.#source)?.text ?? '') && this.#isOwnFolderVariable(call)) return folder;

    return folder && this.#additions.addAll(folder, [url!], 'url', call);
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
      return base && this.#additions.addAll(base, [node.right], 'text', node);

    return this.#additions.addOpen(base, foldersIn(piece), parent, parent);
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

      if (!base || !next || length >= 0) return base && this.#additions.add(base, [path], 'text', true);

      const isWholeEnd = piece.text.endsWith('/') && next === expressions.at(-1) && !quasis.at(-1)!.value.raw;

      return this.#additions.addOpen(base, foldersIn(piece), isWholeEnd ? next : node, node);
    });

    return isPath && places.length === 1 ? places[0] : undefined;
  }
}
