import {defineScanner} from '@coppice/engine';
import {treeOf} from '@coppice/filesystem';
import {ownFilesOf, projectOf, toPath} from '@coppice/operator-references';
import {findBrokenBoundaries, readBoundaries} from '@coppice/project/structure';
import type {NodePath} from '@coppice/syntax';
import {NO_FIX, Reporter, reporting, type ImportFinding} from './finding.ts';

const options = {forbid: [{from: 'ui/**', to: 'db/**'}]};
const BROKEN = {'db/users.js': '', 'ui/list.js': `import '../db/users.js';\n`};

export const boundaries = defineScanner<NodePath, ImportFinding>({
  ...reporting,
  meta: {
    description: 'Report imports that cross a boundary of the project',
    why: 'Layers stay separate only if something checks their imports.',
    fix: NO_FIX,
    optIn: true,
    options: {
      forbid:
        'A list of `{"from": glob, "to": glob}`. Each may be a list, with `!glob` for exceptions. `to` also takes the name of a package.',
    },
    equivalents: {eslint: ['no-restricted-paths']},
    examples: [
      {options, before: BROKEN, after: BROKEN},
      {options, valid: {'db/users.js': `import '../ui/list.js';\n`, 'ui/list.js': ''}},
    ],
  },
  scan(root, context) {
    const tree = treeOf(root);
    const reporter = new Reporter(tree, context);
    const forbidden = readBoundaries(context.options.forbid);
    const folder = context.run.settings?.folderOf(context.name) ?? toPath(tree.root.name);

    if (forbidden.length === 0) tree.host?.note?.(`${context.name} checks nothing until its option "forbid" is set.`);

    for (const {link, boundary} of findBrokenBoundaries(projectOf(tree), ownFilesOf(tree), forbidden, folder)) {
      const [from, to] = [boundary.from, boundary.to].map((globs) => globs.join(', '));
      const message = `'${link.reference.specifier}' crosses a boundary: ${from} may not import ${to}`;

      reporter.report(link.from, reporter.positionOf(link), message);
    }
  },
});
