// Takes specifiers out of imports and re-exports. A module whose loading matters is still loaded, and in its place.
import {bindingsOf, isTypeScriptFile, sourceOf, types, type Node, type NodePath} from '@coppice/syntax';

/** What only the project can tell about the modules that one file names. */
export interface Loads {
  /** May the program notice that it is not loaded? */
  matters(specifier: string): boolean;
  /** The same for one of the file's static imports, given the others, in order. */
  mattersAmong(specifiers: readonly string[], index: number): boolean;
  /** May other files depend on the global types that it declares? */
  bringsTypes(specifier: string): boolean;
  isType(specifier: string, name: string): boolean;
}

type Loading = (types.ImportDeclaration | types.ExportNamedDeclaration | types.ExportAllDeclaration) & {
  source: types.StringLiteral;
};

export const isLoading = (node: Node): node is Loading =>
  /^(?:Import|Export)/.test(node.type) && 'source' in node && Boolean(node.source);

const specifiersOf = (statement: Loading): Node[] => ('specifiers' in statement ? statement.specifiers : []);

const isMarkedType = (node: Node): boolean =>
  ('importKind' in node && /^type/.test(node.importKind ?? '')) || ('exportKind' in node && node.exportKind === 'type');

function bareImport(statement: Loading, isType = false): types.ImportDeclaration {
  const bare = types.importDeclaration([], types.cloneNode(statement.source));

  return Object.assign(
    bare,
    isType ? {importKind: 'type'} : {attributes: statement.attributes?.map((each) => types.cloneNode(each))},
  );
}

export class LoadEditor {
  readonly #program: NodePath<types.Program>;
  readonly #loads: Loads;
  readonly #removed: ReadonlySet<Node>;
  readonly #isGone: (node: Node) => boolean;
  /** The statements that load a module, without those that have been dropped so far. */
  #loading: Loading[];
  /** The modules that are now imported only for their effect. */
  readonly leftBare: string[] = [];

  /** `isGone` tells whether a node is in the code that is removed. */
  constructor(
    program: NodePath<types.Program>,
    loads: Loads,
    removed: ReadonlySet<Node>,
    isGone: (node: Node) => boolean,
  ) {
    this.#program = program;
    this.#loads = loads;
    this.#removed = removed;
    this.#isGone = isGone;
    this.#loading = program.node.body
      .filter(isLoading)
      .filter((each) => this.#runs(each, specifiersOf(each), () => true));
  }

  /** What takes the statement's place. */
  edit(statement: Loading): types.Statement[] {
    const before = specifiersOf(statement);
    const after = before.filter((node) => !this.#removed.has(node));
    const isEmptied = before.length > 0 && after.length === 0;
    const stillRuns = !isEmptied && this.#runs(statement, after, (node) => !this.#isGone(node));
    const mustLoad = !stillRuns && this.#mustStillLoad(statement);

    if (after.length < before.length) Object.assign(statement, {specifiers: after});

    if (mustLoad) this.leftBare.push(statement.source.value);

    if (!isEmptied) return mustLoad ? [statement, bareImport(statement)] : [statement];

    if (mustLoad) return [statement.type === 'ImportDeclaration' ? statement : bareImport(statement)];

    return this.#holdsGlobalTypes(statement) ? [bareImport(statement, sourceOf(this.#program)!.isTS)] : [];
  }

  #holdsGlobalTypes(statement: Loading): boolean {
    const {value} = statement.source;

    const isAlsoNamed = (other: Node): boolean =>
      isLoading(other) && other.source.value === value && specifiersOf(other).some((node) => !this.#removed.has(node));

    return (
      sourceOf(this.#program)!.isTS && !this.#program.node.body.some(isAlsoNamed) && this.#loads.bringsTypes(value)
    );
  }

  #mustStillLoad(statement: Loading): boolean {
    const index = this.#loading.indexOf(statement);

    if (index < 0) return false;

    const specifiers = this.#loading.map(({source}) => source.value);

    if (this.#loads.mattersAmong(specifiers, index)) return true;

    this.#loading = this.#loading.toSpliced(index, 1);

    return false;
  }

  /** Does the compiled statement load its module? TypeScript drops one that brings no value which is used. */
  #runs(statement: Loading, specifiers: readonly Node[], counts: (use: Node) => boolean): boolean {
    const {isTS, options} = sourceOf(this.#program)!;
    const {value} = statement.source;

    if (isMarkedType(statement)) return false;

    if (!isTS || specifiers.length === 0 || options.keepsUnusedImports) return true;

    // Node.js strips the types, and keeps every import.
    if (options.keepsUnusedImports === undefined && isTypeScriptFile(value)) return true;

    return specifiers.some((node) => {
      const taken =
        node.type === 'ImportSpecifier' ? node.imported : node.type === 'ExportSpecifier' ? node.local : undefined;

      if (isMarkedType(node) || (taken?.type === 'Identifier' && this.#loads.isType(value, taken.name))) return false;

      if (statement.type !== 'ImportDeclaration') return true;

      const {isShared, isUsedImplicitly, references} = bindingsOf(this.#program).bindingOf(
        (node as types.ImportSpecifier).local,
      )!;

      return (
        isShared ||
        isUsedImplicitly ||
        references.some((use) => (use.use !== 'type' || use.mayBeEmitted) && counts(use.node))
      );
    });
  }
}
