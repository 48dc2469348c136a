// The imports that go with a set of edits. They are settled after the edits, since a new import may want the very name
// of one that those leave unused.
import {type Binding, bindingsOf, type File, forgetBindings, type Node, walk} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {findImport, freeName, type ImportRequest, insertImport, writesImports} from './add.ts';
import {dropIfUnused, hasModuleSyntax, keepAModule} from './drop.ts';
import {dottedName, nameSyntaxAt} from './names.ts';
import {originOfBinding} from './origins.ts';

/** Upper case, so that it counts as a reference in a tag too. No source can spell it. */
const STAND_IN = 'Import\0';

export class ImportChanges {
  readonly #file: File;
  readonly #wasModule: boolean;
  readonly #asImport: boolean;
  /** The identifiers that declare the imports which were in use. */
  readonly #inUse = new Set<Node>();
  readonly #requests = new Map<string, ImportRequest>();

  /** Make it before the edits. */
  constructor(file: File) {
    const table = bindingsOf(file);

    this.#file = file;
    this.#wasModule = hasModuleSyntax(file);
    this.#asImport = writesImports(file, table);

    for (const binding of table.bindings)
      if (binding.references.length > 0 && originOfBinding(table, binding))
        this.#inUse.add(binding.declarations[0]!.id);
  }

  /** A name for new code to use, which `finish` replaces with the real one. */
  standInFor(request: ImportRequest): string {
    const name = STAND_IN + JSON.stringify(request);

    this.#requests.set(name, request);

    return name;
  }

  /** Adds the imports that the edits need, and drops those whose last use they took. */
  finish(): void {
    if (this.#requests.size + this.#inUse.size === 0) return;

    const missing = this.#useExisting();
    let at = this.#dropUnused();
    const table = this.#freshTable();
    const names = new Map<string, string[]>();
    const taken = new Set<string>();
    const {body} = this.#file.program;

    for (const [standIn, request] of missing) {
      const local = freeName(table, request.as ?? request.name, taken);
      const {length} = body;

      insertImport(this.#file, table, request, local, {at, asImport: this.#asImport});
      taken.add(local);
      names.set(standIn, [local]);

      if (at !== undefined) at += body.length - length;
    }

    this.#fillIn(names);

    if (this.#wasModule) keepAModule(this.#file);

    forgetBindings(this.#file);
  }

  #freshTable(): ReturnType<typeof bindingsOf> {
    forgetBindings(this.#file);

    return bindingsOf(this.#file);
  }

  /** Gives the requests that no import of the file answers. */
  #useExisting(): Map<string, ImportRequest> {
    const missing = new Map<string, ImportRequest>();

    if (this.#requests.size === 0) return missing;

    const table = this.#freshTable();
    const uses = new Map<string, (typeof table.globals)[number][]>();
    const names = new Map<string, string[]>();

    for (const use of table.globals)
      if (this.#requests.has(use.node.name)) memo(uses, use.node.name, () => []).push(use);

    for (const [standIn, references] of uses) {
      const request = this.#requests.get(standIn)!;
      const parts = findImport(
        table,
        request,
        references.map(({scope}) => scope),
      );

      // `<chip />` would be an element of the page, and `export {a.b}` is no syntax.
      const fits = references.every(({node, parent}) =>
        parts?.length === 1
          ? node.type !== 'JSXIdentifier' || parent.type === 'JSXMemberExpression' || !/^[a-z]/.test(parts[0]!)
          : parent.type !== 'ExportSpecifier',
      );

      if (parts && fits) names.set(standIn, parts);
      else missing.set(standIn, request);
    }

    this.#fillIn(names);

    return missing;
  }

  /** Gives the place of the first top-level statement that went. */
  #dropUnused(): number | undefined {
    let first: number | undefined;

    // `const {v4} = uuid` may have been the last use of `uuid`.
    for (let hasDropped = this.#inUse.size > 0; hasDropped;) {
      const table = this.#freshTable();
      const wasInUse = ({declarations}: Binding): boolean => this.#inUse.has(declarations[0]?.id as Node);

      hasDropped = false;

      for (const binding of table.bindings.filter(wasInUse)) {
        const dropped = dropIfUnused(this.#file, table, binding);

        if (dropped?.index !== undefined) first = Math.min(first ?? Infinity, dropped.index);

        hasDropped ||= dropped !== undefined && binding.kind !== 'import';
      }
    }

    return first;
  }

  #fillIn(names: ReadonlyMap<string, readonly string[]>): void {
    if (names.size === 0) return;

    walk(this.#file.program, (node, parent, key) => {
      const parts = (node.type === 'Identifier' || node.type === 'JSXIdentifier') && names.get(node.name);

      if (!parts) return;

      Reflect.deleteProperty(node, 'name');
      Object.assign(node, dottedName(parts, nameSyntaxAt(parent, key)));

      if (parent?.type === 'ObjectProperty' && key === 'value')
        parent.shorthand = !parent.computed && parent.key.type === 'Identifier' && parent.key.name === parts.join('.');
    });
  }
}
