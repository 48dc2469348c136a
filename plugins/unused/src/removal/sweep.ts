// Which items go with some exports: those that they alone need. What was unused before is no business of this fix.
import {commentBefore, commentsBetween} from '@coppice/analysis';
import {
  bindingsOf,
  isStandalone,
  mentionedNames,
  sourceOf,
  walk,
  type Binding,
  type BindingTable,
  type Comment,
  type Node,
  type NodePath,
  type types,
} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Effects} from './effects.ts';
import {itemsOf, type Item} from './items.ts';

export interface Compiler {
  /** `noUnusedLocals`, or perhaps. */
  refusesUnusedNames: boolean;
  /** It imports the JSX factory itself, so JSX is no use of `React`. */
  isJsxAutomatic: boolean;
}

export interface Sweep {
  itemOf(node: Node): Item | undefined;
  /** The nodes of the items that go. */
  removed: ReadonlySet<Node>;
  /** By declarator: what stays of it if it goes. */
  activeParts: ReadonlyMap<Node, readonly types.Expression[]>;
  /** The names that nothing needs any more, and that stay for what their value does. */
  stranded: ReadonlySet<Binding>;
}

const isMarkup = ({type}: Node): boolean => type === 'JSXElement' || type === 'JSXFragment';

function closureOf<Value>(starts: Iterable<Value>, next: (value: Value) => Iterable<Value>): Set<Value> {
  const reached = new Set(starts);

  for (const value of reached) for (const other of next(value)) reached.add(other);

  return reached;
}

/** Who needs whom at the top level of one file. */
class Needs {
  readonly items: Item[];
  /** The names that something needs which is no item: a template, `eval`, a `@typedef`. */
  readonly pinned: Binding[];
  readonly #program: NodePath<types.Program>;
  readonly #table: BindingTable;
  readonly #factories: Binding[];
  readonly #byBinding = new Map<Binding, Item[]>();
  readonly #uses = new Map<Item, Set<Binding>>();
  readonly #comments = new Map<Node, Comment[]>();

  constructor(program: NodePath<types.Program>, effects: Effects, ignoresReact: boolean) {
    const table = bindingsOf(program);
    const bindings = [...(table.root.bindings?.values() ?? [])];

    this.#program = program;
    this.#table = table;
    this.items = program.node.body.flatMap((statement) => itemsOf(statement, table, effects));

    for (const item of this.items)
      for (const binding of item.bindings) memo(this.#byBinding, binding, () => []).push(item);

    const isFactory = (binding: Binding): boolean => binding.isUsedImplicitly && binding.name !== 'regeneratorRuntime';

    const isHidden = (binding: Binding): boolean =>
      binding.isShared ||
      binding.scope.hasEval ||
      (!isFactory(binding) &&
        !binding.isAmbient &&
        !table.isMentioned(binding.name) &&
        table.hasHiddenLocalUse(binding));

    const owned = new Set(
      this.items.flatMap(({statement}) => (this.#comments.has(statement) ? [] : this.#commentsOf(statement))),
    );
    const loose = commentsBetween(program, 0, Infinity).filter((comment) => !owned.has(comment));

    this.#factories = bindings.filter((binding) => isFactory(binding) && !(ignoresReact && binding.name === 'React'));
    this.pinned = [...bindings.filter(isHidden), ...this.#mentionedBy(loose)];
  }

  itemsOf(binding: Binding): readonly Item[] {
    return this.#byBinding.get(binding) ?? [];
  }

  usesOf(item: Item): ReadonlySet<Binding> {
    return memo(this.#uses, item, () => {
      const uses = new Set(this.#mentionedBy(this.#commentsOf(item.statement)));

      for (const root of item.code) {
        walk(root, (node) => {
          const binding = this.#table.referenceOf(node)?.binding;

          if (binding?.scope === this.#table.root) uses.add(binding);
          else if (isMarkup(node)) for (const factory of this.#factories) uses.add(factory);
        });
      }

      return uses;
    });
  }

  /** Overloads and merged declarations need each other. */
  neededBy(item: Item): Item[] {
    const others = [...this.usesOf(item), ...item.bindings].flatMap((binding) => this.itemsOf(binding));

    return item.source ? [item.source, ...others] : others;
  }

  #commentsOf(statement: Node): Comment[] {
    return memo(this.#comments, statement, () => {
      const above = commentBefore(this.#program, statement);
      const inside = commentsBetween(this.#program, statement.start!, statement.end!);

      return above && !isStandalone(above) ? [above, ...inside] : inside;
    });
  }

  #mentionedBy(comments: readonly Comment[]): Binding[] {
    return [...mentionedNames(comments)].flatMap((name) => this.#table.root.bindings?.get(name) ?? []);
  }
}

export function sweep(
  program: NodePath<types.Program>,
  names: ReadonlySet<string>,
  effects: Effects,
  {refusesUnusedNames, isJsxAutomatic}: Compiler,
): Sweep {
  const ignoresReact = refusesUnusedNames && isJsxAutomatic && !/@jsx/.test(sourceOf(program)!.text);
  const needs = new Needs(program, effects, ignoresReact);
  const {items, pinned} = needs;
  const isExported = ({exports}: Item): boolean => exports.some((name) => !names.has(name));
  const verdicts = new Map<Item, boolean>();
  const activeParts = new Map<Node, types.Expression[]>();

  /** Where the name may not stay, all of a literal can go but the parts that do something. */
  function isReducible({node}: Item): boolean {
    const isNamed = node.type === 'VariableDeclarator' && node.id.type === 'Identifier';
    const parts = refusesUnusedNames && isNamed ? effects.activePartsOf(node.init) : undefined;

    if (parts) activeParts.set(node, parts);

    return parts !== undefined;
  }

  const mayGo = (item: Item): boolean =>
    memo(verdicts, item, () => !isExported(item) && (item.isInert() || isReducible(item)));

  const suspects = closureOf(
    items.filter(({exports}) => exports.some((name) => names.has(name))),
    (item) => (mayGo(item) ? needs.neededBy(item) : []),
  );

  const remnants = [...suspects].flatMap((item): Item[] => {
    const code = activeParts.get(item.node);

    return code ? [{...item, bindings: [], code}] : [];
  });

  const staying = closureOf(
    [
      ...items.filter((item) => !suspects.has(item) || !mayGo(item)),
      ...remnants,
      ...pinned.flatMap((each) => needs.itemsOf(each)),
    ],
    (item) => needs.neededBy(item),
  );

  const needed = new Set(pinned);

  for (const item of staying) {
    for (const binding of needs.usesOf(item)) if (!item.bindings.includes(binding)) needed.add(binding);

    if (item.statement.type === 'ExportNamedDeclaration')
      for (const binding of item.bindings) if (!names.has(binding.name)) needed.add(binding);
  }

  const left = [...suspects].filter((item) => staying.has(item) && (item.bindings.length > 1 || !isExported(item)));

  const byNode = new Map(items.map((item) => [item.node, item]));

  return {
    itemOf: (node) => byNode.get(node),
    removed: new Set(items.filter((item) => !staying.has(item)).map(({node}) => node)),
    activeParts,
    stranded: new Set(left.flatMap(({bindings}) => bindings).filter((binding) => !needed.has(binding))),
  };
}
