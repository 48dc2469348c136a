import type {Node} from '@babel/types';
import {willBreak, breakParent, conditionalGroup, group, hardline, indent, join} from '@coppice/doc/internals';
import type {Doc} from '@coppice/doc/internals';
import {isCall, isFunctionValue, isMember, type Call} from '../kinds.ts';
import type {Printer} from '../printer.ts';
import {isNextLineEmpty, skipTrivia} from '../text.ts';
import {isCurried, printArguments} from './arguments.ts';
import {isLookup, printCallMarks, printLookup} from './links.ts';
import {isSimple} from './simple.ts';

/** One step of a chain: its head, a `.name`, a `[key]`, a `!` or an argument list. */
interface Step {
  node: Node;
  doc: Doc;
}

function innerOf(node: Node): Node | undefined {
  if (isMember(node)) return node.object;

  if (node.type === 'TSNonNullExpression') return node.expression;

  return isCall(node) && (isLookup(node.callee) || isCall(node.callee)) ? node.callee : undefined;
}

function precedesBlankLine({end}: Node, {text}: Printer): boolean {
  if (text === '' || typeof end !== 'number') return false;

  const next = text[end] === '.' ? end : skipTrivia(text, end);

  return isNextLineEmpty(text, text[next] === ')' ? next + 1 : end);
}

/** The steps in the order in which they are written. */
function printSteps(top: Call, p: Printer): Step[] {
  const nodes: Node[] = [top];
  let head: Node = top.callee;

  for (let inner = innerOf(head); inner && !p.wantsParens(head); inner = innerOf(head)) {
    nodes.push(head);
    p.stack.push(head);
    head = inner;
  }

  const steps = [{node: head, doc: p.print(head)}];

  for (const node of nodes.reverse()) {
    let doc = isCall(node)
      ? [printCallMarks(node, p), printArguments(node, p)]
      : isMember(node)
        ? printLookup(node, p)
        : '!';

    if (node !== top) {
      p.stack.pop();
      doc = p.withComments(node, doc);

      if (isCall(node) && precedesBlankLine(node, p)) doc = [doc, hardline];
    }

    steps.push({node, doc});
  }

  return steps;
}

const isIndexing = (node: Node): boolean => isMember(node) && node.computed && node.property.type === 'NumericLiteral';

/** How many steps stand before the first line break: the head, and the names up to the one that is called. */
function countOpening(steps: readonly Step[]): number {
  const continues = (node: Node): boolean => isCall(node) || node.type === 'TSNonNullExpression' || isIndexing(node);

  let count = 1;

  while (count < steps.length && continues(steps[count]!.node)) count++;

  if (isCall(steps[0]!.node) || steps[0]!.node.type === 'ImportExpression') return count;

  while (count + 1 < steps.length && isLookup(steps[count]!.node) && isLookup(steps[count + 1]!.node)) count++;

  return count;
}

/** Each line holds names, then the calls on them. */
function splitIntoLines(steps: readonly Step[], p: Printer): Step[][] {
  const lines: Step[][] = [];
  let current: Step[] | undefined;
  let hasCall = false;

  for (const step of steps) {
    if (!current || (hasCall && isMember(step.node) && !isIndexing(step.node))) {
      lines.push((current = []));
      hasCall = false;
    }

    current.push(step);
    hasCall ||= isCall(step.node);

    if (p.trailingNotes(step.node).length > 0) current = undefined;
  }

  return lines;
}

const isFactoryName = (name: string): boolean => /^[A-Z]|^[$_]+$/.test(name);

/** `this`, `Object` or `z` would look lost on a line alone. */
function keepsFirstCall(opening: readonly Step[], first: Step, p: Printer): boolean {
  const {node} = opening.at(-1)!;
  const isIndexed = isMember(first.node) && first.node.computed;

  if (opening.length > 1)
    return isMember(node) && node.property.type === 'Identifier' && (isIndexed || isFactoryName(node.property.name));

  if (node.type !== 'Identifier') return node.type === 'ThisExpression';

  return (
    isIndexed ||
    isFactoryName(node.name) ||
    (p.parent?.type === 'ExpressionStatement' && node.name.length <= p.style.tabWidth)
  );
}

const printLine = (steps: readonly Step[]): Doc => steps.map(({doc}) => doc);

/** A call on a member: on one line, or with each `.call()` on its own. */
export function printChain(top: Call, p: Printer): Doc {
  const steps = printSteps(top, p);
  const count = countOpening(steps);
  const opening = steps.slice(0, count);
  const lines = splitIntoLines(steps.slice(count), p);
  const kept =
    lines[0] &&
    !p.hasComment(lines[0][0]!.node) &&
    p.trailingNotes(opening.at(-1)!.node).length === 0 &&
    keepsFirstCall(opening, lines[0][0]!, p)
      ? 1
      : 0;

  const hasComment = steps.some(
    ({node}, index) =>
      node !== top &&
      p.hasComment(node) &&
      ((index > 0 && p.leadingNotes(node).length > 0) || p.trailingNotes(node).length > 0),
  );

  if (
    lines.length <= kept + 1 &&
    !hasComment &&
    !lines.slice(0, -1).some((line) => precedesBlankLine(line.at(-1)!.node, p))
  )
    return isCurried(top, p) ? printLine(steps) : group(printLine(steps));

  const docs = [opening, ...lines].map(printLine);
  const lastKept = (kept ? lines[0]! : opening).at(-1)!.node;
  const gap = !isCall(lastKept) && precedesBlankLine(lastKept, p) ? hardline : '';
  const stacked = [
    docs.slice(0, kept + 1),
    gap,
    docs.length > kept + 1 ? indent([hardline, join(hardline, docs.slice(kept + 1))]) : '',
  ];
  const calls = steps.map(({node}) => node).filter(isCall);
  const isBusy = calls.length > 2 && calls.some((call) => !call.arguments.every((argument) => isSimple(argument)));

  p.chains.add(top);

  const endsOpen = willBreak(docs.at(-1)!);
  const hidesCallback = endsOpen && calls.slice(0, -1).some((call) => call.arguments.some(isFunctionValue));

  if (hasComment || isBusy || hidesCallback || docs.slice(0, -1).some(willBreak)) return group(stacked);

  return [endsOpen ? breakParent : '', conditionalGroup([docs, group(stacked)])];
}
