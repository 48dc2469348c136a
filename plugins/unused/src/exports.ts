import {defineScanner} from '@coppice/engine';
import type {NodePath} from '@coppice/syntax';
import {application, scannerFor, type InRound} from './scanner.ts';

const ADD = 'export const add = (a, b) => a + b;\n';

const withCart = (code: string): Record<string, string> =>
  application({'cart.js': code, 'main.js': `import {add} from './cart.js';\nadd(1, 2);\n`});

export const unusedExports = defineScanner<NodePath, InRound>({
  ...scannerFor('exports'),
  meta: {
    description: 'Remove exports that nothing imports, with the code that only they need',
    why: 'An export hides dead code from every check that sees one file at a time.',
    fix: {safety: 'safe', reason: 'A declaration or an import that may have a side effect stays.'},
    optIn: true,
    options: {ignore: 'Names of exports to keep. `*` matches any text.'},
    equivalents: {eslint: ['no-unused-modules']},
    examples: [
      {before: withCart(`const RATE = 0.2;\n${ADD}export const tax = (net) => net * RATE;\n`), after: withCart(ADD)},
      {before: withCart(`${ADD}export const timer = start();\n`), after: withCart(`${ADD}const timer = start();\n`)},
      {valid: withCart(ADD)},
    ],
  },
  fix: (_file, {round}) => round.removeExports(),
});
