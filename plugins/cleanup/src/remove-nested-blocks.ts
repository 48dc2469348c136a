import {defineTraverser} from '@coppice/engine';
import {commentBefore, holdsComments, pathTo, isBlockScoped, isFragment, isLostObject} from '@coppice/analysis';
import type {Node, NodePath, types} from '@coppice/syntax';

type Outer = types.BlockStatement | types.Program;

const isBlock = (node: Node): node is types.BlockStatement => node.type === 'BlockStatement';

export const removeNestedBlocks = defineTraverser<NodePath<types.BlockStatement>>({
  meta: {
    description: 'Remove standalone blocks that declare nothing',
    why: 'They add a level of indentation and nothing else.',
    fix: {safety: 'safe', reason: 'The block declares nothing of its own.'},
    equivalents: {eslint: ['no-lone-blocks'], biome: ['complexity/noUselessLoneBlockStatements']},
    examples: [
      {before: 'function run() {\n  {\n    start();\n  }\n}\n', after: 'function run() {\n  start();\n}\n'},
      {valid: '{\n  const port = 80;\n  listen(port);\n}\n'},
    ],
  },
  report: () => 'These braces change nothing',
  traverse: ({push}) => ({
    'BlockStatement|Program': {
      when: (node) => (node as Outer).body.some(isBlock),
      enter(outer) {
        const [block, another] = (outer.node as Outer).body.filter(isBlock);

        // Blocks in a row, and a block with a comment, are sections that the author set apart.
        if (another || block!.body.length === 0 || block!.body.some(isBlockScoped) || isFragment(outer)) return;

        const path = pathTo(outer, block!);

        if (!commentBefore(path) && !holdsComments(path) && !isLostObject(path)) push(path);
      },
    },
  }),
  fix({container, node}) {
    const siblings = container as Node[];

    siblings.splice(siblings.indexOf(node), 1, ...node.body);
  },
});
