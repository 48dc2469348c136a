import {defineTraverser} from '@coppice/engine';
import {
  bindingsOf,
  isDecorated,
  isPure,
  commentRisk,
  isFragment,
  MAY_HAVE_EFFECT,
  exportsTypes,
} from '@coppice/analysis';
import {remove, walk, type Node, type NodePath, type types} from '@coppice/syntax';

type Member = types.ClassPrivateProperty | types.ClassPrivateMethod;

const isPrivate = (node: Node): node is Member =>
  node.type === 'ClassPrivateProperty' || node.type === 'ClassPrivateMethod';

function usedNames(body: types.ClassBody): Set<string> {
  const used = new Set<string>();

  walk(body, (node, _parent, key) => {
    if (node.type === 'PrivateName' && key !== 'key') used.add(node.id.name);
  });

  return used;
}

/** A base class may return an object that exists already. To give that the same private member twice throws. */
function isOnlyStamp({node, parent, parentPath}: NodePath<Member>): boolean {
  const body = parent as types.ClassBody;

  if (node.static || !(parentPath.parent as types.Class).superClass) return false;

  const used = usedNames(body);

  return !body.body.some((other) => isPrivate(other) && !other.static && used.has(other.key.id.name));
}

export const removeUnusedPrivateFields = defineTraverser<NodePath<Member>>({
  meta: {
    description: 'Remove private fields and methods that the class never uses',
    why: 'Nothing outside the class can use them either.',
    fix: {safety: 'safe', reason: 'Its initialiser has no side effect, and no decorator or `eval` can reach it.'},
    likelyBug: true,
    needs: ['#'],
    equivalents: {eslint: ['no-unused-private-class-members'], biome: ['correctness/noUnusedPrivateClassMembers']},
    examples: [
      {before: 'class Cart {\n  #spare = 1;\n  items = [];\n}\n', after: 'class Cart {\n  items = [];\n}\n'},
      {valid: 'class Cart {\n  #brand;\n  static is(value) {\n    return #brand in value;\n  }\n}\n'},
    ],
  },
  report: ({node}) => `'#${node.key.id.name}' is never used`,
  traverse: ({push}) => ({
    ClassBody: {
      when: ({body}) => body.some(isPrivate),
      enter(body) {
        if (isFragment(body) || bindingsOf(body).scopeAt(body).hasEval) return;

        const used = usedNames(body.node);

        for (const member of body.get('body').filter(({node}) => isPrivate(node)) as NodePath<Member>[]) {
          if (used.has(member.node.key.id.name) || isDecorated(member.node)) continue;

          push(member);
        }
      },
    },
  }),
  risk(path) {
    const {node} = path;

    if (exportsTypes(path)) return 'A private member makes the class a type of its own.';

    if (isOnlyStamp(path)) return 'It stops the class from being applied twice to an object that its base returns.';

    return node.type === 'ClassPrivateProperty' && node.value && !isPure(path, node.value)
      ? MAY_HAVE_EFFECT
      : commentRisk(path);
  },
  fix: (path) => remove(path),
});
