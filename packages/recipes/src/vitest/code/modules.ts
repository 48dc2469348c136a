// Mocks of modules, in files whose imports go through Vitest.
import {bindingsOf, withoutCasts} from '@coppice/analysis';
import {fileInfoOf, insertAfter, insertBefore, replaceWith} from '@coppice/operator-ast';
import {type Expression, type NodePath, pathTo, types} from '@coppice/syntax';
import type {Survey} from '../survey.ts';
import {isWholeValue, MOCKS_MODULE} from './facts.ts';
import {
  call,
  type Callback,
  type CallPath,
  constant,
  declarationOf,
  defineEdit,
  freeName,
  id,
  importOf,
  isCallback,
  isTopLevelStatement,
  jestCallOf,
  keyOf,
  member,
  property,
  renameMethod,
  requiredBy,
  resultOf,
  textOf,
} from './syntax.ts';

/** The step that allows an `await` here. Undefined if a caller would get a promise that it does not expect. */
function allowAwait(path: NodePath): (() => void) | undefined {
  const owner = path.findParent((each) => each.isFunction() || each.isClassBody());
  const fn = owner?.node;

  if (!owner || (types.isFunction(fn) && fn.async)) return () => {};

  if (!isCallback(fn) || fn.generator || fn.returnType || owner.listKey !== 'arguments') return undefined;

  const caller = owner.parentPath!;

  return declarationOf(caller) || MOCKS_MODULE.test(jestCallOf(caller) ?? '')
    ? () => void (fn.async = true)
    : undefined;
}

/** The type of the module, without which each export is `unknown`. */
function moduleType(specifier: string): types.TSTypeParameterInstantiation {
  return types.tsTypeParameterInstantiation([types.tsTypeQuery(types.tsImportType(types.stringLiteral(specifier)))]);
}

const LOADERS = new Map([
  ['requireActual', 'importActual'],
  ['requireMock', 'importMock'],
  ['createMockFromModule', 'importActual'],
  ['genMockFromModule', 'importActual'],
]);

/** Would Node's `require` miss a mock, fail on the file, or make a second copy of it? */
export function needsImport(survey: Survey, path: NodePath, specifier: string): boolean {
  const file = survey.fileAt(path);
  const module = survey.moduleOf(file, specifier);
  const {mocks, jestCalls} = survey.factsAt(path);
  const isScript = survey.facts.has(module);

  if (mocks.some((mock) => survey.moduleOf(file, mock.specifier) === module)) return true;

  return isScript && (jestCalls.has('resetModules') || !survey.loadsNatively(module));
}

function awaitedImport(survey: Survey, path: CallPath): Expression {
  const [argument] = path.node.arguments as Expression[];
  const file = survey.fileAt(path);
  const module = survey.moduleOf(file, textOf(argument) ?? '');
  const mock = survey.factsAt(path).mocks.find(({specifier}) => survey.moduleOf(file, specifier) === module);
  const target = survey.facts.get(module);
  const loaded = types.awaitExpression(importOf(argument!));

  return (mock ? mock.isWhole : target && !target.isModule) ? member(loaded, 'default') : loaded;
}

/** Moves `jest.requireActual` out of a function that cannot wait, into the nearest code that can. */
function loadEarlier(survey: Survey, path: CallPath): {touches: types.Node[]; fix(): void} | undefined {
  const host = path.findParent((each) => each.isFunction() && allowAwait(each) !== undefined);
  const statement = host?.find((each) => each.isStatement() || each.key === 'body');

  // After a reset it would be another instance.
  if (!statement || survey.factsAt(path).jestCalls.has('resetModules')) return undefined;

  const name = freeName(path, 'actual');

  return {
    // One at a time, so that each gets a name of its own.
    touches: [path.findParent((each) => each.isProgram())!.node],
    fix() {
      const declaration = constant(name, path.node);

      replaceWith(path, id(name));

      if (statement.isStatement()) insertBefore(statement, declaration);
      else
        (statement.parent as Callback).body = types.blockStatement([
          declaration,
          types.returnStatement(statement.node as Expression),
        ]);
    },
  };
}

export const loads = (survey: Survey): object =>
  defineEdit(`Load the module with 'await'`, {
    CallExpression(path) {
      const {node} = path;
      const method = jestCallOf(path) ?? '';
      const loader = LOADERS.get(method);
      const specifier = textOf(node.arguments[0]);
      const isRequired = requiredBy(path) !== undefined && needsImport(survey, path, specifier!);
      const allow = (loader || isRequired) && allowAwait(path);

      if (!allow) return method === 'requireActual' && specifier !== undefined && loadEarlier(survey, path);

      // `importMock` makes a mock of its own, and would pass over a factory.
      const isMocked =
        method === 'requireMock' && survey.factsAt(path).mocks.some((mock) => mock.specifier === specifier);
      const needsType = fileInfoOf(path).isTypeScript && !types.isSpreadElement(path.parent);

      return {
        fix() {
          allow();

          if (isRequired || isMocked) return void replaceWith(path, awaitedImport(survey, path));

          node.callee = member(id('vi'), loader!);

          if (needsType && specifier && !node.typeArguments) node.typeArguments = moduleType(specifier) as never;

          const loaded = types.awaitExpression(node);

          // In a file of `__mocks__`, `importMock` would load that very file.
          replaceWith(path, method.endsWith('FromModule') ? call('vi.mockObject', loaded) : loaded);
        },
      };
    },
  });

