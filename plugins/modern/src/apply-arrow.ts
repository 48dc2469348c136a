import {mayRunBefore, isTypeChecked} from '@coppice/analysis';
import {defineRewrite, isOneLine, resultOf} from '@coppice/operator-rewrite';
import {bindingsOf, replaceWith, types} from '@coppice/syntax';
import {fitsArrow, isOnlyCalled, looksLikeClass, toArrow} from './functions.ts';

export const applyArrow = defineRewrite({
  meta: {
    description: 'Convert a function that only returns a value to an arrow function',
    why: 'It is shorter, and shows at a glance that the function is one expression.',
    fix: {
      safety: 'unsafe',
      reason:
        'An arrow function is not hoisted, cannot be called with `new`, and is not a property of the global object.',
    },
    modern: true,
    writes: ['es2015-syntax'],
    needs: ['function'],
    examples: [
      {
        filename: 'example.mjs',
        before: `function double(n) {\n  return n * 2;\n}\n\nshow(double(4));`,
        after: `const double = (n) => n * 2;\n\nshow(double(4));`,
      },
      {
        before: `export function double(n) {\n  return n * 2;\n}`,
        after: `export const double = (n) => n * 2;`,
        unsafe: true,
      },
      {valid: `show(double(4));\n\nfunction double(n) {\n  return n * 2;\n}`},
    ],
  },
  report: 'Use an arrow function',
  proves: true,
  find: {
    FunctionDeclaration(path) {
      const {node, parent} = path;
      const result = resultOf(node);
      const isInBlock = /^(?:Program|BlockStatement|ExportNamedDeclaration)$/.test(parent.type);

      if (!result || !isInBlock || !isOneLine(path, result) || !fitsArrow(node)) return false;

      const binding = bindingsOf(path).bindingOf(node.id!);
      const [declaration, ...others] = binding?.declarations ?? [];

      if (!binding || !declaration || others.length > 0 || binding.isAliased || binding.writes.length > 0) return false;

      if (
        looksLikeClass(binding) ||
        binding.references.some((use) => use.parent.type !== 'ExportSpecifier' && mayRunBefore(use, declaration))
      ) {
        return false;
      }

      return {
        // In TypeScript, a recursive arrow may have no type that can be inferred, and `never` ends no flow.
        proven: isOnlyCalled(path, binding) && !isTypeChecked(path),
        fix: () =>
          replaceWith(
            path,
            types.variableDeclaration('const', [types.variableDeclarator(node.id!, toArrow(path, node))]),
          ),
      };
    },
  },
});
