import {defineTraverser} from '@coppice/engine';
import {isCapturedInLoop, isInLoop, mayRunBefore} from '@coppice/analysis';
import type {Binding} from '@coppice/syntax';
import {foundAt, isInitialised, listNames, statementsOfKind, type Found} from './constants.ts';
import {MAY_NARROW, narrowsAsConst, narrowsInClosures} from './narrowing.ts';
import {globalRisk} from './unused.ts';

// A CommonJS file is the body of a function with these parameters, which only `var` may declare again.
const ONLY_FOR_VAR = new Set(['let', 'arguments', 'exports', 'require', 'module', '__filename', '__dirname']);

function fitsItsBlock(binding: Binding): boolean {
  const [declaration, another] = binding.declarations;
  const {scope} = declaration!;

  return (
    !another &&
    !binding.isOpaque &&
    !ONLY_FOR_VAR.has(binding.name) &&
    !isCapturedInLoop(binding) &&
    binding.references.every((use) => scope.contains(use.scope) && !mayRunBefore(use, declaration!))
  );
}

function canBeLet({path, bindings}: Found): boolean {
  const isLoopHead = path.key === 'init' || path.key === 'left';

  if ((!path.inList && !isLoopHead && path.key !== 'declaration') || path.parent.type === 'SwitchCase') return false;

  if (path.key === 'left' && path.node.declarations[0]!.init) return false;

  // Without a value, a `var` in a loop keeps the one from the round before.
  return isInitialised(path) || !isInLoop(bindings[0]!.declarations[0]!.scope);
}

const canBeConst = (found: Found): boolean =>
  found.path.key !== 'init' &&
  isInitialised(found.path) &&
  found.bindings.every(({isConstant}) => isConstant) &&
  !narrowsAsConst(found);

export const convertVarToLet = defineTraverser<Found & {kind: 'let' | 'const'}>({
  meta: {
    description: 'Declare with `let` or `const` in place of `var`',
    why: 'A block-scoped variable cannot be read before its declaration or leak out of a loop.',
    fix: {
      safety: 'safe',
      reason:
        'Each name is declared once, and used only inside its block, ' +
        'after its declaration and by no closure in a loop.',
    },
    modern: true,
    writes: ['es2015-syntax'],
    needs: ['var'],
    equivalents: {eslint: ['no-var'], biome: ['suspicious/noVar']},
    examples: [
      {
        before: 'function sum(all) {\n  var total = 0;\n  for (var n of all) total += n;\n  return total;\n}\n',
        after: 'function sum(all) {\n  let total = 0;\n  for (const n of all) total += n;\n  return total;\n}\n',
      },
      {valid: 'function size(large) {\n  if (large) {\n    var label = 1;\n  }\n  return label;\n}\n'},
    ],
  },
  report: ({kind, bindings}) => `Use '${kind}' for ${listNames(bindings)}`,
  traverse: ({push}) => ({
    Program(program) {
      for (const declared of statementsOfKind(program, 'var')) {
        const found = declared.bindings.every(fitsItsBlock) && foundAt(program, declared);

        if (found && canBeLet(found)) push({...found, kind: canBeConst(found) ? 'const' : 'let'});
      }
    },
  }),
  risk({path, bindings}) {
    if (bindings.some(({isExported}) => isExported))
      return 'A module that imports it in a cycle may read it too early.';

    if (bindings.some((binding) => narrowsInClosures(path, binding))) return MAY_NARROW;

    return globalRisk(path, bindings[0]!);
  },
  touches: ({path}) => path.node.declarations.map(({id}) => id),
  fix({path, kind}) {
    path.node.kind = kind;
  },
});
