import {defineTraverser} from '@coppice/engine';
import {removeStatement} from '@coppice/analysis';

export const removeDebugger = defineTraverser({
  meta: {
    description: 'Remove `debugger` statements',
    why: 'A forgotten `debugger` pauses the program for anyone who has the developer tools open.',
    fix: {safety: 'safe'},
    needs: ['debugger'],
    equivalents: {eslint: ['no-debugger'], biome: ['suspicious/noDebugger']},
    examples: [
      {before: 'load();\ndebugger;\nshow();\n', after: 'load();\nshow();\n'},
      {before: 'while (poll()) debugger;\n', after: 'while (poll()) {}\n'},
    ],
  },
  report: () => `Avoid 'debugger' statement`,
  traverse: ({push}) => ({
    DebuggerStatement(path) {
      push(path);
    },
  }),
  fix: removeStatement,
});
