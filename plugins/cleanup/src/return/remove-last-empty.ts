import {defineTraverser} from '@coppice/engine';
import {commentBefore, checkedRisk, isTypeScript} from '@coppice/analysis';
import {remove, types, walk, sourceOf} from '@coppice/syntax';

/** Beside one with a value, a bare `return` shows that the missing value is meant, and compilers can insist on it. */
function returnsValue(body: types.BlockStatement): boolean {
  let found = false;

  walk(body, (node) => {
    found ||= node.type === 'ReturnStatement' && Boolean(node.argument);

    return !found && !types.isFunction(node);
  });

  return found;
}

function needsReturn(owner: types.Function): boolean {
  const type = owner.returnType?.type === 'TSTypeAnnotation' ? owner.returnType.typeAnnotation : owner.returnType;

  return ('kind' in owner && owner.kind === 'get') || (Boolean(type) && type!.type !== 'TSVoidKeyword');
}

export const removeLastEmptyReturn = defineTraverser({
  meta: {
    description: 'Remove a bare `return` that ends a function',
    why: 'The function ends there anyway.',
    fix: {safety: 'safe', reason: 'It is the last statement, and no return type requires a value.'},
    equivalents: {eslint: ['no-useless-return'], biome: ['complexity/noUselessReturn']},
    examples: [
      {before: 'function stop() {\n  close();\n  return;\n}\n', after: 'function stop() {\n  close();\n}\n'},
      {valid: 'function find(id) {\n  if (id) return load(id);\n  return;\n}\n'},
    ],
  },
  report: () => `The function ends without this 'return'`,
  traverse: ({push}) => ({
    ReturnStatement: {
      when: ({argument}) => !argument,
      enter(path) {
        const {
          node,
          parent: body,
          parentPath: {parent: owner},
        } = path;

        if (
          body.type !== 'BlockStatement' ||
          !types.isFunction(owner) ||
          body.body.length < 2 ||
          body.body.at(-1) !== node
        )
          return;

        if (!needsReturn(owner) && !returnsValue(body) && !commentBefore(path)) push(path);
      },
    },
  }),
  // In JavaScript, the type that asks for a value is in a comment.
  risk: (path) =>
    !isTypeScript(path) && /@(?:returns?|type)\b/.test(sourceOf(path)?.text ?? '') ? checkedRisk(path) : undefined,
  fix: (path) => remove(path),
});
