// Cycles of `require` that would not survive as cycles of `import`.
import {isCall, isMember, keyOf} from '@coppice/analysis';
import {namesIn, type Node} from '@coppice/syntax';
import type {Load, Module} from './module.ts';

export interface Edge {
  from: Module;
  to: Module;
  load: Load;
  /** It is to become an import. */
  isStatic: boolean;
}

/** The loads that happen while the modules themselves load. */
export function edgesBetween(modules: ReadonlyMap<string, Module>, hoisted: ReadonlySet<Load>): Map<Module, Edge[]> {
  const targetOf = ({resolution}: Load): Module | undefined => modules.get(resolution.path!);

  const edgesFor = (from: Module, load: Load): Edge[] => {
    const to = targetOf(load);
    const isStatic = hoisted.has(load);

    if (!to || (!isStatic && !from.unit.mayRunBy(load.node))) return [];

    const edge = {from, to, load, isStatic};
    const lazy = to.loads
      .filter((inner) => inner.timing === 'lazy' && !hoisted.has(inner))
      .flatMap((inner) => targetOf(inner) ?? []);

    // To call the other module while loading is to run its lazy `require` calls then.
    return [
      edge,
      ...(lazy.length > 0 && isCalledAtLoad(edge)
        ? lazy.map((further) => ({from, to: further, load, isStatic: false}))
        : []),
    ];
  };

  return new Map([...modules.values()].map((from) => [from, from.loads.flatMap((load) => edgesFor(from, load))]));
}

/** The groups of modules in which each leads to every other. */
export function findCycles(edges: ReadonlyMap<Module, readonly Edge[]>): Set<Module>[] {
  const postOrder = (starts: Iterable<Module>, next: (module: Module) => Module[], seen: Set<Module>): Module[] => {
    const order: Module[] = [];
    const stack = [...starts].map((module) => ({module, isLeaving: false}));

    for (let item = stack.pop(); item; item = stack.pop()) {
      if (item.isLeaving) order.push(item.module);

      if (seen.has(item.module)) continue;

      seen.add(item.module);
      stack.push(
        {module: item.module, isLeaving: true},
        ...next(item.module).map((module) => ({module, isLeaving: false})),
      );
    }

    return order;
  };

  const importers = new Map([...edges.keys()].map((module): [Module, Module[]] => [module, []]));
  const targetsOf = (module: Module): Module[] => edges.get(module)!.map(({to}) => to);
  const placed = new Set<Module>();

  for (const {from, to} of [...edges.values()].flat()) importers.get(to)!.push(from);

  return postOrder(edges.keys(), targetsOf, new Set())
    .reverse()
    .map((start) => postOrder([start], (module) => importers.get(module)!, placed))
    .filter((group) => group.length > 1 || group.some((module) => targetsOf(module).includes(module)))
    .map((group) => new Set(group));
}

/** The expressions that stand for the loaded module: the call, or the uses of the variables that it fills. */
function usesOf({from: {unit}, load}: Edge): {uses: Node[]; isWholeName: boolean} {
  const ancestors = unit.ancestorsOf(load.node);
  const holder = ancestors.find((node) => !isMember(node));

  if (ancestors[0]?.type === 'ExpressionStatement') return {uses: [], isWholeName: true};

  if (holder?.type !== 'VariableDeclarator' && holder?.type !== 'TSImportEqualsDeclaration')
    return {uses: [load.node], isWholeName: false};

  const bindings = namesIn(holder.id).flatMap((id) => unit.table.bindingOf(id) ?? []);

  return {
    uses: bindings.flatMap(({reads}) => reads.map(({node}) => node)),
    isWholeName: holder === ancestors[0] && holder.id.type === 'Identifier' && bindings[0]!.isConstant,
  };
}

/** Does a module that is still loading already have the exports object that it will end with? */
function hasFinalObject(
  {
    exports: {
      form,
      replacements: [main],
    },
  }: Module,
  waitingAt: Load,
): boolean {
  return form === 'value' ? main!.statement.end! <= waitingAt.node.start! : form !== 'dynamic';
}

/** For an edge to a module that is still loading, whose imports and exports have no values yet. */
function survivesWaiting(edge: Edge, waitingAt: Load): boolean {
  const {uses, isWholeName} = usesOf(edge);

  // A lazy `require` was written to wait for the other module, and its import is read no earlier than it ran.
  if (edge.load.timing === 'lazy') return !edge.from.unit.mayRunBy(edge.load.node);

  return (
    isWholeName &&
    (uses.length === 0 || waitingAt.timing === 'lazy' || hasFinalObject(edge.to, waitingAt)) &&
    !uses.some((use) => edge.from.unit.mayRunBy(use))
  );
}

function isCalledAtLoad(edge: Edge): boolean {
  const {unit} = edge.from;

  return usesOf(edge).uses.some((use) => {
    const ancestors = unit.ancestorsOf(use);
    const index = ancestors.findIndex((node) => !isMember(node) && node.type !== 'SequenceExpression');
    const call = ancestors[index];

    return (
      isCall(call) &&
      (call.callee === (ancestors[index - 1] ?? use) ||
        /^(?:map|forEach|filter|reduce)$/.test(keyOf(call.callee) ?? '')) &&
      unit.mayRunBy(use)
    );
  });
}

/** The first edge that breaks a cycle, whichever of `entries` the program enters it by. */
export function breakingEdge(
  cycle: ReadonlySet<Module>,
  entries: readonly Module[],
  edges: ReadonlyMap<Module, readonly Edge[]>,
): Edge | undefined {
  const inside = (module: Module): Edge[] => edges.get(module)!.filter(({to}) => cycle.has(to));

  for (const entry of entries) {
    const waiting = new Map<Module, Load>();
    const done = new Set<Module>();

    const visit = (module: Module): Edge | undefined => {
      for (const edge of inside(module)) {
        waiting.set(module, edge.load);

        const waitingAt = waiting.get(edge.to);

        // A module that has loaded is safe to read, but its functions may need one that has not.
        if (!edge.isStatic || (waitingAt ? !survivesWaiting(edge, waitingAt) : isCalledAtLoad(edge))) return edge;

        const broken = waitingAt || done.has(edge.to) ? undefined : visit(edge.to);

        if (broken) return broken;
      }

      waiting.delete(module);
      done.add(module);

      return undefined;
    };

    const broken = visit(entry);

    if (broken) return broken;
  }

  return undefined;
}
