import {ANY_MEANING, bindingsOf, types, type Node, type NodePath} from '@coppice/syntax';

/** The identifier of a type that is written as one bare name. */
export function bareNameOf(type: Node | null | undefined): types.Identifier | undefined {
  return type?.type === 'TSTypeReference' && !type.typeArguments && type.typeName.type === 'Identifier'
    ? type.typeName
    : undefined;
}

export const isBuiltinType = (path: NodePath, name: string): boolean =>
  !bindingsOf(path).scopeAt(path).lookup(name, ANY_MEANING);

export const genericType = (name: string, argument: types.TSType): types.TSTypeReference =>
  types.tsTypeReference(types.identifier(name), types.tsTypeParameterInstantiation([argument]));
