import {isAnonymousFunction, isFragment, exportsTypes, literalChanceOf} from '@coppice/analysis';
import {
  defineRewrite,
  forPatterns,
  isAnnotated,
  isOneValue,
  soleDeclaratorOf,
  type Rewrite,
} from '@coppice/operator-rewrite';
import {isSameTree, type Expression, type Node, type NodePath, type types} from '@coppice/syntax';

/** The target and the value, where a pattern takes the only part of a literal. */
function partsOf(pattern: Node, literal: Node): [Node | null | undefined, Node | null | undefined] | undefined {
  if (pattern.type === 'ArrayPattern' && literal.type === 'ArrayExpression')
    return pattern.elements.length === 1 && literal.elements.length === 1
      ? [pattern.elements[0], literal.elements[0]]
      : undefined;

  if (pattern.type !== 'ObjectPattern' || literal.type !== 'ObjectExpression') return undefined;

  const [wanted, given, ...others] = [...pattern.properties, ...literal.properties];

  if (
    wanted?.type !== 'ObjectProperty' ||
    given?.type !== 'ObjectProperty' ||
    others.length > 0 ||
    pattern.properties.length !== 1
  ) {
    return undefined;
  }

  const isSameKey =
    !wanted.computed &&
    !given.computed &&
    isSameTree(wanted.key, given.key) &&
    !/__proto__/.test(JSON.stringify(given.key));

  return isSameKey ? [wanted.value, given.value] : undefined;
}

function judge(
  path: NodePath,
  pattern: Node,
  literal: Node,
  assign: (target: types.Identifier, value: Expression) => void,
): Rewrite | false {
  const [target, value] = partsOf(pattern, literal) ?? [];

  if (target?.type !== 'Identifier' || !isOneValue(value) || isAnonymousFunction(value) || isAnnotated(pattern))
    return false;

  // Inside a literal, TypeScript widens the type of `1` to `number`.
  return (
    !isFragment(path) &&
    (!exportsTypes(path) || (value.type === 'Identifier' && literalChanceOf(path, value) !== 'shown')) && {
      fix: () => assign(target, value),
    }
  );
}

export const simplify = defineRewrite({
  meta: {
    description: 'Assign a value directly in place of destructuring a one-item literal',
    why: 'The array or object is built only to be taken apart.',
    fix: {
      safety: 'safe',
      reason:
        'The target is a plain variable with no default, and the value is not an anonymous function, whose `name` would change.',
    },
    examples: [
      {before: `const [first] = [item];`, after: `const first = item;`},
      {before: `const {size} = {size: 2};`, after: `const size = 2;`},
      {valid: `const [first = 0] = [item];`},
    ],
  },
  report: 'Assign the value directly',
  find: {
    ...forPatterns(
      [
        'const [__a] = [__b]',
        'let [__a] = [__b]',
        'var [__a] = [__b]',
        'const __object = __object',
        'let __object = __object',
        'var __object = __object',
      ],
      (path) => {
        const declarator = soleDeclaratorOf(path.node)!;

        return judge(path, declarator.id, declarator.init, (id, init) => Object.assign(declarator, {id, init}));
      },
    ),
    ...forPatterns(['[__a] = [__b]', '(__object = __object)'], (path) => {
      const node = path.node as types.AssignmentExpression;

      return (
        path.parent.type === 'ExpressionStatement' &&
        judge(path, node.left, node.right, (left, right) => Object.assign(node, {left, right}))
      );
    }),
  },
});
