import {defineTraverser} from '@coppice/engine';
import {bindingsOf, isPure, pathTo, isFragment, MAY_HAVE_EFFECT, castRisk, checkedRisk} from '@coppice/analysis';
import {types, type Binding, type NodePath} from '@coppice/syntax';

interface Surplus {
  path: NodePath<types.CallExpression>;
  name: string;
  count: number;
}

/** How many arguments the function that a name always holds can see. Undefined if there is no limit. */
function arityOf({kind, declarations: [declaration]}: Binding): number | undefined {
  if (kind !== 'function' && kind !== 'const') return undefined;

  const {node, id} = declaration!;
  const callee = node.type === 'VariableDeclarator' ? (node.id === id ? node.init : undefined) : node;

  if (!types.isFunction(callee) || callee.params.at(-1)?.type === 'RestElement') return undefined;

  // An empty function stands in for one that would use its arguments.
  if (callee.body.type === 'BlockStatement' && callee.body.body.length === 0) return undefined;

  return callee.params.length;
}

function seesAllArguments(program: NodePath, {declarations: [declaration]}: Binding): boolean {
  const {node} = declaration!;
  const scope = bindingsOf(program).scopeOpenedBy(node.type === 'VariableDeclarator' ? node.init! : node)!;

  return scope.hasEval || scope.bindings?.has('arguments') === true;
}

export const removeUselessArguments = defineTraverser<Surplus>({
  meta: {
    description: 'Remove arguments that the called function has no parameter for',
    why: 'They suggest that the function uses them. Often a parameter was removed, or never added.',
    fix: {
      safety: 'safe',
      reason: 'The function is never reassigned and cannot read them, and they have no side effects.',
    },
    runsOn: 'javascript',
    examples: [
      {
        before: 'const double = (n) => n * 2;\nuse(double(4, 10));\n',
        after: 'const double = (n) => n * 2;\nuse(double(4));\n',
      },
      {valid: 'const sum = (...all) => all.length;\nuse(sum(4, 10));\n'},
    ],
  },
  report: ({name, count}) => `'${name}' takes ${count === 1 ? '1 argument' : `${count} arguments`}`,
  traverse: ({push}) => ({
    Program(program) {
      if (isFragment(program)) return;

      for (const binding of bindingsOf(program).bindings) {
        const count = arityOf(binding) ?? Infinity;

        for (const {node, parent, isDynamic} of count < Infinity ? binding.references : []) {
          if (parent.type !== 'CallExpression' || parent.callee !== node || parent.arguments.length <= count) continue;

          if (isDynamic || !binding.isConstant || seesAllArguments(program, binding)) break;

          if (parent.arguments.every((item) => types.isExpression(item)))
            push({path: pathTo(program, parent), name: binding.name, count});
        }
      }
    },
  }),
  risk: ({path, count}) =>
    path.node.arguments.slice(count).every((item) => isPure(path, item))
      ? (checkedRisk(path) ?? castRisk(path))
      : MAY_HAVE_EFFECT,
  fix({path, count}) {
    path.node.arguments.splice(count);
  },
});
