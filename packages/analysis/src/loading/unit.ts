import {
  bindingsOf,
  childKeysOf,
  fieldsOf,
  someNode,
  sourceOf,
  walk,
  type Binding,
  type BindingTable,
  type File,
  type Node,
  type Reference,
  type Statement,
} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {defers, dottedName, encloses, isAssignment, isCall, isFunction, isMember} from '../nodes.ts';

// These keep a function for later, or do not call it at all.
const NEVER_INVOKES =
  /^(?:Object|Symbol|Reflect\.define|require$)|inherits$|memo|lazy|once$|deprecate|promisify|\.bind$/i;

function indexAt(list: readonly (Node | null)[], offset: number): number {
  let low = 0;
  let high = list.length - 1;

  while (low < high) {
    const middle = (low + high + 1) >> 1;

    if ((list[middle]?.start ?? Infinity) <= offset) low = middle;
    else high = middle - 1;
  }

  return low;
}

function pathDown(from: Node, target: Node): Node[] | undefined {
  if (from === target) return [];

  if (!encloses(from, target)) return undefined;

  for (const key of childKeysOf(from)) {
    const field = fieldsOf(from)[key];
    const children = !Array.isArray(field)
      ? [field]
      : field.includes(null)
        ? field
        : [field[indexAt(field, target.start!)]];

    for (const child of children) {
      const path = child && pathDown(child, target);

      if (path) return [...path, from];
    }
  }

  return undefined;
}

/** One parsed file, and the questions that every part of the analysis asks about it. */
export class Unit {
  readonly file: File;
  readonly text: string;
  readonly body: readonly Statement[];
  readonly table: BindingTable;
  readonly #globals = new Map<string, Reference[]>();
  readonly #reach = new Map<number, Set<number>>();
  readonly #definers = new Map<Binding | undefined, number[]>();
  #uses: Reference[][] | undefined;

  constructor(file: File) {
    this.file = file;
    this.text = sourceOf(file)?.text ?? '';
    this.body = file.program.body;
    this.table = bindingsOf(file);

    for (const reference of this.table.globals)
      if (reference.use !== 'type') memo(this.#globals, reference.node.name, () => []).push(reference);
  }

  /** The uses of a name that the file does not declare. */
  globals(name: string): readonly Reference[] {
    return this.#globals.get(name) ?? [];
  }

  /** From the parent up to the top-level statement. */
  ancestorsOf(node: Node): Node[] {
    return pathDown(this.body[this.indexOf(node)]!, node) ?? [];
  }

  /** The index of the top-level statement that holds a node. */
  indexOf(node: Node): number {
    return indexAt(this.body, node.start!);
  }

  lineOf(node: Node): number {
    return sourceOf(this.file)!.lines.positionAt(node.start!).line;
  }

  /** What a name that is never reassigned was given. Any other node is its own value. */
  valueOf(node: Node): Node {
    const binding = node.type === 'Identifier' ? this.table.bindingOf(node) : undefined;
    const declaration = binding?.isConstant && binding.kind !== 'parameter' ? binding.declarations[0]?.node : undefined;

    if (declaration?.type !== 'VariableDeclarator') return declaration ?? node;

    return (declaration.id.type === 'Identifier' && declaration.init) || node;
  }

  /** Is the node inside a function, other than one that is called where it is written? */
  isDeferred(node: Node): boolean {
    const ancestors = this.ancestorsOf(node);

    return ancestors.some((ancestor, index) => {
      const callee = isMember(ancestors[index + 1]) ? ancestors[index + 1] : ancestor;
      const call = ancestors[ancestors.indexOf(callee!) + 1];
      const isInvoked =
        isCall(call) && call.callee === callee && !/\.bind$/.test(this.text.slice(callee.end! - 5, callee.end!));

      return defers(ancestor) && !(isInvoked && isFunction(ancestor) && !ancestor.async && !ancestor.generator);
    });
  }

  /** Might the node be evaluated before top-level statement `index` has finished? By default: while the file loads. */
  mayRunBy(node: Node, index = this.body.length - 1): boolean {
    const home = this.indexOf(node);

    if (!this.isDeferred(node)) return home <= index;

    for (let at = 0; at <= index; at++) if (this.reachOf(at).has(home)) return true;

    return false;
  }

  /** The top-level statements whose functions may be called while statement `index` runs. */
  reachOf(index: number): ReadonlySet<number> {
    return memo(this.#reach, index, () => {
      const calls = this.#invokingCalls(this.body[index]!);

      return this.reachFrom(calls, calls.some((call) => someNode(call, defers)) ? [index] : []);
    });
  }

  /** The top-level statements that the names in some nodes of one statement lead to, directly or through others. */
  reachFrom(nodes: readonly Node[], start: readonly number[] = []): Set<number> {
    const reached = new Set(start);

    const follow = (uses: readonly Reference[]): void => {
      for (const use of uses) for (const definer of this.#definersOf(use)) reached.add(definer);
    };

    if (nodes[0])
      follow(this.#usesIn(this.indexOf(nodes[0])).filter((use) => nodes.some((node) => encloses(node, use.node))));

    for (const next of reached) follow(this.#usesIn(next));

    return reached;
  }

  #invokingCalls(statement: Node): Node[] {
    const calls: Node[] = [];

    walk(statement, (node) => {
      const invokes =
        node.type === 'TaggedTemplateExpression' || (isCall(node) && !NEVER_INVOKES.test(dottedName(node.callee)));

      if (invokes) calls.push(node);

      return !invokes && !defers(node);
    });

    return calls;
  }

  #usesIn(index: number): readonly Reference[] {
    if (!this.#uses) {
      this.#uses = this.body.map(() => []);

      const topLevel = [...(this.table.root.bindings?.values() ?? [])].flatMap(({references}) => references);

      for (const use of [...topLevel, ...this.globals('exports'), ...this.globals('module')])
        this.#uses[this.indexOf(use.node)]?.push(use);
    }

    return this.#uses[index]!;
  }

  /** `exports.a = () => util.b()` gives `util` nothing. */
  #isOnlyReadLater(node: Node): boolean {
    const mayWrite = (ancestor: Node): boolean =>
      isAssignment(ancestor)
        ? encloses(ancestor.left, node) && !(isMember(ancestor.left) && encloses(ancestor.left.property, node))
        : isCall(ancestor) && dottedName(ancestor.callee).startsWith('Object.');

    return this.isDeferred(node) && !this.ancestorsOf(node).some(mayWrite);
  }

  /** The statements that give a name its value or its members. The exports object counts as one name. */
  #definersOf({binding}: Reference): readonly number[] {
    const assigning = (uses: readonly Reference[]): number[] =>
      uses.flatMap(({node}) => {
        const index = this.indexOf(node);
        const statement = this.body[index]!;

        return statement.type !== 'ExpressionStatement' || this.#isOnlyReadLater(node)
          ? []
          : isAssignment(statement.expression) || /^Object\./.test(this.text.slice(statement.start!, node.start!))
            ? index
            : [];
      });

    return memo(this.#definers, binding, () => [
      ...new Set(
        binding
          ? [...binding.declarations.map(({id}) => this.indexOf(id)), ...assigning(binding.references)]
          : assigning([...this.globals('exports'), ...this.globals('module')]),
      ),
    ]);
  }
}
