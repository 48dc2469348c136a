import {defineTraverser} from '@coppice/engine';
import {holdsComments, isPure, MAY_HAVE_EFFECT, removalRisk, removalTouches} from '@coppice/analysis';
import {types, type NodePath} from '@coppice/syntax';
import {keyOf} from './keys.ts';

type Member = types.ObjectExpression['properties'][number];

interface Duplicate {
  /** The property that is overwritten. */
  path: NodePath<Member>;
  winner: Member;
  /** Other members stand between the two. */
  isApart: boolean;
  /** A key keeps the place where it first appeared, so the winning value has to move up to it. */
  movesUp: boolean;
}

// Half of an accessor survives its twin, and `__proto__: a` sets no property at all.
const isPlain = (member: Member): boolean =>
  !(member.type === 'ObjectMethod' && member.kind !== 'method') && keyOf(member) !== '__proto__';

function hasRepeatedKey({properties}: types.ObjectExpression): boolean {
  if (properties.length < 2) return false;

  const keys = properties.map(keyOf).filter((key) => key !== undefined);

  return new Set(keys).size < keys.length;
}

/** Its value is the same wherever in the object it is computed. */
const isFixed = (member: Member): boolean =>
  member.type !== 'ObjectProperty' ||
  types.isFunction(member.value) ||
  (types.isLiteral(member.value) && member.value.type !== 'TemplateLiteral');

function* duplicatesIn(object: NodePath<types.ObjectExpression>): Generator<Duplicate> {
  const members = object.get('properties');
  const lastIndex = new Map<string | undefined, number>();
  let lastImpure = -1;

  for (const [index, member] of members.entries()) {
    const winner = member.node;
    const key = keyOf(winner);
    const earlier = lastIndex.get(key);

    if (!isPure(member)) lastImpure = index;

    lastIndex.set(key, index);

    if (key === undefined || earlier === undefined || !isPlain(winner) || !isPlain(members[earlier]!.node)) continue;

    const isApart = index > earlier + 1;
    const passesUnknownKey = (lastIndex.get(undefined) ?? -1) > earlier;
    const keepsValue = isFixed(winner) ? lastImpure < index : lastImpure <= earlier;
    const movesUp = isApart && !passesUnknownKey && keepsValue && !holdsComments(member);

    yield {path: members[earlier]!, winner, isApart, movesUp};
  }
}

export const removeDuplicateKeys = defineTraverser<Duplicate>({
  meta: {
    description: 'Remove a property that a later one overwrites',
    why: 'Only the last value counts, so the first one misleads.',
    fix: {safety: 'safe', reason: 'The overwritten value has no side effect, and the keys keep their order.'},
    likelyBug: true,
    equivalents: {eslint: ['no-dupe-keys'], biome: ['suspicious/noDuplicateObjectKeys']},
    examples: [
      {before: 'use({port: 80, port: 443});\n', after: 'use({port: 443});\n'},
      {before: 'use({port: 80, host, port: 443});\n', after: 'use({port: 443, host});\n'},
      {valid: 'use({get size() {}, set size(value) {}});\n'},
    ],
  },
  report: ({winner}) => `The key '${keyOf(winner)}' is set again further on`,
  traverse: ({push}) => ({
    ObjectExpression: {
      when: hasRepeatedKey,
      enter(object) {
        for (const duplicate of duplicatesIn(object)) push(duplicate);
      },
    },
  }),
  risk({path, isApart, movesUp}) {
    if (!isPure(path)) return MAY_HAVE_EFFECT;

    return !isApart || movesUp ? removalRisk(path) : 'The keys may come in another order.';
  },
  // Not the members between them: a fix there moves only pure values, so many such fixes fit into one pass.
  touches: ({path, winner}) => [...removalTouches(path), winner],
  alsoReportedAt: ({winner}) => [winner],
  fix({path, winner, movesUp}) {
    const {properties} = path.parent as types.ObjectExpression;
    const index = properties.indexOf(path.node);

    if (movesUp) {
      properties.splice(properties.indexOf(winner, index), 1);
      properties[index] = winner;
    } else {
      properties.splice(index, 1);
    }
  },
});
