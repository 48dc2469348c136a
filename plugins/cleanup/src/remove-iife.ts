import {defineTraverser} from '@coppice/engine';
import {bindingsOf, usesArguments, usesNewTarget, usesThis} from '@coppice/analysis';
import {types, walk, type Node, type NodePath} from '@coppice/syntax';

type Wrapper = types.FunctionExpression | types.ArrowFunctionExpression;

function wrapperOf({expression}: types.ExpressionStatement): Wrapper | undefined {
  if (expression.type !== 'CallExpression' || expression.arguments.length > 0) return undefined;

  const {callee} = expression;
  const isWrapper = callee.type === 'ArrowFunctionExpression' || (callee.type === 'FunctionExpression' && !callee.id);

  return isWrapper && !callee.async && !callee.generator && callee.params.length === 0 ? callee : undefined;
}

/** A `return`, a label or a `using` would mean something else outside the function. */
function needsItsFunction(body: Node): boolean {
  let found = body.type === 'BlockStatement' && body.directives.length > 0;

  walk(body, (node) => {
    found ||=
      node.type === 'ReturnStatement' ||
      node.type === 'LabeledStatement' ||
      (node.type === 'VariableDeclaration' && node.kind.endsWith('using'));

    return !found && !types.isFunction(node);
  });

  return found;
}

/** No other code in the file may have a name that the function declares. */
function hasOwnNames(path: NodePath, wrapper: Wrapper): boolean {
  const table = bindingsOf(path);
  const scope = table.scopeOpenedBy(wrapper)!;
  const isDeclared = (name: string): boolean => scope.bindings?.has(name) === true;

  // A function's body may declare a name twice where a block may not.
  if ([...(scope.bindings?.values() ?? [])].some(({declarations}) => declarations.length > 1)) return false;

  return (
    !table.globals.some(({node}) => isDeclared(node.name)) &&
    !table.bindings.some((other) => isDeclared(other.name) && !scope.contains(other.scope))
  );
}

export const removeIife = defineTraverser<NodePath<types.ExpressionStatement>>({
  meta: {
    description: 'Replace an immediately invoked function (IIFE) with its body',
    why: 'Modules and blocks keep names private without it.',
    fix: {
      safety: 'unsafe',
      reason: 'Its variables move to the enclosing scope, where loop iterations or other scripts may share them.',
    },
    examples: [
      {before: '(function () {\n  start();\n})();\n', after: 'start();\n', unsafe: true},
      {valid: '(() => {\n  if (done) return;\n  start();\n})();\n'},
    ],
  },
  report: () => 'This function only wraps its body',
  traverse: ({push}) => ({
    ExpressionStatement: {
      when: wrapperOf,
      enter(path) {
        const wrapper = wrapperOf(path.node)!;
        const usesCall =
          wrapper.type === 'FunctionExpression' &&
          (usesThis(wrapper) || usesArguments(wrapper) || usesNewTarget(wrapper));

        if (path.inList && !usesCall && !needsItsFunction(wrapper.body) && hasOwnNames(path, wrapper)) push(path);
      },
    },
  }),
  fix(path) {
    const {body} = wrapperOf(path.node)!;
    const siblings = path.container as Node[];

    siblings.splice(
      siblings.indexOf(path.node),
      1,
      ...(body.type === 'BlockStatement' ? body.body : [types.expressionStatement(body)]),
    );
  },
});
