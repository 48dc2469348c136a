// Where `vi.fn` and `vi.spyOn` behave otherwise than Jest's.
import {usesArguments, usesThis, withoutCasts} from '@coppice/analysis';
import {fileInfoOf, originOf, replaceWith} from '@coppice/operator-ast';
import {type Expression, type Node, type NodePath, pathTo, types} from '@coppice/syntax';
import {
  call,
  type CallPath,
  defineEdit,
  isCallback,
  jestCallOf,
  keyOf,
  lastNameOf,
  member,
  outermost,
  renameMethod,
  resultOf,
  textOf,
} from './syntax.ts';

const MOCK_METHOD = /^mock[A-Z]/;
const SETS_RESULT = /^mock(?:Implementation|ReturnValue|ResolvedValue|RejectedValue|ReturnThis)$/;

/** `a` for `a.mockClear().mockName('b')`, and for `jest.mocked(a)`. */
function mockIn(path: NodePath, outer: Node): Node {
  const node = withoutCasts(outer);

  if (!types.isCallExpression(node)) return node;

  if (jestCallOf(path, node) === 'mocked' && node.arguments[0]) return mockIn(path, node.arguments[0]);

  return types.isMemberExpression(node.callee) && MOCK_METHOD.test(keyOf(node.callee) ?? '')
    ? mockIn(path, node.callee.object)
    : node;
}

/** The path of the whole chain of `mock…` calls that starts here. */
function chainFrom(start: NodePath): NodePath {
  const path = outermost(start);
  const next = path.parentPath?.parentPath;

  return next && path.key === 'object' && MOCK_METHOD.test(keyOf(path.parent) ?? '') && next.isCallExpression()
    ? chainFrom(next)
    : path;
}

/** The names that a mock goes by: its variable, its property, the method that it spies on. */
export function namesOfMock(path: CallPath): string[] {
  const mock = mockIn(path, path.node);
  const {parent} = chainFrom(path);
  const spied = jestCallOf(path, mock) === 'spyOn' ? textOf((mock as types.CallExpression).arguments[1]) : undefined;
  const holder = types.isVariableDeclarator(parent) ? parent.id : types.isAssignmentExpression(parent) && parent.left;

  return [lastNameOf(mock), spied, holder ? lastNameOf(holder) : keyOf(parent)].filter((name) => name !== undefined);
}

/** After a reset, Vitest's spies and mocks that were made with a function go back to that function. */
export function hasOriginal(path: CallPath): boolean {
  const method = jestCallOf(path);

  return method === 'spyOn' || (method === 'fn' && path.node.arguments.length > 0);
}

/** The specifier of the module that a mock stands for as a whole, or as its default export. */
function moduleMockedBy(path: CallPath): string | undefined {
  const chain = chainFrom(path);
  const factory = chain.getFunctionParent();
  const isResult = isCallback(factory?.node) && resultOf(factory.node) === chain.node;
  const mock = factory?.parent;

  return (isResult || keyOf(chain.parent) === 'default') && types.isCallExpression(mock) && jestCallOf(path, mock)
    ? textOf(mock.arguments[0])
    : undefined;
}

const functionGiving = (value: Expression): types.FunctionExpression =>
  types.functionExpression(null, [], types.blockStatement([types.returnStatement(value)]));

export interface Constructors {
  /** The last names of all that the project calls with `new`. */
  names: ReadonlySet<string>;
  /** Is the module itself, or its default export, called with `new`? */
  isConstructed(specifier: string, path: NodePath): boolean;
}

