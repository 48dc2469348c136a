// `randomUUID()` gives what `v4()` does, but its type is narrower than `string`.
import {bindingsOf, pathTo} from '@coppice/analysis';
import {replaceWith} from '@coppice/operator-ast';
import {type Node, type NodePath, types} from '@coppice/syntax';
import {RANDOM_UUID} from '../builtins.ts';
import {memberReadFrom, nodeNameOf} from '../uses.ts';
import {type Judge, whenCalled} from './judge.ts';

const hasAnnotation = (node: Node): boolean => 'typeAnnotation' in node && Boolean(node.typeAnnotation);

/** May the compiler infer a type from this value, which then refuses other strings? */
function mayBeInferredFrom(path: NodePath, isWrapped = false): boolean {
  const outer = path.parentPath!;
  const {node} = outer;

  switch (node.type) {
    case 'ExpressionStatement':
    case 'TemplateLiteral':
    case 'TSAsExpression':
    case 'JSXExpressionContainer':
      return false;

    case 'BinaryExpression':
      return node.operator !== '+';

    case 'MemberExpression':
      return isWrapped && memberReadFrom(path) !== 'length';

    case 'AssignmentExpression':
    case 'AwaitExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return mayBeInferredFrom(outer, isWrapped);

    case 'ObjectProperty':
      return path.key === 'value' && mayBeInferredFrom(outer.parentPath!, true);

    case 'ArrayExpression':
      return mayBeInferredFrom(outer, true);

    case 'CallExpression':
    case 'NewExpression':
      return (
        !node.typeArguments && !nodeNameOf(path, node.callee)?.startsWith('path.') && mayBeInferredFrom(outer, true)
      );

    case 'ReturnStatement':
      return !outer.getFunctionParent()?.node.returnType;

    case 'ArrowFunctionExpression':
      return !node.returnType;

    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return !hasAnnotation(node);

    case 'AssignmentPattern':
      return !hasAnnotation(node.left);

    case 'VariableDeclarator': {
      if (hasAnnotation(node.id)) return false;

      const binding = node.id.type === 'Identifier' ? bindingsOf(path).bindingOf(node.id) : undefined;

      if (binding?.kind !== 'const' || binding.isExported || isWrapped) return true;

      return binding.references.some((each) => mayBeInferredFrom(pathTo<Node>(path, each.node)));
    }

    default:
      return true;
  }
}

/** The name or field that takes its type from this value alone. */
function declaredBy({
  parent,
  parentPath,
}: NodePath): types.Identifier | types.ClassProperty | types.ClassPrivateProperty | undefined {
  if (parent.type === 'ClassProperty' || parent.type === 'ClassPrivateProperty') return parent;

  if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') return parent.id;

  const isParameter = parentPath!.listKey === 'params' || parentPath!.key === 'parameter';

  return parent.type === 'AssignmentPattern' && isParameter && parent.left.type === 'Identifier'
    ? parent.left
    : undefined;
}

export const uuidV4: Judge = whenCalled((call, _, {isTypeChecked, isTypeScript}) => {
  if (call.node.arguments.length > 0) return `'randomUUID' takes no random bytes and fills no buffer`;

  const needsType = isTypeChecked && mayBeInferredFrom(call);

  if (needsType && !isTypeScript)
    return `a type is inferred from it, and that of 'randomUUID' is narrower than 'string'`;

  return {
    builtin: RANDOM_UUID,
    apply(imports) {
      const declared = declaredBy(call);

      call.node.callee = imports.get(call, RANDOM_UUID.title);

      if (!needsType) return;

      if (declared) declared.typeAnnotation = types.tsTypeAnnotation(types.tsStringKeyword());
      else replaceWith(call, types.tsAsExpression(call.node, types.tsStringKeyword()));
    },
  };
});
