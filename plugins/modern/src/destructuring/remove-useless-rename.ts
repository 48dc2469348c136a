import {holdsComments, isFragment, pathTo} from '@coppice/analysis';
import {defineRewrite, isNamed} from '@coppice/operator-rewrite';
import {types, type Node, type NodePath} from '@coppice/syntax';

/** The short form has one name in the text, which the parser gives to both sides. */
const isSaidTwice = (first: Node, second: Node): boolean =>
  first.type === 'Identifier' && isNamed(second, first.name) && first.start !== second.start;

function repeatsName(node: Node): boolean {
  if (node.type === 'ImportSpecifier') return isSaidTwice(node.imported, node.local);

  if (node.type === 'ExportSpecifier') return isSaidTwice(node.local, node.exported);

  return node.type === 'ObjectPattern' && node.properties.some(isRenamedToItself);
}

function isRenamedToItself(node: Node): node is types.ObjectProperty {
  if (node.type !== 'ObjectProperty' || node.shorthand || node.computed) return false;

  const target = node.value.type === 'AssignmentPattern' ? node.value.left : node.value;

  // With parentheses, `({a: (a) = () => {}} = b)` gives the function no name.
  return isSaidTwice(node.key, target) && !target.extra?.parenthesized;
}

const mayShorten = (path: NodePath): boolean => !holdsComments(path) && !isFragment(path);

const nameOf = (node: Node): types.Identifier => types.identifier((node as types.Identifier).name);

export const removeUselessRename = defineRewrite({
  meta: {
    description: 'Do not rename an import, an export or a destructured property to its own name',
    why: 'It suggests a difference between the two names.',
    fix: {safety: 'safe', reason: 'The short form means the same.'},
    equivalents: {eslint: ['no-useless-rename'], biome: ['complexity/noUselessRename']},
    examples: [
      {before: `import {add as add} from './cart.js';`, after: `import {add} from './cart.js';`},
      {before: `export {add as add} from './cart.js';`, after: `export {add} from './cart.js';`},
      {before: 'const {size: size = 1} = options;', after: 'const {size = 1} = options;'},
      {valid: 'const {size: width} = options;'},
    ],
  },
  report: 'This renames a name to itself',
  when: repeatsName,
  find: {
    ImportSpecifier: (path) => mayShorten(path) && {fix: () => void (path.node.imported = path.node.local)},
    ExportSpecifier: (path) => mayShorten(path) && {fix: () => void (path.node.exported = path.node.local)},
    ObjectPattern(path) {
      const {properties} = path.node;
      const renamed = properties.filter(isRenamedToItself).filter((property) => !holdsComments(path, property));

      return (
        renamed.length > 0 &&
        !isFragment(path) && {
          path: pathTo(path, renamed[0]!),
          touches: renamed,
          fix() {
            for (const property of renamed)
              properties[properties.indexOf(property)] = types.objectProperty(
                nameOf(property.key),
                property.value,
                false,
                true,
              );
          },
        }
      );
    },
  },
});
