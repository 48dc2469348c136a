import type {Node} from '@babel/types';
import {firstText, group, hardline, ifBreak, indent, line} from '@coppice/doc/internals';
import type {Doc} from '@coppice/doc/internals';
import {fieldOf, isBinary, leftmostChild, listOf, NONE, type NodeOf} from '../kinds.ts';
import type {NodePrinters, Printer} from '../printer.ts';
import {printAssignment} from './assignment.ts';
import {flag, softIndent} from './lists.ts';
import {printRestrictedArgument, startsWithLineBreak} from './restricted.ts';
import {endsInSemicolon, needsGuard} from './semicolons.ts';

export function printStatements(statements: readonly Node[], p: Printer): Doc[] {
  const parts: Doc[] = [];
  let previous: Node | undefined;

  for (const statement of statements) {
    if (!statement || (statement.type === 'EmptyStatement' && p.style.tidy && !p.hasComment(statement))) continue;

    // Without a semicolon of its own, the statement before would take the empty one for its end.
    if (previous && statement.type === 'EmptyStatement' && !p.style.semicolons && endsInSemicolon(previous))
      parts.push(';');

    const doc = p.print(statement);

    if (previous) parts.push(hardline);

    if (previous && p.blankBetween(previous, statement)) parts.push(hardline);

    parts.push(doc);
    previous = statement;
  }

  return parts;
}

export function printContents(node: Node, p: Printer): Doc[] {
  const directives = listOf(node, 'directives');
  const body = listOf(node, 'body');
  const parts = printStatements(directives.length > 0 ? [...directives, ...body] : body, p);
  const comments = p.dangling(node);

  if (comments) parts.push(parts.length > 0 ? hardline : '', comments);

  return parts;
}

/** An empty branch stays open, so that the next keyword does not crowd its line. */
function staysOpen(p: Printer): boolean {
  const {parent} = p;

  switch (parent?.type) {
    case 'IfStatement':
    case 'TryStatement':
    case 'LabeledStatement':
    case 'WithStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'SwitchCase':
    case 'BlockStatement':
    case 'Program':
      return true;
    case 'CatchClause':
      return Boolean(fieldOf(p.up(2) ?? parent, 'finalizer'));
    default:
      return false;
  }
}

function printBlock(node: Node, p: Printer): Doc {
  const contents = printContents(node, p);

  if (contents.length > 0) return ['{', indent([hardline, contents]), hardline, '}'];

  return p.fitted && staysOpen(p) ? ['{', hardline, '}'] : '{}';
}

function printJump(keyword: string, argument: Node | null | undefined, p: Printer): Doc {
  if (!argument) return keyword + p.semicolon;

  let doc: Doc;

  if (!p.fitted || startsWithLineBreak(argument, p)) doc = printRestrictedArgument(argument, p);
  else if (argument.type === 'SequenceExpression' && !p.hasComment(argument))
    doc = group(['(', softIndent(p.printUnwrapped(argument)), ')']);
  else if (isBinary(argument)) doc = group([ifBreak('('), softIndent(p.print(argument)), ifBreak(')')]);
  else doc = p.print(argument);

  return [keyword, ' ', doc, p.semicolon];
}

export function isLoopHead(node: Node, parent: Node | undefined): boolean {
  return (
    (parent?.type === 'ForStatement' || parent?.type === 'ForInStatement' || parent?.type === 'ForOfStatement') &&
    parent.body !== node
  );
}

function printVariables(node: NodeOf<'VariableDeclaration'>, p: Printer): Doc {
  const {declarations = NONE} = node;
  const [first = '', ...rest] = p.printAll(declarations);
  const inHead = isLoopHead(node, p.parent);
  const start = [flag(node.declare, 'declare '), node.kind ?? 'const', ' '];
  const end = inHead ? '' : p.semicolon;

  if (rest.length === 0 && !p.hasComment(declarations[0]))
    return p.fitted ? group([start, first, end]) : [start, first, end];

  const isStacked = p.style.breakList?.(node, declarations, p) ?? (!inHead && declarations.some(({init}) => init));

  return group([start, indent([first, rest.map((doc) => [',', isStacked ? hardline : line, doc])]), end]);
}

/** The text that an expression starts with, after any comments. */
function firstToken(expression: Node, doc: Doc, p: Printer): string {
  const text = firstText(doc);

  if (!/^\/[/*]/.test(text)) return text;

  const child = leftmostChild(expression);

  if (p.wantsParens(expression)) return '(';

  return child ? p.within(expression, () => firstToken(child, doc, p)) : firstText(p.printBare(expression));
}

export const statementPrinters: NodePrinters = {
  File: (node, p) => p.print(node.program),
  Program(node, p) {
    const {interpreter} = node;
    const contents = printContents(node, p);
    const parts: Doc[] = contents.length > 0 ? [contents, hardline] : [];

    if (!interpreter) return parts;

    const isSpaced = contents.length > 0 && p.blankBetween(interpreter, node.directives?.[0] ?? node.body[0]);

    return [p.print(interpreter), hardline, isSpaced ? hardline : '', parts];
  },
  InterpreterDirective: (node) => `#!${node.value}`,
  Directive: (node, p) => [p.print(node.value), p.semicolon],
  BlockStatement: printBlock,
  TSModuleBlock: printBlock,
  StaticBlock: (node, p) => ['static ', printBlock(node, p)],
  EmptyStatement: () => ';',
  ExpressionStatement(node, p) {
    const doc = p.print(node.expression);

    if (p.style.semicolons) return [doc, ';'];

    return p.stack.length > p.base + 1 && needsGuard(node, firstToken(node.expression, doc, p), p.parent, p.style.tidy)
      ? [';', doc]
      : doc;
  },
  ReturnStatement: (node, p) => printJump('return', node.argument, p),
  ThrowStatement: (node, p) => printJump('throw', node.argument, p),
  BreakStatement: (node, p) => printJump('break', node.label, p),
  ContinueStatement: (node, p) => printJump('continue', node.label, p),
  DebuggerStatement: (_, p) => `debugger${p.semicolon}`,
  VariableDeclaration: printVariables,
  VariableDeclarator: (node, p) => printAssignment(node, p.print(node.id), ' =', node.init, p),
};
