// Jest has a loader of its own, whose `require` takes no ES module and whose mocks reach only CommonJS.
import {isCall, isMember, keyOf} from '@coppice/analysis';
import {folderOf, upFrom} from '@coppice/paths';
import {dependenciesOf} from '@coppice/project';
import type {Node} from '@coppice/syntax';
import type {Codebase} from './codebase.ts';
import type {Module} from './module.ts';

const REPLACES =
  /^(?:mock|doMock|setMock|enableAutomock|autoMockOn|require(?:Actual|Mock)|(?:create|gen)MockFromModule)$/;
const RELOADS = /^(?:resetModules|resetModuleRegistry|isolateModules(?:Async)?)$/;
const OTHER_RUNNER = /^(?:node:test|tap|tape|ava|uvu|vitest|mocha)$/;

export const usesJest = ({project, root}: Codebase, path: string): boolean =>
  [...upFrom(folderOf(path))]
    .filter((folder) => folder.length >= root.length)
    .flatMap((folder) => project.packages.at(folder) ?? [])
    .some((owner) => dependenciesOf(owner).includes('jest'));

export const declaresTests = ({unit, loads}: Module): boolean =>
  ['test', 'it', 'describe'].some((name) => unit.globals(name).length > 0) ||
  loads.some(({specifier}) => specifier === '@jest/globals');

/** Not a fixture beside the tests, which Node itself may run. */
export function isJestTest(codebase: Codebase, path: string): boolean {
  const module = codebase.isTestFile(path) && usesJest(codebase, path) ? codebase.modules.get(path) : undefined;

  return (
    module !== undefined &&
    declaresTests(module) &&
    !module.loads.some(({specifier = ''}) => OTHER_RUNNER.test(specifier))
  );
}

/** The first `jest.mock` or the like. Functions, spies and timers have nothing to do with modules. */
export function jestMockIn(module: Module): Node | undefined {
  const {unit, loads} = module;
  const isImported = loads.some(({specifier}) => specifier === '@jest/globals');
  const uses = [...unit.globals('jest'), ...((isImported && unit.table.root.bindings?.get('jest')?.reads) || [])];
  const loadsAgain = loads.some(({timing, resolution}) => timing !== 'top' && resolution.kind !== 'builtin');

  // Most of its methods return `jest`, so they can be chained. `jest.fn().mock`, not called, is a record of calls.
  const methodsOf = (node: Node): Node[] => {
    const [member, call] = unit.ancestorsOf(node);

    if (!isMember(member) || member.object !== node) return [];

    if (isCall(call) && call.callee === member) return [member, ...methodsOf(call)];

    return node.type === 'Identifier' ? [member] : [];
  };

  return uses
    .flatMap(({node}) => methodsOf(node))
    .find((member) => {
      const name = keyOf(member) ?? '';

      return REPLACES.test(name) || (RELOADS.test(name) && (loadsAgain || !declaresTests(module)));
    });
}
