import {commentBefore, holdsComments, isTypeChecked, checkedRisk} from '@coppice/analysis';
import {defineRewrite, isAnnotated, isOneLine, propertyNameOf, textOf, isAccessPath} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';

export const applyObject = defineRewrite({
  meta: {
    description: 'Use `const {a} = object` in place of `const a = object.a`',
    why: 'The name need not be written twice.',
    fix: {safety: 'taste'},
    writes: ['es2015-syntax'],
    equivalents: {eslint: ['prefer-destructuring'], biome: ['style/useDestructuring']},
    examples: [
      {before: `const size = options.size;`, after: `const {size} = options;`},
      {valid: `const MODE = process.env.MODE;`},
    ],
  },
  report: 'Use object destructuring',
  find: {
    VariableDeclarator(path) {
      const {node, parent} = path;
      const {id, init} = node;

      if (id.type !== 'Identifier' || init?.type !== 'MemberExpression' || propertyNameOf(init) !== id.name)
        return false;

      const {object} = init;

      if (object.type === 'Super' || isAnnotated(id) || (parent as types.VariableDeclaration).kind.endsWith('using'))
        return false;

      // Bundlers replace these by their full spelling, and TypeScript does so with a member of a `const enum`.
      const isInlined =
        /^(?:(?:process|module|require|import\.meta)\b|__[A-Z])/.test(textOf(path, object)) ||
        (isTypeChecked(path) && /(?:^|\.)[A-Z]\w*$/.test(textOf(path, object)));

      // A JSDoc type above the declaration describes the name, not a pattern.
      const isTyped = commentBefore(path, parent)?.value.includes('@type');

      return (
        !isInlined &&
        !isTyped &&
        isOneLine(path) &&
        !holdsComments(path) && {
          // A pattern takes part in the inference of a call's or a literal's type.
          risk: !isAccessPath(object) && checkedRisk(path),
          fix() {
            node.id = types.objectPattern([types.objectProperty(types.identifier(id.name), id, false, true)]);
            node.init = object;
          },
        }
      );
    },
  },
});
