// Jest's types of mocks. Where they take a result and arguments, Vitest's take one function type.
import {addImport, remove, replaceWith} from '@coppice/operator-ast';
import {bindingsOf, type Node, type NodePath, types} from '@coppice/syntax';
import {defineEdit, freeName, id, JEST_GLOBALS, jestCallOf} from './syntax.ts';

const TYPE_NAMES = new Map([
  ['Mock', 'Mock'],
  ['Mocked', 'Mocked'],
  ['MockedClass', 'MockedClass'],
  ['MockedFn', 'MockedFunction'],
  ['MockedFunction', 'MockedFunction'],
  ['MockedObject', 'MockedObject'],
  ['MockInstance', 'MockInstance'],
  ['Spied', 'MockInstance'],
  ['SpiedFunction', 'MockInstance'],
  ['SpyInstance', 'MockInstance'],
]);

const TAKES_RESULT = /^(?:Mock|MockInstance|SpyInstance)$/;

/** `Mock` for the type `jest.Mock`. */
export function jestTypeOf(path: NodePath, node: Node): string | undefined {
  // After `extends`, it is a member.
  const [left, right] = types.isTSQualifiedName(node)
    ? [node.left, node.right]
    : types.isMemberExpression(node)
      ? [node.object, node.property]
      : [];

  if (!types.isIdentifier(left, {name: 'jest'}) || !types.isIdentifier(right) || !/^[A-Z]/.test(right.name))
    return undefined;

  const binding = bindingsOf(path).bindingOf(left);
  const statement = binding?.declarations[0]?.statement;
  const isImported = types.isImportDeclaration(statement) && statement.source.value === JEST_GLOBALS;

  return !binding || binding.isAmbient || isImported ? right.name : undefined;
}

/** The types of `@jest/globals` take a function already. */
const isFromTypesPackage = (path: NodePath): boolean =>
  !bindingsOf(path).bindings.some(({name, kind}) => name === 'jest' && kind === 'import');

function parametersOf(list: types.TSType | undefined): types.TSFunctionType['params'] {
  if (types.isTSTupleType(list) && list.elementTypes.length === 0) return [];

  const type = list && !types.isTSAnyKeyword(list) ? list : types.tsArrayType(types.tsAnyKeyword());

  return [Object.assign(types.restElement(id('args')), {typeAnnotation: types.tsTypeAnnotation(type)})];
}

function joinArguments(list: types.TSTypeParameterInstantiation): void {
  const [result, parameters] = list.params;

  list.params = [types.tsFunctionType(null, parametersOf(parameters), types.tsTypeAnnotation(result!))];
}

function fixOfType(
  path: NodePath<types.TSTypeReference | types.TSInterfaceHeritage>,
  key: string,
  reference: Node,
): {fix(): void} | undefined {
  const {typeArguments} = path.node;
  const old = jestTypeOf(path, reference) ?? '';
  const name = TYPE_NAMES.get(old);

  if (!name) return undefined;

  const takesResult = TAKES_RESULT.test(old) && isFromTypesPackage(path);
  const as = freeName(path, name, `Vitest${name}`);

  return {
    fix() {
      if (typeArguments && takesResult) joinArguments(typeArguments);

      Object.assign(path.node, {[key]: addImport(path, {from: 'vitest', name, as, isType: true})});
    },
  };
}

export const mockTypes = defineEdit(`Use Vitest's type`, {
  TSTypeReference: (path) => fixOfType(path, 'typeName', path.node.typeName),
  TSInterfaceHeritage: (path) => fixOfType(path, 'expression', path.node.expression),

  // `import Done = jest.DoneCallback`, once the parameters that had this type are gone.
  TSImportEqualsDeclaration(path) {
    const binding = bindingsOf(path).bindingOf(path.node.id);
    const isIdle = binding?.references.length === 0 && !binding.isExported;

    return isIdle && jestTypeOf(path, path.node.moduleReference) ? {fix: () => remove(path)} : undefined;
  },

  CallExpression(path) {
    const {typeArguments} = path.node;

    if (!types.isTSTypeParameterInstantiation(typeArguments) || jestCallOf(path) !== 'fn') return undefined;

    if (!isFromTypesPackage(path)) return undefined;

    return {
      fix() {
        joinArguments(typeArguments);
        // With `jest` still there, the next pass would join them again.
        replaceWith(path.get('callee.object') as NodePath, id('vi'));
      },
    };
  },
});
