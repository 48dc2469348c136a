import {defineTraverser} from '@coppice/engine';
import {pathTo, isFragment} from '@coppice/analysis';
import {isNativeModule, someNode, sourceOf, type Node, type NodePath} from '@coppice/syntax';
import {isImport, loadsModule, removeAll, type Import} from './statements.ts';

interface Late {
  /** The first late import. */
  path: NodePath;
  imports: Import[];
}

const isHead = (node: Node): boolean => loadsModule(node) || node.type === 'TSImportEqualsDeclaration';

// Test runners ask for their mocks to be written above the imports that they replace.
const isMock = (node: Node): boolean =>
  node.type === 'MemberExpression' && node.object.type === 'Identifier' && /^(?:jest|vi|mock)$/.test(node.object.name);

export const declareImportsFirst = defineTraverser<Late>({
  meta: {
    description: 'Put imports above the other statements',
    why: 'Imports run first wherever they are written, so a late one misleads about the order.',
    fix: {safety: 'safe', reason: 'The file is a native ES module, and the modules load in the same order.'},
    needs: ['import'],
    equivalents: {eslint: ['first'], biome: ['style/useImportsFirst']},
    examples: [
      {
        filename: 'main.mjs',
        before: `start();\nimport cart from './cart.js';\n`,
        after: `import cart from './cart.js';\nstart();\n`,
      },
      {filename: 'main.mjs', valid: `vi.mock('./cart.js');\nimport cart from './cart.js';\n`},
    ],
  },
  report: () => 'Move this import above the other statements',
  traverse: ({push}) => ({
    Program(program) {
      const {body} = program.node;
      const start = body.findIndex((node) => !isHead(node));
      const region = start < 0 ? [] : body.slice(start, body.findLastIndex(isImport) + 1);
      const imports = region.filter(isImport);

      if (!imports[0] || isFragment(program)) return;

      const path = pathTo(program, imports[0]);
      const mustStay = region.some((node) => !isImport(node) && (loadsModule(node) || someNode(node, isMock)));

      if (!mustStay) push({path, imports});
    },
  }),
  risk: ({path}) =>
    isNativeModule(sourceOf(path)?.options) ? undefined : 'A compiler to CommonJS may run imports where they stand.',
  touches: ({path}) => (path.container as Node[]).filter(isHead),
  alsoReportedAt: ({imports}) => imports,
  fix({path, imports}) {
    const body = path.container as Node[];

    removeAll(body, imports);

    const start = body.findIndex((node) => !isHead(node));

    body.splice(start < 0 ? body.length : start, 0, ...imports);
  },
});
