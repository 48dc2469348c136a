// The places where a file takes a name from a module.
import {dottedName, isFunction, stringOf, withoutCasts} from '@coppice/analysis';
import type {Link} from '@coppice/project';
import {importedNameOf, nameIn, splitMember} from '@coppice/project/names';
import {isUnknown, walk, type Node, type types} from '@coppice/syntax';
import type {Document} from './document.ts';
import type {Occurrence, Piece} from './piece.ts';
import type {Sources} from './sources.ts';

/** `node` spells the name. For a `specifier`, it is the whole specifier. */
export interface Site extends Occurrence {
  kind: 'specifier' | 'member' | 'pattern' | 'type' | 'key' | 'augmentation';
  /** The files that export it. After a namespace that is exported by name, they are not those of the link. */
  modules: readonly string[];
  name: string;
}

/** A whole module is handed on or indexed, so that any of its names may be used. */
export interface Escape {
  modules: readonly string[];
  offset: number;
}

type Modules = readonly string[];

/** Calls that take an object and the name of one of its members. */
const NAMES_A_MEMBER = /(?:^|\.)(?:spyOn|spy|stub|replace|replaceProperty|method|defineProperty|hasOwn)$/;

export class Sites {
  readonly found: Site[] = [];
  readonly escapes: Escape[] = [];
  readonly #sources: Sources;
  readonly #document: Document;
  readonly #followed = new Set<Node>();
  #isMock = false;

  constructor(sources: Sources, document: Document) {
    this.#sources = sources;
    this.#document = document;
  }

  /** Undefined if the link is in a comment, or in code that is not parsed. */
  static of(sources: Sources, link: Link): Sites | undefined {
    const document = sources.documentOf(link.from);
    const literal = document.stringAt(link.reference.start, link.reference.specifier);

    if (!literal) return undefined;

    const sites = new Sites(sources, document);

    sites.#isMock = link.reference.kind === 'mock';
    sites.#ofLoad(literal.piece, literal.piece.parentOf(literal.node)!, link.targets);

    return sites;
  }

  /** Follows an expression or a type whose value is a whole module. */
  ofValue(piece: Piece, inner: Node, modules: Modules): void {
    const node = this.#outermost(piece, inner);
    const parent = piece.parentOf(node)!;
    const member = splitMember(parent);

    if (member?.object === node && member.name !== undefined) {
      const next = this.#add('member', piece, member.key, modules, member.name);

      if (next) this.ofValue(piece, parent, next);
    } else if (parent.type === 'VariableDeclarator' || parent.type === 'TSImportEqualsDeclaration') {
      this.#ofPattern(piece, parent.id, modules);
    } else if (parent.type === 'AssignmentExpression' && parent.right === node && parent.operator === '=') {
      this.#ofPattern(piece, parent.left, modules);
    } else if (
      parent.type === 'TSTypeQuery' ||
      dottedName((parent as types.CallExpression).callee ?? node).endsWith('.mocked')
    ) {
      this.ofValue(piece, parent, modules);
    } else {
      const key = this.#keyBeside(node, parent);

      if (key) this.#add('key', piece, key, modules, stringOf(key)!);
      else if (!this.#readsNothing(piece, node, parent)) this.#escape(piece, node, modules);
    }
  }

  /** The keys of an object that stands for a module. */
  ofObject(piece: Piece, object: Node, modules: Modules): void {
    for (const property of object.type === 'ObjectExpression' ? object.properties : []) {
      const name = property.type === 'SpreadElement' ? undefined : nameIn(property.key, property.computed);

      if (name !== undefined) this.#add('key', piece, (property as types.ObjectProperty).key, modules, name);
    }
  }

  #ofLoad(piece: Piece, load: Node, modules: Modules): void {
    switch (load.type) {
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        return load.specifiers.forEach((specifier) => this.#ofSpecifier(piece, specifier, modules));
      case 'ExportAllDeclaration':
        return;
      case 'ImportExpression':
        return this.#isMock
          ? this.#ofMock(piece, piece.parentOf(load)!, modules)
          : this.#ofPromise(piece, load, modules);
      case 'TSImportType':
        return this.#ofImportType(piece, load, modules);
      case 'TSModuleDeclaration':
        return this.#ofAugmentation(piece, load, modules);
      default:
        return this.#isMock ? this.#ofMock(piece, load, modules) : this.ofValue(piece, load, modules);
    }
  }

  #ofSpecifier(piece: Piece, specifier: Node, modules: Modules): void {
    const name = importedNameOf(specifier);
    const next = name === '*' ? modules : this.#add('specifier', piece, specifier, modules, name);

    if (next && 'local' in specifier && specifier.type !== 'ExportSpecifier')
      this.#ofPattern(piece, specifier.local!, next);
  }

