// The names in matched code have to mean after a rewrite what they meant before it.
import {
  type Binding,
  type BindingScope,
  type BindingTable,
  bindingsOf,
  type Node,
  type Reference,
  types,
  walk,
} from '@coppice/syntax';
import {Misfit} from '../instantiate.ts';

export interface Change {
  matched: readonly Node[];
  /** What the placeholders stand for. A name that the pattern spells out is dropped on purpose. */
  values: readonly Node[];
  built: readonly Node[];
  /** The scope that the match stands in. */
  scope: BindingScope;
}

function bindingsDeclaredIn(table: BindingTable, roots: readonly Node[]): Set<Binding> {
  const found = new Set<Binding>();

  for (const root of roots)
    walk(root, (node) => {
      const binding = table.bindingOf(node);

      // A sloppy function in a block declares a second binding, which only its uses lead to.
      if (binding?.declarations.some(({id}) => id === node || (root.start! <= id.start! && id.start! < root.end!)))
        found.add(binding);
    });

  return found;
}

const stillUsed = ({name}: Binding): Misfit => new Misfit(`'${name}' would lose its declaration, and is still used`);

const isBefore = ({start}: Node, {matched}: Change): boolean => start! < matched[0]!.start!;

const isOutside = (node: Node, change: Change): boolean =>
  isBefore(node, change) || node.start! >= change.matched.at(-1)!.end!;

const isHoisted = ({kind}: Binding): boolean => kind === 'function' || kind === 'var';

const runsAtOnce = ({use, scope, parent}: Reference, binding: Binding): boolean =>
  use !== 'type' && parent.type !== 'ExportSpecifier' && scope.owner === binding.scope.owner;

/** For the code around the match. */
function checkOuterUses(binding: Binding, successor: Binding | undefined, change: Change): void {
  const {scope} = change;
  const others = binding.declarations.filter(({id}) => isOutside(id, change));

  if (!successor) {
    if (others.length === 0 && binding.references.some(({node}) => isOutside(node, change))) throw stillUsed(binding);

    return;
  }

  if (successor.kind !== 'function' && others.some(({node}) => node.type === 'TSDeclareFunction'))
    throw new Misfit(`'${binding.name}' has overloads`);

  const losesHoisting = isHoisted(binding) && /^(?:let|const|class)$/.test(successor.kind);

  if (losesHoisting && binding.references.some((use) => isBefore(use.node, change) && runsAtOnce(use, binding)))
    throw new Misfit(`'${binding.name}' is used before its declaration`);

  if (losesHoisting && binding.references.some((use) => !scope.contains(use.scope))) throw stillUsed(binding);
}

/** Throws a `Misfit` if a use of a name would be captured, or be left without its declaration. */
export function checkScopes(before: BindingTable, change: Change): void {
  const after = bindingsOf(types.file({...types.program([]), body: change.built as types.Statement[]}));
  const inMatch = bindingsDeclaredIn(before, change.matched);
  const inValues = bindingsDeclaredIn(before, change.values);
  const isAround = ({node, scope}: Reference): boolean => change.scope.contains(scope) && isOutside(node, change);

  for (const {node, binding} of after.references) {
    const old = before.referenceOf(node);

    if (old && binding && !(old.binding && inMatch.has(old.binding)))
      throw new Misfit(`the rewrite declares '${node.name}', which the matched code uses`);

    if (old?.binding && !binding && inValues.has(old.binding)) throw stillUsed(old.binding);
  }

  for (const {name, meaning} of after.root.bindings?.values() ?? []) {
    const hidden = change.scope.lookup(name, meaning);
    const isOuter = hidden && hidden.scope !== change.scope && !inMatch.has(hidden);

    if (isOuter && hidden.references.some(isAround))
      throw new Misfit(`the result would hide the outer '${name}' from the code around it`);

    // A new declaration may be meant to supply a global, as `import $ from 'jquery'` is. One that only moved is not.
    const hasMoved = !hidden && [...inValues].some((binding) => binding.name === name);

    if (hasMoved && before.globals.some((use) => use.node.name === name && isAround(use)))
      throw new Misfit(`the result would hide the global '${name}' from the code around it`);
  }

  for (const binding of inValues) checkOuterUses(binding, after.root.bindings?.get(binding.name), change);
}
