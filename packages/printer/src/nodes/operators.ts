import type {Node} from '@babel/types';
import {
  firstText,
  willBreak,
  conditionalGroup,
  group,
  hardline,
  indent,
  indentIfBreak,
  join,
  line,
} from '@coppice/doc/internals';
import type {Doc} from '@coppice/doc/internals';
import {printAfterMark} from '../comments/in-parens.ts';
import {isLineNote} from '../comments/notes.ts';
import {
  endsInBrackets,
  fieldOf,
  isBinary,
  isCall,
  isJsx,
  isMember,
  isUnion,
  leftmostLeaf,
  typeArgumentsOf,
  type Binary,
  type Cast,
  type NodeOf,
} from '../kinds.ts';
import {operatorPrecedence} from '../precedence.ts';
import type {NodePrinters, Printer} from '../printer.ts';
import {printAssignment} from './assignment.ts';
import {COMMA_LINE, softIndent} from './lists.ts';
import {printRestrictedArgument} from './restricted.ts';

/** Do two operators of `a x b y c` read as one run, with no parentheses to show which comes first? */
export function formOneRun(outer: string, inner: string): boolean {
  const precedence = operatorPrecedence(outer);

  if (precedence !== operatorPrecedence(inner) || outer === '**') return false;

  if (precedence === operatorPrecedence('*')) return outer === inner && outer !== '%';

  return precedence !== operatorPrecedence('==') && precedence !== operatorPrecedence('<<');
}

const continuesRun = (node: Binary, child: Node): child is Binary =>
  isBinary(child) && formOneRun(node.operator, child.operator);

function printOperand(node: Binary, isInParens: boolean, p: Printer): Doc[] {
  const {operator, left, right} = node;
  const isRegrouped =
    p.style.tidy && isBinary(right) && right.operator === operator && !p.hasComment(right) && !p.wantsParens(right);

  if (isRegrouped) {
    const [first = '', ...rest] = p.within(right, () => printRun(right, isInParens, p));

    return [
      ...(operator === '|>' || p.style.operatorPosition === 'start' ? [line, operator, ' '] : [' ', operator, line]),
      first,
      ...rest,
    ];
  }

  if (endsInBrackets(node) && p.hasCommentAbove(right) && !isJsx(right))
    return [' ', [operator, indent([line, p.print(right)])]];

  const isAtStart = operator === '|>' || (p.style.operatorPosition === 'start' && !endsInBrackets(node));
  const operand =
    isAtStart && p.hasCommentAbove(right)
      ? printAfterMark([operator, ' '], right, p)
      : [operator, endsInBrackets(node) || isAtStart ? ' ' : line, p.print(right)];

  const doc = isAtStart ? [line, operand] : operand;
  const shouldBreak = p.trailingNotes(left).some(isLineNote);

  const standsAlone =
    !(isInParens && node.type === 'LogicalExpression') &&
    p.parent?.type !== node.type &&
    left.type !== node.type &&
    right.type !== node.type;

  return [isAtStart ? '' : ' ', shouldBreak || standsAlone ? group(doc, {shouldBreak}) : doc];
}

/** The first operand, then each operator with its operand. It loops, since a run can have thousands. */
function printRun(top: Binary, isInParens: boolean, p: Printer): Doc[] {
  const run = [top];

  for (let node = top; continuesRun(node, node.left); node = node.left) {
    run.push(node.left);
    p.stack.push(node.left);
  }

  let parts: Doc[] = [group(p.print(run.at(-1)!.left))];

  for (let node = run.pop(); node; node = run.pop()) {
    parts.push(...printOperand(node, isInParens, p));

    if (node === top) break;

    p.stack.pop();

    if (p.hasComment(node)) parts = p.commentsAround(node, parts);
  }

  return parts;
}

const PARENTHESIZING = new Set(['IfStatement', 'WhileStatement', 'DoWhileStatement', 'SwitchStatement']);

const ASSIGNING = new Set([
  'AssignmentExpression',
  'VariableDeclarator',
  'ClassProperty',
  'ClassPrivateProperty',
  'ClassAccessorProperty',
  'ObjectProperty',
]);

/** Where the parent has indented already, or every operand should start in one column. */
function staysAligned(node: Binary, p: Printer): boolean {
  const parent = p.parent!;
  const grandparent = p.up(2);

  switch (parent.type) {
    case 'UnaryExpression':
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'TemplateLiteral':
    case 'ForStatement':
    case 'ArrowFunctionExpression':
      return true;
    case 'JSXExpressionContainer':
      return grandparent?.type === 'JSXAttribute';
    case 'ConditionalExpression':
      return (
        grandparent?.type !== 'ReturnStatement' &&
        grandparent?.type !== 'ThrowStatement' &&
        !isCall(grandparent) &&
        grandparent?.type !== 'NewExpression'
      );
    case 'CallExpression':
      return parent.callee.type === 'Identifier' && parent.callee.name === 'Boolean' && parent.arguments.length === 1;
    default:
      return ASSIGNING.has(parent.type) && !endsInBrackets(node);
  }
}

/** Is it in parentheses that a call, a member access or an operator continues? */
function isWrappedHead(node: Node, parent: Node | undefined): boolean {
  return (
    ((isCall(parent) || parent?.type === 'NewExpression') && parent.callee === node) ||
    (isMember(parent) && parent.object === node)
  );
}

