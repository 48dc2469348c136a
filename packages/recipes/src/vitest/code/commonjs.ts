// Mocks of modules in CommonJS tests. `vi.mock` does not reach `require`, so they go to a small file in the project.
import {bindingsOf} from '@coppice/analysis';
import {type Node, type NodePath, types} from '@coppice/syntax';
import {call, constant, defineEdit, freeName, id, jestCallOf, jestMemberOf, requiredBy} from './syntax.ts';

export const HELPER_NAME = 'vitest.commonjs.cjs';

/** Jest's names, and the helper's. */
export const HELPER_METHODS = new Map([
  ['mock', 'mock'],
  ['doMock', 'mock'],
  ['setMock', 'setMock'],
  ['unmock', 'unmock'],
  ['dontMock', 'unmock'],
  ['requireActual', 'requireActual'],
  ['requireMock', 'requireMock'],
  ['createMockFromModule', 'createMockFromModule'],
  ['genMockFromModule', 'createMockFromModule'],
  ['resetModules', 'resetModules'],
  ['resetModuleRegistry', 'resetModules'],
  ['isolateModules', 'isolateModules'],
]);

function isHoistedByJest(path: NodePath, node: Node): boolean {
  return types.isExpressionStatement(node) && /^(?:un)?mock$/.test(jestCallOf(path, node.expression) ?? '');
}

/** Jest runs the mocks of a block first. Here they only have to come before the first `require`. */
function orderOf(path: NodePath, body: types.Statement[]): types.Statement[] {
  const {globals} = bindingsOf(path);
  const loads = (statement: Node): boolean =>
    !isHoistedByJest(path, statement) &&
    globals.some(
      ({node, parent}) =>
        statement.start! <= node.start! && node.end! <= statement.end! && requiredBy(path, parent) !== undefined,
    );
  const first = body.findIndex(loads);
  const rest = first === -1 ? [] : body.slice(first);
  const late = rest.filter((each) => isHoistedByJest(path, each));

  return late.length > 0 ? [...body.slice(0, first), ...late, ...rest.filter((each) => !late.includes(each))] : body;
}

/** In blocks. `requireMocks` orders the top level. */
export const mocksFirst = defineEdit(`Move the mocks above the first 'require'`, {
  BlockStatement(path) {
    const {node} = path;
    const order = node.body.some((each) => isHoistedByJest(path, each)) ? orderOf(path, node.body) : node.body;

    return order !== node.body && {fix: () => void (node.body = order)};
  },
});

/** `specifierAt` gives the helper's specifier for a file. */
export const requireMocks = (specifierAt: (path: NodePath) => string): object =>
  defineEdit(`Mock with '${HELPER_NAME}'`, {
    Program(path) {
      const uses = bindingsOf(path).references.flatMap(({parent, node}) => {
        const method = HELPER_METHODS.get(jestMemberOf(path, parent) ?? '');

        return method && (parent as types.MemberExpression).object === node ? {node: parent, method} : [];
      });

      if (uses.length === 0) return undefined;

      const name = freeName(path, 'modules', 'moduleMocks');
      const body = [...orderOf(path, path.node.body)];
      const isNeededBy = ({start, end}: Node): boolean =>
        uses.some(({node}) => start! <= node.start! && node.end! <= end!);
      const isPreamble = (each: Node): boolean => types.isVariableDeclaration(each) && !isNeededBy(each);
      const helper = call('require', types.stringLiteral(specifierAt(path)));

      return {
        fix() {
          for (const {node, method} of uses)
            Object.assign(node, {object: id(name), property: id(method), computed: false});

          const at = body.findIndex((each) => !isPreamble(each));

          body.splice(at, 0, constant(name, types.callExpression(helper, [id('__filename')])));
          path.node.body = body;
        },
      };
    },
  });