function definesDefault(path: NodePath, value: types.Node): boolean {
  const node = withoutCasts(value);
  const declaration = types.isIdentifier(node) && bindingsOf(path).bindingOf(node)?.declarations[0]?.node;

  if (declaration && types.isVariableDeclarator(declaration) && types.isObjectExpression(declaration.init))
    return definesDefault(path, declaration.init);

  return (
    types.isObjectExpression(node) && node.properties.some((each) => /^(?:default|__esModule)$/.test(keyOf(each) ?? ''))
  );
}

function setResult(factory: Callback, value: Expression): void {
  if (types.isBlockStatement(factory.body)) (factory.body.body.at(-1) as types.ReturnStatement).argument = value;
  else factory.body = value;
}

/** `const mock = …; return {...mock, default: mock};` */
function exportBothWays(path: NodePath, factory: Callback, result: Expression, name: string): void {
  const own = types.isIdentifier(result) ? result.name : name;
  const both = types.objectExpression([types.spreadElement(id(own)), property('default', id(own))]);

  if (own !== name) return setResult(factory, both);

  if (!types.isBlockStatement(factory.body)) {
    factory.body = types.blockStatement([constant(name, result), types.returnStatement(both)]);

    return;
  }

  const last = pathTo(path, factory.body.body.at(-1)!);

  setResult(factory, both);
  insertBefore(last, constant(name, result));
}

/** Jest makes all that a factory gives the default export, unless it has `__esModule`. Vitest wants a `default` key. */
export const factories = (survey: Survey): object =>
  defineEdit(`Give the mock a 'default' key`, {
    CallExpression(path) {
      const [first, factory] = path.node.arguments;
      const result = /^(?:mock|doMock)$/.test(jestCallOf(path) ?? '') && isCallback(factory) && resultOf(factory);

      if (!result || definesDefault(path, result)) return undefined;

      const uses = survey.usesOf(survey.fileAt(path), textOf(first) ?? '');
      const isWhole = isWholeValue(path, result);

      if (!isWhole && !uses.some(({how}) => how === 'default')) return undefined;

      const hasNamedUse = uses.some(({how}) => how === 'named' || (how === 'require' && !isWhole));
      const name = freeName(path, 'mock', 'mockModule');

      return {
        fix() {
          if (hasNamedUse) exportBothWays(path, factory, result, name);
          else setResult(factory, types.objectExpression([property('default', result)]));
        },
      };
    },
  });

/** Jest moves a mock to the top of its block, and Vitest would move it to the top of the file. */
export const mockCalls = defineEdit(`Use 'doMock'`, {
  CallExpression(path) {
    const {node} = path;
    const method = jestCallOf(path);
    const [specifier, value] = node.arguments;

    if (method === 'setMock' && types.isExpression(value))
      return {
        fix() {
          renameMethod(node, 'doMock');
          node.arguments = [specifier!, types.arrowFunctionExpression([], value)];
        },
      };

    if ((method === 'mock' || method === 'unmock') && !isTopLevelStatement(path))
      return {fix: () => renameMethod(node, method === 'mock' ? 'doMock' : 'dontMock')};

    // The third argument is `{virtual: true}`.
    return (
      (method === 'mock' || method === 'doMock') && node.arguments.length > 2 && {fix: () => void node.arguments.pop()}
    );
  },
});

/** The exports of an installed module are read-only in Vitest, unless it is mocked. */
export const namespaceSpies = (survey: Survey): object =>
  defineEdit(`Mock the module with '{spy: true}'`, {
    ImportDeclaration(path) {
      const {specifiers, source} = path.node;
      const namespace = specifiers.find((each) => types.isImportNamespaceSpecifier(each));
      const isSpiedOn = ({parent}: {parent: types.Node}): boolean => jestCallOf(path, parent) === 'spyOn';
      const {body} = path.parent as types.Program;
      const mocksIt = (each: types.Node): boolean =>
        types.isExpressionStatement(each) &&
        types.isCallExpression(each.expression) &&
        keyOf(each.expression.callee) === 'mock' &&
        textOf(each.expression.arguments[0]) === source.value;

      if (!namespace || !bindingsOf(path).bindingOf(namespace.local)?.references.some(isSpiedOn)) return undefined;

      if (survey.facts.has(survey.moduleOf(survey.fileAt(path), source.value)) || body.some(mocksIt)) return undefined;

      const last = pathTo(
        path,
        body.findLast((each) => types.isImportDeclaration(each))!,
      );
      const options = types.objectExpression([property('spy', types.booleanLiteral(true))]);
      const mock = types.expressionStatement(call('vi.mock', types.stringLiteral(source.value), options));

      return {fix: () => void insertAfter(last, mock)};
    },
  });