function printBinary(node: Binary, p: Printer): Doc {
  const {parent} = p;

  if (!p.fitted) return [p.print(node.left), ` ${node.operator} `, p.print(node.right)];

  const isInParens = parent !== undefined && PARENTHESIZING.has(parent.type);
  const parts = printRun(node, isInParens, p);

  if (isInParens) return parts;

  if ((parent?.type === 'UnaryExpression' && !p.hasComment(node)) || isWrappedHead(node, parent))
    return group(softIndent(parts));

  if (!parent || staysAligned(node, p) || (endsInBrackets(node) && !continuesRun(node, node.left))) return group(parts);

  const element = isJsx(node.right) ? parts.pop() : undefined;
  const groupId = element ? {} : undefined;
  const chain = group([parts[0]!, indent(parts.slice(1))], {id: groupId});

  return element ? group([chain, indentIfBreak(element, {groupId: groupId!})]) : chain;
}

function printUnary(node: NodeOf<'UnaryExpression'>, p: Printer): Doc {
  const {operator, argument} = node;

  if (p.hasComment(argument)) {
    const inside = p.fitted && !isBinary(argument) ? p.print(argument) : p.printUnwrapped(argument);

    return [operator, operator.length > 1 ? ' ' : '', group(['(', softIndent(inside), ')'])];
  }

  const doc = p.print(argument);

  // `- -a` is not `--a`.
  const needsSpace =
    operator.length > 1 || ((operator === '-' || operator === '+') && firstText(doc).startsWith(operator));

  return [operator, needsSpace ? ' ' : '', doc];
}

function printAwait(node: NodeOf<'AwaitExpression'>, p: Printer): Doc {
  const doc = node.argument ? ['await ', p.print(node.argument)] : 'await';

  if (!p.fitted || !isWrappedHead(node, p.parent)) return doc;

  const outer = p.stack.findLast(
    (ancestor) => ancestor !== node && /^(?:AwaitExpression|BlockStatement)$/.test(ancestor.type),
  );

  // In `await (await a).b`, both open together.
  return outer?.type === 'AwaitExpression' && leftmostLeaf(outer.argument) === node
    ? softIndent(doc)
    : group(softIndent(doc));
}

function printSequence(node: NodeOf<'SequenceExpression'>, p: Printer): Doc {
  const docs = p.printAll(node.expressions);

  if (!p.fitted) return join(', ', docs);

  // These put it in parentheses of their own, and it breaks with them.
  if (/^(?:ArrowFunctionExpression|ReturnStatement|ThrowStatement)$/.test(p.parent?.type ?? ''))
    return p.hasComment(node) ? group(join(COMMA_LINE, docs)) : join(COMMA_LINE, docs);

  if (p.parent?.type !== 'ExpressionStatement' && p.parent?.type !== 'ForStatement')
    return group(join(COMMA_LINE, docs));

  return group([docs[0] ?? '', indent(docs.slice(1).map((doc) => [COMMA_LINE, doc]))]);
}

function printCast(node: Cast, p: Printer): Doc {
  const value = p.print(node.expression);
  const type = p.print(node.typeAnnotation);
  const isBelow = p.hasCommentAbove(node.typeAnnotation) && !isUnion(node.typeAnnotation);
  const doc = [
    value,
    node.type === 'TSAsExpression' ? ' as' : ' satisfies',
    isBelow ? indent([hardline, type]) : [' ', type],
  ];

  return p.fitted && isWrappedHead(node, p.parent) ? group(softIndent(doc)) : doc;
}

function printAssertion(node: NodeOf<'TSTypeAssertion'>, p: Printer): Doc {
  const type = p.print(node.typeAnnotation);
  const value = p.print(node.expression);

  // `<<T>() => void>a` would start with a shift.
  const opening = firstText(type).startsWith('<')
    ? ['<', '(', type, ')', '>']
    : p.fitted
      ? group(['<', softIndent(type), '>'])
      : ['<', type, '>'];
  const doc = [opening, value];

  if (!p.fitted || /^(?:Object|Array)Expression$/.test(node.expression.type) || willBreak(doc)) return doc;

  return conditionalGroup([doc, [opening, group(['(', softIndent(value), ')'], {shouldBreak: true})], doc]);
}

export const operatorPrinters: NodePrinters = {
  BinaryExpression: printBinary,
  LogicalExpression: printBinary,
  AssignmentExpression: (node, p) => printAssignment(node, p.print(node.left), ` ${node.operator}`, node.right, p),
  UnaryExpression: printUnary,
  UpdateExpression: (node, p) =>
    node.prefix ? [node.operator, p.print(node.argument)] : [p.print(node.argument), node.operator],
  AwaitExpression: printAwait,
  YieldExpression: (node, p) => [
    node.delegate ? 'yield*' : 'yield',
    node.argument ? [' ', printRestrictedArgument(node.argument, p)] : '',
  ],
  SequenceExpression: printSequence,
  ParenthesizedExpression(node, p) {
    const doc = p.print(node.expression);
    const isHugged =
      !p.hasComment(node.expression) && (!p.fitted || /^(?:Object|Array)Expression$/.test(node.expression.type));

    return isHugged ? ['(', doc, ')'] : group(['(', softIndent(doc), ')']);
  },
  TSAsExpression: printCast,
  TSSatisfiesExpression: printCast,
  TSTypeAssertion: printAssertion,
  TSNonNullExpression: (node, p) => [p.print(node.expression), '!'],
  TSInstantiationExpression: (node, p) => [p.print(node.expression), p.print(typeArgumentsOf(node))],
  BindExpression: (node, p) => [p.print(fieldOf(node, 'object')), '::', p.print(node.callee)],
};
