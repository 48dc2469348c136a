import {defineTraverser} from '@coppice/engine';
import {commentRisk, keyOf, pathTo} from '@coppice/analysis';
import {isSameTree, remove, type Node, type NodePath, type types} from '@coppice/syntax';

type Property = types.TSPropertySignature;

interface Duplicate {
  path: NodePath<Property>;
  /** The property of that name that stays. */
  kept: Property;
}

const membersOf = (node: Node): readonly Node[] =>
  node.type === 'TSInterfaceBody' ? node.body : (node as types.TSTypeLiteral).members;

const nameOf = (member: Property): string | undefined =>
  member.key.type === 'NumericLiteral' ? String(member.key.value) : keyOf(member);

/** Methods of one name are overloads, and accessors come in pairs, so only properties count. */
function duplicatesIn(node: Node): [repeat: Property, first: Property][] {
  const firsts = new Map<string, Property>();
  const found: [Property, Property][] = [];

  for (const member of membersOf(node)) {
    if (member.type !== 'TSPropertySignature') continue;

    const name = nameOf(member);

    if (name === undefined) continue;

    if (firsts.has(name)) found.push([member, firsts.get(name)!]);
    else firsts.set(name, member);
  }

  return found;
}

const areAlike = (a: Property, b: Property): boolean =>
  !a.optional === !b.optional &&
  !a.readonly === !b.readonly &&
  (a.typeAnnotation && b.typeAnnotation
    ? isSameTree(a.typeAnnotation, b.typeAnnotation)
    : !a.typeAnnotation && !b.typeAnnotation);

export const removeDuplicateInterfaceKeys = defineTraverser<Duplicate>({
  meta: {
    description: 'Remove a repeated property of an interface or an object type',
    why: 'The compiler refuses it, and one of the two may have been meant to have another name.',
    fix: {
      safety: 'safe',
      reason: 'Both are identical. The first one stays, which is the one that the compiler uses.',
    },
    likelyBug: true,
    runsOn: 'typescript',
    examples: [
      {
        filename: 'example.ts',
        before: 'export interface User {\n  id: number;\n  name: string;\n  id: number;\n}\n',
        after: 'export interface User {\n  id: number;\n  name: string;\n}\n',
      },
      {
        filename: 'example.ts',
        before: 'export interface User {\n  id: number;\n  id: string;\n}\n',
        after: 'export interface User {\n  id: number;\n}\n',
        unsafe: true,
      },
      {filename: 'example.ts', valid: 'export interface Store {\n  get(id: number): User;\n  get(): User[];\n}\n'},
    ],
  },
  report: ({kept}) => `The property '${nameOf(kept)}' is declared twice`,
  traverse: ({push}) => ({
    'TSInterfaceBody|TSTypeLiteral': {
      when: (node) => membersOf(node).length > 1 && duplicatesIn(node).length > 0,
      enter(path) {
        for (const [repeat, kept] of duplicatesIn(path.node)) push({path: pathTo(path, repeat), kept});
      },
    },
  }),
  risk: ({path, kept}) =>
    areAlike(path.node, kept) ? commentRisk(path) : 'The two differ, and which of them is right is a guess.',
  fix: ({path}) => remove(path),
});
