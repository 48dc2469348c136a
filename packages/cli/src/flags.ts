interface FlagBase {
  describe: string;
  short?: string;
  /** Its section in `--help`. */
  group: 'Fixing' | 'Rules' | 'Files' | 'Output' | 'Running' | 'Tools';
  /** Accepted for Putout's sake, and left out of `--help`. */
  hidden?: true;
  /** The value is one of these, or left out. It is then empty. */
  choices?: readonly string[];
  /** An empty value has a meaning. */
  mayBeEmpty?: true;
  mayBeZero?: true;
  /** The value may be left out, before another flag or at the end. It is then empty. */
  isOptional?: true;
}

/** `count` is a whole number above 0, and a `list` flag may be repeated. `value` names the argument in `--help`. */
export type Flag = FlagBase & ({type: 'boolean'} | {type: 'string' | 'count' | 'list'; value: string});

/** The flags of `putout`. The parser, the type `Flags` and `--help` all come from this table. */
export const FLAGS = {
  'fix': {type: 'boolean', group: 'Fixing', describe: 'Apply the safe fixes'},
  'unsafe': {type: 'boolean', group: 'Fixing', describe: 'Also use the rules whose fixes can change behaviour'},
  'dry-run': {type: 'boolean', group: 'Fixing', describe: 'Print the fixes as a diff, and write nothing'},
  'interactive': {type: 'boolean', short: 'i', group: 'Fixing', describe: 'With --fix, show each fix and ask'},
  'verify': {
    type: 'string',
    value: 'COMMAND',
    group: 'Fixing',
    describe: 'Keep only the changes with which this command still passes',
  },
  'verify-timeout': {
    type: 'count',
    value: 'SECONDS',
    group: 'Fixing',
    describe: 'Time limit for each run of the --verify command (default 600)',
  },
  'verify-runs': {
    type: 'count',
    value: 'N',
    group: 'Fixing',
    describe: 'Maximum number of runs of the --verify command (default 40)',
  },
  'migrate': {
    type: 'string',
    value: '[RECIPE]',
    isOptional: true,
    group: 'Fixing',
    describe: 'Run a migration: a name such as esm, a file or a package. Without RECIPE, list them',
  },
  'convert-mocked': {
    type: 'boolean',
    group: 'Fixing',
    describe: 'With --migrate esm, also convert files that tests mock',
  },
  'reformat': {
    type: 'string',
    value: '[STYLE]',
    choices: ['putout', 'prettier'],
    group: 'Fixing',
    describe: 'Check the formatting against a style, putout or prettier; --fix rewrites the files',
  },
  'undo': {type: 'boolean', group: 'Fixing', describe: 'Revert the last run that changed files'},
  'list': {type: 'boolean', group: 'Fixing', describe: 'With --undo, show the runs that can be undone'},
  'force': {
    type: 'boolean',
    group: 'Fixing',
    describe: 'With --undo, skip the files that were edited since and restore the rest',
  },
  'fix-count': {
    type: 'count',
    value: 'N',
    group: 'Fixing',
    describe: 'Maximum number of fix passes over a file (default 10)',
  },

  'rule': {type: 'list', value: 'A,B', group: 'Rules', describe: 'Run only these rules, as if each were "on"'},
  'transform': {
    type: 'list',
    short: 't',
    value: `'FROM -> TO'`,
    group: 'Rules',
    describe: 'Replace the pattern FROM with TO; an empty TO removes the match',
  },
  'pattern': {
    type: 'string',
    value: 'PATTERN',
    group: 'Rules',
    describe: 'Find the code that matches, such as $A.push($B)',
  },
  'rewrite': {
    type: 'string',
    value: 'CODE',
    mayBeEmpty: true,
    group: 'Rules',
    describe: 'What --fix writes in place of the --pattern',
  },
  'plugins': {type: 'list', value: 'A,B', group: 'Rules', describe: 'Add plugins by name, or as import:PATH'},
  'rulesdir': {type: 'list', value: 'DIR', group: 'Rules', describe: 'Add each file in a folder as a plugin'},
  'no-config': {type: 'boolean', group: 'Rules', describe: 'Run only the rules given on the command line'},
  'untrusted': {
    type: 'boolean',
    group: 'Rules',
    describe: 'Run no code that the configuration names, and use no cache',
  },
  'enable': {type: 'list', value: 'RULE', group: 'Rules', describe: 'Turn a rule on in the configuration'},
  'disable': {type: 'list', value: 'RULE', group: 'Rules', describe: 'Turn a rule off in the configuration'},
  'enable-all': {
    type: 'boolean',
    group: 'Rules',
    describe: 'Turn on every rule that is in the configuration or has a finding',
  },
  'disable-all': {
    type: 'boolean',
    group: 'Rules',
    describe: 'Turn off every rule that is in the configuration or has a finding',
  },
  'match': {
    type: 'string',
    value: 'GLOB',
    group: 'Rules',
    describe: 'Move the "rules" of .putout.json under this key of "match"',
  },

  'staged': {
    type: 'boolean',
    short: 's',
    group: 'Files',
    describe: 'Only what is staged in git; --fix stages its fixes',
  },
  'since': {type: 'string', value: 'REF', group: 'Files', describe: 'Only the files changed since the branch left REF'},
  'stdin-filename': {
    type: 'string',
    value: 'NAME',
    group: 'Files',
    describe: 'Lint standard input as this file; --fix prints the result',
  },
  'shard': {type: 'string', value: 'I/N', group: 'Files', describe: 'Only the Ith of N equal parts of the files'},

  'format': {type: 'string', short: 'f', value: 'NAME', group: 'Output', describe: 'The format of the report'},
  'output-file': {type: 'string', short: 'o', value: 'FILE', group: 'Output', describe: 'Write the report to a file'},
  'write-baseline': {
    type: 'boolean',
    group: 'Output',
    describe: `Record the current findings, so that only new ones fail`,
  },
  'prune-baseline': {
    type: 'boolean',
    group: 'Output',
    describe: 'Remove fixed findings from the baseline, as --fix does',
  },
  'no-baseline': {type: 'boolean', group: 'Output', describe: 'Also report the findings in the baseline'},
  'max-warnings': {
    type: 'count',
    value: 'N',
    mayBeZero: true,
    group: 'Output',
    describe: 'Fail if more than N findings are warnings',
  },
  'timing': {type: 'boolean', group: 'Output', describe: 'Show the time that each rule took'},
  'debug': {type: 'boolean', group: 'Output', describe: 'Show the stack trace of each error'},
  'raw': {type: 'boolean', group: 'Output', hidden: true, describe: 'The same as --debug'},

  'watch': {type: 'boolean', short: 'w', group: 'Running', describe: 'Run again whenever a file changes'},
  'lsp': {type: 'boolean', group: 'Running', describe: 'Start a language server, on standard input and output'},
  'stdio': {type: 'boolean', group: 'Running', hidden: true, describe: 'No effect: editors add it to --lsp'},
  'clientProcessId': {
    type: 'string',
    value: 'PID',
    group: 'Running',
    hidden: true,
    describe: 'With --lsp, end when this process does',
  },
  'no-cache': {type: 'boolean', group: 'Running', describe: 'Neither read nor write the cache'},
  'fresh': {type: 'boolean', group: 'Running', describe: 'Lint every file, and rebuild the cache'},
  'no-worker': {type: 'boolean', group: 'Running', describe: 'Lint on the main thread only'},
  'workers': {
    type: 'count',
    value: 'N',
    group: 'Running',
    describe: 'Lint on N worker threads, whatever the size of the run',
  },
  'no-native': {type: 'boolean', group: 'Running', describe: 'Parse only with Babel, never with the native parser'},
  'no-prefilter': {type: 'boolean', group: 'Running', describe: 'Parse even a file that no rule could match'},
  'no-ci': {type: 'boolean', group: 'Running', hidden: true, describe: 'No effect: a run is the same in CI'},
  'flow': {type: 'boolean', group: 'Running', hidden: true, describe: 'No effect: a file is Flow when it says @flow'},

  'find': {
    type: 'string',
    value: 'PATTERN',
    group: 'Tools',
    describe: 'Search by structure, and show what each placeholder matched',
  },
  'ast': {type: 'string', value: 'FILE', group: 'Tools', describe: 'Show the syntax tree of a file'},
  'new-rule': {
    type: 'string',
    value: 'NAME',
    group: 'Tools',
    describe: 'Write a rule and its test into rules/, or the --rulesdir',
  },
  'kind': {
    type: 'string',
    value: 'KIND',
    group: 'Tools',
    describe: 'For --new-rule: replacer (the default), traverser or scanner',
  },
  'test-rules': {type: 'boolean', group: 'Tools', describe: 'Run the examples of your own rules'},
  'init': {type: 'boolean', group: 'Tools', describe: 'Create .putout.json'},
  'list-rules': {type: 'boolean', group: 'Tools', describe: 'List the rules, and which are on'},
  'explain': {type: 'string', value: 'RULE', group: 'Tools', describe: 'Describe a rule, with examples'},
  'print-config': {type: 'string', value: 'FILE', group: 'Tools', describe: 'Print the settings that apply to a file'},
  'merge-reports': {
    type: 'boolean',
    group: 'Tools',
    describe: `Merge the JSON reports of --shard runs, given as paths`,
  },
  'help': {type: 'boolean', short: 'h', group: 'Tools', describe: 'Show this help'},
  'version': {type: 'boolean', short: 'v', group: 'Tools', describe: 'Show the version'},
} as const satisfies Record<string, Flag>;

interface Values {
  boolean: true;
  string: string;
  count: number;
  list: string[];
}

export type ValuesOf<Table extends Record<string, Flag>> = {
  -readonly [Name in keyof Table]?: Values[Table[Name]['type']];
};

export type Flags = ValuesOf<typeof FLAGS>;
