import {defineScanner} from '@coppice/engine';
import {createImportRule} from '@coppice/operator-references';

const importing = (specifier: string): Record<string, string> => ({'main.js': `import '${specifier}';\n`});

export const resolveImportedFile = defineScanner({
  ...createImportRule(
    'incomplete',
    ({specifier, replacement}) => `Complete the import '${specifier}' to '${replacement}'`,
  ),
  meta: {
    description: 'Add the extension or `index` file that Node needs to an import',
    why: 'For an ES module, Node adds no extension and looks for no index file.',
    fix: {
      safety: 'safe',
      reason:
        'Node could not load the import before. Imports that a bundler or tsconfig.json resolves are not changed.',
    },
    examples: [
      {before: {...importing('./reader'), 'reader.js': ''}, after: {...importing('./reader.js'), 'reader.js': ''}},
      {
        before: {...importing('./lib'), 'lib/index.js': ''},
        after: {...importing('./lib/index.js'), 'lib/index.js': ''},
      },
      {valid: {'main.js': `require('./reader');\n`, 'reader.js': ''}},
      {valid: {...importing('./reader'), 'reader.js': '', 'package.json': '{"devDependencies": {"vite": "7"}}'}},
    ],
  },
});

export const resolveOtherExtension = defineScanner({
  ...createImportRule(
    'extension',
    ({specifier, replacement}) => `Cannot find '${specifier}', but there is '${replacement}'`,
  ),
  meta: {
    description: 'Correct an import whose file exists with a different extension',
    why: 'The import fails, most likely since the file was renamed.',
    fix: {safety: 'unsafe', reason: 'The import then loads a different file than the one that it asked for.'},
    likelyBug: true,
    examples: [
      {before: {...importing('./a.mjs'), 'a.js': ''}, after: {...importing('./a.js'), 'a.js': ''}},
      {valid: {...importing('./a.mjs'), 'a.js': '', 'a.mjs': ''}},
    ],
  },
});

export const importCase = defineScanner({
  ...createImportRule(
    'case',
    ({specifier, replacement}) => `The letter case of '${specifier}' differs from the file's: '${replacement}'`,
  ),
  meta: {
    description: 'Match the letter case of an import to its file',
    why: 'Such an import works on macOS and Windows, and fails on Linux.',
    fix: {safety: 'safe', reason: 'Where the import worked, it loads the same file.'},
    examples: [
      {before: {...importing('./Lib/a.js'), 'lib/A.js': ''}, after: {...importing('./lib/A.js'), 'lib/A.js': ''}},
      {valid: {...importing('./a.js'), 'a.js': '', 'A.js': ''}},
    ],
  },
});

export const unresolvedImport = defineScanner({
  ...createImportRule('missing', ({specifier}) => `Cannot find '${specifier}'`),
  meta: {
    description: 'Report an import of a file that does not exist',
    why: 'The program fails when it reaches the import.',
    fix: {safety: 'safe', reason: 'There is no fix: only a person knows what was meant.'},
    examples: [
      {before: importing('./gone.js'), after: importing('./gone.js')},
      {valid: {'main.js': `import 'not-installed';\ntry { require('./optional'); } catch {}\n`}},
    ],
  },
});
