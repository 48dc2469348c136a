import type * as t from '@babel/types';
import {folderOf} from '@coppice/paths';
import {childKeysOf, fieldsOf, walk} from '@coppice/syntax/parser';
import {GLOBALS} from './builtins.ts';
import {callMember, callValue, type CallSite} from './calls.ts';
import {
  concatenate,
  expose,
  isExactList,
  mapTexts,
  memberOf,
  setMember,
  spreadInto,
  spreadItems,
} from './operations.ts';
import {branchOf, unreadable, type Frame} from './scope.ts';
// putout-disable-next-line imports/cycles -- expressions hold statements, and statements expressions
import {bind, functionOf} from './statements.ts';
import {
  either,
  emptyTable,
  isFalsy,
  NOTHING,
  optionsOf,
  plainText,
  regExpOf,
  type List,
  type Unreadable,
  type Value,
} from './value.ts';

type Member = t.MemberExpression | t.OptionalMemberExpression;
type Invocation = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

export const MAY_CHANGE = 'may change the settings';

export const isMember = (node: t.Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export const isInvocation = (node: t.Node): node is Invocation =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression' || node.type === 'NewExpression';

/** What is inside type casts, parentheses and `await`. */
export function bare(node: t.Node): t.Node {
  if (node.type === 'AwaitExpression') return bare(node.argument);

  return /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ParenthesizedExpression)$/.test(
    node.type,
  )
    ? bare((node as t.TSAsExpression).expression)
    : node;
}

export function keyOf(node: t.Node, isComputed: boolean | null | undefined, frame: Frame): Value {
  if (node.type === 'NumericLiteral') return plainText(String(node.value));

  return node.type === 'Identifier' && !isComputed
    ? frame.source.string(node.start!, node.end!, node.name)
    : evaluate(node, frame);
}

function tableOf({properties}: t.ObjectExpression, frame: Frame): Value {
  const table = emptyTable();

  for (const property of properties) {
    const reason = unreadable(frame, property);

    if (property.type === 'SpreadElement') {
      spreadInto(table, evaluate(property.argument, frame), true, reason);
      continue;
    }

    const key = keyOf(property.key, property.computed, frame);

    if (property.type === 'ObjectProperty') setMember(table, key, evaluate(property.value, frame), true, reason);
    else setMember(table, key, property.kind === 'method' ? functionOf(property, frame) : reason, true, reason);
  }

  return table;
}

function listOf(nodes: readonly (t.Node | null)[], frame: Frame): List {
  const list: List = {kind: 'list', items: []};

  for (const node of nodes) {
    if (node?.type !== 'SpreadElement') {
      list.items.push(node ? evaluate(node, frame) : NOTHING);
      continue;
    }

    const source = evaluate(node.argument, frame);

    list.items.push(...spreadItems(source, unreadable(frame, node)));

    if (!isExactList(source)) list.isLoose = true;
  }

  return list;
}

const evaluateAll = (nodes: readonly t.Node[], frame: Frame): Value[] => nodes.map((node) => evaluate(node, frame));

function templateOf(node: t.TemplateLiteral, frame: Frame): Value {
  const parts = node.quasis.flatMap(({start, end, value}, index) => [
    ...(value.cooked ? [frame.source.string(start!, end!, value.cooked)] : []),
    ...evaluateAll(node.expressions.slice(index, index + 1), frame),
  ]);

  return mapTexts(parts, unreadable(frame, node), concatenate);
}

function choose(operator: string, left: Value, right: () => Value): Value {
  if (operator === '&&') return either([right(), NOTHING]);

  const kept = optionsOf(left).filter((option) => (operator === '||' ? !isFalsy(option) : option !== NOTHING));
  const isSet =
    kept.length === 1 && kept[0] === left && (left.kind === 'text' ? left.text !== '' : left.kind === 'list');

  return isSet ? left : either([...kept, right()]);
}

export function invoke(node: Invocation, frame: Frame, isStatement: boolean): Value {
  const callee = bare(node.callee);
  const reason = unreadable(frame, node);

  function siteFor(name: string): CallSite {
    const {items: args, isLoose} = listOf(node.arguments, frame);

    return {name, args, isLoose, frame, reason, isStatement, change: unreadable(frame, node, MAY_CHANGE)};
  }

  if (callee.type === 'Import') return importOf(node.arguments[0]!, frame);

  if (!isMember(callee))
    return callValue(evaluate(callee, frame), siteFor(callee.type === 'Identifier' ? callee.name : ''));

  const owner = evaluate(callee.object, frame);
  const key = keyOf(callee.property, callee.computed, frame);
  let holder = bare(callee.object);

  // In `list.add(a).add(b)`, both go to `list`.
  while (
    isInvocation(holder) &&
    isMember(holder.callee) &&
    holder.callee.property.type === 'Identifier' &&
    /^(?:add|prepend)$/.test(holder.callee.property.name)
  )
    holder = holder.callee.object;

  return callMember(owner, key, siteFor(key.kind === 'text' ? key.text : ''), (value) => {
    if (!isInvocation(holder)) bind(holder, value, branchOf(frame));
  });
}

