import {defineTraverser} from '@coppice/engine';
import {commentRisk} from '@coppice/analysis';
import {isSameTree, type Node, type NodePath, type types} from '@coppice/syntax';

/** Equal for equal trees, so that a union of many literals is not compared pair by pair. */
function roughKeyOf(member: Node): string {
  if (member.type === 'TSLiteralType' && 'value' in member.literal) return String(member.literal.value);

  return member.type === 'TSTypeReference' && member.typeName.type === 'Identifier'
    ? member.typeName.name
    : member.type;
}

function repeatsIn({types: members}: types.TSUnionType): types.TSType[] {
  const seen = new Map<string, Node[]>();

  return members.filter((member) => {
    const alike = seen.get(roughKeyOf(member));

    if (alike?.some((other) => isSameTree(other, member))) return true;

    seen.set(roughKeyOf(member), [...(alike ?? []), member]);

    return false;
  });
}

export const removeDuplicatesFromUnion = defineTraverser<NodePath<types.TSUnionType>>({
  meta: {
    description: 'Remove repeated members from a union type',
    why: 'A duplicate adds nothing, and may be a typo for another member.',
    fix: {safety: 'safe'},
    runsOn: 'typescript',
    equivalents: {eslint: ['no-duplicate-type-constituents'], biome: ['nursery/noDuplicateTypeConstituents']},
    examples: [{filename: 'example.ts', before: `type Size = 's' | 'm' | 's';\n`, after: `type Size = 's' | 'm';\n`}],
  },
  report: () => 'This union repeats a member',
  traverse: ({push}) => ({TSUnionType: {when: (node) => repeatsIn(node).length > 0, enter: (path) => push(path)}}),
  risk: (path) =>
    repeatsIn(path.node)
      .map((member) => commentRisk(path, member))
      .find(Boolean),
  fix(path) {
    const repeats = repeatsIn(path.node);
    const members = path.node.types.filter((member) => !repeats.includes(member));

    if (members.length === 1) path.replaceWith(members[0]!);
    else path.node.types = members;
  },
});
