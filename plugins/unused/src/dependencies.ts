import {defineScanner} from '@coppice/engine';
import {readFileContent, writeFileContent} from '@coppice/filesystem';
import {removeValue} from '@coppice/json';
import type {NodePath} from '@coppice/syntax';
import {application, scannerFor, type InRound} from './scanner.ts';

const declaring = (list: string): Record<string, string> =>
  application(
    {'main.js': `import 'chalk';\n`, 'node_modules/chalk/package.json': '{"name": "chalk"}\n'},
    `, "dependencies": {${list}}`,
  );

export const dependencies = defineScanner<NodePath, InRound>({
  ...scannerFor('dependencies'),
  meta: {
    description: 'Remove dependencies that nothing uses',
    why: 'Each is installed, audited and updated for nothing.',
    fix: {safety: 'safe', reason: 'A package stays if an import, a script, a setting or another package needs it.'},
    optIn: true,
    options: {ignore: 'Names of packages to keep. `*` matches any text.'},
    examples: [
      {before: declaring('"chalk": "5", "left-pad": "1"'), after: declaring('"chalk": "5"')},
      {valid: declaring('"chalk": "5"')},
    ],
  },
  fix(file, {finding: {field, name}}) {
    writeFileContent(file, removeValue(readFileContent(file), [field!, name]));
  },
});
