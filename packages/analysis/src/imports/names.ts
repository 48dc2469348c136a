import {type Node, types} from '@coppice/syntax';

/** Where a dotted name stands decides which nodes spell it. */
export type NameSyntax = 'expression' | 'type' | 'tag';

export function dottedName(parts: readonly string[], syntax: NameSyntax): Node {
  const last = parts.at(-1)!;
  const name = {type: syntax === 'tag' ? 'JSXIdentifier' : 'Identifier', name: last} as types.Identifier;

  if (parts.length === 1) return name;

  const object = dottedName(parts.slice(0, -1), syntax);

  if (syntax === 'type') return types.tsQualifiedName(object as types.TSEntityName, name);

  return {
    type: syntax === 'tag' ? 'JSXMemberExpression' : 'MemberExpression',
    object,
    property: name,
    ...(syntax === 'expression' && {computed: false}),
  } as Node;
}

/** The syntax of a name that stands in this field. */
export function nameSyntaxAt(parent: Node | undefined, key: string): NameSyntax {
  if (
    parent?.type === 'JSXMemberExpression' ||
    (key === 'name' && /^JSX(?:Opening|Closing)Element$/.test(parent?.type ?? ''))
  )
    return 'tag';

  return key === 'typeName' || key === 'exprName' || parent?.type === 'TSQualifiedName' ? 'type' : 'expression';
}