function importOf(specifier: t.Node, frame: Frame): Value {
  const reason = unreadable(frame, specifier);

  return mapTexts([evaluate(specifier, frame)], reason, ([name]) => {
    const {exports, main} = frame.reading.load(name!.text, frame.source.file, reason);
    const namespace = emptyTable();

    if (exports.kind !== 'table') return exports;

    spreadInto(namespace, exports, true, reason);
    setMember(namespace, plainText('default'), main, true, reason);

    return namespace;
  });
}

function assignment(node: t.AssignmentExpression, frame: Frame): Value {
  const {operator, left, right} = node;
  const given = evaluate(right, frame);
  const reason = unreadable(frame, node);
  let value = given;

  if (operator === '+=') value = mapTexts([evaluate(left, frame), given], reason, concatenate);
  else if (/^(?:\|\||\?\?|&&)=$/.test(operator)) value = either([evaluate(left, frame), given]);
  else if (operator !== '=') value = reason;

  bind(left, value, frame);

  return value;
}

function importMeta({source}: Frame, reason: Unreadable): Value {
  const meta = {...emptyTable(), rest: reason};
  const resolve: Value = {kind: 'imported', module: GLOBALS, members: ['require', 'resolve'], reason};
  const file = plainText(source.file);

  for (const [name, value] of Object.entries({
    url: file,
    filename: file,
    dirname: plainText(folderOf(source.file)),
    resolve,
  }))
    meta.fields.set(name, {key: plainText(name), value});

  return meta;
}

function* namesIn(node: t.Node): Generator<string> {
  if (node.type === 'Identifier') yield node.name;

  for (const key of childKeysOf(node))
    for (const child of [fieldsOf(node)[key]].flat())
      if (child && (!/^(?:key|property)$/.test(key) || (node as Member).computed)) yield* namesIn(child);
}

/** For code that may run any number of times: the variables that it assigns to may hold anything. */
export function doubtAssignedIn(root: t.Node, frame: Frame): void {
  walk(root, (node) => {
    if (node.type !== 'AssignmentExpression' || isMember(bare(node.left))) return;

    for (const name of namesIn(node.left))
      if (frame.scope.get(name)) frame.scope.set(name, unreadable(frame, node, MAY_CHANGE), false);
  });
}

/** For syntax that is not followed: whatever it names may be changed by it. */
export function exposeNamesIn(node: t.Node, frame: Frame): void {
  const reason = unreadable(frame, node, MAY_CHANGE);

  for (const name of namesIn(node)) expose(frame.scope.get(name) ?? NOTHING, reason);

  doubtAssignedIn(node, frame);
}

/** What an expression may give. Both branches of every condition count. */
export function evaluate(expression: t.Node, frame: Frame): Value {
  const node = bare(expression);
  const {source, scope} = frame;

  if (isInvocation(node)) return invoke(node, frame, false);

  if (isMember(node))
    return memberOf(evaluate(node.object, frame), keyOf(node.property, node.computed, frame), unreadable(frame, node));

  switch (node.type) {
    case 'StringLiteral':
      return source.string(node.start! + 1, node.end! - 1, node.value);
    case 'TemplateLiteral':
      return templateOf(node, frame);
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return {kind: 'primitive', value: node.value};
    case 'NullLiteral':
      return NOTHING;

    case 'RegExpLiteral': {
      const pattern = source.string(node.start! + 1, node.start! + 1 + node.pattern.length, node.pattern);

      return regExpOf(pattern, node.flags, unreadable(frame, node));
    }

    case 'Identifier':
      return (
        scope.get(node.name) ?? {
          kind: 'imported',
          module: GLOBALS,
          members: [node.name],
          reason: unreadable(frame, node),
        }
      );
    case 'MetaProperty':
      return importMeta(frame, unreadable(frame, node));
    case 'ObjectExpression':
      return tableOf(node, frame);
    case 'ArrayExpression':
      return listOf(node.elements, frame);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return functionOf(node, frame);
    case 'ImportExpression':
      return importOf(node.source, frame);
    case 'AssignmentExpression':
      return assignment(node, frame);
    case 'SequenceExpression':
      return evaluateAll(node.expressions, frame).at(-1)!;
    case 'ConditionalExpression':
      evaluate(node.test, frame);

      return either(evaluateAll([node.consequent, node.alternate], branchOf(frame)));
    case 'LogicalExpression':
      return choose(node.operator, evaluate(node.left, frame), () => evaluate(node.right, branchOf(frame)));

    case 'BinaryExpression': {
      const sides = evaluateAll([node.left, node.right], frame);

      return node.operator === '+' ? mapTexts(sides, unreadable(frame, node), concatenate) : unreadable(frame, node);
    }

    case 'UnaryExpression':
      if (node.operator === 'delete') bind(node.argument, NOTHING, frame);
      else evaluate(node.argument, frame);

      return node.operator === 'void' ? NOTHING : unreadable(frame, node);
    case 'UpdateExpression':
      bind(node.argument, unreadable(frame, node), frame);

      return unreadable(frame, node);
    default:
      exposeNamesIn(node, frame);

      return unreadable(frame, node);
  }
}
