import {defineScanner} from '@coppice/engine';
import {treeOf} from '@coppice/filesystem';
import {ownFilesOf, projectOf, toPath} from '@coppice/operator-references';
import {relativePath} from '@coppice/paths';
import type {Link} from '@coppice/project';
import {findCycles} from '@coppice/project/structure';
import type {NodePath} from '@coppice/syntax';
import {NO_FIX, Reporter, reporting, type ImportFinding} from './finding.ts';

const CYCLE = {'a.js': `import './b.js';\n`, 'b.js': `import './a.js';\n`};
const MOST_STEPS = 30;

/** Markup and style sheets are no part of a cycle of modules. */
const MODULE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/i;

function describe(names: readonly string[]): string {
  const rest = names.length > MOST_STEPS ? [`${names.length - MOST_STEPS} more`] : [];

  return `Import cycle: ${[...names.slice(0, MOST_STEPS), ...rest, names[0]].join(' -> ')}`;
}

export const cycles = defineScanner<NodePath, ImportFinding>({
  ...reporting,
  meta: {
    description: 'Report import cycles',
    why: 'One file of a cycle runs before its imports are initialised, and which one depends on the entry point.',
    fix: NO_FIX,
    optIn: true,
    equivalents: {eslint: ['no-cycle']},
    examples: [
      {before: CYCLE, after: CYCLE},
      {valid: {...CYCLE, 'b.js': `export const load = () => import('./a.js');\n`}},
      {valid: {'a.ts': `import './b';\nexport type A = 1;\n`, 'b.ts': `import type {A} from './a';\n`}},
    ],
  },
  scan(root, context) {
    const tree = treeOf(root);
    const reporter = new Reporter(tree, context);
    const files = ownFilesOf(tree).filter((path) => MODULE.test(path));
    const nameOf = (path: string): string => relativePath(toPath(tree.root.name), path);

    // A component imports itself to show a tree.
    const isRecursive = ({from, targets}: Link): boolean =>
      targets[0] === from && /\.(?:vue|svelte|astro)$/i.test(from);
    const counts = (link: Link): boolean =>
      !isRecursive(link) && !reporter.isSilenced(link.from, reporter.positionOf(link));

    for (const group of findCycles(projectOf(tree), files, counts)) {
      for (const cycle of group.cycles) {
        const {link} = cycle[0]!;

        reporter.report(link.from, reporter.positionOf(link), describe(cycle.map((edge) => nameOf(edge.link.from))));
      }

      if (!group.isComplete)
        tree.host?.note?.(
          `${nameOf(group.files[0]!)} is one of ${group.files.length} files that all load each other. ` +
            `Only ${group.cycles.length} of their cycles are listed.`,
        );
    }
  },
});
