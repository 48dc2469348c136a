import type {Node} from '@coppice/syntax';

/** The text of a literal key. Undefined for a spread, and for a key that is only known at run time. */
export function keyOf(member: Node): string | undefined {
  if (member.type !== 'ObjectProperty' && member.type !== 'ObjectMethod') return undefined;

  const {key} = member;

  if (key.type === 'Identifier') return member.computed ? undefined : key.name;

  return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? String(key.value) : undefined;
}
