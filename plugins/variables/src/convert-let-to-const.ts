import {defineTraverser} from '@coppice/engine';
import {isFragment} from '@coppice/analysis';
import {foundAt, isInitialised, listNames, statementsOfKind, type Found} from './constants.ts';
import {MAY_NARROW, narrowsAsConst} from './narrowing.ts';

export const convertLetToConst = defineTraverser<Found>({
  meta: {
    description: 'Change `let` to `const` for a variable that is never reassigned',
    why: 'A reader then knows the value without searching for assignments.',
    fix: {safety: 'safe', reason: 'No assignment, `eval`, template or other script can reach any of its names.'},
    needs: ['let'],
    equivalents: {eslint: ['prefer-const'], biome: ['style/useConst']},
    examples: [
      {before: 'let limit = 10;\nexport default limit;\n', after: 'const limit = 10;\nexport default limit;\n'},
      {before: 'for (let item of items) show(item);\n', after: 'for (const item of items) show(item);\n'},
      {valid: 'let count = 0;\nexport const next = () => ++count;\n'},
    ],
  },
  report: ({bindings}) =>
    `Use 'const' for ${listNames(bindings)}: nothing assigns to ${bindings.length > 1 ? 'them' : 'it'}`,
  traverse: ({push}) => ({
    Program(program) {
      if (isFragment(program)) return;

      for (const declared of statementsOfKind(program, 'let')) {
        if (!declared.bindings.every(({isConstant}) => isConstant)) continue;

        const found = foundAt(program, declared);

        if (found.path.key !== 'init' && isInitialised(found.path)) push(found);
      }
    },
  }),
  risk: (found) => (narrowsAsConst(found) ? MAY_NARROW : undefined),
  // The values are left out, so that the functions in them can be fixed in the same pass.
  touches: ({path}) => path.node.declarations.map(({id}) => id),
  fix({path}) {
    path.node.kind = 'const';
  },
});
