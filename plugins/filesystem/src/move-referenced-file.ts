import {defineScanner, stringOption} from '@coppice/engine';
import {createNestedDirectory, getFilename, moveFile, treeOf} from '@coppice/filesystem';
import {joinName, parentOf, withoutTrailingSlash} from '@coppice/paths';
import {keepReferences} from '@coppice/operator-references';
import type {NodePath} from '@coppice/syntax';
import {RENAME_RISK} from './renames.ts';

export const moveReferencedFile = defineScanner<NodePath, {target: string}>({
  meta: {
    description: 'Move a file to another folder, and update what imports it',
    why: 'A move that is in the configuration can be repeated in every checkout.',
    fix: RENAME_RISK,
    optIn: true,
    options: {
      name: 'The mask of the files to move.',
      directory: 'The folder to move them to, from the root of the project.',
    },
    examples: [
      {
        before: {'a.js': '', 'main.js': `import './a.js';\n`},
        after: {'lib/a.js': '', 'main.js': `import './lib/a.js';\n`},
        options: {name: 'a.js', directory: 'lib'},
      },
    ],
  },
  report: (file, {target}) => `Move '${getFilename(file)}' to '${target}'`,
  fix: (file, {target}) => moveFile(file, createNestedDirectory(file, target)),
  scan(root, {push, trackFile, options}) {
    const [name, directory] = [stringOption(options, 'name'), stringOption(options, 'directory')];

    if (!name || !directory) return;

    const target = withoutTrailingSlash(joinName(getFilename(root), directory.replace(/^\.?(?:\/|$)/, '')));

    keepReferences(treeOf(root));

    for (const file of trackFile(root, name)) if (parentOf(getFilename(file)) !== target) push(file, {target});
  },
});
