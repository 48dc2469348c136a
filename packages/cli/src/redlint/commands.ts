import type {Command} from './flags.ts';

interface CommandEntry {
  describe: string;
  /** Its arguments, for the help. A command without this takes none. */
  usage?: string;
  /** The menu leaves out what needs arguments. */
  needsArguments?: true;
  /** It changes no file of the project. */
  onlyLooks?: true;
  /** It has findings, so it takes `--since` and the flags of the baseline. */
  hasFindings?: true;
  load(): Promise<Command>;
}

export const COMMANDS: ReadonlyMap<string, CommandEntry> = new Map(
  Object.entries<CommandEntry>({
    'scan': {
      describe: 'Report what is wrong with the files',
      usage: '[paths]',
      onlyLooks: true,
      hasFindings: true,
      load: async () => (await import('./lint.ts')).scan,
    },
    'fix': {
      describe: 'Apply the safe fixes',
      usage: '[paths]',
      hasFindings: true,
      load: async () => (await import('./lint.ts')).fix,
    },
    'undo': {
      describe: 'Revert the last run that changed files',
      load: async () => async (invocation) =>
        (await import('../modes/undo.ts')).undoAndTell(invocation, 'redlint undo --force'),
    },
    'why': {
      describe: 'Show why something is in use, or why it is not',
      usage: '<file | file#export | package>',
      needsArguments: true,
      onlyLooks: true,
      load: async () => (await import('./why.ts')).why,
    },
    'graph': {
      describe: 'Write the import graph, with -f json, mermaid, dot or html',
      usage: '[paths]',
      needsArguments: true,
      onlyLooks: true,
      load: async () => (await import('./graph.ts')).graph,
    },
    'move': {
      describe: 'Move a file or a folder, and update what refers to it',
      usage: '<from> <to>',
      needsArguments: true,
      load: async () => (await import('./move.ts')).move,
    },
    'rename-export': {
      describe: 'Rename an export, and update the code that uses it',
      usage: '<file> <old> <new>',
      needsArguments: true,
      load: async () => (await import('./refactor.ts')).renameExport,
    },
    'move-export': {
      describe: 'Move an export to another file, with what it needs',
      usage: '<file> <name> <to-file>',
      needsArguments: true,
      load: async () => (await import('./refactor.ts')).moveExport,
    },
    'edit': {describe: 'Rename files in $EDITOR', load: async () => (await import('./edit.ts')).edit},
    'rename': {
      describe: 'Use .jsx for files with JSX, or .js for files without',
      usage: '[js jsx | jsx js]',
      load: async () => (await import('./rename.ts')).rename,
    },
    'convert': {
      describe: 'Convert data between js, json, yaml and toml',
      usage: '[<file> <format>]',
      load: async () => (await import('./convert.ts')).convert,
    },
    'generate': {
      describe: 'Save the tree as .filesystem.json',
      load: async () => (await import('./save.ts')).generate,
    },
    'generate:simple': {
      describe: 'Save the tree as a flat list in .filesystem.json',
      load: async () => (await import('./save.ts')).generateSimple,
    },
    'pack': {
      describe: 'Save the files with their content as filesystem.red',
      load: async () => (await import('./save.ts')).pack,
    },
    'extract': {
      describe: 'Unpack filesystem.red, or a pack on standard input',
      load: async () => (await import('./extract.ts')).extract,
    },
    'view': {
      describe: 'Show the files in a saved tree, a pack or a fixture',
      usage: '<file>',
      needsArguments: true,
      onlyLooks: true,
      load: async () => (await import('./view.ts')).view,
    },
    'test': {
      describe: 'Run index.js on the fixtures that index.spec.js names',
      onlyLooks: true,
      load: async () => (await import('./fixtures.ts')).test,
    },
  }),
);
