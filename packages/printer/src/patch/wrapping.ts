import {isExpression, isFlowType, isTSType, type Node} from '@babel/types';
import {needsParens} from './stopgap.ts';
import type {Place, Run} from './run.ts';
import {haveSameScalars} from './slots.ts';
import {areRelated} from './twins.ts';

const HOLDS_A_VALUE = /^(?:(?:Return|Throw)Statement|VariableDeclarator|(?:ArrowFunction|Assignment|Logical|Conditional)Expression)$/;

// What these need depends on what lies deep inside the child, as in `new (a().b)`.
const LOOKS_DEEP = /^(?:NewExpression|Decorator|TaggedTemplateExpression)$/;

const STATEMENT_START = /^(?:\{|(?:function|class)(?![\w$])|async\s+function(?![\w$])|let\s*\[)/;
const DECLARATION_START = /^(?:@|(?:async\s+)?(?:function|class)(?![\w$]))/;

/** The operands in which an `in` would be taken for that of a `for`. */
function operandsOf(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.test, node.alternate];
    case 'SequenceExpression':
      return node.expressions;
    case 'ArrowFunctionExpression':
      return [node.body];
    case 'YieldExpression':
      return [node.argument];
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return [node.expression];
    case 'VariableDeclarator':
      return [node.init];
    case 'VariableDeclaration':
      return node.declarations;
    default:
      return [];
  }
}

const isIn = (node: Node): boolean => node.type === 'BinaryExpression' && node.operator === 'in';

export function hasBareIn(node: Node): boolean {
  return isIn(node) || operandsOf(node).some((operand) => operand && !operand.extra?.parenthesized && hasBareIn(operand));
}

export function isInForInit({ancestors, wrapped}: Run, node: Node): boolean {
  for (let index = ancestors.length - 1, child = node; index >= 0; child = ancestors[index--]!) {
    const parent = ancestors[index]!;

    if (parent.type === 'ForStatement') return parent.init === child;

    if (parent.type !== 'VariableDeclaration' && parent.type !== 'SequenceExpression' && !operandsOf(parent).includes(child)) return false;

    if (wrapped.has(parent)) return false;
  }

  return false;
}

/** Parentheses that hold comments, break the line or make a JSDoc cast are more than grouping. */
function describeParens({original}: Run, holder: Node): 'cast' | 'layout' | 'grouping' | undefined {
  const inner = original.rangeOf(holder);
  const outer = original.outerRangeOf(holder);

  if (outer.start === inner.start) return undefined;

  if (/@(?:type|satisfies)\b/.test(original.commentEndingAt(original.skipSpaceBack(outer.start))?.value ?? '')) return 'cast';

  const opening = {start: outer.start, end: inner.start};
  const hasComments = original.hasComments(opening) || original.hasComments({start: inner.end, end: outer.end});

  return hasComments || original.spansLines(opening) ? 'layout' : 'grouping';
}

/** Is the node where it was, and the same in all that decides about its parentheses? */
function isUndisturbed({changes, ancestors}: Run, node: Node, {old, isReshaped}: Place): boolean {
  if (node !== old || isReshaped) return false;

  if (changes.isClean(node)) return true;

  const before = changes.before(node);

  return before.type === node.type && haveSameScalars(node, before) && !LOOKS_DEEP.test(ancestors.at(-1)!.type)
    && node.type !== 'AssignmentExpression' && !node.type.startsWith('Optional');
}

/** The original whose parentheses to copy, or whether to write new ones. */
export function chooseParens(run: Run, node: Node, template: Node | undefined, place: Place): Node | boolean {
  if (!isExpression(node) && !isTSType(node) && !isFlowType(node)) return false;

  const {changes, ancestors} = run;
  const {old} = place;
  const parent = ancestors.at(-1)!;
  const original = changes.originalOf(node);
  const had = original && changes.before(original).extra?.parenthesized;
  const has = node.extra?.parenthesized;

  // The parser notes where its parentheses start, so a flag without that is a plugin's wish.
  const isWanted = Boolean(has) && (original ? !had : node.extra?.parenStart === undefined);
  const isUnwanted = had && !has;

  const isNeeded = (isUnwanted || !isUndisturbed(run, node, place)) && needsParens(node, ancestors)
    || (isIn(node) || changes.isClean(node) && hasBareIn(node)) && isInForInit(run, node);

  // Parentheses would end an optional chain that goes on.
  if (!isNeeded && node.type.startsWith('Optional') && 'optional' in parent && parent.type.startsWith('Optional')
    && !parent.optional && ('object' in parent ? parent.object : 'callee' in parent && parent.callee) === node) return false;

  const here = old && describeParens(run, old);

  if (here && (isNeeded || !isUnwanted && (here !== 'grouping' || areRelated(node, changes.before(old))))) return old;

  const own = template && template !== old && !isUnwanted && describeParens(run, template);

  if (own === 'cast' || own === 'layout' && (isNeeded || HOLDS_A_VALUE.test(parent.type))) return template!;

  return isNeeded || isWanted;
}

/** Would this statement be read as a directive, like `'use strict'`? */
export function looksLikeDirective(statement: Node, parent: Node | undefined, grandparent: Node | undefined): boolean {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'StringLiteral') return false;

  const hasPrologue = parent?.type === 'Program' || parent?.type === 'BlockStatement' && grandparent && 'params' in grandparent;

  return Boolean(hasPrologue) && (parent as Node & {body: Node[]}).body[0] === statement;
}

/** How an expression in this place may not start. The culprit may lie deep in copied text, so the text is tested. */
export function forbiddenStart({ancestors}: Run, node: Node): RegExp | undefined {
  const parent = ancestors.at(-1);

  if (!parent || !isExpression(node)) return undefined;

  switch (parent.type) {
    case 'ExpressionStatement':
      return looksLikeDirective(parent, ancestors.at(-2), ancestors.at(-3)) ? /^/ : STATEMENT_START;
    case 'ArrowFunctionExpression':
      return parent.body === node ? /^\{/ : undefined;
    case 'ExportDefaultDeclaration':
      return DECLARATION_START;
    default:
      return undefined;
  }
}
