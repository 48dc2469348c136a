// Calls that have another name, or other arguments, in Vitest.
import {isPure} from '@coppice/analysis';
import {setLiteralValue} from '@coppice/operator-ast';
import {type Expression, type Node, types} from '@coppice/syntax';
import {
  call,
  type CallPath,
  chainOf,
  declarationOf,
  defineEdit,
  id,
  isGlobal,
  jestCallOf,
  keyOf,
  member,
  property,
  renameMethod,
  TEST,
  textOf,
} from './syntax.ts';

const SHORT_FORMS = new Map([
  ['fit', ['it', 'only']],
  ['xit', ['it', 'skip']],
  ['xtest', ['test', 'skip']],
  ['fdescribe', ['describe', 'only']],
  ['xdescribe', ['describe', 'skip']],
]);

const TIMER_OPTIONS = new Map([
  ['timerLimit', 'loopLimit'],
  ['advanceTimers', 'shouldAdvanceTime'],
]);

/** Vitest leaves these real in any case. */
const NEVER_FAKED = new Set<string | undefined>(['nextTick', 'queueMicrotask']);

const isNeedless = (option: Node): boolean =>
  types.isObjectProperty(option) &&
  (keyOf(option) === 'legacyFakeTimers'
    ? types.isBooleanLiteral(option.value)
    : keyOf(option) === 'doNotFake' &&
      types.isArrayExpression(option.value) &&
      option.value.elements.every((item) => NEVER_FAKED.has(textOf(item))));

export function hasLegacyTimers({arguments: [options]}: types.CallExpression): boolean {
  const isLegacy = (option: Node): boolean =>
    keyOf(option) === 'legacyFakeTimers' &&
    types.isBooleanLiteral((option as types.ObjectProperty).value, {value: true});

  return textOf(options) === 'legacy' || (types.isObjectExpression(options) && options.properties.some(isLegacy));
}

function optionForVitest(option: types.ObjectExpression['properties'][number]): (typeof option)[] {
  const name = TIMER_OPTIONS.get(keyOf(option) ?? '');

  if (!name || !types.isObjectProperty(option)) return isNeedless(option) ? [] : [option];

  return name === 'shouldAdvanceTime' && types.isNumericLiteral(option.value)
    ? [property(name, types.booleanLiteral(true)), property('advanceTimeDelta', option.value)]
    : [Object.assign(option, {key: id(name), shorthand: false})];
}

function fakeTimers({node}: CallPath): (() => void) | undefined {
  const [options] = node.arguments;

  if (textOf(options) !== undefined) return () => void (node.arguments = []);

  if (!types.isObjectExpression(options)) return undefined;

  if (!options.properties.some((option) => isNeedless(option) || TIMER_OPTIONS.has(keyOf(option) ?? '')))
    return undefined;

  return () => {
    options.properties = options.properties.flatMap(optionForVitest);

    if (options.properties.length === 0) node.arguments = [];
  };
}

/** Jest's limit holds for hooks too. */
function timeouts(path: CallPath): (() => void) | undefined {
  const [time] = path.node.arguments;

  if (!types.isExpression(time) || !(isPure(path, time) || isArithmetic(time))) return undefined;

  return () => {
    const limits = [property('testTimeout', time), property('hookTimeout', types.cloneNode(time))];

    renameMethod(path.node, 'setConfig');
    path.node.arguments = [types.objectExpression(limits)];
  };
}

const isArithmetic = (node: Node): boolean =>
  types.isBinaryExpression(node)
    ? isArithmetic(node.left) && isArithmetic(node.right)
    : types.isNumericLiteral(node) ||
      types.isIdentifier(node) ||
      (types.isMemberExpression(node) && isArithmetic(node.object));

const asMessage = (node: Expression): Expression =>
  types.isStringLiteral(node) || types.isTemplateLiteral(node) ? node : call('String', node);

function fixOf(path: CallPath): (() => void) | undefined {
  const {node} = path;
  const [first] = node.arguments;

  switch (jestCallOf(path)) {
    case 'useFakeTimers':
      return fakeTimers(path);
    case 'setTimeout':
      return timeouts(path);
    case 'now':
      return () => void (node.callee = member(id('Date'), 'now'));
    case 'mocked':
      // Jest's types are deep unless it is told otherwise, and Vitest's are not.
      return types.isObjectExpression(node.arguments[1]) && keyOf(node.arguments[1].properties[0]) === 'shallow'
        ? () => void node.arguments.pop()
        : undefined;
  }

  if (types.isIdentifier(node.callee, {name: 'fail'}) && isGlobal(path, node.callee))
    return () =>
      Object.assign(node, {
        callee: member(id('expect'), 'fail'),
        arguments: types.isExpression(first) ? [asMessage(first)] : [],
      });

  // Vitest has no `%p`.
  if (types.isStringLiteral(first) && /(?<!%)%p/.test(first.value) && declarationOf(path))
    if (chainOf(path, node).includes('each'))
      return () => setLiteralValue(first, first.value.replaceAll(/(?<!%)%p/g, '%o'));

  return undefined;
}

export const calls = defineEdit('Write the call as Vitest takes it', {
  CallExpression(path) {
    const fix = fixOf(path);

    return fix && {fix};
  },

  Identifier(path) {
    const [name, modifier] = SHORT_FORMS.get(path.node.name) ?? [];

    if (name && (path.key === 'callee' || path.key === 'object') && isGlobal(path, path.node))
      return {to: member(id(name), modifier!)};

    return undefined;
  },

  MemberExpression(path) {
    const isFailing = keyOf(path.node) === 'failing' && TEST.test(chainOf(path, path.node)[0] ?? '');

    return isFailing && {fix: () => void (path.node.property = id('fails'))};
  },
});
