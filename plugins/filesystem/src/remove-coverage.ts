import {defineScanner, adjustedList, stringsOption} from '@coppice/engine';
import {baseOf} from '@coppice/paths';
import {childOf, createMaskTest, entryOf, isTracked, type Entry} from '@coppice/filesystem';
import {isSourceFile} from '@coppice/syntax/text';
import {toPath, TreeView} from '@coppice/operator-references';
import {removeFiles} from '@coppice/operator-remove-files';

const REPORTS = /^(?:lcov\.info|lcov-report|clover\.xml|cobertura-coverage\.xml|coverage-.+\.json)$/;

/** The scripts of Istanbul's HTML report. */
const REPORT_SCRIPTS = new Set(['block-navigation.js', 'prettify.js', 'sorter.js']);

/** An insurer's `src/coverage` has the same name as a test report. */
function isReport(folder: Entry, view: TreeView): boolean {
  const names = view.list(toPath(folder.name));
  const isBesideManifest = folder.parent === folder.tree.root || childOf(folder.parent!, 'package.json') !== undefined;

  if (names.some((name) => isSourceFile(name) && !REPORT_SCRIPTS.has(name))) return false;

  return isBesideManifest || names.some((name) => REPORTS.test(name) || REPORT_SCRIPTS.has(name));
}

export const removeCoverage = defineScanner({
  ...removeFiles(),
  meta: {
    description: 'Remove coverage reports',
    why: 'They are large and soon stale, and the next test run makes them again.',
    fix: {safety: 'safe', reason: 'A folder stays if git tracks anything in it, or if it looks like source code.'},
    options: {names: 'More masks. Files that match them are always removed.', dismiss: 'Masks to leave out.'},
    examples: [
      {before: ['.nyc_output/1.json', 'a.js', 'coverage/lcov.info'], after: ['a.js']},
      {valid: ['coverage/policy.js', 'docs/coverage/terms.md']},
    ],
  },
  scan(root, {push, trackFile, options}) {
    const isNamed = createMaskTest(stringsOption(options, 'names'));
    const view = new TreeView(entryOf(root).tree);

    const isJunk = (entry: Entry): boolean =>
      entry.isDirectory && !isTracked(entry) && (baseOf(entry.name) !== 'coverage' || isReport(entry, view));

    for (const file of trackFile(root, adjustedList(['coverage', '.nyc_output'], options, 'names'))) {
      const entry = entryOf(file);

      if (entry.parent && (isNamed(entry.name) || isJunk(entry))) push(file);
    }
  },
});
