import type {Identifier, JSXIdentifier, Node} from '@babel/types';

export type Name = Identifier | JSXIdentifier;

/** `name` is a function or class expression's own name; `member` is an enum's. */
export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'using'
  | 'function'
  | 'class'
  | 'import'
  | 'parameter'
  | 'catch'
  | 'name'
  | 'arguments'
  | 'type'
  | 'interface'
  | 'enum'
  | 'member'
  | 'namespace'
  | 'type-parameter';

/** `field` is a class field's initialiser, and `static` a static block or a static field's initialiser. */
export type ScopeKind =
  | 'program'
  | 'function'
  | 'field'
  | 'static'
  | 'namespace'
  | 'block'
  | 'loop'
  | 'switch'
  | 'catch'
  | 'with'
  | 'class'
  | 'name'
  | 'enum'
  | 'type';

/** A `script` is a classic one, which shares its top level with every other script. */
export type SourceFormat = 'module' | 'commonjs' | 'script';

// What a name can stand for. TypeScript looks a name up only among the declarations that have the meaning it needs.
export const VALUE = 1;
export const TYPE = 2;
export const NAMESPACE = 4;
export const ANY_MEANING = VALUE | TYPE | NAMESPACE;

export interface BindingDeclaration {
  readonly id: Node;
  readonly kind: BindingKind;
  /** The declarator, function, class, import specifier or type. For a parameter, its function or catch clause. */
  readonly node: Node;
  /** The `VariableDeclaration` or `ImportDeclaration` around `node`; otherwise `node` again. */
  readonly statement: Node;
  /** Where it is written, which for a `var` may be deeper than the binding's scope. */
  readonly scope: BindingScope;
  /** When the name gets its value, on the clock of `Reference.order`. */
  readonly order: number;
}

export interface Reference {
  readonly node: Name;
  readonly parent: Node;
  readonly scope: BindingScope;
  /** Its place in the walk, which follows evaluation. Unlike an offset, it also holds in an edited tree. */
  readonly order: number;
  readonly meaning: number;
  /** `update` reads and writes, as in `a += 1`; `type` is erased when the code is compiled. */
  readonly use: 'read' | 'write' | 'update' | 'type';
  /** Undefined for a global. */
  binding: Binding | undefined;
  /** A `with`, a sloppy `eval`, a merged namespace or unknown syntax may give the name another meaning. */
  isDynamic: boolean;
  /** A type in a decorated signature, which `emitDecoratorMetadata` turns into a read of the value. */
  readonly mayBeEmitted: boolean;
}

/** One name in one scope. Overloads, merged declarations and repeated `var`s share a binding. */
export class Binding {
  readonly name: string;
  readonly scope: BindingScope;
  /** The kind of the first declaration that makes a value, or else of the first. */
  kind: BindingKind;
  meaning: number;
  readonly declarations: BindingDeclaration[] = [];
  /** Every use in walk order, without the declarations. */
  readonly references: Reference[] = [];
  isExported = false;
  /** Declared with `declare`, or in a declaration file. */
  isAmbient = false;
  /** Other code may name it: it is global, part of a fragment, or used by a template. */
  isShared = false;
  /** JSX, a decorator or a parameter property uses it without naming it, or it keeps a function inside a block. */
  isUsedImplicitly = false;
  /** It can change without a write to its name: through `arguments` or `ref={a}`, say, or as a sloppy function in a block. */
  isAliased = false;
  /** Kept apart, since a rule may ask for them at each use of the name. */
  #writes: Reference[] | undefined = undefined;

  constructor(name: string, scope: BindingScope, kind: BindingKind, meaning: number) {
    this.name = name;
    this.scope = scope;
    this.kind = kind;
    this.meaning = meaning;
  }

  addReference(reference: Reference): void {
    this.references.push(reference);

    if (reference.use === 'write' || reference.use === 'update') (this.#writes ??= []).push(reference);
  }

  forgetReferences(): void {
    this.references.length = 0;
    this.#writes = undefined;
  }

  get reads(): Reference[] {
    return this.references.filter(({use}) => use === 'read' || use === 'update');
  }

  /** Assignments and updates. A declaration's initialiser is not one. */
  get writes(): readonly Reference[] {
    return this.#writes ?? [];
  }

  get typeUses(): Reference[] {
    return this.references.filter(({use}) => use === 'type');
  }

  /** `references` may miss a read or a write that happens at run time. */
  get isOpaque(): boolean {
    return this.isShared || this.isAliased || this.isAmbient || this.scope.hasEval;
  }

  /** Once it has its value, nothing gives it another. */
  get isConstant(): boolean {
    if (this.kind === 'const' || this.kind === 'using') return true;

    // Other code can assign to an import's original, and to a namespace's export.
    if (this.kind === 'import' || this.isOpaque || (this.isExported && this.scope.kind === 'namespace')) return false;

    const values = this.declarations.filter(
      ({kind, node}) =>
        kind !== 'type' && kind !== 'interface' && kind !== 'namespace' && node.type !== 'TSDeclareFunction',
    );

    return values.length <= 1 && this.writes.length === 0;
  }
}

export class BindingScope {
  readonly kind: ScopeKind;
  readonly node: Node;
  readonly parent: BindingScope | undefined;
  /** The scope that holds this one's `var`s: a function, an initialiser, a namespace or the program. */
  readonly owner: BindingScope;
  /** Undefined while it declares nothing. */
  bindings: Map<string, Binding> | undefined = undefined;
  /** The references inside it have an `order` between these. */
  readonly start: number;
  end = Infinity;
  /** Where a function's parameters end. They cannot see what its body declares. */
  bodyStart = 0;
  isStrict: boolean;
  /** A direct `eval` stands in it, at any depth, and so can read and write its names. */
  hasEval = false;
  /** It may hold names that the text does not show. */
  isDynamic: boolean;
  /** It is in a call such as `jest.mock()`, which the test runner moves above everything else. */
  isHoistedMock = false;

  constructor(kind: ScopeKind, node: Node, parent: BindingScope | undefined, start: number) {
    const isOwner = kind === 'function' || kind === 'field' || kind === 'static' || kind === 'namespace';

    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.owner = isOwner || !parent ? this : parent.owner;
    this.start = start;
    this.isStrict = kind === 'class' || parent?.isStrict === true;
    this.isDynamic = kind === 'with';
  }

  /** The binding that `name` would mean here. */
  lookup(name: string, meaning: number = VALUE): Binding | undefined {
    const own = this.bindings?.get(name);

    return own && own.meaning & meaning ? own : this.parent?.lookup(name, meaning);
  }

  /** Is `inner` this scope, or inside it? */
  contains(inner: BindingScope): boolean {
    return this.start <= inner.start && inner.start <= this.end;
  }
}
