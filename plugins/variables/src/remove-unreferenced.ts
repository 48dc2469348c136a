import {defineTraverser} from '@coppice/engine';
import {
  isPure,
  mayBeInDeadZone,
  isAction,
  isFragment,
  MAY_HAVE_EFFECT,
  removalRisk,
  removalTouches,
  removeDeclarator,
  removeStatement,
  slipRisk,
} from '@coppice/analysis';
import {bindingsOf, pathTo, type Binding, type Node, type NodePath, type Reference, type types} from '@coppice/syntax';
import {mayBeReported, globalRisk, keepAliveRisk} from './unused.ts';

interface Unreferenced {
  path: NodePath<types.VariableDeclarator>;
  binding: Binding;
  assignments: NodePath<types.AssignmentExpression>[];
}

const isPlainWrite = ({use, parent, isDynamic}: Reference): boolean =>
  use === 'write' && parent.type === 'AssignmentExpression' && !isDynamic;

const removedBy = ({path, assignments}: Unreferenced): Node[] => [
  path.parent,
  ...assignments.map(({parent}) => parent),
];

export const removeUnreferenced = defineTraverser<Unreferenced>({
  meta: {
    description: 'Remove variables that are assigned but never read',
    why: 'A value that nobody reads is wasted work, or a sign that the wrong name is read.',
    fix: {
      safety: 'safe',
      reason:
        'The variable is local and is initialised before each assignment, and no assigned value has a side effect.',
    },
    likelyBug: true,
    equivalents: {eslint: ['no-unused-vars'], biome: ['correctness/noUnusedVariables']},
    examples: [
      {
        before: 'export function close() {\n  let state;\n  state = 1;\n  stop();\n}\n',
        after: 'export function close() {\n  stop();\n}\n',
      },
      {valid: 'let state;\nstate = 1;\nexport const read = () => state;\n'},
    ],
  },
  report: ({binding}) => `'${binding.name}' is assigned but never read`,
  traverse: ({push}) => ({
    Program(program) {
      if (isFragment(program)) return;

      for (const binding of bindingsOf(program).bindings) {
        const {kind, references, declarations} = binding;

        if ((kind !== 'let' && kind !== 'var') || references.length === 0 || !references.every(isPlainWrite)) continue;

        const {node, id} = declarations[0]!;

        if (declarations.length > 1 || node.type !== 'VariableDeclarator' || node.id !== id) continue;

        const path = pathTo(program, node);
        const assignments = references.map(({parent}) => pathTo(program, parent as types.AssignmentExpression));
        const areStatements = assignments.every(({parent}) => parent.type === 'ExpressionStatement');

        if (areStatements && path.parentPath.inList && mayBeReported(program, binding))
          push({path, binding, assignments});
      }
    },
  }),
  risk(item) {
    const {path, binding, assignments} = item;
    const {init} = path.node;

    if ((init && !isPure(path, init)) || assignments.some((each) => !isPure(each, each.node.right)))
      return MAY_HAVE_EFFECT;

    if (binding.references.some(({node}) => mayBeInDeadZone(path, node)))
      return 'An assignment may run before the declaration, and throw.';

    const values = [...(init ? [init] : []), ...assignments.map(({node}) => node.right)];

    return (
      slipRisk(
        values,
        assignments.map(({parentPath}) => parentPath),
      ) ??
      keepAliveRisk(path, binding, values) ??
      globalRisk(path, binding) ??
      removalRisk(path, removedBy(item))
    );
  },
  touches: (item) => removalTouches(item.path, removedBy(item)),
  alsoReportedAt: ({assignments}) => assignments,
  fix({path, assignments}) {
    for (const assignment of assignments.toReversed()) {
      const {right} = assignment.node;

      if (isAction(right) && !isPure(assignment, right)) assignment.replaceWith(right);
      else removeStatement(assignment.parentPath);
    }

    removeDeclarator(path, Boolean(path.node.init) && !isPure(path, path.node.init!));
  },
});
