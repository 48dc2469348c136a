interface FlagBase {
  describe: string;
  short?: string;
  /** Its section in `--help`. */
  group: 'Fixing' | 'Rules' | 'Files' | 'Output' | 'Running' | 'Tools';
  /** Accepted for Putout's sake, and left out of `--help`. */
  hidden?: true;
}

/** `count` is a whole number above 0, and a `list` flag may be repeated. `value` names the argument in `--help`. */
export type Flag = FlagBase & ({type: 'boolean'} | {type: 'string' | 'count' | 'list'; value: string});

/** The flags of `putout`. The parser, the type `Flags` and `--help` all come from this table. */
export const FLAGS = {
  'fix': {type: 'boolean', group: 'Fixing', describe: 'Apply the safe fixes'},
  'unsafe': {type: 'boolean', group: 'Fixing', describe: 'Also report and fix what can change behaviour'},
  'dry-run': {type: 'boolean', group: 'Fixing', describe: 'Print the fixes as a diff, and write nothing'},
  'fix-count': {type: 'count', value: 'N', group: 'Fixing', describe: 'The most passes over a file (10)'},

  'transform': {type: 'list', short: 't', value: `'FROM -> TO'`, group: 'Rules', describe: 'Add a rule; an empty TO removes the match'},
  'plugins': {type: 'list', value: 'A,B', group: 'Rules', describe: 'Add plugins by name, or as import:PATH'},
  'rulesdir': {type: 'list', value: 'DIR', group: 'Rules', describe: 'Add each file in a folder as a plugin'},
  'no-config': {type: 'boolean', group: 'Rules', describe: 'Run only the rules given on the command line'},
  'untrusted': {type: 'boolean', group: 'Rules', describe: 'Run no code that the configuration names, and use no cache'},

  'format': {type: 'string', short: 'f', value: 'NAME', group: 'Output', describe: 'The format of the report'},
  'debug': {type: 'boolean', group: 'Output', describe: 'Show the stack of each error'},
  'raw': {type: 'boolean', group: 'Output', hidden: true, describe: 'The same as --debug'},

  'no-cache': {type: 'boolean', group: 'Running', describe: 'Neither read nor write the cache'},
  'fresh': {type: 'boolean', group: 'Running', describe: 'Lint every file, and renew the cache'},
  'no-worker': {type: 'boolean', group: 'Running', describe: 'Lint on the main thread only'},
  'workers': {type: 'count', value: 'N', group: 'Running', describe: 'Lint on N worker threads, whatever the size of the run'},
  'no-prefilter': {type: 'boolean', group: 'Running', describe: 'Parse even a file that no rule could match'},
  'no-ci': {type: 'boolean', group: 'Running', hidden: true, describe: 'No effect: a run is the same in CI'},
  'flow': {type: 'boolean', group: 'Running', hidden: true, describe: 'No effect: a file is Flow when it says @flow'},

  'find': {type: 'string', value: 'PATTERN', group: 'Tools', describe: 'Search by structure, and show what each placeholder matched'},
  'ast': {type: 'string', value: 'FILE', group: 'Tools', describe: 'Show the syntax tree of a file'},
  'new-rule': {type: 'string', value: 'NAME', group: 'Tools', describe: 'Write a rule and its test into rules/, or the --rulesdir'},
  'kind': {type: 'string', value: 'KIND', group: 'Tools', describe: 'For --new-rule: replacer (the default), traverser or scanner'},
  'help': {type: 'boolean', short: 'h', group: 'Tools', describe: 'Show this help'},
  'version': {type: 'boolean', short: 'v', group: 'Tools', describe: 'Show the version'},
} as const satisfies Record<string, Flag>;

interface Values {
  boolean: true;
  string: string;
  count: number;
  list: string[];
}

export type ValuesOf<Table extends Record<string, Flag>> = {-readonly [Name in keyof Table]?: Values[Table[Name]['type']]};

export type Flags = ValuesOf<typeof FLAGS>;
