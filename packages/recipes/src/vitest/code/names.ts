// The last rules: `jest` becomes `vi`, and what came from `@jest/globals` comes from `vitest`.
import {bindingsOf} from '@coppice/analysis';
import {dropImport, fileInfoOf, remove, rename, setLiteralValue} from '@coppice/operator-ast';
import {type NodePath, pathTo, types} from '@coppice/syntax';
import {defineEdit, freeName, id, JEST_GLOBALS, jestMemberOf, keyOf, requiredBy} from './syntax.ts';

const SAME = `advanceTimersByTime advanceTimersByTimeAsync advanceTimersToNextFrame advanceTimersToNextTimer
  advanceTimersToNextTimerAsync clearAllMocks clearAllTimers doMock fn getRealSystemTime getTimerCount isMockFunction mock
  mocked resetAllMocks resetModules restoreAllMocks runAllTicks runAllTimers runAllTimersAsync runOnlyPendingTimers
  runOnlyPendingTimersAsync setConfig setSystemTime spyOn unmock useFakeTimers useRealTimers`.split(/\s+/);

export const VI_MEMBERS = new Map([
  ...SAME.map((name) => [name, name] as const),
  ['dontMock', 'doUnmock'],
  ['resetModuleRegistry', 'resetModules'],
  ['runTimersToTime', 'advanceTimersByTime'],
  ['unstable_mockModule', 'doMock'],
  ['unstable_unmockModule', 'doUnmock'],
]);

export const VITEST_GLOBAL = /^(?:vi|describe|it|test|expect|(?:before|after)(?:Each|All))$/;

/** Makes room for Vitest's `vi`: a file may have its own, such as the Vietnamese locale. */
export const ownVi = defineEdit(`Rename the file's own 'vi'`, {
  Program(path) {
    const isOwn = ({statement}: {statement: types.Node}): boolean =>
      !types.isImportDeclaration(statement) || statement.source.value !== 'vitest';
    const binding = bindingsOf(path).bindings.find(({name, declarations}) => name === 'vi' && declarations.some(isOwn));
    const name = freeName(path, 'localVi');

    return binding && {fix: () => rename(pathTo(path, binding.declarations[0]!.id), 'vi', name)};
  },
});

export const members = defineEdit(`Use 'vi'`, {
  MemberExpression(path) {
    const {node} = path;
    const old = jestMemberOf(path, node) ?? '';
    const name = VI_MEMBERS.get(old);

    if (name) return {fix: () => void Object.assign(node, {object: id('vi')}, name !== old && {property: id(name)})};

    if (keyOf(node) === 'jest' && types.isMetaProperty(node.object)) return {to: id('vi')};

    const isWorkerId = keyOf(node) === 'JEST_WORKER_ID' && keyOf(node.object) === 'env' && !node.computed;

    return isWorkerId && {fix: () => void (node.property = id('VITEST_POOL_ID'))};
  },
});

const globalsIn = (path: NodePath): string[] =>
  [...new Set(bindingsOf(path).globals.map(({node}) => node.name))].filter((name) => VITEST_GLOBAL.test(name)).sort();

export const jestGlobals = defineEdit(`Import from 'vitest'`, {
  ImportDeclaration(path) {
    const {source, specifiers} = path.node;

    if (source.value !== JEST_GLOBALS || !specifiers.every((each) => types.isImportSpecifier(each))) return undefined;

    const jest = specifiers.find(({imported}) => types.isIdentifier(imported, {name: 'jest'}));
    const usesVi = globalsIn(path).includes('vi');

    return {
      fix() {
        setLiteralValue(source, 'vitest');

        if (jest && usesVi) Object.assign(jest, {imported: id('vi'), local: id('vi')});
        else if (jest && !dropImport(path, jest.local.name)) remove(specifiers.length > 1 ? pathTo(path, jest) : path);
      },
    };
  },

  // `vitest` cannot be required, so CommonJS takes the globals.
  VariableDeclarator(path) {
    const {id: pattern, init} = path.node;

    if (!init || requiredBy(path, init) !== JEST_GLOBALS || !types.isObjectPattern(pattern)) return undefined;

    return (
      pattern.properties.every((each) => types.isObjectProperty(each) && each.shorthand) && {fix: () => remove(path)}
    );
  },
});

/** For TypeScript that got Jest's globals from `@types/jest` without naming it anywhere. */
export const importedGlobals = defineEdit(`Import the globals from 'vitest'`, {
  Program(path) {
    const names = fileInfoOf(path).isTypeScript ? globalsIn(path) : [];
    const {body} = path.node;
    const specifiers = names.map((name) => types.importSpecifier(id(name), id(name)));
    const own = body
      .filter((each) => types.isImportDeclaration(each))
      .find(
        (each) =>
          each.source.value === 'vitest' && each.importKind !== 'type' && types.isImportSpecifier(each.specifiers[0]),
      );

    // `addImport` would avoid the names that the file uses, and these are meant to take them over.
    function fix(): void {
      if (own) own.specifiers.push(...specifiers);
      else body.unshift(types.importDeclaration(specifiers, types.stringLiteral('vitest')));
    }

    return names.length > 0 && {fix};
  },
});

/** Modules that have a twin for Vitest. */
export const twins = (specifiers: ReadonlyMap<string, string>): object =>
  defineEdit('Import the module for Vitest', {
    ImportDeclaration(path) {
      const {source} = path.node;
      const twin = specifiers.get(source.value);

      return twin === undefined ? undefined : {fix: () => setLiteralValue(source, twin)};
    },
  });
