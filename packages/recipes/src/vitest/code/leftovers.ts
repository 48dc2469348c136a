// What Vitest has no equivalent for, each with its cause. Equal messages are grouped in the summary.
import {bindingsOf} from '@coppice/analysis';
import {defineTraverser} from '@coppice/engine';
import {type Node, type NodePath, pathTo, types} from '@coppice/syntax';
import type {Survey} from '../survey.ts';
import {waitingFunctionOf} from './callbacks.ts';
import {hasLegacyTimers} from './calls.ts';
import {hoistingOf} from './hoisting.ts';
import {needsImport} from './modules.ts';
import {VI_MEMBERS} from './names.ts';
import {
  type CallPath,
  chainOf,
  globalNameOf,
  isCallback,
  JEST_GLOBALS,
  jestCallOf,
  keyOf,
  requiredBy,
  textOf,
} from './syntax.ts';
import {jestTypeOf} from './types.ts';

const mustWait = (name: string): string =>
  `Vitest loads modules asynchronously. Make the function around it async, and use 'await vi.${name}()'.`;

const ISOLATE = `Vitest cannot isolate modules. Call 'vi.resetModules()', and load them with 'await import()'.`;
const AUTOMOCK = `Vitest mocks only the modules that 'vi.mock' names.`;

const ADVICE = new Map([
  ['requireActual', mustWait('importActual')],
  ['requireMock', mustWait('importMock')],
  ['createMockFromModule', mustWait('importMock')],
  ['genMockFromModule', mustWait('importMock')],
  ['isolateModules', ISOLATE],
  ['isolateModulesAsync', ISOLATE],
  ['enableAutomock', AUTOMOCK],
  ['disableAutomock', AUTOMOCK],
  ['autoMockOn', AUTOMOCK],
  ['autoMockOff', AUTOMOCK],
  ['retryTimes', `Set 'retry' in Vitest's settings, or in the options of the test or the suite.`],
  ['replaceProperty', `Use 'vi.spyOn(object, key, "get")', whose spy has other methods.`],
  ['setTimeout', `Use 'vi.setConfig({testTimeout, hookTimeout})'.`],
]);

export const RESET_ADVICE =
  `After a reset, Vitest runs the real function of a spy, and the first one of 'vi.fn(f)'. ` +
  `Jest ran nothing. Check that no test counts on that.`;

type Judge<Path> = (path: Path, survey: Survey) => string | false | undefined;

const ruleOf = (
  survey: Survey,
  judges: {call: Judge<CallPath>; program(path: NodePath<types.Program>): [Node, string][]},
): object =>
  defineTraverser<{path: NodePath; message: string}>({
    meta: {
      description: 'Name what is left to do',
      why: 'Vitest has no equivalent.',
      fix: {safety: 'safe'},
      examples: [],
    },
    report: ({message}) => message,
    traverse: ({push}) => ({
      CallExpression(path: CallPath) {
        const message = judges.call(path, survey);

        if (message) push({path, message});
      },
      Program(path: NodePath<types.Program>) {
        for (const [node, message] of judges.program(path)) push({path: pathTo(path, node), message});
      },
    }),
    fix() {},
  });

function aboutMock(path: CallPath, survey: Survey): string | undefined {
  const file = survey.fileAt(path);
  const [first, factory, options] = path.node.arguments;
  const specifier = textOf(first);

  if (survey.isNative(file)) return undefined;

  const user = survey.usesOf(file, specifier ?? '').find((use) => use.how === 'require' && use.file !== file);

  if (user)
    return `'vi.mock' does not reach the 'require' in ${user.file}. Use 'import' there: 'putout --migrate esm' converts a package.`;

  if (options)
    return `Vitest has no virtual mocks. If the module does not exist, give it an alias in Vitest's settings.`;

  return factory && !isCallback(factory)
    ? `Check that this factory gives an object, with a 'default' key for a default import.`
    : undefined;
}

function aboutBehaviour(path: CallPath, survey: Survey): string | false | undefined {
  const {node} = path;
  const [first] = node.arguments;

  switch (jestCallOf(path)) {
    case 'mock':
    case 'doMock':
      return aboutMock(path, survey);
    case 'resetAllMocks':
      return survey.factsAt(path).mocksWithOriginal.length > 0 && RESET_ADVICE;
    case 'runAllTicks':
      return `Vitest does not fake 'process.nextTick' unless 'toFake' names it.`;
    case 'advanceTimersToNextTimer':
    case 'advanceTimersToNextTimerAsync':
      return Boolean(first) && 'Vitest advances by one timer at a time. Call it in a loop.';
    case 'useFakeTimers':
      return (
        hasLegacyTimers(node) && `Vitest has no legacy timers. Its timers also fake 'Date', and are no mock functions.`
      );
  }

  const matcher = chainOf(path, node)[0] === 'expect' ? (keyOf(node.callee) ?? '') : '';

  if (/^toThrowErrorMatching(?:Inline)?Snapshot$/.test(matcher))
    return `Vitest stores the whole error, as '[Error: text]', and Jest stored its message. Run 'vitest -u' and review the change.`;

  return (
    /^toThrow(?:Error)?$/.test(matcher) &&
    types.isNewExpression(first) &&
    `Vitest also compares the class, the name and the cause of the errors. If the test fails, expect only the message.`
  );
}

