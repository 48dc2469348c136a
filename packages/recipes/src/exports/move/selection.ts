// The statements that go with an export: its declarations, and the helpers that it needs.
import {isMember} from '@coppice/analysis';
import {nameIn} from '@coppice/project/names';
import type {Binding, Node, Reference} from '@coppice/syntax';
import type {TopLevel} from '../load-order.ts';
import {Refusal} from '../sources.ts';

export interface Selection {
  /** The indices of the statements, in order. */
  statements: number[];
  /** What they declare. */
  moved: Set<Binding>;
  /** What they use of the rest of the file, imports included. */
  needed: Map<Binding, Reference[]>;
  /** What the rest of the file uses of them. */
  missed: Map<Binding, Reference[]>;
}

export const isImport = ({declarations}: Binding): boolean =>
  declarations.every(({statement}) => statement.type === 'ImportDeclaration');

export const isOnlyType = ({declarations}: Binding): boolean =>
  declarations.every(({kind}) => kind === 'type' || kind === 'interface');

/** `declare const DEBUG: boolean` makes no value that could be imported. */
export const standsForGlobal = (binding: Binding): boolean => binding.isAmbient && !isOnlyType(binding);

/** `Button.displayName = 'Button'` is part of the declaration of `Button`. */
function completes(statement: Node, {node}: Reference): boolean {
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  let target =
    expression?.type === 'AssignmentExpression' && isMember(expression.left) ? (expression.left as Node) : undefined;

  while (isMember(target)) target = target.object;

  return target === node;
}

function statementsOf(level: TopLevel, {declarations, references}: Binding): number[] {
  const completing = references.filter((use) => completes(level.body[level.indexOf(use.node)]!, use));

  return [...declarations.map(({id}) => id), ...completing.map(({node}) => node)].map((node) => level.indexOf(node));
}

/** With `takesShared`, a helper goes along even if the rest of the file uses it too. One that is exported never does. */
export function select(level: TopLevel, subject: Binding, name: string, takesShared: boolean): Selection {
  const all = [...level.table.root.bindings!.values()];
  const homes = new Map(all.map((binding) => [binding, statementsOf(level, binding)]));
  const declaredAt = (index: number): Binding[] => all.filter((binding) => homes.get(binding)!.includes(index));

  /** `export {a}` goes with `a`, and is no use of it. */
  const usesOf = ({references}: Binding): Reference[] =>
    references.filter(({parent}) => parent.type !== 'ExportSpecifier' || nameIn(parent.exported) !== name);

  const isTopLevel = ({declarations}: Binding): boolean => declarations.every(({scope}) => scope === level.table.root);
  const staying = new Set(
    all.filter((each) => each !== subject && (each.isExported || isImport(each) || !isTopLevel(each))),
  );
  const partners = (binding: Binding): Binding[] => homes.get(binding)!.flatMap(declaredAt);
  const partner = partners(subject).find((binding) => staying.has(binding));

  if (partner)
    throw new Refusal(`one statement declares it together with '${partner.name}'. Split that statement first`);

  for (;;) {
    const moved = new Set(partners(subject));
    const own = new Set(moved);

    for (const binding of moved)
      for (const {binding: used} of homes.get(binding)!.flatMap((index) => level.usesIn(index)))
        if (used && partners(used).every((each) => !staying.has(each)))
          for (const each of partners(used)) moved.add(each);

    const statements = new Set([...moved].flatMap((binding) => homes.get(binding)!));
    const isMoved = ({node}: Reference): boolean => statements.has(level.indexOf(node));
    const missed = [...moved]
      .map((each) => [each, usesOf(each).filter((use) => !isMoved(use))] as const)
      .filter(([, uses]) => uses.length > 0);
    const shared = missed.filter(([binding]) => !own.has(binding) && (!takesShared || standsForGlobal(binding)));

    for (const [binding] of shared) staying.add(binding);

    if (shared.length > 0) continue;

    const needed = all.filter((each) => !moved.has(each)).map((each) => [each, usesOf(each).filter(isMoved)] as const);

    return {
      statements: [...statements].sort((a, b) => a - b),
      moved,
      needed: new Map(needed.filter(([, uses]) => uses.length > 0)),
      missed: new Map(missed),
    };
  }
}
