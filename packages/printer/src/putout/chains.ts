import type {Node} from '@babel/types';
import type {Doc} from '@coppice/doc/internals';
import {indent} from '@coppice/doc/internals';
import type {Maybe, NodeOf} from '../kinds.ts';
import {printArguments} from '../nodes/arguments.ts';
import {printLookupBelow} from '../nodes/calls.ts';
import {printCallMarks, printLookup} from '../nodes/links.ts';
import {isHeadOf} from '../parens.ts';
import type {Printer} from '../printer.ts';
import {isInCondition} from './lists.ts';

type Link = NodeOf<'CallExpression' | 'MemberExpression'>;

const isLink = (node: Maybe): node is Link => node?.type === 'CallExpression' || node?.type === 'MemberExpression';
const headOf = (link: Link): Node => (link.type === 'CallExpression' ? link.callee : link.object);

/** A chain with two method calls or more has a line for each name. */
function planChain(top: Link, p: Printer): void {
  const links: Link[] = [];
  let methods = 0;
  let first = 0;

  for (let node: Node = top; isLink(node); node = headOf(node)) {
    links.push(node);

    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && !node.callee.computed) {
      methods++;
      first = links.length + 1;
    }
  }

  if (methods < 2 || p.parent?.type === 'UnaryExpression' || p.parent?.type === 'TemplateLiteral' || isInCondition(p))
    return;

  // One name may stay beside the first, as in `path.node`.
  const keepsPrefix = links.length === first + 1 && headOf(links.at(-1)!).type === 'Identifier';

  for (const link of keepsPrefix ? links.slice(0, first) : links) p.chains.add(link);
}

export function printLink(node: Link, p: Printer): Doc {
  const {parent} = p;

  if (isLink(headOf(node)) && !(isLink(parent) && isHeadOf(parent, node))) planChain(node, p);

  if (!p.chains.has(node)) return p.printDefault(node);

  const head = p.print(headOf(node));

  if (node.type === 'CallExpression') return [head, indent([printCallMarks(node, p), printArguments(node, p)])];

  return [head, indent(node.computed ? printLookup(node, p) : printLookupBelow(node, p))];
}
