import {defineScanner, namesOption} from '@coppice/engine';
import {treeOf} from '@coppice/filesystem';
import {ownFilesOf, projectOf, toPath} from '@coppice/operator-references';
import {relativePath} from '@coppice/paths';
import {findUnused} from '@coppice/project/unused';
import type {NodePath} from '@coppice/syntax';
import {NO_FIX, Reporter, reporting, type ImportFinding} from './finding.ts';

const importing = (fields: string): Record<string, string> => ({
  'main.js': `import 'chalk';\n`,
  'package.json': `{"main": "main.js"${fields}}\n`,
});

export const unlisted = defineScanner<NodePath, ImportFinding>({
  ...reporting,
  meta: {
    description: 'Report imports of packages that package.json does not declare',
    why: 'Such an import works only while another dependency happens to install the package.',
    fix: NO_FIX,
    optIn: true,
    options: {ignore: 'Names of packages to leave out. `*` matches any text.'},
    equivalents: {eslint: ['no-extraneous-dependencies', 'no-extraneous-import', 'no-extraneous-require']},
    examples: [{before: importing(''), after: importing('')}, {valid: importing(', "dependencies": {"chalk": "5"}')}],
  },
  scan(root, context) {
    const tree = treeOf(root);
    const reporter = new Reporter(tree, context);
    const folder = toPath(tree.root.name);
    const isIgnored = namesOption(context.options, 'ignore');
    const search = {root: folder, files: ownFilesOf(tree), entries: context.run.settings?.entries};

    for (const {path, position, name, manifest} of findUnused(projectOf(tree), search).unlisted)
      if (!isIgnored(name))
        reporter.report(
          path,
          position,
          `'${name}' is imported, but ${relativePath(folder, manifest)} does not declare it`,
        );
  },
});
