import {defineScanner, type RuleMeta, type Scanner} from '@coppice/engine';
import {baseOf} from '@coppice/paths';
import {childOf, entryOf, treeOf} from '@coppice/filesystem';
import {keepReferences} from '@coppice/operator-references';
import {renameFiles, type NewName, type RenameSettings} from '@coppice/operator-rename-files';
import type {NodePath} from '@coppice/syntax';

type Renamer = Scanner<NodePath, NewName>;

export const RENAME_RISK: RuleMeta['fix'] = {
  safety: 'unsafe',
  reason:
    'Imports, tsconfig.json and package.json are updated, but computed paths and other projects that import the file are not.',
};

function defineRenamer(settings: RenameSettings, meta: Omit<RuleMeta, 'fix'>): Renamer {
  const {report, fix, scan} = renameFiles(settings);
  const isFree = (file: NodePath, {renamed}: NewName): boolean => !childOf(entryOf(file).parent!, baseOf(renamed));

  return defineScanner<NodePath, NewName>({
    meta: {...meta, fix: RENAME_RISK},
    report: (file, context) => report(file, context) + (isFree(file, context) ? '' : ', but that name is taken'),
    canFix: isFree,
    fix,
    scan(root, context) {
      keepReferences(treeOf(root));
      scan(root, context);
    },
  });
}

function toPlainExtension(from: string, to: string, type: 'module' | 'commonjs'): Renamer {
  const manifest = (value: string): Record<string, string> => ({'package.json': `{"type": "${value}"}\n`});

  return defineRenamer(
    {type, mask: `*${from}`, rename: (name) => name.slice(0, -from.length) + to},
    {
      description: `Rename \`*${from}\` to \`*${to}\` in a package of type \`${type}\``,
      why: "The package's `type` already gives the module format.",
      examples: [
        {before: {...manifest(type), [`a${from}`]: ''}, after: {...manifest(type), [`a${to}`]: ''}},
        {valid: {...manifest(type === 'module' ? 'commonjs' : 'module'), [`a${from}`]: ''}},
      ],
    },
  );
}

export const renameCjsToJs = toPlainExtension('.cjs', '.js', 'commonjs');
export const renameMjsToJs = toPlainExtension('.mjs', '.js', 'module');
export const renameCtsToTs = toPlainExtension('.cts', '.ts', 'commonjs');
export const renameMtsToTs = toPlainExtension('.mts', '.ts', 'module');

const renameTests = (from: string, to: string): Renamer =>
  defineRenamer(
    {mask: `*.${from}.*`, from: `.${from}.`, to: `.${to}.`},
    {
      description: `Rename \`*.${from}.*\` to \`*.${to}.*\``,
      why: 'With one name for all tests, one glob finds them.',
      optIn: true,
      examples: [{before: [`a.${from}.js`], after: [`a.${to}.js`]}, {valid: [`${from}.js`]}],
    },
  );

export const renameSpecToTest = renameTests('spec', 'test');
export const renameTestToSpec = renameTests('test', 'spec');

const BY_OPTIONS = {
  why: 'A rename that is in the configuration can be repeated in every checkout.',
  optIn: true,
  options: {
    from: 'The text to replace in the base name.',
    to: 'What replaces it.',
    mask: 'The files to rename; `from` by default.',
    near: 'Rename only if this file is in the same folder.',
  },
};

export const renameFile = defineRenamer(
  {},
  {
    ...BY_OPTIONS,
    description: 'Rename the files that match a mask',
    examples: [
      {before: ['htm/a.htm'], after: ['htm/a.html'], options: {mask: '*.htm', from: '.htm', to: '.html'}},
      {valid: ['docs/readme.md'], options: {from: 'readme.md', to: 'README.md', near: 'package.json'}},
    ],
  },
);

export const renameReferencedFile = defineRenamer(
  {},
  {
    ...BY_OPTIONS,
    description: 'Rename a file, and update what imports it',
    examples: [
      {
        before: {'a.js': '', 'main.js': `import './a.js';\n`},
        after: {'b.js': '', 'main.js': `import './b.js';\n`},
        options: {from: 'a.js', to: 'b.js'},
      },
    ],
  },
);
