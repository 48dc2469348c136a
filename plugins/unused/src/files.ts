import {defineScanner} from '@coppice/engine';
import {getParentDirectory, removeEmptyDirectory, removeFile} from '@coppice/filesystem';
import type {NodePath} from '@coppice/syntax';
import {application, scannerFor, type InRound} from './scanner.ts';

const LIVE = {'cart.js': '', 'main.js': `import './cart.js';\n`};

export const files = defineScanner<NodePath, InRound>({
  ...scannerFor('files'),
  meta: {
    description: 'Remove source files that no entry point reaches',
    why: 'They are read, searched and kept up to date, and never run.',
    fix: {
      safety: 'safe',
      reason: 'A file stays if anything may load it. Removing a file that git does not track needs `--unsafe`.',
    },
    likelyBug: true,
    optIn: true,
    examples: [{before: application({...LIVE, 'old.js': ''}), after: application(LIVE)}, {valid: application(LIVE)}],
  },
  risk: (_file, {finding}) => finding.risk,
  fix(file) {
    const folder = getParentDirectory(file)!;

    removeFile(file);
    removeEmptyDirectory(folder);
  },
});
