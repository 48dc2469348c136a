// `this` and `arguments` belong to the nearest function, which a rewrite may take away or put in.
import {hasOwnThis} from '@coppice/analysis';
import {type Node, someNode, types, walk} from '@coppice/syntax';
import {Misfit} from '../instantiate.ts';
import type {Plan} from './build.ts';

const wordOf = (node: Node): string | undefined =>
  node.type === 'ThisExpression' ? 'this' : types.isIdentifier(node, {name: 'arguments'}) ? 'arguments' : undefined;

/** Each use, and whether it belongs to a function within the roots. */
function usesIn(roots: readonly Node[]): Map<Node, boolean> {
  const uses = new Map<Node, boolean>();
  const inFunction = new Set<Node>();

  for (const root of roots)
    walk(root, (node, parent) => {
      if (parent && (inFunction.has(parent) || hasOwnThis(parent))) inFunction.add(node);

      if (wordOf(node)) uses.set(node, inFunction.has(node));
    });

  return uses;
}

/** A transform that spells the word out, as in `.bind(this)`, has seen to it. */
export function checkReceivers({pattern, rewrite}: Plan, matched: readonly Node[], built: readonly Node[]): void {
  const written = [...pattern.nodes, ...rewrite.nodes];

  if (!written.some((root) => someNode(root, hasOwnThis))) return;

  const before = usesIn(matched);
  const spelled = [...usesIn(written).keys()].map(wordOf);

  for (const [node, isInFunction] of usesIn(built))
    if (before.get(node) === !isInFunction && !spelled.includes(wordOf(node)))
      throw new Misfit(`its '${wordOf(node)}' would belong to another function`);
}