/** Differences that show in the code as Jest ran it. */
export const differences = (survey: Survey): object =>
  ruleOf(survey, {
    call: aboutBehaviour,
    program: (path) =>
      (survey.isNative(survey.fileAt(path)) ? [] : hoistingOf(path).stuck).map(({declarations: [first]}) => [
        first!.id,
        `The factory of a mock reads this before it has a value. Make it inside 'vi.hoisted', with 'await import()' for what it needs.`,
      ]),
  });

function aboutRemainingCall(path: CallPath, survey: Survey): string | false | undefined {
  const {node} = path;
  const [options] = node.arguments;
  const required = requiredBy(path);
  const [first, ...rest] = chainOf(path, node);

  if (waitingFunctionOf(path)) return `Vitest has no 'done' callback. Return a promise.`;

  if (required !== undefined && !survey.isNative(survey.fileAt(path)) && needsImport(survey, path, required))
    return `Vitest neither compiles nor mocks what 'require' loads. Use 'import', or 'await import()'.`;

  if (first === 'vi' && rest.length > 1 && /^(?:mock|unmock|doMock|doUnmock)$/.test(rest[0]!))
    return `'vi.mock' gives nothing to chain on. Write each call as a statement.`;

  return (
    keyOf(node.callee) === 'useFakeTimers' &&
    types.isObjectExpression(options) &&
    options.properties.some((each) => keyOf(each) === 'doNotFake') &&
    `Vitest has no 'doNotFake'. List what to fake in 'toFake'.`
  );
}

function aboutName(path: NodePath, node: Node, parent: Node): string | undefined {
  const type = jestTypeOf(path, parent);
  const name = globalNameOf(path, node);
  const key = keyOf(parent);

  if (type) return `Vitest has no type like 'jest.${type}'.`;

  if (name === 'jest' && key && !VI_MEMBERS.has(key))
    return `'jest.${key}' is left. ${ADVICE.get(key) ?? 'Vitest has nothing like it.'}`;

  if (name === 'jest') return `There is no 'jest' object any more. Use 'vi'.`;

  return /^(?:jasmine|pending|spyOn|fail)$/.test(name ?? '') ? `Vitest lacks Jasmine's globals.` : undefined;
}

function aboutStatement(path: NodePath, node: Node): [Node, string][] {
  if (types.isImportDeclaration(node) && node.source.value === JEST_GLOBALS) return [[node, `Import from 'vitest'.`]];

  const namespaces = bindingsOf(path).references.filter(
    ({node: name, parent, binding}) =>
      binding?.declarations[0]?.statement === node &&
      types.isImportNamespaceSpecifier(binding.declarations[0].node) &&
      (types.isCallExpression(parent) || types.isNewExpression(parent)) &&
      parent.callee === name,
  );

  return namespaces.slice(0, 1).map(() => [node, `Vitest cannot call what 'import * as' gives. Use a default import.`]);
}

/** `import Stream = NodeJS.ReadableStream`. Only a compiler that sees all files knows that it is no value. */
function aboutAlias(path: NodePath, node: Node): [Node, string][] {
  if (!types.isTSImportEqualsDeclaration(node) || jestTypeOf(path, node.moduleReference)) return [];

  const table = bindingsOf(path);
  let root: Node = node.moduleReference;

  while (types.isTSQualifiedName(root)) root = root.left;

  return table.isGlobal(root) && table.bindingOf(node.id)?.references.every(({use}) => use === 'type')
    ? [[node, `Vitest may run this alias of a global type as code. Write it as 'type A = B.C'.`]]
    : [];
}

/** What the rules could not rewrite. */
export const remains = (survey: Survey): object =>
  ruleOf(survey, {
    call: aboutRemainingCall,
    program: (path) => [
      ...bindingsOf(path).references.flatMap(({node, parent}): [Node, string][] => {
        const message = aboutName(path, node, parent);

        return message ? [[node, message]] : [];
      }),
      ...path.node.body.filter((each) => types.isImportDeclaration(each)).flatMap((each) => aboutStatement(path, each)),
      ...path.node.body.flatMap((each) => aboutAlias(path, each)),
    ],
  });
