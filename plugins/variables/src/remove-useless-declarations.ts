import {defineTraverser} from '@coppice/engine';
import {
  commentBefore,
  commentsBetween,
  isAnonymousFunction,
  castRisk,
  exportsTypes,
  isReactive,
  literalChanceOf,
} from '@coppice/analysis';
import {bindingsOf, pathTo, remove, type Binding, type NodePath, type types} from '@coppice/syntax';

interface Inlined {
  path: NodePath<types.VariableDeclaration>;
  exit: types.ReturnStatement | types.ThrowStatement;
  binding: Binding;
}

function findInlined(program: NodePath, binding: Binding): Inlined | undefined {
  const {references, declarations, kind} = binding;
  const exit = references.length === 1 ? references[0]!.parent : undefined;

  if ((exit?.type !== 'ReturnStatement' && exit?.type !== 'ThrowStatement') || (kind !== 'const' && kind !== 'let'))
    return undefined;

  const {node, statement} = declarations[0]!;

  if (node.type !== 'VariableDeclarator' || statement.type !== 'VariableDeclaration') return undefined;

  const {id, init} = node;

  if (id.type !== 'Identifier' || id.typeAnnotation || !init || isAnonymousFunction(init)) return undefined;

  const path = pathTo(program, statement);
  const isAdjacent = path.inList && (path.container as object[])[(path.key as number) + 1] === exit;

  if (!isAdjacent || statement.declarations.length > 1 || bindingsOf(program).hasHiddenUse(binding)) return undefined;

  // A comment above may be a JSDoc type, and one between the two would have no place to go.
  const isCommented =
    commentBefore(path)?.type === 'CommentBlock' || commentsBetween(path, init.end!, exit.end!).length > 0;

  return isCommented ? undefined : {path, exit, binding};
}

/** The compiler checks a literal more strictly where it is returned, and a variable may have widened its type. */
function changesType({path, exit, binding}: Inlined): boolean {
  const init = path.node.declarations[0]!.init!;

  if (exit.type === 'ThrowStatement' || !exportsTypes(path)) return false;

  if (binding.kind === 'let' && literalChanceOf(path, init)) return true;

  return /^(?:Object|Array|Conditional|Logical|Sequence|Assignment|TSSatisfies|TSNonNull)Expression$/.test(init.type);
}

export const removeUselessDeclarations = defineTraverser<Inlined>({
  meta: {
    description: 'Inline a variable that is only returned or thrown',
    why: 'The variable exists for only one line.',
    fix: {
      safety: 'taste',
      reason:
        'Its only use is in the next statement, and the value is not an anonymous function, whose `name` would change.',
    },
    examples: [
      {
        before: 'function load() {\n  const data = read();\n  return data;\n}\n',
        after: 'function load() {\n  return read();\n}\n',
      },
      {valid: 'function make() {\n  const handler = () => {};\n  return handler;\n}\n'},
    ],
  },
  report: ({binding}) => `Use the value of '${binding.name}' directly`,
  traverse: ({push}) => ({
    Program(program) {
      for (const binding of bindingsOf(program).bindings) {
        const inlined = findInlined(program, binding);

        if (inlined) push(inlined);
      }
    },
  }),
  risk(inlined) {
    const {path} = inlined;

    if (isReactive(path)) return 'The compiler may need the value to stand in a declaration.';

    return changesType(inlined) ? 'The compiler may give the result another type.' : castRisk(path);
  },
  touches: ({path, exit}) => [path, exit],
  fix({path, exit}) {
    exit.argument = path.node.declarations[0]!.init!;
    remove(path);
  },
});