  #ofImportType(piece: Piece, node: types.TSImportType, modules: Modules): void {
    let next: Modules | undefined = modules;
    const namesOf = (name: Node): Node[] =>
      name.type === 'TSQualifiedName' ? [...namesOf(name.left), name.right] : [name];

    if (!node.qualifier) return this.ofValue(piece, node, modules);

    for (const name of namesOf(node.qualifier)) next &&= this.#add('type', piece, name, next, nameIn(name)!);
  }

  #ofAugmentation(piece: Piece, node: types.TSModuleDeclaration, modules: Modules): void {
    const scope = piece.table.scopes.find((each) => each.node === node || each.node === node.body);

    for (const {name, declarations} of scope?.bindings?.values() ?? [])
      this.#add('augmentation', piece, declarations[0]!.id, modules, name);
  }

  #ofMock(piece: Piece, call: Node, modules: Modules): void {
    if (call.type !== 'CallExpression') return;

    const method = dottedName(call.callee).replace(/.*\./, '');
    const [, factory] = call.arguments;

    if (/^(?:import(?:Actual|Mock)|esmock|mockImport)$/.test(method)) return this.#ofPromise(piece, call, modules);

    if (!/^(?:mock|doMock|unstable_mockModule)$/.test(method) || !factory || !isFunction(factory))
      return this.ofValue(piece, call, modules);

    this.ofObject(piece, withoutCasts(factory.body), modules);

    walk(factory.body, (node) => {
      if (node.type === 'ReturnStatement' && node.argument) this.ofObject(piece, withoutCasts(node.argument), modules);

      return !isFunction(node);
    });

    // Vitest hands the factory a function that loads the real module.
    for (const {parent} of (factory.params[0] && piece.table.bindingOf(factory.params[0])?.references) ?? [])
      this.#ofPromise(piece, parent, modules);
  }

  #ofPromise(piece: Piece, inner: Node, modules: Modules): void {
    const node = this.#outermost(piece, inner);
    const parent = piece.parentOf(node)!;

    if (parent.type === 'AwaitExpression') return this.ofValue(piece, parent, modules);

    const item = this.#awaitedAmongAll(piece, node, parent);

    if (item) return this.#ofPattern(piece, item, modules);

    const call = splitMember(parent)?.name === 'then' ? piece.parentOf(parent) : undefined;
    const callback = call?.type === 'CallExpression' ? call.arguments[0] : undefined;

    if (callback?.type === 'ArrowFunctionExpression' || (callback?.type === 'FunctionExpression' && callback.params[0]))
      return callback.params[0] && this.#ofPattern(piece, callback.params[0], modules);

    if (!this.#readsNothing(piece, node, parent)) this.#escape(piece, node, modules);
  }

  /** The `a` in `const [a] = await Promise.all([import('./a')])`. */
  #awaitedAmongAll(piece: Piece, node: Node, list: Node): Node | undefined {
    const call = list.type === 'ArrayExpression' ? piece.parentOf(list) : undefined;
    const waiting =
      call?.type === 'CallExpression' && dottedName(call.callee) === 'Promise.all' && piece.parentOf(call);
    const declarator = waiting && waiting.type === 'AwaitExpression' ? piece.parentOf(waiting) : undefined;

    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'ArrayPattern') return undefined;

    const elements: (Node | null)[] = (list as types.ArrayExpression).elements;
    const index = elements.indexOf(node);

    return elements.slice(0, index).some((each) => each?.type === 'SpreadElement')
      ? undefined
      : (declarator.id.elements[index] ?? undefined);
  }

  #ofPattern(piece: Piece, pattern: Node, modules: Modules): void {
    if (pattern.type === 'AssignmentPattern') return this.#ofPattern(piece, pattern.left, modules);

    if (pattern.type !== 'ObjectPattern') return this.#ofVariable(piece, pattern, modules);

    for (const property of pattern.properties) {
      const name = property.type === 'ObjectProperty' ? nameIn(property.key, property.computed) : undefined;

      if (property.type !== 'ObjectProperty' || name === undefined) {
        this.#escape(piece, property, modules);
        continue;
      }

      const next = this.#add('pattern', piece, property.key, modules, name);

      if (next) this.#ofPattern(piece, property.value, next);
    }
  }

  #ofVariable(piece: Piece, id: Node, modules: Modules): void {
    const binding = piece.table.bindingOf(id);
    const declared = binding?.declarations[0]?.id;

    // A variable with a second value may hold another object, whose members keep their names.
    if (!binding || !declared || binding.writes.some(({node}) => node !== id) || this.#hasOtherValue(piece, id))
      return this.#escape(piece, id, modules);

    if (this.#followed.has(declared)) return;

    this.#followed.add(declared);

    // The graph follows an import that is exported again.
    if ((binding.isExported && binding.kind !== 'import') || this.#document.hides(piece, binding))
      this.#escape(piece, id, modules);

    for (const use of this.#document.usesOf(piece, binding)) {
      const isPassedOn = use.piece.parentOf(use.node)!.type.startsWith('Export');

      if (use.node !== id && !isPassedOn) this.ofValue(use.piece, use.node, modules);
    }
  }

  #hasOtherValue(piece: Piece, id: Node): boolean {
    const {id: declared, node} = piece.table.bindingOf(id)!.declarations[0]!;

    return declared !== id && (node.type !== 'VariableDeclarator' || Boolean(node.init));
  }

  /** The string in `vi.spyOn(module, 'name')`, `'name' in module` or `(typeof module)['name']`. */
  #keyBeside(node: Node, parent: Node): Node | undefined {
    let key: Node | undefined;

    if (parent.type === 'CallExpression' && parent.arguments[0] === node)
      key = NAMES_A_MEMBER.test(dottedName(parent.callee)) ? parent.arguments[1] : undefined;
    else if (parent.type === 'BinaryExpression' && parent.operator === 'in') key = parent.left;
    else if (parent.type === 'TSIndexedAccessType' && parent.indexType.type === 'TSLiteralType')
      key = parent.indexType.literal;

    return stringOf(key) === undefined ? undefined : key;
  }

  #readsNothing(piece: Piece, node: Node, parent: Node): boolean {
    switch (parent.type) {
      case 'ExpressionStatement':
        return piece.role === 'module' || piece.role === 'browser';
      case 'UnaryExpression':
        return true;
      case 'IfStatement':
        return parent.test === node;
      // `importOriginal<typeof import('./a')>()` only describes a value that is followed.
      case 'TSTypeParameterInstantiation':
        return piece.parentOf(parent)!.type === 'CallExpression';
      default:
        return this.#isMock && parent.type === 'SpreadElement';
    }
  }

  #outermost(piece: Piece, node: Node): Node {
    const parent = piece.parentOf(node)!;
    const isAround = parent.type === 'TSParenthesizedType' || withoutCasts(parent) === withoutCasts(node);

    return isAround ? this.#outermost(piece, parent) : node;
  }

  #escape(piece: Piece, node: Node, modules: Modules): void {
    this.escapes.push({modules, offset: piece.spanOf(node).start});
  }

  /** Gives the module that the name stands for, if it is a namespace. */
  #add(kind: Site['kind'], piece: Piece, node: Node, modules: Modules, name: string): Modules | undefined {
    const {graph, files} = this.#sources.project;
    const [path] = modules;

    this.found.push({kind, piece, node, modules, name});

    if (path === undefined) return undefined;

    const required = this.#sources.requiredMembersOf(path).get(name);

    if (required) return required;

    const origin = graph.originOf(path, name);

    if (origin && !isUnknown(origin)) return origin.name === '*' ? [origin.path] : undefined;

    const names = name === 'default' ? files.namesOf(path) : undefined;

    return names && !isUnknown(names) && names.format === 'commonjs' ? modules : undefined;
  }
}
