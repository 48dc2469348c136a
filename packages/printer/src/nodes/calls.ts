import type {Doc} from '@coppice/doc/internals';
import {group, indent, hardline, join, lineSuffixBoundary, softline} from '@coppice/doc/internals';
import {argumentsOf, isCall, isMember, isNamed, withoutNonNull, type CallLike, type Member} from '../kinds.ts';
import type {NodePrinters, Printer} from '../printer.ts';
import {printArguments} from './arguments.ts';
import {endCommentLine, isLookup, isOptional, printCallMarks, printLookup} from './links.ts';
import {printChain} from './member-chain.ts';
import {isHangingTemplate} from './templates.ts';
import {dottedName, isTestCall} from './test-calls.ts';

function staysOnLine(node: Member, p: Printer): boolean {
  const {object} = node;

  if (node.computed || (object.type === 'Identifier' && node.property.type === 'Identifier' && !isMember(p.parent)))
    return true;

  let level = 1;

  while (isMember(p.up(level)) || p.up(level)?.type === 'TSNonNullExpression') level++;

  const holder = p.up(level);

  if (holder?.type === 'NewExpression' && holder.callee === p.up(level - 1)) return true;

  if (holder?.type === 'AssignmentExpression' && holder.left.type !== 'Identifier') return true;

  const user = p.stack.findLast((outer) => outer !== node && outer.type !== 'TSNonNullExpression');

  if (user?.type !== 'AssignmentExpression' && user?.type !== 'VariableDeclarator') return false;

  const call = withoutNonNull(object);

  return (isCall(call) && call.arguments.length > 0) || p.chains.has(object);
}

/** Does a comment between the object and the name need a line to end there? */
const isPartedFromObject = (node: Member, p: Printer): boolean =>
  p.notes.size > 0 && !node.computed && (p.hasCommentAbove(node.property) || p.hasCommentBelow(node.object));

/** `.name` on a new line, under the comments that were above it. */
export function printLookupBelow(node: Member, p: Printer): Doc {
  if (!p.hasCommentAbove(node.property)) return [hardline, printLookup(node, p)];

  const {before, after} = p.commentsOf(node.property);

  return [hardline, before, isOptional(node, node.object) ? '?.' : '.', p.printUncommented(node.property), after];
}

function printMember(node: Member, p: Printer): Doc {
  const object = p.print(node.object);

  if (!p.fitted)
    return [object, isPartedFromObject(node, p) ? indent(printLookupBelow(node, p)) : printLookup(node, p)];

  const lookup = printLookup(node, p);

  if (p.chains.has(node.object)) p.chains.add(node);

  if (p.hasCommentBelow(node.object)) return [object, lineSuffixBoundary, lookup];

  return staysOnLine(node, p) ? [object, lookup] : [object, group(indent([softline, lookup]))];
}

/** Module loaders and test titles read best on one line. */
function keepsArgumentsOnLine(node: CallLike, p: Printer): boolean {
  const list = argumentsOf(node);
  const [first, second] = list;

  if (!first || list.some((argument) => p.hasComment(argument))) return false;

  if (!second && isHangingTemplate(first, p)) return true;

  if (node.type === 'ImportExpression') return !second && first.type === 'StringLiteral';

  if (node.type !== 'CallExpression') return false;

  if (isNamed(node.callee, 'require')) return first.type === 'StringLiteral' || Boolean(second);

  if (!second && first.type === 'StringLiteral' && node.callee.type === 'MemberExpression')
    return /^require\.resolve(?:\.paths)?$/.test(dottedName(node.callee));

  if (isNamed(node.callee, 'define') && p.parent?.type === 'ExpressionStatement')
    return !second || (list.length === 2 && first.type === 'ArrayExpression') || second.type === 'ArrayExpression';

  return isTestCall(node, p.parent);
}

function printCallee(node: CallLike, p: Printer): Doc {
  if (node.type !== 'ImportExpression')
    return [node.type === 'NewExpression' ? 'new ' : '', p.print(node.callee), endCommentLine(node.callee, p)];

  return `import${node.sync ? '.sync' : ''}${node.phase ? `.${node.phase}` : ''}`;
}

function printCall(node: CallLike, p: Printer): Doc {
  if (p.fitted && keepsArgumentsOnLine(node, p))
    return [printCallee(node, p), printCallMarks(node, p), '(', join(', ', p.printAll(argumentsOf(node))), ')'];

  if (p.fitted && isCall(node) && isLookup(node.callee) && !p.wantsParens(node.callee)) return printChain(node, p);

  const doc = [printCallee(node, p), printCallMarks(node, p), printArguments(node, p)];

  return p.fitted && (node.type === 'ImportExpression' || isCall(node.callee)) ? group(doc) : doc;
}

export const callPrinters: NodePrinters = {
  CallExpression: printCall,
  OptionalCallExpression: printCall,
  NewExpression: printCall,
  ImportExpression: printCall,
  MemberExpression: printMember,
  OptionalMemberExpression: printMember,
};
