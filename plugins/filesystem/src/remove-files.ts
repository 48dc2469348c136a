import {defineScanner, adjustedList, stringsOption} from '@coppice/engine';
import {createMaskTest, entryOf, isTracked} from '@coppice/filesystem';
import {removeFiles as removeNamed} from '@coppice/operator-remove-files';
import type {NodePath} from '@coppice/syntax';

const JUNK = ['*.swp', '*.swo', '.DS_Store'];

export const removeFiles = defineScanner<NodePath, {isNamed: boolean}>({
  ...removeNamed(),
  meta: {
    description: 'Remove junk files left by editors and file managers',
    why: 'Such files turn up in searches, commits and packages.',
    fix: {safety: 'safe', reason: 'Only files that git does not track are removed, and never a lock file.'},
    likelyBug: true,
    options: {
      names: 'More masks. Files that match them are removed even if git tracks them.',
      dismiss: 'Masks to leave out.',
    },
    examples: [
      {before: ['.DS_Store', 'src/.a.js.swp', 'src/a.js', 'yarn.lock'], after: ['src/a.js', 'yarn.lock']},
      {before: ['a.js', 'old/a.js'], after: ['a.js'], options: {names: ['old']}},
      {valid: ['.DS_Store'], options: {dismiss: ['.DS_Store']}},
      {valid: ['levels.swp/1.json']},
    ],
  },
  risk: (file, {isNamed}) => (!isNamed && isTracked(entryOf(file)) ? 'Git tracks it.' : undefined),
  scan(root, {push, trackFile, options}) {
    const isNamed = createMaskTest(stringsOption(options, 'names'));

    for (const file of trackFile(root, adjustedList(JUNK, options, 'names'))) {
      const {name, parent, isDirectory} = entryOf(file);

      if (parent && (isNamed(name) || !isDirectory)) push(file, {isNamed: isNamed(name)});
    }
  },
});
