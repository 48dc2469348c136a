import type * as t from '@babel/types';
import {
  bare,
  doubtAssignedIn,
  evaluate,
  exposeNamesIn,
  invoke,
  isInvocation,
  isMember,
  keyOf,
  MAY_CHANGE,
} from './expressions.ts';
import {mapOptions, memberOf, setMember, spreadInto, spreadItems} from './operations.ts';
import {branchOf, Scope, unreadable, type Frame} from './scope.ts';
import {either, emptyTable, NOTHING, plainText, type Callable, type Value} from './value.ts';

/** Gives the names or members of a pattern their values. With `declareIn`, the names are new. */
export function bind(pattern: t.Node, value: Value, frame: Frame, declareIn?: Scope): void {
  const node = bare(pattern);

  if (node.type === 'Identifier') {
    if (declareIn) declareIn.declare(node.name, value);
    else frame.scope.set(node.name, value, frame.isCertain);

    return;
  }

  const reason = unreadable(frame, node);

  if (isMember(node)) {
    const key = keyOf(node.property, node.computed, frame);

    setMember(evaluate(node.object, frame), key, value, frame.isCertain, unreadable(frame, node, MAY_CHANGE));
  } else if (node.type === 'AssignmentPattern') {
    const fallback = (): Value => evaluate(node.right, branchOf(frame));

    const filled = mapOptions(value, (option) =>
      option === NOTHING ? fallback() : option.kind === 'unknown' ? either([fallback(), option]) : option,
    );

    bind(node.left, filled, frame, declareIn);
  } else if (node.type === 'ArrayPattern') {
    for (const [index, item] of node.elements.entries())
      if (item?.type === 'RestElement') bind(item.argument, reason, frame, declareIn);
      else if (item) bind(item, memberOf(value, plainText(String(index)), reason), frame, declareIn);
  } else if (node.type === 'ObjectPattern') {
    bindProperties(node, value, frame, declareIn);
  }
}

function bindProperties({properties}: t.ObjectPattern, value: Value, frame: Frame, declareIn?: Scope): void {
  const taken: Value[] = [];

  for (const property of properties) {
    const reason = unreadable(frame, property);

    if (property.type === 'RestElement') {
      const rest = emptyTable();

      spreadInto(rest, value, true, reason);

      for (const key of taken) if (key.kind === 'text') rest.fields.delete(key.text);

      bind(property.argument, rest, frame, declareIn);
    } else {
      const key = keyOf(property.key, property.computed, frame);

      taken.push(key);
      bind(property.value, memberOf(value, key, reason), frame, declareIn);
    }
  }
}

export function functionOf(node: t.Function, outer: Frame): Callable {
  const reason = unreadable(outer, node);
  let isRunning = false;

  function call(args: readonly Value[]): Value {
    const scope = new Scope(outer.scope);
    const frame: Frame = {...outer, scope, functionScope: scope, isCertain: false, returned: []};

    if (isRunning || node.generator || outer.reading.callsLeft-- <= 0) {
      exposeNamesIn(node, outer);

      return reason;
    }

    isRunning = true;

    for (const [index, parameter] of node.params.entries())
      if (parameter.type === 'RestElement')
        bind(parameter.argument, {kind: 'list', items: args.slice(index)}, frame, scope);
      else bind(parameter, args[index] ?? NOTHING, frame, scope);

    if (node.body.type === 'BlockStatement') runAll(node.body.body, frame);
    else frame.returned.push(evaluate(node.body, frame));

    isRunning = false;

    return either(frame.returned);
  }

  return {kind: 'function', call, reason};
}

const blockOf = (frame: Frame): Frame => ({...frame, scope: new Scope(frame.scope)});

function declare({kind, declarations}: t.VariableDeclaration, frame: Frame, given?: Value): void {
  for (const {id, init} of declarations) {
    const value = given ?? (init ? evaluate(init, frame) : NOTHING);
    const isAgain = kind === 'var' && id.type === 'Identifier' && frame.functionScope.has(id.name);

    if (!isAgain) bind(id, value, frame, kind === 'var' ? frame.functionScope : frame.scope);
    else if (init ?? given) bind(id, value, frame);
  }
}

function runLoop(node: t.ForOfStatement | t.ForInStatement, frame: Frame): void {
  const reason = unreadable(frame, node.right);
  const source = evaluate(node.right, frame);
  const items = node.type === 'ForOfStatement' ? [...spreadItems(source, reason)] : [reason];

  if (items.some(({kind}) => kind === 'unknown')) doubtAssignedIn(node.body, frame);

  for (const item of items) {
    const turn = blockOf(branchOf(frame));

    if (frame.reading.callsLeft-- <= 0) return exposeNamesIn(node, frame);

    if (node.left.type === 'VariableDeclaration') declare(node.left, turn, item);
    else bind(node.left, item, turn);

    run(node.body, turn);
  }
}

function runParts(parts: readonly (t.Node | null | undefined)[], frame: Frame): void {
  const branch = blockOf(branchOf(frame));

  for (const part of parts) if (part) run(part, branch);
}

export function run(node: t.Node, frame: Frame): void {
  switch (node.type) {
    case 'VariableDeclaration':
      return declare(node, frame);
    case 'BlockStatement':
      return runAll(node.body, blockOf(frame));
    case 'ReturnStatement':
      frame.returned.push(node.argument ? evaluate(node.argument, frame) : NOTHING);

      return;
    case 'ExpressionStatement':
      return run(bare(node.expression), frame);
    case 'LogicalExpression':
      return runParts([bare(node.left), bare(node.right)], frame);
    case 'IfStatement':
      evaluate(node.test, frame);

      return runParts([node.consequent, node.alternate], frame);
    case 'TryStatement':
      return runParts([node.block, node.handler?.body, node.finalizer], frame);
    case 'SwitchStatement':
      return runParts(
        node.cases.flatMap(({consequent}) => consequent),
        frame,
      );
    case 'ForOfStatement':
    case 'ForInStatement':
      return runLoop(node, frame);
    // The update comes first, so that the counter is not taken for its first value.
    case 'ForStatement':
      doubtAssignedIn(node.body, frame);

      return runParts([node.init, node.update, node.body], frame);
    case 'WhileStatement':
    case 'DoWhileStatement':
      doubtAssignedIn(node, frame);

      return runParts([node.test, node.body], frame);
    case 'LabeledStatement':
      return runParts([node.body], frame);
    case 'FunctionDeclaration':
    case 'ThrowStatement':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return;
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
      if (node.id) frame.scope.declare(node.id.name, unreadable(frame, node.id));

      if (node.type === 'ClassDeclaration') exposeNamesIn(node, frame);

      return;
    default:
      if (isInvocation(node)) invoke(node, frame, true);
      else evaluate(node, frame);
  }
}

export function hoist(statements: readonly t.Node[], frame: Frame): void {
  for (const node of statements)
    if (node.type === 'FunctionDeclaration' && node.id) frame.scope.declare(node.id.name, functionOf(node, frame));
}

function runAll(statements: readonly t.Node[], frame: Frame): void {
  hoist(statements, frame);

  for (const statement of statements) run(statement, frame);
}
