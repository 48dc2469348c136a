import {defineTraverser} from '@coppice/engine';
import {bindingsOf, holdsComments} from '@coppice/analysis';
import {someNode, type NodePath, type types} from '@coppice/syntax';
import {bareNameOf, genericType, isBuiltinType} from './references.ts';

type Mapped = NodePath<types.TSMappedType>;

/** `T` in `{[K in keyof T]: T[K]}`. */
function subjectOf({key, constraint, nameType, typeAnnotation: value}: types.TSMappedType): types.TSType | undefined {
  if (nameType || constraint.type !== 'TSTypeOperator' || constraint.operator !== 'keyof') return undefined;

  const name = bareNameOf(constraint.typeAnnotation)?.name;

  const isCopy =
    name &&
    name !== key.name &&
    value?.type === 'TSIndexedAccessType' &&
    bareNameOf(value.objectType)?.name === name &&
    bareNameOf(value.indexType)?.name === key.name;

  return isCopy ? constraint.typeAnnotation : undefined;
}

function utilityFor({optional, readonly}: types.TSMappedType): string | undefined {
  if (readonly) return readonly !== '-' && !optional ? 'Readonly' : undefined;

  return optional ? (optional === '-' ? 'Required' : 'Partial') : undefined;
}

/** A mapped type is resolved lazily and an alias's argument at once, which matters to a recursive type. */
function risk(path: Mapped): string | undefined {
  const table = bindingsOf(path);
  const subject = table.bindingOf(bareNameOf(subjectOf(path.node))!);
  const alias = path.parent.type === 'TSTypeAliasDeclaration' ? table.bindingOf(path.parent.id) : undefined;

  if (subject?.kind !== 'interface' && subject?.kind !== 'type-parameter')
    return 'The type may refer to itself, or be a union, which the utility would distribute over.';

  const isRecursive = subject.declarations.some(({node}) =>
    someNode(node, (inner) => inner === path.node || (alias !== undefined && table.bindingOf(inner) === alias)),
  );

  return isRecursive ? 'The type refers to itself.' : undefined;
}

export const applyUtilityTypes = defineTraverser<Mapped>({
  meta: {
    description: 'Use `Partial`, `Required` and `Readonly` in place of their definitions',
    why: 'The name says at once what the mapped type does.',
    fix: {
      safety: 'safe',
      reason: "The mapped type's source is an interface or a type parameter, and does not refer to the result.",
    },
    writes: ['utility-types'],
    needs: ['keyof'],
    runsOn: 'typescript',
    examples: [
      {
        filename: 'example.ts',
        before: 'interface User {}\ntype Draft = {[K in keyof User]?: User[K]};\n',
        after: 'interface User {}\ntype Draft = Partial<User>;\n',
      },
    ],
  },
  report: ({node}) => `Use '${utilityFor(node)}'`,
  traverse: ({push}) => ({
    TSMappedType(path) {
      const utility = subjectOf(path.node) && utilityFor(path.node);

      if (utility && isBuiltinType(path, utility) && !holdsComments(path)) push(path);
    },
  }),
  risk,
  fix: (path) => void path.replaceWith(genericType(utilityFor(path.node)!, subjectOf(path.node)!)),
});