/** Vitest calls a mock's function with `new` too, which an arrow does not allow. */
export const constructorMocks = ({names, isConstructed}: Constructors): object =>
  defineEdit(`Mock the constructor with a 'function'`, {
    CallExpression(path) {
      const [value] = path.node.arguments;
      const method = jestCallOf(path) ?? keyOf(path.node.callee) ?? '';
      const takesFunction = jestCallOf(path) === 'fn' || /^mockImplementation(?:Once)?$/.test(method);

      if (takesFunction ? !types.isArrowFunctionExpression(value) : !/^mockReturnValue(?:Once)?$/.test(method)) return;

      const own = namesOfMock(path);
      const module = moduleMockedBy(path);
      const imported = originOf(path, mockIn(path, path.node));
      const isWholeImport = imported?.names.every((name) => name === 'default');

      // A library may be the one to construct it, as with `ResizeObserver`.
      const looksLikeClass =
        own.some((name) => /^[A-Z]/.test(name)) && isCallback(value) && types.isObjectExpression(resultOf(value));

      if (
        !looksLikeClass &&
        !own.some((name) => names.has(name) || names.has(name.replace(/^[mM]ock(?:ed)?|Mock$/, ''))) &&
        !(module && isConstructed(module, path)) &&
        !(imported && isWholeImport && isConstructed(imported.module, path))
      )
        return;

      if (!types.isExpression(value) || usesOuterThis(value)) return;

      if (!takesFunction) return {fix: () => returnFromFunction(path.node, method, value)};

      const {params, body, async, returnType, typeParameters} = value as types.ArrowFunctionExpression;

      if (async) return;

      return {
        path: pathTo(path, value),
        fix() {
          const fn = types.isBlockStatement(body) ? types.functionExpression(null, [], body) : functionGiving(body);

          path.node.arguments[0] = Object.assign(fn, {params, returnType, typeParameters});
        },
      };
    },
  });

function usesOuterThis(value: Expression): boolean {
  const fn = functionGiving(value);

  return usesThis(fn) || usesArguments(fn);
}

function returnFromFunction(node: types.CallExpression, method: string, value: Expression): void {
  renameMethod(node, method.replace('ReturnValue', 'Implementation'));
  node.arguments = [functionGiving(value)];
}

function setsResultOf(path: NodePath, statement: Node | null, name: string): boolean {
  const node = types.isExpressionStatement(statement) ? statement.expression : undefined;

  return (
    types.isCallExpression(node) &&
    SETS_RESULT.test(keyOf(node.callee) ?? '') &&
    lastNameOf(mockIn(path, node)) === name
  );
}

/** Only a mock fits every type of function. */
const emptyFunction = (path: NodePath): Expression =>
  fileInfoOf(path).isTypeScript ? call('vi.fn') : types.arrowFunctionExpression([], types.blockStatement([]));

/** With no function, Jest's spy does nothing. Vitest's runs the real one. */
export const emptyImplementations = defineEdit('Give the mock an empty function', {
  CallExpression(path) {
    const {callee, arguments: args} = path.node;

    return (
      args.length === 0 &&
      /^mockImplementation(?:Once)?$/.test(keyOf(callee) ?? '') && {fix: () => void args.push(emptyFunction(path))}
    );
  },
});

/** Jest's `mockReset` leaves a mock that does nothing. Vitest's would run the real function again. */
export const resets = (withOriginal: (path: NodePath) => readonly string[]): object =>
  defineEdit('Give the mock an empty function after its reset', {
    ExpressionStatement(path) {
      const {expression} = path.node;

      if (!types.isCallExpression(expression) || keyOf(expression.callee) !== 'mockReset') return;

      const name = lastNameOf(mockIn(path, expression));
      const later = path.getAllNextSiblings();

      if (!name || !withOriginal(path).includes(name) || later.some(({node}) => setsResultOf(path, node, name))) return;

      return {
        fix() {
          path.node.expression = types.callExpression(member(expression, 'mockImplementation'), [emptyFunction(path)]);
        },
      };
    },
  });

/** `jest.replaceProperty(a, 'b', c)` becomes a spy on the getter, which `restoreAllMocks` takes back in the same way. */
export const replacedProperties = defineEdit(`Spy on the property's getter`, {
  CallExpression(path) {
    const [object, key, value] = path.node.arguments;

    if (jestCallOf(path) !== 'replaceProperty' || !value || !types.isExpressionStatement(path.parent)) return;

    const spy = call('vi.spyOn', object!, key!, types.stringLiteral('get'));

    return {fix: () => void replaceWith(path, types.callExpression(member(spy, 'mockReturnValue'), [value]))};
  },
});
