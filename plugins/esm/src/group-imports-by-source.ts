import {isBuiltin} from 'node:module';
import {defineTraverser} from '@coppice/engine';
import {pathTo} from '@coppice/analysis';
import type {Node, NodePath} from '@coppice/syntax';
import {isImport, type Import} from './statements.ts';

function groupOf({source: {value}}: Import): number {
  if (isBuiltin(value)) return 0;

  return value.startsWith('.') ? 3 : value.startsWith('#') ? 2 : 1;
}

/** An import without names is there for its effect, so nothing moves past it. */
function runsOf(body: readonly Node[]): Import[][] {
  const runs: Import[][] = [[]];

  for (const node of body) {
    if (isImport(node) && node.specifiers.length > 0) runs.at(-1)!.push(node);
    else if (runs.at(-1)!.length > 0) runs.push([]);
  }

  return runs;
}

export const groupImportsBySource = defineTraverser<{path: NodePath; run: Import[]}>({
  meta: {
    description: 'Order imports: built-in modules, packages, `#` names, then relative paths',
    why: "A file's outside dependencies can then be read at a glance.",
    fix: {safety: 'unsafe', reason: 'The modules load in a different order.'},
    needs: ['import'],
    examples: [
      {
        before: `import cart from './cart.js';\nimport React from 'react';\n`,
        after: `import React from 'react';\nimport cart from './cart.js';\n`,
        unsafe: true,
      },
    ],
  },
  report: () => 'Group the imports by where they come from',
  traverse: ({push}) => ({
    Program(program) {
      for (const run of runsOf(program.node.body)) {
        const misplaced = run.find((node, index) => index > 0 && groupOf(node) < groupOf(run[index - 1]!));

        if (misplaced) push({path: pathTo(program, misplaced), run});
      }
    },
  }),
  touches: ({run}) => run,
  fix({path, run}) {
    const body = path.container as Node[];

    body.splice(body.indexOf(run[0]!), run.length, ...run.toSorted((a, b) => groupOf(a) - groupOf(b)));
  },
});
