import {nodeOf} from '@coppice/syntax';
import {defineTraverser} from '@coppice/engine';
import {
  bindingsOf,
  pathTo,
  isFragment,
  isTypeTest,
  removeStatement,
  removalRisk,
  removalTouches,
} from '@coppice/analysis';
import type {Binding, NodePath} from '@coppice/syntax';

interface Unused {
  path: NodePath;
  name: string;
  declarations: NodePath[];
}

// `type Check = Expect<Equal<A, B>>` does its work by compiling.
const ASSERTION = /^_|^(?:[Aa]ssert|[Cc]heck|[Ee]xpect|[Tt]est|cases$)/;

function isOnlyUsedByItself(program: NodePath, {references, declarations}: Binding): boolean {
  const table = bindingsOf(program);

  return references.every(
    ({scope}) => scope.kind === 'type' && declarations.some(({node}) => table.scopeOpenedBy(node)!.contains(scope)),
  );
}

export const removeUnusedTypes = defineTraverser<Unused>({
  meta: {
    description: 'Remove type aliases and interfaces that nothing uses',
    why: 'They describe something that the code no longer has.',
    fix: {safety: 'safe', reason: 'The type is not exported, global or ambient, and is not merged with a value.'},
    likelyBug: true,
    runsOn: 'typescript',
    equivalents: {eslint: ['no-unused-vars'], biome: ['correctness/noUnusedVariables']},
    examples: [
      {filename: 'example.ts', before: 'type Spare = string;\nexport const id = 1;\n', after: 'export const id = 1;\n'},
      {filename: 'example.ts', valid: 'interface Window {\n  shop: string;\n}\n'},
    ],
  },
  report: ({name}) => `The type '${name}' is never used`,
  traverse: ({push}) => ({
    Program(program) {
      const table = bindingsOf(program);

      for (const binding of table.bindings) {
        const {kind, name} = binding;

        if (
          (kind !== 'type' && kind !== 'interface') ||
          binding.isExported ||
          binding.declarations.some((other) => other.kind !== kind)
        )
          continue;

        if (!isOnlyUsedByItself(program, binding) || table.hasHiddenUse(binding) || ASSERTION.test(name)) continue;

        const declarations = binding.declarations.map(({node}) => pathTo(program, node));
        const path = declarations[0]!;

        if (!isFragment(path) && !isTypeTest(path)) push({path, name, declarations});
      }
    },
  }),
  risk: ({path, declarations}) => removalRisk(path, declarations.map(nodeOf)),
  touches: ({path, declarations}) => removalTouches(path, declarations.map(nodeOf)),
  alsoReportedAt: ({declarations}) => declarations,
  fix: ({declarations}) => declarations.toReversed().forEach(removeStatement),
});
