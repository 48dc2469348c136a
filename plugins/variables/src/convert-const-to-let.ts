import {defineTraverser} from '@coppice/engine';
import {isFragment} from '@coppice/analysis';
import {bindingsOf, pathTo, type Binding, type NodePath, type Reference, type types} from '@coppice/syntax';

const isCertainWrite = ({use, isDynamic}: Reference): boolean => (use === 'write' || use === 'update') && !isDynamic;

export const convertConstToLet = defineTraverser<{path: NodePath<types.VariableDeclaration>; binding: Binding}>({
  meta: {
    description: 'Change `const` to `let` for a variable that is reassigned',
    why: 'An assignment to a constant throws a `TypeError`.',
    fix: {safety: 'unsafe', reason: 'The assignment threw before, and may itself be the mistake.'},
    likelyBug: true,
    equivalents: {eslint: ['no-const-assign'], biome: ['correctness/noConstAssign']},
    examples: [
      {before: 'const count = 0;\ncount += 1;\n', after: 'let count = 0;\ncount += 1;\n', unsafe: true},
      {valid: 'const totals = {};\ntotals.count = 1;\n'},
    ],
  },
  report: ({binding}) => `'${binding.name}' is a constant, but something assigns to it`,
  traverse: ({push}) => ({
    Program(program) {
      for (const binding of bindingsOf(program).bindings) {
        const write = binding.kind === 'const' && binding.references.find(isCertainWrite);

        if (!write || isFragment(program)) continue;

        const {statement} = binding.declarations.find(({kind}) => kind === 'const')!;

        push({path: pathTo(program, statement as types.VariableDeclaration), binding});
      }
    },
  }),
  alsoReportedAt: ({binding}) => binding.references.filter(isCertainWrite).map(({node}) => node),
  fix({path}) {
    path.node.kind = 'let';
  },
});
