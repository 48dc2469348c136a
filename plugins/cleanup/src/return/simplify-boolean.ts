import {defineTraverser} from '@coppice/engine';
import {commentsBetween, isCertainlyBoolean, infersPredicate} from '@coppice/analysis';
import {types, type Node, type NodePath} from '@coppice/syntax';

interface Choice {
  path: NodePath<types.IfStatement>;
  /** The `return` after an `if` that has no `else`. */
  next: Node | undefined;
  whenTrue: boolean;
}

function returnedBoolean(node: Node | null | undefined): boolean | undefined {
  if (node?.type === 'BlockStatement') return node.body.length === 1 ? returnedBoolean(node.body[0]) : undefined;

  return node?.type === 'ReturnStatement' && node.argument?.type === 'BooleanLiteral' ? node.argument.value : undefined;
}

function negate(test: types.Expression): types.Expression {
  if (test.type !== 'BinaryExpression' || !/^[=!]==?$/.test(test.operator)) return types.unaryExpression('!', test);

  const operator = `${test.operator.startsWith('!') ? '=' : '!'}${test.operator.slice(1)}` as typeof test.operator;

  return types.binaryExpression(operator, test.left, test.right);
}

function valueFor({path, whenTrue}: Choice): types.Expression | undefined {
  const {test} = path.node;

  if (whenTrue) return isCertainlyBoolean(path, test) ? test : undefined;

  if (!types.isUnaryExpression(test, {operator: '!'}))
    return test.type === 'LogicalExpression' ? undefined : negate(test);

  return isCertainlyBoolean(path, test.argument) ? test.argument : undefined;
}

export const simplifyBooleanReturn = defineTraverser<Choice>({
  meta: {
    description: 'Return the condition in place of `if (a) return true; return false`',
    why: 'The condition is already the result.',
    fix: {safety: 'safe', reason: 'The returned expression is certainly a boolean.'},
    examples: [
      {
        before: 'function isAdult(age) {\n  if (age > 17) return true;\n  return false;\n}\n',
        after: 'function isAdult(age) {\n  return age > 17;\n}\n',
      },
      {valid: 'function has(user) {\n  if (user.name) return true;\n  return false;\n}\n'},
    ],
  },
  report: () => 'Return the test itself',
  traverse: ({push}) => ({
    IfStatement: {
      when: ({consequent}) => returnedBoolean(consequent) !== undefined,
      enter(path) {
        const {node, container, key} = path;

        if (!path.inList) return;

        const siblings = container as Node[];
        const next = node.alternate ? undefined : siblings[(key as number) + 1];
        const choice = {path, next, whenTrue: returnedBoolean(node.consequent)!};

        // The last of a row of checks reads best in the same form as the others.
        const endsRow = siblings
          .slice(0, key as number)
          .some((earlier) => !types.isDeclaration(earlier) && !types.isExpressionStatement(earlier));

        if (returnedBoolean(node.alternate ?? next) !== !choice.whenTrue || endsRow || !valueFor(choice)) return;

        if (commentsBetween(path, node.start!, (next ?? node).end!).length === 0) push(choice);
      },
    },
  }),
  risk: ({path}) => (infersPredicate(path) ? 'The compiler may take the function for a type predicate.' : undefined),
  touches: ({path, next}) => (next ? [path, next] : [path]),
  fix(choice) {
    const {path, next} = choice;
    const siblings = path.container as Node[];

    siblings.splice(siblings.indexOf(path.node), next ? 2 : 1, types.returnStatement(valueFor(choice)));
  },
});
