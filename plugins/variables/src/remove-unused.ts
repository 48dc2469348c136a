import {defineTraverser} from '@coppice/engine';
import {
  isPure,
  isFragment,
  isTypeTest,
  removalRisk,
  removalTouches,
  removeDeclarator,
  removeStatement,
  slipRisk,
} from '@coppice/analysis';
import {bindingsOf, pathTo, remove, type Binding, type Node, type NodePath, type types} from '@coppice/syntax';
import {mayBeReported, globalRisk, keepAliveRisk} from './unused.ts';

interface Unused {
  /** The name. */
  path: NodePath;
  binding: Binding;
  /** Its declarators, its place in a pattern, its class, or its function with the overloads. */
  removed: NodePath[];
}

const KINDS = new Set(['var', 'let', 'const', 'function', 'class']);

/** Is every use inside the function or class itself? */
function isOnlyUsedByItself(path: NodePath, {references, declarations}: Binding): boolean {
  const {node} = declarations.at(-1)!;
  const own = node.type === 'VariableDeclarator' ? node.init : node;

  if (references.length === 0) return true;

  if (!own || !/Function|Class/.test(own.type)) return false;

  const scope = bindingsOf(path).scopeOpenedBy(own);

  return scope !== undefined && references.every((reference) => scope.contains(reference.scope));
}

/** `const impossible: never = value` makes the compiler check that a `switch` is complete. */
function isTypeCheck({id, init}: types.VariableDeclarator): boolean {
  const annotation = 'typeAnnotation' in id ? id.typeAnnotation : undefined;

  return (
    init?.type === 'TSSatisfiesExpression' ||
    (annotation?.type === 'TSTypeAnnotation' && annotation.typeAnnotation.type === 'TSNeverKeyword')
  );
}

function placeInPattern(name: NodePath): NodePath | undefined {
  const item = name.parentPath!.isAssignmentPattern() || name.parentPath!.isRestElement() ? name.parentPath! : name;
  const place = item.parentPath!.isObjectProperty() ? item.parentPath! : item;
  const siblings = place.container as Node[];
  const isLast = siblings.at(-1) === place.node;

  // An item holds a place for those after it, and a property keeps its key out of the rest.
  if (!isLast && (place.parent.type === 'ArrayPattern' || siblings.at(-1)!.type === 'RestElement')) return undefined;

  if (siblings.length > 1) return place;

  const owner = place.parentPath!.parentPath!;

  return owner.isVariableDeclarator() ? owner : undefined;
}

function partToRemove(program: NodePath, {id, node}: Binding['declarations'][number]): NodePath | undefined {
  if (node.type !== 'VariableDeclarator') {
    const path = pathTo(program, node);

    return path.inList ? path : undefined;
  }

  const part = node.id === id ? pathTo(program, node) : placeInPattern(pathTo(program, id));

  return isTypeCheck(node) || (part?.isVariableDeclarator() && part.parentPath.key === 'left') ? undefined : part;
}

/** A declarator's comments stand before its statement. */
const extentOf = (part: NodePath): Node =>
  part.parent.type === 'VariableDeclaration' && part.parent.declarations.length === 1 ? part.parent : part.node;

function isWithoutEffect(part: NodePath): boolean {
  const {node} = part;

  if (node.type === 'VariableDeclarator')
    return node.id.type === 'Identifier' && (!node.init || isPure(part, node.init));

  return node.type === 'TSDeclareFunction' || (part.isStatement() && isPure(part));
}

/** Keeping a call splits the statement around it. */
const isSplit = (part: NodePath): boolean => part.isVariableDeclarator() && !isWithoutEffect(part);

export const removeUnused = defineTraverser<Unused>({
  meta: {
    description: 'Remove variables, functions and classes that nothing uses',
    why: 'Dead declarations mislead readers, and often mark work that was left half done.',
    fix: {safety: 'safe', reason: 'The name is local, and computing its value has no side effect and cannot throw.'},
    likelyBug: true,
    equivalents: {eslint: ['no-unused-vars'], biome: ['correctness/noUnusedVariables']},
    examples: [
      {before: 'const spare = 1;\nexport const used = 2;\n', after: 'export const used = 2;\n'},
      {before: 'function retry() {\n  retry();\n}\nexport const used = 2;\n', after: 'export const used = 2;\n'},
      {
        before: 'export function pay() {\n  const receipt = save();\n}\n',
        after: 'export function pay() {\n  save();\n}\n',
        unsafe: true,
      },
      {valid: 'export const publish = (user) => {\n  const {password, ...visible} = user;\n  return visible;\n};\n'},
      {valid: 'function usedByAnotherScript() {}\n'},
    ],
  },
  report: ({binding}) => `'${binding.name}' is declared but never used`,
  traverse: ({push}) => ({
    Program(program) {
      if (isFragment(program)) return;

      for (const binding of bindingsOf(program).bindings) {
        const {kind, declarations} = binding;

        if (!KINDS.has(kind) || binding.isExported || !isOnlyUsedByItself(program, binding)) continue;

        if (!mayBeReported(program, binding) || declarations.some((other) => other.kind !== kind)) continue;

        if (isTypeTest(program)) return;

        const removed = declarations.map((declaration) => partToRemove(program, declaration));
        const path = pathTo(program, declarations[0]!.id);

        if (removed.every((part) => part !== undefined)) push({path, binding, removed});
      }
    },
  }),
  risk({path, binding, removed}) {
    if (!removed.every(isWithoutEffect))
      return 'Its value may have an effect or throw. A call is kept, but a property read or a `require` is not.';

    const values = removed.flatMap(({node}) => (node.type === 'VariableDeclarator' && node.init) || []);

    return (
      slipRisk(
        values,
        removed.map((part) => (extentOf(part) === part.node ? part : part.parentPath!)),
      ) ??
      keepAliveRisk(path, binding, values) ??
      globalRisk(path, binding) ??
      removalRisk(path, removed.map(extentOf))
    );
  },
  touches: ({path, removed}) =>
    removalTouches(
      path,
      removed.map((part) => (isSplit(part) ? part.parent : extentOf(part))),
    ),
  alsoReportedAt: ({binding}) => binding.declarations.map(({id}) => id),
  fix({removed}) {
    for (const part of removed.toReversed()) {
      if (part.isVariableDeclarator()) removeDeclarator(part, !isWithoutEffect(part));
      else if (part.isStatement()) removeStatement(part);
      else remove(part);
    }
  },
});
