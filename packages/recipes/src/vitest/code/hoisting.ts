// Vitest runs the factory of a mock before any statement of the file, but for those in `vi.hoisted`.
import {bindingsOf} from '@coppice/analysis';
import {replaceWith} from '@coppice/operator-ast';
import {type Node, type NodePath, pathTo, types} from '@coppice/syntax';
import {call, defineEdit, isCallback, jestCallOf, keyOf, constant} from './syntax.ts';

type Table = ReturnType<typeof bindingsOf>;
type Binding = Table['bindings'][number];

export interface Hoisting {
  /** Declarators and classes. */
  movable: Node[];
  stuck: Binding[];
}

const contains = (outer: Node, inner: Node): boolean => outer.start! <= inner.start! && inner.end! <= outer.end!;

const isHoisted = (node: Node): boolean =>
  types.isVariableDeclarator(node) && types.isCallExpression(node.init) && keyOf(node.init.callee) === 'hoisted';

/** `vi` and the like come first in any case. */
const isFromRunner = ({declarations: [first]}: Binding): boolean =>
  types.isImportDeclaration(first?.statement) && /^(?:vitest|@jest\/globals)$/.test(first.statement.source.value);

/** The file's own variables that a piece of code reads. `isAtOnce`: not only in a function that it makes. */
function readsIn(table: Table, code: Node): {binding: Binding; isAtOnce: boolean}[] {
  return table.references.flatMap(({node, binding, scope, use}) => {
    if (!binding || binding.scope !== table.root || use === 'type' || !contains(code, node) || isFromRunner(binding))
      return [];

    const owner = scope.owner.node;

    return {binding, isAtOnce: owner === code || !contains(code, owner)};
  });
}

/** What has to move with a variable, itself included. Undefined if something cannot. */
function closureOf(table: Table, binding: Binding, found: Set<Node>): Set<Node> | undefined {
  const {node} = binding.declarations[0]!;

  if (found.has(node) || isHoisted(node) || binding.kind === 'function') return found;

  if (binding.isExported || !(types.isClassDeclaration(node) || types.isVariableDeclarator(node))) return undefined;

  const {statement} = binding.declarations[0]!;

  if (types.isVariableDeclaration(statement) && statement.declarations.length > 1) return undefined;

  found.add(node);

  return readsIn(table, node).every((read) => !read.isAtOnce || closureOf(table, read.binding, found))
    ? found
    : undefined;
}

export function hoistingOf(path: NodePath<types.Program>): Hoisting {
  const table = bindingsOf(path);
  const {body} = path.node;
  const lastImport = body.findLast((each) => types.isImportDeclaration(each));
  const movable = new Set<Node>();
  const stuck = new Set<Binding>();

  const factories = body.flatMap((each) => {
    const node = types.isExpressionStatement(each) ? each.expression : undefined;

    return types.isCallExpression(node) && jestCallOf(path, node) === 'mock' && isCallback(node.arguments[1])
      ? node.arguments[1]
      : [];
  });

  // Without an `import` statement, a factory runs no earlier than it did in Jest.
  for (const {binding, isAtOnce} of lastImport ? factories.flatMap((each) => readsIn(table, each)) : []) {
    const {node} = binding.declarations[0]!;

    // A `var` is undefined so early in Jest too, and factories often assign to one.
    if (binding.kind === 'import' || (binding.kind === 'var' && !(node as types.VariableDeclarator).init)) continue;

    // A module may call a mock while it loads, if the variable stood before its import.
    if (!isAtOnce && node.start! > lastImport!.start!) continue;

    const closure = closureOf(table, binding, new Set());

    if (closure) for (const each of closure) movable.add(each);
    else if (isAtOnce) stuck.add(binding);
  }

  return {movable: [...movable], stuck: [...stuck]};
}

const hoisted = (value: types.Expression): types.Expression =>
  call('vi.hoisted', types.arrowFunctionExpression([], value));

export const hoisting = defineEdit(`Wrap the variable in 'vi.hoisted'`, {
  Program(path) {
    const paths = hoistingOf(path).movable.map((node) => pathTo(path, node));

    function fix(): void {
      for (const each of paths) {
        const {node} = each;

        if (types.isVariableDeclarator(node)) node.init = hoisted(node.init ?? types.identifier('undefined'));
        else if (types.isClassDeclaration(node))
          replaceWith(
            each,
            constant(node.id!.name, hoisted({...node, type: 'ClassExpression'} as types.ClassExpression)),
          );
      }
    }

    return paths.length > 0 && {fix};
  },
});
