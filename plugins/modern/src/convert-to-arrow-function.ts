import {builtinNameOf, certainTypeOf} from '@coppice/analysis';
import {defineRewrite, propertyNameOf} from '@coppice/operator-rewrite';
import {matchPattern} from '@coppice/pattern';
import {bindingsOf, replaceWith, type NodePath} from '@coppice/syntax';
import {fitsArrow, isOnlyCalled, looksLikeClass, toArrow} from './functions.ts';

const TAKES_CALLBACK =
  /^(?:map|flatMap|filter|forEach|find(?:Last)?(?:Index)?|some|every|reduce(?:Right)?|sort|replace(?:All)?)$/;

/** Is it an argument of a built-in that does nothing with it but call it? */
function isBuiltinCallback(path: NodePath): boolean {
  const {parent, key} = path;

  if (parent.type === 'NewExpression') return builtinNameOf(path, parent.callee) === 'Promise';

  if (parent.type !== 'CallExpression' || parent.callee.type !== 'MemberExpression') return false;

  const method = propertyNameOf(parent.callee) ?? '';
  const isReplace = method.startsWith('replace');

  return (
    TAKES_CALLBACK.test(method) &&
    key === (isReplace ? 1 : 0) &&
    certainTypeOf(path, parent.callee.object) === (isReplace ? 'string' : 'array') &&
    (!isReplace || /^(?:string|regexp)$/.test(certainTypeOf(path, parent.arguments[0]!) ?? ''))
  );
}

/** Undefined where a function may well be a method or a constructor. */
function isProvenAt(path: NodePath): boolean | undefined {
  const {parent, listKey} = path;

  if (listKey === 'arguments') return isBuiltinCallback(path);

  if (/^(?:ReturnStatement|ArrowFunctionExpression|JSXExpressionContainer)$/.test(parent.type)) return false;

  const binding = parent.type === 'VariableDeclarator' ? bindingsOf(path).bindingOf(parent.id) : undefined;

  return binding && !looksLikeClass(binding) ? isOnlyCalled(path, binding) : undefined;
}

export const convertToArrowFunction = defineRewrite({
  meta: {
    description: 'Convert an anonymous function to an arrow function',
    why: 'It is shorter, and shows that the function has no `this` of its own.',
    fix: {safety: 'unsafe', reason: 'An arrow has no `prototype`, and cannot be called with `new`.'},
    modern: true,
    writes: ['es2015-syntax'],
    needs: ['function'],
    equivalents: {eslint: ['prefer-arrow-callback'], biome: ['complexity/useArrowFunction']},
    examples: [
      {
        before: `const doubled = [1, 2].map(function (n) {\n  return n * 2;\n});`,
        after: `const doubled = [1, 2].map((n) => n * 2);`,
      },
      {before: `onReady(function () {\n  start();\n});`, after: `onReady(() => {\n  start();\n});`, unsafe: true},
      {
        before: `onReady(function () {\n  this.start();\n}.bind(this));`,
        after: `onReady(() => {\n  this.start();\n});`,
        unsafe: true,
      },
      {
        before: `const add = (a) => function (b) { return a + b; };`,
        after: `const add = (a) => (b) => a + b;`,
        unsafe: true,
      },
      {valid: `onReady(function () {\n  this.start();\n});`},
    ],
  },
  report: 'Use an arrow function',
  proves: true,
  find: {
    FunctionExpression(path) {
      const {node, parent, parentPath} = path;
      const call = parentPath.parentPath!;
      const hasBoundThis =
        propertyNameOf(parent) === 'bind' &&
        Boolean(matchPattern('__a.bind(this)', call.node)) &&
        parentPath.key === 'callee';

      if (node.id || !fitsArrow(node, {hasBoundThis})) return false;

      const proven = hasBoundThis ? false : isProvenAt(path);
      const target = hasBoundThis ? call : path;

      return proven !== undefined && {path: target, proven, fix: () => replaceWith(target, toArrow(path, node))};
    },
  },
});
